package levels

import (
	"cmp"
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const (
	mostDots     = 1500 // More would be a smear, and too slow to draw.
	labelledRows = 12
)

// A plot is the room inside the axis and the columns' names.
type plot struct {
	draw.Box
	scene *stage.Scene
}

func plotIn(b draw.Box, sc *stage.Scene) plot {
	const left, right, top, bottom = 64, 8, 30, 58
	return plot{draw.Box{X: b.X + left, Y: b.Y + top, W: b.W - left - right, H: b.H - top - bottom}, sc}
}

func (p plot) columnWidth() float64 { return p.W / float64(p.scene.Matrix.Cols()) }

func (p plot) x(col int) float64 { return p.X + (float64(col)+0.5)*p.columnWidth() }

func (p plot) y(value float64) float64 { return p.Y + p.H*(1-max(0, min(value/p.scene.Top(), 1))) }

func (*picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	f := draw.New(b)
	p := plotIn(b, sc)
	for _, tick := range draw.Ticks(0, sc.Top()) {
		if tick <= sc.Top() {
			f.Line(draw.Rule, 1, p.X, p.y(tick), p.X+p.W, p.y(tick))
			f.Text(p.X-8, p.y(tick), 19, "end", draw.SoftInk, sc.Lang.Rounded(tick, 4))
		}
	}
	if w := sc.Candidates; w != nil && w.Ceiling > w.Floor {
		f.Fill(draw.Box{X: p.X, Y: p.y(w.Ceiling), W: p.W, H: p.y(w.Floor) - p.y(w.Ceiling)}, draw.Focus).Fade = 0.88
		f.Text(p.X+4, p.y(w.Ceiling)-10, 15, "start", draw.Focus, sc.Lang.T("Candidates")).Bold = true
	}
	for col := range sc.Matrix.Cols() {
		p.drawColumn(f, col)
		if sc.Matrix.Entries() <= mostDots {
			p.drawDots(f, col)
		}
	}
	return f
}

// drawColumn draws its axis, its water and its name.
func (p plot) drawColumn(f *draw.Figure, col int) {
	x, ground, width := p.x(col), p.y(0), p.columnWidth()
	size := min(20, width*0.55)
	f.Line(draw.SoftInk, 1, x, p.Y, x, p.Y+p.H).Fade = 0.5
	pick := p.scene.PickIn(col)
	if pick != nil {
		left, right, surface := x-0.44*width, x+0.44*width, p.y(pick.Value)
		f.Fill(draw.Box{X: left, Y: surface, W: right - left, H: ground - surface}, draw.Pick(pick.Colour)).Fade = 0.68
		f.Line(draw.Pick(pick.Colour), 4, left, surface, right, surface)
		f.Text(x, ground+46, max(size, 11), "middle", draw.Ink, p.scene.Lang.Entry(pick.Value)).Bold = true
	}
	switch name := p.scene.Matrix.ColName(col); {
	case pick != nil && name == stage.Letters(col):
		pick.DrawBadge(f, x, ground+22, max(0.65*size, 8))
	case size >= 9:
		f.Text(x, ground+22, size, "middle", draw.SoftInk, draw.Shorten(name, int(width/size/draw.GlyphWidth))).Bold = true
	}
}

// drawDots draws a column's rows, side by side where they would overlap.
func (p plot) drawDots(f *draw.Figure, col int) {
	sc, m := p.scene, p.scene.Matrix
	radius := min(16, p.columnWidth()/7)
	if m.Rows() > labelledRows {
		radius = max(2.5, min(radius, 6))
	}
	laneOffsets := []float64{0, 2.1, -2.1}
	lastInLane := []float64{math.Inf(1), math.Inf(1), math.Inf(1)}
	for _, row := range rowsUpward(m, col) {
		y := p.y(m.At(row, col))
		lane := max(0, slices.IndexFunc(lastInLane, func(last float64) bool { return last-y >= 2*radius }))
		lastInLane[lane] = y
		x := p.x(col) + laneOffsets[lane]*radius
		look := sc.Look(row, col)
		ink := sc.DrawRow(f, x, y, radius, row, look.Pick)
		if look.Mark != nil {
			f.Ring(x, y, radius+4, draw.Focus, 2.5)
		}
		if radius >= 8 {
			name := []rune(m.RowName(row))
			f.Text(x, y, 1.1*radius, "middle", ink, string(name[:min(len(name), 2)])).Bold = true
		}
	}
}

// rowsUpward returns the rows that have an entry in a column, from the smallest.
func rowsUpward(m *solver.Matrix, col int) (rows []int) {
	for row := range m.Rows() {
		if m.Has(solver.Entry{Row: row, Col: col}) {
			rows = append(rows, row)
		}
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(m.At(a, col), m.At(b, col)) })
	return rows
}
