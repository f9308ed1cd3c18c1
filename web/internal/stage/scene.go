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
	Depth   []int       // for each row, how many picks cover it
	Open    int         // how many rows no pick covers
	Skips   bool        // there are such rows, and the limits let the picks skip them all
	highest map[int]int // each column's position in Picks

	// Outline is the cover that a picture lays itself out for, so that rows keep their places
	// from step to step. It is the answer, unless the mode has a plan of its own, or none.
	Outline solver.Cover

	// Former holds the picks of an earlier answer that this one lacks, as entries of the user's own matrix.
	Former solver.Cover

	// IsAlternative says that the picks are another plan than the answer, which exports then take in its place.
	IsAlternative bool

	Marks      map[solver.Entry]Mark
	Candidates *Window         // the values that Algorithm A is scanning
	Banded     []int           // columns that the step speaks of, in order
	Prices     []float64       // of the rows
	Below      map[int]float64 // in these columns, this value and above are ruled out
	Focus      *solver.Entry   // to keep in sight; if nil, the user's own place stays
	Sentence   say.Sentence

	// Select takes the entry that the user selects in a picture, if the mode speaks of that.
	Select func(solver.Entry)

	Picking    bool    // choosing an entry picks it
	Secret     bool    // the answer's weight is not to be shown yet
	Pending    bool    // the mode is waiting for its worker
	LowerBound float64 // on the optimum, if the mode has proved one

	// The page fills these in.
	Step, Steps  int
	ReadsEntries bool     // as its ModeKind says
	Spot         Spot     // what the user points at
	Room         draw.Box // for the view, on the screen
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

// NewScene returns the shell's matrix with some picks. Its time is linear in the rows that they cover.
func NewScene(shell Shell, picks ...solver.Entry) *Scene {
	in := shell.Instance()
	rows := in.Matrix.Rows()
	sc := &Scene{
		Instance: in, Lang: shell.Frame().Language(), Focus: &solver.Entry{}, Outline: in.Answer.Picks,
		Picks: in.Picks(picks), First: slices.Repeat([]int{-1}, rows), Depth: make([]int, rows), Open: rows, highest: map[int]int{},
	}
	for position, pick := range sc.Picks {
		sc.add(position, pick)
	}
	sc.Skips = sc.Open > 0 && in.Problem.Limits.Cover > 0 && in.CoversEnough(sc.Uncovered())
	return sc
}

// BestCoverScene returns the shell's matrix with all the picks of its answer.
func BestCoverScene(shell Shell) *Scene { return NewScene(shell, shell.Instance().Answer.Picks...) }

func (sc *Scene) add(position int, pick Pick) {
	if held := sc.PickIn(pick.Col); held == nil || pick.Value > held.Value {
		sc.highest[pick.Col] = position
	}
	for _, row := range pick.Rows {
		if sc.Depth[row] == 0 {
			sc.First[row] = position
			sc.Open--
		}
		sc.Depth[row]++
	}
}

// IsSole reports whether just one pick covers a row. Such rows are why no pick can be lowered.
func (sc *Scene) IsSole(row int) bool { return sc.Depth[row] == 1 }

// RuleOut forbids an entry's column to reach it, and marks the entry.
func (sc *Scene) RuleOut(limit solver.Entry) {
	if sc.Below == nil {
		sc.Below = map[int]float64{}
	}
	sc.Below[limit.Col] = sc.Matrix.Value(limit)
	sc.Mark(Mark{}, limit)
}

// RulesOut reports whether the step forbids a column to reach a value.
func (sc *Scene) RulesOut(col int, value float64) bool {
	limit, isLimited := sc.Below[col]
	return isLimited && value >= limit
}

// FollowsOutline reports whether the picks are the first of the outline, or all of it.
func (sc *Scene) FollowsOutline() bool {
	return len(sc.Picks) <= len(sc.Outline) && slices.Equal(sc.Cover(), sc.Outline[:len(sc.Picks)])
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
