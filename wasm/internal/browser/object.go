//go:build js && wasm

// Package browser is what the page's program and the engine need of JavaScript.
package browser

import "github.com/hack-pad/safejs"

// An Object is a JavaScript value whose operations chain, as with "?.": on
// nothing they give nothing. What the browser throws is logged, and gives nothing.
type Object struct{ value safejs.Value }

var (
	// Global is globalThis.
	Global = Object{safejs.Global()}
	// Loader is what the scripts in static/ offer.
	Loader = Global.Get("dsmw")
)

func wrap(value safejs.Value, err error) Object {
	if err != nil {
		Global.Get("console").Call("warn", err.Error())
		return Object{safejs.Undefined()}
	}
	return Object{value}
}

// Exists reports whether it is neither undefined nor null.
func (o Object) Exists() bool { return !o.value.IsUndefined() && !o.value.IsNull() }

// Is reports whether two are the same, as "===" does.
func (o Object) Is(other Object) bool { return o.value.Equal(other.value) }

// Get returns a property.
func (o Object) Get(name string) Object {
	if !o.Exists() {
		return o
	}
	return wrap(o.value.Get(name))
}

// Set writes a property.
func (o Object) Set(name string, value any) {
	if o.Exists() {
		wrap(o.value, o.value.Set(name, unwrap(value)[0]))
	}
}

// Call calls a method. A []byte among the arguments becomes a Uint8Array.
func (o Object) Call(method string, args ...any) Object {
	if !o.Exists() {
		return o
	}
	return wrap(o.value.Call(method, unwrap(args...)...))
}

// Construct calls it with "new".
func (o Object) Construct(args ...any) Object { return wrap(o.value.New(unwrap(args...)...)) }

func unwrap(args ...any) []any {
	for i, arg := range args {
		switch arg := arg.(type) {
		case Object:
			args[i] = arg.value
		case []byte:
			array := Global.Get("Uint8Array").Construct(len(arg))
			_, err := safejs.CopyBytesToJS(array.value, arg)
			args[i] = wrap(array.value, err).value
		}
	}
	return args
}

// Text returns a string, and "" for anything else.
func (o Object) Text() string {
	if o.value.Type() != safejs.TypeString {
		return ""
	}
	text, _ := o.value.String()
	return text
}

// Number returns a number, and 0 for anything else.
func (o Object) Number() float64 {
	if o.value.Type() != safejs.TypeNumber {
		return 0
	}
	number, _ := o.value.Float()
	return number
}

// Truthy reports whether "if" would take it for true.
func (o Object) Truthy() bool {
	truthy, _ := o.value.Truthy()
	return truthy
}

// Items lists an array.
func (o Object) Items() []Object {
	items := make([]Object, int(o.Get("length").Number()))
	for i := range items {
		items[i] = wrap(o.value.Index(i))
	}
	return items
}

// Bytes copies a Uint8Array.
func (o Object) Bytes() []byte {
	if !o.Exists() {
		return nil
	}
	data := make([]byte, int(o.Get("length").Number()))
	_, err := safejs.CopyBytesToGo(data, o.value)
	wrap(o.value, err)
	return data
}

// Function makes f callable from JavaScript, for as long as the page lives.
func Function(f func(argument Object)) Object {
	return export(func(argument Object) any {
		f(argument)
		return nil
	})
}

// Predicate is Function for an f that answers.
func Predicate(f func(argument Object) bool) Object {
	return export(func(argument Object) any { return f(argument) })
}

func export(f func(argument Object) any) Object {
	callback, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		return f(Object{append(args, safejs.Undefined())[0]})
	})
	return wrap(callback.Value(), err)
}
