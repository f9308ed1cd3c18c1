package figure

import (
	"unicode/utf8"

	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

// table draws what the page's table shows, as large as fits.
func (f *Figure) table(b box, s *state.State, sc *scene.Scene) {
	const labelRunes, mostBadges, badgeRoom, largest = 14, 3, 1.2, 40
	m, r := s.Matrix, s.Table()
	digits, rowLabel, labelled := 2, 2, m.ColName(r.Col) != scene.Letters(r.Col)
	for row := r.Row; row < r.Row+r.Rows; row++ {
		rowLabel = max(rowLabel, min(utf8.RuneCountInString(m.RowName(row)), labelRunes))
		for col := r.Col; col < r.Col+r.Cols; col++ {
			digits = max(digits, len(s.Lang.Entry(m.At(row, col))), min(utf8.RuneCountInString(m.ColName(col)), labelRunes))
		}
	}
	// These are in ems, until the size is known.
	height, width, left, right := 1.8, float64(digits)*glyphWidth+1.6, float64(rowLabel)*glyphWidth*0.8+1, mostBadges*badgeRoom+0.6
	if r.Rows > 12 || r.Cols > 10 {
		height, width = 1.35, width-0.9
	}
	if labelled {
		b.y, b.h = b.y+b.h/12, b.h*11/12
	}
	whole := left + float64(r.Cols)*width + right
	size := min(largest, b.w/whole, b.h/(float64(r.Rows+1)*height))
	height, width, left, whole = height*size, width*size, left*size, whole*size
	x0, y0 := b.x+(b.w-whole)/2, b.y+(b.h-float64(r.Rows+1)*height)/2

	lift := 0.0 // labels keep their place, and the badges go above them
	if labelled {
		lift = 1.15 * size
	}
	for i := range r.Cols {
		x, name := x0+left+(float64(i)+0.5)*width, m.ColName(r.Col+i)
		pick := sc.PickIn(r.Col + i)
		if pick != nil {
			f.badge(x, y0+height/2-lift, 0.55*size, *pick)
		}
		if pick == nil || lift > 0 {
			f.text(x, y0+height/2, 0.8*size, "middle", SoftInk, shorten(name, labelRunes)).Bold = true
		}
	}
	if sc.Prices != nil {
		f.text(x0+whole-0.3*size, y0+height/2, 0.8*size, "end", Focus, s.Lang.T("Price")).Bold = true
	}
	f.line(Rule, 1, x0, y0+height, x0+whole, y0+height)
	for i := range r.Rows {
		row, y := r.Row+i, y0+float64(i+1)*height
		if first := sc.First[row]; first >= 0 {
			f.add(Shape{Kind: "rect", X: x0, Y: y, W: whole, H: height, Fill: Pick(sc.Picks[first].Colour), Fade: 0.89})
		}
		f.text(x0+left-0.5*size, y+height/2, 0.8*size, "end", SoftInk, shorten(m.RowName(row), labelRunes)).Bold = true
		for j := range r.Cols {
			f.cell(box{x0 + left + float64(j)*width, y, width, height}, size, s.Lang.Entry(m.At(row, r.Col+j)), sc.Look(row, r.Col+j))
		}
		x, picks := x0+left+float64(r.Cols)*width+0.9*size, sc.Covering(row)
		if sc.Prices != nil {
			f.text(x0+whole-0.3*size, y+height/2, 0.85*size, "end", Focus, s.Lang.Entry(sc.Prices[row])).Bold = true
			continue
		}
		if len(picks) == 0 {
			f.add(Shape{Kind: "circle", X: x, Y: y + height/2, R: 0.48 * size, Stroke: Ink, Line: 0.08 * size, Dashed: true})
		}
		for k, pick := range picks[:min(len(picks), mostBadges)] {
			f.badge(x+float64(k)*badgeRoom*size, y+height/2, 0.55*size, pick)
		}
	}
}

func (f *Figure) cell(b box, size float64, text string, look scene.Look) {
	ink, x, y := Ink, b.x+b.w/2, b.y+b.h/2
	if look.Pick != nil {
		tile := Shape{Kind: "rect", X: b.x, Y: b.y, W: b.w, H: b.h, Fill: Pick(look.Pick.Colour), Fade: 0.6}
		if look.Picked {
			tile.Fade, ink = 0, onPick(look.Pick.Colour)
		}
		if look.Picked && look.Pick.Fresh {
			tile.Stroke, tile.Line = Ink, 0.08*size
		}
		f.add(tile)
	}
	if look.Banded {
		f.add(Shape{Kind: "rect", X: b.x, Y: b.y, W: b.w, H: b.h, Fill: Focus, Fade: 0.85})
	}
	if look.RuledOut {
		f.line(Ink, 0.07*size, b.x+0.2*b.w, y, b.x+0.8*b.w, y)
	}
	if mark := look.Mark; mark != nil {
		ring := Shape{Kind: "rect", X: b.x + 0.1*size, Y: b.y + 0.1*size, W: b.w - 0.2*size, H: b.h - 0.2*size, R: b.h/2 - 0.1*size, Stroke: SoftInk, Line: 0.06 * size}
		if mark.Strong {
			ring.Stroke, ring.Line = Ink, 0.13*size
		}
		if f.add(ring); mark.Tag != "" {
			f.add(Shape{Kind: "circle", X: b.x + b.w - 0.35*size, Y: b.y + 0.35*size, R: 0.36 * size, Fill: Ink})
			f.text(b.x+b.w-0.35*size, b.y+0.35*size, 0.45*size, "middle", Paper, mark.Tag).Bold = true
		}
	}
	if half := float64(len(text)) * size * glyphWidth / 2; look.Candidate {
		f.line(ink, 0.07*size, x-half, y+0.55*size, x+half, y+0.55*size).Dashed = true
	}
	f.text(x, y, size, "middle", ink, text).Bold = look.Picked
}
