package say

import (
	"io/fs"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"dsmw/web/internal"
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

// DecimalMark returns "point" or "comma", as the language writes numbers. It decides what a typed "300,000" is.
func (l Language) DecimalMark() string {
	if l == Turkish {
		return "comma"
	}
	return "point"
}

var turkish = sync.OnceValue(func() map[string]string {
	templates := map[string]string{}
	for line := range strings.Lines(turkishLines()) {
		english, translation, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
		templates[english] = translation
	}
	return templates
})

func turkishLines() string {
	var lines []byte
	// Embedded files cannot fail to be read.
	_ = fs.WalkDir(internal.Turkish, ".", func(name string, _ fs.DirEntry, _ error) error {
		file, _ := internal.Turkish.ReadFile(name) // A folder gives nothing.
		lines = append(lines, file...)
		return nil
	})
	return string(lines)
}

func (l Language) translate(template string) string {
	if l == Turkish && turkish()[template] != "" {
		return turkish()[template]
	}
	return template
}

// Sentence gives a clause its capital and its full stop. In Turkish a
// stop would make a number an ordinal, so a clause that ends in one goes without.
func (l Language) Sentence(clause string) string {
	first, size := utf8.DecodeRuneInString(clause)
	rest := strings.TrimSuffix(clause[size:], ".")
	if l != Turkish {
		return string(unicode.ToUpper(first)) + rest + "."
	}
	sentence := string(unicode.TurkishCase.ToUpper(first)) + rest
	if last, _ := utf8.DecodeLastRuneInString(sentence); unicode.IsDigit(last) {
		return sentence
	}
	return sentence + "."
}
