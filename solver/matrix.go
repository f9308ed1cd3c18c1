package solver

import (
	"iter"
	"math"
	"slices"

	"dsmw/solver/message"
)

// The limits of a matrix.
const (
	MaxSide    = 50_000    // rows, and the columns of a generated matrix
	MaxCols    = 1_000_000 // columns; published set cover has far more of them than rows
	MaxEntries = 5_000_000 // entries that are not missing
	MaxValue   = 1e100     // far enough from overflow for any sum
)

// Missing returns the value of an entry that can neither be picked nor be
// covered through. It is positive infinity.
func Missing() float64 { return math.Inf(1) }

// An Entry is a place in a matrix.
type Entry struct{ Row, Col int }

// A Cell is an entry of a sparse row.
type Cell struct {
	Col   int
	Value float64
}

// A Matrix is an instance of the problem. Every row has an entry, so a cover
// always exists. It never changes, and is safe for concurrent use.
// Missing entries take no memory.
type Matrix struct {
	cols     int
	rowStart []int32 // row r is entryCol and values at rowStart[r]:rowStart[r+1]
	entryCol []int32
	values   []float64

	decimals int
	exact    bool

	rowLabels, colLabels []string
	demands              []float64
}

// New returns the matrix with the given rows, which it copies. It refuses ragged
// rows, negative entries, a row that is all [Missing], and what is past a limit.
// Errors are of type [message.Message].
func New(rows [][]float64) (*Matrix, error) {
	cols := 0
	if len(rows) > 0 {
		cols = len(rows[0])
	}
	m, err := withRoom(len(rows), cols, len(rows)*cols)
	if err != nil {
		return nil, err
	}
	for r, row := range rows {
		if len(row) != cols {
			return nil, message.New("row {1} has length {2}, but row 1 has length {3}", r+1, len(row), cols)
		}
		for col, value := range row {
			if err := m.add(col, value); err != nil {
				return nil, err
			}
		}
		if err := m.endRow(); err != nil {
			return nil, err
		}
	}
	m.findScale()
	return m, nil
}

// NewSparse is [New] for rows that list their entries by rising column, and
// leave out the missing ones.
func NewSparse(cols int, rows [][]Cell) (*Matrix, error) {
	entries := 0
	for _, row := range rows {
		entries += len(row)
	}
	m, err := withRoom(len(rows), cols, entries)
	if err != nil {
		return nil, err
	}
	for r, row := range rows {
		previous := -1
		for _, cell := range row {
			if cell.Col <= previous || cell.Col >= cols {
				return nil, message.New("row {1}: column {2} is out of order or out of range", r+1, cell.Col+1)
			}
			previous = cell.Col
			if err := m.add(cell.Col, cell.Value); err != nil {
				return nil, err
			}
		}
		if err := m.endRow(); err != nil {
			return nil, err
		}
	}
	m.findScale()
	return m, nil
}

func withRoom(rows, cols, entries int) (*Matrix, error) {
	if rows < 1 || cols < 1 {
		return nil, message.New("the matrix is empty")
	}
	if rows > MaxSide || cols > MaxCols {
		return nil, message.New("the matrix is {1} × {2}, past the limit of {3} rows or {4} columns", rows, cols, MaxSide, MaxCols)
	}
	entries = min(entries, MaxEntries)
	return &Matrix{
		cols:     cols,
		rowStart: make([]int32, 1, rows+1),
		entryCol: make([]int32, 0, entries),
		values:   make([]float64, 0, entries),
	}, nil
}

func (m *Matrix) add(col int, value float64) error {
	row := len(m.rowStart)
	switch {
	case value >= 0 && value <= MaxValue:
		if len(m.values) == MaxEntries {
			return message.New("the matrix is past the limit of {1} entries", MaxEntries)
		}
		m.entryCol = append(m.entryCol, int32(col))
		m.values = append(m.values, math.Abs(value)) // −0 becomes 0
		return nil
	case math.IsInf(value, 1):
		return nil
	case value < 0:
		return message.New("row {1}, column {2}: {3} is negative", row, col+1, value)
	case value > MaxValue:
		return message.New("row {1}, column {2}: {3} is past the limit of {4}", row, col+1, value, MaxValue)
	default:
		return message.New("row {1}, column {2} is not a number", row, col+1)
	}
}

func (m *Matrix) endRow() error {
	if int(m.rowStart[m.Rows()]) == len(m.values) {
		return message.New("nothing can cover row {1}: all its entries are missing", len(m.rowStart))
	}
	m.rowStart = append(m.rowStart, int32(len(m.values)))
	return nil
}

// Rows returns the number of rows, the paper's p.
func (m *Matrix) Rows() int { return len(m.rowStart) - 1 }

// Cols returns the number of columns, the paper's n.
func (m *Matrix) Cols() int { return m.cols }

// Entries returns the number of entries that are not missing.
func (m *Matrix) Entries() int { return len(m.values) }

// At returns an entry's value, or [Missing]. The row must exist.
func (m *Matrix) At(row, col int) float64 {
	from, to := m.rowStart[row], m.rowStart[row+1]
	if int(to-from) == m.cols {
		return m.values[from:to][col]
	}
	if i, found := slices.BinarySearch(m.entryCol[from:to], int32(col)); found {
		return m.values[int(from)+i]
	}
	return Missing()
}

// Value is [Matrix.At] for an [Entry].
func (m *Matrix) Value(e Entry) float64 { return m.At(e.Row, e.Col) }

// Has reports whether e lies in the matrix and is not missing.
func (m *Matrix) Has(e Entry) bool {
	return e.Row >= 0 && e.Row < m.Rows() && e.Col >= 0 && e.Col < m.cols && m.Value(e) <= MaxValue
}

// Row yields the column and value of each entry of a row that is not missing.
func (m *Matrix) Row(row int) iter.Seq2[int, float64] {
	return func(yield func(int, float64) bool) {
		for i := m.rowStart[row]; i < m.rowStart[row+1]; i++ {
			if !yield(int(m.entryCol[i]), m.values[i]) {
				return
			}
		}
	}
}

// With returns a copy of m in which e, a place in m, has the given value.
func (m *Matrix) With(e Entry, value float64) (*Matrix, error) {
	rows := make([][]Cell, m.Rows())
	for r := range rows {
		for col, old := range m.Row(r) {
			if (Entry{r, col}) != e {
				rows[r] = append(rows[r], Cell{col, old})
			}
		}
	}
	i, _ := slices.BinarySearchFunc(rows[e.Row], e.Col, func(c Cell, col int) int { return c.Col - col })
	rows[e.Row] = slices.Insert(rows[e.Row], i, Cell{e.Col, value})
	changed, err := NewSparse(m.cols, rows)
	if err != nil {
		return nil, err
	}
	changed.demands = m.demands
	return changed.WithLabels(m.rowLabels, m.colLabels)
}
