package draw

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/png"
	"strconv"
	"strings"

	"github.com/a-h/templ"
)

// Coordinate writes a length for SVG.
func Coordinate(value float64) string { return strconv.FormatFloat(value, 'f', 1, 64) }

// Percent writes a length for SVG as a part of a whole.
func Percent(part float64, whole int) string {
	return strconv.FormatFloat(100*part/float64(whole), 'f', 2, 64) + "%"
}

// ViewBox returns that attribute of an svg element that holds the figure.
func (f *Figure) ViewBox() string { return pointList([]float64{0, 0, f.Width, f.Height}) }

// Inline is the figure's shapes, for an svg element of the page. They follow its theme.
func (f *Figure) Inline() templ.Component { return shapes(f, true) }

func pointList(points []float64) string {
	texts := make([]string, len(points))
	for i, point := range points {
		texts[i] = Coordinate(point)
	}
	return strings.Join(texts, " ")
}

// address is marked as safe, since templ replaces any other data: address.
func (i Image) address() templ.SafeURL {
	const bytesPerPixel = 4
	stride := bytesPerPixel * i.Across
	var file bytes.Buffer
	// Writing to a buffer cannot fail.
	_ = png.Encode(&file, &image.NRGBA{Pix: i.Pixels, Stride: stride, Rect: image.Rect(0, 0, i.Across, len(i.Pixels)/stride)})
	return templ.SafeURL("data:image/png;base64," + base64.StdEncoding.EncodeToString(file.Bytes()))
}

func paints(s Shape, themed bool) templ.OrderedAttributes {
	attributes := templ.OrderedAttributes{{Key: "fill", Value: s.Fill.css(themed)}}
	add := func(key string, value any) { attributes = append(attributes, templ.KV(key, value)) }
	if s.Stroke != "" {
		add("stroke", s.Stroke.css(themed))
		add("stroke-width", Coordinate(s.Line))
	}
	if s.Dashed {
		add("stroke-dasharray", Coordinate(2*s.Line))
	}
	if s.Fade > 0 {
		add("opacity", Coordinate(100-100*s.Fade)+"%")
	}
	if s.Bold {
		add("font-weight", "bold")
	}
	return attributes
}
