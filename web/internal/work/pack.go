package work

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"reflect"

	"dsmw/solver"
)

// A message is a row of parts, each after its length: a head and a value as JSON,
// and then the value's bulk, which JSON would be slow to carry. Both ends are the
// same program, so this is no format for storage.

type requestHead struct {
	ID   int
	Task string
}

type replyHead struct {
	ID   int
	Kind replyKind
}

type replyKind int

const (
	progress replyKind = iota
	done
	failed
)

func envelope(head, value any) []byte {
	rest := reflect.New(reflect.TypeOf(value)).Elem()
	rest.Set(reflect.ValueOf(value))
	var bulk [][]byte
	for _, field := range bulkIn(rest) {
		if m, is := field.Interface().(*solver.Matrix); is {
			bulk = append(bulk, packMatrix(m))
		} else {
			bulk = append(bulk, field.Bytes())
		}
		field.SetZero()
	}
	message := appendJSON(nil, head)
	message = appendJSON(message, rest.Interface())
	for _, part := range bulk {
		message = appendPart(message, part)
	}
	return message
}

// openEnvelope reads the head, and returns the value for unpack.
func openEnvelope(message []byte, head any) (value []byte) { return cutJSON(message, head) }

func unpack[T any](packed []byte) (value T) {
	unpackInto(&value, packed)
	return value
}

func unpackInto(value any, packed []byte) {
	rest := cutJSON(packed, value)
	for _, field := range bulkIn(reflect.ValueOf(value).Elem()) {
		var part []byte
		part, rest = cutPart(rest)
		if field.Kind() == reflect.Slice {
			field.SetBytes(part)
		} else {
			field.Set(reflect.ValueOf(unpackMatrix(part)))
		}
	}
}

// bulkIn returns the value if it is bulk, and else the bulk in its fields.
func bulkIn(value reflect.Value) (bulk []reflect.Value) {
	if isBulk(value) {
		return []reflect.Value{value}
	}
	if value.Kind() != reflect.Struct {
		return nil
	}
	for i := range value.NumField() {
		if field := value.Field(i); field.CanSet() {
			bulk = append(bulk, bulkIn(field)...)
		}
	}
	return bulk
}

func isBulk(value reflect.Value) bool {
	return value.Type() == reflect.TypeFor[[]byte]() || value.Type() == reflect.TypeFor[*solver.Matrix]()
}

func appendPart(message, part []byte) []byte {
	return append(binary.AppendUvarint(message, uint64(len(part))), part...)
}

func cutPart(message []byte) (part, rest []byte) {
	size, start := binary.Uvarint(message)
	message = message[start:]
	return message[:size:size], message[size:]
}

func appendJSON(message []byte, value any) []byte {
	text, err := json.Marshal(value)
	check(err)
	return appendPart(message, text)
}

func cutJSON(message []byte, into any) (rest []byte) {
	text, rest := cutPart(message)
	check(json.Unmarshal(text, into))
	return rest
}

// check panics, as only a fault of this program can make its own packing fail.
func check(err error) {
	if err != nil {
		panic(fmt.Errorf("packing for a worker: %w", err))
	}
}
