package why

import (
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A treeChart is the search tree, growing from its root up to a line for the best cover.
type treeChart struct {
	lang     say.Language
	matrix   *solver.Matrix
	tree     tree
	current  int
	rootStep int
	best     float64
	floor    float64 // a bound under the best, for a root that has none of its own
	part     string  // its name, if the tree is a part's

	isConcluded bool // The closed cases are singled out, in place of the current one.
}

// A treeDrawing is a treeChart in a box.
type treeDrawing struct {
	*treeChart
	*draw.Figure
	size   float64 // of the type
	radius float64 // of a node
	axis   draw.Axis
	plot   draw.Box // from the line down to the root
	places []*place
}

// A place is where a part is drawn. For a fold, x and y are its tip.
type place struct {
	part
	x, y, width float64
	top         float64 // of a fold
	isOnPath    bool
}

const boundDigits = 12

func (c *treeChart) figure(b draw.Box) *draw.Figure {
	d := c.layOut(b)
	d.drawHeading(b)
	d.drawAxis(b)
	for _, p := range d.places {
		d.drawEdge(p)
	}
	for _, p := range d.places {
		d.drawPart(p)
	}
	d.labelEdges()
	if c.isConcluded {
		d.drawConclusion(b)
	} else {
		d.drawPath(b)
		d.ringCurrent()
	}
	for _, p := range d.places {
		d.Target(d.hitArea(p), draw.Behaviour{Event: "step", Value: strconv.Itoa(c.rootStep + c.tree[p.first].step)})
	}
	return d.Figure
}

func (c *treeChart) layOut(b draw.Box) *treeDrawing {
	size := draw.TypeFor(b)
	d := &treeDrawing{treeChart: c, Figure: draw.New(b), size: size}
	low := c.tree[0].bound
	if low >= c.best {
		low = c.floor
	}
	d.axis = draw.TightAxis(low, c.best, func(value float64) string { return c.lang.Rounded(value, boundDigits) })
	top := b.Y + 3.6*size
	left := b.X + d.axisWidth() + size/2
	d.plot = draw.Box{X: left, Y: top, W: b.Right() - left, H: b.Bottom() - 3.9*size - top}
	d.placeParts()
	return d
}

func (d *treeDrawing) placeParts() {
	slot := 0.75 * d.size
	x, room := d.plot.X+d.size/2, d.plot.W-d.size
	folded := fold(d.tree, d.current, room, func(p part) float64 {
		if p.isFold() {
			return draw.Width(strconv.Itoa(p.count), d.size) + slot
		}
		return slot
	})
	stretch := room / folded.used()
	d.radius = min(0.42*slot*stretch, 0.6*d.size)
	for _, p := range folded.parts {
		at := &place{part: p, y: d.y(d.tree[p.tip()].bound), width: stretch * folded.width(p)}
		at.x = x + at.width/2
		at.isOnPath = !d.isConcluded && !p.isFold() && p.first <= d.current && d.current < p.first+d.tree[p.first].size
		at.top = min(d.plot.Y, at.y-d.size/2) // A wedge whose tip is close to the line still shows.
		d.places = append(d.places, at)
		x += at.width
	}
}

func (d *treeDrawing) y(bound float64) float64 { return d.plot.Bottom() - d.axis.Share(bound)*d.plot.H }

// placeOf returns the place of the part that begins with a node, or nil.
func (d *treeDrawing) placeOf(number int) (found *place) {
	for _, p := range d.places {
		if p.first == number {
			found = p
		}
	}
	return found
}

// skipsSplits reports whether the edge to a part stands for more than one split.
func (d *treeDrawing) skipsSplits(p *place) bool {
	return p.isMixed || p.from != d.tree[p.first].parent
}

func (d *treeDrawing) drawEdge(p *place) {
	from := &place{x: p.x, y: d.plot.Bottom()}
	if p.from >= 0 {
		from = d.placeOf(p.from)
	}
	paint, width := draw.Edge, 1.5
	if p.isOnPath {
		paint, width = stage.BoundPaint, d.size/4
	}
	d.Line(paint, width, from.x, from.y, p.x, p.y).Dashed = d.skipsSplits(p)
}

func (d *treeDrawing) drawPart(p *place) {
	paint := draw.SoftInk
	if p.isOnPath || d.isConcluded && !d.tree[p.first].splits() {
		paint = stage.BoundPaint
	}
	switch {
	case p.isFold():
		d.drawWedge(draw.Box{X: p.x - p.width/2 + 1, Y: p.top, W: p.width - 2, H: p.y - p.top})
		d.Text(p.x, p.top-0.8*d.size, d.size, "middle", draw.SoftInk, strconv.Itoa(p.count))
	case d.tree[p.first].splits():
		d.drawSplit(p.x, p.y, d.radius, paint)
	default:
		d.drawClosed(p.x, p.y, d.radius, paint)
	}
}

func (d *treeDrawing) drawSplit(x, y, radius float64, paint draw.Paint) {
	d.Ring(x, y, radius, paint, max(1.5, radius/3)).Fill = draw.Paper
}

func (d *treeDrawing) drawClosed(x, y, radius float64, paint draw.Paint) {
	d.Fill(square(x, y, radius), paint).R = radius / 4
}

// drawWedge draws a triangle that stands on its tip.
func (d *treeDrawing) drawWedge(b draw.Box) {
	d.Area(draw.Edge, b.X, b.Y, b.Right(), b.Y, b.MidX(), b.Bottom()).Fade = 0.45
}

func (d *treeDrawing) ringCurrent() {
	p := d.placeOf(d.current)
	ring := d.Outline(d.ringAround(p), stage.BoundPaint, d.size/6)
	ring.R = ring.W / 2
	ring.Key = "current-case"
}

func (d *treeDrawing) ringAround(p *place) draw.Box { return square(p.x, p.y, 1.3*d.radius+d.size/4) }

func (d *treeDrawing) hitArea(p *place) draw.Box {
	top := p.y
	if p.isFold() {
		top = p.top
	}
	return draw.Box{X: p.x - p.width/2, Y: top - 1.2*d.size, W: p.width, H: p.y - top + 2.4*d.size}
}

func square(x, y, radius float64) draw.Box { return draw.Box{X: x, Y: y}.Grown(radius) }
