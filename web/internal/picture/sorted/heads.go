package sorted

import (
	"slices"
	"strconv"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// drawHeads names each column that is wide enough. If the picks that matter are in narrower ones, their names stand beside each other.
func (s *sheet) drawHeads() {
	const narrowest = 15
	for _, pick := range s.Picks[:min(len(s.Picks), draw.Hues)] {
		if column, _ := s.column(pick.Col); column.W < narrowest || draw.ClipBold(pick.Name, draw.SmallestType, column.W-2) == "" {
			s.drawLooseHeads()
			return
		}
	}
	if s.slots > int(s.grid.W) {
		return
	}
	for _, col := range slices.Sorted(slices.Values(s.shownColumns())) {
		column, _ := s.column(col)
		isLeftOut := s.wideColumns() > 0 && s.columns.place[col] >= s.wideColumns() && column.W < 2*narrowest
		if column.W >= narrowest && !isLeftOut {
			s.drawHead(col, draw.Box{X: column.X + 1, Y: s.heads.Y, W: column.W - 2, H: s.heads.H - 3})
		}
	}
}

func (s *sheet) drawHead(col int, b draw.Box) {
	name, key := s.Matrix.ColName(col), "head-"+strconv.Itoa(col)
	size := max(draw.SmallestType, min(0.66*b.H, (b.W-6)/draw.BoldWidth(name, 1)))
	name = draw.ClipBold(name, size, b.W)
	switch pick := s.PickIn(col); {
	case name == "":
	case pick != nil:
		badge := draw.Box{W: min(b.W, stage.BadgeSize(name, size).W+size), H: min(b.H, 1.5*size)}
		badge.X, badge.Y = b.MidX()-badge.W/2, b.MidY()-badge.H/2
		s.DrawBadge(s.figure, *pick, badge, name, size, key)
	default:
		s.figure.Text(b.MidX(), b.MidY(), size, "middle", draw.SoftInk, name).Key = key + "-name"
	}
}

func (s *sheet) drawLooseHeads() {
	strip := s.heads
	strip.H = min(strip.H, 18)
	s.DrawNamesAlong(s.figure, strip, s.grid.Y, func(col int) (float64, bool) {
		column, isShown := s.column(col)
		return column.MidX(), isShown
	})
}
