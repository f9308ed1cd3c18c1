package catalog_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/points"
	"dsmw/web/internal/catalog"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// valley has two sites with towns around them, and a last town that is more than 50 from both.
func valley(towns int, limits solver.Limits, settings stage.Settings) *pagetest.Page {
	m := &points.Map{Exponent: 2, Points: []points.Point{{Name: "West", Role: points.Site}, {Name: "East", X: 100, Role: points.Site}}}
	for i := range towns - 1 {
		m.Points = append(m.Points, points.Point{Name: fmt.Sprint("T", i), X: float64(i%2*100 + i%7), Y: float64(3 + i%11), Role: points.Client})
	}
	m.Points = append(m.Points, points.Point{Name: "Far", X: 40, Y: 90, Role: points.Client})
	return pagetest.Open(link.Link{Points: m, Limits: limits, Settings: settings}.Fragment())
}

func hasCross(sc *stage.Scene, room draw.Box) bool {
	return slices.ContainsFunc(sc.Drawing.Figure(sc, room).Shapes, func(s draw.Shape) bool {
		return s.Kind == "path" && s.Stroke == draw.Ink || strings.Contains(s.Text, stage.Cross)
	})
}

func TestEveryPictureCrossesTheSkippedRowsAndNotThoseThatAreOpen(t *testing.T) {
	t.Parallel()
	for _, towns := range []int{5, 70, 900} {
		for _, c := range []struct {
			name, step, legend string
			limits             solver.Limits
		}{
			{"a share, before the first pick", "Home", "", solver.Limits{Cover: 75}},
			{"a share", "End", "✕: skipped.", solver.Limits{Cover: 75}},
			{"a stranded row, before the first pick", "Home", "✕: out of reach.", solver.Limits{Cover: 75, Reach: new(50.0)}},
			{"no plan, for a stranded row", "End", "✕: out of reach.", solver.Limits{Reach: new(50.0)}},
			{"no plan, for too few picks", "End", "", solver.Limits{Reach: new(99.0), MaxPicks: 1}},
		} {
			p := valley(towns, c.limits, nil).Send("key", c.step)
			for _, picture := range catalog.Pictures {
				sc := p.Send("view", picture.Name).Scene()
				if legend := sc.CrossLegend(); legend != c.legend || !strings.HasPrefix(sc.Legend(), legend) {
					t.Errorf("%d towns, %s: the legend is %q", towns, c.name, sc.Legend())
				}
				for _, room := range rooms {
					if fault := faultIn(sc.Drawing.Figure(sc, room), room); hasCross(sc, room) != (c.legend != "") || fault != "" {
						t.Errorf("%d towns, %s, %s in %v: a cross is missing or misplaced, or %q", towns, c.name, picture.Name, room.W, fault)
					}
				}
			}
		}
	}
}

func TestNoPictureLetsTheUserPickAnEntryBeyondTheReach(t *testing.T) {
	t.Parallel()
	const far = 4
	reachesFar := func(p *pagetest.Page) bool { return p.Scene().Depth[far] > 0 }
	open := func(picture string) *pagetest.Page {
		return valley(far+1, solver.Limits{Cover: 75, Reach: new(50.0)}, stage.Settings{"m": "try", "v": picture})
	}
	for name, p := range map[string]*pagetest.Page{
		"table":  open("table").Tap(solver.Entry{Row: far}, solver.Entry{Row: far, Col: 1}),
		"sorted": open("sorted").Send("entry", "4,0").Send("entry", "4,1"),
		"lanes":  open("lanes").Send("choose", "r4").Submit("offer", map[string]string{"entry": "4,0"}),
		"levels": open("levels").Raise(stage.Event{Name: "level", Value: "down", X: 0.1}),
	} {
		if !p.Scene().Picking || reachesFar(p) || p.Shows(`<option value="4,0">`) {
			t.Errorf("%s picks or offers it: %v", name, p.Scene().Cover())
		}
	}
	p := open("levels")
	for range far {
		p.Raise(stage.Event{Name: "key", Value: "ArrowUp", Fields: map[string]string{"in": "level", "level": "0"}})
	}
	if len(p.Scene().Picks) != 1 || reachesFar(p) {
		t.Errorf("the arrows pick %v", p.Scene().Cover())
	}
}
