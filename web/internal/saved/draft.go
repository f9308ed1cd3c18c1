package saved

import (
	"bytes"
	"encoding/json"

	"dsmw/solver/format"
)

const draftVersion = 2

// A Draft is the text box, as browser storage keeps it.
type Draft struct {
	Text      string          `json:"-"`                // empty unless it is the user's work
	Matrix    string          `json:"matrix,omitempty"` // identifies what Text was read as; empty if it has not been
	Options   format.Options  `json:"options"`
	Reading   *format.Reading `json:"reading,omitempty"` // so that its notices outlast a reload
	Edited    bool            `json:"edited,omitempty"`  // the page wrote Text, from entries that the user edited
	Displaced []Text          `json:"-"`                 // newest first
	Theme     string          `json:"theme,omitempty"`
	Language  string          `json:"language,omitempty"` // the user's own choice, and never a link's

	// The user's slides, and those that can be brought back, each as a link's fragment.
	Slides        string `json:"slides,omitempty"`
	EarlierSlides string `json:"earlierSlides,omitempty"`
}

// A Text is one that something else has taken the place of.
type Text struct {
	Text       string         `json:"-"`
	Options    format.Options `json:"options"`
	Solved     bool           `json:"solved,omitempty"`
	Subproblem bool           `json:"subproblem,omitempty"` // it was read as an l
}

// A draftHeader is the first line. The texts stay out of it, as they may be long
// and are stored at every key press.
type draftHeader struct {
	Draft
	Version   int          `json:"version"`
	Earlier   []textHeader `json:"earlier,omitempty"`
	Displaced string       `json:"displaced,omitempty"` // version 1's only earlier text
}

type textHeader struct {
	Text
	Bytes int `json:"bytes"`
}

// Encode returns a line of JSON, then the displaced texts, then the box's text.
func (d Draft) Encode() []byte {
	header := draftHeader{Draft: d, Version: draftVersion}
	for _, text := range d.Displaced {
		header.Earlier = append(header.Earlier, textHeader{text, len(text.Text)})
	}
	data, _ := json.Marshal(header) // strings and numbers alone
	data = append(data, '\n')
	for _, text := range d.Displaced {
		data = append(data, text.Text...)
	}
	return append(data, d.Text...)
}

// DecodeDraft is the inverse of Encode, in this release or an earlier one. Of a
// damaged draft it returns all the text that there is.
func DecodeDraft(data []byte) (d Draft, ok bool) {
	line, rest, _ := bytes.Cut(data, []byte("\n"))
	var header draftHeader
	ok = json.Unmarshal(line, &header) == nil
	d = header.Draft
	if header.Displaced != "" {
		d.Displaced = []Text{{Text: header.Displaced}}
	}
	for _, earlier := range header.Earlier {
		if earlier.Bytes < 0 || earlier.Bytes > len(rest) {
			ok = false
			break
		}
		earlier.Text.Text = string(rest[:earlier.Bytes])
		d.Displaced = append(d.Displaced, earlier.Text)
		rest = rest[earlier.Bytes:]
	}
	d.Text = string(rest)
	return d, ok
}
