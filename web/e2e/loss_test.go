//go:build browser

package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"dsmw/web/internal/pagetest"
)

// travel is the browser's Back with −1, and its Forward with 1.
func (p *tab) travel(by int) {
	p.Helper()
	p.run(fmt.Sprintf(`await new Promise(done => setTimeout(done)); history.go(%d); await new Promise(done => addEventListener("popstate", done, {once: true}))`, by))
}

func TestALectureIsListedByNameInALaterTab(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.addSlide("The first")
	p.addSlide("The second")
	p.click("#open-slides")
	p.fill("#lecture-name", "Week <3>")
	p.stored(`Week \u003c3`)
	p.run(`sessionStorage.clear()`)
	p.do(chromedp.Navigate("about:blank"))
	p.visit(site).addSlide("Another")
	p.click("#open-slides")
	p.press("Week <3>")
	p.expect("#open-slides", "Slides (2)")
	p.expect("#lectures", "Another")
	p.expect("#deck", "The second")
}

func TestBackBringsTheTextEvenWhereTwoPlacesHaveOneAddress(t *testing.T) {
	t.Parallel()
	const first, second = "# first\n1 9\n9 2", "# second\n1 9\n9 2"
	p := open(t, site)
	for _, text := range []string{first, second} {
		places := eval[int](p, "history.length")
		p.solve(text)
		p.expectOptimum("3")
		p.until(fmt.Sprint("history.length > ", places))
	}
	p.travel(-1)
	p.expectText(first)
	p.reload().expectText(first)
	p.travel(1)
	p.expectText(second)
}

func TestAMoveIsKeptThoughTheReloadComesBeforeItHasSettled(t *testing.T) {
	t.Parallel()
	p := newTab(t).beforeLoad(`const real = setTimeout; setTimeout = (action, millis) => real(action, millis === 400 ? 1e9 : millis)`).visit(site)
	p.solve(pagetest.Masts)
	p.expectOptimum("32")
	p.until(`location.hash !== ""`) // A test's keys can overtake the timer that writes the address, which then waits for the move to settle.
	p.run(`handle.focus()`)
	p.keys("nn" + kb.ArrowUp)
	p.until(`weight.textContent !== "32"`)
	moved := p.text("#weight")
	p.reload().expectOptimum(moved)
}

func TestStorageThatIsDeniedOrFullWarnsBeforeAReload(t *testing.T) {
	t.Parallel()
	for name, fault := range map[string]string{
		"denied": `Object.defineProperty(window, "indexedDB", { get() { throw new DOMException("blocked", "SecurityError") } })`,
		// A second record of one key aborts the transaction, as a lack of room does.
		"full": `const put = IDBObjectStore.prototype.put; IDBObjectStore.prototype.put = function (...args) { put.apply(this, args); this.add(...args) }`,
	} {
		t.Run(name, func(t *testing.T) {
			p := newTab(t).beforeLoad(fault).visit(site)
			p.paste(pagetest.Large(7))
			p.expectOptimum("7")
			p.expect("[role=alert]", "a reload will lose your large matrix")
			p.reload().expect("[role=alert]", "could not keep what you had here")
		})
	}
}

func TestALargeMatrixOutlastsNineInASecondTab(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.paste(pagetest.Large(7))
	p.expectOptimum("7")
	p.run(script(`window.twin = open(%s)`, site))
	p.until(`twin.document.getElementById("loading")?.hidden`)
	for optimum := 10; optimum < 19; optimum++ {
		p.run(script(`const given = new twin.DataTransfer(); given.setData("text/plain", %s);
			twin.document.body.dispatchEvent(new twin.DragEvent("drop", {bubbles: true, cancelable: true, dataTransfer: given}))`, pagetest.Large(optimum)))
		p.stored(fmt.Sprint("[", optimum, ",99,"))
	}
	p.run(`twin.close()`)
	p.reload().expectOptimum("7")
	p.expectText(pagetest.Large(7))
}

func TestPicksOutlastEnteringTheAddressAgainAndAReload(t *testing.T) {
	t.Parallel()
	p := open(t, site+fragment(t, pagetest.Missed, map[string]string{"m": "try", "h": "1"}))
	p.click(`[data-cell="0,2"]`)
	p.stored("attempts")
	p.run(`await new Promise(done => setTimeout(done)); location.href = location.href`)
	p.reload().expect("#sentence", "Your picks weigh 7")
}
