package stage

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/points"
	"dsmw/solver/problem"
)

// An Instance is a problem and what is known of it. Its Matrix is the one that the
// methods work on and the pictures draw, from which the conditions may have taken entries.
type Instance struct {
	problem.Reduction
	Reading    *format.Reading // if it was read from text
	Subproblem *Subproblem     // if it is the u of an l
	Hues       Hues

	// IsExercise says that the user is to find the answer, of which the instance then holds nothing.
	IsExercise bool
	Answer     Answer
	// Baseline is the answer without the conditions, if that was on the stage before.
	Baseline *Answer

	top            float64                // 0 until it is asked for
	longest        float64                // likewise
	covered        map[solver.Entry][]int // the rows of each entry that has been picked
	remembered     int                    // how many rows that makes
	written        writtenEntries
	clients, sites []int       // the place among the points of each row, and of each column
	drawn          *points.Map // of the recipe
	costToTry      *float64    // nil until it is asked for
}

// Plain returns the instance of a source that has its matrix, under no conditions.
func Plain(s problem.Source) *Instance {
	reduction, err := problem.Problem{Source: s}.Reduce()
	Must(err)
	return &Instance{Reduction: reduction}
}

// Question returns the problem for a worker that is to solve it, and so needs no recipe, and points only under limits.
func (in *Instance) Question() problem.Problem { return QuestionOf(in.Problem) }

// QuestionOf is [Instance.Question] for any problem whose matrix is made.
func QuestionOf(p problem.Problem) problem.Problem {
	p.Recipe = nil
	if p.Limits.IsZero() {
		p.Points = nil
	}
	return p
}

// A Status tells how far the search has come.
type Status int

// The statuses.
const (
	Searching Status = iota
	Proved
	Stopped
	Impossible // It is proved that no cover keeps the limits.
)

// An Answer is the best cover known. It has no picks until one is.
type Answer struct {
	Status     Status
	Picks      solver.Cover
	Weight     float64
	LowerBound float64
	Tolerance  float64 // a cover that is proved optimal may be too heavy by this share
	Seconds    float64
	History    []Sample
	Paper      solver.Cover      // Algorithm A's answer, once known
	Unique     *bool             // whether every other minimal plan is heavier, once known
	Obstacle   *problem.Obstacle // if the status is Impossible
}

// IsSettled reports whether a search could tell no more.
func (a Answer) IsSettled() bool { return a.Status == Proved || a.Status == Impossible }

// A Sample is a moment of a search.
type Sample struct{ Seconds, Weight, Bound float64 }

// OwnAnswer returns the answer in the user's own rows and columns.
func (in *Instance) OwnAnswer() problem.Answer {
	a := in.Answer
	standing := problem.Standing{Weight: a.Weight, Optimal: a.Status == Proved, Tolerance: a.Tolerance, LowerBound: a.LowerBound}
	return problem.Answer{Standing: standing, Picks: in.OwnPicks(a.Picks), Obstacle: a.Obstacle}
}

// Large reports whether the matrix has too many rows or columns to show each of them.
func (in *Instance) Large() bool {
	const mostRows, mostCols = 50, 30
	return in.Matrix.Rows() > mostRows || in.Matrix.Cols() > mostCols
}

// Small reports whether the whole matrix can be read from the back of a hall.
func (in *Instance) Small() bool {
	const mostRows, mostCols = 12, 8
	return in.Matrix.Rows() <= mostRows && in.Matrix.Cols() <= mostCols
}

// HasLongNames reports whether some column's name is too long to stand over a number, or in a badge before a line.
func (in *Instance) HasLongNames() bool {
	const longest = 7
	for col := range in.Matrix.Cols() {
		if utf8.RuneCountInString(in.Matrix.ColName(col)) > longest {
			return true
		}
	}
	return false
}

// Sparse reports whether nearly all of the matrix's entries are missing.
func (in *Instance) Sparse() bool {
	const share = 0.1
	return float64(in.Problem.Matrix.Entries()) < share*float64(in.Matrix.Rows())*float64(in.Matrix.Cols())
}

// Top returns the largest entry, or 1 if that is 0.
func (in *Instance) Top() float64 {
	if in.top == 0 {
		in.top = cmp.Or(largestEntry(in.Matrix), 1)
	}
	return in.top
}

func largestEntry(m *solver.Matrix) (largest float64) {
	for row := range m.Rows() {
		for _, value := range m.Row(row) {
			if value > largest {
				largest = value
			}
		}
	}
	return largest
}

// Clamp returns the entry of the matrix that is nearest to a place.
func (in *Instance) Clamp(e solver.Entry) solver.Entry {
	return solver.Entry{Row: max(0, min(e.Row, in.Matrix.Rows()-1)), Col: max(0, min(e.Col, in.Matrix.Cols()-1))}
}

// SameMatrix reports whether two matrices have the same entries, labels and demands.
func SameMatrix(a, b *solver.Matrix) bool {
	if a.Rows() != b.Rows() || a.Cols() != b.Cols() || a.Entries() != b.Entries() {
		return false
	}
	for row := range a.Rows() {
		for col, value := range a.Row(row) {
			if b.At(row, col) != value {
				return false
			}
		}
	}
	aRows, aCols := a.Labels()
	bRows, bCols := b.Labels()
	return slices.Equal(aRows, bRows) && slices.Equal(aCols, bCols) && slices.Equal(a.Demands(), b.Demands())
}

// HasLongLabels reports whether a matrix's labels take more than so many bytes, with one for the length of each.
func HasLongLabels(m *solver.Matrix, mostBytes int) bool {
	rows, cols := m.Labels()
	size := 0
	for _, label := range slices.Concat(rows, cols) {
		size += 1 + len(label)
	}
	return size > mostBytes
}
