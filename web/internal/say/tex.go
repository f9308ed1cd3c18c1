package say

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// deepestTeX bounds the nesting, which a browser has to lay out and a link can ask for.
const deepestTeX = 40

var texSymbols = map[string]string{
	`\pi`: "π", `\sum`: "Σ", `\ldots`: "…", `\cdot`: "·", `\ge`: "≥", `\le`: "≤", "-": "−",
}

// A texReader turns TeX into nodes. It makes something of any text, and never fails.
type texReader struct {
	rest    string
	depth   int
	tooDeep bool
}

// peek returns the next token: a command, a number or one character. At the end it is empty.
func (r *texReader) peek() string {
	r.rest = strings.TrimLeft(r.rest, " ")
	_, size := utf8.DecodeRuneInString(r.rest)
	after := r.rest[size:]
	switch {
	case strings.HasPrefix(r.rest, `\`):
		after = strings.TrimLeft(after, "abcdefghijklmnopqrstuvwxyz")
	case startsWithDigit(r.rest):
		after = strings.TrimLeft(after, "0123456789.")
	}
	return r.rest[:len(r.rest)-len(after)]
}

func startsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

func (r *texReader) next() string {
	token := r.peek()
	r.rest = r.rest[len(token):]
	return token
}

func (r *texReader) accept(token string) bool {
	found := r.peek() == token
	if found {
		r.next()
	}
	return found
}

// until reads nodes up to a closing token, which it drops, or to the end.
func (r *texReader) until(closing string) (nodes []node) {
	for !r.accept(closing) && r.rest != "" {
		next := r.scripted()
		isSign := next.role == adding && (len(nodes) == 0 || nodes[len(nodes)-1].role >= adding)
		if isSign {
			next = sign(strings.TrimSpace(next.plain))
		}
		nodes = append(nodes, next)
	}
	return nodes
}

// scripted = atom [ "_" atom ] [ "^" atom ]
func (r *texReader) scripted() node {
	base := r.atom()
	var below, above *node
	if r.accept("_") {
		below = new(r.atom())
	}
	if r.accept("^") {
		above = new(r.atom())
	}
	return withScripts(base, below, above)
}

// Every cycle of the grammar passes through atom, so there the depth is counted.
func (r *texReader) atom() node {
	if r.depth == deepestTeX {
		r.tooDeep = true
		r.rest = ""
		return node{}
	}
	r.depth++
	defer func() { r.depth-- }()
	switch token := r.next(); token {
	case "{":
		return rowOf(r.until("}"))
	case `\frac`:
		numerator := r.atom()
		return fraction(numerator, r.atom())
	case `\sqrt`:
		return root(r.atom())
	case `\left`:
		opening := r.next()
		inside := rowOf(r.until(`\right`))
		return fenced(opening, inside, r.next())
	default:
		return leaf(token)
	}
}

func leaf(token string) node {
	if symbol := texSymbols[token]; symbol != "" {
		token = symbol
	}
	first, _ := utf8.DecodeRuneInString(token)
	switch {
	case first == '\\':
		return named(token[1:], function)
	case token == "Σ", token == "…":
		return named(token, operand)
	case unicode.IsLetter(first):
		return variable(token)
	case startsWithDigit(token):
		return node{markup: textElement("mn", token), plain: token}
	default:
		return operator(token)
	}
}
