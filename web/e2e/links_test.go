//go:build browser

package e2e

import (
	"bytes"
	"fmt"
	"image/png"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/makiuchi-d/gozxing"
	"github.com/makiuchi-d/gozxing/qrcode"

	"dsmw/solver/generate"
	"dsmw/solver/link"
)

func fragment(t *testing.T, text string, settings map[string]string) string {
	return link.Link{Matrix: matrix(t, text), Settings: settings}.Fragment()
}

func (p *tab) expectStep(step int) {
	p.Helper()
	p.until(fmt.Sprintf(`document.getElementById("step").value === "%d"`, step))
}

func TestKeysStepButNotWhileTypingAndAReloadKeepsThePlace(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.resize(800, 400) // so that Page Down could scroll
	p.visit(site + fragment(t, worked, map[string]string{"m": "paper", "s": "5"}))
	p.expect("#sentence", "Try the first")
	p.keys(kb.PageDown + kb.PageDown + kb.ArrowRight + kb.PageUp)
	p.expectStep(7)
	if scrolled := eval[int](p, "scrollY"); scrolled != 0 || p.count("[aria-label=Pause]") != 0 {
		t.Errorf("the page scrolled by %d, or plays", scrolled)
	}
	p.click("#text")
	p.keys(" " + kb.ArrowLeft + kb.End + kb.PageDown)
	p.expectStep(7)
	want := p.picture()
	p.reload().expectPicture(want)
}

func TestALinkSurvivesChatProgramsOrSaysThatItDidNot(t *testing.T) {
	t.Parallel()
	whole := fragment(t, instance(t, "paper-20x10"), nil)
	p := open(t, site+strings.ReplaceAll(whole, "-", "%2D")+").")
	p.expectOptimum("7474")
	if address := p.copyLink(); !regexp.MustCompile(`#[\w-]+[A-Za-z0-9]$`).MatchString(address) {
		t.Errorf("the link is %s", address)
	}
	cut := open(t, site+whole[:len(whole)/2])
	cut.expect("[role=alert]", "incomplete")
	cut.expectOptimum("18")
}

func TestALongLinkWarnsAndOffersAFile(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.solve(instance(t, "paper-35x25"))
	p.expectOptimum("6391")
	p.press("Copy link")
	if length := len(p.value("#shared-link")); length > 2200 {
		t.Errorf("the link has %d characters", length)
	}
	p.expect("#panel", "cut links past 2000")
	if file := p.download("Save as a file"); !bytes.Contains(file, []byte("dsmwState")) {
		t.Errorf("got %.80s", file)
	}
}

func TestTypingAndScrubbingSpareTheHistory(t *testing.T) {
	p := newTab(t).beforeLoad(`window.calls = 0; const replace = history.replaceState;
		history.replaceState = function (...args) { calls++; replace.apply(this, args) }`).visit(site)
	p.press("Algorithm A")
	p.scrub(1)
	entries := eval[int](p, "history.length")
	p.click("#text")
	p.keys("1 2 3 4 5 6")
	p.run(`for (let i = 0; i < 300; i++) { step.value = i % 29; step.dispatchEvent(new Event("input", {bubbles: true})) }`)
	if calls, now := eval[int](p, "calls"), eval[int](p, "history.length"); calls > 60 || now != entries {
		t.Errorf("%d calls of replaceState; %d entries became %d", calls, entries, now)
	}
	p.eventually(func() bool {
		l, _ := link.Parse(eval[string](p, "location.hash"))
		return l.Settings["s"] == fmt.Sprint(299%29)
	}, func() string { return "the address never caught up" })
}

func TestASecondLinkReplacesTheFirstAndBackRestoresIt(t *testing.T) {
	t.Parallel()
	slow := link.Link{Recipe: &generate.Recipe{Family: generate.Power, Rows: 3000, Cols: 300, Seed: 1, Max: 10000}}.Fragment()
	p := open(t, site+fragment(t, instance(t, "paper-20x10"), map[string]string{"s": "2"}))
	p.expectOptimum("7474")
	first := p.picture()
	p.run(script(`location.hash = %s`, slow))
	p.until(query("#bound"))
	p.run(script(`location.hash = %s`, fragment(t, "0.1 9\n9 0.2", nil)))
	p.expectOptimum("0.3")
	p.run(`await new Promise(done => setTimeout(done, 500))`) // time for a late result to land, if one could
	p.expectOptimum("0.3")
	p.run(`history.go(-2)`)
	p.expectPicture(first)

	p.paste("https://example.org/dsmw/" + fragment(t, worked, nil))
	p.expectOptimum("18")
}

func TestALinkSurvivesAnAddressThatThePageWasAboutToWrite(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.expectOptimum("18")
	p.run(script(`step.value = 1; step.dispatchEvent(new Event("input", {bubbles: true})); location.hash = %s`, fragment(t, "0.1 9\n9 0.2", nil)))
	p.expectOptimum("0.3")
}

func TestCopyWorksWithoutTheClipboardAPIOrSaysThatItFailed(t *testing.T) {
	t.Parallel()
	p := newTab(t).beforeLoad(`delete Navigator.prototype.clipboard;
		addEventListener("copy", () => { const e = document.activeElement; window.copied = e.value.slice(e.selectionStart, e.selectionEnd) })`).visit(site)
	p.press("Copy link")
	p.until(`window.copied?.includes("#v1-")`)
	p.expect("#panel", "Link copied")
	p.run(`document.execCommand = () => false`)
	p.press("Copy link")
	p.expect("#panel", "would not copy")
}

func TestTheQRCodeIsWholeUnderTheNoticesOfALongLink(t *testing.T) {
	t.Parallel()
	p := open(t, site+fragment(t, instance(t, "paper-35x25"), nil))
	p.expectOptimum("6391")
	p.press("Copy link")
	p.press("QR code")
	p.until(query("#qr"))
	p.until(query("#qr"))
	if below := eval[float64](p, `qr.getBoundingClientRect().bottom - qr.parentElement.getBoundingClientRect().bottom`); below > 0 {
		t.Errorf("%v px of it are cut off", below)
	}
}

func TestTheQRCodeScansToTheLinkAndTheSnippetEmbedsIt(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.expectOptimum("18")
	p.scrub(2)
	p.press("Copy link")
	p.press("QR code")
	shot, err := chromedp.Run(p.ctx, chromedp.Screenshot(chromedp.CSS("#qr")))
	p.check(err)
	picture, err := png.Decode(bytes.NewReader(shot))
	p.check(err)
	bitmap, err := gozxing.NewBinaryBitmapFromImage(picture)
	p.check(err)
	if scanned, err := qrcode.NewQRCodeReader().Decode(bitmap, map[gozxing.DecodeHintType]any{gozxing.DecodeHintType_PURE_BARCODE: true}); err != nil || scanned.GetText() != p.value("#shared-link") {
		t.Errorf("scanned %v, %v", scanned, err)
	}

	p.press("Embed")
	snippet := strings.Replace(p.value("#embed-code"), site, "/dsmw/", 1)
	pages := http.NewServeMux()
	pages.Handle("/dsmw/", http.StripPrefix("/dsmw", http.FileServer(http.Dir(siteFolder))))
	pages.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<!doctype html>", snippet) })
	course := httptest.NewServer(pages)
	defer course.Close()
	p.do(chromedp.Navigate(course.URL))
	p.until(`frames[0].document.getElementById("sentence")?.textContent.includes("5 in column A")`)
	p.until(`!frames[0].document.getElementById("bar").checkVisibility() && frames[0].document.documentElement.scrollHeight <= 540`)
}
