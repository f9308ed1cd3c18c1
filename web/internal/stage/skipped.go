package stage

import (
	"slices"
	"strings"

	"dsmw/web/internal/draw"
)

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
	if sc.Problem.Limits.IsZero() { // Each drawing asks several times.
		return nil
	}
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
