package lesson

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/proof"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// These draw a thumbnail in the style of each of the page's pictures.

// drawTable has a dot for each number, whose area is the number's size.
func (t *thumbnail) drawTable(width float64) {
	m := t.Matrix
	w, h := width/float64(m.Cols()), t.Height/float64(m.Rows())
	for row := range m.Rows() {
		for col := range m.Cols() {
			t.drawCell(draw.Box{X: w * float64(col), Y: h * float64(row), W: w, H: h}.Grown(-1), solver.Entry{Row: row, Col: col})
		}
	}
}

func (t *thumbnail) drawCell(b draw.Box, e solver.Entry) {
	ground, ink := draw.Paper, draw.Edge
	pick := t.pickOver(e.Row, e.Col)
	isPicked := pick != nil && pick.Entry == e
	switch {
	case isPicked:
		ground, ink = draw.Pick(pick.Colour), draw.OnPick(pick.Colour)
	case pick != nil:
		ground, ink = draw.Pale(pick.Colour), draw.Ink
	}
	t.Fill(b, ground).R = 2
	if t.Matrix.Has(e) {
		t.Disc(b.MidX(), b.MidY(), 0.3*b.H*math.Sqrt(t.Matrix.Value(e)/t.Top()), ink)
	}
	if slices.Contains(t.rings, e) && !isPicked {
		t.Outline(b.Grown(-0.5), draw.Ink, 1.3).R = b.H / 2
	}
}

// drawSorted sets the rows of the picked columns as they are given beside the same rows sorted.
func (t *thumbnail) drawSorted() {
	const side, middle = 215, 235
	t.Width = 2 * middle
	var given, sorted []int
	for row := range t.depth {
		given = append(given, row)
	}
	for _, pick := range t.picks {
		for _, row := range pick.Rows {
			if !slices.Contains(sorted, row) {
				sorted = append(sorted, row)
			}
		}
	}
	t.drawRows(draw.Box{W: side, H: t.Height}, given)
	t.Line(draw.SoftInk, 2.5, middle-4, 42, middle+4, 50, middle-4, 58)
	t.drawRows(draw.Box{X: t.Width - side, W: side, H: t.Height}, sorted)
}

func (t *thumbnail) drawRows(b draw.Box, order []int) {
	t.Fill(b, draw.Paper)
	w, h := b.W/float64(len(t.picks)), b.H/float64(len(order))
	for place, pick := range t.picks {
		var marks []draw.Box
		for line, row := range order {
			if slices.Contains(pick.Rows, row) {
				marks = draw.Joined(marks, draw.Box{X: b.X + w*float64(place), Y: h * float64(line), W: w - 1, H: h})
			}
		}
		t.FillAll(marks, draw.Pick(pick.Colour))
	}
}

func (t *thumbnail) drawLanes() {
	const left = 24
	longest := 0.0
	for _, pick := range t.picks {
		longest = max(longest, pick.Value)
	}
	scale, pitch := (t.Width-left-2)/longest, t.Height/float64(len(t.picks))
	for i := range t.picks {
		pick := &t.picks[i]
		lane := draw.Box{X: left, Y: pitch*float64(i) + 3, W: scale * pick.Value, H: pitch - 6}
		t.Disc(9, lane.MidY(), 8, draw.Pick(pick.Colour))
		t.Fill(lane, draw.Pick(pick.Colour)).Fade = 0.85
		h := lane.H / float64(len(pick.Rows))
		for line, row := range pick.Rows {
			t.Fill(draw.Box{X: left, Y: lane.Y + h*float64(line) + 1, W: scale * t.Matrix.At(row, pick.Col), H: h - 2}, t.paint(row, pick)).R = 2
		}
		t.Line(draw.Pick(pick.Colour), 3, lane.Right(), lane.Y-1, lane.Right(), lane.Bottom()+1)
	}
}

// drawRow draws a dot, which is hollow if there is no pick.
func (t *thumbnail) drawRow(x, y float64, pick *stage.Pick) {
	dot := t.Ring(x, y, 3.5, draw.SoftInk, 1.2)
	dot.Fill = draw.Paper
	if pick != nil {
		dot.Fill, dot.Stroke = draw.Pick(pick.Colour), draw.Paper
	}
}

func (t *thumbnail) drawMap() {
	const margin = 9
	m := t.Places()
	left, right, bottom, top := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
	at := func(point int) (east, north float64) { return m.Offset(m.Points[0], m.Points[point]) }
	for point := range m.Points {
		x, y := at(point)
		left, right, bottom, top = min(left, x), max(right, x), min(bottom, y), max(top, y)
	}
	scale := min((t.Width-2*margin)/(right-left), (t.Height-2*margin)/(top-bottom))
	place := func(point int) (x, y float64) {
		east, north := at(point)
		return t.Width/2 + scale*(east-(left+right)/2), t.Height/2 - scale*(north-(bottom+top)/2)
	}
	clients, sites := m.Clients(), m.Sites()
	for _, pick := range t.picks {
		x, y := place(sites[pick.Col])
		reach := scale * m.Distance(m.Points[sites[pick.Col]], m.Points[clients[pick.Row]])
		t.Disc(x, y, reach, draw.Pick(pick.Colour)).Fade = 0.72
		t.Ring(x, y, reach, draw.Pick(pick.Colour), 1.5)
	}
	for _, site := range sites {
		x, y := place(site)
		t.Fill(draw.Box{X: x, Y: y}.Grown(2.5), draw.Ink)
	}
	for row, client := range clients {
		x, y := place(client)
		t.drawRow(x, y, t.firstOver(row))
	}
}

// drawProof shows each row's price beside the table, or the search tree where prices leave a gap.
func (t *thumbnail) drawProof() {
	const tableWidth = 104
	prices, result := exact.FairPrices(t.Matrix), solve(t.Matrix, true)
	if prices.Bound < result.Weight {
		t.drawCases(result.Proof.Nodes, t.Width/2, 20, t.Width/5)
		return
	}
	t.drawTable(tableWidth)
	h, scale := t.Height/float64(len(prices.Rows)), (t.Width-tableWidth-5)/slices.Max(prices.Rows)
	for row, price := range prices.Rows {
		t.Fill(draw.Box{X: tableWidth + 3, Y: h*float64(row) + 3, W: 2 + scale*price, H: h - 6}, draw.Focus).R = 2
	}
}

// drawCases draws the first subtree of nodes that come depth first, and returns those after it.
func (t *thumbnail) drawCases(nodes []proof.Node, x, y, spread float64) []proof.Node {
	rest := nodes[1:]
	if nodes[0].Split == nil {
		t.Fill(draw.Box{X: x, Y: y}.Grown(spread/2+2), draw.Focus).R = 3
		return rest
	}
	drop := 1.8 * spread
	t.Line(draw.Edge, 2, x-spread, y+drop, x, y, x+spread, y+drop)
	t.Ring(x, y, spread/3+1, draw.Ink, 2).Fill = draw.Paper
	rest = t.drawCases(rest, x-spread, y+drop, spread/2)
	return t.drawCases(rest, x+spread, y+drop, spread/2)
}
