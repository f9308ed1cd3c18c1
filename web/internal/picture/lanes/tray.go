package lanes

import (
	"math"
	"slices"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// drawTray names the uncovered rows if it can, and else counts them in squares and crosses.
func (s *sheet) drawTray() {
	if s.tray.W == 0 {
		return
	}
	const padding = 8
	s.figure.Fill(s.tray, draw.Well).R = 8
	inside := s.tray.Grown(-padding)
	skipped := s.Skipped()
	open := slices.DeleteFunc(s.Uncovered(), s.IsSkipped)
	if len(skipped) > 0 && s.Answer.Status == stage.Impossible && !s.Picking { // They are the reason, and the rest would bury them.
		open = nil
	}
	heading := s.trayHeading(len(open), len(skipped))
	size := max(draw.SmallestType, min(20, s.tray.H/7, inside.W/draw.BoldWidth(heading, 1)))
	s.figure.Text(inside.X, inside.Y+size/2, size, "start", draw.Ink, draw.ClipBold(heading, size, inside.W)).Bold = true
	inside.Y += 1.5 * size
	inside.H -= 1.5 * size
	if s.Open > 0 && !s.drawChipsIn(inside, open, skipped) {
		s.drawSquares(inside, len(open), len(skipped))
	}
}

func (s *sheet) trayHeading(open, skipped int) string {
	switch {
	case open > 0:
		return s.Lang.Count(open, "{1} row is open", "{1} rows are open")
	case skipped > 0:
		return s.SkippedCount()
	}
	return s.Lang.T("No row is open")
}

// drawChipsIn gives every row a place of its own if there is room, so that none moves when another
// leaves. Once none is open, the skipped ones close ranks. It reports whether even the uncovered rows alone fit.
func (s *sheet) drawChipsIn(b draw.Box, open, skipped []int) (fit bool) {
	if len(open)+len(skipped) > namedRows {
		return false
	}
	var all []int
	if len(open) > 0 && len(s.Depth) <= namedRows {
		for row := range s.Depth {
			all = append(all, row)
		}
	}
	return s.drawPlaces(all, b) || s.drawPlaces(slices.Concat(open, skipped), b)
}

// trayLabel has the cross as a letter, which glides with the chip as a drawn one would not.
func (s *sheet) trayLabel(row int) string {
	if s.IsSkipped(row) {
		return stage.Cross + " " + s.rowLabel(row)
	}
	return s.rowLabel(row)
}

func (s *sheet) drawPlaces(rows []int, b draw.Box) (fit bool) {
	const largest = 26
	labels, widest := make([]string, len(rows)), ""
	for i, row := range rows {
		labels[i] = draw.Clip(s.trayLabel(row), draw.SmallestType, b.W-draw.SmallestType)
		if draw.Width(labels[i], 1) > draw.Width(widest, 1) {
			widest = labels[i]
		}
	}
	for size := float64(largest); size >= draw.SmallestType && len(rows) > 0; size-- {
		if boxes := flow(slices.Repeat([]string{widest}, len(rows)), size, b); len(boxes) == len(rows) {
			for i, row := range rows {
				s.drawOpenRow(row, labels[i], boxes[i], size)
			}
			return true
		}
	}
	return false
}

func (s *sheet) drawOpenRow(row int, label string, b draw.Box, size float64) {
	if s.Depth[row] > 0 {
		return
	}
	f := &draw.Figure{}
	chip := f.Outline(b, draw.Edge, 1.2)
	chip.Fill = draw.Paper
	chip.R = 4
	chip.Dashed = !s.IsSkipped(row)
	if s.IsSkipped(row) {
		chip.Stroke = draw.Ink
	}
	f.Text(b.MidX(), b.MidY(), size, "middle", draw.Ink, label)
	s.addRow(row, nil, f)
}

// drawSquares rounds up, so that a last open row is never lost.
func (s *sheet) drawSquares(b draw.Box, open, skipped int) {
	const smallestSide, noteHeight = 9, 16
	rows := float64(s.Matrix.Rows())
	b.H -= noteHeight
	rowsInSquare := roundUp(rows / max(1, math.Floor(b.W/smallestSide)*math.Floor(b.H/smallestSide)))
	side := math.Floor(min(b.W, b.H, 30))
	for side > smallestSide && math.Floor(b.W/side)*math.Floor(b.H/side)*rowsInSquare < rows {
		side--
	}
	side = max(side, smallestSide)
	across := max(1, int(b.W/side))
	crosses := int(math.Ceil(float64(skipped) / rowsInSquare))
	squares := make([]draw.Box, crosses+int(math.Ceil(float64(open)/rowsInSquare)))
	for i := range squares {
		squares[i] = draw.Box{X: b.X + float64(i%across)*side, Y: b.Y + float64(i/across)*side, W: 0.8 * side, H: 0.8 * side}
	}
	for i := range crosses { // Their arms would touch.
		squares[i] = squares[i].Grown(-side / 10)
	}
	stage.DrawCrosses(s.figure, squares[:crosses]...)
	s.figure.FillAll(squares[crosses:], draw.Edge)
	note := s.Lang.T("A square is {1}.", s.RowCount(int(rowsInSquare)))
	if open == 0 {
		note = s.Lang.T("A cross is {1}.", s.RowCount(int(rowsInSquare)))
	}
	s.figure.Text(b.X, b.Bottom()+noteHeight*0.7, draw.SmallestType, "start", draw.SoftInk, draw.Clip(note, draw.SmallestType, b.W))
	if s.Picking {
		s.figure.Target(b, draw.Behaviour{Spot: stage.SpotOfRow(s.NextToCover())})
	}
}

// roundUp returns the first of 1, 2, 5, 10, 20 and so on that is no less.
func roundUp(value float64) float64 {
	for power := 1.0; ; power *= 10 {
		for _, factor := range []float64{1, 2, 5} {
			if power*factor >= value {
				return power * factor
			}
		}
	}
}
