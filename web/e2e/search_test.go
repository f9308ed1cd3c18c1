//go:build browser

package e2e

import (
	"bytes"
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"dsmw/solver"
	"dsmw/solver/experiment"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/proof"
)

func TestThePageWritesAndChecksAProofAndExportsTheModel(t *testing.T) {
	t.Parallel()
	text := instance(t, "paper-35x25")
	m, _ := format.Read(strings.NewReader(text))
	p := open(t, site)
	p.solve(text)
	p.expectOptimum("6391")
	var model bytes.Buffer
	p.check(format.Write(&model, m, "lp"))
	if !bytes.Equal(p.export("LP model"), model.Bytes()) {
		t.Error("the page's model is not the command's")
	}
	file := p.export("Proof")
	written, err := proof.Parse(file)
	p.check(err)
	p.check(proof.Check(m, written))

	p.choose("#proof-chooser", "proof.json", file)
	p.expect("#banner", "The proof holds: no cover of this matrix weighs less than 6391")
	p.choose("#proof-chooser", "proof.json", bytes.Replace(file, []byte("6391"), []byte("6390"), 1))
	p.expect("[role=alert]", "do not weigh 6390")
}

// openWithoutEngine returns a tab whose only workers are those that search.
func openWithoutEngine(t *testing.T) *tab {
	h := newHost(t)
	h.holdBackFile(t, "engine-")
	return open(t, h.page())
}

func (p *tab) workers() (count int) {
	targets, err := chromedp.Targets(p.ctx)
	p.check(err)
	for _, target := range targets {
		if target.Type == "worker" && target.BrowserContextID == chromedp.FromContext(p.ctx).BrowserContextID {
			count++
		}
	}
	return count
}

func TestALongSearchUsesMoreWorkersAndEndsOnTheCommandsPicks(t *testing.T) {
	t.Parallel()
	_, want := optimum(t, generate.Recipe{Family: generate.Power, Rows: 1200, Cols: 120, Seed: 3, Max: 20000})
	p := openWithoutEngine(t)
	p.expectOptimum("18")
	p.generate("power", 1200, 120, 3, 20000)
	p.expectOptimum(solver.FormatValue(want.Weight))
	if shared, err := link.Parse(p.copyLink()); err != nil || fmt.Sprint(shared.Picks) != fmt.Sprint(want.Picks) {
		t.Errorf("the page picks %v (%v), the library %v", shared.Picks, err, want.Picks)
	}

	p.startLongSearch()
	if eval[int](p, "navigator.hardwareConcurrency") > 1 {
		p.eventually(func() bool { return p.workers() >= 3 }, func() string { return fmt.Sprint(p.workers(), " workers") })
	}
	p.press("Stop")
	p.eventually(func() bool { return p.workers() == 0 }, func() string { return fmt.Sprint(p.workers(), " workers outlive Stop") })
}

func TestTheExperimentsAgreeWithTheLibraryAndOpenTheWorstCase(t *testing.T) {
	t.Parallel()
	tables, _ := experiment.Run(context.Background(), experiment.Options{Seed: 5, Trials: 20, Tables: []int{3}}, nil)
	size := tables[0].Sizes[0]
	_, worst := optimum(t, size.Worst())

	p := open(t, site)
	p.press("Explore")
	p.press("Experiments")
	p.fill("#trials [name=seed]", "5")
	p.fill("#trials [name=trials]", "20")
	p.press("Run")
	p.expect("#table-3", tables[0].Verdict().Error())
	p.press("Stop")
	want := fmt.Sprintf("\n3,35,25,20,%d,%.6f,%.6f,%d,", size.Optimal, size.MeanError, size.WorstError, size.WorstSeed)
	if csv := string(p.download("Download CSV")); !strings.Contains(csv, want) {
		t.Errorf("no %q in %s", want, csv)
	}
	other := open(t, p.copyLink())
	other.expect("#table-3", tables[0].Verdict().Error())
	other.press("Stop")

	p.press("Table 3")
	p.click(`[data-click=worst][data-value="2,0"]`)
	p.expect("#sentence", "It misses the optimum, "+solver.FormatValue(worst.Weight))
}

func TestAProofsSearchIsInSightUntilItIsCancelledAndThenEnds(t *testing.T) {
	t.Parallel()
	p := openWithoutEngine(t)
	p.startLongSearch()
	p.press("Stop")
	for _, buttons := range [][]string{{"Cancel", "Close"}, {"Close"}, {"Explore", "Close", "Cancel the export"}} {
		p.expectWorkers(0)
		p.press("Export")
		p.press("Proof")
		p.expectWorkers(1)
		for _, button := range buttons {
			p.press(button)
		}
	}
	p.expectWorkers(0)
}

func (p *tab) expectWorkers(want int) {
	p.Helper()
	p.eventually(func() bool { return p.workers() == want }, func() string { return fmt.Sprint(p.workers(), " workers, want ", want) })
}

func TestSolveAfterStopGoesOnFromTheCoverAndTheBound(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.startLongSearch()
	p.until(`document.querySelector("#paper-weight small")`) // the search has beaten Algorithm A
	p.press("Stop")
	p.run(`const shown = () => [+weight.textContent, parseFloat(document.getElementById("bound")?.textContent)];
		const [stoppedWeight, stoppedBound] = shown();
		window.worse = [];
		window.draws = 0;
		new MutationObserver(() => {
			const [w, b] = shown();
			draws++;
			if (!(w <= stoppedWeight && b >= stoppedBound)) worse.push(w + " over " + b);
		}).observe(answer, {subtree: true, childList: true, characterData: true})`)
	p.press("Solve")
	p.until(query("#stop") + "&& draws > 3")
	if worse := eval[[]string](p, "worse"); len(worse) > 0 {
		t.Error("the page showed", worse)
	}
}

func TestAWideSetCoverOutlastsAReloadAndTravelsInALink(t *testing.T) {
	t.Parallel()
	// OR-Library's form: the shape, each column's cost, then the columns of each row.
	const rows, cols, eachRow = 500, 63_009, 50
	var text strings.Builder
	fmt.Fprintln(&text, rows, cols)
	fmt.Fprintln(&text, strings.Repeat("2 ", cols-rows/5), strings.Repeat("1 ", rows/5))
	for row := range rows {
		fmt.Fprint(&text, eachRow+1)
		for i := range eachRow {
			fmt.Fprint(&text, " ", 1+row+rows*i)
		}
		fmt.Fprintln(&text, "", cols-row/5)
	}
	p := open(t, site)
	p.choose("#file-chooser", "wide.txt", []byte(text.String()))
	p.stored(`"cols":63009`)
	p.press("Change how it is read")
	p.run(`const e = document.querySelector("[name=from]"); e.value = "orlib"; e.dispatchEvent(new Event("change", {bubbles: true}))`)
	p.expect("#source", "500 rows × 63009 columns")
	p.expectOptimum("100")
	// Each reading stores a matrix of its own, and the address names the second.
	p.eventually(func() bool {
		return eval[int](p, `recall("work-").then(all => all.filter(({key}) => key.endsWith("-matrix")).length)`) == 2
	}, func() string { return "the second reading was never stored" })
	p.reload().expectOptimum("100")
	other := open(t, p.copyLink())
	other.expectOptimum("100")
	other.expectText("")
}
