package scene

import (
	"slices"

	"dsmw/solver"
)

// A Look is how an entry is drawn, in every view.
type Look struct {
	Pick      *Pick // that covers the entry's row through it, if any
	Picked    bool  // the entry is that pick
	Mark      *Mark
	Candidate bool
	Banded    bool
	RuledOut  bool
}

// Look returns the look of an entry.
func (sc *Scene) Look(row, col int) (look Look) {
	e, value := solver.Entry{Row: row, Col: col}, sc.Matrix.At(row, col)
	if pick := sc.PickIn(col); pick != nil && value <= pick.Value {
		look.Pick, look.Picked = pick, pick.Entry == e
	}
	if mark, marked := sc.Marks[e]; marked {
		look.Mark = new(mark)
	}
	level, limited := sc.Below[col]
	look.Candidate, look.RuledOut = sc.IsCandidate(row, value), limited && value >= level
	_, look.Banded = slices.BinarySearch(sc.Banded, col)
	return look
}

// PickIn returns the highest pick in a column, or nil.
func (sc *Scene) PickIn(col int) *Pick {
	if position, picked := sc.highest[col]; picked {
		return &sc.Picks[position]
	}
	return nil
}

// Covering returns the picks that cover a row.
func (sc *Scene) Covering(row int) (picks []Pick) {
	for i, pick := range sc.Picks {
		if sc.Covers(i, row) {
			picks = append(picks, pick)
		}
	}
	return picks
}

// Letters names a column on a badge. They stay short whatever its label.
func Letters(col int) string {
	text := string(rune('A' + col%26))
	if col >= 26 {
		text = Letters(col/26-1) + text
	}
	return text
}
