//go:build browser

package e2e

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/points"
)

// randomRegion is a random map whose clients have populations, a few of them large.
func randomRegion(seed uint64, clients, sites int, openingCost float64) *points.Map {
	m, random := randomMap(seed, clients, sites, openingCost), rand.New(rand.NewPCG(seed, 2))
	for i := range clients {
		m.Points[i].Demand = new(math.Round(500 * math.Exp(random.ExpFloat64()/1.2)))
	}
	return m
}

func openRegion(t testing.TB, m *points.Map, limits solver.Limits) *tab {
	p := open(t, site+link.Link{Points: m, Limits: limits, Settings: map[string]string{"v": "map", "m": "whatif"}}.Fragment())
	p.until(query(".proved"))
	return p
}

func TestASliderIsMovedByKeyAndByPointerAndItsChartIsClicked(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.expectOptimum("18")
	p.press("What if")
	p.run(`document.getElementById("limit-picks").focus()`)
	p.keys(kb.ArrowLeft + kb.ArrowLeft)
	p.expectOptimum("22")
	p.until(`document.activeElement.id === "limit-picks"`)
	p.keys(kb.Home)
	p.expectOptimum("33")
	p.press("Trade-offs")
	p.click(`[data-value="picks=3"]`)
	p.expectOptimum("18")
	p.do(chromedp.MouseClickXY(p.point(query("#limit-cover"), 0, 0.5)))
	p.expectOptimum("6")
	p.expect("#sentence", "Skipped")
	p.until(`!document.querySelector("[aria-busy=true]")`)
	p.expectLinkKeepsThePicture().expectOptimum("6")
	p.press("Undo")
	p.expectOptimum("18")

	p.fill("#limit-reach-field", "5")
	p.keys(kb.Enter)
	p.expect("#sentence", "No cover keeps these limits")
	p.press("Allow a reach of 11")
	p.expectOptimum("21")
	p.press("Other plans")
	p.expect("#sentence", "The optimum is unique")
}

func TestAReportIsOnePageHoweverMuchItHolds(t *testing.T) {
	t.Parallel()
	m := randomRegion(1, 150, 40, 5)
	for i := range m.Points {
		m.Points[i].Name += " upon the long and winding river"
	}
	p := openRegion(t, m, solver.Limits{Cover: 80, Reach: new(60.0), MaxPicks: 30})
	p.run(`window.print = () => window.printed = true`)
	p.click("#open-export")
	p.fill("#report-title", strings.Repeat("A long title ", 9))
	p.click(`[data-value="report"]`)
	p.until("window.printed")
	p.expect("#report h1", "A long title")
	pdf, err := chromedp.Run(p.ctx, chromedp.PrintToPDF())
	p.check(err)
	if pages := bytes.Count(pdf, []byte("/Type /Page\n")); pages != 1 {
		t.Errorf("it takes %d pages", pages)
	}
}

// timeUntil does something, and returns the milliseconds until a frame has been painted in which a condition holds.
// It gives up after three seconds.
func (p *tab) timeUntil(action, condition string) float64 {
	return eval[float64](p, fmt.Sprintf(`new Promise(done => {
		const start = performance.now(), before = weight.textContent;
		setTimeout(() => { watch.disconnect(); done(3000) }, 3000);
		const watch = new MutationObserver(() => {
			if (!(%s)) return;
			watch.disconnect();
			requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
		});
		watch.observe(stage, {subtree: true, characterData: true, childList: true, attributes: true});
		%s;
	})`, condition, action))
}

// slideTo returns the script of a slider's move.
func slideTo(name string, value float64) string {
	return fmt.Sprintf(`const slider = document.getElementById("limit-%s");
		slider.value = %v; slider.dispatchEvent(new Event("input", {bubbles: true}))`, name, value)
}

// BenchmarkSliders times each slider's move until its plan is proved, and the curve over picks. As in BenchmarkDrag,
// it leaves out the moves that do not change the optimum.
func BenchmarkSliders(b *testing.B) {
	const isProved = `weight.textContent !== before && /^\s*proved/.test(verdict.textContent)`
	for name, values := range map[string][]float64{"picks": {4, 3, 2, 1, 2, 3}, "reach": {70, 60, 55, 50, 45, 40, 65}, "cover": {99, 97, 95, 92, 90, 85, 80, 70}} {
		b.Run(name, func(b *testing.B) {
			var times []float64
			for seed := uint64(0); b.Loop(); seed++ {
				p := openRegion(b, randomRegion(seed, 100, 25, 300), solver.Limits{})
				p.until(query("#unique"))
				for _, value := range values {
					p.until(`new Promise(done => setTimeout(() => done(true), 500))`) // The page has settled.
					before := p.text("#weight")
					if millis := p.timeUntil(slideTo(name, value), isProved); p.text("#weight") != before {
						times = append(times, millis)
					}
				}
			}
			reportTimes(b, times, 100)
		})
	}
	b.Run("curve over picks", func(b *testing.B) {
		var times []float64
		for seed := uint64(0); b.Loop(); seed++ {
			p := openRegion(b, randomRegion(seed, 100, 25, 300), solver.Limits{})
			times = append(times, p.timeUntil(`document.querySelector("[data-value=trade-offs]").click()`, query("#curve-picks[aria-busy=false]")))
		}
		reportTimes(b, times, 2000)
	})
	b.Run("first plan of 1000 x 100", func(b *testing.B) {
		const hasBound = `/^\d/.test(weight.textContent) && (document.querySelector(".proved") || parseFloat(window.bound?.textContent) > 0)`
		var times []float64
		for seed := uint64(0); b.Loop(); seed++ {
			p := openRegion(b, randomRegion(seed, 1000, 100, 300), solver.Limits{})
			times = append(times, p.timeUntil(slideTo("cover", 95), hasBound+` && weight.textContent !== before`))
		}
		reportTimes(b, times, 1000)
	})
}

func reportTimes(b *testing.B, times []float64, budgetMillis float64) {
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2], "median-ms")
	b.ReportMetric(times[len(times)*9/10], "p90-ms")
	b.ReportMetric(times[len(times)/2]/budgetMillis, "of-budget")
}
