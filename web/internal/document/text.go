package document

import (
	"bytes"
	"reflect"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/web/internal/filing"
)

// A Text is what the matrix's box holds, and how to read it. Only its Cells may be changed.
type Text struct {
	Content string         `json:"-"`
	Options format.Options `json:"options"` // the user's own, with their marks; the rest is detected
	// File is read in place of Content. The box shows its text, or else its matrix as the page writes that.
	File        []byte `json:"-"`
	FileName    string `json:"fileName,omitempty"`
	IsFileShown bool   `json:"fileShown,omitempty"`

	// IsWritten says that the page wrote it, so that it is none of the user's work.
	IsWritten bool `json:"-"`
	// Reading says how it gave its matrix, so that the notices last. It is nil until then.
	Reading *format.Reading `json:"reading,omitempty"`
	// Sheets and Cells are as it was last read or refused.
	Sheets []string     `json:"sheets,omitempty"`
	Cells  *format.Grid `json:"-"`

	revises *Text // the solved text that the user has knowingly turned into this one
}

// lineBreaks does to a text what the box does.
var lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// TextOfFile returns a file's, whose name may be empty.
func TextOfFile(name string, data []byte) Text {
	const mostShownBytes = 500_000
	text := Text{File: data, FileName: name}
	if len(data) <= mostShownBytes {
		content, _ := format.Decode(data, "")
		text.Content = lineBreaks.Replace(content)
		text.IsFileShown = content != ""
	}
	return text
}

// StandsForFile reports whether the file is a workbook, or too long for the box. The content is then its matrix, with the options applied.
func (t *Text) StandsForFile() bool { return t.File != nil && !t.IsFileShown }

// with returns the text with what the engine has made of it.
func (t Text) with(a filing.Arrival) *Text {
	t.Reading, t.Cells, t.Sheets = a.Reading, a.Cells, a.Reading.Sheets
	t.Options.Marks = a.Reading.Used.Marks
	if t.StandsForFile() {
		t.Content = writtenText(a.Parcel.Link.Problem().Source, func(*solver.Matrix) string { return a.Text })
	}
	return &t
}

func (t *Text) isLike(other *Text) bool {
	return other != nil && t.Content == other.Content && bytes.Equal(t.File, other.File) && reflect.DeepEqual(t.Options, other.Options)
}

// Text returns what the box is to hold. The page's own text follows a drag only once that has settled.
func (d *Document) Text() *Text {
	shown := d.shown.version
	switch {
	case d.typed != nil:
		return d.typed.version.text
	case shown.text != nil:
		return shown.text
	case d.written.of != shown.problem.Source && !d.IsDragging():
		d.write(shown.problem.Source)
	}
	return d.written.text
}

// SetText puts a text into the box, not yet solved. The one that it replaces can be
// brought back, unless the user saw it and has given it up knowingly.
func (d *Document) SetText(text Text, isKnowing bool) {
	text.IsWritten, text.Reading, text.revises = false, nil, nil
	switch {
	case isKnowing && d.typed != nil:
		text.revises = d.typed.version.text.revises
	case isKnowing:
		text.revises = d.shown.version.text
	}
	if d.typed == nil || !isKnowing {
		d.typed = d.shelf.add(newItem(nil))
	}
	d.typed.set(&version{text: &text})
}

// HasUnsolvedText reports whether the box holds another text than that of the matrix on the stage.
func (d *Document) HasUnsolvedText() bool { return d.typed != nil }

// unsolved returns the user's text if no matrix has come of it.
func (d *Document) unsolved() string {
	if d.typed == nil || !d.typed.IsOffered {
		return ""
	}
	return d.typed.version.text.Content
}
