package link

import (
	"strconv"
	"strings"

	"dsmw/solver"
)

// plainMark begins a plain link, and names its version: another would get another key.
const plainMark = "#text="

// A Plain link holds a text to be read as a file would be, so that any program can write one.
// It exists for the page; other programs rarely need it.
type Plain struct {
	Text     []byte
	Settings map[string]string
	Limits   solver.Limits // Nothing vouches for them.
}

// ParsePlain opens a fragment or a whole URL that is a plain link, and reports whether it is one.
// It exists for the page; other programs rarely need it.
func ParsePlain(address string) (p Plain, isPlain bool) {
	page, rest, isPlain := strings.Cut(strings.TrimSpace(address), plainMark)
	// A table may have the mark in a comment or in a cell.
	if !isPlain || strings.ContainsAny(page, "# \t\n\"") || strings.Contains(rest, "\n") {
		return p, false
	}
	p.Settings = map[string]string{}
	for len(p.Settings) < maxSettings {
		start := strings.LastIndexByte(rest, '&')
		key, value, isPair := strings.Cut(rest[start+1:], "=")
		if start < 0 || !isPair || !isKey(key) { // The writer has left an "&" of the text as it is.
			break
		}
		p.Settings[key] = strings.ToValidUTF8(string(unescape(value)), "")
		rest = rest[:start]
	}
	p.Text, p.Limits = unescape(rest), takeLimits(p.Settings)
	return p, true
}

func isKey(text string) bool {
	return text != "" && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz_") == ""
}

// unescape undoes percent-encoding. Unlike net/url, it keeps a "%" that begins no escape, as browsers do.
func unescape(text string) []byte {
	// Encoders of forms write a space as "+", but would have written no "%20" and left no comma.
	isForm := !strings.Contains(text, "%20") && !strings.ContainsAny(text, " ,;")
	data := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '%' && i+2 < len(text) {
			if code, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				b = byte(code)
				i += 2
			}
		} else if b == '+' && isForm && !awaitsExponent(data) {
			b = ' '
		}
		data = append(data, b)
	}
	return data
}

// awaitsExponent reports whether a text ends as "1e" does.
func awaitsExponent(text []byte) bool {
	last := len(text) - 1
	return last > 0 && (text[last] == 'e' || text[last] == 'E') && '0' <= text[last-1] && text[last-1] <= '9'
}
