//go:build browser

package e2e

import (
	"bufio"
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"dsmw/solver"
	"dsmw/solver/generate"
)

func siteFiles(t *testing.T) map[string][]byte { return filesIn(t, siteFolder) }

func filesIn(t testing.TB, folder string) map[string][]byte {
	entries, err := os.ReadDir(folder)
	files := map[string][]byte{}
	for i := 0; i < len(entries) && err == nil; i++ {
		files[entries[i].Name()], err = os.ReadFile(filepath.Join(folder, entries[i].Name()))
	}
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// A host serves files under a sub-path, with the wrong type for the program and a strict policy.
type host struct {
	*httptest.Server
	mutex sync.Mutex
	files map[string][]byte
	gate  chan struct{} // if not nil, half of one file waits until it is closed
	gated string        // the start of that file's name
	asked []string      // the names of all requests
}

func newHost(t *testing.T) *host {
	h := &host{files: siteFiles(t)}
	h.Server = httptest.NewServer(http.StripPrefix("/~course/week 3/", h))
	t.Cleanup(h.Close)
	return h
}

func (h *host) page() string { return h.URL + "/~course/week%203/" }

// holdBack keeps the program from arriving until arrive is called.
func (h *host) holdBack(t *testing.T) (arrive func()) { return h.holdBackFile(t, "program-") }

func (h *host) holdBackFile(t *testing.T, prefix string) (arrive func()) {
	gate := make(chan struct{})
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.gate, h.gated = gate, prefix
	arrive = sync.OnceFunc(func() { close(gate) })
	t.Cleanup(arrive)
	return arrive
}

func (h *host) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := r.URL.Path
	if name == "" {
		name = "index.html"
	}
	h.mutex.Lock()
	content, exists := h.files[name]
	gate, gated := h.gate, h.gated
	h.asked = append(h.asked, name)
	h.mutex.Unlock()
	if !exists {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Security-Policy", "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; connect-src 'self'")
	w.Header().Set("Content-Type", map[string]string{".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".bin": "text/plain"}[path.Ext(name)])
	_, _ = w.Write(content[:len(content)/2])
	if gate != nil && strings.HasPrefix(name, gated) {
		w.(http.Flusher).Flush()
		<-gate
	}
	_, _ = w.Write(content[len(content)/2:])
}

func TestTheExampleShowsWhileTheProgramLoadsAndAPasteIsKept(t *testing.T) {
	t.Parallel()
	h := newHost(t)
	arrive := h.holdBack(t)
	p := newTab(t)
	p.do(chromedp.Navigate(h.page()))
	p.expect("#grid", "35")
	p.expect("#weight", "18")
	p.until(`(bar => bar.checkVisibility() && bar.position > 0.3 && bar.position < 0.6)(document.getElementById("loading-bar"))`)
	p.paste("0.1 9\n9 0.2")
	arrive()
	p.ready().expectOptimum("0.3")
	p.expectText("0.1 9\n9 0.2")
	if len(p.export("PNG")) == 0 {
		t.Error("no picture under a strict policy")
	}
}

func TestAHostMaySendTheProgramAsAContentEncoding(t *testing.T) {
	t.Parallel()
	files := http.FileServer(http.Dir(siteFolder))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if path.Ext(r.URL.Path) == ".bin" {
			w.Header().Set("Content-Encoding", "gzip")
		}
		files.ServeHTTP(w, r)
	}))
	defer server.Close()
	p := open(t, server.URL)
	p.solve("1 9\n9 2")
	p.expectOptimum("3")
	p.awaitCache("page-")
	server.Close()
	p.reload().expectOptimum("3")
}

func (p *tab) awaitCache(script string) {
	p.Helper()
	p.eventually(func() bool {
		return eval[bool](p, fmt.Sprintf(`navigator.serviceWorker.ready.then(async r =>
			!r.installing && !r.waiting && r.active.state === "activated" && (await caches.keys()).some(name => name.includes(%q)))`, script))
	}, func() string { return "never cached: " + script })
}

func TestAfterOneVisitItWorksOfflineAndAnUpdateNeverMixesFiles(t *testing.T) {
	t.Parallel()
	h := newHost(t)
	p := open(t, h.page())
	p.awaitCache("page-")

	// The next release has another script, and the host has dropped the old one.
	old := regexp.MustCompile(`page-\w+\.js`).FindString(string(h.files["index.html"]))
	next := map[string][]byte{"page-next.js": append([]byte("globalThis.release = 2;"), h.files[old]...)}
	for name, content := range h.files {
		if name != old {
			next[name] = bytes.ReplaceAll(content, []byte(old), []byte("page-next.js"))
		}
	}
	h.mutex.Lock()
	h.files = next
	h.mutex.Unlock()
	p.run(`await (await navigator.serviceWorker.ready).update()`)
	p.awaitCache("page-next.js")
	p.press("Algorithm A") // which starts a worker from the old script
	p.expect("#sentence", "Algorithm A begins")

	h.Close()
	p.reload().until("globalThis.release === 2")
	p.solve(instance(t, "paper-20x10"))
	p.expectOptimum("7474")
}

func TestTheOneFilePageWorksFromADisk(t *testing.T) {
	t.Parallel()
	content, err := os.ReadFile("../../dist/dsmw.html")
	file := filepath.Join(t.TempDir(), "dsmw.html")
	if err != nil || os.WriteFile(file, content, 0o600) != nil {
		t.Fatal(err)
	}
	_, want := optimum(t, generate.Recipe{Family: generate.Power, Rows: 1000, Cols: 95, Seed: 3, Max: 20000})
	p := open(t, "file://"+file)
	p.generate("power", 1000, 95, 3, 20000)
	p.expectOptimum(solver.FormatValue(want.Weight))
	p.press("Copy link")
	p.expect("#panel", "will not open on others")

	other := open(t, site)
	other.paste(p.value("#shared-link"))
	other.expectOptimum(solver.FormatValue(want.Weight))

	other.visit("file://" + file + "#text=1%2C9%0A9%2C2").expectOptimum("3")
}

func TestTheReleaseArchiveServesThePageAndSolvesAFile(t *testing.T) {
	t.Parallel()
	archives, _ := filepath.Glob("../../dist/*.tar.gz")
	folder := t.TempDir()
	if len(archives) == 0 || exec.Command("tar", "-xzf", archives[0], "-C", folder).Run() != nil {
		t.Fatal("cannot unpack", archives)
	}
	command := func(args ...string) *exec.Cmd {
		c := exec.CommandContext(t.Context(), filepath.Join(folder, "dsmw", "dsmw"), args...)
		c.Dir = folder
		return c
	}
	if err := os.WriteFile(filepath.Join(folder, "m.csv"), []byte(worked), 0o600); err != nil {
		t.Fatal(err)
	}
	if output, err := command("solve", "m.csv").Output(); !bytes.Contains(output, []byte("Weight 18")) {
		t.Errorf("%s: %v", output, err)
	}
	server := command("serve", "--port", "0")
	output, err := server.StdoutPipe()
	if err != nil || server.Start() != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	line, _ := bufio.NewReader(output).ReadString('\n')
	p := open(t, strings.Fields(line)[1])
	p.solve("1 9\n9 2")
	p.expectOptimum("3")
}
