package table

import (
	"strconv"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

func (p *picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	f := draw.New(b)
	g := p.grid(sc, b)
	if g.isWindow {
		o := p.overviewIn(g.overview, g)
		f.Stretch(o.heat, heatOf(sc.Instance, o.shown))
		f.Add(o.marks().Shapes...)
	}
	for block := range g.blocks {
		g.drawBlock(f, block)
	}
	return f
}

// A pen draws one block of a grid.
type pen struct {
	*grid
	figure   *draw.Figure
	em, name float64 // the sizes of an entry and of a name
	left     float64 // of the first column
}

func (g *grid) drawBlock(f *draw.Figure, block int) {
	room, em := g.block(block), max(draw.SmallestType, g.size())
	line := draw.Box{W: em * g.wide(len(g.columns)), H: em * g.line}
	line.X, line.Y = room.MidX()-line.W/2, room.MidY()-em*g.tall(g.rowsInBlock())/2
	p := pen{grid: g, figure: f, em: em, name: em, left: line.X + em*g.label}
	if !g.isDense {
		p.name *= nameSize
	}
	p.drawHead(line)
	for row, end := g.rowsOf(block); row < end; row++ {
		line.Y += line.H
		p.drawRow(line, row)
	}
}

func (p pen) cellBox(line draw.Box, place int) draw.Box {
	return draw.Box{X: p.left + float64(place)*p.cell*p.em, Y: line.Y, W: p.cell * p.em, H: line.H}
}

func (p pen) drawHead(line draw.Box) {
	f := p.figure
	for place, col := range p.columns {
		b := p.cellBox(line, place)
		if pick := p.PickIn(col); pick != nil {
			name, badge := pick.Badge(p.name, b.W)
			badge.H = min(badge.H, b.H)
			badge.X, badge.Y = b.MidX()-badge.W/2, b.MidY()-badge.H/2
			p.DrawBadge(f, *pick, badge, name, p.name, "")
		} else {
			f.Text(b.MidX(), b.MidY(), p.name, "middle", draw.SoftInk, draw.ClipBold(p.Matrix.ColName(col), p.name, b.W)).Bold = true
		}
	}
	if p.demand > 0 {
		f.Text(p.left-0.5*p.em, line.MidY(), p.name, "end", draw.SoftInk, draw.Clip(p.Lang.T("Demand"), p.name, p.left-line.X-0.5*p.em))
	}
	if p.Prices != nil {
		f.Text(line.Right()-0.3*p.em, line.MidY(), p.name, "end", draw.Focus, p.Lang.T("Price")).Bold = true
	}
	f.Line(draw.Rule, 1, line.X, line.Bottom(), line.Right(), line.Bottom())
}

func (p pen) drawRow(line draw.Box, row int) {
	f := p.figure
	if first := p.First[row]; first >= 0 {
		f.Fill(line, draw.Pick(p.Picks[first].Colour)).Fade = 0.91
	}
	if p.IsSkipped(row) {
		f.Fill(line, draw.Ink).Fade = 0.88
	}
	p.drawRowHead(line, row)
	for place, col := range p.columns {
		p.drawCell(p.cellBox(line, place), row, col)
	}
	if p.Prices != nil {
		f.Text(line.Right()-0.3*p.em, line.MidY(), p.name, "end", draw.Focus, p.Lang.Entry(p.Prices[row])).Bold = true
	} else {
		p.drawEdge(line, row)
	}
	if p.SpotsRow(row) {
		f.Outline(line, draw.Focus, 2)
	}
}

func (p pen) drawRowHead(line draw.Box, row int) {
	f, right := p.figure, p.left-0.5*p.em
	if p.demand > 0 {
		f.Text(right, line.MidY(), p.name, "end", draw.SoftInk, p.demandText(row))
		right -= p.demand * p.name
	}
	name := draw.ClipBold(p.Matrix.RowName(row), p.name, right-line.X)
	f.Text(right, line.MidY(), p.name, "end", draw.SoftInk, name).Bold = true
}

func (p pen) drawEdge(line draw.Box, row int) {
	f, x := p.figure, p.cellBox(line, len(p.columns)).X+0.4*p.em
	radius := min(0.55*p.name, 0.42*line.H)
	p.CrossIfSkipped(f, x+0.7*p.name, line.MidY(), 0.7*radius, row)
	if p.Depth[row] == 0 && !p.IsSkipped(row) {
		f.Ring(x+0.7*p.name, line.MidY(), radius, draw.Ink, 0.08*p.em).Dashed = true
	}
	picks, more := p.badgesOf(row)
	rest := ""
	if more > 0 {
		rest = "+" + strconv.Itoa(more)
	}
	for _, pick := range picks {
		name, b := pick.Badge(p.name, line.Right()-x-draw.Width(rest, p.name)-0.1*p.em)
		b.H = min(b.H, line.H-1)
		b.X, b.Y = x, line.MidY()-b.H/2
		fill, ink := p.RowPaints(row, pick)
		f.Fill(b, fill).R = b.H / 2
		f.Text(b.MidX(), b.MidY(), p.name, "middle", ink, name).Bold = true
		x = b.Right() + 0.1*p.em
	}
	if more > 0 {
		f.Text(x, line.MidY(), p.name, "start", draw.SoftInk, rest)
	}
}

func (p pen) drawCell(b draw.Box, row, col int) {
	f, em, look, text := p.figure, p.em, p.Look(row, col), p.text(row, col)
	x, y := b.MidX(), b.MidY()
	ink := draw.Ink
	switch {
	case look.Picked:
		ink = draw.OnPick(look.Pick.Colour)
		tile := f.Fill(b, draw.Pick(look.Pick.Colour))
		if look.Pick.Fresh {
			tile.Stroke = draw.Ink
			tile.Line = 0.08 * em
		}
	case look.Pick != nil && p.IsSole(row):
		f.Fill(b, draw.Pick(look.Pick.Colour)).Fade = 0.55
	case look.Pick != nil:
		f.Fill(b, draw.Pick(look.Pick.Colour)).Fade = 0.78
	}
	if look.Banded {
		f.Fill(b, draw.Focus).Fade = 0.85
	}
	if look.RuledOut {
		f.Line(draw.Ink, 0.07*em, b.X+0.2*b.W, y, b.X+0.8*b.W, y)
	}
	if look.Mark != nil {
		drawMark(f, b, em, stage.Mark{Strong: look.Mark.Strong, Tag: p.tagFor(*look.Mark, text)})
	}
	if look.Candidate {
		half := draw.Width(text, em) / 2
		f.Line(ink, 0.07*em, x-half, y+0.5*em, x+half, y+0.5*em).Dashed = true
	}
	f.Text(x, y, em, "middle", ink, text).Bold = look.Picked
}

func drawMark(f *draw.Figure, b draw.Box, em float64, mark stage.Mark) {
	inset := 0.1 * em
	ring := f.Outline(draw.Box{X: b.X + inset, Y: b.Y + inset, W: b.W - 2*inset, H: b.H - 2*inset}, draw.SoftInk, 0.06*em)
	ring.R = b.H/2 - inset
	if mark.Strong {
		ring.Stroke = draw.Ink
		ring.Line = 0.13 * em
	}
	if mark.Tag != "" {
		size := max(draw.SmallestType, 0.45*em)
		tag := draw.Box{W: draw.BoldWidth(mark.Tag, size) + 0.4*size, H: 1.1 * size}
		tag.X, tag.Y = b.Right()-tag.W+min(tag.W/2, 0.3*em), b.Y
		f.Fill(tag, draw.Ink).R = tag.H / 2
		f.Text(tag.MidX(), tag.MidY(), size, "middle", draw.Paper, mark.Tag).Bold = true
	}
}

// Legend takes the place of the scene's, as a table has a third shade for the pick itself.
func (*picture) Legend(sc *stage.Scene) string {
	return sc.WithCrossLegend(sc.Lang.T("Solid: the pick. Lighter: a row that only it covers. Faint: another pick covers the row too."))
}
