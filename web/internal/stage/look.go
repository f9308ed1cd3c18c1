package stage

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
)

// A Look is how an entry is drawn, in every picture.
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
	e := solver.Entry{Row: row, Col: col}
	value := sc.Matrix.At(row, col)
	if pick := sc.PickIn(col); pick != nil && value <= pick.Value {
		look.Pick = pick
		look.Picked = pick.Entry == e
	}
	if mark, marked := sc.Marks[e]; marked {
		look.Mark = new(mark)
	}
	if level, limited := sc.Below[col]; limited {
		look.RuledOut = value >= level
	}
	look.Candidate = sc.IsCandidate(row, value)
	_, look.Banded = slices.BinarySearch(sc.Banded, col)
	return look
}

// IsCandidate reports whether Algorithm A's scan stops at a value in a row.
func (sc *Scene) IsCandidate(row int, value float64) bool {
	w := sc.Candidates
	if w == nil || value <= w.Floor || value > w.Ceiling {
		return false
	}
	return sc.First[row] < 0 || sc.First[row] >= w.Fixed
}

// Letters names a column on a badge. They stay short whatever its label.
func Letters(col int) string {
	text := string(rune('A' + col%26))
	if col >= 26 {
		text = Letters(col/26-1) + text
	}
	return text
}

// DrawBadge draws a pick's disc, with its column's letters.
func (p Pick) DrawBadge(f *draw.Figure, x, y, radius float64) {
	letters := Letters(p.Col)
	f.Disc(x, y, radius, draw.Pick(p.Colour))
	f.Text(x, y, radius*min(1.25, 2.1/float64(len(letters))), "middle", draw.OnPick(p.Colour), letters).Bold = true
}

// DrawRow draws a row as a dot: solid under this pick, which may be nil; pale if
// another covers it; and hollow if none does. It returns the paint to write on the dot.
func (sc *Scene) DrawRow(f *draw.Figure, x, y, radius float64, row int, pick *Pick) draw.Paint {
	dot := f.Ring(x, y, radius, draw.Ink, max(1.2, radius/7))
	switch first := sc.First[row]; {
	case pick != nil:
		dot.Fill, dot.Stroke = draw.Pick(pick.Colour), draw.Paper
		return draw.OnPick(pick.Colour)
	case first >= 0:
		dot.Fill, dot.Stroke = draw.Rule, draw.Pick(sc.Picks[first].Colour)
		return draw.SoftInk
	default:
		dot.Fill = draw.Paper
		return draw.Ink
	}
}
