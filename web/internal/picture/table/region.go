package table

import (
	"math"

	"dsmw/solver"
	"dsmw/web/internal/stage"
)

// A heat map never shows less than this.
const leastMapRows, leastMapCols = 24, 10

// A region is a block of a matrix.
type region struct{ row, col, rows, cols int }

// regionAt returns the block that is nearest to a corner and a size, and lies within the matrix.
func regionAt(m *solver.Matrix, corner solver.Entry, rows, cols int) region {
	r := region{rows: min(rows, m.Rows()), cols: min(cols, m.Cols())}
	r.row = max(0, min(corner.Row, m.Rows()-r.rows))
	r.col = max(0, min(corner.Col, m.Cols()-r.cols))
	return r
}

func (r region) corner() solver.Entry { return solver.Entry{Row: r.row, Col: r.col} }

func (r region) contains(e solver.Entry) bool {
	return e.Row >= r.row && e.Row < r.row+r.rows && e.Col >= r.col && e.Col < r.col+r.cols
}

// shiftedToHold returns the nearest corner at which the region contains an entry.
func (r region) shiftedToHold(e solver.Entry) solver.Entry {
	return solver.Entry{Row: min(max(r.row, e.Row-r.rows+1), e.Row), Col: min(max(r.col, e.Col-r.cols+1), e.Col)}
}

// cornerToPut returns the corner at which an entry lies at a place in the region, from 0 to 1.
func (r region) cornerToPut(e solver.Entry, x, y float64) solver.Entry {
	return solver.Entry{Row: e.Row - int(y*float64(r.rows)), Col: e.Col - int(x*float64(r.cols))}
}

// tableRegion returns the entries that are shown as numbers on the screen.
func (p *picture) tableRegion() region { return p.regionIn(p.fit(p.shell.Frame().Room())) }

// regionIn keeps the cursor in sight, as the window may have been placed for a larger room.
func (p *picture) regionIn(f fit) region {
	m := p.shell.Instance().Matrix
	placed := regionAt(m, p.window, f.rows, f.cols)
	return regionAt(m, placed.shiftedToHold(p.cursor), f.rows, f.cols)
}

// mapRegion returns the entries that are on the heat map.
func (p *picture) mapRegion() region {
	m := p.shell.Instance().Matrix
	return regionAt(m, p.origin, max(m.Rows()>>p.zoom, leastMapRows), max(m.Cols()>>p.zoom, leastMapCols))
}

func (p *picture) centreOn(e solver.Entry) {
	p.cursor = e
	p.window = p.tableRegion().cornerToPut(e, 0.5, 0.5)
	if onMap := p.mapRegion(); !onMap.contains(e) {
		p.origin = onMap.cornerToPut(e, 0.5, 0.5)
	}
}

// maxZoom returns the level past which the map would show no less.
func (p *picture) maxZoom() (zoom int) {
	m := p.shell.Instance().Matrix
	for m.Rows()>>zoom > leastMapRows || m.Cols()>>zoom > leastMapCols {
		zoom++
	}
	return zoom
}

func (p *picture) setZoom(zoom int) { p.zoom = max(0, min(zoom, p.maxZoom())) }

// zoomBy changes the level, and puts an entry at a place on the map.
func (p *picture) zoomBy(levels int, anchor solver.Entry, x, y float64) {
	p.setZoom(p.zoom + levels)
	p.origin = p.mapRegion().cornerToPut(anchor, x, y)
}

// A drag is a press on the heat map.
type drag struct {
	x, y   float64
	origin solver.Entry
	moved  bool
}

// pointAtMap pans on a drag, moves the table on a click, and zooms on the wheel.
func (p *picture) pointAtMap(e stage.Event) {
	r := p.mapRegion()
	under := p.shell.Instance().Clamp(solver.Entry{Row: r.row + int(e.Y*float64(r.rows)), Col: r.col + int(e.X*float64(r.cols))})
	p.strayed = true
	switch e.Value {
	case "down":
		p.drag = drag{x: e.X, y: e.Y, origin: r.corner()}
	case "in":
		p.zoomBy(1, under, e.X, e.Y)
	case "out":
		p.zoomBy(-1, under, e.X, e.Y)
	default:
		p.dragTo(e.X, e.Y, under)
	}
}

func (p *picture) dragTo(x, y float64, under solver.Entry) {
	const clickSlack = 0.015
	dx, dy := x-p.drag.x, y-p.drag.y
	p.drag.moved = p.drag.moved || math.Hypot(dx, dy) > clickSlack
	if p.drag.moved && p.zoom > 0 {
		p.origin = p.mapRegion().cornerToPut(p.drag.origin, dx, dy)
		return
	}
	p.centreOn(under)
	p.selected = true
}
