package sorted

import (
	"slices"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// labels is a table in the margin that says of each stair's pick what it is, what it costs and how many rows it covers.
type labels struct {
	stairs            []stair
	size, height      float64 // of the type, and of a label
	name, cost, count float64 // the widths of its columns
	width             float64
	leader            float64 // the room for the lines that lead to the stairs
	isOnTwoLines      bool
}

// chooseLabels measures the whole outline, so that nothing shifts as its stairs are coloured. If not all
// the stairs have room, it takes those that have hues, and any that the step or the user singles out.
func (s *sheet) chooseLabels() (l labels) {
	const leading, mostLabels = 1.5, 14
	if s.arrangement == asGiven || s.ReadsEntries && s.namesRows() || len(s.stairs) == 0 {
		return l
	}
	count := len(s.stairs)
	if count > mostLabels {
		count = draw.Hues
	}
	l.size = max(draw.SmallestType, min(22, s.whole.W/48, s.grid.H/float64(count+1)/leading))
	l.name = draw.Width(s.Lang.T("Pick"), draw.SmallestType+1)
	l.cost = draw.Width(s.Lang.T("Cost"), draw.SmallestType+1)
	for _, st := range s.stairs[:count] {
		l.name = max(l.name, stage.BadgeSize(st.pick.Name, l.size).W)
		l.cost = max(l.cost, draw.BoldWidth(s.Lang.Entry(st.pick.Value), l.size))
		l.count = max(l.count, draw.Width(s.RowCount(len(st.pick.Rows)), l.size))
	}
	l.leader = max(14, s.whole.W/28)
	l.height = leading * l.size
	l.name = min(l.name, 0.3*s.whole.W)
	l.width = l.name + l.numbersWidth() + l.leader
	l.isOnTwoLines = l.width > 0.45*s.whole.W
	if l.isOnTwoLines {
		l.height *= 1.8
		l.width = max(l.name, l.numbersWidth()) + l.leader
	}
	l.stairs = s.labelled(min(count, int(s.grid.H/l.height)-1))
	return l
}

func (s *sheet) labelled(count int) []stair {
	count = max(0, count)
	stairs := slices.Clone(s.stairs[:count])
	for _, st := range s.stairs[count:] {
		if pick := s.PickIn(st.pick.Col); pick != nil && (pick.Fresh || s.SpotsPick(*pick)) {
			return append(stairs, st)
		}
	}
	return stairs
}

func (l labels) numbersWidth() float64 { return l.cost + l.count + 1.4*l.size }

func (s *sheet) drawLabels() {
	l := s.labels
	if len(l.stairs) == 0 || l.width < l.numbersWidth()+l.leader {
		return
	}
	s.drawLabelHeads()
	wanted := make([]float64, len(l.stairs))
	for i, st := range l.stairs {
		wanted[i] = s.across(s.grid, st.first, st.rows).MidY()
	}
	for i, y := range draw.Spread(wanted, slices.Repeat([]float64{l.height}, len(wanted)), s.grid.Y, s.grid.Bottom()) {
		if pick := s.PickIn(l.stairs[i].pick.Col); pick != nil && pick.Entry == l.stairs[i].pick.Entry {
			s.drawLeader(*pick, l.stairs[i], y)
			s.drawLabel(*pick, y)
		}
	}
}

func (s *sheet) drawLabelHeads() {
	const size = draw.SmallestType + 1
	l, y := s.labels, s.heads.MidY()
	if l.isOnTwoLines || len(s.Picks) == 0 {
		return
	}
	right := s.grid.X - s.nameWidth - l.leader
	nameRoom := l.width - l.leader - l.numbersWidth() + l.size/2
	s.figure.Text(right+l.leader-l.width, y, size, "start", draw.SoftInk, draw.Clip(s.Lang.T("Pick"), size, nameRoom))
	s.figure.Text(right-l.count-0.9*l.size, y, size, "end", draw.SoftInk, s.Lang.T("Cost"))
	s.figure.Text(right-2, y, size, "end", draw.SoftInk, draw.Clip(s.Lang.T("Covers"), size, l.count+l.size/2))
}

// drawLeader joins a label to its rows' names or, where there are none, to its stair.
func (s *sheet) drawLeader(pick stage.Pick, st stair, y float64) {
	column, _ := s.column(pick.Col)
	band, paint := s.across(column, st.first, st.rows), draw.Pick(pick.Colour)
	right := s.grid.X - s.nameWidth
	points := []float64{right - s.labels.leader + 2, y, right, band.MidY()}
	if s.namesRows() {
		s.figure.Line(paint, 3, right, band.Y+1, right, band.Bottom()-1)
	} else if pick.Colour != draw.Grey || pick.Fresh || s.SpotsPick(pick) {
		points = append(points, band.X, band.MidY())
	}
	s.figure.Line(paint, 1.2, points...)
}

func (s *sheet) drawLabel(pick stage.Pick, y float64) {
	f, l := s.figure, s.labels
	right := s.grid.X - s.nameWidth - l.leader
	left, nameY, nameWidth := right+l.leader-l.width, y, l.width-l.leader-l.numbersWidth()
	if l.isOnTwoLines {
		nameY, nameWidth = y-0.62*l.size, l.width-l.leader
		y += 0.7 * l.size
	}
	name, badge := pick.Badge(l.size, nameWidth)
	badge.X, badge.Y = left, nameY-badge.H/2
	s.DrawBadge(f, pick, badge, name, l.size, "")
	f.Text(right-l.count-0.9*l.size, y, l.size, "end", draw.Ink, s.Lang.Entry(pick.Value)).Bold = true
	f.Text(right-2, y, l.size, "end", draw.Ink, s.RowCount(len(pick.Rows)))
}
