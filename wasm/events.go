//go:build js && wasm

package main

import (
	"strings"

	"dsmw/web"
)

// on listens for an event on every element, present or future, that has an
// attribute. It calls handle with the element and the attribute's value.
func on(kind, attribute string, handle func(event, target object, name string)) {
	document().call("addEventListener", kind, function(func(event object) {
		if target := closest(event.get("target"), "["+attribute+"]"); target.exists() {
			handle(event, target, target.call("getAttribute", attribute).text())
		}
	}), map[string]any{"passive": false})
}

func closest(target object, selector string) object {
	if !target.get("closest").exists() {
		return target.get("closest")
	}
	return target.call("closest", selector)
}

// handle first passes on text that is waiting, so that no event acts on an older one.
func (h *host) handle(e web.Event) bool {
	h.flushText()
	return h.page.Handle(e)
}

func (h *host) flushText() {
	if name := h.textEvent; name != "" {
		h.textEvent = ""
		h.page.Handle(web.Event{Name: name, Value: element("text").get("value").text()})
	}
}

func (h *host) send(name, value string) { h.handle(web.Event{Name: name, Value: value}) }

func (h *host) listen() {
	on("pointerdown", "lang", func(event, _ object, _ string) {
		if !closest(event.get("target"), "#bar").exists() {
			h.send("outside", "")
		}
	})
	on("click", "data-click", func(_, target object, name string) {
		h.send(name, target.call("getAttribute", "data-value").text())
	})
	global.call("addEventListener", "hashchange", function(func(object) { h.send("navigate", address()) }))
	document().call("addEventListener", "keydown", function(h.keyDown))
	global.call("addEventListener", "afterprint", function(func(object) { h.send("printed", "") }))
	document().call("addEventListener", "fullscreenchange", function(func(object) {
		if !document().get("fullscreenElement").exists() {
			h.send("present", "off")
		}
	}))
	h.listenToFields()
	h.listenToCells()
	h.listenToDrags()
	h.listenToFiles()
}

func (h *host) listenToFields() {
	on("input", "data-input", func(_, target object, name string) {
		h.send(name, target.get("value").text())
	})
	// Inserting a long text can raise an event for each line, so read it once, afterwards.
	on("input", "data-text", func(event, _ object, _ string) {
		if h.textEvent = "type"; event.get("inputType").text() == "insertFromPaste" {
			h.textEvent = "paste"
		}
		h.after("text", 0, h.flushText)
	})
	on("focusout", "data-blur", func(_, target object, name string) { h.send(name, target.get("value").text()) })
	// A paste should replace text that the page put there, and not join it.
	on("focusin", "data-pristine", func(_, target object, _ string) { target.call("select") })
	on("change", "data-live", func(_, form object, _ string) { form.call("requestSubmit") })
	on("submit", "data-submit", func(event, form object, name string) {
		event.call("preventDefault")
		fields, controls := map[string]string{}, form.get("elements")
		for i := range int(controls.get("length").number()) {
			control := controls.call("item", i)
			if control.get("type").text() != "checkbox" || control.get("checked").truthy() {
				fields[control.get("name").text()] = control.get("value").text()
			}
		}
		h.handle(web.Event{Name: name, Fields: fields})
	})
}

func (h *host) listenToCells() {
	on("focusin", "data-cell", func(_, _ object, place string) { h.send("select", place) })
	on("click", "data-cell", func(_, _ object, place string) { h.send("tap", place) })
	on("dblclick", "data-cell", func(_, _ object, _ string) { h.send("edit", "") })
	// Only a pointer that moves counts: a step may slide a cell under a resting one.
	hovered := ""
	hover := function(func(event object) {
		place := ""
		if event.get("pointerType").text() != "touch" {
			place = closest(event.get("target"), "[data-cell]").call("getAttribute", "data-cell").text()
		}
		if place != hovered {
			hovered = place
			h.send("hover", place)
		}
	})
	document().call("addEventListener", "pointermove", hover)
	document().get("documentElement").call("addEventListener", "pointerleave", hover)
}

func (h *host) listenToDrags() {
	point := func(event, target object, name, phase string) {
		box := target.call("getBoundingClientRect")
		h.handle(web.Event{
			Name: name, Value: phase,
			X: (event.get("clientX").number() - box.get("left").number()) / box.get("width").number(),
			Y: (event.get("clientY").number() - box.get("top").number()) / box.get("height").number(),
		})
	}
	on("pointerdown", "data-drag", func(event, target object, name string) {
		if event.get("button").number() == 0 {
			target.call("setPointerCapture", event.get("pointerId"))
			point(event, target, name, "down")
		}
	})
	for kind, phase := range map[string]string{"pointermove": "move", "pointerup": "up"} {
		on(kind, "data-drag", func(event, target object, name string) {
			if target.call("hasPointerCapture", event.get("pointerId")).truthy() {
				point(event, target, name, phase)
			}
		})
	}
	const notchMillis = 150 // a trackpad sends many small turns
	lastTurn := 0.0
	on("wheel", "data-wheel", func(event, target object, name string) {
		event.call("preventDefault")
		if now, turn := event.get("timeStamp").number(), event.get("deltaY").number(); now-lastTurn > notchMillis && turn != 0 {
			lastTurn = now
			point(event, target, name, map[bool]string{true: "in", false: "out"}[turn < 0])
		}
	})
}

func (h *host) keyDown(event object) {
	key, target := event.get("key").text(), event.get("target")
	if event.get("ctrlKey").truthy() || event.get("metaKey").truthy() || event.get("altKey").truthy() {
		if key == "Enter" {
			target.get("form").call("requestSubmit")
		}
		if key != "z" || event.get("altKey").truthy() {
			return
		}
		key = "Undo"
	}
	in := ""
	for _, kind := range []string{"field textarea,select,input:not([type=range])", "level [data-level]", "cell [data-cell]", "button button:not([aria-pressed=true]),summary,a"} {
		if name, selector, _ := strings.Cut(kind, " "); in == "" && closest(target, selector).exists() {
			in = name
		}
	}
	if h.handle(web.Event{Name: "key", Value: key, Fields: map[string]string{"in": in, "level": target.get("dataset").get("level").text()}}) {
		event.call("preventDefault")
	}
}
