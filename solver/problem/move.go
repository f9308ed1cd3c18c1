package problem

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// MovedTo returns the problem of another source, to whose rows and columns the conditions have
// followed theirs. A row or a column that is gone has a negative place. It words the conditions
// that are lost with those. It exists for the page; other programs rarely need it.
func (p Problem) MovedTo(s Source, rowTo, colTo func(int) int) (moved Problem, lost []message.Message) {
	moved.Source = s
	var gone solver.Wishes
	for _, col := range p.Wishes.Forbidden {
		if colTo(col) < 0 {
			gone.Forbidden = append(gone.Forbidden, col)
		} else {
			moved.Wishes.Forbidden = append(moved.Wishes.Forbidden, colTo(col))
		}
	}
	for _, pin := range p.Wishes.Pinned {
		to := solver.Entry{Row: rowTo(pin.Row), Col: colTo(pin.Col)}
		isMissing := s.Matrix != nil && !s.Matrix.Has(to)
		if to.Row < 0 || to.Col < 0 || isMissing {
			gone.Pinned = append(gone.Pinned, pin)
		} else {
			moved.Wishes.Pinned = append(moved.Wishes.Pinned, to)
		}
	}
	var unfit solver.Limits
	moved.Limits, unfit = p.limitsFor(s)
	if gone.IsZero() && unfit.IsZero() {
		return moved, nil
	}
	old, _ := p.Made() // It has been a problem, so its matrix can be made.
	return moved, append(old.clausesOf(gone), old.limitClauses(unfit)...)
}

// limitsFor parts the limits by whether they keep their meaning in another source.
func (p Problem) limitsFor(s Source) (kept, unfit solver.Limits) {
	kept = p.Limits
	if (p.Points == nil) != (s.Points == nil) || p.isOnEarth() != s.isOnEarth() {
		kept.Reach, unfit.Reach = nil, kept.Reach
	}
	if !s.Points.HasReaches() {
		kept.OwnReach, unfit.OwnReach = false, kept.OwnReach
	}
	if !s.hasDemand() {
		kept.Cover, unfit.Cover = 0, kept.Cover
	}
	return kept, unfit
}

// hasDemand reports whether any row's is above 0.
func (s Source) hasDemand() bool {
	if s.Points != nil {
		return slices.ContainsFunc(s.Points.Points, func(p points.Point) bool { return p.Role != points.Site && (p.Demand == nil || *p.Demand > 0) })
	}
	return s.Matrix == nil || !s.Matrix.HasDemands() || slices.Max(s.Matrix.Demands()) > 0
}

// Relaxed returns the problem without the wishes that leave a row no cover, and words those. Under limits, they all stay.
// The matrix must be made. It exists for the page; other programs rarely need it.
func (p Problem) Relaxed() (relaxed Problem, lost []message.Message) {
	if !p.Limits.IsZero() {
		return p, nil
	}
	isForbidden := make([]bool, p.Matrix.Cols())
	for _, col := range p.Wishes.Forbidden {
		isForbidden[col] = true
	}
	var gone solver.Wishes
	for row := range p.Matrix.Rows() {
		isOpen := false
		for col := range p.Matrix.Row(row) {
			isOpen = isOpen || !isForbidden[col]
		}
		if !isOpen {
			cheapest := p.Matrix.Critical(row).Col
			isForbidden[cheapest] = false
			gone.Forbidden = append(gone.Forbidden, cheapest)
		}
	}
	p.Wishes.Forbidden = slices.DeleteFunc(slices.Clone(p.Wishes.Forbidden), func(col int) bool { return !isForbidden[col] })
	return p, p.clausesOf(gone)
}
