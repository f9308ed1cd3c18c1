package input

import (
	"strings"

	"dsmw/solver/format"
	"dsmw/web/internal/stage"
)

// An origin tells whose work a text is.
type origin int

const (
	written origin = iota // by the page, from an example, a link or a recipe
	edited                // by the page, from entries that the user changed
	given                 // typed, pasted or opened
)

// A file was opened, dropped, or pasted and too long for the box.
type file struct {
	name    string
	data    []byte
	isShown bool // the box holds its text
}

// overField is the field of a "type" or "paste" event that holds the text before it.
const overField = "over"

// Hear notes what an event says of the host's box, as soon as it happens. It returns
// the events to apply for it, which may have to wait.
func (in *Input) Hear(e stage.Event) []stage.Event {
	switch e.Name {
	case "type", "paste":
		e.Fields = map[string]string{overField: in.shown}
		in.shown = e.Value
	case "solve":
		return append(in.Find(e.Fields), e)
	}
	return []stage.Event{e}
}

// Find returns an event for a change of the box that raised none, as when a browser
// refills a form. It takes the box's text from an event's fields, if they have it.
func (in *Input) Find(fields map[string]string) []stage.Event {
	text, isGiven := fields["text"]
	if !isGiven || text == in.shown {
		return nil
	}
	return in.Hear(stage.Event{Name: "type", Value: text})
}

// UpdateBox has the host's box show the text.
func (in *Input) UpdateBox() {
	in.fitDrawer()
	if in.shown != in.text {
		in.shown = in.text
		in.page.Do(stage.Effect{Name: "value", Target: "text", Text: in.text})
	}
}

func (in *Input) typeText(e stage.Event) {
	if e.Value == in.text {
		return
	}
	// The browser's own undo cannot bring back what never was in the box.
	if e.Fields[overField] != in.text || in.file != nil && !in.file.isShown {
		in.displace()
	}
	if !isRevision(in.text, e.Value) {
		in.options = format.Options{} // They were chosen for another matrix.
		in.dropGrid()
	} else if strings.Count(strings.TrimSpace(in.text), "\n") != strings.Count(strings.TrimSpace(e.Value), "\n") {
		in.options.Parts = nil // They would fall on other rows.
		in.grid = grid{}
	}
	in.isBehind = false
	in.text = e.Value
	in.origin = given
	in.file = nil
	in.sheets = nil
	in.unsolved = strings.TrimSpace(e.Value) != ""
	in.retyped = true
	in.onStage = false
}

// isRevision reports whether a text is an older one with a change, and not a new
// one: most of the shorter of the two lies before or after what differs.
func isRevision(old, text string) bool {
	shorter := min(len(old), len(text))
	start, end := 0, 0
	for start < shorter && old[start] == text[start] {
		start++
	}
	for start+end < shorter && old[len(old)-1-end] == text[len(text)-1-end] {
		end++
	}
	return len(text) > 1 && 2*(start+end) > shorter
}

// setText replaces the text. What was the user's work is kept, for them to bring back.
func (in *Input) setText(text string, origin origin) {
	isFurtherEdit := origin == edited && in.origin == edited
	if !isFurtherEdit {
		in.displace()
	}
	in.text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text) // The box does the same.
	in.origin = origin
	in.dropGrid()
	in.isBehind = false
	in.unsolved = false
	in.onStage = false
	if origin != written {
		in.stopOffering(in.text)
	}
}

// setUnsolved puts text into the box as if the user had just typed it.
func (in *Input) setUnsolved(text string, options format.Options) {
	in.setText(text, given)
	in.page.OpenBox()
	in.unsolved = true
	in.options = options
	in.file = nil
	in.sheets = nil
}
