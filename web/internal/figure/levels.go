package figure

import (
	"cmp"
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

const (
	// Past so many entries the dots would be a smear, and too slow to draw.
	mostDots     = 1500
	labelledRows = 12
	// The room around the plot, for the axis and the columns' names.
	levelsLeft, levelsTop, levelsBottom = 64.0, 30.0, 58.0
)

// A Plot is where the levels view puts the columns, for the controls that lie over it.
type Plot struct{ X, Y, W, H float64 }

// Levels draws each column as an axis with its rows as dots, and a pick as water.
func Levels(s *state.State, sc *scene.Scene) (*Figure, Plot) {
	f := &Figure{Width: max(600, min(float64(s.Matrix.Cols())*160, 1060)), Height: 520}
	return f, f.levels(box{0, 0, f.Width, f.Height}, s, sc)
}

func (f *Figure) levels(b box, s *state.State, sc *scene.Scene) Plot {
	m, top := s.Matrix, sc.Top
	p := Plot{b.x + levelsLeft, b.y + levelsTop, b.w - levelsLeft - 8, b.h - levelsTop - levelsBottom}
	y := func(value float64) float64 { return p.Y + p.H*(1-max(0, min(value/top, 1))) }
	for _, tick := range Ticks(0, top) {
		if tick <= top {
			f.line(Rule, 1, p.X, y(tick), p.X+p.W, y(tick))
			f.text(p.X-8, y(tick), 19, "end", SoftInk, s.Lang.Rounded(tick, 4))
		}
	}
	if w := sc.Candidates; w != nil && w.Ceiling > w.Floor {
		f.add(Shape{Kind: "rect", X: p.X, Y: y(w.Ceiling), W: p.W, H: y(w.Floor) - y(w.Ceiling), Fill: Focus, Fade: 0.88})
		f.text(p.X+4, y(w.Ceiling)-10, 15, "start", Focus, s.Lang.T("Candidates")).Bold = true
	}
	width := p.W / float64(m.Cols())
	for col := range m.Cols() {
		x, size := p.X+(float64(col)+0.5)*width, min(20, width*0.55)
		f.line(SoftInk, 1, x, p.Y, x, p.Y+p.H).Fade = 0.5
		pick := sc.PickIn(col)
		if pick != nil {
			left, right := x-0.44*width, x+0.44*width
			f.add(Shape{Kind: "rect", X: left, Y: y(pick.Value), W: right - left, H: y(0) - y(pick.Value), Fill: Pick(pick.Colour), Fade: 0.68})
			f.line(Pick(pick.Colour), 4, left, y(pick.Value), right, y(pick.Value))
			f.text(x, y(0)+46, max(size, 11), "middle", Ink, s.Lang.Entry(pick.Value)).Bold = true
		}
		if name := m.ColName(col); pick != nil && name == scene.Letters(col) {
			f.badge(x, y(0)+22, max(0.65*size, 8), *pick)
		} else if size >= 9 {
			f.text(x, y(0)+22, size, "middle", SoftInk, shorten(name, int(width/size/glyphWidth))).Bold = true
		}
		if m.Entries() <= mostDots {
			f.dots(sc, col, x, width, y)
		}
	}
	return p
}

// dots draws a column's rows, side by side where they would overlap.
func (f *Figure) dots(sc *scene.Scene, col int, x, width float64, y func(float64) float64) {
	m := sc.Matrix
	var rows []int
	for row := range m.Rows() {
		if m.Has(solver.Entry{Row: row, Col: col}) {
			rows = append(rows, row)
		}
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(m.At(a, col), m.At(b, col)) })
	radius := min(16, width/7)
	if m.Rows() > labelledRows {
		radius = max(2.5, min(radius, 6))
	}
	lanes := []float64{math.Inf(1), math.Inf(1), math.Inf(1)} // the last dot in each
	for _, row := range rows {
		at := y(m.At(row, col))
		lane := max(0, slices.IndexFunc(lanes, func(last float64) bool { return last-at >= 2*radius }))
		lanes[lane] = at
		look, across := sc.Look(row, col), x+[]float64{0, 2.1, -2.1}[lane]*radius
		ink := f.dot(across, at, radius, sc, row, look.Pick)
		if look.Mark != nil {
			f.add(Shape{Kind: "circle", X: across, Y: at, R: radius + 4, Stroke: Focus, Line: 2.5})
		}
		if radius >= 8 {
			name := []rune(m.RowName(row))
			f.text(across, at, 1.1*radius, "middle", ink, string(name[:min(len(name), 2)])).Bold = true
		}
	}
}

// dot draws a row: solid if this pick covers it, pale if another does, hollow if none.
func (f *Figure) dot(x, y, radius float64, sc *scene.Scene, row int, pick *scene.Pick) (ink Paint) {
	dot := Shape{Kind: "circle", X: x, Y: y, R: radius, Fill: Paper, Stroke: Ink, Line: max(1.2, radius/7)}
	switch first := sc.First[row]; {
	case pick != nil:
		dot.Fill, dot.Stroke, ink = Pick(pick.Colour), Paper, onPick(pick.Colour)
	case first >= 0:
		dot.Fill, dot.Stroke, ink = Rule, Pick(sc.Picks[first].Colour), SoftInk
	default:
		ink = Ink
	}
	f.add(dot)
	return ink
}

// Ticks returns about five round numbers that reach from low to high.
func Ticks(low, high float64) (ticks []float64) {
	rough := (high - low) / 4
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{2, 2.5, 2} {
		if step < rough {
			step *= factor
		}
	}
	for k := math.Floor(low / step); k <= math.Ceil(high/step) && len(ticks) < 10; k++ {
		ticks = append(ticks, k*step)
	}
	return ticks
}
