package draw

import (
	"math"
	"strconv"
	"strings"

	"github.com/a-h/templ"
)

// Coordinate writes a length for SVG.
func Coordinate(value float64) string { return string(appendCoordinate(nil, value)) }

// appendCoordinate counts in tenths, since formatting a float takes most of a step's time in wasm.
func appendCoordinate(text []byte, value float64) []byte {
	tenths := math.Round(10 * value)
	if !(math.Abs(tenths) < math.MaxInt32) {
		return strconv.AppendFloat(text, value, 'f', 0, 64)
	}
	if tenths < 0 {
		text = append(text, '-')
	}
	whole := int64(math.Abs(tenths))
	text = strconv.AppendInt(text, whole/10, 10)
	if whole%10 != 0 {
		text = append(text, '.', byte('0'+whole%10))
	}
	return text
}

// Percent writes a length for SVG as a part of a whole.
func Percent(part float64, whole int) string {
	return strconv.FormatFloat(100*part/float64(max(whole, 1)), 'f', 2, 64) + "%"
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
