//go:build browser

package e2e

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

func plainLink(text string) string { return "#text=" + url.PathEscape(text) }

// serveSite serves the site to other origins too, as GitHub Pages does, with a script after the page's own.
func serveSite(t *testing.T, header http.Header, script string) (address string) {
	files := siteFiles(t)
	files["index.html"] = []byte(strings.Replace(string(files["index.html"]), "</body>", `<script src="spy.js"></script></body>`, 1))
	files["spy.js"] = []byte(script)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		maps.Copy(w.Header(), header)
		name := cmp.Or(r.URL.Path[1:], "index.html")
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(files[name]))
	}))
	t.Cleanup(server.Close)
	return server.URL + "/"
}

var allowsOthers = http.Header{"Access-Control-Allow-Origin": {"*"}}

// serveHTML serves one page, from an origin of its own.
func serveHTML(t *testing.T, html string) (address string) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<!doctype html>", html) }))
	t.Cleanup(server.Close)
	return server.URL
}

// spy tells the page around a frame what that shows, which the page may not read by itself.
const spy = `setInterval(() => parent.postMessage({
	weight: weight.textContent.trim(), isProved: Boolean(document.querySelector(".proved")), isEmbedded: !bar.checkVisibility(),
	lines: Math.round(weight.offsetHeight / parseFloat(getComputedStyle(weight).fontSize)),
	alert: document.querySelector("[role=alert], .failed")?.textContent ?? "", isZoomed: Boolean(document.querySelector("[data-value=fit]:not([disabled], [aria-disabled=true])")),
}, "*"), 50)`

// embed opens a long page that has a frame at some distance from its top. Its variable "seen" is what the spy last told.
func embed(t *testing.T, address, attributes string, top int) *tab {
	p := newTab(t)
	p.do(chromedp.Navigate(serveHTML(t, fmt.Sprintf(`<script>seen = {}; onmessage = (e) => (seen = e.data)</script><body style="height: 4000px">
		<iframe src="%s" width="720" height="540" style="margin-top: %dpx" %s></iframe>`, address, top, attributes))))
	return p
}

func TestTheOfferedFrameHasItsWeightOnOneLine(t *testing.T) {
	t.Parallel()
	site := serveSite(t, nil, spy)
	for _, query := range []string{"?embed", "?embed=true", "?week=3&embed=1"} {
		embed(t, site+query+plainLink("15 35\n26 1"), "", 0).until(`seen.weight === "16" && seen.isProved && seen.isEmbedded && seen.lines === 1`)
	}
	embed(t, site+"?embed=false", "", 0).until(`seen.isProved && !seen.isEmbedded`)
}

func TestASandboxedFrameShowsItsMatrixOrAMessage(t *testing.T) {
	t.Parallel()
	strict := allowsOthers.Clone()
	strict.Set("Content-Security-Policy", "worker-src 'self'")
	for _, c := range []struct {
		header       http.Header
		want, logged string
	}{
		{allowsOthers, `seen.weight === "16" && seen.isProved`, "^$"},
		{strict, `seen.alert?.includes("could not start the solver")`, "Content Security Policy"},
		{nil, `seen.alert?.includes("allow-same-origin")`, "CORS|ERR_FAILED"},
	} {
		p := embed(t, serveSite(t, c.header, spy)+"?embed"+plainLink("15 35\n26 1"), `sandbox="allow-scripts"`, 0)
		p.until(c.want)
		p.allowConsole(c.logged)
	}
}

func TestTheWheelOverAnEmbeddedMapScrollsThePageAroundIt(t *testing.T) {
	t.Parallel()
	const places = "name,x,y,role\nAsh,0,3,client\nBay,8,0,client\nWest,0,0,site\nEast,9,0,site"
	p := embed(t, serveSite(t, nil, spy)+"?embed"+plainLink(places), "", 0)
	p.until(`seen.weight === "10" && seen.isProved && !seen.isZoomed`)
	turn := func(by float64, keys int64) {
		_, err := chromedp.Call(p.ctx, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseWheel", X: 300, Y: 150, DeltaX: 1, DeltaY: by, Modifiers: keys})
		p.check(err)
	}
	const control = 2
	turn(-100, control)
	p.until(`seen.isZoomed && scrollY === 0`)
	turn(100, 0)
	p.until(`scrollY > 0`)
}

func TestAFrameWithAnErrorDoesNotPullThePageDownToItself(t *testing.T) {
	t.Parallel()
	p := embed(t, serveSite(t, nil, spy)+"?embed"+plainLink("1 2\n3 x"), "", 2000)
	p.until(`seen.alert?.includes("row 2, column 2") && seen.isProved`)
	if top := eval[float64](p, "scrollY"); top != 0 {
		t.Errorf("the page has scrolled to %v", top)
	}
}
