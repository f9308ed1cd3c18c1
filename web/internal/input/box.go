package input

import (
	"maps"
	"slices"
	"strings"

	"dsmw/solver/format"
	"dsmw/web/internal/document"
	"dsmw/web/internal/stage"
)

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
	if content := in.doc.Text().Content; in.shown != content {
		in.shown = content
		in.frame.Do(stage.Effect{Name: "value", Target: "text", Text: content})
	}
}

// typeText keeps the options while the text is a revision of the one that they were chosen for.
func (in *Input) typeText(e stage.Event) {
	old, text := in.doc.Text(), document.Text{Content: e.Value}
	if text.Content == old.Content {
		return
	}
	if old.StandsForFile() || !isRevision(old.Content, text.Content) {
		in.showsGrid = false
	} else {
		text.Options, text.Cells = old.Options, old.Cells
	}
	if parts := text.Options.Parts; parts != nil && strings.Count(strings.TrimSpace(old.Content), "\n") != strings.Count(strings.TrimSpace(text.Content), "\n") {
		text.Options.Parts, text.Options.Marks = nil, columnMarks(parts).With(text.Options.Marks) // Those of the rows would fall on others.
	}
	in.put(text, in.wasSeen(e))
}

func columnMarks(parts *format.Parts) *format.Marks {
	marks := &format.Marks{}
	for _, number := range slices.Sorted(maps.Keys(parts.Columns)) {
		marks.Columns = append(marks.Columns, format.Mark{Part: parts.Columns[number], Number: number})
	}
	return marks
}

// wasSeen reports whether the user has typed or pasted over the document's text, and not over one that it has replaced since.
func (in *Input) wasSeen(e stage.Event) bool { return e.Fields[overField] == in.doc.Text().Content }

// put replaces the text. The browser's own undo cannot bring back options, nor what never was in the box.
func (in *Input) put(text document.Text, wasSeen bool) {
	old := in.doc.Text()
	in.doc.SetText(text, wasSeen && !old.StandsForFile() && text.Options == old.Options)
}

// isRevision reports whether a text is an older one with a change, and not a new
// one: most of the shorter of the two lies before or after what differs, or in lines that both have.
func isRevision(old, text string) bool {
	shorter := min(len(old), len(text))
	start, end := 0, 0
	for start < shorter && old[start] == text[start] {
		start++
	}
	for start+end < shorter && old[len(old)-1-end] == text[len(text)-1-end] {
		end++
	}
	if 2*(start+end) > shorter {
		return len(text) > 1
	}
	kept, oldLines := 0, map[string]bool{}
	for line := range strings.SplitSeq(old, "\n") {
		oldLines[line] = true
	}
	for line := range strings.SplitSeq(text, "\n") {
		if oldLines[line] {
			kept += len(line)
		}
	}
	return 2*kept > shorter
}
