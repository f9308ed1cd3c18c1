package document

import (
	"bytes"
	"encoding/json"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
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
		if v.isChanged { // Its matrix is written apart, and a bound must never meet an earlier one.
			known = stage.Answer{}
		}
	}
	settings := stage.Settings{}
	settings.Set(huesKey, v.hues.String())
	l := v.save(settings)
	l.Picks = known.Picks
	attempts := v.attempts[max(0, len(v.attempts)-mostAttempts):]
	data, err := json.Marshal(workRecord{storageVersion, l.Fragment(), v.text, attempts, v.isChanged, known.LowerBound, known.Seconds})
	stage.Must(err)
	data = append(data, '\n')
	if v.text != nil {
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
		it.answer = stage.Answer{Status: stage.Stopped, Picks: l.Picks, LowerBound: r.Bound, Seconds: r.Seconds}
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

func (it *item) keys() []string {
	return []string{it.key(), it.key() + matrixSuffix, it.key() + fileSuffix}
}
