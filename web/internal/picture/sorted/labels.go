package sorted

import (
	"slices"
	"strconv"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// drawHeads names the columns that are wide enough. Where they are not, the heaviest picks get their names.
func (s *sheet) drawHeads() {
	const narrowest = 15
	if s.cellWidth() < narrowest {
		s.DrawNamesOver(s.figure, s.heads, func(col int) (float64, bool) {
			column, isShown := s.column(col)
			return column.MidX(), isShown
		})
		return
	}
	for _, col := range slices.Sorted(slices.Values(s.shownColumns())) {
		column, _ := s.column(col)
		b := draw.Box{X: column.X + 1, Y: s.heads.Y, W: column.W - 2, H: s.heads.H - 3}
		name, key := s.Matrix.ColName(col), "head-"+strconv.Itoa(col)
		size := max(draw.SmallestType, min(0.72*b.H, (b.W-6)/draw.BoldWidth(name, 1)))
		name = draw.ClipBold(name, size, b.W)
		if pick := s.PickIn(col); pick != nil {
			s.DrawBadge(s.figure, *pick, b, name, size, key)
		} else {
			s.figure.Text(b.MidX(), b.MidY(), size, "middle", draw.SoftInk, name).Key = key + "-name"
		}
	}
}

// A label says of a stair's pick what it is, what it costs and how many rows it covers.
type label struct {
	pick        stage.Pick
	cost, count string
}

func (s *sheet) labelOf(pick stage.Pick) label {
	return label{pick, s.Lang.Entry(pick.Value), "· " + s.RowCount(len(pick.Rows))}
}

func (l label) width(size float64) float64 {
	return stage.BadgeSize(l.pick.Name, size).W + l.numbersWidth(size)
}

func (l label) numbersWidth(size float64) float64 {
	return draw.BoldWidth(l.cost, size) + draw.Width(l.count, size) + 1.2*size
}

func (s *sheet) labelSize() float64 { return max(draw.SmallestType, min(20, s.whole.W/52)) }

// widestLabel allows for the whole outline, so that the matrix does not shift as its stairs are coloured.
func (s *sheet) widestLabel() (width float64) {
	if s.arrangement == asGiven || s.ReadsEntries && s.namesRows() {
		return 0
	}
	picks := s.Picks
	if len(s.Outline) > 0 {
		picks = s.Instance.Picks(s.Outline)
	}
	if !s.namesRows() { // The later labels stand in the empty corner under the staircase.
		picks = picks[:min(len(picks), 2)]
	}
	for _, pick := range picks {
		width = max(width, s.labelOf(pick).width(s.labelSize()))
	}
	return width
}

// drawLabels leaves out any that would collide with one before it. What the step or the user singles out goes first.
func (s *sheet) drawLabels() {
	var urgent, others []stair
	for _, st := range s.stairs {
		switch pick := s.PickIn(st.col); {
		case pick == nil || st.rows == 0:
		case pick.Fresh || s.SpotsPick(*pick):
			urgent = append(urgent, st)
		default:
			others = append(others, st)
		}
	}
	var taken []draw.Box
	for _, st := range append(urgent, others...) {
		l := s.labelOf(*s.PickIn(st.col))
		b, size := s.placeLabel(st, l)
		if b.W > 0 && !slices.ContainsFunc(taken, b.Overlaps) {
			taken = append(taken, b)
			s.drawLabel(l, b, size)
		}
	}
}

// placeLabel ends a label at the rows' names or, where there are none, at its stair. The box is empty if there is no room.
func (s *sheet) placeLabel(st stair, l label) (b draw.Box, size float64) {
	const leading = 1.02
	column, _ := s.column(st.col)
	band := s.across(column, st.first, st.rows)
	right := s.grid.X - s.nameWidth
	if !s.namesRows() && band.X-right > l.width(draw.SmallestType)/4 {
		right = band.X
	}
	room := right - s.whole.X
	size = max(draw.SmallestType, min(s.labelSize(), band.H/leading-2, room/l.width(1)))
	b = draw.Box{W: min(room, l.width(size)), H: leading * size}
	if !s.namesRows() {
		b.H += 4
	}
	b.X, b.Y = right-b.W, min(band.MidY()-b.H/2, s.whole.Bottom()-b.H)
	if room < l.numbersWidth(size)+1.4*size {
		return draw.Box{}, 0
	}
	return b, size
}

func (s *sheet) drawLabel(l label, b draw.Box, size float64) {
	f := s.figure
	name, badge := l.pick.Badge(size, b.W-l.numbersWidth(size))
	badge.H = min(badge.H, max(b.H, 1.25*size-3))
	badge.X, badge.Y = b.X, b.MidY()-badge.H/2
	s.DrawBadge(f, l.pick, badge, name, size, "")
	x := badge.Right() + 0.35*size + draw.BoldWidth(l.cost, size)
	f.Text(x, b.MidY(), size, "end", draw.Ink, l.cost).Bold = true
	f.Text(x+0.3*size, b.MidY(), size, "start", draw.Ink, l.count)
}
