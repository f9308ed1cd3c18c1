// Package naming knows what the labels of rows and columns mean, in English,
// Turkish and some other languages.
package naming

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/format/internal/number"
)

// DemandWords are those that head a column of demands.
const DemandWords = "demand pop population inhabitants residents talep nüfus nüfusu einwohner población"

var (
	numberingWords = strings.Fields("# № id no nr num number index idx code unnamed sıra kod plaka zip postcode plz")
	rowWords       = strings.Fields(`i row rows name names label key from to origin source job jobs task tasks client clients
		customer customers city cities town node item store market worker site place point location zone region
		branch outlet shop account sku kunde filiale
		satır ad adı iş işlem müşteri il şehir`)
	columnWords = strings.Fields(`j col column to destination dest target site processor machine facility warehouse plant
		depot variable sütun işlemci depo tesis`)
	demandWords = strings.Fields(DemandWords)
	matrixStems = strings.Fields("cost dist durat time length matri weight maliyet mesafe")
)

// wordsOf also parts "customerID" and "fromNode".
func wordsOf(text string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range strings.Map(number.Narrow, text) {
		if unicode.IsLower(previous) && unicode.IsUpper(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && r != '#' && r != '№' })
}

// Words returns those of a heading in lower case, without a unit in brackets.
func Words(heading string) []string { return wordsOf(withoutUnit(heading)) }

func hasWord(words, list []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(list, word) })
}

// Numbers reports whether a heading is like "No", "ID" or "Postal code".
func Numbers(heading string) bool { return hasWord(wordsOf(heading), numberingWords) }

// Rows reports whether a text is like "Job", "ID" or "from\to", and not like "Job 1".
func Rows(text string) bool {
	if strings.HasPrefix(text, "Unnamed") {
		return true
	}
	words := wordsOf(text)
	if len(words) == 0 || hasDigit(text) {
		return false
	}
	last := words[len(words)-1]
	return strings.ContainsAny(text, `/\`) || slices.Contains(numberingWords, last) || slices.Contains(rowWords, last)
}

// Columns reports whether a heading is like "Site" or "to".
func Columns(heading string) bool { return hasWord(wordsOf(heading), columnWords) }

// Demands reports whether a heading is like "Demand" or "POP2020", and not like "Population density".
func Demands(heading string) bool {
	words := Words(heading)
	return hasWord(words, demandWords) && !hasWord(words, []string{"rank", "density", "per"})
}

// Origins reports whether a heading is like "from" or "OriginID".
func Origins(heading string) bool {
	return hasWord(wordsOf(heading), strings.Fields("from origin source src"))
}

// Destinations reports whether a heading is like "to" or "DestinationID".
func Destinations(heading string) bool {
	return hasWord(wordsOf(heading), strings.Fields("to destination dest dst target"))
}

// Matrix reports whether the name of a field or parameter speaks of costs or distances.
func Matrix(name string) bool {
	name = strings.ToLower(name)
	return slices.ContainsFunc(matrixStems, func(stem string) bool { return strings.Contains(name, stem) })
}

// InSeries reports whether two labels belong together: "A" and "B", or "P1" and "P2".
func InSeries(a, b string) bool { return a != "" && b != "" && Stem(a) == Stem(b) }

// Stem returns what the labels of one series share.
func Stem(label string) string {
	label = strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return -1
		}
		return r
	}, label)
	lastWord := strings.LastIndexAny(label, " _") + 1
	if r, size := utf8.DecodeRuneInString(label[lastWord:]); unicode.IsLetter(r) && lastWord+size == len(label) {
		return label[:lastWord] + "a"
	}
	return label
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
