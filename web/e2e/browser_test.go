//go:build browser

package e2e

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

const siteFolder = "../../dist/site"

var patience = flag.Duration("patience", time.Minute, "how long to wait for the page; it measures nothing")

// site is the page's URL.
var site string

func TestMain(m *testing.M) {
	if _, err := os.Stat(siteFolder); err != nil {
		log.Fatal("run ./build.sh first: ", err)
	}
	server := httptest.NewServer(http.FileServer(http.Dir(siteFolder)))
	defer server.Close()
	site = server.URL + "/"
	defer browsers.close()
	m.Run()
}

// A tab has storage of its own, and fails its test on any console error.
type tab struct {
	testing.TB
	ctx context.Context

	mutex   sync.Mutex
	console []string
	allowed *regexp.Regexp // the messages that the test brings about
}

func newTab(t testing.TB) *tab {
	ctx, closeTab := chromedp.NewContext(browsers.lend(t), chromedp.WithNewBrowserContext())
	p := &tab{TB: t, ctx: ctx}
	p.check(chromedp.Do(ctx))
	messages := chromedp.Console(ctx)
	go func() {
		for message, err := range messages {
			if err == nil && (message.IsException() || message.Type == "error" || message.Type == "warning") {
				p.mutex.Lock()
				p.console = append(p.console, message.String())
				p.mutex.Unlock()
			}
		}
	}()
	t.Cleanup(func() {
		closeTab()
		for _, message := range p.takeConsole() {
			if p.allowed == nil || !p.allowed.MatchString(message) {
				t.Error("console:", message)
			}
		}
	})
	p.resize(1280, 720)
	_, err := chromedp.Call(ctx, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	p.check(err)
	return p
}

func (p *tab) allowConsole(pattern string) { p.allowed = regexp.MustCompile(pattern) }

func (p *tab) takeConsole() (messages []string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	messages, p.console = p.console, nil
	return messages
}

// open returns a new tab in which the program has started.
func open(t testing.TB, address string) *tab { return newTab(t).visit(address) }

func (p *tab) visit(address string) *tab {
	p.Helper()
	p.do(chromedp.Navigate(address))
	return p.ready()
}

func (p *tab) ready() *tab {
	p.Helper()
	// On a busy machine a navigation can return before the page is parsed.
	p.until(`document.getElementById("loading")?.hidden`)
	return p
}

func (p *tab) reload() *tab {
	p.Helper()
	// The page writes its address in a timer, which no person could overtake.
	p.run("await new Promise(resolve => setTimeout(resolve))")
	p.do(chromedp.Reload())
	return p.ready()
}

// beforeLoad runs a script before each page's own.
func (p *tab) beforeLoad(script string) *tab {
	_, err := chromedp.Call(p.ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	p.check(err)
	return p
}

func (p *tab) resize(width, height int64) { p.do(chromedp.EmulateViewport(width, height)) }

func (p *tab) check(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	ctx, release := context.WithTimeout(p.ctx, *patience)
	defer release()
	p.check(chromedp.Do(ctx, steps...))
}

// script formats JavaScript, with each argument as a JSON value for a %s.
func script(format string, args ...any) string {
	for i, arg := range args {
		text, _ := json.Marshal(arg)
		args[i] = string(text)
	}
	return fmt.Sprintf(format, args...)
}

func eval[T any](p *tab, expression string) T {
	p.Helper()
	ctx, release := context.WithTimeout(p.ctx, *patience)
	defer release()
	value, err := chromedp.Run(ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	p.check(err)
	return value
}

func (p *tab) run(statements string) {
	p.Helper()
	eval[bool](p, "(async () => {"+statements+"; return true})()")
}

func (p *tab) eventually(holds func() bool, describe func() string) {
	p.Helper()
	for start := time.Now(); !holds(); time.Sleep(15 * time.Millisecond) {
		if time.Since(start) > *patience {
			p.Fatal(describe())
		}
	}
}

func (p *tab) until(condition string) {
	p.Helper()
	p.eventually(func() bool { return eval[bool](p, "Boolean("+condition+")") }, func() string { return "never true: " + condition })
}

func (p *tab) text(selector string) string {
	p.Helper()
	return strings.Join(strings.Fields(eval[string](p, script(`document.querySelector(%s)?.textContent ?? ""`, selector))), " ")
}

func (p *tab) value(selector string) string {
	p.Helper()
	return eval[string](p, script(`document.querySelector(%s).value`, selector))
}

func (p *tab) count(selector string) int {
	p.Helper()
	return eval[int](p, script(`document.querySelectorAll(%s).length`, selector))
}

// expect waits until an element's text holds want.
func (p *tab) expect(selector, want string) {
	p.Helper()
	p.eventually(func() bool { return strings.Contains(p.text(selector), want) },
		func() string { return fmt.Sprintf("%s says %q, want %q", selector, p.text(selector), want) })
}

func (p *tab) expectOptimum(weight string) {
	p.Helper()
	p.eventually(func() bool { return p.text("#weight") == weight && p.count(".verdict.proved") == 1 },
		func() string {
			return fmt.Sprintf("want the optimum %s: %s; %s", weight, p.text("#answer"), p.text("[role=alert]"))
		})
}
