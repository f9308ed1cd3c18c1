package lanes

import (
	"math"
	"slices"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// drawTray names the open rows if it can, and else counts them in squares.
func (s *sheet) drawTray() {
	if s.tray.W == 0 {
		return
	}
	const padding = 8
	s.figure.Fill(s.tray, draw.Well).R = 8
	inside := s.tray.Grown(-padding)
	heading := s.Lang.Count(s.Open, "{1} row is open", "{1} rows are open")
	if s.Open == 0 {
		heading = s.Lang.T("No row is open")
	}
	size := max(draw.SmallestType, min(20, s.tray.H/7, inside.W/draw.BoldWidth(heading, 1)))
	s.figure.Text(inside.X, inside.Y+size/2, size, "start", draw.Ink, draw.ClipBold(heading, size, inside.W)).Bold = true
	inside.Y += 1.5 * size
	inside.H -= 1.5 * size
	if s.Open > 0 && !s.drawOpenRows(inside) {
		s.drawSquares(inside)
	}
}

// drawOpenRows gives every row a place of its own if there is room, so that none
// moves when another leaves. It reports whether even the open rows alone fit.
func (s *sheet) drawOpenRows(b draw.Box) (fit bool) {
	if s.Open > namedRows {
		return false
	}
	var all, open []int
	for row, depth := range s.Depth {
		if depth == 0 {
			open = append(open, row)
		}
		if len(s.Depth) <= namedRows {
			all = append(all, row)
		}
	}
	return s.drawPlaces(all, b) || s.drawPlaces(open, b)
}

func (s *sheet) drawPlaces(rows []int, b draw.Box) (fit bool) {
	const largest = 26
	labels, widest := make([]string, len(rows)), ""
	for i, row := range rows {
		labels[i] = draw.Clip(s.rowLabel(row), draw.SmallestType, b.W-draw.SmallestType)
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
	chip.Dashed = true
	f.Text(b.MidX(), b.MidY(), size, "middle", draw.Ink, label)
	s.addRow(row, nil, f)
}

// drawSquares rounds up, so that a last open row is never lost.
func (s *sheet) drawSquares(b draw.Box) {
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
	squares := make([]draw.Box, int(math.Ceil(float64(s.Open)/rowsInSquare)))
	for i := range squares {
		squares[i] = draw.Box{X: b.X + float64(i%across)*side, Y: b.Y + float64(i/across)*side, W: 0.8 * side, H: 0.8 * side}
	}
	s.figure.FillAll(squares, draw.Edge)
	note := s.Lang.T("A square is {1}.", s.RowCount(int(rowsInSquare)))
	s.figure.Text(b.X, b.Bottom()+noteHeight*0.7, draw.SmallestType, "start", draw.SoftInk, draw.Clip(note, draw.SmallestType, b.W))
	if s.Picking {
		s.figure.Target(b, draw.Behaviour{Spot: stage.SpotOfRow(slices.Index(s.Depth, 0))})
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
