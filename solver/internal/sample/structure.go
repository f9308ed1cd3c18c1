package sample

import (
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"dsmw/solver"
)

// DrawStructured returns a matrix that is built to split, tie and repeat. It has some blocks
// with odd cycles, perhaps linked by a row or a column, and copies of rows and columns.
func DrawStructured(t *rapid.T, maxRows int) *solver.Matrix {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 3))
	b := builder{Rand: random, top: []int{1, 1, 2, 4, 30}[random.IntN(5)]}
	for len(b.rows) < maxRows-3 {
		b.addBlock(min(3+b.IntN(maxRows/2), maxRows-3-len(b.rows)))
	}
	for range b.IntN(4) {
		[]func(){b.addLink, b.addHub, b.copyRow, b.copyColumn, b.copyColumn}[b.IntN(5)]()
	}
	value := []func(float64) float64{
		func(v float64) float64 { return v },
		func(v float64) float64 { return v },
		func(v float64) float64 { return v / 100 },
		func(v float64) float64 { return v + 1e5 },
		func(v float64) float64 { return v / 7 },
	}[b.IntN(5)]
	places := b.Perm(b.cols)
	entries := make([][]float64, len(b.rows))
	for i, row := range b.rows {
		entries[i] = slices.Repeat([]float64{solver.Missing()}, b.cols)
		for _, cell := range row {
			entries[i][places[cell.Col]] = value(cell.Value)
		}
	}
	t.Log(entries)
	return must(solver.New(entries))
}

type builder struct {
	*rand.Rand
	top  int // of the values
	rows [][]solver.Cell
	cols int
}

func (b *builder) cell(col int) solver.Cell {
	return solver.Cell{Col: col, Value: float64(1 + b.IntN(b.top))}
}

// addBlock starts with a ring, which is odd half of the time. A column has one value, or several.
func (b *builder) addBlock(rows int) {
	cols := max(2, rows-b.IntN(1+rows/2))
	hasLevels, width := b.IntN(2) == 0, 2+b.IntN(2)
	own := make([]solver.Cell, cols)
	for col := range own {
		own[col] = b.cell(b.cols + col)
	}
	for i := range rows {
		row := []solver.Cell{own[i%cols], own[(i+1+i/cols)%cols]}
		for range b.IntN(width - 1) {
			row = append(row, own[b.IntN(cols)])
		}
		for k := range row {
			if hasLevels && b.IntN(2) == 0 {
				row[k].Value += b.cell(0).Value
			}
		}
		b.rows = append(b.rows, row)
	}
	b.cols += cols
}

func (b *builder) addLink() {
	b.rows = append(b.rows, []solver.Cell{b.cell(b.IntN(b.cols)), b.cell(b.IntN(b.cols))})
}

func (b *builder) addHub() {
	hub := solver.Cell{Col: b.cols, Value: float64(1 + b.IntN(1+b.top*len(b.rows)/3))}
	for i := range b.rows {
		if b.IntN(3) == 0 {
			b.rows[i] = append(b.rows[i], hub)
		}
	}
	b.cols++
}

func (b *builder) copyRow() { b.rows = append(b.rows, slices.Clone(b.rows[b.IntN(len(b.rows))])) }

// copyColumn makes the copy dearer half of the time.
func (b *builder) copyColumn() {
	original, extra := b.IntN(b.cols), float64(b.IntN(2))
	for i, row := range b.rows {
		for _, cell := range row {
			if cell.Col == original {
				b.rows[i] = append(b.rows[i], solver.Cell{Col: b.cols, Value: cell.Value + extra})
			}
		}
	}
	b.cols++
}
