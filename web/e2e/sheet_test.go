//go:build browser

package e2e

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"dsmw/solver/link"
)

var sheetFolder = flag.String("sheet", "", "write every frame, and a contact sheet of them, to this folder")

type screen struct {
	name          string
	width, height int64
}

var screens = []screen{{"projector", 1280, 720}, {"phone", 390, 844}}

// faults lists what is wrong with the frame on the screen: type under 12 px, text that is cut
// off or lies on other text, a table that must be scrolled, and tabs that have wrapped.
const faults = `(() => {
	const found = [], box = e => e.getBoundingClientRect();
	for (const room of document.querySelectorAll("[data-room]")) {
		const edge = box(room), texts = [...room.querySelectorAll("text")].filter(e => e.textContent);
		for (const e of [...texts, ...room.querySelectorAll("td[data-cell], .label, .badge")]) {
			const b = box(e), size = parseFloat(getComputedStyle(e).fontSize) * (e.getScreenCTM?.().a ?? 1);
			if (size < 11.95) found.push(e.textContent + " is set in " + size + " px");
			const slack = e.getScreenCTM ? size / 4 : 1;
			if (b.left < edge.left - 1 || b.right > edge.right + 1 || b.top < edge.top - slack || b.bottom > edge.bottom + slack) found.push(e.textContent + " is cut off");
		}
		const cores = texts.map(box).map(b => ({left: b.left + 1, right: b.right - 1, top: b.top + b.height / 4, bottom: b.bottom - b.height / 4}));
		cores.forEach((a, i) => cores.slice(0, i).forEach((b, j) => {
			if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) found.push(texts[i].textContent + " lies on " + texts[j].textContent);
		}));
	}
	for (const frame of document.querySelectorAll(".frame"))
		if (frame.scrollHeight > frame.clientHeight + 1 || frame.scrollWidth > frame.clientWidth + 1) found.push("the table scrolls");
	for (const tabs of document.querySelectorAll(".tabs"))
		if (new Set([...tabs.children].map(e => e.offsetTop)).size > 1) found.push("the tabs wrap");
	if (document.documentElement.scrollWidth > innerWidth) found.push("the page is too wide");
	if (box(player).bottom > innerHeight && innerWidth > 1000) found.push("the player is off the screen");
	return found.slice(0, 4);
})()`

func (p *tab) emulateMedia(feature, value string) {
	_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: feature, Value: value}}})
	p.check(err)
}

// ./build.sh sheet runs this test with -sheet.
func TestEveryPictureOfEverySampleIsWholeAndLegible(t *testing.T) {
	t.Parallel()
	var sheet strings.Builder
	for _, s := range samples(t) {
		t.Run(s.name, func(t *testing.T) {
			p := newTab(t)
			p.emulateMedia("prefers-reduced-motion", "reduce")
			p.visit(site + s.link.Fragment())
			if s.link.Recipe != nil {
				p.expect("#source", "Generated")
			}
			p.until(query(".verdict.proved"))
			p.until(query("#paper-weight")) // It comes last, and narrows the weight bar.
			for _, on := range screens {
				fmt.Fprintf(&sheet, "<h2>%s, %s</h2>\n", s.name, on.name)
				p.resize(on.width, on.height)
				for _, picture := range eval[[]string](p, `[...views.children].map(tab => tab.dataset.value)`) {
					p.run(script(`views.querySelector("[data-value=" + %s + "]").click()`, picture))
					p.settle()
					for _, fault := range eval[[]string](p, asPainted(faults)) {
						t.Errorf("%s on a %s: %s", picture, on.name, fault)
					}
					sheet.WriteString(p.photograph(s.name+"-"+picture+"-"+on.name, on.width/2))
				}
			}
		})
	}
	if *sheetFolder != "" {
		page := `<!DOCTYPE html><meta charset="utf-8"><title>dsmw: contact sheet</title><body style="font-family: sans-serif">` + sheet.String()
		if err := os.WriteFile(filepath.Join(*sheetFolder, "index.html"), []byte(page), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestAWeightBarThatNarrowsIsRefittedBeforeItIsPainted(t *testing.T) {
	t.Parallel()
	p := open(t, site+link.Link{Matrix: matrix(t, jobs)}.Fragment())
	p.until(query("#paper-weight"))
	p.settle()
	const narrow = `document.styleSheets[0].insertRule(".weight-bar { max-width: 300px }")`
	found := eval[[2][]string](p, `(async () => { `+narrow+`; return [`+faults+`, await `+asPainted(faults)+`] })()`)
	if between, painted := found[0], found[1]; len(between) == 0 || len(painted) > 0 {
		t.Errorf("want faults between two frames alone; got %q there, and %q as painted", between, painted)
	}
}

// photograph saves the frame in both themes, if a sheet is wanted, and returns the HTML that shows them.
func (p *tab) photograph(name string, width int64) (html string) {
	if *sheetFolder == "" {
		return ""
	}
	p.check(os.MkdirAll(*sheetFolder, 0o755))
	for _, theme := range []string{"light", "dark"} {
		p.run(script(`document.documentElement.dataset.theme = %s`, theme))
		ctx, release := context.WithTimeout(p.ctx, *patience)
		frame, err := chromedp.Run(ctx, chromedp.CaptureScreenshot())
		release()
		p.check(err)
		file := name + "-" + theme + ".png"
		p.check(os.WriteFile(filepath.Join(*sheetFolder, file), frame, 0o644))
		html += fmt.Sprintf("<a href=%q><img src=%q alt=%q width=%d></a>\n", file, file, file, width)
	}
	return html
}
