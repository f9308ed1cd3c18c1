//go:build js && wasm

package main

import (
	"strings"
	"unicode/utf16"

	"dsmw/web"
)

func (h *host) do(e web.Effect) {
	switch e.Name {
	case "patch":
		loader.call("patch", element(e.Target), e.Text)
	case "paint":
		paint(element(e.Target), e.Number, e.Data)
	case "root":
		document().get("documentElement").call("setAttribute", e.Target, e.Text)
	case "value":
		setValue(element(e.Target), e.Text)
	case "focus":
		focus(element(e.Target), e.Text == "all")
	case "line":
		selectLine(element(e.Target), e.Number)
	case "reveal":
		element(e.Target).call("scrollIntoView", map[string]any{"block": "nearest"})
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
		loader.call("draw", e.Text, e.Number).get("canvas").call("toBlob", function(func(png object) { download(e.Target, png) }))
	case "frame":
		h.after("frame", 0, func() { h.sendFrame(e.Text, e.Number) })
	case "print":
		global.call("setTimeout", global.get("print").call("bind", global)) // it blocks, so not from inside Go
	case "title":
		document().set("title", e.Text)
	case "fullscreen":
		setFullScreen(e.Text != "off")
	case "keep":
		loader.call("keep", e.Target, e.Data, e.Text)
	case "recall":
		h.recall(e.Text)
	case "timer":
		h.after(e.Target, e.Number, func() { h.send(e.Target, "") })
	case "work":
		h.worker(e.Target).call("postMessage", e.Data)
	case "halt":
		h.halt(e.Target)
	}
}

// setValue selects the new text of a box that has the focus. The user put the
// caret into another text, and what they paste next must not join this one.
func setValue(box object, text string) {
	box.set("value", text)
	if box.value.Equal(document().get("activeElement").value) {
		box.call("select")
	}
}

// centre scrolls a frame, and nothing around it, until an element is in its middle.
func centre(target, frame object) {
	if !target.exists() {
		return
	}
	inner, outer := target.call("getBoundingClientRect"), frame.call("getBoundingClientRect")
	offset := func(start, length string) float64 {
		return inner.get(start).number() - outer.get(start).number() + (inner.get(length).number()-outer.get(length).number())/2
	}
	frame.call("scrollBy", offset("left", "width"), offset("top", "height"))
}

func paint(canvas object, width int, pixels []byte) {
	const bytesPerPixel = 4
	canvas.set("width", width)
	canvas.set("height", len(pixels)/bytesPerPixel/width)
	image := global.get("ImageData").construct(global.get("Uint8ClampedArray").construct(pixels), width)
	canvas.call("getContext", "2d").call("putImageData", image, 0, 0)
}

func (h *host) sendFrame(figure string, width int) {
	pen := loader.call("draw", figure, width)
	pixels := pen.call("getImageData", 0, 0, width, pen.get("canvas").get("height")).get("data")
	h.handle(web.Event{Name: "frame", Data: pixels.bytes()})
}

// setFullScreen does what the browser allows. Presenting works without it.
func setFullScreen(on bool) {
	refused := function(func(object) {})
	switch root := document().get("documentElement"); {
	case on && root.get("requestFullscreen").exists():
		root.call("requestFullscreen").call("catch", refused)
	case !on && document().get("fullscreenElement").exists():
		document().call("exitFullscreen").call("catch", refused)
	}
}

func focus(target object, selectAll bool) {
	target.call("focus")
	if selectAll {
		target.call("select")
	} else if target.get("tagName").text() == "INPUT" {
		end := len(target.get("value").text())
		target.call("setSelectionRange", end, end)
	}
}

func selectLine(box object, number int) {
	lines := strings.SplitAfter(box.get("value").text(), "\n")
	number = max(1, min(number, len(lines)))
	length := func(lines []string) int { return len(utf16.Encode([]rune(strings.Join(lines, "")))) }
	box.call("focus")
	box.call("setSelectionRange", length(lines[:number-1]), length(lines[:number]))
	box.set("scrollTop", box.get("scrollHeight").number()*float64(number-2)/float64(len(lines)))
}

// copyText falls back on selecting a field, as plain http has no clipboard API.
func (h *host) copyText(field object, text string) {
	fallBack := func(object) {
		focus(field, true)
		if !document().call("execCommand", "copy").truthy() {
			h.send("copied", "failed")
		}
	}
	if clipboard := global.get("navigator").get("clipboard"); clipboard.exists() {
		clipboard.call("writeText", text).call("catch", function(fallBack))
	} else {
		fallBack(object{})
	}
}

type timer struct {
	handle, callback object
	action           func()
}

// after runs an action later, in place of one that is waiting under the same name.
func (h *host) after(name string, millis int, action func()) {
	t := h.timers[name]
	if t == nil {
		t = &timer{}
		t.callback = function(func(object) { t.action() })
		h.timers[name] = t
	}
	global.call("clearTimeout", t.handle)
	t.handle, t.action = global.call("setTimeout", t.callback, millis), action
}
