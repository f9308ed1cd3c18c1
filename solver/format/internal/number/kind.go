// Package number reads one cell: what kind of thing it holds, and its value.
package number

import (
	"slices"
	"strings"
	"unicode"
)

// A Kind is what a cell holds.
type Kind uint8

// The kinds of cell.
const (
	Empty    Kind = iota
	Missing       // a mark for a missing entry
	Number        // with either decimal mark, and perhaps negative
	Faulty        // meant as a number: "6O", "#DIV/0!"
	Ellipsis      // stands for entries that were not printed
	Text
)

// IsNumeric reports whether the cell was meant as a number.
func (k Kind) IsNumeric() bool { return k == Number || k == Faulty }

// IsEntry reports whether the cell was meant as an entry, missing or not.
func (k Kind) IsEntry() bool { return k == Missing || k.IsNumeric() }

var (
	missingMarks = []string{
		"-", "--", "---", "–", "—", "−", "∞", "+∞", "inf", "+inf", "infinity", "na", "n/a", "n.a.", "<na>", "#n/a", "#yok",
		"nan", "-nan", "null", "none", "nil", "nothing", "missing", "na_real_", "na_integer_",
	}
	ellipses = []string{"..", "...", "....", "…", "⋯", "⋮", "⋱"}
)

// Classify returns the kind of a trimmed cell.
func Classify(text string) Kind {
	switch {
	case text == "":
		return Empty
	case isPlain(text):
		return Number
	case text == "-" || text == "NA" || text == "null":
		return Missing
	case isNumber(text):
		return Number
	case slices.ContainsFunc(missingMarks, func(mark string) bool { return len(mark) == len(text) && strings.EqualFold(mark, text) }):
		return Missing
	case slices.Contains(ellipses, text):
		return Ellipsis
	case IsSpreadsheetError(text) || isNegativeInfinity(text) || hasLetterForZero(text):
		return Faulty
	}
	return Text
}

// IsSpreadsheetError reports whether text is like "#REF!", "#N/A", or the "####"
// of a column that is too narrow.
func IsSpreadsheetError(text string) bool {
	if len(text) < 4 || len(text) > 16 || text[0] != '#' || strings.Contains(text, " ") || text != strings.ToUpper(text) {
		return false
	}
	return strings.ContainsAny(text[len(text)-1:], "!?#") || text == "#N/A" || text == "#YOK"
}

// Trim removes the blanks and invisible characters around a cell.
func Trim(text string) string {
	if text == "" || isVisibleASCII(text[0]) && isVisibleASCII(text[len(text)-1]) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool { return r == 0 || unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

func isVisibleASCII(b byte) bool { return b > ' ' && b <= '~' }

// IsDigit reports whether b is an ASCII digit.
func IsDigit(b byte) bool { return b >= '0' && b <= '9' }

// isPlain reports whether text is digits with at most one point.
func isPlain(text string) bool {
	points := 0
	for i := range len(text) {
		if text[i] == '.' {
			points++
		} else if !IsDigit(text[i]) {
			return false
		}
	}
	return points <= 1 && len(text) > points
}

func isNumber(text string) bool {
	n, ok := dissect(text)
	return ok && (n.fits(Point) || n.fits(Comma))
}

func isNegativeInfinity(text string) bool {
	rest, negative := cutSign(text)
	return negative && (rest == "∞" || strings.EqualFold(rest, "inf") || strings.EqualFold(rest, "infinity"))
}

func hasLetterForZero(text string) bool {
	return IsDigit(text[0]) && strings.Trim(text, "0123456789.,Oo") == "" && strings.ContainsAny(text, "Oo")
}
