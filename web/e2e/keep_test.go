//go:build browser

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
)

// stored waits until browser storage holds a value with some text in it.
func (p *tab) stored(text string) {
	p.Helper()
	p.eventually(func() bool {
		return eval[bool](p, script(`shelf("readonly").then(kept => outcome(kept.getAll())).then(all => all.some(d => new TextDecoder().decode(d).includes(%s)))`, text))
	}, func() string { return fmt.Sprintf("%q was never stored", text) })
}

func (p *tab) expectText(want string) {
	p.Helper()
	p.eventually(func() bool { return p.value("#text") == want }, func() string { return fmt.Sprintf("the box holds %.200q, want %.200q", p.value("#text"), want) })
}

func TestAReloadLosesNothingTyped(t *testing.T) {
	t.Parallel()
	const solved, unfinished = "# my notes\n1, 9\n9, 2\n", "5 6\n7 oops"
	p := open(t, site)
	p.solve(solved)
	p.expectOptimum("3")
	p.stored(`"reading"`)
	p.stored(solved)
	p.reload().expectText(solved)
	p.expect("#source", "Read as 2 rows")
	p.expectOptimum("3")

	p.fill("#text", unfinished)
	p.stored(unfinished)
	p.reload().expectText(unfinished)

	// After a crash the browser may come back with a new tab.
	p.run(`sessionStorage.clear()`)
	p.do(chromedp.Navigate("about:blank"))
	p.visit(site).press("Bring back the text that I typed")
	p.expectText(unfinished)
}

func TestAMatrixTooLargeForTheAddressOutlastsAReload(t *testing.T) {
	t.Parallel()
	m, want := optimum(t, generate.Recipe{Family: generate.Radius, Rows: 2500, Cols: 95, Seed: 2, Max: 14142})
	var text strings.Builder
	p := open(t, site)
	p.check(format.Write(&text, m, "csv"))
	p.paste(text.String())
	p.expectOptimum(solver.FormatValue(want.Weight))
	p.scrub(0)
	p.stored("dsmwState")
	picture, address := p.picture(), eval[string](p, "location.href")
	p.reload().expectPicture(picture)
	p.expectOptimum(solver.FormatValue(want.Weight))
	open(t, address).expect("[role=alert]", "only its sender's browser")
	open(t, p.copyLink()).expectPicture(picture)
}

func TestBlockedStorageBreaksNothing(t *testing.T) {
	t.Parallel()
	p := newTab(t).beforeLoad(`for (const [owner, name] of [[window, "indexedDB"], [window, "sessionStorage"], [window, "localStorage"], [navigator, "serviceWorker"]])
		Object.defineProperty(owner, name, { get() { throw new DOMException("blocked", "SecurityError") } })`).visit(site)
	p.solve(instance(t, "paper-20x10"))
	p.expectOptimum("7474")
	p.reload().expectOptimum("7474")
}

func TestAWorkerThatDiesLeavesThePageAndTheText(t *testing.T) {
	t.Parallel()
	p := newTab(t).beforeLoad(`const Real = Worker; window.Worker = class extends Real { constructor(url) { super(url); window.solver ??= this } }`).visit(site)
	p.expectOptimum("18")
	p.startLongSearch()
	p.fill("#text", "1 2 3")
	p.run(`solver.dispatchEvent(new ErrorEvent("error"))`)
	p.expect("[role=alert]", "stopped unexpectedly")
	p.expect("#verdict", "stopped")
	p.expectText("1 2 3")
	p.press("Solve")
	p.expectOptimum("1")
}
