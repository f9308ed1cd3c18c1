package link

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"io"
	"strings"
	"sync"

	"dsmw/solver"
)

// The first byte says how the body is wrapped.
const (
	stored = iota
	deflated
)

// A compressor takes a megabyte, and the page makes a link at every step.
var compressors = sync.Pool{New: func() any {
	compressor, _ := flate.NewWriter(nil, flate.DefaultCompression) // the level is valid
	return compressor
}}

func deflate(body []byte) []byte {
	out := bytes.NewBuffer([]byte{deflated})
	compressor := compressors.Get().(*flate.Writer)
	defer compressors.Put(compressor)
	// Neither of these can fail, as a buffer takes all it is given.
	compressor.Reset(out)
	_, _ = compressor.Write(body)
	_ = compressor.Close()
	return out.Bytes()
}

func unwrap(data []byte) ([]byte, error) {
	if len(data) == 0 || data[0] > deflated {
		return nil, ErrIncomplete
	}
	if data[0] == stored {
		return data[1:], nil
	}
	const limit = 8 * MaxLength
	// Measure first, so that a refusal takes no memory.
	size, err := io.Copy(io.Discard, io.LimitReader(flate.NewReader(bytes.NewReader(data[1:])), limit+1))
	if size > limit {
		return nil, ErrTooLarge
	}
	body := make([]byte, size)
	if err == nil {
		_, err = io.ReadFull(flate.NewReader(bytes.NewReader(data[1:])), body)
	}
	if err != nil {
		return nil, ErrIncomplete
	}
	return body, nil
}

type writer struct{ data []byte }

func (w *writer) wide(n uint64) { w.data = binary.AppendUvarint(w.data, n) }

func (w *writer) number(numbers ...int) {
	for _, n := range numbers {
		w.wide(uint64(n))
	}
}

func (w *writer) text(s string) {
	w.number(len(s))
	w.data = append(w.data, s...)
}

func (w *writer) texts(list []string) {
	w.number(len(list))
	for _, s := range list {
		w.text(s)
	}
}

// A reader keeps its first error, and returns zeros from then on.
type reader struct {
	data []byte
	err  error
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.data, r.err = nil, err
	}
}

func (r *reader) wide() uint64 {
	n, size := binary.Uvarint(r.data)
	if size <= 0 {
		r.fail(ErrIncomplete)
		return 0
	}
	r.data = r.data[size:]
	return n
}

func (r *reader) number(limit int) int {
	n := r.wide()
	if n > uint64(limit) {
		r.fail(ErrTooLarge)
		return 0
	}
	return int(n)
}

func (r *reader) take(size int) []byte {
	if size > len(r.data) {
		r.fail(ErrIncomplete)
		return nil
	}
	taken := r.data[:size]
	r.data = r.data[size:]
	return taken
}

func (r *reader) text() string {
	return strings.ToValidUTF8(string(r.take(r.number(MaxLength))), "\uFFFD")
}

func (r *reader) texts() []string {
	var list []string
	for range r.number(solver.MaxCols) {
		list = append(list, r.text())
	}
	return list
}
