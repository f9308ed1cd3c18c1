package stage

import (
	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/problem"
)

// A Subproblem is a matrix l of the Cutting Angle Method, of which the matrix on screen is the u.
type Subproblem struct {
	L         *solver.Matrix
	Reduction *cutangle.Reduction
}

// OfSubproblem returns the instance of an l's u.
func OfSubproblem(l *solver.Matrix) (*Instance, error) {
	reduction, err := cutangle.Reduce(l)
	if err != nil {
		return nil, err
	}
	u, err := labelledU(l, reduction)
	if err != nil {
		return nil, err
	}
	in := Plain(problem.Source{Matrix: u})
	in.Subproblem = &Subproblem{L: l, Reduction: reduction}
	return in, nil
}

func labelledU(l *solver.Matrix, reduction *cutangle.Reduction) (*solver.Matrix, error) {
	if reduction.U == nil {
		// A row of zeros has the same weight as no row, and can be drawn.
		zeros, err := solver.New([][]float64{make([]float64, l.Cols())})
		if err != nil {
			return nil, err
		}
		return zeros.WithLabels([]string{"∅"}, nil)
	}
	names := make([]string, len(reduction.Rows))
	for i, row := range reduction.Rows {
		names[i] = l.RowName(row)
	}
	_, cols := l.Labels()
	return reduction.U.WithLabels(names, cols)
}
