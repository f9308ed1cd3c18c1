//go:build js && wasm

package main

import (
	"strings"
	"unicode/utf16"

	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

func (h *host) do(e web.Effect) {
	switch e.Name {
	case "patch":
		browser.Loader.Call("patch", element(e.Target), e.Text)
	case "paint":
		paint(element(e.Target), e.Number, e.Data)
	case "root":
		document().Get("documentElement").Call("setAttribute", e.Target, e.Text)
	case "value":
		setValue(element(e.Target), e.Text)
	case "focus":
		focus(element(e.Target), e.Text == "all")
	case "line":
		selectLine(element(e.Target), e.Number)
	case "reveal":
		reveal(element(e.Target))
	case "centre":
		centre(element(e.Target), element(e.Text))
	case "address":
		h.writeAddress(e)
	case "copy":
		h.copyText(element(e.Target), e.Text)
	case "read":
		h.readFile(e.Text, e.Target)
	case "download":
		download(e.Target, blob(e.Data, e.Text))
	case "photograph":
		browser.Loader.Call("draw", e.Text, e.Number).Get("canvas").Call("toBlob", browser.Function(func(png browser.Object) { download(e.Target, png) }))
	case "frame":
		h.after("frame", 0, func() { h.sendFrame(e.Text, e.Number) })
	case "print":
		browser.Global.Call("setTimeout", browser.Global.Get("print").Call("bind", browser.Global)) // it blocks, so not from inside Go
	case "title":
		document().Set("title", e.Text)
	case "fullscreen":
		setFullScreen(e.Text != "off")
	case "keep":
		browser.Loader.Call("keep", e.Target, e.Data, e.Text)
	case "recall":
		h.recall(e.Text)
	case "timer":
		h.after(e.Target, e.Number, func() { h.send(e.Target, "") })
	case "work":
		h.worker(e.Target).Call("postMessage", e.Data)
	case "engine":
		browser.Loader.Call("fetchEngine")
	case "earth":
		browser.Loader.Call("fetchEarth", browser.Function(func(file browser.Object) { h.handle(web.Event{Name: "earth", Data: file.Bytes()}) }))
	case "halt":
		h.halt(e.Target)
	}
}

// setValue selects the new text of a box that has the focus. The user put the
// caret into another text, and what they paste next must not join this one.
func setValue(box browser.Object, text string) {
	box.Set("value", text)
	if box.Is(document().Get("activeElement")) {
		box.Call("select")
	}
}

// reveal does nothing in another page's frame, as it would scroll that page too.
func reveal(target browser.Object) {
	if !isEmbedded() {
		target.Call("scrollIntoView", map[string]any{"block": "nearest"})
	}
}

// centre scrolls a frame, and nothing around it, until an element is in its middle.
func centre(target, frame browser.Object) {
	if !target.Exists() {
		return
	}
	inner, outer := target.Call("getBoundingClientRect"), frame.Call("getBoundingClientRect")
	offset := func(start, length string) float64 {
		return inner.Get(start).Number() - outer.Get(start).Number() + (inner.Get(length).Number()-outer.Get(length).Number())/2
	}
	frame.Call("scrollBy", offset("left", "width"), offset("top", "height"))
}

func paint(canvas browser.Object, width int, pixels []byte) {
	const bytesPerPixel = 4
	canvas.Set("width", width)
	canvas.Set("height", len(pixels)/bytesPerPixel/width)
	image := browser.Global.Get("ImageData").Construct(browser.Global.Get("Uint8ClampedArray").Construct(pixels), width)
	canvas.Call("getContext", "2d").Call("putImageData", image, 0, 0)
}

func (h *host) sendFrame(figure string, width int) {
	pen := browser.Loader.Call("draw", figure, width)
	pixels := pen.Call("getImageData", 0, 0, width, pen.Get("canvas").Get("height")).Get("data")
	h.handle(web.Event{Name: "frame", Data: pixels.Bytes()})
}

// setFullScreen does what the browser allows. Presenting works without it.
func setFullScreen(on bool) {
	refused := browser.Function(func(browser.Object) {})
	switch root := document().Get("documentElement"); {
	case on && root.Get("requestFullscreen").Exists():
		root.Call("requestFullscreen").Call("catch", refused)
	case !on && document().Get("fullscreenElement").Exists():
		document().Call("exitFullscreen").Call("catch", refused)
	}
}

func focus(target browser.Object, selectAll bool) {
	target.Call("focus")
	if selectAll {
		target.Call("select")
	} else if target.Get("tagName").Text() == "INPUT" {
		end := len(target.Get("value").Text())
		target.Call("setSelectionRange", end, end)
	}
}

func selectLine(box browser.Object, number int) {
	lines := strings.SplitAfter(box.Get("value").Text(), "\n")
	number = max(1, min(number, len(lines)))
	length := func(lines []string) int { return len(utf16.Encode([]rune(strings.Join(lines, "")))) }
	box.Call("focus")
	box.Call("setSelectionRange", length(lines[:number-1]), length(lines[:number]))
	box.Set("scrollTop", box.Get("scrollHeight").Number()*float64(number-2)/float64(len(lines)))
}

// copyText falls back on selecting a field, as plain http has no clipboard API.
func (h *host) copyText(field browser.Object, text string) {
	fallBack := func(browser.Object) {
		focus(field, true)
		if !document().Call("execCommand", "copy").Truthy() {
			h.send("copied", "failed")
		}
	}
	if clipboard := browser.Global.Get("navigator").Get("clipboard"); clipboard.Exists() {
		clipboard.Call("writeText", text).Call("catch", browser.Function(fallBack))
	} else {
		fallBack(browser.Object{})
	}
}

type timer struct {
	handle, callback browser.Object
	action           func()
}

// after runs an action later, in place of one that is waiting under the same name.
func (h *host) after(name string, millis int, action func()) {
	t := h.timers[name]
	if t == nil {
		t = &timer{}
		t.callback = browser.Function(func(browser.Object) { t.action() })
		h.timers[name] = t
	}
	browser.Global.Call("clearTimeout", t.handle)
	t.handle, t.action = browser.Global.Call("setTimeout", t.callback, millis), action
}
