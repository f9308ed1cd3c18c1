package latex

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// escapes holds the characters that TeX would obey, join or misprint. Each is
// written with fonts that every installation has as outlines.
var escapes = [...]struct {
	char rune
	tex  string
}{
	{'%', `\%`}, {'&', `\&`}, {'#', `\#`}, {'_', `\_`}, {'{', `\{`}, {'}', `\}`}, {'$', `\(\$\)`},
	{'\\', `\textbackslash{}`}, {'~', `\textasciitilde{}`}, {'^', `\textasciicircum{}`},
	{'<', `\textless{}`}, {'>', `\textgreater{}`}, {'|', `\textbar{}`}, {'"', `\texttt{\symbol{34}}`},
	{'[', `{[}`}, {'*', `{*}`}, {'`', "{`}"}, {' ', `{ }`},
}

// A character that pdflatex lacks is shown by its code point, between these.
const codeOpen, codeClose = `{\scriptsize[U+`, `]}`

// escape writes a label as text that [unescape] turns back. It also returns a
// bound on the width in ems.
func escape(label string) (tex string, ems int) {
	var out strings.Builder
	previous := ' '
	for i, r := range label {
		ems++
		switch escaped := escapeOf(r); {
		case r == ' ' && previous != ' ' && i < len(label)-1:
			out.WriteByte(' ')
		case escaped != "":
			out.WriteString(escaped)
		case r == '…':
			out.WriteRune(r)
			ems++ // wider than any letter
		case isPrintable(r):
			if r == '-' && strings.ContainsRune("-–", previous) || r == previous && strings.ContainsRune("',‘’", r) {
				out.WriteString("{}") // or the two would join in a dash or a quote
			}
			out.WriteRune(r)
		default:
			code := strings.ToUpper(strconv.FormatInt(int64(r), 16))
			out.WriteString(codeOpen + "0000"[min(4, len(code)):] + code + codeClose)
			ems += 5
		}
		previous = r
	}
	if label == "" {
		return "{}", 0
	}
	return out.String(), ems
}

func escapeOf(r rune) string {
	for _, e := range escapes {
		if e.char == r {
			return e.tex
		}
	}
	return ""
}

// isPrintable reports whether pdflatex sets a character with no package loaded.
func isPrintable(r rune) bool {
	const lacking, others = "×÷ÐðÞþĄąĘęĮįŲųĐđĦħĸĿŀŉŊŋŦŧ", "ȘșȚț–—‘’“”"
	return r > ' ' && r <= '~' || r >= 'À' && r <= 'ž' && !strings.ContainsRune(lacking, r) || strings.ContainsRune(others, r)
}

// unescape returns the label that [escape] wrote, blanks and all. A cell that
// was edited to hold other commands is read as any cell is.
func unescape(cell string) string {
	var label strings.Builder
	for rest := strings.TrimSpace(cell); rest != ""; {
		if after, found := strings.CutPrefix(rest, "{}"); found {
			rest = after
			continue
		}
		r, after, ok := cutCharacter(rest)
		if !ok {
			return clean(cell)
		}
		label.WriteRune(r)
		rest = after
	}
	return label.String()
}

func cutCharacter(text string) (r rune, rest string, ok bool) {
	if r, size := utf8.DecodeRuneInString(text); !strings.ContainsRune("\\{}$~\n", r) {
		return r, text[size:], true
	}
	for _, e := range escapes {
		if rest, found := strings.CutPrefix(text, e.tex); found {
			return e.char, rest, true
		}
	}
	text, opened := strings.CutPrefix(text, codeOpen)
	digits, rest, closed := strings.Cut(text, codeClose)
	code, err := strconv.ParseUint(digits, 16, 21)
	return rune(code), rest, opened && closed && err == nil
}

// Escaped returns texts as LaTeX that prints them.
func Escaped(texts []string) (escaped []string) {
	for _, text := range texts {
		tex, _ := escape(text)
		escaped = append(escaped, tex)
	}
	return escaped
}
