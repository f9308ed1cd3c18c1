//go:build browser

package e2e

import (
	"fmt"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// reach waits for an element, and presses Your matrix if it is folded away there.
func (p *tab) reach(element string) {
	p.Helper()
	p.until(element)
	if eval[bool](p, `Boolean((`+element+`).closest("#drawer")) && !drawer.checkVisibility()`) {
		p.click("#open-box")
		p.settle()
	}
}

// settle waits until the page has been laid out, and has drawn itself to fit.
func (p *tab) settle() {
	p.run(`for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)`)
}

// asPainted returns an expression that evaluates another just before the next frame is painted. Between two frames a
// worker's reply can resize a drawing that the page has yet to refit. Observers run in order, so the page's own comes first.
func asPainted(expression string) string {
	return `new Promise((resolve, reject) => new ResizeObserver((_, observer) => {
		observer.disconnect();
		try { resolve(` + expression + `) } catch (fault) { reject(fault) }
	}).observe(document.documentElement))`
}

// point returns the place of a fraction of an element, which it scrolls into sight.
func (p *tab) point(element string, across, down float64) (x, y float64) {
	p.Helper()
	p.reach(element)
	at := eval[[2]float64](p, fmt.Sprintf(`(e => { e.scrollIntoView({block: "nearest"}); const r = e.getBoundingClientRect();
		return [r.x + r.width*%v, r.y + r.height*%v] })(%s)`, across, down, element))
	return at[0], at[1]
}

func query(selector string) string { return script(`document.querySelector(%s)`, selector) }

func (p *tab) click(selector string) {
	p.Helper()
	p.do(chromedp.MouseClickXY(p.point(query(selector), 0.5, 0.5)))
}

// press clicks the visible button with an accessible name.
func (p *tab) press(name string) {
	p.Helper()
	p.do(chromedp.MouseClickXY(p.point(script(
		`[...document.querySelectorAll("button, summary")].find(b => (b.checkVisibility() || b.closest("#drawer") && !drawer.checkVisibility()) && (b.ariaLabel ?? (b.querySelector(".menu-item b") ?? b).textContent.trim()) === %s)`, name), 0.5, 0.5)))
}

func (p *tab) keys(keys string) {
	p.Helper()
	p.do(chromedp.KeyEvent(keys))
}

// fill replaces a field's text, as typing would.
func (p *tab) fill(selector, text string) {
	p.Helper()
	p.reach(query(selector))
	p.run(script(`const e = document.querySelector(%s); e.focus(); e.value = %s; e.dispatchEvent(new Event("input", {bubbles: true}))`, selector, text))
}

func (p *tab) allowClipboard() {
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		_, err := chromedp.CallBrowser(p.ctx, browser.SetPermission, browser.SetPermissionParams{
			Permission: &browser.PermissionDescriptor{Name: name}, Setting: "granted", BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
		})
		p.check(err)
	}
}

// paste puts text into the box through the clipboard.
func (p *tab) paste(text string) {
	p.Helper()
	p.allowClipboard()
	p.reach(query("#text"))
	p.run(script(`await navigator.clipboard.writeText(%s); const e = document.getElementById("text"); e.focus(); e.select()`, text))
	_, err := chromedp.Call(p.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{"paste"}})
	p.check(err)
}

func (p *tab) solve(text string) {
	p.Helper()
	p.fill("#text", text)
	p.press("Solve")
}

func (p *tab) generate(family string, rows, cols, seed, largest int) {
	p.Helper()
	for name, value := range map[string]any{"family": family, "rows": rows, "cols": cols, "seed": seed, "min": 0, "max": largest} {
		p.fill("#generator [name="+name+"]", fmt.Sprint(value))
	}
	p.press("Generate")
}

func (p *tab) scrub(step int) {
	p.Helper()
	p.until(fmt.Sprint(`document.getElementById("step").max >= `, step))
	p.fill("#step", fmt.Sprint(step))
}

// copyLink returns what the button puts on the clipboard.
func (p *tab) copyLink() string {
	p.Helper()
	p.allowClipboard()
	p.press("Copy link")
	address := p.value("#shared-link")
	p.until(script(`document.hasFocus()`))
	p.eventually(func() bool { return eval[string](p, `navigator.clipboard.readText()`) == address }, func() string { return "the link was not copied" })
	p.press("Close")
	return address
}

// picture returns all that the stage shows of a step, without the pointer's part. It
// looks with the matrix's box folded away, as a picture is drawn to fit its room.
func (p *tab) picture() string {
	p.Helper()
	p.run(`window.boxWas = document.documentElement.dataset.box ?? "folded"; document.documentElement.dataset.box = "folded"`)
	defer p.run(`document.documentElement.dataset.box = boxWas`)
	p.settle()
	return eval[string](p, `JSON.stringify([
		document.getElementById("step")?.value, document.getElementById("sentence").textContent,
		[...document.querySelectorAll("#picture tr, #picture td")].map(e => e.textContent.replace(/\s/g, "") + "|" + e.className.replace(/reached|spotted/g, "").trim()),
		[...document.querySelectorAll("#picture svg")].map(e => e.textContent + e.querySelectorAll("*").length),
		[...document.querySelectorAll("#picture canvas")].map(e => e.toDataURL())])`)
}

func (p *tab) expectPicture(want string) {
	p.Helper()
	p.eventually(func() bool { return p.picture() == want }, func() string { return fmt.Sprintf("got  %.600s\nwant %.600s", p.picture(), want) })
}
