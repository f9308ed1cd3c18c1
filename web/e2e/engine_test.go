//go:build browser

package e2e

import (
	"bytes"
	"compress/gzip"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"dsmw/solver/generate"
	"dsmw/solver/link"
)

// fileOf returns the name of the site's file that begins with a prefix.
func (h *host) fileOf(prefix string) string {
	names := slices.Collect(maps.Keys(h.files))
	return names[slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, prefix) })]
}

// withdraw has the host answer "not found" for a file, until it is restored.
func (h *host) withdraw(name string) (restore func()) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	content := h.files[name]
	delete(h.files, name)
	return func() {
		h.mutex.Lock()
		defer h.mutex.Unlock()
		h.files[name] = content
	}
}

func (h *host) requests() []string {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	return slices.Clone(h.asked)
}

// asSent returns a file as a host that compresses text would send it.
func asSent(name string, content []byte) []byte {
	if path.Ext(name) == ".bin" { // It is gzipped already.
		return content
	}
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	_, _ = compressor.Write(content)
	compressor.Close()
	return packed.Bytes()
}

func TestALinkIsLiveWithinItsBudgetAndWithoutTheEngine(t *testing.T) {
	t.Parallel()
	const budget = 3_200_000
	h := newHost(t)
	h.holdBackFile(t, "engine-")
	p := open(t, h.page()+link.Link{Recipe: &generate.Recipe{Family: generate.Power, Rows: 14, Cols: 6, Seed: 460, Min: 1, Max: 200}}.Fragment())
	p.until(query(".proved"))
	p.press("Algorithm A")
	p.expect("#sentence", "Algorithm A begins")

	size, hashed := 0, regexp.MustCompile(`-[0-9a-f]{12}\.\w+$`)
	for _, name := range slices.Compact(slices.Sorted(slices.Values(h.requests()))) {
		if !strings.HasPrefix(name, "engine-") {
			size += len(asSent(name, h.files[name]))
		}
		if name != "index.html" && !hashed.MatchString(name) {
			t.Errorf("%s has no hash in its name", name)
		}
	}
	t.Log(size, "bytes gzipped")
	if size > budget {
		t.Errorf("%d bytes gzipped, past %d", size, budget)
	}
}

// One call of format.Parse on the page's thread would link them all again.
func TestOnlyTheEngineHoldsTheReaders(t *testing.T) {
	t.Parallel()
	h := newHost(t)
	for prefix, want := range map[string]bool{"program-": false, "engine-": true} {
		unpacker, err := gzip.NewReader(bytes.NewReader(h.files[h.fileOf(prefix)]))
		if err != nil {
			t.Fatal(err)
		}
		program, _ := io.ReadAll(unpacker)
		for _, function := range []string{"format/internal/table.Read", "format/internal/model.ReadAMPL", "image/png."} {
			if bytes.Contains(program, []byte(function)) != want {
				t.Errorf("%s holds %s: %v", prefix, function, !want)
			}
		}
	}
}

func TestAPasteBeforeTheEngineWaitsInSight(t *testing.T) {
	t.Parallel()
	h := newHost(t)
	arrive := h.holdBackFile(t, "engine-")
	p := open(t, h.page())
	p.paste("1 9\n9 2")
	p.until(`document.getElementById("engine-loading")?.checkVisibility()`)
	arrive()
	p.expectOptimum("3")
	p.until(`!document.getElementById("engine-loading")`)
}

func TestAnEngineThatCannotBeFetchedIsTriedAgain(t *testing.T) {
	t.Parallel()
	for _, fragment := range []string{"", "#text=1%209%0A9%202"} {
		h := newHost(t)
		restore := h.withdraw(h.fileOf("engine-"))
		p := open(t, h.page()+fragment)
		if fragment == "" {
			p.paste("1 9\n9 2")
		}
		p.expect("#engine-failed [role=alert]", "could not be fetched")
		p.expect("#verdict", "waiting")
		if showsMatrix := eval[bool](p, `picture.checkVisibility({ visibilityProperty: true })`); showsMatrix != (fragment == "") {
			t.Errorf("%q: the example is in sight: %v", fragment, showsMatrix)
		}
		restore()
		p.allowConsole("404")
		p.press("Try again")
		p.expectOptimum("3")
		p.expectText("1 9\n9 2")
		p.awaitCache("engine-")
	}
}

func TestAVisitThatReadsNothingStillLetsThePageReadOffline(t *testing.T) {
	t.Parallel()
	h := newHost(t)
	p := open(t, h.page())
	p.awaitCache("engine-")
	h.Close()
	p.do(chromedp.Navigate("about:blank"))
	p.visit(h.page() + "#text=1%2C9%0A9%2C2").expectOptimum("3")
	if len(p.export("Answer as CSV")) == 0 {
		t.Error("no file is written offline")
	}
}
