package app

import (
	"bytes"
	"context"

	"github.com/a-h/templ"

	"dsmw/web/internal/stage"
)

// screen remembers what the host shows, so that only changes are sent.
type screen struct {
	html      map[string]string // of each region
	painted   map[string]any    // the content of each canvas
	isPending bool              // the scene is waiting for its mode's worker
	buffer    bytes.Buffer
}

func (a *App) draw() {
	sc := a.Scene()
	a.turnPictures(sc)
	a.screen.isPending = sc.Pending
	a.patch("bar", a.barRegion())
	a.drawBanner()
	a.patch("stage", a.stageRegion(sc))
	a.patch("input", a.input.View(""))
	a.paint(sc)
	a.updateBox()
	for _, effect := range a.later {
		a.Do(effect)
	}
	a.later = nil
}

// drawBanner is all that a fault draws, as the rest may be what broke.
func (a *App) drawBanner() { a.patch("banner", a.bannerRegion()) }

// patch redraws a region of the page if its HTML has changed.
func (a *App) patch(id string, content templ.Component) {
	s := &a.screen
	s.buffer.Reset()
	stage.Must(content.Render(context.Background(), &s.buffer))
	if s.html == nil {
		s.html = map[string]string{}
	}
	if s.html[id] != string(s.buffer.Bytes()) { //nolint:staticcheck // This conversion does not copy.
		s.html[id] = s.buffer.String()
		a.Do(stage.Effect{Name: "patch", Target: id, Text: s.html[id]})
	}
}

func (a *App) paint(sc *stage.Scene) {
	before := a.screen.painted
	a.screen.painted = map[string]any{}
	painted, hasCanvases := sc.Drawing.(stage.Painted)
	if !hasCanvases {
		return
	}
	for _, canvas := range painted.Canvases(sc) {
		a.screen.painted[canvas.ID] = canvas.Content
		if before[canvas.ID] != canvas.Content {
			a.Do(stage.Paint(canvas.ID, canvas.Paint()))
		}
	}
}

// optional is for a slot that a mode may leave empty.
func optional(slot templ.Component) templ.Component {
	if slot == nil {
		return templ.NopComponent
	}
	return slot
}
