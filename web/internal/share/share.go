// Package share copies a link to what is on the stage, and shows it as text, as a QR code or as HTML.
package share

import (
	"fmt"
	"html"
	"maps"
	"strings"

	qr "github.com/piglig/go-qr"

	"dsmw/solver/link"
	"dsmw/web/internal/stage"
)

// Panel is the name of the panel that shows the link.
const Panel = "share"

// EmbedQuery asks for the compact page, which is for another page's frame.
const EmbedQuery = "?embed"

// A larger matrix would hold up the page while it is packed, and would hardly ever fit.
const (
	mostEntries    = 500_000
	mostLabelBytes = 4 * link.MaxAddress
)

// A Page is what sharing needs of the page.
type Page interface {
	stage.Shell
	OnMatrix() bool
	OpenPanel(name string)
	// Base returns the page's address, up to "#".
	Base() string
	Link() link.Link
	// Slides returns those of the user's that go with the stage.
	Slides() []link.Slide
	// Lecture returns a link to the first of them that holds them all, if there are any.
	Lecture() (l link.Link, hasSlides bool)
	// Private returns what a link leaves out: the picks made in an exercise.
	Private() stage.Settings
}

// A Share is the link that was last copied.
type Share struct {
	page Page

	base     string
	fragment string // empty if the matrix is too large for a link
	isHandIn bool   // it is an exercise, with the user's picks
	slides   int    // how many it holds
	failed   bool   // it did not reach the clipboard
	shownAs  string // besides its text: "qr", "embed" or ""
}

// New returns a share that has copied nothing.
func New(page Page) *Share { return &Share{page: page} }

// Handle applies an event, and reports whether it was the share's.
func (s *Share) Handle(e stage.Event) bool {
	switch e.Name {
	case "copy":
		s.copyLink(e.Value)
	case "copied":
		s.failed = e.Value == "failed"
	case "share":
		s.toggle(e.Value)
	default:
		return false
	}
	return true
}

// linkTo returns that of the stage, with the user's slides unless it is to go "alone", or that of the "slides" from their first.
func (s *Share) linkTo(what string) link.Link {
	if lecture, hasSlides := s.page.Lecture(); hasSlides && what == "slides" {
		return lecture
	}
	l := s.page.Link()
	if what == "" {
		l.Slides = s.page.Slides()
	}
	if l.Slides == nil {
		delete(l.Settings, stage.SlideKey)
	}
	return l
}

func (s *Share) copyLink(what string) {
	isHandIn := what == "attempt"
	*s = Share{page: s.page}
	s.page.OpenPanel(Panel)
	l := s.linkTo(what)
	if isTooLarge(l) {
		return
	}
	if isHandIn {
		maps.Copy(l.Settings, s.page.Private())
	}
	base, _, _ := strings.Cut(s.page.Base(), EmbedQuery)
	fragment := l.Fragment()
	if len(base)+len(EmbedQuery)+len(fragment) > link.MaxAddress {
		return
	}
	*s = Share{page: s.page, base: base, fragment: fragment, isHandIn: isHandIn, slides: len(l.Slides)}
	s.page.AfterDrawing(stage.Effect{Name: "copy", Target: "shared-link", Text: s.address()})
}

func isTooLarge(l link.Link) bool {
	return l.Matrix != nil && l.Recipe == nil && l.Points == nil && (l.Matrix.Entries() > mostEntries || stage.HasLongLabels(l.Matrix, mostLabelBytes))
}

// toggle shows the link in another form, or stops showing it.
func (s *Share) toggle(form string) {
	if s.shownAs == form {
		s.shownAs = ""
		return
	}
	s.shownAs = form
	if form == "embed" {
		s.page.AfterDrawing(stage.FocusAndSelect("embed-code"))
	}
}

func (s *Share) address() string { return s.base + s.fragment }

func (s *Share) isExercise() bool { return s.page.Instance().Hidden && s.page.OnMatrix() }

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
	return fmt.Sprintf(`<iframe src="%s" title="dsmw" width="720" height="540"></iframe>`, html.EscapeString(page+EmbedQuery+s.fragment))
}

// qrPath returns a QR code as an SVG path and its side, with the quiet margin; or 0 if the text is too long.
func qrPath(text string) (path string, side int) {
	const margin = 4
	code, err := qr.EncodeBinary([]byte(text), qr.Low)
	if err != nil {
		return "", 0
	}
	var d strings.Builder
	for y := range code.Size() {
		for x := range code.Size() {
			if code.Module(x, y) {
				fmt.Fprintf(&d, "M%d %dh1v1h-1z", x+margin, y+margin)
			}
		}
	}
	return d.String(), code.Size() + 2*margin
}
