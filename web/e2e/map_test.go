//go:build browser

package e2e

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
)

func openMasts(t *testing.T) *tab {
	p := open(t, site)
	p.paste(pagetest.Masts)
	p.expectOptimum("32")
	p.click("#fold-box")
	p.settle()
	return p
}

// expectOptimumOfLink waits until the weight has left an earlier one, and solves the link's points afresh.
func (p *tab) expectOptimumOfLink(earlier string) link.Link {
	p.Helper()
	p.until(script(`weight.textContent.trim() !== %s && document.querySelector(".verdict.proved")`, earlier))
	// The address follows only once a drag has settled. Until then a later answer would close the link's panel.
	p.eventually(func() bool {
		shown, err := link.Parse(eval[string](p, "location.hash"))
		if err != nil || shown.Points == nil {
			return false
		}
		m, err := shown.Points.Matrix()
		p.check(err)
		return solver.FormatValue(m.Weight(shown.Picks)) == p.text("#weight")
	}, func() string { return "the address never took the new answer" })
	l, err := link.Parse(p.copyLink())
	p.check(err)
	m, err := l.Points.Matrix()
	p.check(err)
	result, err := exact.Solve(p.Context(), m, exact.Options{})
	p.check(err)
	p.expectOptimum(solver.FormatValue(result.Weight))
	return l
}

func (p *tab) middleOf(selector string) (x, y float64) { return p.point(query(selector), 0.5, 0.5) }

const bay, westColour = `#coverage circle[data-spot="r1"]`, `document.querySelector('#coverage rect[data-spot="c0"]').getAttribute("fill")`

func TestADraggedPointMovesTheAnswerAndIsTakenBack(t *testing.T) {
	t.Parallel()
	p := openMasts(t)
	colour := eval[string](p, westColour)
	x, y := p.middleOf(bay)
	p.do(chromedp.DragAndDropXY(x, y, x+60, y))
	l := p.expectOptimumOfLink("32")
	if moved := l.Points.Points[1]; moved.X <= 3 || moved.Y != 4 || eval[string](p, westColour) != colour {
		t.Errorf("Bay is at %+v, and West has gone from %s to %s", moved, colour, eval[string](p, westColour))
	}
	p.keys(kb.Escape)
	p.expectLinkKeepsThePicture()
	p.press("Undo")
	p.expectOptimum("32")
}

func TestAFingerDragsAPoint(t *testing.T) {
	t.Parallel()
	p := openMasts(t)
	p.do(chromedp.EmulateViewport(390, 780, chromedp.EmulateTouch))
	p.settle()
	x, y := p.middleOf(bay)
	for _, touch := range []input.DispatchTouchEventParams{
		{Type: "touchStart", TouchPoints: []*input.TouchPoint{{X: x, Y: y}}},
		{Type: "touchMove", TouchPoints: []*input.TouchPoint{{X: x, Y: y - 20}}},
		{Type: "touchMove", TouchPoints: []*input.TouchPoint{{X: x, Y: y - 40}}},
		{Type: "touchEnd", TouchPoints: []*input.TouchPoint{}},
	} {
		_, err := chromedp.Call(p.ctx, input.DispatchTouchEvent, touch)
		p.check(err)
	}
	if moved := p.expectOptimumOfLink("32").Points.Points[1]; moved.Y <= 4 {
		t.Errorf("Bay is at %+v", moved)
	}
}

func TestTheKeyboardAloneMovesRenamesAndDeletesAPoint(t *testing.T) {
	t.Parallel()
	p := openMasts(t)
	p.run(`handle.focus()`)
	p.keys("nn" + kb.ArrowUp + kb.ArrowUp)
	p.until(`handle.ariaLabel.startsWith("Bay") && weight.textContent > 32`)
	p.keys(kb.Enter)
	p.until(`document.activeElement.id === "point-name"`)
	p.keys(kb.End + "side" + kb.Enter)
	p.expect("#coverage", "Bayside")
	p.press("Close")
	p.keys(kb.Delete)
	p.expectOptimum("16")
}

func TestTheSlidersChangeTheEntriesAndTheAnswerExportsAsGeoJSON(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.paste("Town,Latitude,Longitude\nAnkara,39.93,32.86\nKonya,37.87,32.49\nKayseri,38.72,35.48\nVan,38.5,43.37\n")
	p.expect("#trivial", "the optimum is 0")
	p.click("#help button")
	p.expectOptimumOfLink("0")
	before := p.text("#weight")
	p.run(`exponent.focus()`)
	p.keys(kb.ArrowLeft)
	if l := p.expectOptimumOfLink(before); l.Points.Exponent != 1.9 || l.Points.OpeningCost == 0 {
		t.Errorf("got %+v", l.Points)
	}
	file := string(p.export("GeoJSON"))
	if !json.Valid([]byte(file)) || !strings.Contains(file, "Polygon") {
		t.Errorf("got %.300s", file)
	}
	other := open(t, site)
	other.paste(file)
	other.expectOptimum(p.text("#weight"))
}

func TestAQuestionLeadsToAMapWithCoastsThatOutlivesAReload(t *testing.T) {
	t.Parallel()
	const coasts = `document.querySelector('#map-ground path[fill="var(--land)"]')`
	const fetches = `performance.getEntriesByType("resource").filter((file) => file.name.includes("/earth-")).length`
	p := openMasts(t)
	p.paste("Lisbon,38.722,-9.139\nPorto,41.158,-8.629\nMadrid,40.417,-3.704\n")
	p.expect("#question", "no heading says so")
	if p.count("#weight") > 0 || eval[int](p, fetches) > 0 {
		t.Error("the page shows a weight, or has fetched the coasts")
	}
	p.press("Latitude in column 2, longitude in column 3")
	p.expectOptimum("0")
	p.until(coasts)
	p.reload().until(coasts)
}
