package stage

import (
	"slices"
	"strings"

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

// Cross is the mark of a skipped row, where it stands in a text.
const Cross = "✕"

// DrawCrosses draws that mark in squares of one size, as one shape. A rim of paper parts it from what lies under it.
func DrawCrosses(f *draw.Figure, squares ...draw.Box) *draw.Shape {
	if len(squares) == 0 {
		return &draw.Shape{}
	}
	var arms [][]float64
	for _, b := range squares {
		arms = append(arms, []float64{b.X, b.Y, b.Right(), b.Bottom()}, []float64{b.X, b.Bottom(), b.Right(), b.Y})
	}
	width := max(1.5, min(squares[0].W/4, 4))
	rim := f.Path(arms)
	rim.Stroke, rim.Line = draw.Paper, width+2
	cross := f.Path(arms)
	cross.Stroke, cross.Line = draw.Ink, width
	return cross
}

// CrossIfSkipped draws a row's cross, with arms that reach so far across and up.
func (sc *Scene) CrossIfSkipped(f *draw.Figure, x, y, arm float64, row int) {
	const shortestArm = 3
	if sc.IsSkipped(row) {
		DrawCrosses(f, draw.Box{X: x, Y: y}.Grown(max(shortestArm, arm))).Spot = SpotOfRow(row)
	}
}

// DrawUncoveredRows is [Scene.DrawOpenRows] with crosses for the skipped rows. Rows that lie close together share a cross.
func (sc *Scene) DrawUncoveredRows(f *draw.Figure, strip draw.Box, t ThinRows) {
	const outside, gap = -1, 2
	open := t
	open.Place = func(row int) int {
		if sc.IsSkipped(row) {
			return outside
		}
		return t.Place(row)
	}
	sc.DrawOpenRows(f, strip, open)
	var tops []float64
	for _, row := range sc.Skipped() {
		if from, to := t.pixels(row); from < to {
			tops = append(tops, max(0, min(float64(from+to)/2-strip.W/2, t.Area.H-strip.W)))
		}
	}
	slices.Sort(tops)
	var squares []draw.Box
	free := 0.0
	for _, top := range tops {
		if top >= free {
			squares = append(squares, draw.Box{X: strip.X, Y: t.Area.Y + top, W: strip.W, H: strip.W})
			free = top + strip.W + gap
		}
	}
	DrawCrosses(f, squares...)
}

// MaySkip reports whether some step may have skipped rows. A picture then keeps room for them in all, so that nothing shifts.
func (sc *Scene) MaySkip() bool {
	return sc.Problem.Limits.Cover > 0 || len(sc.Skipped()) > 0
}

// Skipped returns the rows that stay uncovered for good.
func (sc *Scene) Skipped() (rows []int) {
	for row := range sc.First {
		if sc.IsSkipped(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// NextToCover returns the first uncovered row that a pick could cover, or else the first of all. There must be one.
func (sc *Scene) NextToCover() int {
	uncovered := sc.Uncovered()
	isInReach := func(row int) bool { return !sc.IsStranded(row) }
	return uncovered[max(0, slices.IndexFunc(uncovered, isInReach))]
}

// SkippedCount words how many those are. Until the plan is finished, they are just the rows that nothing may cover.
func (sc *Scene) SkippedCount() string {
	l, count := sc.Lang, len(sc.Skipped())
	switch rows := sc.RowCount(count); {
	case sc.Skips && count == 1:
		return l.T("{1} is skipped", rows)
	case sc.Skips:
		return l.T("{1} are skipped", rows)
	case count == 1:
		return l.T("{1} is out of reach", rows)
	default:
		return l.T("{1} are out of reach", rows)
	}
}

// CrossLegend says what a cross means, if any row has one.
func (sc *Scene) CrossLegend() string {
	switch {
	case sc.Skips:
		return sc.Lang.T("{1}: skipped.", Cross)
	case len(sc.Skipped()) > 0:
		return sc.Lang.T("{1}: out of reach.", Cross)
	}
	return ""
}

// WithCrossLegend puts that before a picture's line of help, where a narrow screen cannot cut it off.
func (sc *Scene) WithCrossLegend(help string) string {
	return strings.TrimSpace(sc.CrossLegend() + " " + help)
}

// IsBeyondReach reports whether a reach, and no wish, rules out an entry that the user gave.
func (sc *Scene) IsBeyondReach(e solver.Entry) bool {
	if limits := sc.Problem.Limits; limits.Reach == nil && !limits.OwnReach {
		return false
	}
	isInRow := func(pin solver.Entry) bool { return pin.Row == sc.Own(e).Row }
	isWishedAway := sc.IsForbidden(e.Col) || slices.ContainsFunc(sc.Pins(), isInRow)
	return !isWishedAway && !sc.Allows(e) && sc.Written(e.Row, e.Col) != solver.Missing()
}

// Demand words that of some rows together. A row that a second pin has added has none.
func (sc *Scene) Demand(rows ...int) string {
	const digits = 9 // Further ones are the noise of the sum.
	total := 0.0
	for _, row := range sc.OwnRows(rows) {
		total += sc.Problem.Matrix.Demand(row)
	}
	return sc.Lang.Rounded(total, digits)
}
