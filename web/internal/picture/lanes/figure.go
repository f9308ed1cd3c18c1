package lanes

import (
	"strconv"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const headSize = 13

func (s *sheet) drawHeads() {
	f, l, y := s.figure, s.Lang, s.heads.MidY()-1
	if len(s.lanes) == 0 && s.Answer.Status == stage.Impossible {
		f.Text(s.area.MidX(), s.area.MidY(), 20, "middle", draw.SoftInk, l.T("There is no cover"))
		return
	}
	if len(s.lanes) == 0 || s.lanes[0].role == awaited {
		f.Text(s.area.MidX(), s.area.MidY(), 20, "middle", draw.SoftInk, l.T("No pick yet"))
		return
	}
	f.Text(s.area.X+s.badgeWidth/2, y, headSize, "middle", draw.SoftInk, l.T("Pick"))
	f.Text(s.costRight, y, headSize, "end", draw.SoftInk, l.T("Cost"))
	if s.Prices != nil && s.namesBars() {
		f.Text(s.left-s.size/2, y, headSize, "end", draw.SoftInk, l.T("Price"))
	}
	f.Text(s.left, y, headSize, "start", draw.SoftInk, draw.Clip(s.laneHead(), headSize, s.area.Right()-s.left))
}

func (s *sheet) laneHead() string {
	long := s.Lang.T("A lane is as long as its cost. Each bar is a row, as long as its entry.")
	if draw.Width(long, headSize) <= s.area.Right()-s.left {
		return long
	}
	return s.Lang.T("Each bar is a row")
}

func (s *sheet) drawLane(l *lane) {
	band := draw.Box{X: s.area.X, Y: l.box.Y, W: s.area.W, H: l.box.H}
	switch l.role {
	case awaited:
		band.W = s.badgeWidth
		s.figure.Fill(band, draw.Well).R = 6
	case marked:
		s.drawMarked(l)
	default:
		s.drawBand(l, band)
		s.drawBadge(l)
		s.drawTrack(l)
		s.drawBars(l)
		s.drawChips(l, s.drawNumbers(l, draw.Ink))
	}
}

// drawBand lies behind a whole lane, and shows only if the step or the user singles that out.
func (s *sheet) drawBand(l *lane, band draw.Box) {
	shape := s.figure.Fill(band.Grown(1), "")
	shape.R = 6
	shape.Spot = l.Spot()
	if l.Fresh {
		shape.Fill = draw.Well
	}
	if s.SpotsPick(l.Pick) {
		shape.Fill = draw.Focus
		shape.Fade = 0.88
	}
}

func (s *sheet) drawBadge(l *lane) {
	name, size := s.nameOn(l)
	height := min(l.box.H, 1.45*s.size)
	s.DrawBadge(s.figure, l.Pick, draw.Box{X: s.area.X, Y: l.box.MidY() - height/2, W: s.badgeWidth, H: height}, name, size, "")
}

// nameOn shrinks a long name as far as it may before it cuts it.
func (s *sheet) nameOn(l *lane) (name string, size float64) {
	size = max(draw.SmallestType, min(s.size, s.size*s.badgeWidth/stage.BadgeSize(l.Name, s.size).W))
	name, _ = l.Badge(size, s.badgeWidth)
	return name, size
}

// drawTrack draws the lane itself, and the line at which its pick ends it.
func (s *sheet) drawTrack(l *lane) {
	s.figure.Outline(l.box.Grown(-0.5), draw.Pick(l.Colour), 1).Fade = 0.45 // A pale ground would pass for a shared row.
	s.figure.Line(draw.Pick(l.Colour), 3, l.box.Right(), l.box.Y, l.box.Right(), l.box.Bottom())
}

// drawNumbers writes the cost before a lane and its number of rows after it, and returns where that ends.
func (s *sheet) drawNumbers(l *lane, ink draw.Paint) (right float64) {
	count, x := s.countOf(l), l.box.Right()+s.size/2
	s.figure.Text(s.costRight, l.box.MidY(), s.size, "end", ink, s.Lang.Entry(l.Value)).Bold = true
	s.figure.Text(x, l.box.MidY(), s.size, "start", ink, count)
	return x + draw.Width(count, s.size)
}

// countOf words what stands after a lane.
func (s *sheet) countOf(l *lane) string {
	if s.RulesOut(l.Col, l.Value) {
		return s.Lang.T("ruled out")
	}
	return s.RowCount(len(l.Rows))
}

func (s *sheet) drawMarked(l *lane) {
	f := s.figure
	name, size := s.nameOn(l)
	f.Text(s.area.X+s.badgeWidth/2, l.box.MidY(), size, "middle", draw.SoftInk, name).Bold = true
	s.drawWedge(l, l.box, l.Rows, draw.Rule)
	f.Outline(l.box.Grown(-0.75), draw.SoftInk, 1.5).Dashed = true
	s.drawNumbers(l, draw.SoftInk)
}

// drawFold counts the picks in it, and unfolds them on a click.
func (s *sheet) drawFold(fd fold) {
	var values []float64
	rows := map[int]bool{}
	for _, l := range fd.lanes {
		if l.role == awaited {
			continue
		}
		values = append(values, l.Value)
		for _, row := range l.Rows {
			rows[row] = true
		}
	}
	if len(values) == 0 {
		return
	}
	ground := s.figure.Fill(fd.box, draw.Well)
	ground.R = 6
	ground.Behaviour = draw.Behaviour{Event: "unfold", Value: strconv.Itoa(fd.opens)}
	text := s.foldText(fd, len(values), s.Matrix.Sum(values...), len(rows))
	size := max(draw.SmallestType, min(s.size, 17, (fd.box.W-12)/draw.Width(text, 1)))
	s.figure.Text(fd.box.X+6, fd.box.MidY(), size, "start", draw.Ink, draw.Clip(text, size, fd.box.W-8))
}

func (s *sheet) foldText(fd fold, count int, cost float64, rows int) string {
	l := s.Lang
	what := "▾ " + l.T("{1} more", count)
	if fd.isEarlier {
		what = "▴ " + l.T("{1} before", count)
	}
	if fd.lanes[0].role == marked {
		return what
	}
	return l.T("{1}: they cost {2} and cover {3}", what, l.Entry(cost), s.RowCount(rows))
}
