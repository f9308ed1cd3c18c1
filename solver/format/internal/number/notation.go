package number

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Mark is a decimal mark. The other one may group thousands.
type Mark byte

// The decimal marks.
const (
	Point Mark = '.'
	Comma Mark = ','
)

// A notation is a number taken apart, before its decimal mark is known.
type notation struct {
	negative bool
	mantissa string
	exponent int
}

var currencyCodes = []string{
	"US$", "R$", "C$", "A$", "USD", "EUR", "GBP", "CHF", "TRY", "TL", "JPY", "CNY", "INR", "CAD", "AUD", "PLN",
	"kr.", "kr", "zł", "Kč", "Rs.", "Rs", "Rp",
}

func dissect(text string) (n notation, ok bool) {
	text = strings.Map(Narrow, text)
	text, n.negative = cutSign(text)
	text, money := cutCurrency(text)
	if money && (text == "-" || text == "" && n.negative) { // zero, in a spreadsheet's accounting format
		return notation{mantissa: "0"}, true
	}
	if len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' { // a loss, in the same format
		text, _ = cutCurrency(text[1 : len(text)-1])
		n.negative = true
	} else if money && !n.negative {
		text, n.negative = cutSign(text)
	}
	if rest, percent := strings.CutSuffix(text, "%"); percent {
		text, n.exponent = Trim(rest), -2
	}
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		power, err := strconv.ParseInt(text[i+1:], 10, 16)
		if err != nil {
			return n, false
		}
		text, n.exponent = text[:i], n.exponent+int(power)
	}
	n.mantissa = text
	return n, text != ""
}

// Narrow turns full-width characters and typeset minus signs into ASCII.
func Narrow(r rune) rune {
	switch {
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case r == '−' || r == '–':
		return '-'
	}
	return r
}

func cutSign(text string) (rest string, negative bool) {
	first, size := utf8.DecodeRuneInString(text)
	first = Narrow(first)
	if first == '-' || first == '+' {
		return text[size:], first == '-'
	}
	return text, false
}

// cutCurrency removes a currency's sign or code from either end of text.
func cutCurrency(text string) (rest string, found bool) {
	if text == "" || IsBare(text) {
		return text, false
	}
	for _, code := range currencyCodes {
		// "TL1" is a name, and "TL 1" a price.
		if rest, ok := strings.CutPrefix(text, code); ok && (rest == "" || !IsDigit(rest[0]) || strings.HasSuffix(code, "$")) {
			return Trim(rest), true
		}
		if rest, ok := strings.CutSuffix(text, code); ok {
			return Trim(rest), true
		}
	}
	rest = strings.TrimFunc(text, func(r rune) bool { return unicode.Is(unicode.Sc, r) })
	return Trim(rest), rest != text
}

// fits reports whether the mantissa is well formed with the given decimal mark.
func (n notation) fits(mark Mark) bool {
	whole, fraction, _ := strings.Cut(n.mantissa, string(rune(mark)))
	return len(whole)+len(fraction) > 0 && allDigits(fraction) && (allDigits(whole) || isGrouped(whole))
}

func allDigits(text string) bool { return leadingDigits(text) == len(text) }

func leadingDigits(text string) int {
	count := 0
	for count < len(text) && IsDigit(text[count]) {
		count++
	}
	return count
}

// isGrouped accepts thousands, as in 1,234,567, and lakhs, as in 12,34,567.
func isGrouped(whole string) bool {
	size := leadingDigits(whole)
	if size < 1 || size > 3 || whole[0] == '0' {
		return false
	}
	separator, _ := utf8.DecodeRuneInString(whole[size:])
	if !strings.ContainsRune(".,'’", separator) && !unicode.Is(unicode.Zs, separator) {
		return false
	}
	for rest := whole[size:]; rest != ""; rest = rest[size:] {
		var found bool
		rest, found = strings.CutPrefix(rest, string(separator))
		if !found {
			return false
		}
		size = leadingDigits(rest)
		if size != 3 && (size != 2 || separator != ',') {
			return false
		}
	}
	return size == 3
}

// value returns the nearest float64 to a notation that fits the mark.
func (n notation) value(mark Mark, exponent int) float64 {
	var room [32]byte
	plain := room[:0]
	for i := range len(n.mantissa) {
		if b := n.mantissa[i]; IsDigit(b) {
			plain = append(plain, b)
		} else if b == byte(mark) {
			plain = append(plain, '.')
		}
	}
	plain = strconv.AppendInt(append(plain, 'e'), int64(n.exponent+exponent), 10)
	value, _ := strconv.ParseFloat(string(plain), 64) // the only error is overflow, which gives +Inf
	return value
}
