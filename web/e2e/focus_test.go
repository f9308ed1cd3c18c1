//go:build browser

package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// enter presses a button with the keyboard.
func (p *tab) enter(selector string) {
	p.Helper()
	p.until(query(selector))
	p.run(query(selector) + ".focus()")
	p.keys(kb.Enter)
}

func (p *tab) expectFocus(selector string) {
	p.Helper()
	p.eventually(func() bool { return eval[bool](p, script(`document.activeElement.matches(%s)`, selector)) },
		func() string {
			return fmt.Sprintf("want the focus on %s, not on %.100s", selector, eval[string](p, `document.activeElement.outerHTML`))
		})
}

func TestStopPassesTheFocusOn(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.startLongSearch()
	p.enter("#stop")
	p.expectFocus("#verdict")

	p.press("Explore")
	p.press("Experiments")
	p.fill("#trials [name=trials]", "1000")
	p.enter("#run-experiment")
	p.expectFocus("#stop-experiment")
	p.keys(kb.Enter)
	p.expectFocus("#run-experiment")
}

func TestNoButtonLeavesTheFocusOnTheBody(t *testing.T) {
	t.Parallel()
	p := newTab(t).beforeLoad(catchDownloads + `; print = () => {}; Element.prototype.requestFullscreen = undefined`).visit(site)
	p.solve("1 9\n9 2") // so that there is a text to bring back
	p.expectOptimum("3")
	// Of the buttons that raise the same event, two are enough.
	const buttons = `Object.values(Object.groupBy([...document.querySelectorAll("button:not([data-choose]):enabled")].filter(b => b.checkVisibility()),
		b => b.dataset.click ?? b.form?.id)).flatMap(same => same.slice(0, 2))`
	for _, s := range sights(t) {
		if s.name == "35 × 25" || s.name == "Turkish" || s.name == "a heat map" { // they have no button of their own
			continue
		}
		for i := 0; ; i++ {
			p.run(script(`history.replaceState(null, "", %s); dispatchEvent(new Event("hashchange"))`, s.address))
			p.until(query(s.ready) + `&& !document.querySelector(".verdict.busy")`)
			if s.click != "" {
				p.run(query(s.click) + `.dispatchEvent(new MouseEvent("click", {bubbles: true}))`)
			}
			pressed := eval[string](p, fmt.Sprintf(`(b => { b?.focus(); b?.click(); return b?.outerHTML ?? "" })(%s[%d])`, buttons, i))
			if pressed == "" {
				break
			}
			if !eval[bool](p, `document.activeElement !== document.body && document.activeElement.checkVisibility()`) {
				t.Errorf("%s: the focus is lost after %.150s", s.name, pressed)
			}
		}
	}
}
