package coverage

import (
	"math"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/points"
	"dsmw/web/internal/draw"
)

// A view is the least that is in sight: so much distance around a centre. Rooms of another shape show more.
type view struct {
	centre        points.Point
	width, height float64
}

func (v view) String() string {
	var fields []string
	for _, value := range []float64{v.centre.X, v.centre.Y, v.width, v.height} {
		fields = append(fields, solver.FormatValue(value))
	}
	return strings.Join(fields, " ")
}

// parseView returns nil for what is no view.
func parseView(text string) *view {
	var values []float64
	for field := range strings.FieldsSeq(text) {
		if value, err := strconv.ParseFloat(field, 64); err == nil && math.Abs(value) <= 100*points.MaxCoordinate {
			values = append(values, value)
		}
	}
	if len(values) != 4 || max(values[2], values[3]) < 1/points.MaxCoordinate {
		return nil
	}
	return &view{points.Point{X: values[0], Y: values[1]}, max(0, values[2]), max(0, values[3])}
}

// A pixel is a place in a figure.
type pixel struct{ x, y float64 }

func (a pixel) distance(b pixel) float64 { return math.Hypot(a.x-b.x, a.y-b.y) }

func (a pixel) isIn(b draw.Box) bool {
	return a.x >= b.X && a.x <= b.Right() && a.y >= b.Y && a.y <= b.Bottom()
}

// roundedAt keeps no more decimals than the pointer can mean, so that coordinates stay short.
func (j projection) roundedAt(at pixel) points.Point {
	p, pixelsPerUnit := j.pointAt(at), j.scale
	if j.places.OnEarth {
		pixelsPerUnit *= kilometresPerDegree
	}
	precision := math.Pow10(max(0, int(math.Ceil(math.Log10(pixelsPerUnit)))))
	return points.Point{X: math.Round(p.X*precision) / precision, Y: math.Round(p.Y*precision) / precision}
}

// moved returns the view magnified by a factor, in which what was at one pixel is at another.
func (j projection) moved(from, to pixel, factor float64) view {
	const mostZoom, leastZoom = 100_000, 0.1
	whole := fitting(j.places)
	zoom := max(whole.width, whole.height) / max(j.width, j.height)
	factor = max(min(1, leastZoom/zoom), min(factor, max(1, mostZoom/zoom)))
	if j.ofWorld {
		factor = max(factor, min(1, j.width/(400*kilometresPerDegree)))
	}
	centre := pixel{from.x + (j.frame.MidX()-to.x)/factor, from.y + (j.frame.MidY()-to.y)/factor}
	v := view{j.pointAt(centre), j.width / factor, j.height / factor}
	// The world changes its shape with its centre, and a region that grows into it does too.
	for i := 0; i < 3 && (j.ofWorld || v.isWorld(j.places)); i++ {
		next := v.over(j.places, j.frame)
		at := next.pixelOf(j.pointAt(from))
		v.centre = next.pointAt(pixel{j.frame.MidX() + at.x - to.x, j.frame.MidY() + at.y - to.y})
	}
	return v
}

const zoomStep = 1.5

// zoomFromButton zooms around the selected point, if there is one.
func (p *picture) zoomFromButton(how string) {
	j := p.projection(p.places(), p.shell.Frame().Room())
	at := pixel{j.frame.MidX(), j.frame.MidY()}
	if point, isThere := p.selection(); isThere && j.pixelOf(point).isIn(j.frame) {
		at = j.pixelOf(point)
	}
	switch how {
	case "in":
		p.view = new(j.moved(at, at, zoomStep))
	case "out":
		p.view = new(j.moved(at, at, 1/zoomStep))
	default:
		p.view = nil
	}
}
