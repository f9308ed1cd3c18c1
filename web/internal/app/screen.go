package app

import (
	"bytes"
	"context"
	"fmt"

	"dsmw/solver"
	"dsmw/web/internal/heat"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/view"
)

// screen remembers what the host shows, so that only changes are sent.
type screen struct {
	html    map[string]string
	buffer  bytes.Buffer
	painter heat.Painter
	painted painting
}

type painting struct {
	matrix  *solver.Matrix
	content string
}

func (a *App) draw() {
	sc := a.director.Scene(&a.State)
	for _, region := range view.Regions(&a.State, sc) {
		a.drawRegion(region)
	}
	a.paint(sc)
	a.updateBox()
	for _, effect := range a.later {
		a.do(effect)
	}
	a.later = nil
}

// drawBanner draws no more than it must, as the rest may be what broke.
func (a *App) drawBanner() { a.drawRegion(view.BannerRegion(&a.State)) }

func (a *App) drawRegion(region view.Region) {
	s := &a.screen
	s.buffer.Reset()
	if err := region.Content.Render(context.Background(), &s.buffer); err != nil {
		panic(err)
	}
	if s.html == nil {
		s.html = map[string]string{}
	}
	if s.html[region.ID] != string(s.buffer.Bytes()) { //nolint:staticcheck // this conversion does not copy
		s.html[region.ID] = s.buffer.String()
		a.do(Effect{Name: "patch", Target: region.ID, Text: s.html[region.ID]})
	}
}

func (a *App) paint(sc *scene.Scene) {
	if !a.ShowsHeatMap() {
		a.screen.painted = painting{}
		return
	}
	now := painting{a.Matrix, fmt.Sprint(a.Map(), sc.Picks)}
	if now == a.screen.painted {
		return
	}
	a.screen.painted = now
	for id, image := range map[string]heat.Image{"heat": a.screen.painter.Map(sc, a.Map()), "heat-edge": heat.Edge(sc, a.Map())} {
		a.do(Effect{Name: "paint", Target: id, Number: image.Width, Data: image.Pixels})
	}
}
