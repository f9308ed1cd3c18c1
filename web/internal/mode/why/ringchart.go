package why

import (
	"math"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A ringChart shows why a cut holds: picks that cover two rows each leave one of an odd ring over.
type ringChart struct {
	lang   say.Language
	matrix *solver.Matrix
	ring   ring
	title  string
}

func (c *ringChart) figure(b draw.Box) *draw.Figure {
	f, size, l, count := draw.New(b), draw.TypeFor(b), c.lang, len(c.ring.Rows)
	f.Headline(b.X, b.Y+0.7*size, size, b.W, "start", draw.Ink, c.title)
	room := draw.Box{X: b.X, Y: b.Y + 2*size, W: b.W, H: b.H - 4.2*size}
	radius := min(room.H/2-2*size, 0.25*room.W)
	// at returns the point at some distance from the centre, so many rows round from the top.
	at := func(turn, distance float64) (x, y float64) {
		sin, cos := math.Sincos(2 * math.Pi * turn / float64(count))
		return room.MidX() + distance*sin, room.MidY() + size/2 - distance*cos
	}
	var taken []draw.Box
	label := func(turn, distance float64, paint draw.Paint, text string) {
		x, y := at(turn, distance)
		text = draw.ClipBold(text, size, room.W/2-radius-1.5*size)
		box := draw.Box{W: draw.BoldWidth(text, size), H: 1.3 * size}
		box.X, box.Y = x-box.W/2*(1-max(-1, min(4*(x-room.MidX())/distance, 1))), y-box.H/2
		for _, other := range taken {
			if other.Overlaps(box) {
				return
			}
		}
		taken = append(taken, box)
		f.Text(box.MidX(), y, size, "middle", paint, text).Bold = true
	}
	for i, link := range c.ring.Links {
		if link.Row == noRow {
			continue
		}
		x, y := at(float64(i), radius)
		nextX, nextY := at(float64(i+1), radius)
		// Every other link is a pick, and the last row is left over.
		if i%2 == 0 && i+1 < count {
			f.Line(stage.BoundPaint, 0.6*size, x, y, nextX, nextY)
		} else {
			f.Line(draw.Edge, 2, x, y, nextX, nextY).Dashed = true
		}
	}
	for i, row := range c.ring.Rows {
		x, y := at(float64(i), radius)
		dot := f.Ring(x, y, 0.6*size, stage.BoundPaint, size/5)
		dot.Fill = stage.BoundPaint
		if i+1 == count {
			dot.Fill = draw.Paper
		}
		label(float64(i), radius+1.4*size, draw.Ink, c.rowName(row))
	}
	for i, link := range c.ring.Links {
		if link.Row != noRow {
			label(float64(i)+0.5, radius*math.Cos(math.Pi/float64(count))+1.2*size, draw.SoftInk, c.matrix.ColName(link.Col))
		}
	}
	f.Headline(b.X, b.Bottom()-0.9*size, 1.2*size, b.W, "start", stage.BoundPaint,
		l.T("To cover {1} rows in pairs takes {2} picks", count, (count+1)/2))
	return f
}

func (c *ringChart) rowName(row int) string {
	if labels, _ := c.matrix.Labels(); labels != nil {
		return c.matrix.RowName(row)
	}
	return c.lang.T("Row {1}", c.matrix.RowName(row))
}
