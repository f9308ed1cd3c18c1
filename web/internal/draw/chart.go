package draw

import (
	"math"
)

// A Chart is lines over two axes.
type Chart struct {
	Title, XLabel string
	X, Y          Axis
	Series        []Series
}

// A Series is one line of a chart.
type Series struct {
	Name   string
	Colour int
	Points [][2]float64
	Dashed bool
	Dots   Dots
}

// Dots tells how the points of a series are marked, so that colour is not the only signal.
type Dots int

// The kinds of dots.
const (
	NoDots Dots = iota
	SolidDots
	HollowDots
)

const chartTextSize = 13

// TypeFor returns the size of ordinary text in a chart that has a box to itself.
func TypeFor(b Box) float64 {
	const across, down, largest = 44, 25, 22
	return max(SmallestType, min(math.Round(min(b.W/across, b.H/down)), largest))
}

// Area paints what lies within points, each of which is an x and a y.
func (f *Figure) Area(paint Paint, points ...float64) *Shape {
	return f.put(Shape{Kind: "path", Text: "M" + pointList(points) + "z", Fill: paint})
}

// Headline draws bold text that shrinks to fit a width, and is cut only at the smallest size.
func (f *Figure) Headline(x, y, size, width float64, anchor string, paint Paint, text string) {
	size = max(SmallestType, min(size, math.Floor(width/BoldWidth(text, 1))))
	f.Text(x, y, size, anchor, paint, ClipBold(text, size, width)).Bold = true
}

// Plot draws the axes and the lines.
func (c Chart) Plot(b Box) *Figure {
	const left, right, top, bottom = 52, 12, 10, 36
	f := New(b)
	plot := Box{b.X + left, b.Y + top, b.W - left - right, b.H - top - bottom}
	foot := plot.Y + plot.H
	x := func(value float64) float64 { return plot.X + c.X.Share(value)*plot.W }
	y := func(value float64) float64 { return foot - c.Y.Share(value)*plot.H }
	for _, tick := range c.Y.Ticks {
		f.Line(Rule, 1, plot.X, y(tick), plot.X+plot.W, y(tick))
		f.Text(plot.X-6, y(tick), chartTextSize, "end", SoftInk, c.Y.Format(tick))
	}
	for _, tick := range c.X.Ticks {
		f.Text(x(tick), foot+11.3, chartTextSize, "middle", SoftInk, c.X.Format(tick))
	}
	f.Text(plot.X+plot.W/2, foot+27.3, chartTextSize, "middle", SoftInk, c.XLabel)
	for _, series := range c.Series {
		series.draw(f, x, y)
	}
	return f
}

func (s Series) draw(f *Figure, x, y func(float64) float64) {
	const dotRadius = 4
	var line []float64
	for _, point := range s.Points {
		line = append(line, x(point[0]), y(point[1]))
	}
	if len(line) == 0 {
		return
	}
	f.Line(Pick(s.Colour), 2.5, line...).Dashed = s.Dashed
	for _, point := range s.Points {
		switch s.Dots {
		case SolidDots:
			f.Disc(x(point[0]), y(point[1]), dotRadius, Pick(s.Colour))
		case HollowDots:
			f.Ring(x(point[0]), y(point[1]), dotRadius, Pick(s.Colour), 2).Fill = Paper
		}
	}
}
