package app

import (
	"strconv"

	"dsmw/solver/message"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// The panels that belong to no feature.
const (
	explorePanel = "explore"
	keysPanel    = "keys"
)

// The frame is what lies around the stage, and the way to the host.
type frame struct {
	do    func(stage.Effect)
	later []stage.Effect // to follow the next drawing

	language         say.Language
	isLanguageChosen bool   // by the user or a link, and not by the browser
	ownLanguage      string // the tag that the user chose, in this visit or an earlier one
	theme            string // "light", "dark", or "" for the system's
	presenting       bool
	embedded         bool // this is the compact view, in another page's frame

	mayMove   bool // the user has not asked for reduced motion
	isBoxOpen bool // the matrix's box stands beside the stage

	panel  string // the one that is open under the bar, if any
	banner *banner
}

// A banner is news that belongs to no one control.
type banner struct {
	text  message.Message
	isBad bool
}

func (f *frame) handle(e stage.Event) bool {
	switch {
	case e.Name == "dismiss":
		f.Dismiss()
	case e.Name == "theme":
		f.setTheme(e.Value)
	case e.Name == "language":
		f.chooseLanguage(e.Value)
		f.ownLanguage = f.language.Tag()
	case e.Name == "motion":
		f.mayMove = e.Value == "welcome"
	case e.Name == "box" && e.Value == "open":
		f.OpenBox()
	case e.Name == "box":
		f.foldBox()
	case e.Name == "outside" && f.panel != "":
		f.ClosePanel()
	default:
		return false
	}
	return true
}

func (f *frame) saveFrame(settings stage.Settings) {
	settings.SetFlag(stage.PresentKey, f.presenting)
	if f.isLanguageChosen {
		settings[stage.LanguageKey] = f.language.Tag()
	}
}

func (f *frame) loadFrame(settings stage.Settings) {
	f.setPresenting(settings.Flag(stage.PresentKey))
	if tag := settings[stage.LanguageKey]; tag != "" {
		f.chooseLanguage(tag)
	}
}

func (f *frame) setTheme(theme string) {
	f.theme = theme
	f.setRootAttribute("data-theme", theme)
}

func (f *frame) chooseLanguage(tag string) {
	f.isLanguageChosen = true
	f.setLanguage(say.Of(tag))
}

// recallLanguage takes the choice of an earlier visit, which gives way to a link's.
func (f *frame) recallLanguage(tag string) {
	f.ownLanguage = tag
	if tag != "" && !f.isLanguageChosen {
		f.chooseLanguage(tag)
	}
}

func (f *frame) setLanguage(l say.Language) {
	f.language = l
	f.setRootAttribute("lang", l.Tag())
	f.Do(stage.Effect{Name: "title", Text: "dsmw · " + l.Message(usualTitle)})
}

// present begins a presentation, or ends it with "off".
func (f *frame) present(state string) {
	f.ClosePanel()
	f.setPresenting(state != "off")
	f.Do(stage.Effect{Name: "fullscreen", Text: state})
	if f.presenting {
		f.AfterDrawing(stage.Focus("stage")) // Else Space would press the button again.
	} else {
		f.AfterDrawing(stage.Focus("present"))
	}
}

func (f *frame) setPresenting(on bool) {
	f.presenting = on
	f.setRootAttribute("data-presenting", strconv.FormatBool(on))
	if on {
		f.foldBox()
	}
}

// OpenBox brings the matrix's box into sight.
func (f *frame) OpenBox() {
	if !f.isBoxOpen {
		f.isBoxOpen = true
		f.setRootAttribute("data-box", "open")
	}
}

func (f *frame) foldBox() {
	f.isBoxOpen = false
	f.setRootAttribute("data-box", "folded")
}

// MayMove reports whether the user accepts animation.
func (f *frame) MayMove() bool { return f.mayMove }

func (f *frame) setRootAttribute(name, value string) {
	f.Do(stage.Effect{Name: "root", Target: name, Text: value})
}

// Do has the host carry out an effect now.
func (f *frame) Do(e stage.Effect) { f.do(e) }

// AfterDrawing asks for an effect once the page shows what this event has changed.
func (f *frame) AfterDrawing(e stage.Effect) { f.later = append(f.later, e) }

// Language returns the page's.
func (f *frame) Language() say.Language { return f.language }

// ClosePanel closes the one that is open, if any.
func (f *frame) ClosePanel() { f.panel = "" }

// Tell shows news in the banner.
func (f *frame) Tell(text message.Message) { f.banner = &banner{text: text} }

// Warn shows an error in the banner.
func (f *frame) Warn(text message.Message) {
	f.banner = &banner{text: text, isBad: true}
	f.AfterDrawing(stage.Reveal("banner"))
}

// Dismiss takes the banner away.
func (f *frame) Dismiss() { f.banner = nil }
