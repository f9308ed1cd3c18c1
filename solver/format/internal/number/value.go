package number

import (
	"math"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// Value returns the entry that a cell holds, times 10^exponent, or NaN if it
// holds none. [Explain] then says why.
func Value(text string, mark Mark, exponent int) float64 {
	if value, ok := shortValue(text, mark); ok && exponent == 0 {
		return value
	}
	n, ok := dissect(Trim(text))
	if !ok || !n.fits(mark) {
		return math.NaN()
	}
	value := n.value(mark, exponent)
	if value > solver.MaxValue || n.negative && value != 0 {
		return math.NaN()
	}
	return value
}

// shortValue reads the usual cell: up to 15 digits. They and the power of ten
// are exact as float64, so one division rounds correctly.
func shortValue(text string, mark Mark) (value float64, ok bool) {
	if text == "" || len(text) > 15 {
		return 0, false
	}
	digits, decimals := uint64(0), 0
	for i := range len(text) {
		switch b := text[i]; {
		case IsDigit(b):
			digits = digits*10 + uint64(b-'0')
		case b == byte(mark) && decimals == 0 && i+1 < len(text):
			decimals = len(text) - i - 1
		default:
			return 0, false
		}
	}
	if decimals == 0 {
		return float64(digits), true
	}
	return float64(digits) / math.Pow10(decimals), true
}

// Explain says why [Value] returned NaN.
func Explain(text string, mark Mark) message.Message {
	n, _ := dissect(Trim(text))
	shown := draft.Excerpt(text)
	switch {
	case isNegativeInfinity(text) || isNumber(text) && n.negative:
		return message.New(`"{1}" is negative`, shown)
	case IsTime(text):
		return message.New(`"{1}" is not a number, but a time or a date: write a duration as a plain number, such as minutes`, shown)
	case HasUnit(text):
		return message.New(`"{1}" is not a number, and not in a unit that the other entries share`, shown)
	case IsTick(text):
		return message.New(`"{1}" is not a number: write a cost where the column covers the row, as in set cover, and "-" where it cannot`, shown)
	case !isNumber(text):
		return message.New(`"{1}" is not a number`, shown)
	case n.fits(mark):
		return message.New(`"{1}" is past the limit of {2}`, shown, solver.MaxValue)
	case mark == Point:
		return message.New(`"{1}" is not a number with a decimal point, as the others are`, shown)
	}
	return message.New(`"{1}" is not a number with a decimal comma, as the others are`, shown)
}

// Fits reports with which decimal marks a cell of kind [Number] is well formed,
// and whether it holds a point or a comma at all.
func Fits(text string) (point, comma, marked bool) {
	if allDigits(text) {
		return true, true, false
	}
	if isPlain(text) && (len(text) < 5 || text[len(text)-4] != '.') {
		return true, false, true
	}
	n, _ := dissect(Trim(text))
	return n.fits(Point), n.fits(Comma), strings.ContainsAny(n.mantissa, ".,")
}

// Whole returns the value of a cell that could number a row: "7", "07" or "7.0".
func Whole(text string) (value int, ok bool) {
	text = strings.TrimSuffix(strings.TrimSuffix(text, ".0"), ".")
	if text == "" || !allDigits(text) {
		return 0, false
	}
	value, err := strconv.Atoi(text)
	return value, err == nil
}

// WholeIn is [Whole] for a size or an index, and words the refusal of any other text.
func WholeIn(text string, least, most int) (value int, refusal message.Message, ok bool) {
	value, ok = Whole(text)
	if !ok || value < least || value > most {
		return 0, message.New(`"{1}" is not a whole number from {2} to {3}`, draft.Excerpt(text), least, most), false
	}
	return value, message.Message{}, true
}

// Quotient returns a fraction's value as a cell's text.
func Quotient(numerator, denominator string) (text string, ok bool) {
	value := Value(numerator, Point, 0) / Value(denominator, Point, 0)
	return strconv.FormatFloat(value, 'g', -1, 64), value <= math.MaxFloat64
}
