package minimize

import (
	"math"
	"slices"
	"strconv"

	"dsmw/solver/cutangle"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// The paints of the function, and of what bounds it from below.
var valuePaint, boundPaint = draw.Pick(draw.Blue), draw.Pick(draw.Vermilion)

// A drawing is a step of a run: the function, where it has two or three variables,
// and the best value and the bound closing in.
type drawing struct {
	run
	step int
	lang say.Language
}

// shown returns the steps up to the one on screen.
func (d drawing) shown() []cutangle.Step { return d.steps[:d.step+1] }

func (d drawing) Figure(_ *stage.Scene, b draw.Box) *draw.Figure {
	const headingHeight, mostRunes = 20, 85
	f := draw.New(b)
	if len(d.steps) == 0 {
		return f
	}
	f.Text(b.X+b.W/2, b.Y, 22, "middle", draw.Ink, draw.Shorten(d.typeset.String(), mostRunes)).Bold = true
	b.Y += headingHeight
	b.H -= headingHeight
	f.Add(d.halves(b).Shapes...)
	return f
}

// onScreen returns a box that is larger than a room, as the figure's type is made for a slide.
func onScreen(room draw.Box) draw.Box {
	const narrow = 560
	scale := 0.8
	if room.W < narrow {
		scale = 0.68
	}
	return draw.Box{W: room.W / scale, H: room.H / scale}
}

// halves draws the function, if it can be drawn, beside or over the chart of the steps.
func (d drawing) halves(b draw.Box) *draw.Figure {
	const share = 0.56
	f, first := draw.New(b), b
	switch {
	case d.surface == nil:
		return d.closingIn(b)
	case b.W > 1.2*b.H:
		first.W *= share
		b = draw.Box{X: first.Right(), Y: b.Y, W: b.W - first.W, H: b.H}
	default:
		first.H *= share
		b = draw.Box{X: b.X, Y: first.Bottom(), W: b.W, H: b.H - first.H}
	}
	f.Add(d.function(first).Shapes...)
	f.Add(d.closingIn(b).Shapes...)
	return f
}

// axes draws a frame with a scale that holds low to high. It returns the room
// inside, and the height at which a value lies.
func (d drawing) axes(f *draw.Figure, b draw.Box, low, high float64, valueName, boundName string) (draw.Box, func(float64) float64) {
	pad := max((high-low)/50, math.Abs(high)*1e-9, 1e-12)
	ticks := draw.Ticks(low-pad, high+pad)
	low, high = ticks[0], ticks[len(ticks)-1]
	digits := d.digits()
	label := func(tick float64) string { return d.lang.Rounded(tick, digits) }
	left := 22 + 18*draw.GlyphWidth*float64(max(4, len(label(ticks[0])), len(label(ticks[1]))))
	plot := draw.Box{X: b.X + left, Y: b.Y + 48, W: b.W - left - 16, H: b.H - 104}
	y := func(value float64) float64 { return plot.Y + plot.H*max(0, min((high-value)/(high-low), 1)) }
	for _, tick := range ticks {
		f.Line(draw.Rule, 1, plot.X, y(tick), plot.X+plot.W, y(tick))
		f.Text(plot.X-8, y(tick), 18, "end", draw.SoftInk, label(tick))
	}
	key := func(x float64, paint draw.Paint, name string) {
		f.Line(paint, 4, x, b.Y+18, x+26, b.Y+18).Dashed = paint == boundPaint
		f.Text(x+32, b.Y+18, 19, "start", draw.Ink, name)
	}
	key(plot.X-left/2, valuePaint, valueName)
	key(plot.X-left/2+draw.Width(valueName, 19)+52, boundPaint, boundName)
	return plot, y
}

// closingIn draws the best value and the bound up to the step on screen. The
// steps are on a logarithmic scale, as most of the change comes early.
func (d drawing) closingIn(b draw.Box) *draw.Figure {
	f := draw.New(b)
	l, bounded := d.lang, d.last().Bounded
	low, high := d.last().Best, d.steps[0].Best
	if bounded {
		first := slices.IndexFunc(d.steps, func(step cutangle.Step) bool { return step.Bounded })
		low = min(low, d.steps[first].Bound)
	}
	plot, y := d.axes(f, b, low, high, l.T("Best value"), l.T("Lower bound"))
	x := func(step int) float64 {
		return plot.X + plot.W*math.Log1p(float64(step))/math.Log(float64(len(d.steps))+0.5)
	}
	for tick := 1; tick < len(d.steps); tick *= 10 {
		f.Text(x(tick), plot.Y+plot.H+20, 18, "middle", draw.SoftInk, strconv.Itoa(tick))
	}
	f.Text(plot.X+plot.W/2, plot.Y+plot.H+44, 18, "middle", draw.SoftInk, l.T("Step"))
	var best, bound []float64
	for i, step := range d.shown() {
		isWithinAPixel := i > 0 && i < d.step && x(i)-best[len(best)-2] < 1
		if isWithinAPixel {
			continue
		}
		best = append(best, x(i), y(step.Best))
		if bounded && step.Bounded {
			bound = append(bound, x(i), y(step.Bound))
		}
	}
	drawTrail(f, valuePaint, best)
	drawTrail(f, boundPaint, bound)
	return f
}

// drawTrail draws a line with a dot at its end.
func drawTrail(f *draw.Figure, paint draw.Paint, points []float64) {
	if end := len(points) - 2; end >= 0 {
		f.Line(paint, 4, points...).Dashed = paint == boundPaint
		f.Disc(points[end], points[end+1], 6, paint)
	}
}
