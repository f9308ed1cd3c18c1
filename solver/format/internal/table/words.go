package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// The words of headers, in English, Turkish and some other languages.
var (
	numberingWords = strings.Fields("# № id no nr num number index idx code unnamed sıra kod plaka")
	rowWords       = strings.Fields(`i row rows name names label key from to origin source job jobs task tasks client clients
		customer customers city cities town node item store market worker site place point location
		satır ad adı iş işlem müşteri il şehir`)
	columnWords = strings.Fields(`j col column to destination dest target site processor machine facility warehouse plant
		variable sütun işlemci depo tesis`)
	totalWords = strings.Fields("total totals totale totaal sum summe gesamt suma toplam итого")
)

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && r != '#' && r != '№' })
}

func hasWord(text string, list []string) bool {
	return slices.ContainsFunc(wordsOf(text), func(word string) bool { return slices.Contains(list, word) })
}

func namesNumbering(heading string) bool { return hasWord(heading, numberingWords) }

// namesRows reports whether a text is like "Job", "ID" or "from\to", and not
// like "Job 1".
func namesRows(text string) bool {
	if strings.HasPrefix(text, "Unnamed") {
		return true
	}
	words := wordsOf(text)
	if len(words) == 0 || strings.ContainsAny(text, "0123456789") {
		return false
	}
	last := words[len(words)-1]
	return strings.ContainsAny(text, `/\`) || namesNumbering(last) || slices.Contains(rowWords, last)
}

// isTotal accepts "Total" and "Grand total", but not "Total Petroleum".
func isTotal(label string) bool {
	words := wordsOf(label)
	return len(words) > 0 && len(words) <= 2 && slices.Contains(totalWords, words[len(words)-1])
}

// isProse reports whether a text reads more like a note than like a label.
func isProse(text string) bool {
	words := strings.Fields(text)
	if strings.Contains(text, ":") || strings.IndexAny(text, "*([") == 0 {
		return true
	}
	hasWords := slices.ContainsFunc(words, func(word string) bool { return len(word) > 2 && isLetter(word) })
	return hasWords && (len(words) > 3 || len(words) > 1 && unicode.IsLower(firstLetter(words[1])))
}

func firstLetter(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func isLetter(text string) bool { return unicode.IsLetter(firstLetter(text)) }

func isCapitalised(text string) bool { return len(text) > 3 && unicode.IsUpper(firstLetter(text)) }

// isSentence tells "Cost of jobs" from a header that has as many words.
func isSentence(row grid.Row) bool {
	return row.Len() > 1 && isCapitalised(row.Text(0)) && len(row.Text(1)) > 1 && unicode.IsLower(firstLetter(row.Text(1))) &&
		!strings.ContainsAny(row.Text(1), "0123456789") || strings.HasSuffix(row.Text(row.Len()-1), ":")
}

// inSeries reports whether two labels belong together: "A" and "B", or "P1" and "P2".
func inSeries(a, b string) bool {
	stem := func(text string) string {
		text = strings.Map(func(r rune) rune {
			if unicode.IsDigit(r) {
				return -1
			}
			return r
		}, text)
		if i := strings.LastIndexAny(text, " _"); utf8.RuneCountInString(text[i+1:]) == 1 && isLetter(text[i+1:]) {
			return text[:i+1] + "a"
		}
		return text
	}
	return a != "" && b != "" && stem(a) == stem(b)
}

// countsFrom reports whether the texts count up by one: from 0 or 1, or else
// for at least three steps.
func countsFrom(texts []string) (first int, ok bool) {
	for i, text := range texts {
		value, whole := number.Whole(text)
		if i == 0 {
			first = value
		}
		if !whole || value != first+i {
			return 0, false
		}
	}
	return first, len(texts) > 0 && (first <= 1 || len(texts) > 2)
}

// rises reports whether the texts are whole numbers, each above the one before.
func rises(texts []string) bool {
	previous := -1
	for _, text := range texts {
		value, whole := number.Whole(text)
		if !whole || value <= previous {
			return false
		}
		previous = value
	}
	return true
}

func areWhole(texts []string) bool {
	return !slices.ContainsFunc(texts, func(text string) bool {
		_, whole := number.Whole(text)
		return !whole
	})
}

// distinct counts the different texts that are not empty.
func distinct(texts []string) int {
	seen := map[string]bool{"": true}
	for _, text := range texts {
		seen[text] = true
	}
	return len(seen) - 1
}
