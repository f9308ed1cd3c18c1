package stage

import (
	"strings"

	"dsmw/web/internal/draw"
)

// An Event is something that the user, the browser or a worker did.
type Event struct {
	Name   string
	Value  string
	Fields map[string]string // of a form, or further facts
	Data   []byte
	X, Y   float64 // a pointer's place in an element, from 0 to 1
	Early  []Event // of "start": what the user did while the program was loading
	// Records holds what browser storage has, by key: for "start" the tabs and the lectures, and for "recalled" what was asked for.
	Records map[string][]byte
}

// An Effect is something that the page asks of its host. wasm/effects.go lists them.
type Effect struct {
	Name   string
	Target string // an element's id, a worker or a timer
	Text   string
	Number int
	Data   []byte
}

// KeyIn returns the key of a "key" event, and the kind of element that has the focus:
// "text", "field", "slider", "point", "level", "cell", "button", "picture" or "". For another event the key is empty.
// The host sends no key that is held with Ctrl, Alt or Meta, but "Undo".
func KeyIn(e Event) (key, place string) {
	if e.Name != "key" {
		return "", ""
	}
	return e.Value, e.Fields["in"]
}

// Shortcut returns the key of a "key" event, unless it belongs to the element that has the focus.
func Shortcut(e Event) string {
	key, place := KeyIn(e)
	if place == "text" || place == "field" || place == "button" && key == " " {
		return ""
	}
	if place == "slider" && (strings.HasPrefix(key, "Arrow") || key == "Home" || key == "End") {
		return ""
	}
	return key
}

// PageTurn returns 1 for a clicker's key that goes on, −1 for one that goes back, and else 0.
func PageTurn(key string) int {
	switch key {
	case "ArrowRight", "PageDown":
		return 1
	case "ArrowLeft", "PageUp":
		return -1
	}
	return 0
}

// Focus gives an element the keyboard's focus.
func Focus(id string) Effect { return Effect{Name: "focus", Target: id} }

// FocusAndSelect also selects the element's text.
func FocusAndSelect(id string) Effect { return Effect{Name: "focus", Target: id, Text: "all"} }

// Reveal scrolls the page until an element is in sight.
func Reveal(id string) Effect { return Effect{Name: "reveal", Target: id} }

// Paint fills a canvas with an image.
func Paint(id string, image draw.Image) Effect {
	return Effect{Name: "paint", Target: id, Number: image.Across, Data: image.Pixels}
}

// Timer raises an event after a while, in place of one of that name that is waiting.
func Timer(event string, millis int) Effect {
	return Effect{Name: "timer", Target: event, Number: millis}
}
