// Package model states a problem's wishes and limits as a matrix and a few whole numbers. The
// search, the checker of proofs and the LP file all start from that one statement.
package model

import (
	"cmp"
	"errors"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// A Model asks for picks of a matrix, no more than MaxPicks of them, that skip rows whose Demands add up to no more than Spare.
type Model struct {
	// Matrix is [solver.Matrix.Under] the wishes, less the entries that are out of reach.
	Matrix *solver.Matrix
	// Stranded lists the rows that no entry may cover, in order. As a matrix has no empty row,
	// each keeps one entry there, which is not to be picked.
	Stranded []int
	MaxPicks int // 0 if there is no limit
	// Demands is nil if every row must be covered. A pinned row's is more than Spare. A stranded
	// row's is 0, as it has been taken from Spare already.
	Demands []int64
	// Spare is negative if the stranded rows cannot all be skipped.
	Spare int64
}

// Of returns the model of a matrix, which was made of places unless those are nil.
// Errors are of type [message.Message].
func Of(m *solver.Matrix, places *points.Map, wishes solver.Wishes, limits solver.Limits) (*Model, error) {
	wished, err := m.Under(wishes)
	if limits.IsZero() {
		return &Model{Matrix: wished}, err
	}
	if errors.Is(err, errAllForbidden) { // That row is stranded, and the limits say what follows.
		wished, err = m.Under(solver.Wishes{Pinned: wishes.Pinned})
	}
	if err := cmp.Or(err, limits.Check()); err != nil {
		return nil, err
	}
	if limits.OwnReach && !places.HasReaches() {
		return nil, message.New("no site has a reach of its own")
	}
	model := &Model{Matrix: wished, MaxPicks: limits.MaxPicks}
	if limits.Reach != nil || limits.OwnReach || wishes.Forbidden != nil {
		if err := model.keep(NewRuler(m, places, wishes, limits).allows); err != nil {
			return nil, err
		}
	}
	return model, model.share(m, wishes, limits.Cover)
}

var errAllForbidden = message.New("nothing can cover row {1}: all its entries are in forbidden columns")

// keep takes the other entries from the matrix.
func (m *Model) keep(isAllowed func(solver.Entry, float64) bool) error {
	rows := make([][]solver.Cell, m.Matrix.Rows())
	for row := range rows {
		for col, value := range m.Matrix.Row(row) {
			if isAllowed(solver.Entry{Row: row, Col: col}, value) {
				rows[row] = append(rows[row], solver.Cell{Col: col, Value: value})
			}
		}
		if rows[row] == nil {
			least := m.Matrix.Critical(row)
			rows[row] = []solver.Cell{{Col: least.Col, Value: m.Matrix.Value(least)}}
			m.Stranded = append(m.Stranded, row)
		}
	}
	kept, err := solver.NewSparse(m.Matrix.Cols(), rows)
	if err == nil {
		m.Matrix, err = kept.WithLabels(m.Matrix.Labels())
	}
	return err
}

// IsStranded reports whether no entry may cover a row.
func (m *Model) IsStranded(row int) bool {
	_, isListed := slices.BinarySearch(m.Stranded, row)
	return isListed
}

// Demand returns what skipping a row takes from Spare.
func (m *Model) Demand(row int) int64 {
	if m.Demands == nil {
		return 1
	}
	return m.Demands[row]
}

// IsHopeless reports whether the rows that cannot be covered are too many to skip.
func (m *Model) IsHopeless() bool { return m.Spare < 0 }

// CountsPicks reports whether the limit on picks can make a difference.
func (m *Model) CountsPicks() bool {
	return m.MaxPicks > 0 && m.MaxPicks < min(m.Matrix.Rows(), m.Matrix.Cols())
}

// IsPlain reports whether the model asks just for a lightest cover of its matrix.
func (m *Model) IsPlain() bool { return m.Demands == nil && !m.CountsPicks() && !m.IsHopeless() }

// Counting returns the model in which each pick weighs 1, and any number may be made.
// Its optimum is the fewest picks that this one could do with.
func (m *Model) Counting() *Model {
	rows := make([][]solver.Cell, m.Matrix.Rows())
	for row := range rows {
		for col := range m.Matrix.Row(row) {
			rows[row] = append(rows[row], solver.Cell{Col: col, Value: 1})
		}
	}
	counting := *m
	counting.MaxPicks = 0
	counting.Matrix, _ = solver.NewSparse(m.Matrix.Cols(), rows) // It has the shape of one that exists.
	return &counting
}
