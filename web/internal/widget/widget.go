// Package widget holds the controls that several features use.
//
// An element names the event that it raises in an attribute: data-click, data-input,
// data-submit, data-blur, data-drag, data-wheel, data-double or data-file. The event's value is
// the element's data-value, or its own value. No element has a style attribute, which
// a strict Content-Security-Policy forbids; data-style takes its place.
package widget

import "strconv"

// Flag writes the value of an ARIA attribute.
func Flag(on bool) string { return strconv.FormatBool(on) }
