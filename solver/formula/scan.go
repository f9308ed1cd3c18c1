package formula

import (
	"strings"
	"unicode"
)

// A token is a number, a name, a run of stars or one other character. The last has no text.
type token struct {
	text     string
	position int
}

func (t token) isNumber() bool { return t.text != "" && isNumeric(rune(t.text[0])) }

func (t token) isName() bool { return t.text != "" && unicode.IsLetter([]rune(t.text)[0]) }

// scan cuts a text into tokens. It leaves all judgement to the parser.
func scan(text []rune) []token {
	var tokens []token
	for start := 0; start < len(text); {
		end := start + 1
		switch first := text[start]; {
		case isNumeric(first):
			end = skipExponent(text, skip(text, start, isNumeric))
		case unicode.IsLetter(first):
			end = skip(text, start, func(r rune) bool { return unicode.IsLetter(r) || isDigit(r) })
		case first == '*':
			end = skip(text, start, func(r rune) bool { return r == '*' })
		}
		if !unicode.IsSpace(text[start]) {
			tokens = append(tokens, token{strings.Map(plainSign, string(text[start:end])), start + 1})
		}
		start = end
	}
	return append(tokens, token{position: len(text) + 1})
}

func isDigit(r rune) bool   { return r >= '0' && r <= '9' }
func isNumeric(r rune) bool { return isDigit(r) || r == '.' }

func skip(text []rune, at int, belongs func(rune) bool) int {
	for at < len(text) && belongs(text[at]) {
		at++
	}
	return at
}

// skipExponent passes the e-3 of 1e-3, but not the e of 2exp(1).
func skipExponent(text []rune, at int) int {
	if at == len(text) || text[at] != 'e' && text[at] != 'E' {
		return at
	}
	digits := at + 1
	if digits < len(text) && (text[digits] == '+' || plainSign(text[digits]) == '-') {
		digits++
	}
	if end := skip(text, digits, isDigit); end > digits {
		return end
	}
	return at
}

// plainSign lets a formula be pasted from typeset text.
func plainSign(r rune) rune {
	switch r {
	case '−':
		return '-'
	case '×', '·':
		return '*'
	}
	return r
}
