package app

import (
	"strings"

	"dsmw/web/internal/state"
)

// maxLinkEntries keeps a link within the 2 MB that browsers open.
const maxLinkEntries = 400_000

func (a *App) copyLink(Event) {
	a.Playing, a.Panel, a.Shared = false, state.SharePanel, state.Shared{}
	if a.OnMatrix() && a.Recipe == nil && a.Matrix.Entries() > maxLinkEntries {
		return
	}
	page, _, _ := strings.Cut(a.address.base, "?embed")
	a.Shared = state.Shared{Page: page, Fragment: a.link().Fragment()}
	a.afterDrawing(Effect{Name: "copy", Target: "shared-link", Text: a.Shared.Address()})
}

func (a *App) copied(e Event) { a.Shared.Failed = e.Value == "failed" }

// shareAs shows the link in another form, or stops showing it.
func (a *App) shareAs(e Event) {
	if a.Shared.As == e.Value {
		e.Value = ""
	}
	a.Shared.As = e.Value
	if e.Value == "embed" {
		a.afterDrawing(Effect{Name: "focus", Target: "embed-code", Text: "all"})
	}
}

// pastedLink returns the fragment, if a text is a link and nothing else.
func pastedLink(text string) (fragment string, is bool) {
	page, fragment, found := strings.Cut(strings.TrimSpace(text), "#v")
	if !found || len(fragment) < 2 || fragment[1] != '-' || page != "" && !strings.Contains(page, "://") {
		return "", false
	}
	return "v" + fragment, true
}
