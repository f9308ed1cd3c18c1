package sorted

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// drawNumbers goes through the entries in the user's order, which keeps their keys in place.
func (s *sheet) drawNumbers() {
	var underlines, strikes []draw.Box
	var targets draw.Figure
	for _, col := range slices.Sorted(slices.Values(s.shownColumns())) {
		column, _ := s.column(col)
		for row := range s.Matrix.Rows() {
			e := solver.Entry{Row: row, Col: col}
			if !s.Matrix.Has(e) {
				continue
			}
			b, look, text := s.across(column, s.place[row], 1), s.Look(row, col), s.Entry(row, col)
			s.drawNumber(e, b, look, text)
			width := draw.Width(text, s.size)
			if look.Candidate {
				underlines = append(underlines, draw.Box{X: b.MidX() - width/2, Y: b.MidY() + 0.45*s.size, W: width, H: s.size / 10})
			}
			if look.RuledOut {
				strikes = append(strikes, draw.Box{X: b.MidX() - width/2, Y: b.MidY(), W: width, H: s.size / 10})
			}
			if s.Picking {
				targets.Target(b, draw.Behaviour{Event: "entry", Value: stage.Place(e)})
			}
		}
	}
	s.figure.FillAll(underlines, draw.Focus).Fade = 0.55
	s.figure.FillAll(strikes, draw.Ink)
	s.figure.Add(targets.Shapes...)
}

func (s *sheet) drawNumber(e solver.Entry, b draw.Box, look stage.Look, text string) {
	ink := draw.SoftInk
	switch {
	case look.Pick != nil:
		_, ink = s.RowPaints(e.Row, *look.Pick)
	case s.Depth[e.Row] == 0:
		ink = draw.Ink
	}
	number := s.figure.Text(b.MidX(), b.MidY(), s.size, "middle", ink, text)
	number.Key = "n" + strconv.Itoa(e.Col) + "-" + strconv.Itoa(e.Row)
	number.Bold = look.Picked && draw.BoldWidth(text, s.size) < b.W
}
