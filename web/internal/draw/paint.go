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
	Focus   Paint = "focus"
	White   Paint = "white"
	Black   Paint = "black"
)

var onLightPage = map[Paint]uint32{Ink: 0x1a1f2b, SoftInk: 0x555c6b, Rule: 0xdfddd6, Paper: 0xffffff, Focus: 0x5b3fd6, White: 0xffffff}

// Palette is Okabe and Ito's, which colour-blind people can tell apart. A colour
// is a place in it, counted from 1. The stylesheet's tokens repeat it.
var Palette = [...]uint32{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442}

// The colours that also stand for something other than a pick.
const (
	Blue      = 1
	Orange    = 2
	Green     = 3
	Vermilion = 6
)

// Pick returns the paint of a colour.
func Pick(colour int) Paint { return Paint("pick-" + strconv.Itoa(colour)) }

// OnPick returns the paint that can be read on a colour.
func OnPick(colour int) Paint {
	if colour == Blue {
		return White
	}
	return Black
}

// Class returns the stylesheet's class that gives an element a colour.
func Class(colour int) string { return "c" + strconv.Itoa(colour) }

// rgb returns the paint on a light page, as files have it.
func (p Paint) rgb() uint32 {
	if number, isPick := strings.CutPrefix(string(p), "pick-"); isPick {
		return Palette[number[0]-'1']
	}
	return onLightPage[p]
}

// MarshalText gives the colour as CSS, for a canvas.
func (p Paint) MarshalText() ([]byte, error) { return []byte(p.css(false)), nil }

// css returns the colour; if themed, as the page's token.
func (p Paint) css(themed bool) string {
	switch {
	case p == "":
		return "none"
	case themed && p != White && p != Black:
		return "var(--" + string(p) + ")"
	default:
		return fmt.Sprintf("#%06x", p.rgb())
	}
}
