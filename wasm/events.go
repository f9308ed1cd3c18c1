//go:build js && wasm

package main

import (
	"strconv"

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

// handle first has waiting text reported, so that no event acts on an older one.
func (h *host) handle(e web.Event) bool {
	loader.call("reportText")
	focus := loader.call("noteFocus")
	defer loader.call("rescueFocus", focus)
	return h.page.Handle(e)
}

func (h *host) send(name, value string) { h.handle(web.Event{Name: name, Value: value}) }

// connect takes over the events of static/controls.js, and returns those raised so far.
func (h *host) connect() (early []web.Event) {
	events := loader.call("connect", predicate(func(raised object) bool { return h.handle(h.event(raised)) }))
	for _, raised := range events.items() {
		early = append(early, h.event(raised))
	}
	return early
}

func (h *host) event(raised object) web.Event {
	e := web.Event{Name: raised.get("name").text(), Value: raised.get("value").text(), Fields: map[string]string{}}
	if fields := raised.get("fields"); fields.exists() {
		for _, name := range global.get("Object").call("keys", fields).items() {
			e.Fields[name.text()] = fields.get(name.text()).text()
		}
	}
	if file := raised.get("file"); file.exists() {
		e.Fields["handle"] = h.holdFile(file)
	}
	return e
}

// listen is for the events that mean nothing until the program runs.
func (h *host) listen() {
	global.call("addEventListener", "hashchange", function(func(object) { h.handle(h.readAddress("navigate")) }))
	global.call("addEventListener", "popstate", function(h.followSameAddress))
	global.call("addEventListener", "pagehide", function(func(object) { h.send("leave", "") }))
	global.call("addEventListener", "afterprint", function(func(object) { h.send("printed", "") }))
	document().call("addEventListener", "fullscreenchange", function(func(object) {
		if !document().get("fullscreenElement").exists() {
			h.send("present", "off")
		}
	}))
	h.listenToHovering("hover", "data-cell")
	h.listenToHovering("point", "data-spot")
	h.listenToDrags()
}

// listenToHovering raises an event when the pointer comes to another value of an attribute.
func (h *host) listenToHovering(name, attribute string) {
	// Only a pointer that moves counts: a step may slide a cell under a resting one.
	hovered := ""
	hover := function(func(event object) {
		value := ""
		if event.get("pointerType").text() != "touch" {
			value = closest(event.get("target"), "["+attribute+"]").call("getAttribute", attribute).text()
		}
		if value != hovered {
			hovered = value
			h.send(name, value)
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
			Fields: map[string]string{"pointer": strconv.Itoa(int(event.get("pointerId").number())), "primary": yes(event.get("isPrimary"))},
			X:      (event.get("clientX").number() - box.get("left").number()) / box.get("width").number(),
			Y:      (event.get("clientY").number() - box.get("top").number()) / box.get("height").number(),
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
	on("dblclick", "data-double", func(event, target object, name string) { point(event, target, name, "double") })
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
