package app

import (
	"maps"
	"strings"

	"dsmw/solver/link"
	"dsmw/web/internal/state"
)

// A larger matrix would hold up the page while it is packed, and would hardly ever fit.
const (
	maxLinkEntries    = 500_000
	maxLinkLabelBytes = 4 * link.MaxAddress
)

const embedQuery = "?embed"

// copyLink leaves the picks made in an exercise out, unless the event's value asks for them.
func (a *App) copyLink(e Event) {
	a.Playing, a.Panel, a.Shared = false, state.SharePanel, state.Shared{}
	l := a.link()
	if m := l.Matrix; m != nil && l.Recipe == nil && (m.Entries() > maxLinkEntries || labelBytes(m) > maxLinkLabelBytes) {
		return
	}
	withAttempt := e.Value == "attempt"
	if withAttempt {
		maps.Copy(l.Settings, a.privateSettings())
	}
	page, _, _ := strings.Cut(a.address.base, embedQuery)
	shared := state.Shared{Page: page, Fragment: l.Fragment(), WithAttempt: withAttempt}
	if len(shared.Address())+len(embedQuery) <= link.MaxAddress {
		a.Shared = shared
		a.afterDrawing(Effect{Name: "copy", Target: "shared-link", Text: shared.Address()})
	}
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
