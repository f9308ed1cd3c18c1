package document

import (
	"bytes"
	"cmp"
	"encoding/json"

	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
	"dsmw/web/internal/frame"
)

// The kinds of record in versions 1 and 2 of storage. They are read as they are, and never changed.
const (
	olderDraftKind  = "draft"
	olderMatrixKind = "matrix"
)

// An olderDraft is a tab's box, with the texts and the slides that it could bring back.
type olderDraft struct {
	frame.Preferences
	Text
	Matrix        string // identifies what the text was read as; empty if it has not been
	Edited        bool   // the page wrote the text, from entries that the user edited
	Slides        string
	EarlierSlides string
	Displaced     string // version 1's only earlier text
	Earlier       []olderText

	box *item // of its own text, if that is the user's
}

type olderText struct {
	Text
	Solved, Subproblem bool
	Bytes              int
}

// decodeDraft returns all the text that there is, even of a damaged one.
func decodeDraft(data []byte) *olderDraft {
	line, rest, _ := bytes.Cut(data, []byte("\n"))
	d := &olderDraft{}
	_ = json.Unmarshal(line, d)
	for i, earlier := range d.Earlier {
		if earlier.Bytes < 0 || earlier.Bytes > len(rest) {
			break
		}
		d.Earlier[i].Content, rest = string(rest[:earlier.Bytes]), rest[earlier.Bytes:]
	}
	d.Earlier = append(d.Earlier, olderText{Text: Text{Content: d.Displaced}})
	if isUsers := d.Matrix == "" || d.Reading != nil || d.Edited; isUsers { // Version 1 stored the page's own text too.
		d.Content = string(rest)
	}
	return d
}

// items returns the texts, from the box's on. One that was solved has a reading, so that it is solved again.
func (d *olderDraft) items() (items []*item) {
	for place, t := range append([]olderText{{Text: d.Text, Solved: d.Matrix != ""}}, d.Earlier...) {
		if t.Solved && t.Reading == nil {
			t.Reading = &format.Reading{}
		}
		if it := newItem(&version{text: &t.Text, isL: t.Subproblem}); it.IsOffered {
			it.isForeign = true
			items = append(items, it)
			if place == 0 {
				d.box = it
			}
		}
	}
	return items
}

// olderName is how a draft identifies a matrix that is in the address.
func olderName(s problem.Source) string {
	if s.Points != nil {
		return "points-" + checksumOf(link.Link{Points: s.Points}.Fragment())
	}
	return proof.Fingerprint(s.Matrix)
}

// adopt gives the matrix on the stage, which the address may name as kept, the text of this tab's older draft, if that
// stands for it. It returns the text's item if it had not been solved.
func (d *Document) adopt(draft *olderDraft, kept string) (unsolved *item) {
	it, v := draft.box, *d.shown.version
	if it == nil || draft.Matrix == "" {
		return it
	}
	p := d.whole.Problem
	if p.Recipe == nil && draft.Matrix == cmp.Or(kept, olderName(p.Source)) {
		v.isChanged = draft.Edited || p.HasConditions()
		if !draft.Edited {
			v.text, d.whole.Reading, d.veiled = &draft.Text, draft.Reading, nil
		}
		d.shown.set(&v)
		d.shelf.add(d.shown)
	}
	return nil
}
