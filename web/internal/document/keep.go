package document

import (
	"bytes"
	"encoding/json"
	"reflect"
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// list stores the list of what this tab has stored, if that has changed.
func (s *shelf) list(r tabRecord) {
	for _, it := range s.items {
		if it.stored.exists && !it.isForeign {
			r.Works = append(r.Works, it.label)
		}
	}
	if reflect.DeepEqual(r, s.listed) {
		return
	}
	s.listed = r
	r.Used = time.Now().UnixMilli()
	data, err := json.Marshal(r)
	stage.Must(err)
	s.storage.keep(s.storage.tabKey(), data)
}

// head returns the tab's list without its items.
func (d *Document) head() tabRecord {
	r := tabRecord{Version: storageVersion, Preferences: d.frame.Preferences, Lecture: d.Lectures.Current.key}
	if d.typed != nil && d.typed.stored.exists {
		r.Typed, r.IsAsked = d.typed.ID, d.Question() != nil
	}
	return r
}

// Keep brings storage and the address up to date. It is to be called after each event, unless the user is dragging.
func (d *Document) Keep() {
	d.shown.answer = d.whole.Answer
	d.shelf.keep(func(it *item) bool { return it == d.shown || it == d.typed || d.IsLoading() })
	d.shelf.list(d.head())
	d.scheduleAddress()
	d.tryLabels()
}

// keep stores the items that have changed, and lets go of those that are not in use once memory holds enough.
func (s *shelf) keep(isInUse func(*item) bool) {
	entries := 0
	for _, it := range slices.Clone(s.items) {
		if it.version == nil || it.isForeign {
			continue
		}
		isStored := true
		if s.storage.tab != "" {
			s.store(it)
			isStored = s.storeMatrix(it)
		}
		switch {
		case isInUse(it):
		case isStored && entries > solver.MaxEntries/2:
			s.unload(it)
		default:
			entries += size(it.version) + size(it.earlier...)
		}
	}
}

// unload leaves an item to storage. A text that the user has given up does not fill that either.
func (s *shelf) unload(it *item) {
	if !it.stored.exists || it.HasText && !it.IsOffered {
		s.discard(it)
	}
	*it = item{label: it.label, stored: written{exists: it.stored.exists}}
}

// renew shows other tabs that this one is still open.
func (s *shelf) renew() {
	if s.listed.Works != nil {
		s.listed = tabRecord{}
	}
	s.renewSoon()
}

func (s *shelf) renewSoon() {
	s.storage.frame.Do(stage.Timer("renew", int(24*time.Hour/time.Millisecond)))
}

// store writes what has changed of an item, if the address could not bring all of it back.
func (s *shelf) store(it *item) {
	v, was, key := it.version, &it.stored, it.key()
	seconds := stopped(it.answer).Seconds
	if v == was.version && seconds == was.seconds {
		return
	}
	was.version, was.seconds = v, seconds
	if fitsAddress(v.problem.Source) && it.bulk == nil {
		was.source = v.problem.Source // The record holds it.
		if !was.exists && !v.isUsers() && seconds == 0 {
			return
		}
	}
	was.exists = true
	s.listed = tabRecord{} // Storage may have refused the list before.
	var file []byte
	if v.text != nil {
		file = v.text.File
	}
	obsolete := ""
	if file == nil {
		obsolete = key + fileSuffix
	} else if !bytes.Equal(file, was.file) {
		s.storage.keep(key+fileSuffix, file)
	}
	s.storage.keep(key, it.encode(), obsolete)
	was.file = file
}

// storeMatrix has a worker write a large matrix, if that is free. It reports whether storage has been given it.
func (s *shelf) storeMatrix(it *item) (isDone bool) {
	source, worker, key := it.version.problem.Source, s.storage.packer(), it.key()+matrixSuffix
	if source == it.stored.source || source.Matrix == nil {
		return true
	}
	if !worker.Busy() {
		filing.Pack.With(source.Brief()).Send(worker, work.Replies[[]byte]{
			Done: func(data []byte) {
				it.stored.source = source
				s.storage.keep(key, data)
			},
			Failed: func(failure.Report) {
				it.stored.source = source
				s.noteFailure(key)
			},
		})
	}
	return false
}

// discard takes an item off the shelf and out of storage.
func (s *shelf) discard(it *item) {
	s.remove(it)
	if it.stored.exists {
		s.storage.keep("", nil, it.keys()...)
	}
}
