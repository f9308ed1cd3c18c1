//go:build js && wasm

package main

import (
	"strconv"

	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

// on listens for an event on every element, present or future, that has an
// attribute. It calls handle with the element and the attribute's value.
func on(kind, attribute string, handle func(event, target browser.Object, name string)) {
	document().Call("addEventListener", kind, browser.Function(func(event browser.Object) {
		if target := closest(event.Get("target"), "["+attribute+"]"); target.Exists() {
			handle(event, target, target.Call("getAttribute", attribute).Text())
		}
	}), map[string]any{"passive": false})
}

func closest(target browser.Object, selector string) browser.Object {
	if !target.Get("closest").Exists() {
		return target.Get("closest")
	}
	return target.Call("closest", selector)
}

// handle first has waiting text reported, so that no event acts on an older one.
func (h *host) handle(e web.Event) bool {
	browser.Loader.Call("reportText")
	focus := browser.Loader.Call("noteFocus")
	defer browser.Loader.Call("rescueFocus", focus)
	return h.page.Handle(e)
}

func (h *host) send(name, value string) { h.handle(web.Event{Name: name, Value: value}) }

// connect takes over the events of static/controls.js, and returns those raised so far.
func (h *host) connect() (early []web.Event) {
	events := browser.Loader.Call("connect", browser.Predicate(func(raised browser.Object) bool { return h.handle(h.event(raised)) }))
	for _, raised := range events.Items() {
		early = append(early, h.event(raised))
	}
	return early
}

func (h *host) event(raised browser.Object) web.Event {
	e := web.Event{Name: raised.Get("name").Text(), Value: raised.Get("value").Text(), Fields: map[string]string{}}
	if fields := raised.Get("fields"); fields.Exists() {
		for _, name := range browser.Global.Get("Object").Call("keys", fields).Items() {
			e.Fields[name.Text()] = fields.Get(name.Text()).Text()
		}
	}
	if file := raised.Get("file"); file.Exists() {
		e.Fields["handle"] = h.holdFile(file)
	}
	return e
}

// listen is for the events that mean nothing until the program runs.
func (h *host) listen() {
	browser.Global.Call("addEventListener", "hashchange", browser.Function(func(browser.Object) { h.handle(h.readAddress("navigate")) }))
	browser.Global.Call("addEventListener", "popstate", browser.Function(h.followSameAddress))
	browser.Global.Call("addEventListener", "pagehide", browser.Function(func(browser.Object) { h.send("leave", "") }))
	browser.Global.Call("addEventListener", "afterprint", browser.Function(func(browser.Object) { h.send("printed", "") }))
	document().Call("addEventListener", "fullscreenchange", browser.Function(func(browser.Object) {
		if !document().Get("fullscreenElement").Exists() {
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
	hover := browser.Function(func(event browser.Object) {
		value := ""
		if event.Get("pointerType").Text() != "touch" {
			value = closest(event.Get("target"), "["+attribute+"]").Call("getAttribute", attribute).Text()
		}
		if value != hovered {
			hovered = value
			h.send(name, value)
		}
	})
	document().Call("addEventListener", "pointermove", hover)
	document().Get("documentElement").Call("addEventListener", "pointerleave", hover)
}

func (h *host) listenToDrags() {
	point := func(event, target browser.Object, name, phase string) {
		box := target.Call("getBoundingClientRect")
		h.handle(web.Event{
			Name: name, Value: phase,
			Fields: map[string]string{"pointer": strconv.Itoa(int(event.Get("pointerId").Number())), "primary": yes(event.Get("isPrimary"))},
			X:      (event.Get("clientX").Number() - box.Get("left").Number()) / box.Get("width").Number(),
			Y:      (event.Get("clientY").Number() - box.Get("top").Number()) / box.Get("height").Number(),
		})
	}
	on("pointerdown", "data-drag", func(event, target browser.Object, name string) {
		if event.Get("button").Number() == 0 {
			target.Call("setPointerCapture", event.Get("pointerId"))
			point(event, target, name, "down")
		}
	})
	for kind, phase := range map[string]string{"pointermove": "move", "pointerup": "up"} {
		on(kind, "data-drag", func(event, target browser.Object, name string) {
			if target.Call("hasPointerCapture", event.Get("pointerId")).Truthy() {
				point(event, target, name, phase)
			}
		})
	}
	on("dblclick", "data-double", func(event, target browser.Object, name string) { point(event, target, name, "double") })
	const notchMillis = 150 // a trackpad sends many small turns
	lastTurn := 0.0
	on("wheel", "data-wheel", func(event, target browser.Object, name string) {
		// In another page's frame the wheel is that page's. A pinch comes as a turn with Ctrl.
		if isEmbedded() && !event.Get("ctrlKey").Truthy() && !event.Get("metaKey").Truthy() {
			return
		}
		event.Call("preventDefault")
		if now, turn := event.Get("timeStamp").Number(), event.Get("deltaY").Number(); now-lastTurn > notchMillis && turn != 0 {
			lastTurn = now
			point(event, target, name, map[bool]string{true: "in", false: "out"}[turn < 0])
		}
	})
}
