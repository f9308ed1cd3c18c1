package site

import (
	"bytes"
	"errors"
	"testing"
)

const (
	wasmHeader  = "\x00asm\x01\x00\x00\x00"
	typeSection = "\x01\x01\x00"
	// twoSegments puts "c" at address 7 and "ab" at address 2.
	twoSegments = "\x0b\x0e\x02" + "\x00\x41\x07\x0b\x01c" + "\x00\x41\x02\x0b\x02ab"
)

func TestJoinedSegmentsFillTheSameMemory(t *testing.T) {
	got, err := withOneSegment([]byte(wasmHeader + typeSection + twoSegments))
	want := wasmHeader + typeSection + "\x0b\x0e\x01\x00\x41\x00\x0b\x08" + "\x00\x00ab\x00\x00\x00c"
	if err != nil || !bytes.Equal(got, []byte(want)) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestDataOfAnotherLayoutIsRefused(t *testing.T) {
	for name, sections := range map[string]string{
		"cut off": twoSegments[:9],
		"passive": "\x0b\x05\x01\x01\x02ab",
	} {
		if _, err := withOneSegment([]byte(wasmHeader + sections)); !errors.Is(err, errOddProgram) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
