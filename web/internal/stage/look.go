package stage

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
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
	mark, isMarked := sc.Marks[e]
	if isMarked {
		look.Mark = new(mark)
	}
	look.RuledOut = sc.RulesOut(col, value) || value != sc.Written(row, col) || value != solver.Missing() && sc.IsStranded(row)
	look.Candidate = sc.IsCandidate(row, value)
	_, look.Banded = slices.BinarySearch(sc.Banded, col)
	return look
}

// Entry writes one for a picture. It remembers, as writing a thousand numbers would take most of a step.
func (sc *Scene) Entry(row, col int) string {
	const most = 20_000
	written := &sc.written
	if written.texts == nil || written.language != sc.Lang || len(written.texts) > most {
		*written = writtenEntries{sc.Lang, map[float64]string{}}
	}
	value := sc.Written(row, col)
	text, isKnown := written.texts[value]
	if !isKnown {
		text = sc.Lang.Entry(value)
		written.texts[value] = text
	}
	return text
}

type writtenEntries struct {
	language say.Language
	texts    map[float64]string
}

// IsCandidate reports whether Algorithm A's scan stops at a value in a row.
func (sc *Scene) IsCandidate(row int, value float64) bool {
	w := sc.Candidates
	return w != nil && value > w.Floor && value <= w.Ceiling && !sc.IsClosed(row)
}

// IsClosed reports whether one of Algorithm A's fixed picks covers a row. The scene must have candidates.
func (sc *Scene) IsClosed(row int) bool {
	return sc.First[row] >= 0 && sc.First[row] < sc.Candidates.Fixed
}

// Spotted gives a shape the edge that marks what the user points at.
func Spotted(s *draw.Shape) {
	s.Stroke = draw.Focus
	s.Line = 3
	s.Dashed = false
}

// DrawRow draws a row as a dot: solid if this pick alone covers it, and pale if another does too.
// With no pick it is grey if one covers it, and else hollow. It returns the paint to write on the dot.
func (sc *Scene) DrawRow(f *draw.Figure, x, y, radius float64, row int, pick *Pick) draw.Paint {
	if sc.SpotsRow(row) {
		Spotted(f.Ring(x, y, radius+2, "", 0))
	}
	dot := f.Ring(x, y, radius, draw.Ink, max(1.2, radius/7))
	dot.Spot = SpotOfRow(row)
	switch first := sc.First[row]; {
	case pick != nil && sc.IsSole(row):
		dot.Fill, dot.Stroke = draw.Pick(pick.Colour), draw.Paper
		return draw.OnPick(pick.Colour)
	case pick != nil:
		dot.Fill, dot.Stroke = draw.Pale(pick.Colour), draw.Pick(pick.Colour)
		return draw.Ink
	case first >= 0:
		dot.Fill, dot.Stroke = draw.Well, draw.Edge
		return draw.SoftInk
	case sc.IsSkipped(row):
		dot.Fill, dot.Stroke = draw.Paper, draw.Edge // It gives way to its cross.
		return draw.Ink
	default:
		dot.Fill = draw.Paper
		return draw.Ink
	}
}

// RowPaints returns those of a row's mark under a pick, and of the text on it.
func (sc *Scene) RowPaints(row int, p Pick) (fill, ink draw.Paint) {
	if sc.IsSole(row) {
		return draw.Pick(p.Colour), draw.OnPick(p.Colour)
	}
	return draw.Pale(p.Colour), draw.Ink
}
