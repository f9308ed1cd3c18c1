//go:build browser

package e2e

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/points"
)

// BenchmarkStep times a step in each picture as a share of its budget: from the slider's
// event through Go and the patch to the browser's style and layout.
func BenchmarkStep(b *testing.B) {
	for _, size := range []struct {
		name         string
		recipe       generate.Recipe
		budgetMillis float64
	}{
		{"35x25", generate.Recipe{Family: generate.Paper, Rows: 35, Cols: 25, Seed: 1, Max: 10000}, 16},
		{"10000x95", generate.Recipe{Family: generate.Power, Rows: 10000, Cols: 95, Seed: 2, Max: 20000}, 50},
	} {
		b.Run(size.name, func(b *testing.B) {
			p := open(b, site+link.Link{Recipe: &size.recipe}.Fragment())
			p.expect("#source", "Generated")
			p.until(query(".proved"))
			for _, mode := range []string{"Answer", "Algorithm A"} {
				p.press(mode)
				p.until(`step.max > 3`)
				for _, picture := range []string{"Table", "Sorted", "Lanes", "Levels"} {
					b.Run(mode+"/"+picture, func(b *testing.B) { p.timeSteps(b, picture, size.budgetMillis) })
				}
			}
		})
	}
}

func (p *tab) timeSteps(b *testing.B, picture string, budgetMillis float64) {
	p.press(picture)
	p.scrub(eval[int](p, `Math.floor(step.max / 2)`))
	p.run(`await new Promise(done => setTimeout(done, 1600))`) // Sorted glides into place first.
	var times []float64
	for b.Loop() {
		times = append(times, eval[float64](p, `new Promise(done => setTimeout(() => {
			const start = performance.now();
			step.value = (+step.value + 1) % (+step.max + 1);
			step.dispatchEvent(new Event("input", {bubbles: true}));
			document.body.offsetHeight;
			done(performance.now() - start) }, 30))`))
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2], "median-ms")
	b.ReportMetric(times[len(times)*9/10], "p90-ms")
	b.ReportMetric(times[len(times)/2]/budgetMillis, "of-budget")
}

// BenchmarkDrag times a move of a picked site among 100 clients and 25 sites, as a share of its budget:
// from the pointer's event until the frame with the new proved optimum has been drawn.
func BenchmarkDrag(b *testing.B) {
	const budgetMillis = 50
	for seed, openingCost := range []float64{0, 300, 3000} {
		b.Run(fmt.Sprint("opening cost ", openingCost), func(b *testing.B) {
			p := open(b, site+link.Link{Points: randomMap(uint64(seed), 100, 25, openingCost), Settings: map[string]string{"v": "map"}}.Fragment())
			p.until(query(".proved"))
			reportTimes(b, p.timeMoves(b), budgetMillis)
		})
	}
}

func randomMap(seed uint64, clients, sites int, openingCost float64) *points.Map {
	m, random := &points.Map{Exponent: 2, OpeningCost: openingCost}, rand.New(rand.NewPCG(seed, 1))
	for i, role := range slices.Concat(slices.Repeat([]points.Role{points.Client}, clients), slices.Repeat([]points.Role{points.Site}, sites)) {
		m.Points = append(m.Points, points.Point{Name: fmt.Sprint("P", i+1), X: float64(random.IntN(200)), Y: float64(random.IntN(100)), Role: role})
	}
	return m
}

// timeMoves leads a site round a small circle. It leaves out the moves that do not change the optimum.
func (p *tab) timeMoves(b *testing.B) (times []float64) {
	p.run(`addEventListener("pointermove", move => window.timed = new Promise(done => {
		const before = weight.textContent;
		const watch = new MutationObserver(() => {
			if (weight.textContent === before || !document.querySelector(".proved")) return;
			watch.disconnect();
			requestAnimationFrame(() => setTimeout(() => done(performance.now() - move.timeStamp)));
		});
		watch.observe(answer, {subtree: true, characterData: true, childList: true, attributes: true});
		setTimeout(() => { watch.disconnect(); done(0) }, 1000);
	}), true)`)
	x, y := p.middleOf(`#coverage rect[data-spot]`)
	p.do(chromedp.MouseEvent("mousePressed", x, y, chromedp.ButtonLeft))
	for turn := 1.0; b.Loop(); turn++ {
		p.do(chromedp.MouseEvent("mouseMoved", x+6*math.Cos(turn), y+6*math.Sin(turn), chromedp.ButtonLeft))
		if millis := eval[float64](p, "timed"); millis > 0 {
			times = append(times, millis)
		}
	}
	return times
}

// BenchmarkWorkers times searches in the page with one worker and with two. In the
// shortest, starting the workers still shows.
func BenchmarkWorkers(b *testing.B) {
	for _, recipe := range []generate.Recipe{
		{Family: generate.Power, Rows: 1200, Cols: 120, Seed: 1, Max: 20000},
		{Family: generate.Power, Rows: 1000, Cols: 200, Seed: 1, Max: 20000},
		{Family: generate.Uniform, Rows: 400, Cols: 200, Seed: 1, Max: 10000},
	} {
		b.Run(fmt.Sprint(recipe.Family, " ", recipe.Rows, "x", recipe.Cols), func(b *testing.B) { timeWorkers(b, recipe) })
	}
}

func timeWorkers(b *testing.B, recipe generate.Recipe) {
	seconds := func(cores int) float64 {
		p := newTab(b)
		_, err := chromedp.Call(p.ctx, emulation.SetHardwareConcurrencyOverride, emulation.SetHardwareConcurrencyOverrideParams{HardwareConcurrency: int64(cores)})
		p.check(err)
		p.visit(site + link.Link{Recipe: &recipe}.Fragment())
		// With no graphics card, turning the spinner takes much of a core.
		p.run(`document.documentElement.style.setProperty("--motion", "0s")`)
		p.expect("#source", "Generated")
		p.run(`await new Promise(done => new MutationObserver(() => document.querySelector(".proved") && done()).observe(answer, {subtree: true, attributes: true}))`)
		time, err := strconv.ParseFloat(strings.TrimSuffix(p.text("#time"), " s"), 64)
		p.check(err)
		return time
	}
	var one, two float64
	for b.Loop() {
		one, two = one+seconds(1), two+seconds(2)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(one/float64(b.N), "one-s")
	b.ReportMetric(two/float64(b.N), "two-s")
	b.ReportMetric(one/two, "ratio")
}
