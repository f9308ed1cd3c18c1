package app

import (
	"slices"
	"strings"

	"dsmw/solver/format"
	"dsmw/web/internal/state"
)

const (
	// maxTextCells is the size past which a matrix is not written into the text box,
	// whose layout would hold up the page.
	maxTextCells = 20_000
	// mostDisplaced bounds the texts that can be brought back.
	mostDisplaced = 8
	// overField is the field of a "type" or "paste" event that holds the text before it.
	overField = "over"
)

// box is the host's text box. While events wait, its text is ahead of Input.Text.
type box struct {
	shown  string
	solved bool // Input.Text stands for the matrix on screen
	holdsL bool // its text was read as the l of a subproblem
	typed  bool // the user has, since a matrix was last asked for
}

// hear notes what an event says of the box, and returns the events to apply for it.
func (b *box) hear(e Event) []Event {
	switch text, given := e.Fields["text"]; {
	case e.Name == "type" || e.Name == "paste":
		e.Fields = map[string]string{overField: b.shown}
		b.shown = e.Value
	case e.Name == "solve" && given:
		return append(b.find(text), e)
	}
	return []Event{e}
}

// find returns an event for a change that raised none, as when a browser refills a form.
func (b *box) find(text string) []Event {
	if text == b.shown {
		return nil
	}
	return b.hear(Event{Name: "type", Value: text})
}

// updateBox leaves the box alone while events wait, as the user may be typing there.
func (a *App) updateBox() {
	if len(a.inbox.waiting) == 0 && a.box.shown != a.Input.Text {
		a.box.shown = a.Input.Text
		a.do(Effect{Name: "value", Target: "text", Text: a.Input.Text})
	}
}

func (a *App) typeText(e Event) {
	in := &a.Input
	if e.Value == in.Text {
		return
	}
	// The browser's own undo cannot bring back what never was in the box.
	if e.Fields[overField] != in.Text || in.File != nil && !in.File.Shown {
		a.displaceText()
	}
	if !isRevision(in.Text, e.Value) {
		in.Options = format.Options{} // they were chosen for another matrix
	}
	in.Text, in.Origin = e.Value, state.Given
	in.Typed = strings.TrimSpace(e.Value) != ""
	in.File, in.Sheets = nil, nil
	a.box.typed, a.box.solved = true, false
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

// writeText puts the matrix into the box, in place of the user's text or file.
func (a *App) writeText() {
	origin := state.Written
	if len(a.edits) > 0 {
		origin = state.Edited
	}
	a.setText(a.matrixAsText(), origin)
	a.Input.File, a.Input.Sheets, a.Input.Options = nil, nil, format.Options{}
	a.markSolved()
}

// markSolved notes that the text in the box stands for the matrix on screen.
func (a *App) markSolved() {
	a.Input.Typed = false
	a.box.solved, a.box.holdsL = true, a.Subproblem != nil
}

// matrixAsText returns nothing for a matrix too large for the box.
func (a *App) matrixAsText() string {
	var text strings.Builder
	if m := a.Source(); m.Rows()*m.Cols() <= maxTextCells && !hasLongLabels(m) {
		must(format.Write(&text, m, "text"))
	}
	return text.String()
}

// setText replaces the text. What was the user's work is kept, for them to bring back.
func (a *App) setText(text string, origin state.Origin) {
	in := &a.Input
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text) // as the box will
	furtherEdit := origin == state.Edited && in.Origin == state.Edited
	if !furtherEdit {
		a.displaceText()
	}
	in.Text, in.Origin, in.Typed = text, origin, false
	a.box.solved = false
	a.forgetDisplaced(text, origin)
}

// setTypedText puts text into the box as if the user had just typed it.
func (a *App) setTypedText(text string, options format.Options) {
	a.setText(text, state.Given)
	a.Input.Typed, a.Input.Options = true, options
	a.Input.File, a.Input.Sheets = nil, nil
}

// forgetDisplaced stops offering a text that is back in the box as the user's.
func (a *App) forgetDisplaced(text string, origin state.Origin) {
	if origin != state.Written {
		a.Input.Displaced = slices.DeleteFunc(slices.Clone(a.Input.Displaced), func(d state.Displaced) bool {
			return d.File == nil && d.Text == text
		})
	}
}

func (a *App) displaceText() {
	if own, is := a.ownText(); is {
		a.offer(own)
	}
}

// ownText returns what the box stands for, if that is the user's work.
func (a *App) ownText() (text state.Displaced, is bool) {
	in := a.Input
	text = state.Displaced{Text: in.Text, Options: in.Options, Solved: !in.Typed, Subproblem: a.box.holdsL}
	if in.File != nil && !in.File.Shown {
		text.File = in.File
	}
	return text, in.Origin != state.Written && (text.File != nil || strings.TrimSpace(in.Text) != "")
}

// offer makes a text the first to be brought back. A file can be large, so only
// the newest is kept.
func (a *App) offer(newest state.Displaced) {
	offers := []state.Displaced{newest}
	for _, older := range a.Input.Displaced {
		if newest.File != nil {
			older = older.WithoutFile()
		}
		if older.File != nil || older.Text != "" && older.Text != newest.Text {
			offers = append(offers, older)
		}
	}
	a.Input.Displaced = offers[:min(len(offers), mostDisplaced)]
}

// restoreText brings back the newest displaced text, and solves it if it had been.
// The text that gives way goes last, so that going on reaches every one.
func (a *App) restoreText(Event) {
	in := &a.Input
	if len(in.Displaced) == 0 {
		return
	}
	back := in.Displaced[0]
	in.Displaced = slices.Clone(in.Displaced[1:])
	if own, is := a.ownText(); is {
		in.Displaced = append(in.Displaced, own)
	}
	in.Origin = state.Written // it has its place already
	a.setTypedText(back.Text, back.Options)
	in.File = back.File
	a.box.typed = true
	if back.Solved {
		a.readAs(back.Subproblem)
	}
	a.afterDrawing(Effect{Name: "focus", Target: "text"})
}

// undoReplacing brings back a text that the page has just replaced, and reports whether it did.
func (a *App) undoReplacing() bool {
	if a.Input.Origin != state.Written || len(a.Input.Displaced) == 0 {
		return false
	}
	a.restoreText(Event{})
	return true
}
