package lanes

import (
	"slices"
	"strconv"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// rowShapes are those of a row's chip or bar. They have the same keys in the tray and
// in the first lane that covers the row, and so glide from the one to the other.
type rowShapes struct {
	row    int
	shapes []draw.Shape
}

// drawRows comes last, and keeps the order of the rows whatever their places.
func (s *sheet) drawRows() {
	s.figure.Layer("rows")
	stage.Sort(s.rows, func(a, b rowShapes) int { return a.row - b.row })
	for _, r := range s.rows {
		s.figure.Add(r.shapes...)
	}
}

// addRow takes a tile and then its texts. The lane is nil in the tray.
func (s *sheet) addRow(row int, l *lane, f *draw.Figure) {
	key := "row-" + strconv.Itoa(row)
	if l != nil && s.Picks[s.First[row]].Key != l.Key {
		key += "-in-" + l.Key
	}
	for i := range f.Shapes {
		f.Shapes[i].Key = key + "-" + strconv.Itoa(i)
	}
	tile := &f.Shapes[0]
	tile.Spot = stage.SpotOfRow(row)
	if s.isSpot(row) || l != nil && s.Spot.Kind == stage.PickSpot && s.Spot.Index != l.Col && s.SpotsRow(row) {
		stage.Spotted(tile)
	}
	s.rows = append(s.rows, rowShapes{row, f.Shapes})
}

func (s *sheet) isSpot(row int) bool { return s.Spot == stage.Spot{Kind: stage.RowSpot, Index: row} }

// rowLabel is a row's name, with its price if it has one.
func (s *sheet) rowLabel(row int) string { return s.Matrix.RowName(row) + s.priceTag(row) }

// barLabel stands between the cost and the bar.
func (s *sheet) barLabel(row int) string { return s.RowTitle(row) + s.priceTag(row) }

func (s *sheet) priceTag(row int) string {
	if s.Prices == nil {
		return ""
	}
	return ": " + s.Lang.Rounded(s.Prices[row], 4)
}

func (s *sheet) lengthOf(row int, l *lane) float64 {
	const shortest = 2
	return max(shortest, s.Matrix.At(row, l.Col)*s.scale)
}

func (s *sheet) drawBars(l *lane) {
	const thinnestBar = 3
	pitch := l.box.H / float64(len(l.Rows))
	if pitch < thinnestBar {
		s.drawWedges(l)
		return
	}
	var sole, shared []draw.Box
	for i, row := range l.Rows {
		bar := draw.Box{X: l.box.X, Y: l.box.Y + float64(i)*pitch, W: s.lengthOf(row, l), H: pitch}
		if i < len(l.Rows)-1 {
			bar.H -= min(2, pitch/6)
		}
		switch {
		case s.namesBars():
			s.drawNamedBar(l, row, bar)
		case s.isSpot(row):
			stage.Spotted(s.figure.Fill(bar, draw.Focus))
		case s.IsSole(row):
			sole = append(sole, bar)
		default:
			shared = append(shared, bar)
		}
	}
	s.arrive(l, "shared", s.figure.FillAll(shared, draw.Pale(l.Colour)))
	s.arrive(l, "sole", s.figure.FillAll(sole, draw.Pick(l.Colour)))
}

func (s *sheet) drawNamedBar(l *lane, row int, bar draw.Box) {
	f, size := &draw.Figure{}, s.barSize()
	fill, ink := s.RowPaints(row, l.Pick)
	f.Fill(bar, fill).R = 2
	name := draw.Clip(s.barLabel(row), size, s.gutter-s.size)
	f.Text(bar.X-size/3, bar.MidY(), size, "end", draw.Ink, name)
	value := s.Lang.Entry(s.Matrix.At(row, l.Col))
	switch width := draw.Width(value, size) + size/2; {
	case width <= bar.W:
		f.Text(bar.Right()-size/3, bar.MidY(), size, "end", ink, value)
	case width <= l.box.W-bar.W:
		f.Text(bar.Right()+size/3, bar.MidY(), size, "start", draw.SoftInk, value)
	}
	s.addRow(row, l, f)
}

// drawWedges is for bars that are too thin to part. Pale and solid ones would
// blur into one shade, so each kind makes a wedge of its own.
func (s *sheet) drawWedges(l *lane) {
	var sole, shared []int
	for _, row := range l.Rows {
		if s.IsSole(row) {
			sole = append(sole, row)
		} else {
			shared = append(shared, row)
		}
	}
	upper := l.box
	upper.H *= float64(len(shared)) / float64(len(l.Rows))
	lower := draw.Box{X: upper.X, Y: upper.Bottom(), H: l.box.H - upper.H}
	if len(sole) > 0 && lower.H < 1 {
		lower = draw.Box{X: upper.X, Y: l.box.Bottom() - 1, H: 1}
	}
	s.arrive(l, "shared", s.drawWedge(l, upper, shared, draw.Pale(l.Colour)))
	s.arrive(l, "sole", s.drawWedge(l, lower, sole, draw.Pick(l.Colour)))
	s.drawSpotIn(l, upper, shared)
	s.drawSpotIn(l, lower, sole)
}

// drawWedge draws rows, by rising entry, as at most one bar for each pixel. That is as long as its longest row.
func (s *sheet) drawWedge(l *lane, b draw.Box, rows []int, paint draw.Paint) *draw.Shape {
	bars := make([]draw.Box, min(len(rows), int(b.H)+1))
	for i := range bars {
		longest := rows[(i+1)*len(rows)/len(bars)-1]
		top := b.Y + b.H*float64(i)/float64(len(bars))
		bars[i] = draw.Box{X: b.X, Y: top, W: s.lengthOf(longest, l), H: b.Bottom() - top} // They overlap, or seams would show.
	}
	return s.figure.FillAll(bars, paint)
}

func (s *sheet) drawSpotIn(l *lane, b draw.Box, rows []int) {
	if at := slices.IndexFunc(rows, s.isSpot); at >= 0 {
		y := b.Y + b.H*(float64(at)+0.5)/float64(len(rows))
		s.figure.Line(draw.Paper, 6, b.X, y, b.X+s.lengthOf(rows[at], l), y)
		s.figure.Line(draw.Focus, 3, b.X-4, y, b.X+s.lengthOf(rows[at], l), y)
	}
}

// arrive has the bars of a fresh pick come from the tray.
func (s *sheet) arrive(l *lane, kind string, bars *draw.Shape) {
	if l.Fresh && s.tray.W > 0 {
		bars.Key = "arriving-" + kind + "-" + l.Key
		bars.Entrance = "translate(" + draw.Coordinate(s.tray.X-l.box.X) + "px," + draw.Coordinate(s.tray.MidY()-l.box.MidY()) + "px)"
	}
}
