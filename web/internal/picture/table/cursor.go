package table

import (
	"dsmw/solver"
	"dsmw/web/internal/stage"
)

var arrows = map[string]solver.Entry{"ArrowUp": {Row: -1}, "ArrowDown": {Row: 1}, "ArrowLeft": {Col: -1}, "ArrowRight": {Col: 1}}

func (p *picture) Press(e stage.Event) bool {
	key, place := stage.KeyIn(e)
	move, isArrow := arrows[key]
	switch {
	case key == "Escape" && p.editor != nil:
		p.closeEditor()
	case place != "cell":
		return false
	case isArrow:
		p.moveCursor(solver.Entry{Row: p.cursor.Row + move.Row, Col: p.cursor.Col + move.Col})
		p.shell.Frame().AfterDrawing(stage.Focus("cursor"))
	case (key == "Enter" || key == " ") && p.shell.Scene().Picking:
		p.pickCursor()
	case key == "Enter" || key == "F2":
		p.openEditor("")
	case len(key) == 1 && key >= "0" && key <= "9":
		p.openEditor(key)
	default:
		return false
	}
	return true
}

func (p *picture) hover(place string) {
	p.hovered = nil
	if at, ok := p.shell.Instance().EntryAt(place); ok {
		p.hovered = &at
	}
}

func (p *picture) selectAt(place string) {
	at, ok := p.shell.Instance().EntryAt(place)
	isBeingEdited := p.editor != nil && at == p.cursor
	if ok && !isBeingEdited {
		p.moveCursor(at)
	}
}

// moveCursor selects an entry, and shifts the table no more than it must.
func (p *picture) moveCursor(to solver.Entry) {
	window := p.tableRegion()
	p.cursor = p.shell.Instance().Clamp(to)
	p.selected = true
	p.strayed = true
	p.hovered = nil
	p.editor = nil
	p.isMenuOpen = false
	p.window = window.shiftedToHold(p.cursor)
	p.origin = p.mapRegion().shiftedToHold(p.cursor)
	if tell := p.shell.Scene().Select; tell != nil {
		tell(p.cursor)
	}
}

func (p *picture) tap(place string) {
	p.selectAt(place)
	p.pickCursor()
}

// pickCursor makes the entry its column's pick, or drops it if it is, where the mode lets the user pick.
func (p *picture) pickCursor() {
	sc := p.shell.Scene()
	if !sc.Picking || p.editor != nil || !sc.Allows(p.cursor) {
		return
	}
	p.shell.Document().Pick(stage.Toggled(sc.Cover(), p.cursor), false)
	p.selected = false
}

// pointed returns the entry whose rows the user wants to see, if there is one.
func (p *picture) pointed() (solver.Entry, bool) {
	if p.hovered != nil && p.editor == nil {
		return *p.hovered, true
	}
	return p.cursor, p.selected
}

// reach says what an entry would cover.
func reach(sc *stage.Scene, e solver.Entry) string {
	l, m := sc.Lang, sc.Matrix
	if sc.IsBeyondReach(e) {
		return l.T("This entry is beyond the reach.")
	}
	if !sc.Allows(e) && sc.Written(e.Row, e.Col) != solver.Missing() {
		return l.T("A wish rules this entry out.")
	}
	if !m.Has(e) {
		return l.T("Column {1} has no entry in row {2}, so it cannot cover that row.", m.ColName(e.Col), m.RowName(e.Row))
	}
	return l.T("{1} would cover {2}.", sc.EntryPhrase(e), sc.Rows(m.Covered(e)))
}
