//go:build browser

package e2e

import (
	"net/http"
	"net/http/httptest"
	"os"
	"testing"

	"github.com/chromedp/chromedp"

	"dsmw/solver/link"
)

// serveCopies serves the site at /a/ and inside that at /a/b/, and an empty page at /.
func serveCopies(t *testing.T) *httptest.Server {
	pages := http.NewServeMux()
	for _, folder := range []string{"/a", "/a/b"} {
		pages.Handle(folder+"/", http.StripPrefix(folder, http.FileServer(http.Dir(siteFolder))))
	}
	pages.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("<!doctype html>")) })
	server := httptest.NewServer(pages)
	t.Cleanup(server.Close)
	return server
}

func TestTwoCopiesOnOneOriginKeepTheirOwnDraftsAndCaches(t *testing.T) {
	t.Parallel()
	server := serveCopies(t)
	drafts := map[string]string{"/a/": "1 1 outer", "/a/b/": "2 2 inner"}
	p := newTab(t)
	for _, folder := range []string{"/a/", "/a/b/"} {
		p.visit(server.URL + folder).expectOptimum("18")
		if p.count("#restore") > 0 || p.value("#text") == drafts["/a/"] {
			t.Error(folder, "has the other copy's draft")
		}
		p.fill("#text", drafts[folder])
		p.stored(drafts[folder])
		p.until(script(`navigator.serviceWorker.controller?.scriptURL.endsWith(%s)`, folder+"offline.js"))
	}
	server.Close()
	for folder, draft := range drafts {
		p.visit(server.URL + folder + "index.html").expectText(draft)
	}
}

func TestADuplicatedTabDoesNotOverwriteTheFirstsDraft(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.fill("#text", "1 first")
	p.stored("1 first")
	p.run(`window.twin = open(location.href)`) // which copies the tab's session storage
	p.until(`twin.document.getElementById("text")?.value === "1 first"`)
	p.run(`const box = twin.document.getElementById("text"); box.value = "2 second"; box.dispatchEvent(new twin.Event("input", {bubbles: true}))`)
	p.stored("2 second")
	p.run(`twin.close()`)
	p.reload().expectText("1 first")
}

func TestWhatTheFirstReleaseStoredStillOpens(t *testing.T) {
	t.Parallel()
	server := serveCopies(t)
	p := newTab(t)
	draft, err := os.ReadFile("../internal/document/testdata/solved-draft.v1.txt")
	p.check(err)
	large, err := os.ReadFile("../../solver/saved/testdata/state.v1.json")
	p.check(err)
	p.do(chromedp.Navigate(server.URL))
	p.run(script(`sessionStorage["dsmw-tab"] = "1700000000000";
		const request = indexedDB.open("dsmw", 1);
		request.onupgradeneeded = () => {
			const kept = request.result.createObjectStore("kept");
			kept.put(new TextEncoder().encode(%s), "draft-1700000000000");
			kept.put(new TextEncoder().encode(%s), "matrix-1700000000001");
		};
		await new Promise(done => request.onsuccess = done)`, string(draft), string(large)))

	const notes = "# my notes\n1, 9\n9, 2\n"
	p.visit(server.URL + "/a/" + fragment(t, notes, nil)).expectText(notes)
	p.expect("#source", "Read as 2 rows")
	p.press("Bring back the text that I typed")
	p.expectText("7 8")
	p.stored(`"typed":`)
	p.reload().expectText("7 8")

	// A new tab of a copy that has stored nothing yet offers it too.
	p.run(`sessionStorage.clear()`)
	p.visit(server.URL+"/a/b/"+link.Link{Settings: map[string]string{"k": "1700000000001"}}.Fragment()).expect("#grid", "93")
	p.press("Bring back the text that I typed")
	p.expectOptimum("3")
}

func TestStorageThatNeverAnswersDoesNotStopThePage(t *testing.T) {
	t.Parallel()
	p := newTab(t).beforeLoad(`indexedDB.open = () => ({})`).visit(site)
	p.solve("1 9\n9 2")
	p.expectOptimum("3")
}
