package table

import (
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

func (p *picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	f := draw.New(b)
	if sc.Large() {
		p.drawHeatMap(f, draw.Box{X: b.X, Y: b.Y, W: b.W * 0.52, H: b.H}, sc)
		b.X += b.W * 0.55
		b.W *= 0.45
	}
	p.grid(sc).draw(f, b)
	return f
}

func (p *picture) drawHeatMap(f *draw.Figure, b draw.Box, sc *stage.Scene) {
	const strip = 24
	const mostPins = 50 // More would bury the map, so they shrink to dots.
	r := p.mapRegion()
	b.W -= 1.5 * strip
	f.Stretch(b, p.painter.heatMap(sc, r))
	f.Stretch(draw.Box{X: b.X + b.W + strip/2, Y: b.Y, W: strip, H: b.H}, edge(sc, r))
	for _, pick := range sc.Picks {
		if !r.contains(pick.Entry) {
			continue
		}
		x := b.X + (float64(pick.Col-r.col)+0.5)/float64(r.cols)*b.W
		y := b.Y + (float64(pick.Row-r.row)+0.5)/float64(r.rows)*b.H
		if pick.Fresh || len(sc.Picks) <= mostPins {
			pick.DrawBadge(f, x, y, 13)
		} else {
			f.Disc(x, y, 4, draw.Pick(pick.Colour))
		}
	}
}

// A figure has room for so many badges beside a row, each so many ems wide.
const edgeBadges, badgeRoom = 3, 1.2

// A layout is where a grid lies in a figure.
type layout struct {
	x, y, width           float64 // of the whole
	em                    float64 // the size of an entry's type
	cellWidth, cellHeight float64
	labelWidth            float64
	badgeLift             float64 // Column labels keep their place, and the badges go above them.
}

// layOut makes the type as large as fits.
func (g *grid) layOut(b draw.Box) layout {
	const largest = 40
	// These are in ems, until the size is known.
	height, width := 1.8, float64(g.cellRunes)*draw.GlyphWidth+1.6
	if g.isDense() {
		height = 1.35
		width -= 0.9
	}
	label := float64(g.rowLabelRunes)*draw.GlyphWidth*0.8 + 1
	whole := label + float64(g.cols)*width + (edgeBadges*badgeRoom + 0.6)
	lift := 0.0
	if g.Matrix.ColName(g.col) != stage.Letters(g.col) {
		lift = 1.15
		b.Y += b.H / 12
		b.H = b.H * 11 / 12
	}
	lines := float64(g.rows + 1)
	em := min(largest, b.W/whole, b.H/(lines*height))
	at := layout{width: whole * em, em: em, cellWidth: width * em, cellHeight: height * em, labelWidth: label * em, badgeLift: lift * em}
	at.x = b.X + (b.W-at.width)/2
	at.y = b.Y + (b.H-lines*at.cellHeight)/2
	return at
}

func (g *grid) draw(f *draw.Figure, b draw.Box) {
	at := g.layOut(b)
	g.drawHead(f, at)
	for i := range g.rows {
		g.drawRow(f, at, g.row+i, at.y+float64(i+1)*at.cellHeight)
	}
}

func (g *grid) drawHead(f *draw.Figure, at layout) {
	y := at.y + at.cellHeight/2
	for i := range g.cols {
		x := at.x + at.labelWidth + (float64(i)+0.5)*at.cellWidth
		pick := g.PickIn(g.col + i)
		if pick != nil {
			pick.DrawBadge(f, x, y-at.badgeLift, 0.55*at.em)
		}
		if pick == nil || at.badgeLift > 0 {
			f.Text(x, y, 0.8*at.em, "middle", draw.SoftInk, draw.Shorten(g.Matrix.ColName(g.col+i), labelRunes)).Bold = true
		}
	}
	if g.Prices != nil {
		f.Text(at.x+at.width-0.3*at.em, y, 0.8*at.em, "end", draw.Focus, g.Lang.T("Price")).Bold = true
	}
	f.Line(draw.Rule, 1, at.x, at.y+at.cellHeight, at.x+at.width, at.y+at.cellHeight)
}

func (g *grid) drawRow(f *draw.Figure, at layout, row int, top float64) {
	y, left := top+at.cellHeight/2, at.x+at.labelWidth
	if first := g.First[row]; first >= 0 {
		f.Fill(draw.Box{X: at.x, Y: top, W: at.width, H: at.cellHeight}, draw.Pick(g.Picks[first].Colour)).Fade = 0.89
	}
	f.Text(left-0.5*at.em, y, 0.8*at.em, "end", draw.SoftInk, draw.Shorten(g.Matrix.RowName(row), labelRunes)).Bold = true
	for i := range g.cols {
		cell := draw.Box{X: left + float64(i)*at.cellWidth, Y: top, W: at.cellWidth, H: at.cellHeight}
		drawCell(f, cell, at.em, g.text(row, g.col+i), g.Look(row, g.col+i))
	}
	if g.Prices != nil {
		f.Text(at.x+at.width-0.3*at.em, y, 0.85*at.em, "end", draw.Focus, g.Lang.Entry(g.Prices[row])).Bold = true
		return
	}
	x := left + float64(g.cols)*at.cellWidth + 0.9*at.em
	picks := g.Covering(row)
	if len(picks) == 0 {
		f.Ring(x, y, 0.48*at.em, draw.Ink, 0.08*at.em).Dashed = true
	}
	for i, pick := range picks[:min(len(picks), edgeBadges)] {
		pick.DrawBadge(f, x+float64(i)*badgeRoom*at.em, y, 0.55*at.em)
	}
}

func drawCell(f *draw.Figure, b draw.Box, em float64, text string, look stage.Look) {
	x, y := b.X+b.W/2, b.Y+b.H/2
	ink := draw.Ink
	switch {
	case look.Picked:
		ink = draw.OnPick(look.Pick.Colour)
		tile := f.Fill(b, draw.Pick(look.Pick.Colour))
		if look.Pick.Fresh {
			tile.Stroke = draw.Ink
			tile.Line = 0.08 * em
		}
	case look.Pick != nil:
		f.Fill(b, draw.Pick(look.Pick.Colour)).Fade = 0.6
	}
	if look.Banded {
		f.Fill(b, draw.Focus).Fade = 0.85
	}
	if look.RuledOut {
		f.Line(draw.Ink, 0.07*em, b.X+0.2*b.W, y, b.X+0.8*b.W, y)
	}
	if look.Mark != nil {
		drawMark(f, b, em, *look.Mark)
	}
	if look.Candidate {
		half := float64(len(text)) * em * draw.GlyphWidth / 2
		f.Line(ink, 0.07*em, x-half, y+0.55*em, x+half, y+0.55*em).Dashed = true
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
		x, y := b.X+b.W-0.35*em, b.Y+0.35*em
		f.Disc(x, y, 0.36*em, draw.Ink)
		f.Text(x, y, 0.45*em, "middle", draw.Paper, mark.Tag).Bold = true
	}
}
