package stage

import (
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
)

// The paints of the best cover's weight and of a lower bound, in every figure that compares them.
const (
	BestPaint  = draw.Ink
	BoundPaint = draw.Focus
)

const gapFade = 0.6

// GapExhibit puts the [GapChart] on the stage.
func GapExhibit(l say.Language, a Answer) *Exhibit {
	return &Exhibit{
		Label:  l.T("The best cover's weight and the lower bound over time"),
		Figure: func(b draw.Box) *draw.Figure { return GapChart(l, a, b) },
	}
}

// GapChart draws the best cover's weight and the lower bound over the time of a search,
// under their present values. The answer need have no history yet, nor any picks.
func GapChart(l say.Language, a Answer, b draw.Box) *draw.Figure {
	f, size := draw.New(b), draw.TypeFor(b)
	head := draw.Box{X: b.X, Y: b.Y, W: b.W, H: 5.5 * size}
	drawGapNumbers(f, l, a, head, size)
	chart := draw.Box{X: b.X, Y: head.Bottom(), W: b.W, H: b.H - head.H}
	if a.Picks == nil {
		f.Fill(chart, draw.Well)
		f.Headline(chart.MidX(), chart.MidY(), size, chart.W, "middle", draw.SoftInk, l.T("No cover has been found yet."))
		return f
	}
	drawGapHistory(f, l, samplesOf(a), chart, size)
	return f
}

// drawGapNumbers is the chart's key as well.
func drawGapNumbers(f *draw.Figure, l say.Language, a Answer, b draw.Box, size float64) {
	const digits = 7
	weight, bound, gap := "…", "…", "…"
	if a.Picks != nil {
		weight = l.Rounded(a.Weight, digits)
		bound = l.RoundedDown(a.LowerBound, digits)
		gap = l.Percent(0)
	}
	if a.Weight > a.LowerBound {
		gap = l.Percent(1 - a.LowerBound/a.Weight)
	}
	width := b.W / 3
	number := func(place float64, name, value string, paint draw.Paint) (swatch draw.Box) {
		x, room := b.X+place*width, width-size/2
		f.Text(x+1.5*size, b.Y+0.7*size, size, "start", draw.SoftInk, draw.Clip(name, size, room-1.5*size))
		f.Headline(x, b.Y+3*size, 2.6*size, room, "start", paint, value)
		return draw.Box{X: x, Y: b.Y + 0.2*size, W: size, H: size}
	}
	key := number(0, l.T("Best cover"), weight, BestPaint)
	f.Line(BestPaint, size/4, key.X, key.MidY(), key.Right(), key.MidY())
	key = number(1, l.T("Lower bound"), bound, BoundPaint)
	f.Line(BoundPaint, size/4, key.X, key.MidY(), key.Right(), key.MidY())
	key = number(2, l.T("Gap"), gap, draw.Ink)
	f.Fill(key, draw.Pick(draw.Orange)).Fade = gapFade
}

// samplesOf returns at least two samples, of which the last is the answer as it stands.
// A search can report a cover that is heavier than an earlier one, but the page keeps the lighter.
func samplesOf(a Answer) (samples []Sample) {
	best := Sample{Weight: a.Weight, Bound: a.LowerBound}
	for i, s := range a.History {
		if i > 0 {
			s.Weight = min(s.Weight, best.Weight)
			s.Bound = max(s.Bound, best.Bound)
		}
		best = s
		samples = append(samples, s)
	}
	if len(samples) == 0 {
		samples = append(samples, best)
	}
	return append(samples, Sample{Seconds: max(a.Seconds, best.Seconds), Weight: a.Weight, Bound: a.LowerBound})
}

// weightAxis leaves out the search's first moments, whose wide gap would flatten all that follows.
func weightAxis(l say.Language, samples []Sample) draw.Axis {
	const firstMoments, widestGaps, digits = 0.1, 2, 12
	now := samples[len(samples)-1]
	low, high := now.Bound, now.Weight
	for _, s := range samples {
		if s.Seconds >= firstMoments*now.Seconds || s.Weight-s.Bound <= widestGaps*(now.Weight-now.Bound) {
			low = min(low, s.Bound)
			high = max(high, s.Weight)
		}
	}
	margin := (high - low) / 10
	if margin == 0 {
		margin = max(high/10, 1)
	}
	return draw.TightAxis(max(0, low-margin), high+margin, func(value float64) string { return l.Rounded(value, digits) })
}

func drawGapHistory(f *draw.Figure, l say.Language, samples []Sample, b draw.Box, size float64) {
	weights := weightAxis(l, samples)
	left := weights.LabelWidth(size) + size/2
	plot := draw.Box{X: b.X + left, Y: b.Y, W: b.W - left - size/2, H: b.H - 2*size}
	y := func(value float64) float64 { return plot.Bottom() - weights.Share(value)*plot.H }
	for _, tick := range weights.Ticks {
		f.Line(draw.Rule, 1, plot.X, y(tick), plot.Right(), y(tick))
		f.Text(plot.X-size/2, y(tick), size, "end", draw.SoftInk, weights.Format(tick))
	}

	// A search that was opened from a link has taken no time, and its gap fills the chart.
	now := samples[len(samples)-1]
	times := draw.Axis{High: 1}
	if now.Seconds > 0 {
		times = draw.TightAxis(0, now.Seconds, l.Duration)
		drawTimes(f, times, plot, size)
	}
	var best, bound, ceiling, floor []float64
	for i, s := range samples {
		from, to := plot.X+times.Share(s.Seconds)*plot.W, plot.Right()
		if i+1 < len(samples) && now.Seconds > 0 {
			to = plot.X + times.Share(samples[i+1].Seconds)*plot.W
		}
		ceiling = stepTo(ceiling, from, to, y(s.Weight), true)
		floor = stepTo(floor, from, to, y(s.Bound), true)
		best = stepTo(best, from, to, y(s.Weight), s.Weight <= weights.High)
		bound = stepTo(bound, from, to, y(s.Bound), s.Bound >= weights.Low)
	}
	outline := ceiling
	for i := len(floor) - 2; i >= 0; i -= 2 {
		outline = append(outline, floor[i], floor[i+1])
	}
	f.Area(draw.Pick(draw.Orange), outline...).Fade = gapFade
	f.Line(BoundPaint, size/4, bound...)
	f.Line(BestPaint, size/4, best...)
	f.Disc(plot.Right(), y(now.Bound), 0.4*size, BoundPaint)
	f.Disc(plot.Right(), y(now.Weight), 0.4*size, BestPaint)
}

// stepTo adds a level stretch to a line. While its values are off the chart, the line has yet to begin.
func stepTo(line []float64, from, to, y float64, isOnChart bool) []float64 {
	last := len(line) - 1
	switch {
	case !isOnChart:
		return []float64{to, y}
	case last > 1 && line[last] == y:
		line[last-1] = to
		return line
	}
	return append(line, from, y, to, y)
}

// drawTimes labels the ticks that there is room for.
func drawTimes(f *draw.Figure, times draw.Axis, plot draw.Box, size float64) {
	free := plot.X
	for _, tick := range times.Ticks {
		x, text := plot.X+times.Share(tick)*plot.W, times.Format(tick)
		half := draw.Width(text, size) / 2
		if x-half > free && x+half <= plot.Right()+size/2 {
			f.Line(draw.Edge, 1, x, plot.Bottom(), x, plot.Bottom()+size/3)
			f.Text(x, plot.Bottom()+1.25*size, size, "middle", draw.SoftInk, text)
			free = x + half + size/2
		}
	}
}
