// Package figure draws a scene as a list of shapes, which become SVG in package
// view and pixels on a canvas in the host.
package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"dsmw/web/internal/scene"
)

// A Figure has its origin at the top left.
type Figure struct {
	Width, Height float64
	Title         string
	Description   string // for screen readers, which take a figure as one image
	Shapes        []Shape
}

// A Shape is a rect, a circle around X and Y, a line through Points, a text, an image,
// or a path whose Text is SVG's path data.
type Shape struct {
	Kind       string
	X, Y, W, H float64
	R          float64   // of a circle, or of a rect's corners
	Points     []float64 `json:",omitempty"`

	Fill, Stroke Paint
	Fade         float64 // 0 is opaque
	Line         float64 // the stroke's width
	Dashed       bool

	Text   string
	Size   float64
	Anchor string // "start", "middle" or "end"; the text is centred on Y
	Bold   bool

	Pixels []byte `json:",omitempty"` // rows of red, green, blue and alpha
	Across int    // how many make a row
}

// Images returns the shapes that are images.
func (f *Figure) Images() (images []Shape) {
	for _, shape := range f.Shapes {
		if shape.Kind == "image" {
			images = append(images, shape)
		}
	}
	return images
}

// Overlay returns what of a slide lies over its images: all else but the paper.
func (f *Figure) Overlay() *Figure {
	overlay := *f
	overlay.Shapes = slices.DeleteFunc(slices.Clone(f.Shapes[1:]), func(shape Shape) bool { return shape.Kind == "image" })
	return &overlay
}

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

// Pick returns the paint of a pick's colour.
func Pick(colour int) Paint { return Paint("pick-" + strconv.Itoa(colour)) }

// onPick returns the paint that can be read on a pick's colour.
func onPick(colour int) Paint {
	if colour == 1 {
		return White
	}
	return Black
}

// RGB returns the paint on a light page, as files have it.
func (p Paint) RGB() uint32 {
	if number, isPick := strings.CutPrefix(string(p), "pick-"); isPick {
		return scene.Palette[number[0]-'1']
	}
	return map[Paint]uint32{Ink: 0x1a1f2b, SoftInk: 0x555c6b, Rule: 0xdfddd6, Paper: 0xffffff, Focus: 0x5b3fd6, White: 0xffffff}[p]
}

// MarshalText gives the colour as CSS, for a canvas or an SVG file.
func (p Paint) MarshalText() ([]byte, error) { return []byte(p.CSS(false)), nil }

// CSS returns the colour; if themed, as the page's token.
func (p Paint) CSS(themed bool) string {
	switch {
	case p == "":
		return "none"
	case themed && p != White && p != Black:
		return "var(--" + string(p) + ")"
	default:
		return fmt.Sprintf("#%06x", p.RGB())
	}
}

// A box is the room that a drawing may take.
type box struct{ x, y, w, h float64 }

// glyphWidth is about the widest that digits and mixed text run, as a share of their size.
const glyphWidth = 0.62

func (f *Figure) add(shapes ...Shape) { f.Shapes = append(f.Shapes, shapes...) }

func (f *Figure) text(x, y, size float64, anchor string, paint Paint, text string) *Shape {
	f.add(Shape{Kind: "text", X: x, Y: y, Size: size, Anchor: anchor, Fill: paint, Text: printable(text)})
	return &f.Shapes[len(f.Shapes)-1]
}

func (f *Figure) line(paint Paint, width float64, points ...float64) *Shape {
	f.add(Shape{Kind: "line", Stroke: paint, Line: width, Points: points})
	return &f.Shapes[len(f.Shapes)-1]
}

// badge draws a pick's disc, with its column's letters.
func (f *Figure) badge(x, y, radius float64, pick scene.Pick) {
	letters := scene.Letters(pick.Col)
	f.add(Shape{Kind: "circle", X: x, Y: y, R: radius, Fill: Pick(pick.Colour)})
	f.text(x, y, radius*min(1.25, 2.1/float64(len(letters))), "middle", onPick(pick.Colour), letters).Bold = true
}

// printable drops the characters that XML forbids.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}

func shorten(text string, runes int) string {
	if all := []rune(text); len(all) > runes {
		return string(all[:max(runes-1, 1)]) + "…"
	}
	return text
}
