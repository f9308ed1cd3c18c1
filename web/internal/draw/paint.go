package draw

import (
	"fmt"
	"strconv"
	"strings"
)

// A Paint is the name of one of the stylesheet's colours.
type Paint string

// The paints, apart from the picks'.
const (
	Ink     Paint = "ink"
	SoftInk Paint = "soft-ink"
	Rule    Paint = "line"
	Paper   Paint = "card"
	Well    Paint = "well" // a ground that is a little darker than the paper
	Land    Paint = "land"
	Sea     Paint = "sea"
	Edge    Paint = "control-line" // a line that must be seen
	Focus   Paint = "focus"
	White   Paint = "white"
	Black   Paint = "black"
)

var onLightPage = map[Paint]uint32{
	Ink: 0x1a1f2b, SoftInk: 0x555c6b, Rule: 0xdfddd6, Paper: 0xffffff, Well: 0xf4f3ef, Land: 0xf9f7f1, Sea: 0xe3edf4, Edge: 0x8b8f98, Focus: 0x5b3fd6,
}

// Palette begins with six of Okabe and Ito's colours, which colour-blind people can tell apart,
// and ends with a grey. A colour is a place in it, counted from 1. The stylesheet's tokens repeat it.
var Palette = [...]uint32{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x7d54b8, 0xb02a55, 0x8a9422, 0xe5d332, 0x8a94a6}

// Hues counts the colours that are not grey.
const Hues = len(Palette) - 1

// The colours that also stand for something other than a pick.
const (
	Blue      = 1
	Orange    = 2
	Green     = 3
	Vermilion = 6
	Grey      = Hues + 1
)

// Pick returns the paint of a colour.
func Pick(colour int) Paint { return Paint("pick-" + strconv.Itoa(colour)) }

// Pale returns the paint of a colour that has mostly given way to the paper. Ink can be read on it.
func Pale(colour int) Paint { return Paint("pale-" + strconv.Itoa(colour)) }

// OnPick returns the paint that can be read on a colour.
func OnPick(colour int) Paint {
	const purple, wine = 7, 8
	if colour == Blue || colour == purple || colour == wine {
		return White
	}
	return Black
}

// Class returns the stylesheet's class that gives an element a colour.
func Class(colour int) string { return "c" + strconv.Itoa(colour) }

// rgb returns the paint on a light page, as files have it.
func (p Paint) rgb() uint32 {
	const paleSteps, steps = 8, 13 // That is one of the GIF's colours, and close to the stylesheet's.
	kind, number, _ := strings.Cut(string(p), "-")
	colour, err := strconv.Atoi(number)
	switch {
	case err != nil:
		return onLightPage[p]
	case kind == "pale":
		pale := blend(Palette[colour-1], 0xff, paleSteps, steps)
		return uint32(pale.R)<<16 | uint32(pale.G)<<8 | uint32(pale.B)
	}
	return Palette[colour-1]
}

// MarshalText gives the colour as CSS, for a canvas.
func (p Paint) MarshalText() ([]byte, error) { return []byte(p.css()), nil }

// isThemed reports whether the page has a token for the paint.
func (p Paint) isThemed() bool { return p != "" && p != White && p != Black }

// css returns the colour on a light page.
func (p Paint) css() string {
	switch p {
	case "":
		return "none"
	case Black:
		return "#000000"
	case White:
		return "#ffffff"
	}
	return fmt.Sprintf("#%06x", p.rgb())
}
