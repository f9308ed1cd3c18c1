package why

import (
	"cmp"
	"math"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// drawHeading says which case this is, and gives the key as far as there is room.
func (d *treeDrawing) drawHeading(b draw.Box) {
	l, y := d.lang, b.Y+0.7*d.size
	title := l.T("Case {1} of {2}", d.current+1, len(d.tree))
	if d.part != "" {
		title = d.part + " · " + title
	}
	if d.isConcluded {
		title = l.T("The search tree")
	}
	d.Headline(b.X, y, d.size, b.W, "start", draw.Ink, title)

	radius, right := 0.36*d.size, b.Right()
	key := func(name string) (x float64, fits bool) {
		x = right - draw.Width(name, d.size) - 2*radius
		if x-2*radius < b.X+draw.BoldWidth(title, d.size) {
			return 0, false
		}
		d.Text(x+2*radius, y, d.size, "start", draw.SoftInk, name)
		right = x - 3*radius
		return x, true
	}
	if len(d.places) < len(d.tree) {
		if x, fits := key(l.T("folded cases")); fits {
			d.drawWedge(square(x, y, 1.2*radius))
		}
	}
	if x, fits := key(l.T("closed")); fits {
		d.drawClosed(x, y, radius, draw.SoftInk)
	}
	if x, fits := key(l.T("split")); fits {
		d.drawSplit(x, y, radius, draw.SoftInk)
	}
}

func (d *treeDrawing) bestName() string {
	if d.part != "" {
		return d.lang.T("To be shown")
	}
	return d.lang.T("Best cover")
}

// axisWidth does not depend on the current case, so that the tree stays where it is.
func (d *treeDrawing) axisWidth() float64 {
	return max(d.axis.LabelWidth(d.size),
		draw.Width(d.lang.T("Lower bound"), d.size),
		draw.BoldWidth(d.bestName(), d.size),
		draw.BoldWidth(d.axis.Format(d.best), d.size))
}

func (d *treeDrawing) drawAxis(b draw.Box) {
	l, plot, size := d.lang, d.plot, d.size
	x, room := plot.X-size/2, d.axisWidth()

	// The current case has its bound on the axis, in place of any tick that is near.
	at := d.placeOf(d.current)
	isNear := func(y, other float64) bool { return math.Abs(y-other) < 1.2*size }
	for _, tick := range d.axis.Ticks {
		y := d.y(tick)
		d.Line(draw.Rule, 1, plot.X, y, plot.Right(), y)
		if !isNear(y, plot.Y) && (d.isConcluded || !isNear(y, d.boundLabelY(at))) {
			d.Text(x, y, size, "end", draw.SoftInk, d.axis.Format(tick))
		}
	}
	if bound := d.tree[d.current].bound; bound < d.best && !d.isConcluded {
		d.Line(stage.BoundPaint, 1.5, plot.X, at.y, at.x, at.y).Dashed = true
		d.Headline(x, d.boundLabelY(at), size, room, "end", stage.BoundPaint, l.RoundedDown(bound, caseDigits))
	}
	d.Text(x, plot.Bottom()+1.3*size, size, "end", draw.SoftInk, l.T("Lower bound"))

	d.Line(stage.BestPaint, size/6, plot.X, plot.Y, b.Right(), plot.Y)
	d.Text(x, plot.Y-1.2*size, size, "end", stage.BestPaint, d.bestName()).Bold = true
	d.Text(x, plot.Y, size, "end", stage.BestPaint, d.axis.Format(d.best)).Bold = true
}

// boundLabelY keeps the label of a case's bound clear of the best cover's.
func (d *treeDrawing) boundLabelY(p *place) float64 {
	if p.y <= d.plot.Y {
		return d.plot.Y
	}
	return max(p.y, d.plot.Y+1.2*d.size)
}

// condition words what sets a node apart from its parent: "D ≥ 1958".
func (d *treeDrawing) condition(number int) string {
	const longestName = 14
	split, sign := d.tree[d.tree[number].parent].split, " < "
	if d.tree.reaches(number) {
		sign = " ≥ "
	}
	return draw.Shorten(d.matrix.ColName(split.Col), longestName) + sign + d.lang.Entry(d.matrix.Value(split))
}

// drawPath writes the conditions of the current case under the tree. It counts the first ones if they do not fit.
func (d *treeDrawing) drawPath(b draw.Box) {
	const arrow = " › "
	path, text := d.tree.path(d.current), ""
	start := func(left int) string {
		if left == 0 {
			return cmp.Or(d.part, d.lang.T("All covers"))
		}
		return d.lang.Count(left, "{1} earlier split", "{1} earlier splits")
	}
	left := len(path) - 1
	for ; left > 0; left-- {
		longer := arrow + d.condition(path[left]) + text
		if text != "" && draw.BoldWidth(start(left-1)+longer, d.size) > b.W {
			break
		}
		text = longer
	}
	d.drawFootline(b, start(left)+text)
}

func (d *treeDrawing) drawConclusion(b draw.Box) {
	d.drawFootline(b, d.lang.T("Every branch reaches the best cover"))
}

func (d *treeDrawing) drawFootline(b draw.Box, text string) {
	d.Headline(b.X, b.Bottom()-0.9*d.size, 1.2*d.size, b.W, "start", stage.BoundPaint, text)
}
