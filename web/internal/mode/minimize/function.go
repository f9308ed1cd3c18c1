package minimize

import (
	"math"
	"slices"
	"strconv"

	"dsmw/solver/cutangle"
	"dsmw/web/internal/draw"
)

// function draws f with the points tried.
func (d drawing) function(b draw.Box) *draw.Figure {
	if d.dim == 2 {
		return d.curve(b)
	}
	return d.triangle(b)
}

// curve draws a function of two variables, with the saw-tooth of h under it.
func (d drawing) curve(b draw.Box) *draw.Figure {
	f := draw.New(b)
	steps := d.shown()
	low := d.surface.low - (d.surface.high-d.surface.low)/5
	if len(steps) > 1 {
		low = min(low, steps[d.step].Bound) // The scale closes in as the saw-tooth rises.
	}
	plot, y := d.axes(f, b, low, d.surface.high, "f", "h")
	x := func(first float64) float64 { return plot.X + plot.W*first }
	foot := plot.Y + plot.H
	for _, tick := range []float64{0, 0.5, 1} {
		f.Text(x(tick), foot+20, 18, "middle", draw.SoftInk, d.lang.Number(tick))
	}
	f.Text(x(0.5), foot+44, 18, "middle", draw.SoftInk, "x₁ = 1 − x₂")

	if len(steps) > 1 {
		var teeth []float64
		for _, first := range toothPlaces(steps) {
			teeth = append(teeth, x(first), y(cutangle.Below(steps, steps[d.step].Shift, []float64{first, 1 - first})))
		}
		under := slices.Concat(teeth, []float64{x(1), foot, x(0), foot})
		f.Add(draw.Shape{Kind: "line", Points: under, Fill: boundPaint, Fade: 0.86})
		f.Line(boundPaint, 2.5, teeth...).Dashed = true
	}
	var curve []float64
	line := d.surface.lines[0]
	for i, value := range line {
		if !math.IsNaN(value) {
			curve = append(curve, x(1-float64(i)/float64(len(line)-1)), y(value))
		}
	}
	f.Line(valuePaint, 4, curve...)
	drawTried(f, steps, func(step cutangle.Step) (float64, float64) { return x(step.X[0]), y(step.Value) })
	return f
}

// toothPlaces returns where to sample h: evenly, and at the tips of its first teeth.
func toothPlaces(steps []cutangle.Step) (places []float64) {
	const samples, mostTeeth = 300, 300
	for i := range samples + 1 {
		places = append(places, float64(i)/samples)
	}
	for _, step := range steps[:min(len(steps), mostTeeth)] {
		places = append(places, step.X[0])
	}
	slices.Sort(places)
	return places
}

// triangle draws a function of three variables as bands, stronger where it is lower.
func (d drawing) triangle(b draw.Box) *draw.Figure {
	const bands, margin = 12, 40
	f := draw.New(b)
	side := min(b.W-2*margin, (b.H-2*margin)/math.Sqrt(0.75))
	height := side * math.Sqrt(0.75)
	left, bottom := b.X+(b.W-side)/2, b.Y+(b.H+height)/2
	lines := d.surface.lines
	rise := height / float64(len(lines))
	outlines := make([][]byte, bands)
	for i, line := range lines {
		start := left + side*(float64(i)+0.5)/float64(len(lines))/2
		cell := (side - 2*(start-left)) / float64(len(line))
		for from := 0; from < len(line); {
			band := d.surface.band(line[from], bands)
			to := from + 1
			for to < len(line) && d.surface.band(line[to], bands) == band {
				to++
			}
			outlines[band] = appendBox(outlines[band], start+float64(from)*cell, bottom-float64(i+1)*rise, start+float64(to)*cell, bottom-float64(i)*rise)
			from = to
		}
	}
	for band, outline := range outlines {
		f.Add(draw.Shape{Kind: "path", Text: string(outline), Fill: valuePaint, Fade: 0.15 + 0.8*float64(band)/(bands-1)})
	}
	f.Line(draw.SoftInk, 3, left, bottom, left+side, bottom, left+side/2, bottom-height, left, bottom)
	f.Text(left, bottom+24, 20, "middle", draw.Ink, "x₁")
	f.Text(left+side, bottom+24, 20, "middle", draw.Ink, "x₂")
	f.Text(left+side/2, bottom-height-24, 20, "middle", draw.Ink, "x₃")
	drawTried(f, d.shown(), func(step cutangle.Step) (float64, float64) {
		return left + side*(step.X[1]+step.X[2]/2), bottom - height*step.X[2]
	})
	return f
}

// appendBox adds a box to SVG's path data.
func appendBox(path []byte, left, top, right, bottom float64) []byte {
	const commands = "M HVH"
	for i, value := range [...]float64{left, top, right, bottom, left} {
		path = append(path, commands[i])
		path = strconv.AppendFloat(path, value, 'f', 1, 64)
	}
	return append(path, 'Z')
}

// drawTried draws the points tried, rings the newest, and marks the best with a square.
func drawTried(f *draw.Figure, steps []cutangle.Step, place func(cutangle.Step) (x, y float64)) {
	const mostPoints, fewPoints, speck = 3000, 80, 1.3
	var specks []byte
	for i := 0; i < len(steps); i += len(steps)/mostPoints + 1 {
		x, y := place(steps[i])
		if len(steps) <= fewPoints {
			f.Ring(x, y, 5, draw.Paper, 1.5).Fill = draw.Ink
		} else {
			specks = appendBox(specks, x-speck, y-speck, x+speck, y+speck)
		}
	}
	f.Add(draw.Shape{Kind: "path", Text: string(specks), Fill: draw.Ink})
	x, y := place(bestOf(steps))
	f.Add(draw.Shape{Kind: "rect", X: x - 8, Y: y - 8, W: 16, H: 16, R: 2, Fill: draw.Pick(draw.Orange), Stroke: draw.Ink, Line: 2})
	x, y = place(steps[len(steps)-1])
	f.Ring(x, y, 14, draw.Ink, 3)
}
