package stage

import (
	"dsmw/web/internal/draw"
)

// ThinRows says where rows lie that may be thinner than a pixel.
type ThinRows struct {
	Area  draw.Box
	Pitch float64
	// Place counts from the area's top. A row outside the area is not drawn.
	Place func(row int) int
	// Column returns a box that is as wide as the marks of a pick's rows, and empty if it is out of sight.
	Column func(Pick) draw.Box
}

// DrawThinRows marks the rows of each pick in its column, in whole pixels. A pixel is
// solid if any of its rows is, and pale if any is covered, so that no row is averaged away.
func (sc *Scene) DrawThinRows(f *draw.Figure, t ThinRows) {
	shades := make([]shade, int(t.Area.H)+1)
	var runs [draw.Grey + 1][solid + 1][]draw.Box // by colour and shade
	for _, pick := range sc.Picks {
		column := t.Column(pick)
		if column.W == 0 {
			continue
		}
		sc.shade(shades, pick, t)
		for top, y := 0, 0; y < len(shades); top = y {
			for y < len(shades) && shades[y] == shades[top] {
				y++
			}
			if own := shades[top]; own > 0 {
				runs[pick.Colour][own] = append(runs[pick.Colour][own], draw.Box{X: column.X, Y: t.Area.Y + float64(top), W: column.W, H: float64(y - top)})
			}
		}
		if pick.Colour != draw.Grey {
			f.Target(draw.Box{X: column.X, Y: t.Area.Y, W: column.W, H: t.Area.H}, draw.Behaviour{Spot: pick.Spot()})
		}
	}
	for colour := 1; colour <= draw.Grey; colour++ {
		f.FillAll(runs[colour][pale], draw.Pale(colour))
		f.FillAll(runs[colour][solid], draw.Pick(colour))
	}
}

type shade byte

const (
	pale shade = iota + 1
	solid
)

func (sc *Scene) shade(shades []shade, pick Pick, t ThinRows) {
	clear(shades)
	for _, row := range pick.Rows {
		own := pale
		if sc.IsSole(row) {
			own = solid
		}
		for y, end := t.pixels(row); y < end; y++ {
			shades[y] = max(shades[y], own)
		}
	}
}

// DrawOpenRows marks them in a strip, each with a pixel at least.
func (sc *Scene) DrawOpenRows(f *draw.Figure, strip draw.Box, t ThinRows) {
	isOpen := make([]bool, int(t.Area.H)+1)
	for row, depth := range sc.Depth {
		if depth == 0 {
			for from, to := t.pixels(row); from < to; from++ {
				isOpen[from] = true
			}
		}
	}
	var runs []draw.Box
	for y := range isOpen {
		if isOpen[y] {
			runs = draw.Joined(runs, draw.Box{X: strip.X, Y: t.Area.Y + float64(y), W: strip.W, H: 1})
		}
	}
	f.FillAll(runs, draw.SoftInk)
}

// pixels returns the first that a row takes, and the one after its last.
func (t ThinRows) pixels(row int) (from, to int) {
	top := float64(t.Place(row)) * t.Pitch
	if top < 0 || top+t.Pitch/2 > t.Area.H {
		return 0, 0
	}
	return int(top), min(int(t.Area.H)+1, max(int(top)+1, int(top+t.Pitch)))
}
