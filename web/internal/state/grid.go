package state

import "dsmw/solver"

// A matrix past this size is shown as a heat map, with a window of it as a table.
const (
	tableRows, tableCols   = 50, 30
	windowRows, windowCols = 12, 5
)

// Grid is where the user is in the matrix.
type Grid struct {
	Cursor   solver.Entry  // the entry that has, or would get, the keyboard's focus
	Selected bool          // the user put the cursor there
	Hover    *solver.Entry // under the pointer
	Editor   *Editor       // open on the cursor

	Window solver.Entry // the top left of a large matrix's table
	Origin solver.Entry // the top left of its heat map
	Zoom   int          // each level halves the rows and columns on the map
}

// An Editor is an entry being typed.
type Editor struct {
	Text    string
	Problem *Problem
}

// A Region is a block of a matrix.
type Region struct{ Row, Col, Rows, Cols int }

// Contains reports whether e lies in the region.
func (r Region) Contains(e solver.Entry) bool {
	return e.Row >= r.Row && e.Row < r.Row+r.Rows && e.Col >= r.Col && e.Col < r.Col+r.Cols
}

// Large reports whether the matrix needs a heat map.
func (s *State) Large() bool { return s.Matrix.Rows() > tableRows || s.Matrix.Cols() > tableCols }

// ShowsHeatMap reports whether one is on screen.
func (s *State) ShowsHeatMap() bool {
	return s.Large() && s.OnMatrix() && s.Drawn() == TableView
}

// Table returns the entries that are shown as numbers.
func (s *State) Table() Region {
	if s.Large() {
		return s.region(s.Grid.Window, windowRows, windowCols)
	}
	return Region{0, 0, s.Matrix.Rows(), s.Matrix.Cols()}
}

// Map returns the entries that are on the heat map.
func (s *State) Map() Region {
	return s.region(s.Grid.Origin, max(s.Matrix.Rows()>>s.Grid.Zoom, 2*windowRows), max(s.Matrix.Cols()>>s.Grid.Zoom, 2*windowCols))
}

// MaxZoom returns the level past which the map would show no less.
func (s *State) MaxZoom() int {
	zoom := 0
	for s.Matrix.Rows()>>zoom > 2*windowRows || s.Matrix.Cols()>>zoom > 2*windowCols {
		zoom++
	}
	return zoom
}

func (s *State) region(corner solver.Entry, rows, cols int) Region {
	rows, cols = min(rows, s.Matrix.Rows()), min(cols, s.Matrix.Cols())
	return Region{max(0, min(corner.Row, s.Matrix.Rows()-rows)), max(0, min(corner.Col, s.Matrix.Cols()-cols)), rows, cols}
}

// Clamp returns the entry of the matrix that is nearest to a place.
func (s *State) Clamp(e solver.Entry) solver.Entry {
	return solver.Entry{Row: max(0, min(e.Row, s.Matrix.Rows()-1)), Col: max(0, min(e.Col, s.Matrix.Cols()-1))}
}

// Pointed returns the entry whose rows the user wants to see.
func (s *State) Pointed() (solver.Entry, bool) {
	if s.Grid.Hover != nil && s.Grid.Editor == nil {
		return *s.Grid.Hover, true
	}
	return s.Grid.Cursor, s.Grid.Selected
}
