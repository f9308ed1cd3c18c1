// Package table is the picture that shows the matrix as numbers, and lets the user
// select and edit them. A matrix that does not fit becomes a heat map, with a window of it as a table.
package table

import (
	"strconv"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

// Kind is the picture's line in the catalog.
var Kind = stage.PictureKind{
	Name:  "table",
	Label: message.New("Table"),
	New:   func(shell stage.Shell) stage.Picture { return &picture{shell: shell} },
	Suits: suits,

	LeavesRoom: (*stage.Instance).Small,
}

func suits(in *stage.Instance, mode *stage.ModeKind) stage.Suitability {
	const mostRows, mostCols = 20, 12 // These fit beside a mode's panel.
	switch {
	case mode.ChoosesEntries && !in.Large(),
		mode.ReadsEntries && in.Matrix.Rows() <= mostRows && in.Matrix.Cols() <= mostCols,
		in.Small() && !in.HasLongNames():
		return stage.WellSuited
	}
	return stage.Unsuited
}

// The keys of a link, which only a heat map needs.
const (
	cursorKey = "c"
	windowKey = "w"
	originKey = "o"
	zoomKey   = "z"
)

type picture struct {
	shell stage.Shell

	cursor     solver.Entry  // has the keyboard's focus, or would get it
	selected   bool          // the user put the cursor there
	hovered    *solver.Entry // under the pointer
	editor     *editor       // open on the cursor
	isMenuOpen bool          // that of the rows and columns
	strayed    bool          // the user has moved away from the step's focus

	window solver.Entry // the top left of a large matrix's table
	origin solver.Entry // the top left of its heat map
	zoom   int          // each level halves the rows and columns on the map
	drag   drag

	measured *solver.Matrix
	widths   widths
}

func (p *picture) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("hover", p.hover).Urgent(),
		stage.On("select", p.selectAt),
		stage.On("tap", p.tap),
		stage.On("edit", func() { p.openEditor("") }),
		stage.On("commit", p.commit),
		stage.On("lines", func() { p.isMenuOpen = !p.isMenuOpen }),
		stage.On("add-row", p.addRow),
		stage.On("add-column", p.addColumn),
		stage.On("remove-row", p.removeRow),
		stage.On("remove-column", p.removeColumn),
		stage.On("zoom", func(levels int) { p.zoomBy(levels, p.cursor, 0.5, 0.5) }),
		stage.On("map", p.pointAtMap),
	}
}

func (p *picture) Save(settings stage.Settings) {
	if !p.shell.Instance().Large() || !p.strayed && p.zoom == 0 {
		return
	}
	settings[cursorKey] = stage.Place(p.cursor)
	settings[windowKey] = stage.Place(p.tableRegion().corner())
	settings[originKey] = stage.Place(p.mapRegion().corner())
	settings[zoomKey] = strconv.Itoa(p.zoom)
}

func (p *picture) Load(settings stage.Settings) {
	for key, place := range map[string]*solver.Entry{cursorKey: &p.cursor, windowKey: &p.window, originKey: &p.origin} {
		if at, ok := p.shell.Instance().EntryAt(settings[key]); ok {
			*place = at
			p.strayed = true
		}
	}
	if zoom, err := strconv.Atoi(settings[zoomKey]); err == nil {
		p.setZoom(zoom)
	}
}

func (p *picture) Follow(sc *stage.Scene, isNewStep bool) {
	if isNewStep {
		p.Deselect()
		p.editor = nil
		p.strayed = false
	}
	if p.strayed || p.selected {
		return
	}
	if sc.Focus != nil {
		p.cursor = *sc.Focus
	}
	p.centreOn(p.cursor)
}

func (p *picture) Deselect() bool {
	hadAny := p.selected || p.hovered != nil
	p.selected = false
	p.isMenuOpen = false
	p.hovered = nil
	return hadAny
}
