package table

import (
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// maxSide bounds the work of a step. Past it, a pixel shows the first of its entries.
const maxSide = 400

// grey shows on a light and on a dark page, as opacity carries the value.
const grey = 0x7f8a9e

const bytesPerPixel = 4

func (p *picture) Canvases(sc *stage.Scene) []stage.Canvas {
	if !p.fit(sc.Room).isWindow {
		return nil
	}
	r := p.mapRegion()
	return []stage.Canvas{{ID: "heat", Content: [...]any{sc.Matrix, r}, Paint: func() draw.Image { return heatOf(sc.Instance, r) }}}
}

// heatOf paints a region in grey, stronger for larger entries. It leaves colour to the picks.
func heatOf(in *stage.Instance, r region) draw.Image {
	width, height := min(r.cols, maxSide), min(r.rows, maxSide)
	pixels, shades := make([]byte, 0, bytesPerPixel*width*height), make([]byte, width)
	for y := range height {
		clear(shades)
		shadeLine(shades, in, r.band(y, height))
		for _, shade := range shades {
			pixels = append(pixels, grey>>16, grey>>8&0xff, grey&0xff, shade)
		}
	}
	return draw.Image{Across: width, Pixels: pixels}
}

// band returns the rows that fall on a line of pixels.
func (r region) band(y, height int) region {
	from, to := r.row+y*r.rows/height, r.row+(y+1)*r.rows/height
	return region{row: from, col: r.col, rows: to - from, cols: r.cols}
}

// shadeLine gives each pixel the shade of the first entry under it. It tries the
// pixel's corner first, which is all that a dense matrix needs.
func shadeLine(line []byte, in *stage.Instance, band region) {
	m, top := in.Matrix, in.Top()
	faintest, strongest := shadeRange(in)
	blank := len(line)
	fill := func(x int, value float64) {
		if line[x] == 0 && value <= top {
			line[x] = byte(faintest + (strongest-faintest)*value/top)
			blank--
		}
	}
	if !in.IsStranded(band.row) {
		for x := range line {
			corner := (x*band.cols + len(line) - 1) / len(line) // This is the first column that falls on x.
			fill(x, m.At(band.row, band.col+corner))
		}
	}
	for row := band.row; row < band.row+band.rows && blank > 0; row++ {
		if in.IsStranded(row) {
			continue
		}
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

// shadeRange is stronger in a sparse matrix, where an entry is a lone speck on the page.
func shadeRange(in *stage.Instance) (faintest, strongest float64) {
	if in.Sparse() {
		return 70, 130
	}
	return 16, 84
}
