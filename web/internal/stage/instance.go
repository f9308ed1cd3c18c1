package stage

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/points"
)

// An Instance is a matrix and what is known of it.
type Instance struct {
	Matrix     *solver.Matrix   // under the wishes, if there are any
	Points     *points.Map      // if it was made of them
	Recipe     *generate.Recipe // if it was generated
	Reading    *format.Reading  // if it was read from text
	Subproblem *Subproblem      // if it is the u of an l

	Wishes   solver.Wishes
	plain    *solver.Matrix // before them
	Unwished *Answer        // that of the plain matrix, if it was on the stage before
	Hues     Hues
	// Next is a change of the points whose matrix is being made.
	Next *Given
	// IsFleeting says that the user may be about to move something again, so no long work should start.
	IsFleeting bool

	Answer Answer
	Paper  solver.Cover // Algorithm A's answer, once known
	Hidden bool         // the answer is, as this is an exercise

	top        float64                // 0 until it is asked for
	covered    map[solver.Entry][]int // the rows of each entry that has been picked
	remembered int                    // how many rows that makes
	written    writtenEntries
	drawn      *points.Map // of the recipe
	costToTry  *float64    // nil until it is asked for
}

// A Status tells how far the search has come.
type Status int

// The statuses.
const (
	Searching Status = iota
	Proved
	Stopped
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
}

// A Sample is a moment of a search.
type Sample struct{ Seconds, Weight, Bound float64 }

// Proved returns what is proved about the answer, and the wishes that it assumes.
func (in *Instance) Proved() format.Standing {
	a := in.Answer
	return format.Standing{Optimal: a.Status == Proved, Tolerance: a.Tolerance, LowerBound: a.LowerBound, Wishes: &in.Wishes}
}

// Source returns the matrix that the user gave, which is what links and files hold.
func (in *Instance) Source() *solver.Matrix {
	if in.Subproblem != nil {
		return in.Subproblem.L
	}
	return in.Plain()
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
	return float64(in.Plain().Entries()) < share*float64(in.Matrix.Rows())*float64(in.Matrix.Cols())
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

// SameMatrix reports whether two matrices have the same entries and labels.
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
	return slices.Equal(aRows, bRows) && slices.Equal(aCols, bCols)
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
