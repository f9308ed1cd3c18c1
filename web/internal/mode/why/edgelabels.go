package why

import (
	"math"
	"slices"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// labelEdges writes conditions where they hide no node: first on the sides of the
// current case, then back along its path, and in a small tree on all the other edges.
func (d *treeDrawing) labelEdges() {
	const smallTree = 7
	wanted := d.tree.path(d.current)[1:]
	if d.tree[d.current].splits() {
		reaching, below := d.tree.sides(d.current)
		wanted = append(wanted, below, reaching)
	}
	slices.Reverse(wanted)
	for number := 1; number < len(d.tree) && len(d.tree) <= smallTree; number++ {
		if !slices.Contains(wanted, number) {
			wanted = append(wanted, number)
		}
	}
	taken := []draw.Box{d.ringAround(d.placeOf(d.current))}
	for _, p := range d.places {
		taken = append(taken, square(p.x, p.y, d.radius+1))
	}
	for _, number := range wanted {
		if p := d.placeOf(number); p != nil && !d.skipsSplits(p) {
			taken = d.labelEdge(p, taken)
		}
	}
}

// labelEdge writes the condition of a part on its edge if there is room, and adds the room that it takes.
func (d *treeDrawing) labelEdge(p *place, taken []draw.Box) []draw.Box {
	text := d.condition(p.first)
	label, fits := d.roomOnEdge(p, draw.BoldWidth(text, d.size)+d.size/2, taken)
	if !fits {
		return taken
	}
	ground, edge, ink := draw.Paper, draw.Edge, draw.Ink
	if p.isOnPath {
		ground, edge, ink = stage.BoundPaint, stage.BoundPaint, draw.Paper
	}
	pill := d.Outline(label, edge, 1)
	pill.Fill = ground
	pill.R = d.size / 3
	d.Text(label.MidX(), label.MidY(), d.size, "middle", ink, text).Bold = true
	return append(taken, label.Grown(2))
}

// roomOnEdge tries a few places along the edge to a part, some of them off centre, for one that hides no other edge.
// Failing that, a label of the path may hide edges that are not on it.
func (d *treeDrawing) roomOnEdge(p *place, width float64, taken []draw.Box) (room draw.Box, fits bool) {
	from := d.placeOf(p.from)
	for _, shift := range []float64{0.5, 0.92, 0.08} {
		for _, along := range []float64{0.5, 0.7, 0.3} {
			label := draw.Box{X: from.x + along*(p.x-from.x) - shift*width, W: width, H: 1.4 * d.size}
			label.Y = from.y + along*(p.y-from.y) - label.H/2
			isInside := label.X >= d.plot.X && label.Right() < d.plot.Right() && label.Y >= d.plot.Y
			if !isInside || slices.ContainsFunc(taken, label.Overlaps) {
				continue
			}
			hidesEdge, hidesPath := d.hiddenBy(label, p)
			if !hidesEdge {
				return label, true
			}
			if !fits && !hidesPath && p.isOnPath {
				room, fits = label, true
			}
		}
	}
	return room, fits
}

// hiddenBy reports whether the label of a part lies on any other edge, and on one of the path.
func (d *treeDrawing) hiddenBy(label draw.Box, own *place) (edge, path bool) {
	for _, p := range d.places {
		if p.from >= 0 && p != own && crosses(label, d.placeOf(p.from), p) {
			edge = true
			path = path || p.isOnPath
		}
	}
	return edge, path
}

// crosses reports whether the straight line between two places meets a box.
func crosses(b draw.Box, from, to *place) bool {
	dx, dy := to.x-from.x, to.y-from.y
	span := draw.Box{X: min(from.x, to.x), Y: min(from.y, to.y), W: math.Abs(dx), H: math.Abs(dy)}
	offset := dx*(b.MidY()-from.y) - dy*(b.MidX()-from.x)
	return b.Overlaps(span) && 2*math.Abs(offset) < span.W*b.H+span.H*b.W
}
