// Package scene turns a state into what is to be drawn. A scene depends on the
// matrix, the mode and the step, and never on how the user came to that step.
package scene

import (
	"cmp"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

// A Scene is one step of an animation.
type Scene struct {
	Matrix *solver.Matrix
	Top    float64 // its largest entry, or 1 if that is 0
	Picks  []Pick
	// First holds, for each row, the first of the picks that covers it, or −1.
	First   []int
	Open    int         // how many rows no pick covers
	highest map[int]int // each column's position in Picks

	Marks      map[solver.Entry]Mark
	Candidates *Window      // the values that Algorithm A is scanning
	Focus      solver.Entry // to keep in sight
	Sentence   say.Sentence
	Run        *Run            // for Algorithm A
	Bounds     *Bounds         // for the definitions
	Banded     []int           // columns that the step speaks of, in order
	Prices     []float64       // of the rows
	Below      map[int]float64 // in these columns, this value and above are ruled out
}

// A Pick is an entry that is drawn as picked.
type Pick struct {
	solver.Entry
	Value  float64
	Colour int  // from 1 to Colours
	Fresh  bool // this step made it
}

// A Mark rings an entry that is not picked, but that the step speaks of.
type Mark struct {
	Strong bool
	Tag    string
}

// A Window holds the entries of some rows above Floor and not above Ceiling.
type Window struct {
	Floor, Ceiling float64
	Fixed          int // the rows of so many picks are closed
}

// Palette is Okabe and Ito's, which colour-blind people can tell apart.
// The stylesheet's tokens repeat it.
var Palette = [...]uint32{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442}

// Colour returns the colour of the pick at a position.
func Colour(position int) int { return position%len(Palette) + 1 }

// namedRows is how many rows a sentence names before it counts the rest.
const namedRows = 8

// A Director makes scenes, and remembers what it has worked out about the matrix.
type Director struct {
	matrix *solver.Matrix
	top    float64
	paper  *paperFacts
	bounds *Bounds
}

// Scene returns the scene of the step on screen.
func (d *Director) Scene(s *state.State) *Scene {
	if d.matrix != s.Matrix {
		*d = Director{matrix: s.Matrix, top: largest(s.Matrix)}
	}
	var sc *Scene
	switch s.Mode {
	case state.PaperMode:
		sc = d.paperScene(s)
	case state.DefineMode:
		sc = d.defineScene(s)
	case state.WhyMode:
		sc = whyScene(s)
	case state.SubproblemMode:
		sc = subproblemScene(s)
	case state.MinimizeMode:
		sc = minimumScene(s)
	case state.TryMode:
		sc = attemptScene(s)
	default:
		sc = answerScene(s)
	}
	sc.Top = d.top
	return sc
}

func largest(m *solver.Matrix) (top float64) {
	for row := range m.Rows() {
		for _, value := range m.Row(row) {
			if value > top {
				top = value
			}
		}
	}
	return cmp.Or(top, 1)
}

func withPicks(m *solver.Matrix, picks ...solver.Entry) *Scene {
	sc := &Scene{Matrix: m, First: make([]int, m.Rows()), Open: m.Rows(), highest: map[int]int{}}
	for i, pick := range picks {
		sc.Picks = append(sc.Picks, Pick{Entry: pick, Value: m.Value(pick), Colour: Colour(i)})
		if held := sc.PickIn(pick.Col); held == nil || m.Value(pick) > held.Value {
			sc.highest[pick.Col] = i
		}
	}
	for row := range sc.First {
		sc.First[row] = -1
		for i := range sc.Picks {
			if sc.Covers(i, row) {
				sc.First[row] = i
				sc.Open--
				break
			}
		}
	}
	return sc
}

// Covers reports whether the pick at a position covers a row.
func (sc *Scene) Covers(position, row int) bool {
	pick := &sc.Picks[position]
	return sc.Matrix.At(row, pick.Col) <= pick.Value
}

// IsCandidate reports whether Algorithm A's scan stops at a value in a row.
func (sc *Scene) IsCandidate(row int, value float64) bool {
	w := sc.Candidates
	return w != nil && value > w.Floor && value <= w.Ceiling && (sc.First[row] < 0 || sc.First[row] >= w.Fixed)
}

// spotlight makes the last pick the subject of the step.
func (sc *Scene) spotlight() *Pick {
	pick := &sc.Picks[len(sc.Picks)-1]
	pick.Fresh, sc.Focus = true, pick.Entry
	return pick
}

// Phrase names a pick in its colour: "12 in column C".
func (p Pick) Phrase(l say.Language, m *solver.Matrix) say.Span {
	return say.Span{Text: l.T("{1} in column {2}", p.Value, m.ColName(p.Col)), Colour: p.Colour}
}

// sum writes picks as "12 + 5 + 1 = 18", each in its colour.
func (sc *Scene) sum(l say.Language, picks []Pick) say.Sentence {
	const mostTerms = 6
	var terms say.Sentence
	values := make([]float64, len(picks))
	for i, pick := range picks {
		values[i] = pick.Value
		terms = append(terms, say.Span{Text: " + "}, say.Span{Text: l.Number(pick.Value), Colour: pick.Colour})
	}
	total := l.Number(sc.Matrix.Sum(values...))
	switch {
	case len(picks) == 1:
		return terms[1:]
	case len(picks) > mostTerms || len(terms.String()) > 12*mostTerms:
		return say.Sentence{{Text: total}}
	}
	return append(terms[1:], say.Span{Text: " = " + total})
}

func (sc *Scene) rowsLeft(l say.Language) say.Sentence {
	if sc.Open == 0 {
		return l.Say("No row is left.")
	}
	return say.Sentence{{Text: l.Count(sc.Open, "{1} row is left.", "{1} rows are left.")}}
}

// Hint says what an entry would cover.
func Hint(l say.Language, m *solver.Matrix, e solver.Entry) string {
	if !m.Has(e) {
		return l.T("Column {1} has no entry in row {2}, so it cannot cover that row.", m.ColName(e.Col), m.RowName(e.Row))
	}
	return l.T("{1} in column {2} would cover {3}.", m.Value(e), m.ColName(e.Col), l.Rows(m, m.Covered(e), namedRows))
}
