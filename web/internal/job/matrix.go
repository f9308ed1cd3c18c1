package job

import (
	"bytes"
	"encoding/binary"
	"math"

	"dsmw/solver"
)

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

// Holds reports whether packed is m, with the same labels.
func Holds(packed []byte, m *solver.Matrix) bool {
	size, start := binary.Uvarint(packed)
	sameCount := len(packed)-start-int(size) == cellSize*m.Entries()
	return sameCount && bytes.Equal(packed, Pack(m))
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

// PackWith encodes a matrix and a file.
func PackWith(m *solver.Matrix, file []byte) []byte { return join(len(file), append(Pack(m), file...)) }

func unpackWith(packed []byte) (m *solver.Matrix, file []byte) {
	var size int
	data := split(packed, &size)
	return Unpack(data[:len(data)-size]), data[len(data)-size:]
}
