package delimited

import (
	"slices"
	"strings"
)

// A labeller joins the words of each row's label.
type labeller struct {
	style labelStyle
	// In the numbered style, a row whose name is not repeated takes its number
	// only if it would else be longer than the others. It may be a header or a total.
	repeated map[string]bool
	length   int
}

func (l labeller) join(words []word) []word {
	if l.style == numbered {
		if cells := phrases.join(words); len(cells) > 0 && !l.repeated[cells[0].text] && len(cells) <= l.length {
			return cells
		}
	}
	return l.style.join(words)
}

// detectLabeller takes the next word into a label where the labels would else
// repeat, or the rows be ragged.
func detectLabeller(sample string) labeller {
	var rows [][]word
	for line := range strings.Lines(sample) {
		words := wordsOf(line)
		if cells := phrases.join(words); !isComment(line) && isData(cells) && cells[len(cells)-1].isEntry() && joinRepeated(words) == nil {
			rows = append(rows, words)
		}
	}
	if arePairs(rows) {
		return labeller{style: pairs}
	}
	rows = slices.DeleteFunc(rows, func(words []word) bool { return !words[0].isText() })
	isRagged := commonLength(rows, phrases) == 0
	if isRagged && commonLength(rows, lettered) > 0 {
		return labeller{style: lettered}
	}
	if l, found := numberedByRepeats(rows); found {
		return l
	}
	if length := commonLength(rows, numbered); isRagged && length > 0 && !slices.ContainsFunc(rows, isTight) {
		return labeller{style: numbered, length: length}
	}
	return labeller{style: phrases}
}

// arePairs knows the long form: two names, of which the first repeats, and a value.
func arePairs(rows [][]word) bool {
	firsts, count := map[string]bool{}, 0
	for _, words := range rows {
		last := len(words) - 1
		if (last == 2 || last == 3 && words[0].isEntry()) && words[last-1].isText() && words[last-2].isText() {
			firsts[words[last-2].text] = true
			count++
		} else if words[0].isText() {
			return false
		}
	}
	return len(firsts) > 1 && len(firsts) < count
}

// commonLength returns the number of cells that all the rows have in a style, or 0.
func commonLength(rows [][]word, style labelStyle) (length int) {
	for r, words := range rows {
		own := len(style.join(words))
		if r > 0 && own != length {
			return 0
		}
		length = own
	}
	return length
}

// numberedByRepeats succeeds where at least half of the rows share their names,
// and the word after the name tells them apart.
func numberedByRepeats(rows [][]word) (l labeller, found bool) {
	l = labeller{style: numbered, repeated: map[string]bool{}}
	seen, labels, count := map[string]bool{}, map[string]bool{}, 0
	for _, words := range rows {
		name := phrases.join(words)[0].text
		if seen[name] {
			l.repeated[name] = true
		}
		seen[name] = true
	}
	for _, words := range rows {
		if l.repeated[phrases.join(words)[0].text] {
			cells := numbered.join(words)
			labels[cells[0].text] = true
			l.length = max(l.length, len(cells))
			count++
		}
	}
	isLongForm := len(l.repeated) > 1 && l.length <= 2 // "a 1 12", "a 2 50", "b 1 47"
	return l, count > 0 && 2*count >= len(rows) && len(labels) == count && !isLongForm
}

// isTight reports whether a single space parts two of a row's entries.
func isTight(words []word) bool {
	cells := phrases.join(words)
	for i := 2; i < len(cells); i++ {
		if cells[i-1].touches(cells[i]) {
			return true
		}
	}
	return false
}
