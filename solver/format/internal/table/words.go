package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
)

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

// rimReason returns why a row of that name holds no entries, or 0.
func rimReason(label string) draft.Reason {
	switch naming.MeaningOf(label) {
	case naming.Total:
		return draft.Total
	case naming.Amount:
		return draft.Amount
	}
	return 0
}

// withoutMargin drops a last label such as "All", which follows the numbers that name the others.
func withoutMargin(labels []string) []string {
	if last := len(labels) - 1; last > 0 && naming.MeaningOf(labels[last]) != naming.Plain {
		return labels[:last]
	}
	return labels
}

// counts reports whether the texts count up by one: from 0 or 1, or else for at
// least three steps.
func counts(texts []string) bool {
	first := 0
	for i, text := range texts {
		value, whole := number.Whole(text)
		if i == 0 {
			first = value
		}
		if !whole || value != first+i {
			return false
		}
	}
	return len(texts) > 0 && (first <= 1 || len(texts) > 2)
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
