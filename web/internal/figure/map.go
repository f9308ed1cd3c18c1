package figure

import (
	"math"

	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

// Map draws the clients and sites of a generated matrix, and a pick as a disc.
func Map(s *state.State, sc *scene.Scene) *Figure {
	f := &Figure{Width: 560, Height: 560}
	f.coverage(box{0, 0, f.Width, f.Height}, s, sc)
	return f
}

func (f *Figure) coverage(b box, s *state.State, sc *scene.Scene) {
	const margin, corners = 18, 96
	clients, sites := s.Recipe.Places()
	side := min(b.w, b.h)
	b = box{b.x + (b.w-side)/2, b.y + (b.h-side)/2, side, side}
	place := func(p [2]float64) (x, y float64) {
		return b.x + margin + p[0]*(side-2*margin), b.y + margin + p[1]*(side-2*margin)
	}
	radius := 11.0
	if len(clients) > 30 {
		radius = max(2.5, 45/math.Sqrt(float64(len(clients))))
	}
	f.add(Shape{Kind: "rect", X: b.x, Y: b.y, W: side, H: side, Stroke: Rule, Line: 2})
	for i, pick := range sc.Picks {
		x, y := place(sites[pick.Col])
		reach := 0.0
		for row, client := range clients {
			if cx, cy := place(client); sc.Covers(i, row) {
				reach = max(reach, math.Hypot(cx-x, cy-y))
			}
		}
		var outline []float64 // cut off at the frame
		for k := range corners + 1 {
			sin, cos := math.Sincos(2 * math.Pi * float64(k) / corners)
			outline = append(outline, max(b.x, min(x+reach*cos, b.x+side)), max(b.y, min(y+reach*sin, b.y+side)))
		}
		f.add(Shape{Kind: "line", Points: outline, Fill: Pick(pick.Colour), Fade: 0.78})
		f.line(Pick(pick.Colour), 2, outline...)
	}
	for row, client := range clients {
		x, y := place(client)
		var pick *scene.Pick
		if first := sc.First[row]; first >= 0 {
			pick = &sc.Picks[first]
		}
		if ink := f.dot(x, y, radius, sc, row, pick); len(clients) <= 30 {
			f.text(x, y, 1.1*radius, "middle", ink, s.Matrix.RowName(row)).Bold = true
		}
	}
	for col, site := range sites {
		x, y := place(site)
		tile, ink, half := Shape{Kind: "rect", R: 3, Fill: Ink, Stroke: Paper, Line: 1.5}, Paper, 13.0
		pick := sc.PickIn(col)
		if pick != nil {
			tile.Fill, tile.Stroke, ink = Pick(pick.Colour), Ink, onPick(pick.Colour)
		} else if len(sites) > 20 {
			half = 4
		}
		tile.X, tile.Y, tile.W, tile.H = x-half, y-half, 2*half, 2*half
		if f.add(tile); half > 4 {
			f.text(x, y, 15, "middle", ink, scene.Letters(col)).Bold = true
		}
	}
}
