package stage

import (
	"math"

	"dsmw/solver/problem"
	"dsmw/web/internal/draw"
)

// A CurveChart draws a trade-off. A point is solid if it is proved. Otherwise it is hollow, on a line that reaches down to its bound.
type CurveChart struct {
	problem.Curve
	// Event is raised by a click on a point, with the curve's axis and the point's limit as "picks=4". It may be empty.
	Event string
}

// CurveTitle says what a chart shows.
func (sc *Scene) CurveTitle(over problem.Axis) string {
	switch l := sc.Lang; {
	case over == problem.OverPicks:
		return Either(sc, l.T("Weight by number of picks"), l.T("Weight by number of sites"))
	case sc.Problem.Matrix.HasDemands():
		return l.T("Weight by demand covered")
	default:
		return l.T("Weight by share covered")
	}
}

// LimitText writes a value of that limit.
func (sc *Scene) LimitText(over problem.Axis, limit float64) string {
	if over == problem.OverCover {
		return sc.Lang.T("{1}%", limit)
	}
	return sc.Lang.Number(limit)
}

// Figure rings the point of the scene's own limit.
func (c CurveChart) Figure(sc *Scene, b draw.Box) *draw.Figure {
	const size, digits = draw.SmallestType, 6
	f := draw.New(b)
	if len(c.Points) == 0 {
		return f
	}
	low, high := math.Inf(1), 0.0
	for _, p := range c.Points {
		low, high = min(low, p.LowerBound), max(high, p.Weight)
	}
	weights := draw.LinearAxis(low, high, func(weight float64) string { return sc.Lang.Rounded(weight, digits) })
	first, last := c.Points[0].Limit, c.Points[len(c.Points)-1].Limit
	margin := max(0.5, (last-first)/40)
	limits := draw.Axis{Low: first - margin, High: last + margin}
	left := weights.LabelWidth(size) + size/2
	plot := draw.Box{X: b.X + left, Y: b.Y + size/2 + 2, W: b.W - left - size, H: b.H - 2*size - 2}
	x := func(limit float64) float64 { return plot.X + limits.Share(limit)*plot.W }
	y := func(weight float64) float64 { return plot.Bottom() - weights.Share(weight)*plot.H }

	stride := int(math.Ceil(1.5 * size * float64(len(weights.Ticks)-1) / plot.H))
	for i, tick := range weights.Ticks {
		f.Line(draw.Rule, 1, plot.X, y(tick), plot.Right(), y(tick))
		if i%stride == 0 {
			f.Text(plot.X-size/3, y(tick), size, "end", draw.SoftInk, weights.Format(tick))
		}
	}
	for _, tick := range c.ticks() {
		f.Text(x(tick), plot.Bottom()+size, size, "middle", draw.SoftInk, sc.LimitText(c.Over, tick))
	}
	c.drawPoints(f, sc, plot, x, y)
	return f
}

// ticks counts back from the last point, which is the one that the others are compared with.
func (c CurveChart) ticks() (limits []float64) {
	const fewValues, mostTicks, coverStride = 10, 5, 20
	first, last := c.Points[0].Limit, c.Points[len(c.Points)-1].Limit
	stride := 1.0
	if c.Over == problem.OverCover {
		stride = coverStride
	} else if last-first >= fewValues {
		stride = math.Ceil((last - first + 1) / mostTicks)
	}
	for limit := last; limit >= first; limit -= stride {
		limits = append(limits, limit)
	}
	return limits
}

func (c CurveChart) drawPoints(f *draw.Figure, sc *Scene, plot draw.Box, x, y func(float64) float64) {
	var line []float64
	for _, p := range c.Points {
		line = append(line, x(p.Limit), y(p.Weight))
	}
	f.Line(draw.SoftInk, 1.5, line...)
	own, width := c.Own(sc), plot.W/float64(len(c.Points))
	radius := max(1.5, min(4, width/3))
	for _, p := range c.Points {
		if p.Optimal {
			f.Disc(x(p.Limit), y(p.Weight), radius, draw.Ink)
		} else {
			f.Line(BoundPaint, 1.5, x(p.Limit), y(p.Weight), x(p.Limit), y(p.LowerBound)).Dashed = true
			f.Ring(x(p.Limit), y(p.Weight), radius, draw.Ink, 1.5).Fill = draw.Paper
		}
		if p.Limit == own && sc.Answer.Picks != nil {
			f.Ring(x(p.Limit), y(p.Weight), radius+3.5, draw.Focus, 2.5)
		}
		if c.Event != "" {
			band := draw.Box{X: x(p.Limit) - width/2, Y: plot.Y, W: width, H: plot.H + draw.SmallestType}
			f.Target(band, draw.Behaviour{Event: c.Event, Value: LimitValue(string(c.Over), p.Limit)})
		}
	}
}

// Own returns the limit of the point that has the scene's answer. The curve must have a point.
func (c CurveChart) Own(sc *Scene) float64 {
	limit, last := sc.Problem.Limits.Cover, c.Points[len(c.Points)-1].Limit
	if c.Over == problem.OverPicks {
		limit = min(float64(sc.Problem.Limits.MaxPicks), last)
	}
	if limit == 0 {
		return last
	}
	return limit
}
