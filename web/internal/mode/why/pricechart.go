package why

import (
	"math"
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A priceChart lists rows as blocks that are as long as their prices. If it has
// a comparison, the blocks lie end to end, under the picks that pay for them.
type priceChart struct {
	lang   say.Language
	matrix *solver.Matrix
	prices []float64
	rows   []int
	*comparison
}

// A comparison holds some picks against the prices of the rows that they cover.
type comparison struct {
	picks          []stage.Pick
	weight, paid   total
	verdict, aside string // the first is about what is left over; the second may be empty
}

// A total is the length of a bar, with its words.
type total struct {
	name, text string
	value      float64
}

// A block is a row, or all the rows that have no line of their own.
type block struct {
	key, name string
	price     float64
	isMerged  bool
}

// A priceDrawing is a priceChart in a box. Its words stand to the left of its bars.
type priceDrawing struct {
	*priceChart
	*draw.Figure
	size        float64 // of the type
	words, bars draw.Box
	longest     float64 // the value that fills the width of the bars
	blocks      []block
	line        float64 // the height of a block's line
	priceWidth  float64
}

func (c *priceChart) figure(b draw.Box) *draw.Figure {
	d := &priceDrawing{priceChart: c, Figure: draw.New(b), size: c.typeFor(b)}
	head, foot := 2*d.size, 0.0
	if c.comparison != nil {
		head = 9 * d.size
	}
	if c.comparison != nil && c.aside != "" {
		foot = 2 * d.size
		d.Headline(b.X, b.Bottom()-0.8*d.size, d.size, b.W, "start", draw.Ink, c.aside)
	}
	d.layOut(b, b.H-head-foot)
	if c.comparison == nil {
		d.Headline(b.X, b.Y+0.8*d.size, 1.15*d.size, b.W, "start", draw.Ink, c.lang.T("The price of each row"))
	} else {
		d.drawComparison(b, head)
	}
	d.drawList(b.Y + head)
	return d.Figure
}

// typeFor lets the chart of a few rows grow to fill its box. Every step gets the same size.
func (c *priceChart) typeFor(b draw.Box) float64 {
	const across, forTheBars, forARow = 34, 9, 2
	return max(draw.TypeFor(b), math.Floor(min(b.W/across, b.H/float64(forTheBars+forARow*c.matrix.Rows()))))
}

func (d *priceDrawing) layOut(b draw.Box, listHeight float64) {
	const tight, loose, mostWords = 1.35, 1.6, 0.45
	lines := int(listHeight / tight / max(draw.SmallestType, 0.8*d.size))
	if lines < len(d.rows) { // Some rows are merged anyway, so the others may as well be easy to read.
		lines = int(listHeight / loose / d.size)
	}
	d.blocks = d.blocksIn(max(1, lines))
	d.line = min(listHeight/float64(len(d.blocks)), 3.4*d.size)
	names := 0.0
	for _, block := range d.blocks {
		names = max(names, draw.Width(block.name, d.listType()))
		d.priceWidth = max(d.priceWidth, draw.BoldWidth(d.lang.Entry(block.price), d.listType()))
		if !block.isMerged {
			d.longest = max(d.longest, block.price)
		}
	}
	width := names + d.size + d.priceWidth
	if d.comparison != nil {
		d.longest = max(d.weight.value, d.paid.value)
		for _, t := range []total{d.weight, d.paid} {
			width = max(width, draw.Width(t.name, d.size), draw.BoldWidth(t.text, 1.3*d.size))
		}
	}
	d.words = draw.Box{X: b.X, W: max(min(width, mostWords*b.W), d.priceWidth)}
	d.bars.X = d.words.Right() + 0.75*d.size
	d.bars.W = b.Right() - d.bars.X - 1
}

func (d *priceDrawing) listType() float64 {
	return max(draw.SmallestType, min(0.7*d.line, 1.1*d.size))
}

// blocksIn fits the rows into so many lines. If they are more, it names the dearest and merges the rest.
func (c *priceChart) blocksIn(lines int) (blocks []block) {
	named := c.rows
	if len(named) > lines {
		named = c.dearest(lines - 1)
	}
	for _, row := range named {
		blocks = append(blocks, block{key: "price-" + strconv.Itoa(row), name: c.rowName(row), price: c.prices[row]})
	}
	if len(named) == len(c.rows) {
		return blocks
	}
	rest := block{key: "price-rest", name: c.lang.T("+ {1} rows", len(c.rows)-len(named)), isMerged: true}
	for _, row := range c.rows {
		if c.prices[row] > 0 && !slices.Contains(named, row) {
			rest.price += c.prices[row]
		}
	}
	return append(blocks, rest)
}

// dearest returns so many rows in the order of falling prices, without sorting them all.
func (c *priceChart) dearest(count int) (rows []int) {
	for _, row := range c.rows {
		rows = append(rows, row)
		for at := len(rows) - 1; at > 0 && c.prices[rows[at-1]] < c.prices[row]; at-- {
			rows[at-1], rows[at] = row, rows[at-1]
		}
		rows = rows[:min(len(rows), count)]
	}
	return rows
}

// rowName says "Row 3" for a row that has no label, as a bare number would read as a price.
func (c *priceChart) rowName(row int) string {
	name := c.matrix.RowName(row)
	if name == strconv.Itoa(row+1) {
		return c.lang.T("Row {1}", name)
	}
	return name
}

// bar returns the box of a value that follows others on a line.
func (d *priceDrawing) bar(before, value, y, height float64) draw.Box {
	if d.longest == 0 {
		return draw.Box{X: d.bars.X, Y: y, H: height}
	}
	return draw.Box{X: d.bars.X + before/d.longest*d.bars.W, Y: y, W: value / d.longest * d.bars.W, H: height}
}

func (d *priceDrawing) drawList(top float64) {
	size, before := d.listType(), 0.0
	for i, block := range d.blocks {
		y := top + (float64(i)+0.5)*d.line
		name := draw.Clip(block.name, size, d.words.W-d.priceWidth-d.size/2)
		d.Text(d.words.X, y, size, "start", draw.SoftInk, name).Key = block.key + "-name"
		price := d.Text(d.words.Right(), y, size, "end", draw.Ink, d.lang.Entry(block.price))
		price.Bold = true
		price.Key = block.key + "-value"
		if block.isMerged && d.comparison == nil { // Their total would dwarf any one price.
			d.Text(d.bars.X, y, size, "start", draw.SoftInk, d.lang.T("in all"))
			continue
		}
		shape := d.Fill(d.bar(before, block.price, y-0.38*d.line, 0.76*d.line), stage.BoundPaint)
		shape.Key = block.key
		if d.comparison != nil {
			shape.Fade = 0.55
			before += block.price
		}
	}
}

// drawComparison draws the picks end to end, the prices end to end under them, and what is left over.
func (d *priceDrawing) drawComparison(b draw.Box, height float64) {
	thickness := 3 * d.size
	upper, lower := b.Y+1, b.Y+thickness+d.size/2
	d.drawTotal(d.weight, upper, stage.BestPaint)
	d.drawPicks(upper, thickness)
	d.drawTotal(d.paid, lower, stage.BoundPaint)
	before := 0.0
	for _, block := range d.blocks {
		d.drawPiece(d.bar(before, block.price, lower, thickness), stage.BoundPaint, draw.Paper, block.name)
		before += block.price
	}
	gap := d.bar(d.paid.value, max(0, d.weight.value-d.paid.value), lower, thickness)
	if gap.W > 0.5 { // Its dashes tell it from a pick of the same colour.
		d.Fill(gap, draw.Pick(draw.Orange)).Fade = 0.7
		d.Outline(gap, draw.Ink, 1.5).Dashed = true
	}
	end := d.bar(0, d.weight.value, 0, 0).Right()
	d.Line(stage.BestPaint, 2, end, b.Y, end, gap.Bottom()+d.size/3)
	d.Headline(b.Right(), (gap.Bottom()+b.Y+height)/2, 1.15*d.size, b.W, "end", draw.Ink, d.verdict)
}

// drawPicks gathers the picks that are too thin to tell apart into one grey piece at the end.
func (d *priceDrawing) drawPicks(top, thickness float64) {
	const thinnest = 4
	before, thin := 0.0, 0.0
	for _, pick := range d.picks {
		piece := d.bar(before, pick.Value, top, thickness)
		if piece.W < thinnest {
			thin += pick.Value
			continue
		}
		d.drawPiece(piece, draw.Pick(pick.Colour), draw.OnPick(pick.Colour), d.matrix.ColName(pick.Col))
		before += pick.Value
	}
	if thin > 0 {
		d.Fill(d.bar(before, thin, top, thickness), draw.Pick(draw.Grey))
	}
}

func (d *priceDrawing) drawTotal(t total, top float64, paint draw.Paint) {
	d.Text(d.words.Right(), top+0.6*d.size, d.size, "end", draw.SoftInk, draw.Clip(t.name, d.size, d.words.W))
	d.Headline(d.words.Right(), top+2.15*d.size, 1.75*d.size, d.words.W, "end", paint, t.text)
}

// drawPiece draws a piece of a bar, with its name if that fits.
func (d *priceDrawing) drawPiece(b draw.Box, paint, ink draw.Paint, name string) {
	const seam = 1.5
	b.W -= min(seam, b.W/4)
	d.Fill(b, paint)
	if draw.BoldWidth(name, draw.SmallestType) <= b.W-2*seam {
		d.Headline(b.MidX(), b.MidY(), d.size, b.W-2*seam, "middle", ink, name)
	}
}
