package levels

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const namedRadius = 10 // From this radius on, a dot holds its name.

func hasDots(m *solver.Matrix) bool {
	const most = 1500 // More would be a smear, and too slow to draw.
	return m.Entries() <= most
}

func (p plot) hasDots() bool { return hasDots(p.scene.Matrix) }

func (p plot) drawDots(f *draw.Figure) {
	if !p.hasDots() {
		return
	}
	m := p.scene.Matrix
	longest := 0
	for row := range m.Rows() {
		longest = max(longest, len([]rune(m.RowName(row))))
	}
	const shortName, roomForNames = 2, 110
	for col := range m.Cols() {
		f.Layer("dots-" + strconv.Itoa(col))
		if rows := p.rowsUpward(col); p.scene.Small() && longest > shortName && p.columnWidth() >= roomForNames {
			p.drawWithNames(f, col, rows)
		} else {
			p.drawSideBySide(f, col, rows, p.scene.Small() && longest <= shortName)
		}
	}
}

// drawSideBySide moves dots aside where they would overlap. They hold their names if those are short.
func (p plot) drawSideBySide(f *draw.Figure, col int, rows []int, hasShortNames bool) {
	radius := max(2.5, min(6, p.columnWidth()/7))
	if hasShortNames && p.columnWidth()/6.4 >= namedRadius {
		radius = max(namedRadius, min(16, p.columnWidth()/6.4, p.H/float64(3*len(rows))))
	}
	laneOffsets := []float64{0, 2.1, -2.1, 4.2, -4.2}
	if p.columnWidth() < 10.4*radius {
		laneOffsets = laneOffsets[:3]
	}
	lastInLane := slices.Repeat([]float64{math.Inf(1)}, len(laneOffsets))
	var specks []draw.Box
	for _, row := range rows {
		y := p.y(p.scene.Matrix.At(row, col))
		if p.isSpeck(row, col) {
			specks = append(specks, draw.Box{X: p.x(col) - radius, Y: y - 1, W: 2 * radius, H: 2})
			continue
		}
		lane := slices.IndexFunc(lastInLane, func(last float64) bool { return last-y >= 2*radius })
		if lane < 0 && radius >= namedRadius { // It would hide another's name, so it goes without its own.
			p.drawDot(f, p.x(col)+radius, y+radius, radius/4, solver.Entry{Row: row, Col: col})
			continue
		}
		lane = max(0, lane)
		lastInLane[lane] = y
		x := p.x(col) + laneOffsets[lane]*radius
		ink := p.drawDot(f, x, y, radius, solver.Entry{Row: row, Col: col})
		if radius >= namedRadius {
			f.Text(x, y, max(draw.SmallestType, 1.1*radius), "middle", ink, p.scene.Matrix.RowName(row)).Bold = true
		}
	}
	f.FillAll(specks, draw.Edge).Fade = 0.45
}

// isSpeck reports whether an entry is a mere tick on its axis. In all but a small matrix, dots for every entry would hide those that matter.
func (p plot) isSpeck(row, col int) bool {
	sc := p.scene
	if sc.Small() || sc.SpotsRow(row) {
		return false
	}
	if sc.IsSkipped(row) && sc.Matrix.Critical(row).Col == col { // One cross shows the least that would cover it.
		return false
	}
	look := sc.Look(row, col)
	return look.Pick == nil && look.Mark == nil && !sc.Picking
}

// drawWithNames writes each name beside its dot, and moves names up or down until they are apart.
func (p plot) drawWithNames(f *draw.Figure, col int, rows []int) {
	const radius = 6
	m, size := p.scene.Matrix, max(draw.SmallestType, 0.85*p.size)
	x := p.x(col) - 0.32*p.columnWidth()
	slices.Reverse(rows)
	wanted := make([]float64, len(rows))
	for i, row := range rows {
		wanted[i] = p.y(m.At(row, col))
		if p.scene.Look(row, col).Picked { // The water's surface would strike the name out.
			wanted[i] -= 0.75 * size
		}
	}
	for i, y := range draw.Spread(wanted, slices.Repeat([]float64{size}, len(rows)), p.Y-size/2, p.Bottom()) {
		p.drawDot(f, x, p.y(m.At(rows[i], col)), radius, solver.Entry{Row: rows[i], Col: col})
		f.Text(x+2*radius, y, size, "start", draw.Ink, draw.Clip(m.RowName(rows[i]), size, 0.76*p.columnWidth()-2*radius))
	}
}

func (p plot) drawDot(f *draw.Figure, x, y, radius float64, e solver.Entry) (ink draw.Paint) {
	look := p.scene.Look(e.Row, e.Col)
	if look.Mark != nil {
		f.Ring(x, y, radius+3, draw.Ink, min(2.5, radius/2))
	}
	ink = p.scene.DrawRow(f, x, y, radius, e.Row, look.Pick)
	if radius >= namedRadius { // On the dot's shoulder, a cross leaves the name to be read.
		x, y, radius = x+0.9*radius, y-0.8*radius, radius/2
	}
	p.scene.CrossIfSkipped(f, x, y, 0.85*radius, e.Row)
	return ink
}

// rowsUpward returns the rows that have an entry in a column and under the ceiling, from the smallest.
func (p plot) rowsUpward(col int) (rows []int) {
	m := p.scene.Matrix
	for row := range m.Rows() {
		if m.At(row, col) <= p.ceiling && !p.scene.IsStranded(row) {
			rows = append(rows, row)
		}
	}
	stage.Sort(rows, func(a, b int) int { return cmp.Compare(m.At(a, col), m.At(b, col)) })
	return rows
}
