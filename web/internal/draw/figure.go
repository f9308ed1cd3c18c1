// Package draw holds figures, which are lists of shapes, and what writes them: as
// SVG for the page and for files, and as the frames of a GIF. static/draw.js paints
// the same shapes on a canvas. The package knows nothing of matrices.
package draw

import (
	"math"
	"slices"
)

// A Figure has its origin at the top left.
type Figure struct {
	Width, Height float64
	Title         string
	Description   string // for screen readers, which take a figure as one image
	Shapes        []Shape
}

// A Shape is a rect, a circle around X and Y, a line through Points, a text, an image,
// a path whose Text is SVG's path data, or the beginning of a layer.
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

	Image
	Behaviour `json:"-"`
}

// Behaviour is what a shape does on the page. Files have none of it.
type Behaviour struct {
	// Key is the shape's id. From one drawing to the next, a rect or a text with a key
	// glides to its new place, provided that keyed shapes keep their order.
	Key string
	// Entrance is the CSS transform from which a new shape with a key moves into place.
	Entrance string
	// Spot names the row or pick that the user means by pointing at the shape.
	Spot string
	// Event and Value are raised by a click on it.
	Event, Value string
}

// An Image is rows of red, green, blue and alpha bytes.
type Image struct {
	Pixels []byte `json:",omitempty"`
	Across int    // how many pixels make a row
}

// New returns an empty figure that is just large enough to hold a box.
func New(b Box) *Figure { return &Figure{Width: b.X + b.W, Height: b.Y + b.H} }

// Reserve makes room for so many more shapes, which spares copying them as they are added.
func (f *Figure) Reserve(shapes int) { f.Shapes = slices.Grow(f.Shapes, shapes) }

// Add puts shapes over those that the figure has.
func (f *Figure) Add(shapes ...Shape) { f.Shapes = append(f.Shapes, shapes...) }

// put returns the shape in its place, so that the caller can adjust it at once.
func (f *Figure) put(shape Shape) *Shape {
	f.Add(shape)
	return &f.Shapes[len(f.Shapes)-1]
}

// Text draws one line of text.
func (f *Figure) Text(x, y, size float64, anchor string, paint Paint, text string) *Shape {
	return f.put(Shape{Kind: "text", X: x, Y: y, Size: wholeSize(size), Anchor: anchor, Fill: paint, Text: Printable(text)})
}

// wholeSize rounds down, as a browser has to prepare a font afresh for each size.
func wholeSize(size float64) float64 {
	const slack = 0.01
	return math.Floor(size + slack)
}

// Line draws through points, each of which is an x and a y.
func (f *Figure) Line(paint Paint, width float64, points ...float64) *Shape {
	return f.put(Shape{Kind: "line", Stroke: paint, Line: width, Points: points})
}

// Fill paints a box.
func (f *Figure) Fill(b Box, paint Paint) *Shape {
	return f.put(Shape{Kind: "rect", X: b.X, Y: b.Y, W: b.W, H: b.H, Fill: paint})
}

// FillAll paints many boxes as one shape, which is far quicker to draw.
func (f *Figure) FillAll(boxes []Box, paint Paint) *Shape {
	var data []byte
	for _, b := range boxes {
		data = appendCoordinate(append(data, 'M'), b.X)
		data = appendCoordinate(append(data, ' '), b.Y)
		data = appendCoordinate(append(data, 'h'), b.W)
		data = appendCoordinate(append(data, 'v'), b.H)
		data = appendCoordinate(append(data, 'h'), -b.W)
		data = append(data, 'z')
	}
	return f.put(Shape{Kind: "path", Text: string(data), Fill: paint})
}

// Path adds lines as one shape that has no paint yet. Each lists the x and the y of its corners.
func (f *Figure) Path(lines [][]float64) *Shape {
	var data []byte
	for _, line := range lines {
		for i, coordinate := range line {
			separator := byte(' ')
			if i == 0 {
				separator = 'M'
			}
			data = appendCoordinate(append(data, separator), coordinate)
		}
	}
	return f.put(Shape{Kind: "path", Text: string(data)})
}

// Layer puts the shapes that follow into a group with an id, until the next layer. The page passes over
// a group that has not changed, so many shapes that seldom change should have one of their own.
func (f *Figure) Layer(id string) { f.Add(Shape{Kind: "layer", Behaviour: Behaviour{Key: id}}) }

// Target makes a box answer to the pointer, and draws nothing.
func (f *Figure) Target(b Box, behaviour Behaviour) { f.Fill(b, "").Behaviour = behaviour }

// Outline draws the edge of a box.
func (f *Figure) Outline(b Box, paint Paint, width float64) *Shape {
	return f.put(Shape{Kind: "rect", X: b.X, Y: b.Y, W: b.W, H: b.H, Stroke: paint, Line: width})
}

// Disc paints a circle.
func (f *Figure) Disc(x, y, radius float64, paint Paint) *Shape {
	return f.put(Shape{Kind: "circle", X: x, Y: y, R: radius, Fill: paint})
}

// Ring draws the edge of a circle.
func (f *Figure) Ring(x, y, radius float64, paint Paint, width float64) *Shape {
	return f.put(Shape{Kind: "circle", X: x, Y: y, R: radius, Stroke: paint, Line: width})
}

// Stretch draws an image so that it fills a box, with a frame around it.
func (f *Figure) Stretch(b Box, image Image) {
	f.Add(Shape{Kind: "image", X: b.X, Y: b.Y, W: b.W, H: b.H, Image: image})
	f.Outline(b, Rule, 1)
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

// WithoutImages returns a copy of the figure that has all its other shapes.
func (f *Figure) WithoutImages() *Figure {
	rest := *f
	rest.Shapes = slices.DeleteFunc(slices.Clone(f.Shapes), func(shape Shape) bool { return shape.Kind == "image" })
	return &rest
}
