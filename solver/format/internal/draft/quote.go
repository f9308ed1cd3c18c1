package draft

import (
	"strconv"
	"strings"
)

// MostQuotes is how many texts a notice quotes. It counts the rest.
const MostQuotes = 6

// Quotes lists the user's texts for a message, in a way that needs no translation.
func Quotes(texts []string) string { return QuotesOf(texts, len(texts)) }

// QuotesOf is [Quotes] for the first of count texts.
func QuotesOf(first []string, count int) string {
	var quoted []string
	for _, text := range first[:min(len(first), MostQuotes)] {
		quoted = append(quoted, `"`+Excerpt(text)+`"`)
	}
	if count > len(quoted) {
		quoted = append(quoted, "… (+"+strconv.Itoa(count-len(quoted))+")")
	}
	return strings.Join(quoted, ", ")
}

// Excerpt shortens the user's text to fit in a message.
func Excerpt(text string) string {
	const longest = 60
	count := 0
	for i := range text {
		count++
		if count > longest {
			text = text[:i] + "…"
			break
		}
	}
	return strings.Join(strings.Fields(text), " ")
}
