package app

import (
	"math"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/web/internal/state"
)

// entry reads a place written as "row,col".
func (a *App) entry(text string) (solver.Entry, bool) {
	first, second, _ := strings.Cut(text, ",")
	row, rowErr := strconv.Atoi(first)
	col, colErr := strconv.Atoi(second)
	return a.Clamp(solver.Entry{Row: row, Col: col}), rowErr == nil && colErr == nil
}

func (a *App) hover(e Event) {
	a.Grid.Hover = nil
	if at, ok := a.entry(e.Value); ok {
		a.Grid.Hover = &at
	}
}

func (a *App) selectCell(e Event) {
	if at, ok := a.entry(e.Value); ok && (a.Grid.Editor == nil || at != a.Grid.Cursor) {
		a.moveCursor(at)
	}
}

// moveCursor selects an entry, and shifts the table no more than it must.
func (a *App) moveCursor(to solver.Entry) {
	to = a.Clamp(to)
	a.Grid.Cursor, a.Grid.Selected, a.Grid.Hover, a.Grid.Editor = to, true, nil, nil
	a.Grid.Window, a.Grid.Origin = shiftToHold(a.Table(), to), shiftToHold(a.Map(), to)
	if a.address.follow = false; a.Mode == state.DefineMode {
		a.Subject = &to
	}
}

func shiftToHold(r state.Region, e solver.Entry) solver.Entry {
	return solver.Entry{Row: min(max(r.Row, e.Row-r.Rows+1), e.Row), Col: min(max(r.Col, e.Col-r.Cols+1), e.Col)}
}

func centred(r state.Region, e solver.Entry) solver.Entry {
	return solver.Entry{Row: e.Row - r.Rows/2, Col: e.Col - r.Cols/2}
}

func (a *App) centreOn(e solver.Entry) {
	a.Grid.Cursor, a.Grid.Window = e, centred(a.Table(), e)
	if !a.Map().Contains(e) {
		a.Grid.Origin = centred(a.Map(), e)
	}
}

// A drag is a press on the heat map or on a level.
type drag struct {
	x, y   float64
	origin state.Region
	moved  bool
	col    int // whose level is being dragged
}

// pointAtMap pans on a drag, moves the table on a click, and zooms on the wheel.
func (a *App) pointAtMap(e Event) {
	const clickSlack = 0.015
	r := a.Map()
	under := a.Clamp(solver.Entry{Row: r.Row + int(e.Y*float64(r.Rows)), Col: r.Col + int(e.X*float64(r.Cols))})
	dx, dy := e.X-a.drag.x, e.Y-a.drag.y
	a.address.follow = false
	switch e.Value {
	case "down":
		a.drag = drag{x: e.X, y: e.Y, origin: r}
	case "in":
		a.zoom(1, under, e.X, e.Y)
	case "out":
		a.zoom(-1, under, e.X, e.Y)
	default:
		a.drag.moved = a.drag.moved || math.Hypot(dx, dy) > clickSlack
		if a.drag.moved && a.Grid.Zoom > 0 {
			a.Grid.Origin = solver.Entry{Row: a.drag.origin.Row - int(dy*float64(r.Rows)), Col: a.drag.origin.Col - int(dx*float64(r.Cols))}
		} else {
			a.centreOn(under)
			a.Grid.Selected = true
		}
	}
}

func (a *App) zoomButton(e Event) {
	levels, _ := strconv.Atoi(e.Value)
	a.zoom(levels, a.Grid.Cursor, 0.5, 0.5)
}

// zoom changes the level, and puts an entry at a place on the map.
func (a *App) zoom(levels int, anchor solver.Entry, x, y float64) {
	a.Grid.Zoom = max(0, min(a.Grid.Zoom+levels, a.MaxZoom()))
	r := a.Map()
	a.Grid.Origin = solver.Entry{Row: anchor.Row - int(y*float64(r.Rows)), Col: anchor.Col - int(x*float64(r.Cols))}
}
