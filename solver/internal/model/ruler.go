package model

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/points"
)

// A Ruler measures entries as a reach does.
type Ruler struct {
	matrix         *solver.Matrix
	places         *points.Map
	clients, sites []int
	wishes         solver.Wishes
	reaches        []float64 // of each column; negative if it is forbidden
}

// NewRuler returns that of a matrix, which was made of places unless those are nil. The wishes must suit it.
func NewRuler(m *solver.Matrix, places *points.Map, wishes solver.Wishes, limits solver.Limits) *Ruler {
	r := &Ruler{matrix: m, places: places, wishes: wishes, reaches: make([]float64, m.Cols())}
	if places != nil {
		r.clients, r.sites = places.Clients(), places.Sites()
	}
	for col := range r.reaches {
		r.reaches[col] = math.Inf(1)
		if limits.Reach != nil {
			r.reaches[col] = *limits.Reach
		}
		if limits.OwnReach && places.Points[r.sites[col]].Reach != nil {
			r.reaches[col] = min(r.reaches[col], *places.Points[r.sites[col]].Reach)
		}
	}
	for _, col := range wishes.Forbidden {
		r.reaches[col] = -1
	}
	return r
}

// Length returns the distance from an entry's site to its client, or its value if there are no places.
func (r *Ruler) Length(e solver.Entry) float64 {
	if r.places == nil {
		return r.matrix.Value(e)
	}
	return r.places.Distance(r.places.Points[r.sites[e.Col]], r.places.Points[r.clients[e.Row]])
}

// IsForbidden reports whether a column may have no pick.
func (r *Ruler) IsForbidden(col int) bool { return r.reaches[col] < 0 }

// rounding is the share by which a computed distance may be too long, as that from 0.1 to 0.4 is.
const rounding = 1e-12

// allows takes an entry of the matrix under the wishes.
func (r *Ruler) allows(e solver.Entry, value float64) bool {
	if r.places == nil {
		return value <= r.reaches[e.Col]
	}
	if e.Row >= r.matrix.Rows() {
		e = r.wishes.Original(r.matrix, solver.Cover{e})[0]
	}
	return r.Length(e) <= r.reaches[e.Col]*(1+rounding)
}
