package table

import (
	"fmt"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// maxSide bounds the work of a step. Past it, a pixel shows the first of its entries.
const maxSide = 400

// grey shows on a light and on a dark page, as opacity carries the value.
const grey = 0x7f8a9e

const bytesPerPixel = 4

func (p *picture) Canvases(sc *stage.Scene) []stage.Canvas {
	if !sc.Large() {
		return nil
	}
	r := p.mapRegion()
	content := [...]any{sc.Matrix, fmt.Sprint(r, sc.Picks)}
	return []stage.Canvas{
		{ID: "heat", Content: content, Paint: func() draw.Image { return p.painter.heatMap(sc, r) }},
		{ID: "heat-edge", Content: content, Paint: func() draw.Image { return edge(sc, r) }},
	}
}

// A painter keeps the shades of the last region, since most steps only change colours.
type painter struct {
	matrix *solver.Matrix
	region region
	shades []byte // 0 where missing
}

// heatMap paints a region. A covered row takes its first pick's colour, stronger for
// larger entries, and the entries under a pick are solid.
func (p *painter) heatMap(sc *stage.Scene, r region) draw.Image {
	width, height := min(r.cols, maxSide), min(r.rows, maxSide)
	p.shade(sc.Instance, r, width, height)
	pixels := make([]byte, bytesPerPixel*width*height)
	for y := range height {
		row := r.band(y, height).row
		line := pixels[bytesPerPixel*y*width:][:bytesPerPixel*width]
		colour := uint32(grey)
		if first := sc.First[row]; first >= 0 {
			colour = rgbOf(sc.Picks[first])
		}
		for x, shade := range p.shades[y*width:][:width] {
			put(line[bytesPerPixel*x:], colour, shade)
		}
		for i, pick := range sc.Picks {
			if r.contains(solver.Entry{Row: row, Col: pick.Col}) && sc.Covers(i, row) {
				x := (pick.Col - r.col) * width / r.cols
				put(line[bytesPerPixel*x:], rgbOf(pick), 0xff)
			}
		}
	}
	return draw.Image{Across: width, Pixels: pixels}
}

// band returns the rows that fall on a line of pixels.
func (r region) band(y, height int) region {
	from, to := r.row+y*r.rows/height, r.row+(y+1)*r.rows/height
	return region{row: from, col: r.col, rows: to - from, cols: r.cols}
}

func (p *painter) shade(in *stage.Instance, r region, width, height int) {
	if p.matrix == in.Matrix && p.region == r {
		return
	}
	*p = painter{matrix: in.Matrix, region: r, shades: make([]byte, width*height)}
	for y := range height {
		shadeLine(p.shades[y*width:][:width], in.Matrix, in.Top(), r.band(y, height))
	}
}

// shadeLine gives each pixel the shade of the first entry under it. It tries the
// pixel's corner first, which is all that a dense matrix needs.
func shadeLine(line []byte, m *solver.Matrix, top float64, band region) {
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
		corner := (x*band.cols + len(line) - 1) / len(line) // This is the first column that falls on x.
		fill(x, m.At(band.row, band.col+corner))
	}
	for row := band.row; row < band.row+band.rows && blank > 0; row++ {
		for col, value := range m.Row(row) {
			if col >= band.col+band.cols {
				break
			}
			if col >= band.col {
				fill((col-band.col)*len(line)/band.cols, value)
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

// edge paints a strip beside the map: each row in its first pick's colour.
// A pixel is clear if any of its rows is uncovered, so that none goes unseen.
func edge(sc *stage.Scene, r region) draw.Image {
	height := min(r.rows, maxSide)
	pixels := make([]byte, bytesPerPixel*height)
	for y := range height {
		band := r.band(y, height)
		firsts := sc.First[band.row:][:band.rows]
		if slices.Min(firsts) >= 0 {
			put(pixels[bytesPerPixel*y:], rgbOf(sc.Picks[slices.Max(firsts)]), 0xff)
		}
	}
	return draw.Image{Across: 1, Pixels: pixels}
}

func rgbOf(pick stage.Pick) uint32 { return draw.Palette[pick.Colour-1] }

func put(pixel []byte, rgb uint32, alpha byte) {
	pixel[3] = alpha // Writing the last byte first leaves one bounds check.
	pixel[0], pixel[1], pixel[2] = byte(rgb>>16), byte(rgb>>8), byte(rgb)
}
