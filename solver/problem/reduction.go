package problem

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/internal/model"
)

// A Reduction is a matrix whose covers are just those that keep a problem's wishes and its reach.
// It has the problem's columns and rows, and may have further rows after those.
// It exists for the page; other programs rarely need it.
type Reduction struct {
	Problem Problem // with its matrix made
	Matrix  *solver.Matrix

	model   *model.Model
	further solver.Cover // the problem's entry that each further row stands for
}

// Reduce fails if the conditions do not suit the matrix, or if there are no limits and no cover grants the wishes.
// Errors are of type [message.Message].
func (p Problem) Reduce() (r Reduction, err error) {
	if p.Source, err = p.Made(); err != nil {
		return r, err
	}
	r.Problem = p
	if r.model, err = model.Of(p.Matrix, p.Points, p.Wishes, p.Limits); err != nil {
		return r, err
	}
	r.Matrix = r.model.Matrix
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

// IsPlain reports whether the problem asks for no more and no less than a lightest cover of the reduction.
func (r *Reduction) IsPlain() bool { return r.model.IsPlain() }

// IsStranded reports whether the conditions leave a row no entry. The reduction still has one there, which is not to be picked.
func (r *Reduction) IsStranded(row int) bool { return r.model.IsStranded(row) }

// CoversEnough reports whether the limits allow picks to leave some rows uncovered.
func (r *Reduction) CoversEnough(uncovered []int) bool { return r.model.CoversEnough(uncovered) }

// Accepts reports whether picks of the reduction keep all the conditions.
func (r *Reduction) Accepts(picks solver.Cover) bool { return r.model.Accepts(picks) }
