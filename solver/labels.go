package solver

import (
	"slices"
	"strconv"

	"dsmw/solver/message"
)

// WithLabels returns m with names for its rows and columns. Either may be nil.
func (m *Matrix) WithLabels(rows, cols []string) (*Matrix, error) {
	labelled := *m
	labelled.rowLabels, labelled.colLabels = nil, nil
	if len(rows) > 0 {
		if len(rows) != m.Rows() {
			return nil, message.New("there are {1} row labels for {2} rows", len(rows), m.Rows())
		}
		labelled.rowLabels = slices.Clone(rows)
	}
	if len(cols) > 0 {
		if len(cols) != m.cols {
			return nil, message.New("there are {1} column labels for {2} columns", len(cols), m.cols)
		}
		labelled.colLabels = slices.Clone(cols)
	}
	return &labelled, nil
}

// Labels returns copies of the labels that the matrix was given, or nil.
func (m *Matrix) Labels() (rows, cols []string) {
	return slices.Clone(m.rowLabels), slices.Clone(m.colLabels)
}

// RowName returns a row's label, or else its number from 1.
func (m *Matrix) RowName(row int) string {
	if m.rowLabels != nil && m.rowLabels[row] != "" {
		return m.rowLabels[row]
	}
	return strconv.Itoa(row + 1)
}

// ColName returns a column's label, or else its letters in a spreadsheet.
func (m *Matrix) ColName(col int) string {
	if m.colLabels != nil && m.colLabels[col] != "" {
		return m.colLabels[col]
	}
	name := ""
	for ; col >= 0; col = col/26 - 1 {
		name = string(rune('A'+col%26)) + name
	}
	return name
}

// Name returns an entry's name: "C3", or "West · Harbour" where there are labels.
func (m *Matrix) Name(e Entry) string {
	if m.rowLabels == nil && m.colLabels == nil {
		return m.ColName(e.Col) + m.RowName(e.Row)
	}
	return m.ColName(e.Col) + " · " + m.RowName(e.Row)
}
