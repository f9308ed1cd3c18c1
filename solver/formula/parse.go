package formula

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"dsmw/solver/message"
)

// The limits keep the work of an evaluation, and the stack, small.
const (
	maxLength = 2000 // in runes
	maxDepth  = 50   // of brackets, signs and powers
)

// Parse reads a formula in the variables x1 to x<dim>. It may be 2,000 characters
// long and 50 levels deep. The error is an [*Error].
func Parse(text string, dim int) (*Formula, error) {
	if utf8.RuneCountInString(text) > maxLength {
		return nil, &Error{maxLength + 1, message.New("the formula is past the limit of {1} characters", maxLength)}
	}
	p := parser{tokens: scan([]rune(text)), dim: dim}
	if len(p.tokens) == 1 {
		return nil, &Error{1, message.New("the formula is empty")}
	}
	root := p.sum()
	p.expect("")
	if p.fault != nil {
		return nil, p.fault
	}
	return &Formula{root}, nil
}

// A parser descends the grammar, a method to a rule. A fault drops the rest of
// the tokens, so that every rule returns without a check of its own.
type parser struct {
	tokens     []token // those not yet read
	dim, depth int
	fault      *Error
}

func (p *parser) fail(at token, cause message.Message) *term {
	if p.fault == nil {
		p.fault = &Error{at.position, cause}
	}
	p.tokens = p.tokens[len(p.tokens)-1:]
	return nil
}

func (p *parser) accept(text string) bool {
	found := p.tokens[0].text == text
	if found && len(p.tokens) > 1 {
		p.tokens = p.tokens[1:]
	}
	return found
}

// expect reads what must follow a whole sum: a closing bracket, or the end.
func (p *parser) expect(text string) {
	switch next := p.tokens[0]; {
	case p.accept(text):
	case next.text == "":
		p.fail(next, message.New("a closing bracket is missing"))
	case next.isNumber() || next.isName() || next.text == "(":
		p.fail(next, message.New("an operator such as * is missing before “{1}”", next.text))
	default:
		p.fail(next, misplaced(next))
	}
}

func misplaced(t token) message.Message {
	if t.text == "**" {
		return message.New("a power is written with ^, as in x1^2, and not with **")
	}
	return message.New("“{1}” cannot stand here", t.text)
}

// sum = product { ("+" | "-") product }
func (p *parser) sum() *term {
	for t := p.product(); ; {
		switch {
		case p.accept("+"):
			t = &term{name: "+", binary: add, left: t, right: p.product()}
		case p.accept("-"):
			t = &term{name: "-", binary: subtract, left: t, right: p.product()}
		default:
			return t
		}
	}
}

// product = factor { ("*" | "/") factor }
func (p *parser) product() *term {
	for t := p.factor(); ; {
		switch {
		case p.accept("*"):
			t = &term{name: "*", binary: multiply, left: t, right: p.factor()}
		case p.accept("/"):
			t = &term{name: "/", binary: divide, left: t, right: p.factor()}
		default:
			return t
		}
	}
}

// factor = ("+" | "-") factor | operand [ "^" factor ]
//
// Every cycle of the grammar passes here, so here the depth is counted.
func (p *parser) factor() *term {
	if p.depth > maxDepth {
		return p.fail(p.tokens[0], message.New("the formula is nested past the limit of {1} levels", maxDepth))
	}
	p.depth++
	defer func() { p.depth-- }()
	if p.accept("+") {
		return p.factor()
	}
	if p.accept("-") {
		return &term{name: "-", unary: negate, left: p.factor()}
	}
	base := p.operand()
	if p.accept("^") {
		return &term{name: "^", binary: math.Pow, left: base, right: p.factor()}
	}
	return base
}

// operand = number | name | "(" sum ")"
func (p *parser) operand() *term {
	next := p.tokens[0]
	p.accept(next.text)
	switch {
	case next.isNumber():
		number, err := strconv.ParseFloat(next.text, 64)
		if err != nil {
			return p.fail(next, message.New("“{1}” cannot be read as a number", next.text))
		}
		return &term{number: number}
	case next.isName():
		return p.named(next)
	case next.text == "(":
		t := p.sum()
		p.expect(")")
		return t
	case next.text == "":
		return p.fail(next, message.New("the formula ends too soon"))
	default:
		return p.fail(next, misplaced(next))
	}
}

// name = "pi" | "x" digits | function arguments
func (p *parser) named(name token) *term {
	lower := strings.ToLower(name.text)
	if lower == "pi" || lower == "π" {
		return &term{name: "pi", number: math.Pi}
	}
	if digits, isX := strings.CutPrefix(lower, "x"); isX {
		if number, err := strconv.Atoi(digits); err == nil && number >= 1 && number <= p.dim {
			return &term{variable: number}
		}
		return p.fail(name, message.New("there is no variable “{1}”: the variables are x1 to x{2}", name.text, p.dim))
	}
	unary, binary := function(lower)
	if unary == nil && binary == nil {
		return p.fail(name, message.New("“{1}” is unknown: the names are x1 to x{2}, pi, abs, min, max, sqrt, exp, log, sin and cos", name.text, p.dim))
	}
	return p.call(name, unary, binary)
}

// arguments = "(" sum { "," sum } ")"
func (p *parser) call(name token, unary func(float64) float64, binary func(a, b float64) float64) *term {
	if !p.accept("(") {
		return p.fail(p.tokens[0], message.New("an opening bracket must follow {1}", name.text))
	}
	lower := strings.ToLower(name.text)
	t, count := p.sum(), 1
	for ; p.accept(","); count++ {
		t = &term{name: lower, binary: binary, left: t, right: p.sum()}
	}
	p.expect(")")
	switch {
	case unary != nil && count > 1:
		return p.fail(name, message.New("{1} takes one argument", name.text))
	case unary != nil:
		return &term{name: lower, unary: unary, left: t}
	case count == 1:
		return p.fail(name, message.New("{1} takes two arguments or more", name.text))
	default:
		return t
	}
}
