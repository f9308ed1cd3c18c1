package app

import (
	"bytes"
	"context"

	"github.com/a-h/templ"

	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
)

// screen remembers what the host shows, so that only changes are sent.
type screen struct {
	frame     *frame.Frame
	html      map[string]string // of each region
	painted   map[string]any    // the content of each canvas
	isPending bool              // the scene is waiting for its mode's worker
	buffer    bytes.Buffer
}

func (a *App) draw() {
	sc, s := a.View.SceneToDraw(), &a.screen
	s.isPending = sc.Pending
	s.patch("bar", a.barRegion())
	s.patch("banner", a.bannerRegion())
	s.patch("stage", a.stageRegion(sc))
	s.patch("input", a.input.View(""))
	s.paint(sc)
	if len(a.inbox.waiting) == 0 {
		a.input.UpdateBox()
	}
	a.Frame.Drawn()
}

// patch redraws a region of the page if its HTML has changed.
func (s *screen) patch(id string, content templ.Component) {
	s.buffer.Reset()
	stage.Must(content.Render(context.Background(), &s.buffer))
	if s.html == nil {
		s.html = map[string]string{}
	}
	if s.html[id] != string(s.buffer.Bytes()) { //nolint:staticcheck // This conversion does not copy.
		s.html[id] = s.buffer.String()
		s.frame.Do(stage.Effect{Name: "patch", Target: id, Text: s.html[id]})
	}
}

func (s *screen) paint(sc *stage.Scene) {
	before := s.painted
	s.painted = map[string]any{}
	painted, hasCanvases := sc.Drawing.(stage.Painted)
	if !hasCanvases {
		return
	}
	for _, canvas := range painted.Canvases(sc) {
		s.painted[canvas.ID] = canvas.Content
		if before[canvas.ID] != canvas.Content {
			s.frame.Do(stage.Paint(canvas.ID, canvas.Paint()))
		}
	}
}
