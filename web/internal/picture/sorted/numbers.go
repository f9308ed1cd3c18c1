package sorted

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// eachEntry goes through a column in the user's order, which keeps the keys of its numbers in place.
func (s *sheet) eachEntry(col int, visit func(e solver.Entry, value float64, cell draw.Box)) {
	column, _ := s.column(col)
	for row := range s.Matrix.Rows() {
		if value := s.Matrix.At(row, col); value != solver.Missing() && !s.IsStranded(row) {
			visit(solver.Entry{Row: row, Col: col}, value, s.across(column, s.place[row], 1))
		}
	}
}

// drawPlainNumbers draws those that lie under no pick. They all have one ink, and those of
// covered rows are veiled afterwards, so that a step changes the layers of its own columns alone.
func (s *sheet) drawPlainNumbers() {
	s.figure.Reserve(s.slots * (s.Matrix.Rows() + 4))
	for _, col := range slices.Sorted(slices.Values(s.shownColumns())) {
		s.figure.Layer("numbers-" + strconv.Itoa(col))
		level := -1.0
		if pick := s.PickIn(col); pick != nil {
			level = pick.Value
		}
		s.eachEntry(col, func(e solver.Entry, value float64, cell draw.Box) {
			if value > level {
				s.drawNumber(e, cell, draw.Ink)
			}
		})
	}
	s.figure.Layer("veil")
	var veils []draw.Box
	for place, row := range s.rows {
		if s.Depth[row] > 0 {
			veils = draw.Joined(veils, s.across(s.grid, place, 1))
		}
	}
	s.figure.FillAll(veils, draw.Paper).Fade = 0.62
}

func (s *sheet) drawNumbersOnTiles() {
	for _, pick := range s.topPicks() {
		column, _ := s.column(pick.Col)
		for _, row := range slices.Sorted(slices.Values(pick.Rows)) {
			_, ink := s.RowPaints(row, pick)
			number := s.drawNumber(solver.Entry{Row: row, Col: pick.Col}, s.across(column, s.place[row], 1), ink)
			number.Key += "-on-tile"
			number.Bold = row == pick.Row && draw.BoldWidth(number.Text, s.size) < column.W
		}
	}
}

func (s *sheet) drawNumber(e solver.Entry, cell draw.Box, ink draw.Paint) *draw.Shape {
	number := s.figure.Text(cell.MidX(), cell.MidY(), s.size, "middle", ink, s.Entry(e.Row, e.Col))
	number.Key = "n" + strconv.Itoa(e.Col*len(s.rows)+e.Row)
	return number
}

// drawOnNumbers underlines the candidates, strikes out what is ruled out, and lets the user pick.
func (s *sheet) drawOnNumbers() {
	if s.Candidates == nil && s.Below == nil && !s.Picking {
		return
	}
	var underlines, strikes []draw.Box
	for _, col := range s.shownColumns() {
		s.eachEntry(col, func(e solver.Entry, value float64, cell draw.Box) {
			width := min(0.8*cell.W, 2.5*s.size)
			line := draw.Box{X: cell.MidX() - width/2, Y: cell.MidY(), W: width, H: s.size / 10}
			if s.RulesOut(col, value) {
				strikes = append(strikes, line)
			}
			if s.IsCandidate(e.Row, value) {
				line.Y += 0.45 * s.size
				underlines = append(underlines, line)
			}
			if s.Picking {
				s.figure.Target(cell, draw.Behaviour{Event: "entry", Value: stage.Place(e)})
			}
		})
	}
	s.figure.Layer("lines")
	s.figure.FillAll(underlines, draw.Focus).Fade = 0.55
	s.figure.FillAll(strikes, draw.Ink)
}
