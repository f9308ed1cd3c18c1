package format

import (
	"cmp"
	"io"

	"dsmw/solver"
	"dsmw/solver/format/internal/latex"
	"dsmw/solver/message"
)

// A Standing is what is proved about a cover's weight. The zero value claims
// nothing, as no cover weighs less than 0.
type Standing struct {
	// Optimal says that no cover is lighter by more than Tolerance times the weight.
	Optimal bool
	// Tolerance is 0 where the optimum is exact.
	Tolerance float64
	// LowerBound is a weight that no cover is below. It is written unless Optimal is set.
	LowerBound float64
	// Heavier says that the picks are known not to be optimal, and that LowerBound is the optimum.
	Heavier bool
	// Wishes are those that the claim assumes, or nil.
	Wishes *solver.Wishes
	// Limits are assumed too.
	Limits solver.Limits
}

// WriteAnswer writes a matrix with its picks and their weight, so that [Parse]
// reads back the same entries and labels. The form "latex" is a tabular with the
// picks boxed, and "csv" has a list of the picks under the matrix. The picks must
// be entries of m, but need not cover it. With none, the matrix stands alone. A CSV
// whose table would be too large to read back holds the picks alone.
//
// The file does not say whether the picks are optimal; that of [WriteResult] does.
func WriteAnswer(w io.Writer, m *solver.Matrix, picks solver.Cover, as string) error {
	return writePicks(w, m, picks, nil, as)
}

// WriteResult is [WriteAnswer] with the standing beside the weight: proved
// optimal, optimal to a relative tolerance, or unproved with its lower bound.
func WriteResult(w io.Writer, m *solver.Matrix, picks solver.Cover, standing Standing, as string) error {
	return writePicks(w, m, picks, &standing, as)
}

func checkPicks(m *solver.Matrix, picks solver.Cover) error {
	for _, pick := range picks {
		if !m.Has(pick) {
			return message.New("there is no entry to pick in row {1}, column {2}", pick.Row+1, pick.Col+1)
		}
	}
	return nil
}

func writePicks(w io.Writer, m *solver.Matrix, picks solver.Cover, standing *Standing, as string) error {
	if err := checkPicks(m, picks); err != nil {
		return err
	}
	conditions := standing.conditionsIn(m)
	switch as {
	case "latex":
		return latex.Write(w, m, picks, append(standing.asLaTeX(), latex.Escaped(conditions)...)...)
	case "csv":
		answer := answerBlock(m, picks, append(standing.asCSV(), asCells(conditions)...)...)
		if answer != nil && checkDenseSize(m) != nil {
			_, err := w.Write(append([]byte("# The matrix is too large to write as a table.\n"), answer...))
			return err
		}
		return writeData(w, m, as, answer)
	}
	return message.New(`"{1}" is not one of: {2}`, as, "latex, csv")
}

// conditionsIn words the wishes and the limits, each by itself.
func (s *Standing) conditionsIn(m *solver.Matrix) (clauses []string) {
	if s == nil {
		return nil
	}
	wishes := cmp.Or(s.Wishes, &solver.Wishes{})
	for _, clause := range append(wishes.Clauses(m), s.Limits.Clauses(m)...) {
		clauses = append(clauses, "with "+clause.Error())
	}
	return clauses
}

func asCells(texts []string) (cells []string) {
	for _, text := range texts {
		cells = append(cells, style{}.label(text))
	}
	return cells
}

// asCSV returns the cells that follow the weight. They share its line, so that
// the weight is not copied without them and the file still ends with it.
func (s *Standing) asCSV() []string {
	switch {
	case s == nil:
		return nil
	case s.Heavier:
		return []string{"not optimal: the optimum is " + solver.FormatValue(s.LowerBound)}
	case !s.Optimal:
		return []string{"not proved optimal: the optimum is at least " + solver.FormatValue(s.LowerBound)}
	case s.Tolerance > 0:
		return []string{"proved optimal to a relative tolerance of " + solver.FormatValue(s.Tolerance)}
	}
	return []string{"proved optimal"}
}

// asLaTeX returns the lines under the weight. They are short, as a long one
// would stretch the last column of a narrow table.
func (s *Standing) asLaTeX() []string {
	switch {
	case s == nil:
		return nil
	case s.Heavier:
		return []string{"Not optimal", "Optimum: " + latex.Numeral(s.LowerBound)}
	case !s.Optimal:
		return []string{"Not proved optimal", "Lower bound: " + latex.Numeral(s.LowerBound)}
	case s.Tolerance > 0:
		return []string{"Proved optimal to a relative", "tolerance of " + latex.Numeral(s.Tolerance)}
	}
	return []string{"Proved optimal"}
}
