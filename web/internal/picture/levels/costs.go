package levels

import (
	"slices"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// drawCosts writes each pick's cost and rows over its column, or over its water where no dots are in the way.
func (p plot) drawCosts(f *draw.Figure) {
	sc := p.scene
	var taken []draw.Box
	for _, pick := range sc.Picks {
		taken = append(taken, p.water(pick))
	}
	for _, pick := range sc.ByUrgency(draw.Hues) {
		if sc.PickIn(pick.Col).Entry != pick.Entry {
			continue
		}
		for _, tag := range p.tagsFor(pick) {
			if b := p.place(tag, pick); !slices.ContainsFunc(taken, b.Overlaps) {
				taken = append(taken, b)
				tag.draw(f, b)
				break
			}
		}
	}
}

// A costTag is a pick's cost, and under it the number of its rows, if there is room for that.
type costTag struct {
	cost, count         string
	costSize, countSize float64
}

// tagsFor returns the full tag, and one that keeps to its own column as far as it can.
func (p plot) tagsFor(pick stage.Pick) []costTag {
	cost, count := p.scene.Lang.Entry(pick.Value), p.scene.RowCount(len(pick.Rows))
	narrow := max(draw.SmallestType, min(p.size, p.columnWidth()/draw.BoldWidth(cost, 1)))
	return []costTag{{cost, count, p.size, max(draw.SmallestType, 0.8*p.size)}, {cost: cost, costSize: narrow}}
}

func (p plot) place(tag costTag, pick stage.Pick) draw.Box {
	b := draw.Box{W: max(draw.BoldWidth(tag.cost, tag.costSize), draw.Width(tag.count, tag.countSize)), H: tag.costSize + tag.countSize}
	b.X = max(p.X, min(p.x(pick.Col)-b.W/2, p.Right()-b.W))
	b.Y = p.y(pick.Value) - b.H - 6
	if p.hasDots() && p.scene.Small() {
		b.Y = p.Y - b.H - 0.8*p.size
	}
	return b
}

func (tag costTag) draw(f *draw.Figure, b draw.Box) {
	f.Fill(b, draw.Paper).Fade = 0.12
	f.Text(b.MidX(), b.Y+tag.costSize/2, tag.costSize, "middle", draw.Ink, tag.cost).Bold = true
	if tag.count != "" {
		f.Text(b.MidX(), b.Bottom()-tag.countSize/2, tag.countSize, "middle", draw.Ink, tag.count)
	}
}
