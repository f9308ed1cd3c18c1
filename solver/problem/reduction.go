package problem

import (
	"slices"

	"dsmw/solver"
)

// A Reduction is a matrix whose covers are just those that keep a problem's conditions.
// It has the problem's columns and rows, and may have further rows after those.
// It exists for the page; other programs rarely need it.
type Reduction struct {
	Problem Problem // with its matrix made
	Matrix  *solver.Matrix

	further solver.Cover // the problem's entry that each further row stands for
}

// Reduce fails if the conditions do not suit the matrix, or if no cover keeps them.
// Errors are of type [message.Message].
func (p Problem) Reduce() (r Reduction, err error) {
	if p.Source, err = p.Made(); err != nil {
		return r, err
	}
	r.Problem = p
	if r.Matrix, err = p.Matrix.Under(p.Wishes); err != nil {
		return r, err
	}
	for row := p.Matrix.Rows(); row < r.Matrix.Rows(); row++ {
		for col := range r.Matrix.Row(row) {
			r.further = append(r.further, solver.Entry{Row: row, Col: col})
		}
	}
	r.further = p.Wishes.Original(p.Matrix, r.further)
	return r, nil
}

// Own returns the problem's entry that a place in the reduction stands for.
func (r *Reduction) Own(e solver.Entry) solver.Entry {
	if i := e.Row - r.Problem.Matrix.Rows(); i >= 0 && i < len(r.further) {
		e.Row = r.further[i].Row
	}
	return e
}

// OwnPicks is [Reduction.Own] for each pick.
func (r *Reduction) OwnPicks(picks solver.Cover) (own solver.Cover) {
	for _, pick := range picks {
		own = append(own, r.Own(pick))
	}
	return own
}

// ReducedPicks is the inverse of [Reduction.OwnPicks].
func (r *Reduction) ReducedPicks(own solver.Cover) (picks solver.Cover) {
	for _, pick := range own {
		if i := slices.Index(r.further, pick); i >= 0 {
			pick.Row = r.Problem.Matrix.Rows() + i
		}
		picks = append(picks, pick)
	}
	return picks
}
