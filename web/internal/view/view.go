// Package view is the page's HTML. The same components render the first paint at
// build time, and every later one in the browser.
//
// Elements name the event that they raise: data-click, data-input, data-submit,
// data-blur, data-drag and data-file, with data-value or their own value. They carry no
// style attribute, which a strict Content-Security-Policy forbids, but data-style.
package view

import (
	"strconv"

	"github.com/a-h/templ"

	"dsmw/web/internal/say"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

// A Region is a part of the page that is redrawn when its HTML changes.
type Region struct {
	ID      string
	Content templ.Component
}

// Regions returns all that can change.
func Regions(s *state.State, sc *scene.Scene) []Region {
	return []Region{
		{"bar", bar(s)},
		BannerRegion(s),
		{"stage", stage(s, sc)},
		{"answer", answer(s, sc)},
		{"input", input(s)},
		{"function", functionForm(s)},
	}
}

// BannerRegion returns the region that can report a fault.
func BannerRegion(s *state.State) Region { return Region{"banner", banner(s)} }

func flag(on bool) string { return strconv.FormatBool(on) }

func colourClass(colour int) string { return "c" + strconv.Itoa(colour) }

// problemText words an error as a sentence.
func problemText(l say.Language, p *state.Problem) string {
	text := l.Message(p.Cause)
	if p.Place.Template != "" {
		text = l.Message(p.Place) + ": " + text
	}
	return l.Sentence(text)
}

// statement says what the problem on screen is.
func statement(s *state.State) string {
	switch s.Mode {
	case state.MinimizeMode:
		return s.Lang.T("Minimise f where x ≥ 0 and Σx = 1. Each point tried raises a saw-tooth h under f, and the next is where h is least.")
	case state.SubproblemMode:
		return s.Lang.T("Minimise h(x), the largest over the rows k of the least l[k][i]·x[i], where x ≥ 0 and Σx = 1. Here d[i] = 1/l[i][i].")
	default:
		return s.Lang.T("Pick entries to cover every row at the least total. A pick covers each row whose entry in that column is not larger.")
	}
}
