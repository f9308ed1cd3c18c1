package say

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A Language turns English templates, with {1}, {2}, … for arguments, into text.
// The zero value is English.
type Language string

// The languages.
const (
	English Language = ""
	Turkish Language = "tr"
)

// Of returns the first language that the page has in a list such as "de,tr-TR,en".
func Of(preferences string) Language {
	for tag := range strings.SplitSeq(strings.ToLower(preferences), ",") {
		switch primary, _, _ := strings.Cut(tag, "-"); primary {
		case "tr":
			return Turkish
		case "en":
			return English
		}
	}
	return English
}

// Tag returns the language's code.
func (l Language) Tag() string {
	if l == English {
		return "en"
	}
	return string(l)
}

// Each table has a line for each template: the English, a tab, the Turkish.
var (
	//go:embed turkish/page.tsv
	turkishPage string
	//go:embed turkish/export.tsv
	turkishExport string
	//go:embed turkish/reading.tsv
	turkishReading string
	//go:embed turkish/solver.tsv
	turkishSolver string
)

var turkish = sync.OnceValue(func() map[string]string {
	templates := map[string]string{}
	for line := range strings.Lines(turkishPage + turkishExport + turkishReading + turkishSolver) {
		english, translation, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
		templates[english] = translation
	}
	return templates
})

func (l Language) translate(template string) string {
	if l == Turkish && turkish()[template] != "" {
		return turkish()[template]
	}
	return template
}

// Sentence gives a clause its capital and its full stop.
func (l Language) Sentence(clause string) string {
	first, size := utf8.DecodeRuneInString(clause)
	capital := unicode.ToUpper(first)
	if l == Turkish {
		capital = unicode.TurkishCase.ToUpper(first)
	}
	return string(capital) + strings.TrimSuffix(clause[size:], ".") + "."
}
