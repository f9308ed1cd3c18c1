// Package share copies a link to what is on the stage, and shows it as text, as a QR code or as HTML.
package share

import (
	"fmt"
	"html"
	"strings"

	"dsmw/solver/link"
	"dsmw/web/internal/document"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/view"
	"dsmw/web/internal/work"
)

// A larger matrix would hold up the page while it is packed, and would hardly ever fit.
const (
	mostEntries    = 500_000
	mostLabelBytes = 4 * link.MaxAddress
)

// A Share is the link that was last copied.
type Share struct {
	frame *frame.Frame
	doc   *document.Document
	view  *view.View
	copied
}

type copied struct {
	what     string // as the document names it
	base     string
	fragment string         // empty if the matrix is too large for a link
	slides   int            // how many it holds
	failed   bool           // it did not reach the clipboard
	shownAs  string         // besides its text: "qr", "embed" or ""
	qr       *filing.QRCode // once it has been drawn
}

// New returns a share that has copied nothing.
func New(f *frame.Frame, doc *document.Document, v *view.View) *Share {
	return &Share{frame: f, doc: doc, view: v}
}

// Events declares the share's.
func (s *Share) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("copy", s.copyLink),
		stage.On("copied", func(outcome string) { s.failed = outcome == "failed" }).Urgent(),
		stage.On("share", s.toggle),
	}
}

func (s *Share) copyLink(what string) {
	s.copied = copied{what: what}
	s.worker().Halt()
	s.frame.OpenPanel(frame.SharePanel)
	l := s.doc.Shared(what)
	if isTooLarge(l) {
		return
	}
	base := frame.WithoutEmbed(s.doc.Base())
	fragment := l.Fragment()
	if len(base)+len(frame.EmbedQuery)+len(fragment) > link.MaxAddress {
		return
	}
	s.copied = copied{what: what, base: base, fragment: fragment, slides: len(l.Slides)}
	s.frame.AfterDrawing(stage.Effect{Name: "copy", Target: "shared-link", Text: s.address()})
}

func isTooLarge(l link.Link) bool {
	m := l.Problem().Brief().Matrix
	return m != nil && (m.Entries() > mostEntries || stage.HasLongLabels(m, mostLabelBytes))
}

// toggle shows the link in another form, or stops showing it.
func (s *Share) toggle(form string) {
	if s.shownAs == form {
		s.shownAs = ""
		return
	}
	s.shownAs = form
	if form == "embed" {
		s.frame.AfterDrawing(stage.FocusAndSelect("embed-code"))
	} else if s.qr == nil {
		filing.QR.With(s.address()).Send(s.worker(), work.Replies[filing.QRCode]{Done: func(code filing.QRCode) { s.qr = &code }})
	}
}

func (s *Share) worker() *work.Worker { return s.frame.Worker("share") }

func (s *Share) address() string { return s.base + s.fragment }

func (s *Share) isExercise() bool { return s.doc.Instance().IsExercise && s.view.OnMatrix() }

func (s *Share) isOnThisComputer() bool {
	_, host, _ := strings.Cut(s.base, "://")
	for _, local := range []string{"127.", "[::1]", "localhost:", "localhost/"} {
		if strings.HasPrefix(host, local) {
			return true
		}
	}
	return strings.HasPrefix(s.base, "file:")
}

func (s *Share) embedCode() string {
	page, _, _ := strings.Cut(s.base, "?")
	return fmt.Sprintf(`<iframe src="%s" title="dsmw" width="720" height="540"></iframe>`, html.EscapeString(page+frame.EmbedQuery+s.fragment))
}
