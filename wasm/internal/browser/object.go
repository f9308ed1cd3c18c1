//go:build js && wasm

package main

import "github.com/hack-pad/safejs"

// An object is a JavaScript value whose operations chain, as with "?.": on
// nothing they give nothing. What the browser throws is logged, and gives nothing.
type object struct{ value safejs.Value }

var (
	global = object{safejs.Global()}
	// loader is what the scripts in static/ offer.
	loader = global.get("dsmw")
)

func wrap(value safejs.Value, err error) object {
	if err != nil {
		global.get("console").call("warn", err.Error())
		return object{safejs.Undefined()}
	}
	return object{value}
}

func (o object) exists() bool { return !o.value.IsUndefined() && !o.value.IsNull() }

func (o object) get(name string) object {
	if !o.exists() {
		return o
	}
	return wrap(o.value.Get(name))
}

func (o object) set(name string, value any) {
	if o.exists() {
		wrap(o.value, o.value.Set(name, unwrap(value)[0]))
	}
}

func (o object) call(method string, args ...any) object {
	if !o.exists() {
		return o
	}
	return wrap(o.value.Call(method, unwrap(args...)...))
}

func (o object) construct(args ...any) object { return wrap(o.value.New(unwrap(args...)...)) }

func unwrap(args ...any) []any {
	for i, arg := range args {
		switch arg := arg.(type) {
		case object:
			args[i] = arg.value
		case []byte:
			array := global.get("Uint8Array").construct(len(arg))
			_, err := safejs.CopyBytesToJS(array.value, arg)
			args[i] = wrap(array.value, err).value
		}
	}
	return args
}

func (o object) text() string {
	if o.value.Type() != safejs.TypeString {
		return ""
	}
	text, _ := o.value.String()
	return text
}

func (o object) number() float64 {
	if o.value.Type() != safejs.TypeNumber {
		return 0
	}
	number, _ := o.value.Float()
	return number
}

func (o object) truthy() bool {
	truthy, _ := o.value.Truthy()
	return truthy
}

// yes is how an event's field says that something is so.
func yes(o object) string {
	if o.truthy() {
		return "yes"
	}
	return ""
}

// items lists an array.
func (o object) items() []object {
	items := make([]object, int(o.get("length").number()))
	for i := range items {
		items[i] = wrap(o.value.Index(i))
	}
	return items
}

// bytes copies a Uint8Array.
func (o object) bytes() []byte {
	if !o.exists() {
		return nil
	}
	data := make([]byte, int(o.get("length").number()))
	_, err := safejs.CopyBytesToGo(data, o.value)
	wrap(o.value, err)
	return data
}

// function makes f callable from JavaScript, for as long as the page lives.
func function(f func(argument object)) object {
	return export(func(argument object) any {
		f(argument)
		return nil
	})
}

// predicate is function for an f that answers.
func predicate(f func(argument object) bool) object {
	return export(func(argument object) any { return f(argument) })
}

func export(f func(argument object) any) object {
	callback, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		return f(object{append(args, safejs.Undefined())[0]})
	})
	return wrap(callback.Value(), err)
}

func document() object { return global.get("document") }

// element finds an id, or a data-name, which can move from one element to another.
func element(name string) object {
	return document().call("querySelector", "#"+name+",[data-name="+name+"]")
}
