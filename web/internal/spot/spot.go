// Package spot keeps track of the row or the pick that the user points at, selects
// or searches for, and says how it is covered. The pictures mark it.
package spot

import (
	"slices"

	"dsmw/web/internal/stage"
)

const selectedKey = "u"

// A Tracker is what the user has singled out in the matrix on the stage.
type Tracker struct {
	shell             stage.Shell
	pointed, selected stage.Spot
	finder            finder
}

// New returns a tracker with nothing singled out.
func New(shell stage.Shell) *Tracker { return &Tracker{shell: shell} }

// Reset is for another matrix.
func (t *Tracker) Reset() { *t = Tracker{shell: t.shell} }

// Shown returns what the page marks. The pointer goes before the selection.
func (t *Tracker) Shown() stage.Spot {
	if t.pointed.Kind != stage.NoSpot {
		return t.pointed
	}
	return t.selected
}

// Selected returns what links and exports mark.
func (t *Tracker) Selected() stage.Spot { return t.selected }

// Unpoint is for a new step, which may put something else under a resting pointer.
func (t *Tracker) Unpoint() { t.pointed = stage.Spot{} }

// Deselect drops the spot and the search, and reports whether there was either.
func (t *Tracker) Deselect() bool {
	hadAny := t.selected.Kind != stage.NoSpot || t.finder.query != ""
	t.Unpoint()
	t.Choose(stage.Spot{})
	return hadAny
}

// Events declares the tracker's.
func (t *Tracker) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("point", func(spot string) { t.pointed = stage.ParseSpot(spot, t.shell.Instance().Matrix) }).Urgent(),
		stage.On("choose", t.toggle),
		stage.On("find", t.find),
		stage.On("find-next", t.findNext),
		stage.On("offer", func(fields map[string]string) { t.pick(fields["entry"]) }),
		stage.On("drop", t.pick),
	}
}

func (t *Tracker) find(query string) {
	t.finder.find(t.shell.Instance().Matrix, query)
	t.selectMatch()
}

func (t *Tracker) findNext() {
	t.finder.turn()
	t.selectMatch()
}

// Choose selects a spot, or with none drops the selection.
func (t *Tracker) Choose(s stage.Spot) {
	t.selected = s
	t.finder.forget()
}

func (t *Tracker) toggle(spot string) {
	s := stage.ParseSpot(spot, t.shell.Instance().Matrix)
	if s == t.selected {
		s = stage.Spot{}
	}
	t.Choose(s)
}

func (t *Tracker) selectMatch() {
	t.Unpoint()
	t.selected = t.finder.match()
}

// pick makes an entry its column's pick, or drops it, where the mode lets the user pick.
func (t *Tracker) pick(place string) {
	sc := t.shell.Scene()
	if e, ok := sc.EntryAt(place); ok && sc.Picking && sc.Allows(e) {
		t.shell.Document().Pick(stage.Toggled(sc.Cover(), e), false)
		t.Deselect()
	}
}

// Press takes the keys that go through the picks and the open rows.
func (t *Tracker) Press(e stage.Event) bool {
	key, place := stage.KeyIn(e)
	direction := map[string]int{"ArrowDown": 1, "ArrowUp": -1}[key]
	if place != "picture" || direction == 0 {
		return false
	}
	t.walk(direction)
	return true
}

// walk selects the next of the picks, and after them of the open rows.
func (t *Tracker) walk(direction int) {
	sc := t.shell.Scene()
	var tour []stage.Spot
	for _, pick := range sc.Picks {
		if sc.PickIn(pick.Col).Entry == pick.Entry {
			tour = append(tour, stage.Spot{Kind: stage.PickSpot, Index: pick.Col})
		}
	}
	for row, depth := range sc.Depth {
		if depth == 0 {
			tour = append(tour, stage.Spot{Kind: stage.RowSpot, Index: row})
		}
	}
	at := slices.Index(tour, t.selected)
	if at < 0 && direction < 0 {
		at = 0
	}
	t.Unpoint()
	t.Choose(tour[(at+direction+len(tour))%len(tour)])
}

// Save adds the selection to a link.
func (t *Tracker) Save(settings stage.Settings) { settings.Set(selectedKey, t.selected.String()) }

// Load takes the selection from a link.
func (t *Tracker) Load(settings stage.Settings) {
	t.Choose(stage.ParseSpot(settings[selectedKey], t.shell.Instance().Matrix))
}
