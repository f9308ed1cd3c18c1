package stage

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
)

// A Scene is one step of a mode: what to mark on the matrix, and what to say of it.
type Scene struct {
	*Instance
	Lang say.Language
	Slots

	Picks []Pick
	// First holds, for each row, the first of the picks that covers it, or −1.
	First   []int
	Open    int         // how many rows no pick covers
	highest map[int]int // each column's position in Picks

	Marks      map[solver.Entry]Mark
	Candidates *Window         // the values that Algorithm A is scanning
	Banded     []int           // columns that the step speaks of, in order
	Prices     []float64       // of the rows
	Below      map[int]float64 // in these columns, this value and above are ruled out
	Focus      *solver.Entry   // to keep in sight; if nil, the user's own place stays
	Sentence   say.Sentence

	Picking    bool    // choosing an entry picks it
	Pending    bool    // the mode is waiting for its worker
	LowerBound float64 // on the optimum, if the mode has proved one

	// The page fills these in.
	Step, Steps int
}

// A Pick is an entry that is drawn as picked.
type Pick struct {
	solver.Entry
	Value  float64
	Colour int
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

// NewScene returns the shell's matrix with some picks. It takes O(rows × picks) time.
func NewScene(shell Shell, picks ...solver.Entry) *Scene {
	m := shell.Instance().Matrix
	sc := &Scene{Instance: shell.Instance(), Lang: shell.Language(), Focus: &solver.Entry{}, highest: map[int]int{}}
	for position, entry := range picks {
		pick := NewPick(m, entry, position)
		if held := sc.PickIn(pick.Col); held == nil || pick.Value > held.Value {
			sc.highest[pick.Col] = position
		}
		sc.Picks = append(sc.Picks, pick)
	}
	sc.First = make([]int, m.Rows())
	for row := range sc.First {
		sc.First[row] = sc.firstCovering(row)
		if sc.First[row] < 0 {
			sc.Open++
		}
	}
	return sc
}

// NewPick gives an entry the colour of its position among the picks.
func NewPick(m *solver.Matrix, e solver.Entry, position int) Pick {
	return Pick{Entry: e, Value: m.Value(e), Colour: position%draw.Hues + 1}
}

func (sc *Scene) firstCovering(row int) int {
	for position := range sc.Picks {
		if sc.Covers(position, row) {
			return position
		}
	}
	return -1
}

// Covers reports whether the pick at a position covers a row.
func (sc *Scene) Covers(position, row int) bool {
	pick := &sc.Picks[position]
	return sc.Matrix.At(row, pick.Col) <= pick.Value
}

// Covering returns the picks that cover a row.
func (sc *Scene) Covering(row int) (picks []Pick) {
	for position, pick := range sc.Picks {
		if sc.Covers(position, row) {
			picks = append(picks, pick)
		}
	}
	return picks
}

// PickIn returns the highest pick in a column, or nil.
func (sc *Scene) PickIn(col int) *Pick {
	if position, picked := sc.highest[col]; picked {
		return &sc.Picks[position]
	}
	return nil
}

// Cover returns the entries that are picked.
func (sc *Scene) Cover() solver.Cover {
	picks := make(solver.Cover, len(sc.Picks))
	for i, pick := range sc.Picks {
		picks[i] = pick.Entry
	}
	return picks
}

// Spotlight makes the last pick the subject of the step.
func (sc *Scene) Spotlight() Pick {
	pick := &sc.Picks[len(sc.Picks)-1]
	pick.Fresh = true
	sc.FocusOn(pick.Entry)
	return *pick
}

// FocusOn names the entry to keep in sight.
func (sc *Scene) FocusOn(e solver.Entry) { sc.Focus = &e }

// Mark rings entries.
func (sc *Scene) Mark(mark Mark, entries ...solver.Entry) {
	if sc.Marks == nil {
		sc.Marks = map[solver.Entry]Mark{}
	}
	for _, e := range entries {
		sc.Marks[e] = mark
	}
}

// NoRow is the row of a level at which a column has no pick.
const NoRow = -1

// WithLevel returns picks in which an entry is its column's pick. A column keeps
// its position, and with it its colour.
func WithLevel(picks solver.Cover, level solver.Entry) solver.Cover {
	picks = slices.Clone(picks)
	inColumn := func(pick solver.Entry) bool { return pick.Col == level.Col }
	position := slices.IndexFunc(picks, inColumn)
	switch {
	case level.Row == NoRow:
		return slices.DeleteFunc(picks, inColumn)
	case position < 0:
		return append(picks, level)
	}
	picks[position] = level
	return picks
}
