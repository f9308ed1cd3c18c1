package number

import (
	"slices"
	"strings"
	"unicode"
)

var (
	commonUnits = strings.Fields(`km m cm mm mi mile miles ft yd nm min mins minutes sec secs s ms h hr hrs hours d days
		kg g t lb W kW MW kWh dB dBm k K dk sn saat gün`)
	ticks = strings.Fields("x × ✓ ✔ ✗ ● • * y yes no true false")
)

// Unit returns the unit of a text such as "12 km", or "" if the text is no such quantity.
func Unit(text string) string {
	const longestUnit = 12
	end := strings.LastIndexAny(text, "0123456789") + 1
	amount, unit := text[:end], Trim(text[end:])
	if end == 0 || len(unit) > longestUnit || !strings.ContainsFunc(unit, unicode.IsLetter) || strings.Contains(unit, " ") || Classify(amount) != Number {
		return ""
	}
	return unit
}

// IsCommonUnit reports whether a word is the name of a unit wherever it follows a number.
func IsCommonUnit(word string) bool { return slices.Contains(commonUnits, word) }

// HasUnit reports whether a text is a number with a common unit.
func HasUnit(text string) bool { return IsCommonUnit(Unit(text)) }

// IsTime reports whether a text is like "1:25", "2024-03-01" or "1/3/24 8:00 AM".
func IsTime(text string) bool {
	if text == "" || !IsDigit(text[0]) || strings.Trim(text, "0123456789:/.-+ TZAPMapm") != "" {
		return false
	}
	_, afterColon, _ := strings.Cut(text, ":")
	return leadingDigits(afterColon) >= 2 || strings.Count(text, "-") == 2 || strings.Count(text, "/") == 2 || strings.Count(text, ".") == 2
}

// Resembles reports whether a text that is no number is still more like one than
// like a name: "1:25", "~12", "12 km", "10-15".
func Resembles(text string) bool {
	const mostLetters = 5
	letters, hasDigit := 0, false
	for _, r := range text {
		switch {
		case unicode.IsDigit(r):
			hasDigit = true
		case (unicode.IsLetter(r) || r == '#' || r == '[') && !hasDigit:
			return false
		case unicode.IsLetter(r):
			letters++
		}
	}
	return hasDigit && (letters <= mostLetters || HasUnit(text))
}

// IsTick reports whether a text is a mark that says yes or no.
func IsTick(text string) bool { return slices.Contains(ticks, strings.ToLower(text)) }

// IsBigM reports whether a text is the textbooks' M, a cost too large to pay.
func IsBigM(text string) bool {
	return text == "M" || len(text) <= 5 && strings.EqualFold(strings.Trim(text, "M _-"), "big") && strings.HasSuffix(text, "M")
}

// IsCross reports whether a text is a mark that crosses a cell out.
func IsCross(text string) bool {
	switch text {
	case "x", "X", "xx", "XX", "xxx", "XXX", "×", "✗", "*", "/", `\`, ".", "·", "•":
		return true
	}
	return false
}

// IsBare reports whether a text begins and ends with a digit, so that it has no unit or currency.
func IsBare(text string) bool { return text != "" && IsDigit(text[0]) && IsDigit(text[len(text)-1]) }

// Currency returns the sign or code of a cell of kind [Number], or "".
func Currency(text string) string {
	rest, found := cutCurrency(text)
	if !found {
		return ""
	}
	return Trim(strings.Replace(text, rest, "", 1))
}

// AppearsIn reports whether a text holds a number that is not part of a name,
// as the digits of "P12" and "float32" are.
func AppearsIn(text string) bool {
	inName := false
	for _, r := range text {
		if r >= '0' && r <= '9' && !inName {
			return true
		}
		inName = unicode.IsLetter(r) || inName && (r == '_' || unicode.IsDigit(r))
	}
	return false
}
