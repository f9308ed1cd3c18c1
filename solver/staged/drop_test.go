package staged

import (
	"slices"
	"testing"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
)

// Random matrices all but never lead to two picks in a column, so this starts from them.
func TestTheLowerOfTwoPicksInAColumnIsDroppedInAVisibleStep(t *testing.T) {
	t.Parallel()
	c1, a4, b2, a6 := solver.Entry{Row: 0, Col: 2}, solver.Entry{Row: 3}, solver.Entry{Row: 1, Col: 1}, solver.Entry{Row: 5}
	var steps []Step
	s := newSearch(sample.Worked())
	s.fixed, s.observe = solver.Cover{c1, a4, b2, a6}, func(step Step) { steps = append(steps, step) }
	s.dropSharedColumns()
	if len(steps) != 1 || steps[0].Kind != Drop || steps[0].Entry != a4 || !slices.Equal(s.fixed, solver.Cover{c1, b2, a6}) {
		t.Errorf("steps %+v, picks %v", steps, s.fixed)
	}
}
