// Package frame is what lies around the stage: the language, the theme, the panels and the banner.
// It is also every feature's way to the host and to the workers.
package frame

import (
	"strconv"

	"dsmw/solver/message"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Title says what the problem is, unless a mode says otherwise.
var Title = message.New("Dominating Subset with Minimal Weight")

// The panels that open under the bar.
const (
	ExplorePanel = "explore"
	KeysPanel    = "keys"
	ExportPanel  = "export"
	SlidesPanel  = "slides"
	SharePanel   = "share"
)

// A Frame is one page's. Its fields are changed only by its methods, apart from IsPlaying and IsEmbedded.
type Frame struct {
	Preferences
	IsPresenting bool
	IsEmbedded   bool   // this is the compact view, in another page's frame
	IsBoxOpen    bool   // the matrix's box stands beside the stage
	IsPlaying    bool   // the steps go on by themselves
	Panel        string // the one that is open under the bar, if any
	Banner       *Banner

	do      func(stage.Effect)
	later   []stage.Effect // to follow the next drawing
	workers *work.Pool
	earth   *earth
	prefix  string // of its workers' names

	language         say.Language
	isLanguageChosen bool // by the user or a link, and not by the browser
	mayMove          bool
	rooms            map[string]draw.Box
}

// Preferences are what the user has chosen, in this visit or an earlier one.
type Preferences struct {
	Theme       string `json:"theme,omitempty"`    // "light", "dark", or "" for the system's
	OwnLanguage string `json:"language,omitempty"` // never a link's
}

// A Banner is news that belongs to no one control.
type Banner struct {
	Text message.Message
	Tone Tone
}

// A Tone says how grave a banner is, and names its class in the styles.
type Tone string

// The tones.
const (
	Good Tone = "good"
	Wary Tone = "caution" // although nothing has failed
	Bad  Tone = "problem"
)

// New returns a frame that calls do with its effects.
func New(do func(stage.Effect)) *Frame {
	f := &Frame{do: do, rooms: map[string]draw.Box{}}
	f.earth = &earth{fetch: func() { do(stage.Effect{Name: "earth"}) }}
	post := func(worker string, request []byte) { do(stage.Effect{Name: "work", Target: worker, Data: request}) }
	end := func(worker string) { do(stage.Effect{Name: "halt", Target: worker}) }
	f.workers = work.NewPool(post, end, f.Warn)
	return f
}

// Offstage returns the frame of a page that is never shown, and has workers of its own.
func (f *Frame) Offstage() *Frame {
	return &Frame{do: func(stage.Effect) {}, workers: f.workers, earth: f.earth, prefix: "offstage-", language: f.language}
}

// Worker returns the worker of a name. Each kind of work has its own, so that none waits for a search.
func (f *Frame) Worker(name string) *work.Worker { return f.workers.Worker(f.prefix + name) }

// Workers returns them all, with what is known of the engine.
func (f *Frame) Workers() *work.Pool { return f.workers }

// Events declares the frame's.
func (f *Frame) Events() []stage.Handler {
	events := []stage.Handler{
		stage.On("dismiss", f.Dismiss),
		stage.On("theme", f.setTheme),
		stage.On("motion", func(motion string) { f.mayMove = motion == "welcome" }).Urgent(),
		stage.On("box", func(state string) { f.SetBoxOpen(state == "open") }).Urgent(),
		stage.On("crash", func(thread string) { f.workers.Crashed(thread, true) }).Urgent(),
		stage.On("unstarted", func(thread string) { f.workers.Crashed(thread, false) }).Urgent(),
		stage.On("earth", f.takeEarth).Urgent(),
		stage.On("fetch-engine", f.workers.FetchEngine).Urgent(),
	}
	if f.Panel != "" {
		events = append(events, stage.On("outside", f.ClosePanel).Urgent().Hasty())
	}
	return events
}

// Save adds the frame's keys to a link.
func (f *Frame) Save(settings stage.Settings) {
	settings.SetFlag(stage.PresentKey, f.IsPresenting)
	if f.isLanguageChosen {
		settings[stage.LanguageKey] = f.language.Tag()
	}
}

// Load takes the frame's keys from a link.
func (f *Frame) Load(settings stage.Settings) {
	f.setPresenting(settings.Flag(stage.PresentKey))
	f.LoadLanguage(settings)
}

// LoadLanguage takes only that from a link.
func (f *Frame) LoadLanguage(settings stage.Settings) {
	if tag := settings[stage.LanguageKey]; tag != "" {
		f.isLanguageChosen = true
		f.setLanguage(say.Of(tag))
	}
}

// Start takes the browser's languages, and the choices of an earlier visit.
func (f *Frame) Start(languages string, earlier Preferences) {
	f.setLanguage(say.Of(languages))
	f.setTheme(earlier.Theme)
	if earlier.OwnLanguage != "" {
		f.ChooseLanguage(earlier.OwnLanguage)
	}
}

func (f *Frame) setTheme(theme string) {
	f.Theme = theme
	f.SetRootAttribute("data-theme", theme)
}

// ChooseLanguage takes the user's own choice.
func (f *Frame) ChooseLanguage(tag string) {
	f.isLanguageChosen = true
	f.setLanguage(say.Of(tag))
	f.OwnLanguage = f.language.Tag()
}

func (f *Frame) setLanguage(l say.Language) {
	f.language = l
	f.SetRootAttribute("lang", l.Tag())
	f.Do(stage.Effect{Name: "title", Text: "dsmw · " + l.Message(Title)})
}

// Present begins a presentation, or ends it with "off".
func (f *Frame) Present(state string) {
	f.ClosePanel()
	f.setPresenting(state != "off")
	f.Do(stage.Effect{Name: "fullscreen", Text: state})
	if f.IsPresenting {
		f.AfterDrawing(stage.Focus("stage")) // Else Space would press the button again.
	} else {
		f.AfterDrawing(stage.Focus("present"))
	}
}

func (f *Frame) setPresenting(on bool) {
	f.IsPresenting = on
	f.SetRootAttribute("data-presenting", strconv.FormatBool(on))
	if on {
		f.SetBoxOpen(false)
	}
}

// SetBoxOpen brings the matrix's box into sight, or folds it away.
func (f *Frame) SetBoxOpen(isOpen bool) {
	if isOpen && !f.IsBoxOpen {
		f.workers.FetchEngine()
	}
	f.IsBoxOpen = isOpen
	f.SetRootAttribute("data-box", map[bool]string{true: "open", false: "folded"}[isOpen])
}

// SetRootAttribute tells the styles of a state of the whole page.
func (f *Frame) SetRootAttribute(name, value string) {
	f.Do(stage.Effect{Name: "root", Target: name, Text: value})
}

// Do has the host carry out an effect now.
func (f *Frame) Do(e stage.Effect) { f.do(e) }

// AfterDrawing asks for an effect once the page shows what this event has changed.
func (f *Frame) AfterDrawing(e stage.Effect) { f.later = append(f.later, e) }

// Drawn carries out the effects that waited for that.
func (f *Frame) Drawn() {
	for _, effect := range f.later {
		f.Do(effect)
	}
	f.later = nil
}

// Language returns the page's.
func (f *Frame) Language() say.Language { return f.language }

// MayMove reports whether the user accepts animation.
func (f *Frame) MayMove() bool { return f.mayMove }

// Pause stays on the step.
func (f *Frame) Pause() { f.IsPlaying = false }

// OpenPanel shows a panel under the bar, in place of any other.
func (f *Frame) OpenPanel(name string) {
	f.Pause()
	f.Panel = name
}

// ClosePanel closes the one that is open, if any.
func (f *Frame) ClosePanel() { f.Panel = "" }

// Tell shows news in the banner.
func (f *Frame) Tell(text message.Message) { f.Banner = &Banner{Text: text, Tone: Good} }

// Caution shows a notice in the banner.
func (f *Frame) Caution(text message.Message) { f.Banner = &Banner{Text: text, Tone: Wary} }

// Warn shows an error in the banner.
func (f *Frame) Warn(text message.Message) {
	f.Banner = &Banner{Text: text, Tone: Bad}
	f.AfterDrawing(stage.Reveal("banner"))
}

// Refuse shows the error of a panel's control, and closes the panel, which would lie over it.
func (f *Frame) Refuse(cause message.Message) {
	f.ClosePanel()
	f.Warn(cause)
}

// Dismiss takes the banner away.
func (f *Frame) Dismiss() { f.Banner = nil }
