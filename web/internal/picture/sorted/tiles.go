package sorted

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// mostTiles is how many shapes may glide at once. Past it, the tiles of a column are one shape.
const mostTiles = 400

// topPicks returns the highest pick of each column, by rising column. That order keeps the keys of their shapes in place.
func (s *sheet) topPicks() []stage.Pick {
	picks := slices.DeleteFunc(slices.Clone(s.Picks), func(p stage.Pick) bool { return s.PickIn(p.Col).Entry != p.Entry })
	stage.Sort(picks, func(a, b stage.Pick) int { return a.Col - b.Col })
	return picks
}

// drawTiles colours the entries that lie under a pick.
func (s *sheet) drawTiles() {
	picks, count := s.topPicks(), 0
	for _, pick := range picks {
		count += len(pick.Rows)
	}
	switch {
	case count <= mostTiles || s.hasNumbers:
		s.drawEach(picks, 1)
	case s.isGliding:
		s.drawEach(picks, count/mostTiles+1)
	default:
		s.DrawThinRows(s.figure, s.thinRows())
	}
	s.drawEnds(picks)
}

// drawEach draws one tile in so many, tall enough to stand for the rest.
func (s *sheet) drawEach(picks []stage.Pick, stride int) {
	seen := 0
	for _, pick := range picks {
		column, _ := s.column(pick.Col)
		for _, row := range pick.Rows {
			seen++
			if seen%stride != 0 {
				continue
			}
			b := s.tile(column, row)
			if stride > 1 && s.arrangement != asGiven {
				b.H = max(b.H, float64(stride)*s.pitch)
				b.Y = max(s.grid.Y, b.Y-b.H+s.pitch)
			}
			fill, _ := s.RowPaints(row, pick)
			tile := s.figure.Fill(b, fill)
			tile.Behaviour = draw.Behaviour{Key: "tile-" + strconv.Itoa(pick.Col) + "-" + strconv.Itoa(row), Spot: stage.SpotOfRow(row)}
			if !s.namesRows() {
				tile.Spot = pick.Spot()
			}
		}
	}
}

func (s *sheet) thinRows() stage.ThinRows {
	return stage.ThinRows{
		Area:  s.grid,
		Pitch: s.pitch,
		Place: func(row int) int { return s.place[row] },
		Column: func(pick stage.Pick) draw.Box {
			column, _ := s.column(pick.Col)
			return s.tile(column, 0)
		},
	}
}

// drawEnds marks the picked entries themselves: with a frame, or with a line where rows are thin.
func (s *sheet) drawEnds(picks []stage.Pick) {
	const framedPitch, mostEnds = 7, 16
	var lines []draw.Box
	for _, pick := range picks {
		column, _ := s.column(pick.Col)
		b := s.tile(column, pick.Row)
		if s.pitch < framedPitch && len(picks) > mostEnds {
			break
		}
		if s.pitch < framedPitch {
			lines = append(lines, draw.Box{X: b.X, Y: b.Bottom() - 1, W: b.W, H: 1.5})
			continue
		}
		frame := s.figure.Outline(b, draw.Ink, max(1.5, s.size/10))
		frame.Key = "end-" + strconv.Itoa(pick.Col)
		if pick.Fresh && s.pitch > 1.4*s.size { // In a tighter row it would hide the digits.
			frame.Line *= 1.8
		}
	}
	if !s.isGliding {
		s.figure.FillAll(lines, draw.Ink)
	}
}

// drawMarks rings the entries that the step speaks of, or dots them where they are too small or too many for that.
func (s *sheet) drawMarks() {
	const ringedPitch = 7
	places := make([]int, 0, len(s.Marks)) // Each is a column and a place in it, as one number.
	for e := range s.Marks {
		places = append(places, e.Col*len(s.rows)+s.place[e.Row])
	}
	slices.Sort(places)
	var dots []draw.Box
	for _, place := range places {
		e := solver.Entry{Row: s.rows[place%len(s.rows)], Col: place / len(s.rows)}
		column, _ := s.column(e.Col)
		b, mark := s.tile(column, e.Row), s.Marks[e]
		if !mark.Strong && s.pitch < ringedPitch {
			dots = draw.Joined(dots, draw.Box{X: b.MidX() - 2, Y: b.Y, W: 4, H: b.H})
			continue
		}
		b = b.Grown(max(0, (ringedPitch-b.H)/2))
		b.Y = min(b.Y, s.whole.Bottom()-b.H)
		ring := s.figure.Outline(b, draw.SoftInk, 1.2)
		ring.R = b.H / 2
		if mark.Strong {
			ring.Stroke = draw.Ink
			ring.Line = max(2, s.size/8)
		}
		s.drawTag(b, e, mark.Tag)
	}
	s.figure.FillAll(dots, draw.SoftInk)
}

// drawTag needs a cell that is wide enough to hold it beside the number.
func (s *sheet) drawTag(cell draw.Box, e solver.Entry, tag string) {
	size := max(draw.SmallestType, 0.55*s.size)
	b := stage.BadgeSize(tag, size)
	b.H = min(b.H, cell.H)
	if tag == "" || !s.hasNumbers || 2*b.W+draw.Width(s.Entry(e.Row, e.Col), s.size) > cell.W {
		return
	}
	b.X, b.Y = cell.Right()-b.W, cell.Y
	s.figure.Fill(b, draw.Ink).R = b.H / 2
	s.figure.Text(b.MidX(), b.MidY(), size, "middle", draw.Paper, tag).Bold = true
}
