package site

import (
	"encoding/binary"
	"errors"
	"slices"
)

// The parts of WebAssembly's binary format that hold a program's data.
const (
	wasmHeaderSize = 8
	dataSectionID  = 11
	opcodeI32Const = 0x41
	opcodeEnd      = 0x0b
)

var errOddProgram = errors.New("the program's data is not laid out as Go's linker is known to do it")

// withOneSegment returns a program whose memory starts as before, but comes from a single
// data segment. Go's linker cuts the data at each run of zeros, into 100,000 segments,
// and their addresses compress far worse than those zeros would.
func withOneSegment(program []byte) ([]byte, error) {
	joined := slices.Clone(program[:wasmHeaderSize])
	for rest := (&wasmReader{data: program[wasmHeaderSize:]}); len(rest.data) > 0; {
		id, section := rest.number(), rest.block()
		if rest.isBroken {
			return nil, errOddProgram
		}
		if id == dataSectionID {
			memory, err := memoryOf(section)
			if err != nil {
				return nil, err
			}
			section = appendBlock([]byte{1, 0, opcodeI32Const, 0, opcodeEnd}, memory) // It is one segment, for memory 0, at address 0.
		}
		joined = appendBlock(append(joined, byte(id)), section)
	}
	return joined, nil
}

// memoryOf returns the memory that a data section fills, from address 0.
func memoryOf(section []byte) (memory []byte, err error) {
	r := &wasmReader{data: section}
	for range r.number() {
		kind, opcode := r.number(), r.number()
		address := r.number() // It is signed, but a positive one reads the same.
		end, content := r.number(), r.block()
		if r.isBroken || kind != 0 || opcode != opcodeI32Const || end != opcodeEnd {
			return nil, errOddProgram
		}
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	return memory, nil
}

func appendBlock(data, block []byte) []byte {
	return append(binary.AppendUvarint(data, uint64(len(block))), block...)
}

// A wasmReader returns nothing once it has run past its data.
type wasmReader struct {
	data     []byte
	isBroken bool
}

func (r *wasmReader) number() int {
	n, size := binary.Uvarint(r.data)
	if size <= 0 {
		*r = wasmReader{isBroken: true}
		return 0
	}
	r.data = r.data[size:]
	return int(n)
}

// block reads a length, and then so many bytes.
func (r *wasmReader) block() []byte {
	size := r.number()
	if size < 0 || size > len(r.data) {
		*r = wasmReader{isBroken: true}
		return nil
	}
	block := r.data[:size]
	r.data = r.data[size:]
	return block
}
