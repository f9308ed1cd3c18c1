package document

import (
	"bytes"
	"encoding/json"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// An item's bulk lies under keys of its own, as it seldom changes.
const (
	matrixSuffix = "-matrix"
	fileSuffix   = "-file"
)

// A workRecord is the first line of an item's record. The text follows it, as that may be long and is stored at every key press.
type workRecord struct {
	Version int `json:"version"`
	// Link holds the problem, unless its source is too large, and the best cover of a search that was stopped.
	Link     string         `json:"link"`
	Text     *Text          `json:"text,omitempty"`
	Attempts []solver.Cover `json:"attempts,omitempty"`
	Changed  bool           `json:"changed,omitempty"`
	Bound    float64        `json:"bound,omitempty"`
	Seconds  float64        `json:"seconds,omitempty"`
	Weight   float64        `json:"weight,omitempty"`
}

// written is what storage has of an item.
type written struct {
	exists  bool
	version *version
	seconds float64 // of its stopped search
	source  problem.Source
	file    []byte
}

// stopped returns an answer if it is that of a search that was stopped, which would take time to find again.
func stopped(a stage.Answer) stage.Answer {
	if a.Status != stage.Stopped || a.Seconds == 0 {
		return stage.Answer{}
	}
	return a
}

func (it *item) encode() []byte {
	const mostAttempts = 50
	v, known := *it.version, stopped(it.answer)
	if !fitsAddress(v.problem.Source) {
		v.problem.Source = problem.Source{}
	}
	settings := stage.Settings{}
	settings.Set(huesKey, v.hues.String())
	l := v.save(settings)
	l.Picks = known.Picks
	attempts := v.attempts[max(0, len(v.attempts)-mostAttempts):]
	data, err := json.Marshal(workRecord{storageVersion, l.Fragment(), v.text, attempts, v.isChanged, known.LowerBound, known.Seconds, known.Weight})
	stage.Must(err)
	if data = append(data, '\n'); v.text != nil {
		data = append(data, v.text.Content...)
	}
	return data
}

// decode takes an item's record and its bulk from among some records. Of a damaged one it keeps the text.
func (it *item) decode(records map[string][]byte) {
	it.bulk = records[keyOf(olderMatrixKind, it.ID)]
	line, content, isThere := bytes.Cut(records[it.key()], []byte("\n"))
	if !isThere {
		it.IsOffered = it.IsOffered && records == nil // Storage may answer the next time.
		return
	}
	var r workRecord
	if json.Unmarshal(line, &r) != nil {
		r = workRecord{Text: &Text{}}
	}
	l, _ := link.Parse(r.Link)
	v := versionOf(l)
	v.hues = stage.ParseHues(l.Settings[huesKey], solver.MaxCols)
	v.text, v.attempts, v.isChanged = r.Text, r.Attempts, r.Changed
	if !v.hasSource() {
		it.bulk = records[it.key()+matrixSuffix]
	}
	if v.text == nil && !v.hasSource() && it.bulk == nil {
		return
	}
	if l.Picks != nil {
		it.answer = stage.Answer{Status: stage.Stopped, Picks: l.Picks, Weight: r.Weight, LowerBound: r.Bound, Seconds: r.Seconds}
	}
	it.version = v
	it.stored = written{true, v, r.Seconds, v.problem.Source, records[it.key()+fileSuffix]}
	if v.text != nil {
		v.text.Content, v.text.File = string(content), it.stored.file
	}
}

// fetch calls a function once an item is in memory, if storage has it. The item may be nil.
func (d *Document) fetch(it *item, then func()) {
	if it == nil || it.version != nil {
		then()
		return
	}
	awaited := d.await(true)
	d.storage.recall(func(records map[string][]byte) {
		if d.order == awaited {
			d.order = nil
			it.decode(records)
			then()
		}
	}, it.key(), keyOf(olderMatrixKind, it.ID))
}

func (it *item) key() string { return keyOf(workKind, it.ID) }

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

func (it *item) keys() []string {
	return []string{it.key(), it.key() + matrixSuffix, it.key() + fileSuffix}
}
