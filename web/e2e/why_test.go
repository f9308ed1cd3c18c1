//go:build browser

package e2e

import (
	"context"
	"fmt"
	"math"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/solver/link"
)

// figureSays is a script that tells whether a figure on the stage has a text.
func figureSays(text string) string {
	return fmt.Sprintf(`[...document.querySelectorAll("#stage svg text")].some(e => e.textContent === %q)`, text)
}

func TestThePricesOnScreenAreFairAndTheTreeIsTheProofs(t *testing.T) {
	t.Parallel()
	text := instance(t, "paper-20x10")
	m := matrix(t, text)
	best, _ := exact.Solve(context.Background(), m, exact.Options{})
	result, _ := exact.Solve(context.Background(), m, exact.Options{Proof: true, Start: best.Picks})
	cases := len(result.Proof.Nodes)
	p := open(t, site+fragment(t, text, nil))
	p.press("Why no lighter")
	p.expect("#tree", fmt.Sprint("Search tree: ", cases, " cases"))
	prices := make([]float64, m.Rows())
	for row := range prices {
		prices[row] = eval[float64](p, fmt.Sprintf(`+document.getElementById("price-%d-value").textContent`, row))
	}
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			for _, covered := range m.Covered(solver.Entry{Row: row, Col: col}) {
				value -= prices[covered]
			}
			if value < -1e-6 {
				t.Errorf("row %d, column %d is undercut by %v", row, col, value)
			}
		}
	}

	p.press(fmt.Sprint("Search tree: ", cases, " cases"))
	p.until(figureSays(fmt.Sprint("Case 1 of ", cases)))
	p.keys(kb.PageUp)
	p.until(figureSays(solver.FormatValue(exact.FairPrices(m).Sum)))
	p.keys(kb.PageDown)
	split := result.Proof.Nodes[0].Split
	p.press("It reaches")
	p.expect("#sentence", fmt.Sprint(math.Ldexp(float64(split.Height), -result.Proof.Shift), " in column ", m.ColName(split.Col-1)))
	p.expectLinkKeepsThePicture()

	last := m.Cols() + 1 + cases
	p.click(fmt.Sprintf(`#stage rect[data-click="step"][data-value="%d"]`, last))
	p.until(figureSays(fmt.Sprint("Case ", cases, " of ", cases)))
}

func TestALongSearchShowsItsGapLive(t *testing.T) {
	t.Parallel()
	recipe := &generate.Recipe{Family: generate.Power, Rows: 3000, Cols: 300, Seed: 1, Max: 20000}
	p := open(t, site+link.Link{Recipe: recipe, Settings: map[string]string{"m": "why", "s": "0"}}.Fragment())
	p.expect("#sentence", "The search is closing the gap")
	p.until(figureSays("1 s"))
	p.press("Stop")
	p.expect("#sentence", "The search was stopped with a gap")
	p.until(figureSays(eval[string](p, `document.getElementById("weight").textContent.trim()`)))
}
