package why

import (
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// weightDigits hides the tolerance in the least weight of a part whose sums are rounded.
const weightDigits = 7

// A partsChart is a matrix with its parts as blocks down the diagonal, and nothing beside them.
type partsChart struct {
	lang     say.Language
	matrix   *solver.Matrix
	parts    []*argument
	rootStep int
}

// A partBlock stands for one part, or for several.
type partBlock struct {
	name, weight string
	step         int
	isSeveral    bool
}

func (c *partsChart) figure(b draw.Box) *draw.Figure {
	f, size, l := draw.New(b), draw.TypeFor(b), c.lang
	f.Headline(b.X, b.Y+0.7*size, size, b.W, "start", draw.Ink, l.T("{1} parts that share no row", len(c.parts)))
	side := min(b.H-4.6*size, 0.5*b.W)
	matrix := draw.Box{X: b.X + 1, Y: b.Y + 2*size + (b.H-4.6*size-side)/2, W: side, H: side}
	f.Outline(matrix, draw.Edge, 1.5)

	blocks := c.blocks(max(3, int(side/(2.4*size))))
	step := side / float64(len(blocks))
	left := matrix.Right() + size
	right := min(left+widestLine(blocks, size), b.Right())
	for i, own := range blocks {
		box := draw.Box{X: matrix.X + float64(i)*step, Y: matrix.Y + float64(i)*step, W: step, H: step}
		shape := f.Fill(box.Grown(-2), stage.BoundPaint)
		shape.R = size / 4
		if own.isSeveral {
			shape.Fade = 0.55
		}
		f.Line(draw.Rule, 1, box.Right(), box.MidY(), left-size/3, box.MidY()).Dashed = true
		weight := draw.ClipBold(own.weight, size, (right-left)/2)
		f.Text(left, box.MidY(), size, "start", draw.Ink, draw.Clip(own.name, size, right-left-draw.BoldWidth(weight, size)-size/2))
		f.Text(right, box.MidY(), size, "end", stage.BoundPaint, weight).Bold = true
		f.Target(draw.Box{X: b.X, Y: box.Y, W: b.W, H: box.H}, draw.Behaviour{Event: "step", Value: strconv.Itoa(c.rootStep + own.step)})
	}
	fits := func(text string) bool { return draw.BoldWidth(text, 1.2*size) <= b.W }
	f.Headline(b.X, b.Bottom()-0.9*size, 1.2*size, b.W, "start", stage.BoundPaint, c.sum(fits))
	return f
}

func widestLine(blocks []partBlock, size float64) float64 {
	var name, weight float64
	for _, own := range blocks {
		name, weight = max(name, draw.Width(own.name, size)), max(weight, draw.BoldWidth(own.weight, size))
	}
	return max(name, weight) + 1.5*size + weight
}

// blocks returns at most so many. The parts that have no room share the last but one.
func (c *partsChart) blocks(most int) (blocks []partBlock) {
	for i, part := range c.parts {
		switch last := len(c.parts) - 1; {
		case len(c.parts) <= most || i < most-2 || i == last:
			blocks = append(blocks, c.blockOf(part))
		case i == most-2:
			name := c.lang.T("Parts {1} to {2}", part.label(), c.parts[last-1].label())
			blocks = append(blocks, partBlock{name, "≥ " + c.total(c.parts[i:last]...), part.firstStep(), true})
		}
	}
	return blocks
}

func (c *partsChart) blockOf(part *argument) partBlock {
	name := part.name(c.lang)
	if columns := part.columnNames(c.matrix); columns != nil {
		name += ": " + strings.Join(columns, " ")
	}
	return partBlock{name: name, weight: "≥ " + c.total(part), step: part.firstStep()}
}

func (c *partsChart) total(parts ...*argument) string {
	var sum float64
	for _, part := range parts {
		sum += part.least
	}
	return c.lang.Rounded(sum, weightDigits)
}

// sum writes "8 + 8 + 8 = 24" if that fits, and else only the total.
func (c *partsChart) sum(fits func(string) bool) string {
	const mostTerms = 12
	if len(c.parts) <= mostTerms {
		var terms []string
		for _, part := range c.parts {
			terms = append(terms, c.total(part))
		}
		if text := strings.Join(terms, " + ") + " = " + c.total(c.parts...); fits(text) {
			return text
		}
	}
	return c.lang.T("At least {1} in all", c.total(c.parts...))
}
