// Package job is the work that the page sends to a Web Worker, and the replies.
// Both ends are the same program, so the encoding is no format for storage.
package job

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/message"
)

// A Task is what a request asks for.
type Task int

// The tasks. The first three go on to solve their matrix.
const (
	Read     Task = iota // Data is text
	Generate             // from Recipe
	Solve                // Data is a packed matrix
	Record               // Algorithm A's run on the packed matrix in Data
)

// A Request goes to a worker.
type Request struct {
	ID       int
	Task     Task
	Options  format.Options
	Recipe   *generate.Recipe
	NoSearch bool   // stop after Algorithm A
	Data     []byte `json:"-"`
}

// News is what a reply tells.
type News int

// The news, in the order in which it comes.
const (
	Loaded   News = iota // Data is the packed matrix
	Paper                // Result holds Algorithm A's answer and the paper's lower bound
	Progress             // Result is the best so far
	Finished             // Result is final, if there was a search
	Recorded             // Data is a trace
	Failed               // the input was refused, or the program broke
)

// A Reply comes from a worker.
type Reply struct {
	ID      int
	News    News
	Reading *format.Reading `json:",omitempty"`
	Result  *exact.Result   `json:",omitempty"`
	Place   message.Message
	Cause   message.Message
	Line    int
	Data    []byte `json:"-"`
}

// Encode packs a request.
func (r Request) Encode() []byte { return join(r, r.Data) }

// DecodeReply unpacks a reply.
func DecodeReply(packed []byte) (r Reply) {
	r.Data = split(packed, &r)
	return r
}

// join keeps bulk data out of the JSON, which is slow in wasm.
func join(header any, data []byte) []byte {
	text, err := json.Marshal(header)
	check(err)
	packed := binary.AppendUvarint(make([]byte, 0, len(text)+len(data)+binary.MaxVarintLen64), uint64(len(text)))
	return append(append(packed, text...), data...)
}

func split(packed []byte, header any) (data []byte) {
	size, start := binary.Uvarint(packed)
	check(json.Unmarshal(packed[start:][:size], header))
	return packed[start:][size:]
}

// check panics, as only a fault of this program can make its own packing fail.
func check(err error) {
	if err != nil {
		panic(fmt.Errorf("packing a job: %w", err))
	}
}

type matrixHeader struct {
	Cols                 int
	Lengths              []int
	RowLabels, ColLabels []string
}

const cellSize = 12

// Pack encodes a matrix for the other thread.
func Pack(m *solver.Matrix) []byte {
	header := matrixHeader{Cols: m.Cols(), Lengths: make([]int, m.Rows())}
	header.RowLabels, header.ColLabels = m.Labels()
	data := make([]byte, 0, cellSize*m.Entries())
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			header.Lengths[row]++
			data = binary.LittleEndian.AppendUint32(data, uint32(col))
			data = binary.LittleEndian.AppendUint64(data, math.Float64bits(value))
		}
	}
	return join(header, data)
}

// Unpack is the inverse of Pack.
func Unpack(packed []byte) *solver.Matrix {
	var header matrixHeader
	data := split(packed, &header)
	cells := make([]solver.Cell, len(data)/cellSize)
	for i := range cells {
		cell := data[i*cellSize:][:cellSize]
		cells[i] = solver.Cell{Col: int(binary.LittleEndian.Uint32(cell)), Value: math.Float64frombits(binary.LittleEndian.Uint64(cell[4:]))}
	}
	rows := make([][]solver.Cell, len(header.Lengths))
	for row, length := range header.Lengths {
		rows[row], cells = cells[:length], cells[length:]
	}
	m, err := solver.NewSparse(header.Cols, rows)
	check(err)
	m, err = m.WithLabels(header.RowLabels, header.ColLabels)
	check(err)
	return m
}
