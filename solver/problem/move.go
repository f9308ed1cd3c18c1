package problem

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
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
	if gone.IsZero() {
		return moved, nil
	}
	old, _ := p.Made() // It has been a problem, so its matrix can be made.
	return moved, old.clausesOf(gone)
}

// Relaxed returns the problem without the conditions that leave a row no cover, and words those.
// The matrix must be made. It exists for the page; other programs rarely need it.
func (p Problem) Relaxed() (relaxed Problem, lost []message.Message) {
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
