package stage

import (
	"slices"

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

// DrawNamesOver puts the badges of as many picks as fit in a strip, each over the x of its
// column. What the step or the user singles out goes first, and then the picks in their order.
func (sc *Scene) DrawNamesOver(f *draw.Figure, strip draw.Box, xOf func(col int) (x float64, isShown bool)) {
	const widest, mostTried = 150, 60
	size := max(draw.SmallestType, min(16, strip.H/1.5))
	var taken []draw.Box
	for _, pick := range sc.ByUrgency(mostTried) {
		name, b := pick.Badge(size, min(widest, strip.W/3))
		x, isShown := xOf(pick.Col)
		b.X = max(strip.X, min(x-b.W/2, strip.Right()-b.W))
		b.Y = strip.Y
		if isShown && !slices.ContainsFunc(taken, b.Overlaps) {
			taken = append(taken, b)
			sc.DrawBadge(f, pick, b, name, size, "")
		}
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
