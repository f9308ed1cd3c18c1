package state

import "dsmw/solver/format"

// Standing returns what is proved about the answer.
func (s *State) Standing() format.Standing {
	return format.Standing{Optimal: s.Answer.Status == Proved, Tolerance: s.Answer.Tolerance, LowerBound: s.Answer.LowerBound}
}

// Exportable returns the state that files are made from. That of an exercise
// holds nothing that a solver found, so no file can give any of it away. Nor does
// it hold the user's picks or cursor, which may be the lecturer's own solution.
func (s *State) Exportable() State {
	exportable := *s
	if s.Attempt.Hidden {
		exportable.Answer = Answer{}
		exportable.Paper, exportable.Trace, exportable.Why = nil, nil, nil
		exportable.Attempt, exportable.Grid = Attempt{Hidden: true}, Grid{}
	}
	return exportable
}
