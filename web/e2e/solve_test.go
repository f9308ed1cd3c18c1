//go:build browser

package e2e

import (
	"context"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/generate"
)

const worked = "9,35,12,13\n26,1,17,36\n21,29,11,39\n4,27,34,38\n33,20,10,28\n5,16,24,2\n"

func instance(t *testing.T, name string) string {
	text, err := os.ReadFile("../../solver/internal/sample/testdata/" + name + ".csv")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func optimum(t *testing.T, r generate.Recipe) (*solver.Matrix, exact.Result) {
	m, err := r.Matrix()
	if err != nil {
		t.Fatal(err)
	}
	result, err := exact.Solve(context.Background(), m, exact.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return m, result
}

func TestPasteSolveStepAndShare(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	for _, c := range []struct{ text, weight string }{{instance(t, "paper-35x25"), "6391"}, {worked, "18"}} {
		p.paste(c.text)
		p.expectOptimum(c.weight)
		p.expect("#paper-weight", c.weight)
		for _, mode := range []string{"Answer", "Algorithm A"} {
			p.press(mode)
			p.scrub(1)
			p.press("Next step")
			forward := p.picture()
			p.press("Next step")
			if p.picture() == forward {
				t.Errorf("%s: Next step changed nothing", mode)
			}
			p.press("Previous step")
			p.expectPicture(forward)

			other := open(t, p.copyLink())
			other.expectOptimum(c.weight)
			other.expectPicture(forward)
		}
	}
}

func TestThePageOpensOnTheExamplePausedAndPlaysItToTheEnd(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.expectOptimum("18")
	p.expect("#caption", "12 + 5 + 1 = 18. Press Play")
	p.expectEntries("td.pick", []solver.Entry{{Row: 0, Col: 2}, {Row: 5, Col: 0}, {Row: 1, Col: 1}})
	p.scrub(0)
	p.expect("#sentence", "6 rows to cover")
	p.press("Next step")
	p.expect("#sentence", "12 in column C covers rows 1, 3 and 5. 3 rows are left.")
	if covered, under := p.count("tr.covered"), p.count("td.under"); covered != 3 || under != 2 {
		t.Errorf("%d covered rows, %d entries under the pick", covered, under)
	}
	p.fill("[aria-label=Speed]", "4")
	p.press("Play")
	p.expect("#sentence", "12 + 5 + 1 = 18")
	p.until(query("[aria-label=Play]"))
}

func TestAnErrorNamesItsPlaceAndTheTextStays(t *testing.T) {
	t.Parallel()
	const text = "12 50 31\n47 20 45\n35 6O 8\n"
	p := open(t, site)
	p.solve(text)
	for _, want := range []string{"Line 3", "column 2", `"6O"`} {
		p.expect("[role=alert]", want)
	}
	p.press("Show the line")
	if got := eval[string](p, `(e => e.value.slice(e.selectionStart, e.selectionEnd))(document.activeElement)`); got != "35 6O 8\n" || p.value("#text") != text {
		t.Errorf("the box holds %q, with %q selected", p.value("#text"), got)
	}
	p.generate("paper", 3, 1, 1, 99)
	p.expect("[role=alert]", "limit the rows to 1,")
	p.generate("uniform", 3, 3, 1, 99)
	p.press("Bring back the text that I typed")
	if p.value("#text") != text {
		t.Errorf("the box holds %q", p.value("#text"))
	}
}

func TestAnEntryShowsItsRowsAndCanBeEdited(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	x, y := p.point(query(`[data-cell="1,2"]`), 0.5, 0.5)
	p.do(chromedp.MouseEvent("mouseMoved", x, y))
	p.expect("#hint", "17 in column C would cover rows 1, 2, 3 and 5.")
	p.click(`[data-cell="0,3"]`)
	p.keys(kb.ArrowLeft)
	p.expect("#hint", "12 in column C would cover rows 1, 3 and 5.")
	if rows := p.count("tr.reached"); rows != 3 {
		t.Errorf("%d rows are marked", rows)
	}
	p.keys(kb.F2 + "1x" + kb.Enter)
	p.expect("[role=alert]", `"1x"`)
	p.keys(kb.Backspace + "1.5" + kb.Enter)
	p.expectOptimum("17.5")
	if !strings.Contains(p.value("#text"), "11.5") {
		t.Errorf("the box holds %q", p.value("#text"))
	}
}

func TestLabelsStayTextAndTravelInTheLink(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.solve("\tNorth\t=1+1\n<img src=x onerror=alert(1)>\t0.1\t9\nQuay\t9\t0.2\n")
	p.expectOptimum("0.3")
	other := open(t, p.copyLink())
	other.expect("#grid tbody th", "<img src=x onerror=alert(1)>")
	other.expect("#picks", "=1+1 0.2 covers Quay")
}

func TestALargeMatrixIsAHeatMapToZoomInto(t *testing.T) {
	t.Parallel()
	m, want := optimum(t, generate.Recipe{Family: generate.Radius, Rows: 1000, Cols: 95, Seed: 4, Max: 14142})
	p := open(t, site)
	p.generate("radius", 1000, 95, 4, 14142)
	p.expectOptimum(solver.FormatValue(want.Weight))
	p.press("Table")
	p.expect("#grid td.pick", solver.FormatValue(m.Value(want.Picks[0])))
	whole := p.picture()
	p.press("Zoom in")
	if p.picture() == whole {
		t.Error("zooming changed nothing")
	}
	p.do(chromedp.MouseClickXY(p.point(query("#map"), 0.2, 0.8)))
	row, _ := strconv.Atoi(p.text("tr:has([data-name=cursor]) th"))
	p.expect("tr:has([data-name=cursor])", solver.FormatValue(m.At(row-1, eval[int](p, `+document.querySelector("[data-name=cursor]").dataset.cell.split(",")[1]`))))
	address := p.copyLink()
	if len(address) > 400 {
		t.Errorf("a recipe took %d characters", len(address))
	}
	open(t, address).expectPicture(p.picture())
}

// startLongSearch leaves the page searching for far longer than any test runs.
func (p *tab) startLongSearch() {
	p.generate("power", 3000, 300, 1, 10000)
	p.expect("#source", "Generated")
	p.until(query("#bound") + "&&" + query("#time") + "&&" + query("#stop"))
}

func TestStopKeepsTheBestCoverAndThePageNeverFreezes(t *testing.T) {
	p := open(t, site)
	p.startLongSearch()
	before := p.text("#time")
	p.eventually(func() bool { return p.text("#time") != before }, func() string { return "the time stands still" })
	p.scrub(0)
	p.expect("#sentence", "3000 rows to cover")
	p.keys(kb.End)
	live, _ := strconv.Atoi(p.text("#weight"))
	p.press("Stop")
	p.expect("#verdict", "stopped, gap")
	weight := p.text("#weight")
	if kept, err := strconv.Atoi(weight); err != nil || kept > live || p.count("#picks li") == 0 {
		t.Errorf("the weight was %d, and is %s", live, weight)
	}
	other := open(t, p.copyLink())
	other.expect("#verdict", "stopped")
	other.expect("#weight", weight)

	p.solve(worked)
	p.expectOptimum("18")
}
