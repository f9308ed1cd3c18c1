package stage

import (
	"cmp"

	"dsmw/web/internal/draw"
)

// BadgeSize returns the box of a badge that holds a text, at the origin.
func BadgeSize(text string, size float64) draw.Box {
	const height, padding = 1.4, 0.7
	return draw.Box{W: max(height*size, draw.BoldWidth(text, size)+padding*size), H: height * size}
}

// Badge returns the pick's name, cut to fit a badge of some width, and that badge's box at the origin.
func (p Pick) Badge(size, width float64) (text string, box draw.Box) {
	const padding = 0.4
	text = draw.ClipBold(p.Name, size, width-padding*size)
	box = BadgeSize(text, size)
	box.W = min(box.W, width)
	return text, box
}

// DrawBadge draws a text on the pick's colour. A key makes it glide.
func (sc *Scene) DrawBadge(f *draw.Figure, p Pick, b draw.Box, text string, size float64, key string) {
	pill := f.Fill(b, draw.Pick(p.Colour))
	pill.R = min(b.W, b.H) / 2
	pill.Behaviour = draw.Behaviour{Key: key, Spot: p.Spot()}
	if sc.SpotsPick(p) {
		Spotted(pill)
	}
	name := f.Text(b.MidX(), b.MidY(), size, "middle", draw.OnPick(p.Colour), text)
	name.Bold = true
	if key != "" {
		name.Key = key + "-name"
	}
}

// DrawNamesAlong puts the badges of the picks that matter in a strip, each with a line to the x of its
// column at some height. The function xOf also says whether the column is in sight.
func (sc *Scene) DrawNamesAlong(f *draw.Figure, strip draw.Box, footY float64, xOf func(col int) (x float64, isShown bool)) {
	const widest, gap = 150, 2
	size := max(draw.SmallestType, min(15, strip.H/1.4))
	widthOf := func(p Pick) float64 { return min(widest, BadgeSize(p.Name, size).W) + gap }
	var named []Pick
	room := strip.W
	for _, pick := range sc.ByUrgency(draw.Hues) {
		if _, isShown := xOf(pick.Col); isShown && widthOf(pick) <= room && sc.PickIn(pick.Col).Entry == pick.Entry {
			named = append(named, pick)
			room -= widthOf(pick)
		}
	}
	x := func(p Pick) float64 {
		x, _ := xOf(p.Col)
		return x
	}
	Sort(named, func(a, b Pick) int { return cmp.Compare(x(a), x(b)) })
	var wanted, widths []float64
	for _, pick := range named {
		wanted = append(wanted, x(pick))
		widths = append(widths, widthOf(pick))
	}
	for i, centre := range draw.Spread(wanted, widths, strip.X, strip.Right()) {
		pick := named[i]
		name, b := pick.Badge(size, widest)
		b.X, b.Y = centre-b.W/2, strip.MidY()-b.H/2
		f.Line(draw.Pick(pick.Colour), 1.5, centre, max(b.Y, min(footY, b.Bottom())), wanted[i], footY)
		sc.DrawBadge(f, pick, b, name, size, "")
	}
}

// ByUrgency returns the first few picks, after any that the step or the user singles out. It is the order in which to label them.
func (sc *Scene) ByUrgency(most int) []Pick {
	var urgent, others []Pick
	for _, pick := range sc.Picks {
		if pick.Fresh || sc.SpotsPick(pick) {
			urgent = append(urgent, pick)
		} else if len(others) < most {
			others = append(others, pick)
		}
	}
	return append(urgent[:min(len(urgent), most)], others...)
}
