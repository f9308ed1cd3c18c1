package work

import (
	"encoding/binary"
	"math"
	"slices"

	"dsmw/solver"
)

type matrixHead struct {
	Cols                 int
	Lengths              []int
	RowLabels, ColLabels []string
	Demands              []float64
}

// An entry is packed as its column, then its value.
const (
	colSize  = 4
	cellSize = colSize + 8
)

func packMatrix(m *solver.Matrix) []byte {
	if m == nil {
		return nil
	}
	head := matrixHead{Cols: m.Cols(), Lengths: make([]int, m.Rows()), Demands: m.Demands()}
	head.RowLabels, head.ColLabels = m.Labels()
	cells := make([]byte, 0, cellSize*m.Entries())
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			head.Lengths[row]++
			cells = binary.LittleEndian.AppendUint32(cells, uint32(col))
			cells = binary.LittleEndian.AppendUint64(cells, math.Float64bits(value))
		}
	}
	return slices.Concat(appendJSON(nil, head), cells)
}

func unpackMatrix(packed []byte) *solver.Matrix {
	if len(packed) == 0 {
		return nil
	}
	var head matrixHead
	data := cutJSON(packed, &head)
	cells := make([]solver.Cell, len(data)/cellSize)
	for i := range cells {
		cell := data[i*cellSize:][:cellSize]
		cells[i].Col = int(binary.LittleEndian.Uint32(cell))
		cells[i].Value = math.Float64frombits(binary.LittleEndian.Uint64(cell[colSize:]))
	}
	rows := make([][]solver.Cell, len(head.Lengths))
	for row, length := range head.Lengths {
		rows[row] = cells[:length]
		cells = cells[length:]
	}
	m, err := solver.NewSparse(head.Cols, rows)
	check(err)
	m, err = m.WithLabels(head.RowLabels, head.ColLabels)
	check(err)
	m, err = m.WithDemands(head.Demands)
	check(err)
	return m
}
