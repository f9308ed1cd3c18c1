package document

import (
	"bytes"
	"encoding/json"
	"reflect"
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

func (d *Document) record() tabRecord {
	r := tabRecord{Version: storageVersion, Preferences: d.frame.Preferences, Lecture: d.Lectures.Current.key}
	for _, it := range d.shelf.items {
		if it.stored.exists && !it.isForeign {
			r.Works = append(r.Works, it.label)
		}
	}
	if d.typed != nil && d.typed.stored.exists {
		r.Typed = d.typed.ID
	}
	return r
}

// Keep brings storage and the address up to date, and lets go of what memory need not hold.
// It is to be called after each event, unless the user is dragging.
func (d *Document) Keep() {
	d.shown.answer = d.whole.Answer
	entries := 0
	for _, it := range slices.Clone(d.shelf.items) {
		if it.version == nil || it.isForeign {
			continue
		}
		isStored := true
		if d.storage.tab != "" {
			d.store(it)
			isStored = d.storeMatrix(it)
		}
		if it == d.shown || it == d.typed || d.IsLoading() {
			continue
		}
		if isStored && entries > solver.MaxEntries/2 {
			d.unload(it)
		} else {
			entries += size(it.version) + size(it.earlier...)
		}
	}
	if r := d.record(); !reflect.DeepEqual(r, d.listed) {
		d.listed = r
		r.Used = time.Now().UnixMilli()
		data, err := json.Marshal(r)
		stage.Must(err)
		d.storage.keep(d.storage.tabKey(), data)
	}
	d.scheduleAddress()
}

// unload leaves an item to storage. A text that the user has given up does not fill that either.
func (d *Document) unload(it *item) {
	if !it.stored.exists || it.HasText && !it.IsOffered {
		d.discard(it)
	}
	*it = item{label: it.label, stored: written{exists: it.stored.exists}}
}

// leave has a drag stored at once, as the page is about to go.
func (d *Document) leave() {
	if d.drag.sketched != nil {
		d.Stop()
	}
	d.settle()
}

// renew shows other tabs that this one is still open.
func (d *Document) renew() {
	if d.listed.Works != nil {
		d.listed = tabRecord{}
	}
	d.renewSoon()
}

func (d *Document) renewSoon() { d.frame.Do(stage.Timer("renew", int(24*time.Hour/time.Millisecond))) }

// store writes what has changed of an item, if the address could not bring all of it back.
func (d *Document) store(it *item) {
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
	d.listed = tabRecord{} // Storage may have refused the list before.
	var file []byte
	if v.text != nil {
		file = v.text.File
	}
	obsolete := ""
	if file == nil {
		obsolete = key + fileSuffix
	} else if !bytes.Equal(file, was.file) {
		d.storage.keep(key+fileSuffix, file)
	}
	d.storage.keep(key, it.encode(), obsolete)
	was.file = file
}

// storeMatrix has a worker write a large matrix, if that is free. It reports whether storage has been given it.
func (d *Document) storeMatrix(it *item) (isDone bool) {
	source, worker, key := it.version.problem.Source, d.frame.Worker("keep"), it.key()+matrixSuffix
	if source == it.stored.source || source.Matrix == nil {
		return true
	}
	if !worker.Busy() {
		pack.With(source.Brief()).Send(worker, work.Replies[[]byte]{
			Done: func(data []byte) {
				it.stored.source = source
				d.storage.keep(key, data)
			},
			Failed: func(say.Problem) {
				it.stored.source = source
				d.noteFailure(key)
			},
		})
	}
	return false
}

// discard takes an item off the shelf and out of storage.
func (d *Document) discard(it *item) {
	if it == d.typed {
		d.typed = nil
	}
	d.shelf.remove(it)
	if it.stored.exists {
		d.storage.keep("", nil, it.keys()...)
	}
}
