package model

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// A token is a word, a string without its quotes, or a sign. The zero value is
// an entry that is not given.
type token struct {
	text       string
	span       draft.Span
	isSign     bool
	beginsLine bool
}

// A lexicon is how a language divides its text. Commas and blanks part tokens in all.
type lexicon struct {
	signs    []string          // the longest first
	comments map[string]string // the end for each start
}

// statements returns the tokens between semicolons.
func (l lexicon) statements(text string, account *draft.Account) (all [][]token, err error) {
	tokens, err := l.tokens(text, account)
	return split(tokens, ";"), err
}

func (l lexicon) tokens(text string, account *draft.Account) (tokens []token, err error) {
	beginsLine := true
	for at := 0; at < len(text); {
		if len(tokens) > grid.MaxCells {
			return nil, grid.TooLarge()
		}
		if text[at] <= ' ' || text[at] == ',' {
			beginsLine = beginsLine || text[at] == '\n'
			at++
			continue
		}
		if size := l.commentAt(text[at:]); size > 0 {
			account.Remark(draft.SpanOf(at, at+size), draft.Comment)
			beginsLine = beginsLine || text[at+size-1] == '\n'
			at += size
			continue
		}
		t, size := l.tokenAt(text[at:])
		t.span, t.beginsLine = draft.SpanOf(at, at+size), beginsLine
		tokens = append(tokens, t)
		at, beginsLine = at+size, false
	}
	return tokens, nil
}

func (l lexicon) commentAt(text string) (size int) {
	if number.IsDigit(text[0]) {
		return 0
	}
	for start, end := range l.comments {
		if rest, found := strings.CutPrefix(text, start); found {
			_, after, _ := strings.Cut(rest, end)
			return len(text) - len(after)
		}
	}
	return 0
}

func (l lexicon) signAt(text string) string {
	if number.IsDigit(text[0]) {
		return ""
	}
	for _, sign := range l.signs {
		if strings.HasPrefix(text, sign) {
			return sign
		}
	}
	return ""
}

func (l lexicon) tokenAt(text string) (t token, size int) {
	if sign := l.signAt(text); sign != "" {
		return token{text: sign, isSign: true}, len(sign)
	}
	if text[0] == '"' || text[0] == '\'' {
		if end := strings.IndexAny(text[1:], text[:1]+"\n") + 1; end > 0 && text[end] == text[0] {
			return token{text: text[1:end]}, end + 1
		}
	}
	size = 1
	for size < len(text) && text[size] > ' ' && text[size] != ',' && l.signAt(text[size:]) == "" && l.commentAt(text[size:]) == 0 {
		size++
	}
	return token{text: text[:size]}, size
}

func (t token) is(text string) bool { return strings.EqualFold(t.text, text) }

func (t token) isNumber() bool { return number.Classify(t.text) == number.Number }

func has(tokens []token, text string) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.is(text) })
}

// cut divides tokens at the first that is the sign.
func cut(tokens []token, sign string) (before, after []token, found bool) {
	i := slices.IndexFunc(tokens, func(t token) bool { return t.isSign && t.text == sign })
	if i < 0 {
		return tokens, nil, false
	}
	return tokens[:i], tokens[i+1:], true
}

// split returns the stretches between a sign that are not empty.
func split(tokens []token, sign string) (parts [][]token) {
	for len(tokens) > 0 {
		var part []token
		part, tokens, _ = cut(tokens, sign)
		if len(part) > 0 {
			parts = append(parts, part)
		}
	}
	return parts
}

// linesOf divides tokens at the ends of lines.
func linesOf(tokens []token) (lines [][]token) {
	start := 0
	for i := range tokens {
		if i+1 == len(tokens) || tokens[i+1].beginsLine {
			lines, start = append(lines, tokens[start:i+1]), i+1
		}
	}
	return lines
}

// remark says what a stretch of tokens is.
func remark(account *draft.Account, reason draft.Reason, tokens []token) {
	if len(tokens) > 0 {
		account.Remark(draft.Span{From: tokens[0].span.From, To: tokens[len(tokens)-1].span.To}, reason)
	}
}

// hasLine reports whether a line near the start of a text, trimmed and in lower case, passes a test.
func hasLine(text string, passes func(line string) bool) bool {
	const enough, longest = 1 << 16, 200
	for line := range strings.Lines(text[:min(len(text), enough)]) {
		line = strings.TrimSpace(line)
		if passes(strings.ToLower(line[:min(len(line), longest)])) {
			return true
		}
	}
	return false
}
