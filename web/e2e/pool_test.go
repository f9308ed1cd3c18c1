//go:build browser

package e2e

import (
	"cmp"
	"context"
	"os"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// A pool lends each running test a browser of its own, as the tabs of one share a clipboard.
type pool struct {
	mutex sync.Mutex
	idle  []context.Context
	lent  map[testing.TB]context.Context
	stops []context.CancelFunc
}

var browsers = pool{lent: map[testing.TB]context.Context{}}

func (p *pool) lend(t testing.TB) context.Context {
	if _, isBenchmark := t.(*testing.B); isBenchmark {
		return p.startForBenchmark(t)
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if browser, isLent := p.lent[t]; isLent {
		return browser
	}
	if len(p.idle) == 0 {
		// Most tabs are closed before optimising the program would pay, so only its hottest functions are.
		browser, stop := startBrowser(t, chromedp.Flag("js-flags", "--wasm-tiering-budget=300000000"))
		p.idle = append(p.idle, browser)
		p.stops = append(p.stops, stop)
	}
	browser := p.idle[0]
	p.idle = p.idle[1:]
	p.lent[t] = browser
	t.Cleanup(func() {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		delete(p.lent, t)
		p.idle = append(p.idle, browser)
	})
	return browser
}

// startForBenchmark leaves the browser's compiler as users have it.
func (*pool) startForBenchmark(b testing.TB) context.Context {
	browser, stop := startBrowser(b)
	b.Cleanup(stop)
	return browser
}

func (p *pool) close() {
	for _, stop := range p.stops {
		stop()
	}
}

func startBrowser(t testing.TB, flags ...chromedp.ExecAllocatorOption) (browser context.Context, stop context.CancelFunc) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(cmp.Or(os.Getenv("CHROME"), "chromium")), chromedp.DisableGPU, chromedp.WindowSize(1280, 720),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, release := chromedp.NewExecAllocator(context.Background(), append(options, flags...)...)
	browser, closeBrowser := chromedp.NewContext(allocator)
	if err := chromedp.Do(browser); err != nil {
		t.Fatal("starting the browser: ", err)
	}
	return browser, func() {
		closeBrowser()
		release()
	}
}
