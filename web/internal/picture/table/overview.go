package table

import (
	"fmt"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// An overview is a heat map with what is drawn on and around it.
type overview struct {
	*grid
	shown                     region
	whole, names, heat, strip draw.Box
}

func (p *picture) overviewIn(b draw.Box, g *grid) overview {
	const nameHeight, stripWidth, gap, margin = 34, 8, 3, 2
	o := overview{grid: g, shown: p.mapRegion(), whole: b}
	o.names = draw.Box{X: b.X + margin, Y: b.Y + margin, W: b.W - stripWidth - gap - 2*margin, H: 0.6 * nameHeight}
	o.heat = draw.Box{X: o.names.X, Y: o.names.Y + nameHeight, W: o.names.W, H: b.H - nameHeight - 2*margin}
	o.strip = draw.Box{X: o.heat.Right() + gap, Y: o.heat.Y, W: stripWidth, H: o.heat.H}
	return o
}

// placing tells the stylesheet where the canvas lies.
func (o overview) placing() string {
	b, heat := o.whole, o.heat
	return fmt.Sprintf("--inset:%.2f%% %.2f%% %.2f%% %.2f%%", 100*heat.Y/b.H, 100-100*heat.Right()/b.W, 100-100*heat.Bottom()/b.H, 100*heat.X/b.W)
}

func (o overview) pitch() float64 { return o.heat.H / float64(o.shown.rows) }

// boxOf returns where a block of the matrix lies, cut to the map.
func (o overview) boxOf(r region) draw.Box {
	width := o.heat.W / float64(o.shown.cols)
	left := max(o.heat.X, o.heat.X+float64(r.col-o.shown.col)*width)
	right := min(o.heat.Right(), o.heat.X+float64(r.col+r.cols-o.shown.col)*width)
	top := max(o.heat.Y, o.heat.Y+float64(r.row-o.shown.row)*o.pitch())
	bottom := min(o.heat.Bottom(), o.heat.Y+float64(r.row+r.rows-o.shown.row)*o.pitch())
	return draw.Box{X: left, Y: top, W: max(0, right-left), H: max(0, bottom-top)}
}

// column is wide enough to see, or empty if the column is off the map.
func (o overview) column(col int) draw.Box {
	const narrowest = 6
	if !o.shown.contains(solver.Entry{Row: o.shown.row, Col: col}) {
		return draw.Box{}
	}
	b := o.boxOf(region{row: o.shown.row, col: col, rows: o.shown.rows, cols: 1})
	width := max(narrowest, b.W)
	b.X = max(o.heat.X, min(b.MidX()-width/2, o.heat.Right()-width))
	b.W = width
	return b
}

// marks draws all but the heat itself.
func (o overview) marks() *draw.Figure {
	f := draw.New(o.whole)
	o.drawStems(f)
	rows := stage.ThinRows{
		Area:   o.heat,
		Pitch:  o.pitch(),
		Place:  func(row int) int { return row - o.shown.row },
		Column: func(pick stage.Pick) draw.Box { return o.column(pick.Col) },
	}
	o.DrawThinRows(f, rows)
	o.strikeSkipped(f)
	o.DrawUncoveredRows(f, o.strip, rows)
	first, last := o.columns[0], o.columns[len(o.columns)-1]
	if window := o.boxOf(region{row: o.top, col: first, rows: o.rows, cols: last - first + 1}); window.W > 0 && window.H > 0 {
		f.Outline(window.Grown(1), draw.Ink, 1.5)
	}
	if row := (region{row: o.Spot.Index, col: o.shown.col, rows: 1, cols: o.shown.cols}); o.Spot.Kind == stage.RowSpot && o.shown.contains(row.corner()) {
		stage.Spotted(f.Outline(o.boxOf(row), "", 0))
	}
	o.DrawNamesAlong(f, o.names, o.heat.Y, func(col int) (x float64, isShown bool) { return o.column(col).MidX(), o.column(col).W > 0 })
	return f
}

// strikeSkipped leads the eye from a cross along its row, if rows are thick enough to tell apart.
func (o overview) strikeSkipped(f *draw.Figure) {
	const thinnestRow = 2
	if o.pitch() < thinnestRow {
		return
	}
	var strikes []draw.Box
	for _, row := range o.Skipped() {
		if b := o.boxOf(region{row: row, col: o.shown.col, rows: 1, cols: o.shown.cols}); b.H > o.pitch()/2 {
			strikes = append(strikes, draw.Box{X: b.X, Y: b.MidY() - 0.5, W: b.W, H: 1})
		}
	}
	if strikes != nil {
		f.FillAll(strikes, draw.SoftInk)
	}
}

// drawStems leads the eye from a pick's name down its column.
func (o overview) drawStems(f *draw.Figure) {
	for _, pick := range o.Picks {
		switch b := o.column(pick.Col); {
		case b.W == 0:
		case o.SpotsPick(pick):
			stage.Spotted(f.Outline(b.Grown(1), "", 0))
		case pick.Colour != draw.Grey || pick.Fresh:
			f.Fill(b, draw.Paper)
			f.Outline(b, draw.Pick(pick.Colour), 1)
		}
	}
}
