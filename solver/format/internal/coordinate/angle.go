// Package coordinate reads positions as people write them: in decimal degrees or with minutes,
// with a sign or a hemisphere, in two cells or in one.
package coordinate

import (
	"math"
	"strings"
	"unicode"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A Hemisphere is the axis that a letter such as W belongs to, and its sign.
type Hemisphere struct {
	Axis draft.Part
	Sign float64
}

// HemisphereNamed returns the zero value for any other word. "O" is one, as it is east in German and west in French.
func HemisphereNamed(word string) Hemisphere {
	switch strings.ToLower(word) {
	case "n", "north", "k", "kuzey", "nord", "norte":
		return Hemisphere{draft.Latitude, 1}
	case "s", "south", "g", "güney", "süd", "sud", "sur":
		return Hemisphere{draft.Latitude, -1}
	case "e", "east", "d", "doğu", "ost", "est", "este":
		return Hemisphere{draft.Longitude, 1}
	case "w", "west", "b", "batı", "ouest", "oeste":
		return Hemisphere{draft.Longitude, -1}
	}
	return Hemisphere{}
}

// Signed is [number.Value] for a number that may be negative.
func Signed(text string, mark number.Mark) float64 {
	size, isNegative := strings.CutPrefix(strings.Map(number.Narrow, text), "-")
	if !isNegative {
		return number.Value(text, mark, 0)
	}
	return 0 - number.Value(size, mark, 0) // Unlike −x, this never gives −0.
}

// Parse reads one coordinate, or says why it cannot. Degrees that name no hemisphere are multiplied by a sign.
func Parse(text string, axis draft.Part, mark number.Mark, sign float64) (value float64, cause message.Message) {
	named := axis
	if axis == draft.X || axis == draft.Y {
		value = Signed(text, mark)
	} else if value, named = Degrees(text); named == "" {
		value, named = sign*value+0, axis
	}
	switch {
	case math.IsNaN(value):
		cause = message.New(`"{1}" is not a number`, draft.Excerpt(text))
	case named != axis:
		cause = message.New(`"{1}" names a hemisphere of the other coordinate; latitude and longitude may be swapped`, draft.Excerpt(text))
	case axis == draft.Latitude && math.Abs(value) > 90:
		cause = message.New(`the latitude "{1}" is not from -90 to 90; latitude and longitude may be swapped`, draft.Excerpt(text))
	}
	return value, cause
}

// The signs that follow degrees, and those that follow minutes and seconds.
const degreeSigns, minuteSigns = "°º˚", "'′’‘´`\"″”“"

// Degrees reads "-3.7", "3,7° W" and "3°42′13″W", or returns NaN. The axis is that of the hemisphere, if one is named.
// Degrees have no thousands, so either mark is decimal.
func Degrees(text string) (value float64, axis draft.Part) {
	text = strings.ReplaceAll(strings.Map(number.Narrow, number.Trim(text)), ",", ".")
	isLetter := func(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune(degreeSigns, r) }
	size := strings.TrimFunc(text, isLetter)
	before, after, _ := strings.Cut(text, size)
	side := HemisphereNamed(before + after)
	size, isNegative := strings.CutPrefix(strings.TrimPrefix(strings.TrimSpace(size), "+"), "-")
	size = strings.TrimSpace(size)
	if side.Axis == "" && before+after != "" || isNegative && side.Sign > 0 {
		return math.NaN(), ""
	}
	if value = sexagesimal(size); isNegative || side.Sign < 0 {
		value = 0 - value
	}
	return value, side.Axis
}

// sexagesimal reads degrees, minutes and seconds. A field that has a sign after it must have its own.
func sexagesimal(text string) (degrees float64) {
	if plain := number.Value(text, number.Point, 0); number.IsBare(text) && !strings.Contains(text, " ") && !math.IsNaN(plain) {
		return plain
	}
	for i, signs := range []string{degreeSigns, "'′’‘´`", minuteSigns} {
		rest := strings.TrimLeft(text, "0123456789.")
		value := number.Value(text[:len(text)-len(rest)], number.Point, 0)
		text = strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(signs, r) })
		if len(text) > 1 && text == rest && (text[0] == ':' || text[0] == '-') {
			text = text[1:]
		}
		if degrees += value / math.Pow(60, float64(i)); i > 0 && value >= 60 || text != "" && value != math.Trunc(value) {
			break
		}
		if text == "" {
			return degrees
		}
	}
	return math.NaN()
}

// FromMercator returns the degrees of a position in Web Mercator, whose metres are no true distances.
func FromMercator(x, y float64) (longitude, latitude float64) {
	const radius = 6378137
	return Rounded(x / radius * 180 / math.Pi), Rounded(math.Atan(math.Sinh(y/radius)) * 180 / math.Pi)
}

// Rounded drops the noise of a conversion, and keeps degrees to a tenth of a millimetre.
func Rounded(degrees float64) float64 { return math.Round(degrees*1e9)/1e9 + 0 }
