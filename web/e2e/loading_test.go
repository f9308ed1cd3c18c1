//go:build browser

package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
)

// An arrival is a way to come to the page, and the optimum of what is then in its box.
type arrival struct{ name, fragment, draft, optimum string }

func arrivals(t *testing.T) []arrival {
	recipe := generate.Recipe{Family: generate.Uniform, Rows: 7, Cols: 5, Seed: 3, Min: 1, Max: 99}
	_, drawn := optimum(t, recipe)
	return []arrival{
		{"a link", fragment(t, "40 90\n90 30", map[string]string{"s": "0"}), "", "70"},
		{"a recipe", link.Link{Recipe: &recipe, Settings: map[string]string{"s": "0"}}.Fragment(), "", solver.FormatValue(drawn.Weight)},
		{"a draft", "", "500 900\n900 300", "800"},
	}
}

// openSlowly returns a tab whose program is still on its way, until arrive is called.
func openSlowly(t *testing.T, by arrival) (p *tab, arrive func()) {
	h := newHost(t)
	p = newTab(t).beforeLoad(`delete Navigator.prototype.serviceWorker`) // or its cache would bring the program
	if by.draft != "" {
		p.visit(h.page()).fill("#text", by.draft)
		p.stored(by.draft)
		p.do(chromedp.Navigate("about:blank"))
	}
	release := h.holdBack(t)
	p.do(chromedp.Navigate(h.page() + by.fragment))
	return p, func() {
		if eval[bool](p, `document.getElementById("loading").hidden`) {
			t.Fatal("the program was not held back")
		}
		release()
		p.ready()
	}
}

// pasteAtCaret pastes without selecting anything first.
func (p *tab) pasteAtCaret(text string) {
	p.Helper()
	p.allowClipboard()
	p.run(script(`await navigator.clipboard.writeText(%s)`, text))
	_, err := chromedp.Call(p.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{"paste"}})
	p.check(err)
}

func TestWhatIsDoneWhileTheProgramLoadsEndsAsItWouldHaveAfterwards(t *testing.T) {
	t.Parallel()
	const mine = "1 9\n9 2"
	_, generated := optimum(t, generate.Recipe{Family: generate.Uniform, Rows: 9, Cols: 4, Seed: 8, Max: 500})
	for name, act := range map[string]func(p *tab, by arrival, arrive func()){
		"a click before and a paste after": func(p *tab, _ arrival, arrive func()) {
			p.click("#text")
			arrive()
			p.until(`!text.value.startsWith(" 9 35")`)
			p.pasteAtCaret(mine)
			p.expectOptimum("3")
			p.expectText(mine)
		},
		"a paste": func(p *tab, by arrival, arrive func()) {
			p.click("#text")
			p.pasteAtCaret(mine)
			arrive()
			p.expectOptimum("3")
			p.expectText(mine)
			if by.draft != "" {
				p.press("Bring back the text that I typed")
				p.expectText(by.draft)
			}
		},
		"typing before and after": func(p *tab, _ arrival, arrive func()) {
			p.click("#text")
			p.keys("1 9" + kb.Enter + "9")
			arrive()
			p.keys(" 2")
			p.press("Solve")
			p.expectOptimum("3")
			p.expectText(mine)
		},
		"Solve": func(p *tab, by arrival, arrive func()) {
			p.press("Solve")
			arrive()
			p.expectOptimum(by.optimum)
			p.expect("#sentence", "every row, at a weight of")
		},
		"Generate, then other controls": func(p *tab, _ arrival, arrive func()) {
			p.generate("uniform", 9, 4, 8, 500)
			p.press("Algorithm A")
			p.press("Next step")
			p.press("Dark theme")
			arrive()
			p.expectOptimum(solver.FormatValue(generated.Weight))
			p.expectStep(1)
			p.until(query("#code") + `&& document.documentElement.dataset.theme === "dark"`)
		},
		"a size before and Generate after": func(p *tab, _ arrival, arrive func()) {
			p.fill("#generator [name=rows]", "13")
			arrive()
			p.press("Generate")
			p.until(`text.value.trim().split("\n").length === 13`)
		},
		"a chosen file, then a dropped one": func(p *tab, _ arrival, arrive func()) {
			p.choose("#file-chooser", "first.csv", []byte("6,7\n"))
			p.run(script(`const files = new DataTransfer(); files.items.add(new File([%s], "second.txt"));
				document.body.dispatchEvent(new DragEvent("drop", {bubbles: true, cancelable: true, dataTransfer: files}))`, mine))
			arrive()
			p.expectOptimum("3")
			p.press("Bring back the text that I typed")
			p.expectOptimum("6")
		},
	} {
		for _, by := range arrivals(t) {
			t.Run(name+" with "+by.name, func(t *testing.T) {
				t.Parallel()
				p, arrive := openSlowly(t, by)
				act(p, by, arrive)
			})
		}
	}
}

func TestTheExamplesAnswerDoesNotShowWhileAnExerciseLoads(t *testing.T) {
	t.Parallel()
	p, arrive := openSlowly(t, arrival{fragment: fragment(t, worked, map[string]string{"m": "try", "h": "1"})})
	const shows = `document.getElementById("weight").checkVisibility({visibilityProperty: true})`
	if eval[bool](p, shows) {
		t.Error("the weight shows as", p.text("#weight"))
	}
	arrive()
	p.until(shows)
	p.expect("#weight", "?")
}
