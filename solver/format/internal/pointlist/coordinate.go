package pointlist

import (
	"math"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// coordinateIn reads a cell of a column of coordinates.
func coordinateIn(text string, part draft.Part, mark number.Mark) (value float64, cause message.Message) {
	switch part {
	case draft.Latitude:
		value = degreesIn(text, "N", "S")
	case draft.Longitude:
		value = degreesIn(text, "E", "W")
	default:
		value = signed(text, mark)
	}
	switch {
	case number.Classify(text) <= number.Missing:
		cause = message.New("a coordinate is missing")
	case math.IsNaN(value):
		cause = message.New(`"{1}" is not a number`, draft.Excerpt(text))
	case part == draft.Latitude && math.Abs(value) > 90:
		cause = message.New(`the latitude "{1}" is not from -90 to 90; latitude and longitude may be swapped`, draft.Excerpt(text))
	}
	return value, cause
}

// signed is [number.Value] for a number that may be negative.
func signed(text string, mark number.Mark) float64 {
	size := strings.TrimLeft(text, "-−–")
	if size == text {
		return number.Value(text, mark, 0)
	}
	return 0 - number.Value(size, mark, 0) // Unlike −x, this never gives −0.
}

// degreesIn reads "-3.7", "3,7° W" and "3°42′13″W", or returns NaN. Degrees have no thousands, so either mark is decimal.
func degreesIn(text, positive, negative string) float64 {
	text = strings.ReplaceAll(text, ",", ".")
	sign := 1.0
	if size := strings.TrimLeft(text, "-−–"); size != text {
		text, sign = size, -1
	} else if size := strings.Trim(text, negative); size != text {
		text, sign = size, -1
	} else {
		text = strings.Trim(text, positive)
	}
	fields := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" °º˚'′’\"″”", r) })
	if len(fields) == 0 || len(fields) > 3 {
		return math.NaN()
	}
	degrees, unit := 0.0, 1.0
	for i, field := range fields {
		value := number.Value(field, number.Point, 0)
		if i > 0 && value >= 60 {
			return math.NaN()
		}
		degrees += value / unit
		unit *= 60
	}
	return sign*degrees + 0
}
