package document

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/stage"
)

// An item is the user's work on one matrix, or a text that has not been solved.
type item struct {
	label
	version *version   // It is nil while only storage has it.
	earlier []*version // for Undo, the oldest first
	answer  stage.Answer

	isForeign bool    // it is another tab's, so this one must not write over it
	stored    written // what this tab has stored of it
	bulk      []byte  // a large matrix, as storage had it, until it has been read
}

// A label is what is known of an item without reading it from storage.
type label struct {
	ID string `json:"id"`
	// IsOffered says that it holds something of the user's which they have not given up.
	IsOffered bool   `json:"offered,omitempty"`
	HasText   bool   `json:"text,omitempty"`
	FileName  string `json:"file,omitempty"`
	// Slide identifies the slide that shows its problem.
	Slide string `json:"slide,omitempty"`
}

// newID returns a name that no other tab will draw.
func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

func newItem(v *version) *item {
	it := &item{label: label{ID: newID()}}
	if v != nil {
		it.set(v)
	}
	return it
}

// set makes another tab's item a copy of this tab's own.
func (it *item) set(v *version) {
	if it.isForeign {
		it.ID, it.isForeign, it.stored = newID(), false, written{}
	}
	it.version = v
	it.IsOffered = v.isUsers()
	it.HasText = v.text != nil
	it.FileName = ""
	if it.HasText && !v.text.IsFileShown {
		it.FileName = v.text.FileName
	}
}

// size counts the entries that an item's versions keep in memory, and their like in texts.
func size(versions ...*version) (entries int) {
	const bytesPerEntry, leastEntries = 12, 100
	var last *solver.Matrix // Versions that follow each other often share theirs.
	for _, v := range versions {
		entries += leastEntries
		if m := v.problem.Matrix; m != nil && m != last {
			entries += m.Entries()
			last = m
		}
		if v.text != nil {
			entries += (len(v.text.Content) + len(v.text.File)) / bytesPerEntry
		}
	}
	return entries
}

// A shelf holds the items, with the one that was last on the stage or in the box first.
type shelf struct {
	items   []*item
	storage *storage
	listed  tabRecord // as it was last stored
}

// add puts an item first. An older one that holds no more than it does is no longer offered.
func (s *shelf) add(it *item) *item {
	s.remove(it)
	for _, other := range s.items {
		if it.IsOffered && other.IsOffered && other.version != nil && it.version.holdsAllOf(other.version) {
			other.IsOffered = false
		}
	}
	s.items = slices.Insert(s.items, 0, it)
	return it
}

func (s *shelf) remove(it *item) {
	s.items = slices.DeleteFunc(s.items, func(other *item) bool { return other == it })
}

func (s *shelf) putLast(it *item) {
	s.remove(it)
	s.items = append(s.items, it)
}

// find returns the first that suits, or nil.
func find[T any](all []*T, suits func(*T) bool) *T {
	if i := slices.IndexFunc(all, suits); i >= 0 {
		return all[i]
	}
	return nil
}

func (s *shelf) named(id string) *item {
	return find(s.items, func(it *item) bool { return it.ID == id })
}

// Offer describes the work that BringBack would bring, if there is any.
func (d *Document) Offer() (hasText bool, fileName string, exists bool) {
	if it := d.offered(); it != nil {
		return it.HasText, it.FileName, true
	}
	return false, "", false
}

func (d *Document) offered() *item {
	return find(d.shelf.items, func(it *item) bool { return it.IsOffered && it != d.typed && (it != d.shown || d.hidesShownText()) })
}

// hidesShownText reports whether the text of the matrix on the stage has been replaced without the user's knowing.
func (d *Document) hidesShownText() bool {
	return d.typed != nil && d.shown.HasText && d.typed.version.text.revises != d.shown.version.text
}

// BringBack puts the newest work that has left the stage or the box there again.
// What gives way goes last, so that going on reaches every one.
func (d *Document) BringBack() {
	it := d.offered()
	if it == nil {
		return
	}
	if d.IsLoading() {
		d.Stop()
	}
	d.fetch(it, func() {
		for _, leaving := range []*item{d.shown, d.typed} {
			if leaving != nil && leaving.IsOffered {
				d.shelf.putLast(leaving)
			}
		}
		d.bringBack(it)
	})
}

func (d *Document) bringBack(it *item) {
	switch v := it.version; {
	case v == nil:
		d.shelf.putLast(it)
		d.frame.Warn(errNotKept)
		return
	case it == d.shown:
		d.typed, d.Refusal = nil, nil
	case v.hasSource() || it.bulk != nil:
		d.whenMade(it, false, func() { d.giveBack(it) })
	default:
		d.retype(it)
	}
	if it.HasText {
		d.frame.SetBoxOpen(true)
		d.frame.AfterDrawing(stage.Focus("text"))
	}
}

// retype puts the text of an item that has no matrix into the box, and solves it if it had been.
func (d *Document) retype(it *item) {
	v := it.version
	it.set(&version{text: v.text})
	d.typed, d.Refusal = d.shelf.add(it), nil
	if v.text.Reading != nil {
		d.readAs(v.isL)
	}
}
