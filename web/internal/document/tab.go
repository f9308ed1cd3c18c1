package document

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"dsmw/solver/link"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
)

// A tab's work is kept while the tab is open, and for so long afterwards. That of the newest tabs is kept for good.
const (
	keptFor    = 30 * 24 * time.Hour
	newestTabs = 8
)

// A tabRecord lists what a tab has stored.
type tabRecord struct {
	Version int   `json:"version"`
	Used    int64 `json:"used"` // in milliseconds since 1970
	frame.Preferences
	Lecture string  `json:"lecture,omitempty"` // the key of the current one
	Typed   string  `json:"typed,omitempty"`   // the item in the box
	IsAsked bool    `json:"asked,omitempty"`   // its reading awaits an answer
	Works   []label `json:"works,omitempty"`

	tab   string
	older *olderDraft // if an earlier release wrote it
}

// tabsIn returns the records of all tabs, the newest first.
func tabsIn(records map[string][]byte) (tabs []tabRecord) {
	for key, data := range records {
		var r tabRecord
		switch kind, tab, _ := strings.Cut(key, "-"); {
		case kind == tabKind && json.Unmarshal(data, &r) == nil && r.Version == storageVersion:
			r.tab = tab
			tabs = append(tabs, r)
		case kind == olderDraftKind:
			draft := decodeDraft(data)
			tabs = append(tabs, tabRecord{Preferences: draft.Preferences, tab: tab, older: draft})
		}
	}
	stage.Sort(tabs, func(a, b tabRecord) int { return cmp.Or(cmp.Compare(b.Used, a.Used), strings.Compare(b.tab, a.tab)) })
	return tabs
}

// Start takes the first event, which has the address and what storage holds.
// Its field "tab" names this tab, and "earlier" the one that it was before a reload or that it is a duplicate of.
func (d *Document) Start(e stage.Event) {
	if !d.frame.IsEmbedded {
		d.storage.tab = e.Fields["tab"]
	}
	if e.Records == nil && d.storage.tab != "" { // A list that could not be read must not be written over.
		d.storage.tab += newID()
	}
	tabs := tabsIn(e.Records)
	var own, chooser tabRecord
	if i := slices.IndexFunc(tabs, func(r tabRecord) bool { return r.tab == e.Fields["earlier"] }); i >= 0 {
		own = tabs[i]
		tabs = slices.Insert(slices.Delete(tabs, i, i+1), 0, own)
	}
	if len(tabs) > 0 {
		chooser = tabs[0]
	}
	d.frame.Start(e.Fields["languages"], chooser.Preferences)
	d.Lectures.start(e.Records, tabs, own)
	for i, r := range tabs {
		d.shelf.shelve(r, i >= newestTabs)
	}
	if own.older != nil || own.tab != d.storage.tab {
		d.shelf.listed = d.head() // A tab that adds nothing stores nothing.
	}
	d.shelf.renewSoon()
	typed := d.shelf.named(own.Typed)
	d.fetch(typed, func() {
		then := func() { d.resume(typed, own) }
		if err := d.follow(e, then); err != nil {
			d.openLink(d.opening, then)
			d.frame.Warn(failure.Of(err).Cause)
		}
	})
}

// shelve lists a tab's items, or deletes them if it is old and has long been closed.
func (s *shelf) shelve(r tabRecord, isOld bool) {
	var items []*item
	obsolete := []string{keyOf(tabKind, r.tab)}
	for _, l := range r.Works {
		it := &item{label: l, isForeign: r.tab != s.storage.tab, stored: written{exists: true}}
		items = append(items, it)
		obsolete = append(obsolete, it.keys()...)
	}
	if r.older != nil {
		items = r.older.items()
	} else if isOld && time.Since(time.UnixMilli(r.Used)) > keptFor {
		s.storage.keep("", nil, obsolete...)
		return
	}
	s.items = append(s.items, items...)
}

// resume puts the text that the tab had not solved into the box again.
func (d *Document) resume(typed *item, own tabRecord) {
	if own.older != nil {
		l, _ := link.Parse(d.address.url)
		typed = d.adopt(own.older, l.Settings[keptKey])
	}
	if typed == nil || typed.version == nil || typed.version.text == nil || typed == d.shown {
		return
	}
	if isFromLink := d.Text().File != nil && d.Text().isLike(typed.version.text); !isFromLink {
		d.retype(typed)
		d.frame.SetBoxOpen(true)
		if own.IsAsked {
			d.Read()
		}
	}
}
