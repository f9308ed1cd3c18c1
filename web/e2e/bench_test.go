//go:build browser

package e2e

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"dsmw/solver/generate"
	"dsmw/solver/link"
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
