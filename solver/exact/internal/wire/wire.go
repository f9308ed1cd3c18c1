// Package wire carries a task to a helper and back, mostly as 64-bit words. Each function
// either writes a value or reads into it, so the two directions cannot disagree. Both ends
// are the same program, so nothing is checked.
package wire

import (
	"encoding/binary"
	"math"
	"unsafe"

	"dsmw/solver/internal/buffer"
)

// A Wire is one end of a task's way there and back.
type Wire struct {
	data    []byte
	reading bool

	// What has crossed in either direction is known by its number, so the values that
	// come back share it with those that were sent.
	shared  []any
	numbers map[any]int
}

const wordBytes = 8

// Write returns the bytes of what carry carries, which are expected to be about size.
func (w *Wire) Write(size int, carry func(*Wire)) []byte {
	w.data = make([]byte, 0, size+size/8)
	w.reading = false
	carry(w)
	return w.data
}

// Read overwrites what carry carries.
func (w *Wire) Read(data []byte, carry func(*Wire)) {
	w.data = data
	w.reading = true
	carry(w)
}

// IsReading tells the direction. Nothing may be stored while writing, as other goroutines
// may be reading the same values.
func (w *Wire) IsReading() bool { return w.reading }

// Word returns the value that it is given, or the one that it reads.
func (w *Wire) Word(value uint64) uint64 {
	if w.reading {
		value = binary.LittleEndian.Uint64(w.data)
		w.data = w.data[wordBytes:]
	} else {
		w.data = binary.LittleEndian.AppendUint64(w.data, value)
	}
	return value
}

// Ints carries whole numbers.
func Ints[T ~int | ~int32 | ~int64 | ~uint64](w *Wire, values ...*T) {
	for _, value := range values {
		if word := w.Word(uint64(*value)); w.reading {
			*value = T(word)
		}
	}
}

// Floats carries their bits.
func (w *Wire) Floats(values ...*float64) {
	for _, value := range values {
		if word := w.Word(math.Float64bits(*value)); w.reading {
			*value = math.Float64frombits(word)
		}
	}
}

// Flags carries each as a word.
func (w *Wire) Flags(values ...*bool) {
	for _, value := range values {
		var word uint64
		if *value {
			word = 1
		}
		if word = w.Word(word); w.reading {
			*value = word == 1
		}
	}
}

// Length carries the length of a list, and returns the list. That is a new one if it is
// read, as others may share the old.
func Length[T any](w *Wire, list *[]T) []T {
	if count := w.Word(uint64(len(*list))); w.reading {
		*list = make([]T, count)
	}
	return *list
}

// Plain carries a list as the bytes that it has in memory, so its type must hold no pointer.
// In wasm, carrying the nodes word by word would take much of what a second core gains.
// It reads into the list's own buffer.
func Plain[T any](w *Wire, list *[]T) {
	if count := w.Word(uint64(len(*list))); w.reading {
		buffer.Resize(list, int(count))
	}
	size := len(*list) * int(unsafe.Sizeof((*list)[0]))
	memory := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(*list))), size)
	if w.reading {
		copy(memory, w.data[:size])
		w.data = w.data[size:]
	} else {
		w.data = append(w.data, memory...)
	}
}

// Shared carries a pointer to a value that never changes. The value crosses only the first time.
func Shared[T any](w *Wire, place **T, carry func(*T, *Wire)) {
	const isNil, isNew, firstKnown = 0, 1, 2
	value, number := *place, isNil
	if value != nil && !w.reading {
		number = max(w.numbers[value], isNew)
	}
	switch number = int(w.Word(uint64(number))); number {
	case isNil:
		value = nil
	case isNew:
		if w.reading {
			value = new(T)
		}
		if w.numbers == nil {
			w.numbers = map[any]int{}
		}
		w.numbers[value] = firstKnown + len(w.shared)
		w.shared = append(w.shared, value)
		carry(value, w)
	default:
		value = w.shared[number-firstKnown].(*T)
	}
	if w.reading {
		*place = value
	}
}
