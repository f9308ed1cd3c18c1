package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"dsmw/solver/cutangle"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

// The colours of the function, and of what bounds it from below.
var valuePaint, boundPaint = Pick(1), Pick(6)

// Minimum draws a step of the Cutting Angle Method: the function, where it has
// two or three variables, and the best value and the bound closing in.
func Minimum(s *state.State) (figures []*Figure) {
	if len(s.Minimum.Steps) == 0 {
		return nil
	}
	if s.Minimum.Surface != nil {
		f := &Figure{Width: 600, Height: 520}
		f.function(box{0, 0, f.Width, f.Height}, s)
		figures = append(figures, f)
	}
	f := &Figure{Width: 900 - 460*float64(len(figures)), Height: 520}
	f.closingIn(box{0, 0, f.Width, f.Height}, s)
	return append(figures, f)
}

func (f *Figure) minimum(b box, s *state.State) {
	if len(s.Minimum.Steps) == 0 {
		return
	}
	f.text(b.x+b.w/2, b.y, 22, "middle", Ink, "f = "+shorten(s.Minimum.Function.Formula, 85)).Bold = true
	if b.y, b.h = b.y+20, b.h-20; s.Minimum.Surface != nil {
		f.function(box{b.x, b.y, b.w * 0.56, b.h}, s)
		b.x, b.w = b.x+b.w*0.58, b.w*0.42
	}
	f.closingIn(b, s)
}

func (f *Figure) function(b box, s *state.State) {
	if steps := s.Minimum.Steps[:s.Shown()+1]; s.Minimum.Dim == 2 {
		f.curve(b, s, steps)
	} else {
		f.triangle(b, s.Minimum.Surface, steps)
	}
}

// axes draws a frame with a scale that holds low to high. It returns the room
// inside, and the height at which a value lies.
func (f *Figure) axes(b box, s *state.State, low, high float64, names [2]string) (box, func(float64) float64) {
	pad := max((high-low)/50, math.Abs(high)*1e-9, 1e-12)
	ticks := Ticks(low-pad, high+pad)
	low, high = ticks[0], ticks[len(ticks)-1]
	digits := scene.Digits(s.Minimum)
	left := 22 + 18*glyphWidth*float64(max(4, len(s.Lang.Rounded(ticks[1], digits)), len(s.Lang.Rounded(ticks[0], digits))))
	plot := box{b.x + left, b.y + 48, b.w - left - 16, b.h - 104}
	y := func(value float64) float64 { return plot.y + plot.h*max(0, min((high-value)/(high-low), 1)) }
	for _, tick := range ticks {
		f.line(Rule, 1, plot.x, y(tick), plot.x+plot.w, y(tick))
		f.text(plot.x-8, y(tick), 18, "end", SoftInk, s.Lang.Rounded(tick, digits))
	}
	for i, paint := range []Paint{valuePaint, boundPaint} {
		x := plot.x + float64(i)*min(plot.w/2, 220)
		f.line(paint, 4, x, b.y+18, x+26, b.y+18).Dashed = i == 1
		f.text(x+32, b.y+18, 19, "start", Ink, names[i])
	}
	return plot, y
}

// curve draws a function of two variables, with the saw-tooth of h under it.
func (f *Figure) curve(b box, s *state.State, steps []cutangle.Step) {
	const samples, mostTeeth = 300, 300
	surface, last := s.Minimum.Surface, steps[len(steps)-1]
	low := surface.Low - (surface.High-surface.Low)/5
	if len(steps) > 1 {
		low = min(low, last.Bound) // so the scale closes in as the saw-tooth rises
	}
	plot, y := f.axes(b, s, low, surface.High, [2]string{"f", "h"})
	x := func(first float64) float64 { return plot.x + plot.w*first }
	for _, tick := range []float64{0, 0.5, 1} {
		f.text(x(tick), plot.y+plot.h+20, 18, "middle", SoftInk, s.Lang.Number(tick))
	}
	f.text(x(0.5), plot.y+plot.h+44, 18, "middle", SoftInk, "x1 = 1 − x2")

	var places, teeth, curve []float64
	for i := range samples + 1 {
		places = append(places, float64(i)/samples)
	}
	for _, step := range steps[:min(len(steps), mostTeeth)] {
		places = append(places, step.X[0])
	}
	slices.Sort(places)
	for _, first := range places {
		teeth = append(teeth, x(first), y(cutangle.Below(steps, last.Shift, []float64{first, 1 - first})))
	}
	if len(steps) > 1 {
		f.add(Shape{Kind: "line", Points: append(slices.Clip(teeth), x(1), plot.y+plot.h, x(0), plot.y+plot.h), Fill: boundPaint, Fade: 0.86})
		f.line(boundPaint, 2.5, teeth...).Dashed = true
	}
	line := surface.Lines[0]
	for i, value := range line {
		if !math.IsNaN(value) {
			curve = append(curve, x(1-float64(i)/float64(len(line)-1)), y(value))
		}
	}
	f.line(valuePaint, 4, curve...)
	f.tried(steps, func(step cutangle.Step) (float64, float64) { return x(step.X[0]), y(step.Value) })
}

// triangle draws a function of three variables as bands, stronger where it is lower.
func (f *Figure) triangle(b box, surface *state.Surface, steps []cutangle.Step) {
	const bands, margin = 12, 40
	side := min(b.w-2*margin, (b.h-2*margin)/math.Sqrt(0.75))
	height := side * math.Sqrt(0.75)
	left, bottom := b.x+(b.w-side)/2, b.y+(b.h+height)/2
	outlines, rise := make([][]byte, bands), height/float64(len(surface.Lines))
	for i, line := range surface.Lines {
		band := func(k int) int {
			share := (line[k] - surface.Low) / cmp.Or(surface.High-surface.Low, 1)
			if math.IsNaN(share) {
				return bands - 1
			}
			return min(int(bands*math.Sqrt(share)), bands-1) // finer near the minimum
		}
		start := left + side*(float64(i)+0.5)/float64(len(surface.Lines))/2
		cell := (side - 2*(start-left)) / float64(len(line))
		for from, to := 0, 1; from < len(line); from, to = to, to+1 {
			for to < len(line) && band(to) == band(from) {
				to++
			}
			outlines[band(from)] = appendBox(outlines[band(from)], start+float64(from)*cell, bottom-float64(i+1)*rise, start+float64(to)*cell, bottom-float64(i)*rise)
		}
	}
	for band, outline := range outlines {
		f.add(Shape{Kind: "path", Text: string(outline), Fill: valuePaint, Fade: 0.15 + 0.8*float64(band)/(bands-1)})
	}
	f.line(SoftInk, 3, left, bottom, left+side, bottom, left+side/2, bottom-height, left, bottom)
	f.text(left, bottom+24, 20, "middle", Ink, "x1")
	f.text(left+side, bottom+24, 20, "middle", Ink, "x2")
	f.text(left+side/2, bottom-height-24, 20, "middle", Ink, "x3")
	f.tried(steps, func(step cutangle.Step) (float64, float64) {
		return left + side*(step.X[1]+step.X[2]/2), bottom - height*step.X[2]
	})
}

func appendBox(path []byte, left, top, right, bottom float64) []byte {
	for i, value := range [...]float64{left, top, right, bottom, left} {
		path = strconv.AppendFloat(append(path, "M HVH"[i]), value, 'f', 1, 64)
	}
	return append(path, 'Z')
}

// tried draws the points tried, rings the newest, and marks the best with a square.
func (f *Figure) tried(steps []cutangle.Step, place func(cutangle.Step) (x, y float64)) {
	const mostPoints, fewPoints = 3000, 80
	var specks []byte
	for i := 0; i < len(steps); i += len(steps)/mostPoints + 1 {
		if x, y := place(steps[i]); len(steps) <= fewPoints {
			f.add(Shape{Kind: "circle", X: x, Y: y, R: 5, Fill: Ink, Stroke: Paper, Line: 1.5})
		} else {
			specks = appendBox(specks, x-1.3, y-1.3, x+1.3, y+1.3)
		}
	}
	f.add(Shape{Kind: "path", Text: string(specks), Fill: Ink})
	x, y := place(slices.MinFunc(steps, func(a, b cutangle.Step) int { return cmp.Compare(a.Value, b.Value) }))
	f.add(Shape{Kind: "rect", X: x - 8, Y: y - 8, W: 16, H: 16, R: 2, Fill: Pick(2), Stroke: Ink, Line: 2})
	x, y = place(steps[len(steps)-1])
	f.add(Shape{Kind: "circle", X: x, Y: y, R: 14, Stroke: Ink, Line: 3})
}

// closingIn draws the best value and the bound up to the step on screen. The
// steps are on a logarithmic scale, as most of the change comes early.
func (f *Figure) closingIn(b box, s *state.State) {
	steps := s.Minimum.Steps
	low, high, bounded := steps[len(steps)-1].Best, steps[0].Best, steps[len(steps)-1].Bounded
	if first := slices.IndexFunc(steps, func(step cutangle.Step) bool { return step.Bounded }); bounded {
		low = min(low, steps[first].Bound)
	}
	plot, y := f.axes(b, s, low, high, [2]string{s.Lang.T("Best value"), s.Lang.T("Lower bound")})
	x := func(step int) float64 {
		return plot.x + plot.w*math.Log1p(float64(step))/math.Log(float64(len(steps))+0.5)
	}
	for tick := 1; tick < len(steps); tick *= 10 {
		f.text(x(tick), plot.y+plot.h+20, 18, "middle", SoftInk, strconv.Itoa(tick))
	}
	f.text(plot.x+plot.w/2, plot.y+plot.h+44, 18, "middle", SoftInk, s.Lang.T("Step"))
	var best, bound []float64
	for i, step := range steps[:s.Shown()+1] {
		if i > 0 && i < s.Shown() && x(i)-best[len(best)-2] < 1 {
			continue
		}
		if best = append(best, x(i), y(step.Best)); bounded && step.Bounded {
			bound = append(bound, x(i), y(step.Bound))
		}
	}
	for i, points := range [][]float64{best, bound} {
		if paint, end := []Paint{valuePaint, boundPaint}[i], len(points)-2; end >= 0 {
			f.line(paint, 4, points...).Dashed = i == 1
			f.add(Shape{Kind: "circle", X: points[end], Y: points[end+1], R: 6, Fill: paint})
		}
	}
}
