package state

import (
	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/message"
)

// A Subproblem is a matrix l of the Cutting Angle Method, of which the matrix on screen is the u.
type Subproblem struct {
	L         *solver.Matrix
	Reduction *cutangle.Reduction
}

// Source returns the matrix that the user gave, which is what links and files hold.
func (s *State) Source() *solver.Matrix {
	if s.Subproblem != nil {
		return s.Subproblem.L
	}
	return s.Matrix
}

// A Function is what to minimise and how, as the user typed it.
type Function struct {
	Formula, Dim, Lipschitz, Tolerance, MaxSteps string
	Heuristic, IPH, Plain                        bool
}

// A Minimum is a run of the Cutting Angle Method.
type Minimum struct {
	Form    Function // as last submitted
	Problem *Problem

	Function Function // of the run on screen
	Dim      int
	Surface  *Surface
	Steps    []cutangle.Step
	Basis    message.Message // of the last step's bound, or why it has none
	Running  bool
	Closed   bool // the gap is within the tolerance
}

// A Surface is a function of two or three variables, sampled for drawing.
// Each line runs from x1 = 1 to x2 = 1, and x3 rises from line to line.
type Surface struct {
	Lines     [][]float64
	Low, High float64
}
