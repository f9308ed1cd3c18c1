package document

import (
	"bytes"
	"reflect"
	"strings"

	"dsmw/solver/format"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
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

func (t *Text) isLike(other *Text) bool {
	return other != nil && t.Content == other.Content && bytes.Equal(t.File, other.File) && reflect.DeepEqual(t.Options, other.Options)
}

// writtenText returns a source's points, or else its matrix. It is empty where its layout in the box would hold up the page.
func writtenText(s problem.Source) string {
	const mostCells, mostPoints = 20_000, 5000
	var text strings.Builder
	switch m := s.Matrix; {
	case stage.HasLongLabels(m, mostAddressLabelBytes):
	case s.Points != nil && len(s.Points.Points) <= mostPoints:
		stage.Must(format.WritePoints(&text, s.Points))
	case s.Points == nil && m.Rows()*m.Cols() <= mostCells:
		stage.Must(format.Write(&text, m, "text"))
	}
	return text.String()
}

// Text returns what the box is to hold. The page's own text follows a drag only once that has settled.
func (d *Document) Text() *Text {
	shown := d.shown.version
	switch {
	case d.typed != nil:
		return d.typed.version.text
	case shown.text != nil:
		return shown.text
	case d.writtenOf != shown.problem.Source && !d.IsDragging():
		d.writtenOf = shown.problem.Source
		d.written = &Text{Content: writtenText(d.writtenOf), IsWritten: true}
	}
	return d.written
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

// unsolved returns the user's text if no matrix has come of it.
func (d *Document) unsolved() string {
	if d.typed == nil || !d.typed.IsOffered {
		return ""
	}
	return d.typed.version.text.Content
}
