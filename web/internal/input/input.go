// Package input is where the user gives a matrix: the text box, the ways to read it,
// files and the generator. The text and its marks belong to the document.
package input

import (
	"strings"

	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/document"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/view"
)

// An Input is the text box and the controls around it.
type Input struct {
	frame *frame.Frame
	doc   *document.Document
	view  *view.View

	shown string // what the host's box holds, which is ahead of the document while events wait

	drawn     grid // the last that was
	showsGrid bool
	isWide    bool // the host has made room for it

	recipeProblem *failure.Report
}

// New returns an input whose box holds the document's first text.
func New(f *frame.Frame, doc *document.Document, v *view.View) *Input {
	in := &Input{frame: f, doc: doc, view: v, shown: doc.Text().Content}
	doc.Watch(in.update)
	return in
}

// Events declares the input's.
func (in *Input) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("type", in.typeText).Hasty(),
		stage.On("paste", in.paste).Hasty(),
		stage.On("solve", in.solve).Hasty(),
		stage.On("generate", in.generate).Hasty(),
		stage.On("locate", in.locateProblem),
		stage.On("reread", func(fields map[string]string) { in.reread(withForm(in.doc.Text().Options, fields)) }),
		stage.On("cure", func(cure string) { in.reread(in.cured(cure)) }),
		stage.On("choose-reading", in.choose),
		stage.On("mark", in.mark),
		stage.On("see-reading", in.toggleGrid),
	}
}

// Press takes back the page's replacing of the user's work. In the box, it leaves all else to the browser.
func (in *Input) Press(e stage.Event) bool {
	key, place := stage.KeyIn(e)
	isAsked := stage.Shortcut(e) == "Undo" && in.view.OnMatrix()
	isAskedInBox := key == "Undo" && place == "text"
	if !isAsked && !isAskedInBox {
		return false
	}
	if _, _, isOffered := in.doc.Offer(); isOffered && in.doc.Text().IsWritten && !in.doc.CanUndo() {
		in.doc.BringBack()
		return true
	}
	return isAsked
}

// update opens the box for what the user must read.
func (in *Input) update(c document.Change) {
	text := in.doc.Text()
	if c.HasNewInstance() {
		in.recipeProblem = nil
		in.showsGrid = in.showsGrid && c.Kind != document.Opened && !text.IsWritten
	}
	reading := in.doc.Instance().Reading
	hasNotices := reading != nil && len(reading.Notices) > 0
	switch {
	case c.Kind == document.Refused && in.doc.Question() != nil:
		in.frame.AfterDrawing(stage.Reveal("question"))
		in.frame.AfterDrawing(stage.Focus("choice-1"))
		if in.frame.IsEmbedded || in.frame.IsPresenting {
			return
		}
	case c.Kind == document.Refused:
		in.frame.AfterDrawing(stage.Effect{Name: "centre", Target: "fault", Text: "cells"})
		in.frame.AfterDrawing(stage.Reveal("problem"))
	case hasNotices && c.Kind == document.Read && (in.frame.IsEmbedded || in.frame.IsPresenting):
		in.cautionOf(reading.Notices) // The box would hide the picture from an audience that did not write the text.
		return
	case hasNotices && (c.Kind == document.Read || c.Kind == document.Given):
		in.frame.AfterDrawing(stage.Reveal("solve-row")) // The notices follow it.
	default:
		return
	}
	in.frame.SetBoxOpen(true)
	in.showsGrid = in.showsGrid || text.Cells != nil
}

func (in *Input) cautionOf(notices []message.Message) {
	l := in.frame.Language()
	var sentences []string
	for _, notice := range notices {
		sentences = append(sentences, l.Sentence(l.Message(notice)))
	}
	in.frame.Caution(message.New("{1}", strings.Join(sentences, " ")))
}

func (in *Input) paste(e stage.Event) {
	_, isLink, _ := link.Find(e.Value) // Its matrix will clear the browser's own undo.
	_, isPlain := link.ParsePlain(e.Value)
	in.showsGrid = false
	in.put(document.Text{Content: e.Value}, in.wasSeen(e) && !isLink && !isPlain)
	in.doc.Read()
}

func (in *Input) solve() {
	if in.doc.Solve() {
		in.view.ShowResult()
	}
}

// OpenFile reads a file that was chosen or dropped, or a paste that is too long for the box.
func (in *Input) OpenFile(name string, data []byte) {
	in.showsGrid = false
	in.doc.SetText(document.TextOfFile(name, data), false)
	in.doc.Read()
}

// reread reads the same text in another way.
func (in *Input) reread(options format.Options) {
	text := *in.doc.Text()
	text.Options = options
	in.doc.SetText(text, true)
	in.doc.Read()
}

func (in *Input) locateProblem() {
	if refusal := in.doc.Refusal; refusal != nil {
		in.frame.Do(stage.Effect{Name: "line", Target: "text", Number: refusal.Line})
	}
}
