//go:build browser

package e2e

import (
	"bytes"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func (p *tab) addSlide(caption string) {
	p.Helper()
	p.click("#open-slides")
	p.press("Add this as a slide")
	p.until(`document.activeElement.id.endsWith("-caption")`)
	p.keys(caption + kb.Escape)
}

func TestSlidesAreMadeReorderedPlayedSharedAndPrinted(t *testing.T) {
	t.Parallel()
	const markup = "<img src=x> & more"
	p := newTab(t).beforeLoad(`print = () => { window.printed = true }`).visit(site)
	p.addSlide(markup)
	p.press("Algorithm A")
	p.scrub(4)
	p.addSlide("The fourth step")
	p.click("#open-slides")
	p.press("Move slide 2 up")
	p.allowClipboard()
	p.press("Copy their link")

	class := open(t, p.value("#shared-link"))
	class.expect("#slide-caption", "1/2 The fourth step")
	class.expectStep(4)
	class.press("Present")
	class.keys(kb.PageDown)
	class.expect("#slide-caption", "2/2 "+markup)
	class.expectOptimum("18")

	p.reload().click("#open-slides")
	p.press("Handout")
	p.until("window.printed")
	p.expect("#handout", markup)
	pictures := p.count("#handout figure svg")
	pdf, err := chromedp.Run(p.ctx, chromedp.PrintToPDF())
	p.check(err)
	if pages := bytes.Count(pdf, []byte("/Type /Page\n")); pages != 1 || pictures != 2 {
		t.Errorf("%d pictures take %d pages", pictures, pages)
	}
}
