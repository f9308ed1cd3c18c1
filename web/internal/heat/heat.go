// Package heat paints a large matrix as pixels.
package heat

import (
	"dsmw/solver"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

// maxSide bounds the work of a step. Past it, a pixel shows the first of its entries.
const maxSide = 400

// grey shows on a light and on a dark page, as opacity carries the value.
const grey = 0x7f8a9e

// An Image is rows of red, green, blue and alpha bytes.
type Image struct {
	Width  int
	Pixels []byte
}

// A Painter keeps the shades of the last region, since most steps only change colours.
type Painter struct {
	matrix *solver.Matrix
	region state.Region
	shades []byte // 0 where missing
}

// Map paints a region. A covered row takes its first pick's colour, stronger for
// larger entries, and the entries under a pick are solid.
func (p *Painter) Map(sc *scene.Scene, r state.Region) Image {
	width, height := min(r.Cols, maxSide), min(r.Rows, maxSide)
	p.shade(sc.Matrix, sc.Top, r, width, height)
	pixels := make([]byte, 4*width*height)
	for y := range height {
		row, line := r.Row+y*r.Rows/height, pixels[4*y*width:][:4*width]
		colour := uint32(grey)
		if first := sc.First[row]; first >= 0 {
			colour = scene.Palette[sc.Picks[first].Colour-1]
		}
		for x, shade := range p.shades[y*width:][:width] {
			put(line[4*x:], colour, shade)
		}
		for i, pick := range sc.Picks {
			if r.Contains(solver.Entry{Row: row, Col: pick.Col}) && sc.Covers(i, row) {
				put(line[4*((pick.Col-r.Col)*width/r.Cols):], scene.Palette[pick.Colour-1], 0xff)
			}
		}
	}
	return Image{width, pixels}
}

func (p *Painter) shade(m *solver.Matrix, top float64, r state.Region, width, height int) {
	if p.matrix == m && p.region == r {
		return
	}
	p.matrix, p.region, p.shades = m, r, make([]byte, width*height)
	for y := range height {
		band := r
		band.Row = r.Row + y*r.Rows/height
		band.Rows = r.Row + (y+1)*r.Rows/height - band.Row
		shadeLine(p.shades[y*width:][:width], m, top, band)
	}
}

// shadeLine gives each pixel the shade of the first entry under it. It tries the
// pixel's corner first, which is all that a dense matrix needs.
func shadeLine(line []byte, m *solver.Matrix, top float64, band state.Region) {
	const strongest = 190
	faintest := faintestShade(m)
	blank := len(line)
	fill := func(x int, value float64) {
		if line[x] == 0 && value <= top {
			line[x] = byte(faintest + (strongest-faintest)*value/top)
			blank--
		}
	}
	for x := range line {
		corner := (x*band.Cols + len(line) - 1) / len(line) // the first column that falls on x
		fill(x, m.At(band.Row, band.Col+corner))
	}
	for row := band.Row; row < band.Row+band.Rows && blank > 0; row++ {
		for col, value := range m.Row(row) {
			if col >= band.Col+band.Cols {
				break
			}
			if col >= band.Col {
				fill((col-band.Col)*len(line)/band.Cols, value)
			}
		}
	}
}

// faintestShade is stronger in a sparse matrix, where an entry is a lone speck on the page.
func faintestShade(m *solver.Matrix) float64 {
	const sparse = 0.1
	if float64(m.Entries()) < sparse*float64(m.Rows())*float64(m.Cols()) {
		return 120
	}
	return 30
}

// Edge paints a strip beside the map: each row in its first pick's colour.
// A pixel is clear if any of its rows is uncovered, so that none goes unseen.
func Edge(sc *scene.Scene, r state.Region) Image {
	height := min(r.Rows, maxSide)
	pixels := make([]byte, 4*height)
	for y := range height {
		latest := 0
		for _, first := range sc.First[r.Row+y*r.Rows/height : r.Row+(y+1)*r.Rows/height] {
			if latest = max(latest, first); first < 0 {
				latest = -1
				break
			}
		}
		if latest >= 0 {
			put(pixels[4*y:], scene.Palette[sc.Picks[latest].Colour-1], 0xff)
		}
	}
	return Image{1, pixels}
}

func put(pixel []byte, colour uint32, alpha byte) {
	pixel[3], pixel[0], pixel[1], pixel[2] = alpha, byte(colour>>16), byte(colour>>8), byte(colour)
}
