package stage

import (
	"slices"

	"dsmw/solver"
)

// What a picture may ask of the problem's conditions. An entry that they rule out is missing from the instance's matrix.

// Written returns an entry as the user gave it, even if a condition rules it out.
func (in *Instance) Written(row, col int) float64 {
	return in.Problem.Matrix.Value(in.Own(solver.Entry{Row: row, Col: col}))
}

// IsForbidden reports whether a column may have no pick.
func (in *Instance) IsForbidden(col int) bool {
	return slices.Contains(in.Problem.Wishes.Forbidden, col)
}

// Pins returns the entries of the user's matrix that their columns must reach.
func (in *Instance) Pins() []solver.Entry { return in.Problem.Wishes.Pinned }

// IsPinned reports whether an entry is one of those.
func (in *Instance) IsPinned(e solver.Entry) bool { return slices.Contains(in.Pins(), in.Own(e)) }

// TakesConditions reports whether the user may set any.
func (in *Instance) TakesConditions() bool { return !in.IsExercise && in.Subproblem == nil }
