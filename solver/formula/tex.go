package formula

import (
	"strconv"
	"strings"
	"unicode"
)

// TeX writes the formula for LaTeX's maths mode, with only the brackets that it
// needs: "(x1 - 0.5)^2/3" gives `\frac{\left(x_{1} - 0.5\right)^{2}}{3}`.
// It holds none of the text that was parsed, so it is safe to typeset.
func (f *Formula) TeX() string { return f.root.tex().text }

// A binding tells how tightly a piece of a formula holds together.
type binding int

const (
	asSum    binding = iota
	asSigned         // It needs brackets after an operator, as in a − (−b).
	asProduct
	asPower // A fraction too needs brackets under an exponent, and nowhere else.
	asOperand
)

// A piece is a term in TeX.
type piece struct {
	text    string
	binding binding
}

// within returns the text, in brackets if it binds more loosely than its place asks.
func (p piece) within(place binding) string {
	if p.binding < place {
		return bracketed(p.text)
	}
	return p.text
}

func bracketed(text string) string { return `\left(` + text + `\right)` }

func (t *term) tex() piece {
	switch {
	case t.binary != nil:
		return t.binaryTeX()
	case t.unary != nil:
		return t.unaryTeX()
	case t.variable > 0:
		return piece{"x_{" + strconv.Itoa(t.variable) + "}", asOperand}
	case t.name == "pi":
		return piece{`\pi`, asOperand}
	default:
		return numberTeX(t.number)
	}
}

func numberTeX(number float64) piece {
	const leastPlain, mostPlain = 1e-6, 1e15
	if number == 0 || number >= leastPlain && number <= mostPlain {
		return piece{strconv.FormatFloat(number, 'f', -1, 64), asOperand}
	}
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(number, 'e', -1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return piece{digits + ` \cdot 10^{` + strconv.Itoa(power) + "}", asProduct}
}

func (t *term) unaryTeX() piece {
	argument := t.left.tex()
	switch t.name {
	case "-":
		return piece{"-" + argument.within(asProduct), asSigned}
	case "abs":
		return piece{`\left|` + argument.text + `\right|`, asOperand}
	case "sqrt":
		return piece{`\sqrt{` + argument.text + "}", asPower}
	default:
		return piece{`\` + t.name + bracketed(argument.text), asPower}
	}
}

func (t *term) binaryTeX() piece {
	if t.name == "min" || t.name == "max" {
		return piece{`\` + t.name + bracketed(t.arguments(t.name)), asPower}
	}
	left, right := t.left.tex(), t.right.tex()
	switch t.name {
	case "*":
		return t.productTeX(left, right)
	case "/":
		return piece{`\frac{` + left.text + "}{" + right.text + "}", asPower}
	case "^":
		return piece{left.within(asOperand) + "^{" + right.text + "}", asPower}
	default:
		return piece{left.text + " " + t.name + " " + right.within(asProduct), asSum}
	}
}

// productTeX leaves out the dot after a number, unless the two would read as one number.
func (t *term) productTeX(left, right piece) piece {
	factor := right.within(asProduct)
	number := t.left
	if number.name == "-" && number.unary != nil {
		number = number.left
	}
	sign := ` \cdot `
	if number.name == "" && number.variable == 0 && !unicode.IsDigit(rune(factor[0])) && !strings.HasPrefix(factor, `\frac`) {
		sign = " "
	}
	if left.binding == asSigned {
		return piece{left.text + sign + factor, asSigned}
	}
	return piece{left.within(asProduct) + sign + factor, asProduct}
}

// arguments lists those of a min or a max, which the parser has folded into pairs.
func (t *term) arguments(name string) string {
	if t.name != name {
		return t.tex().text
	}
	return t.left.arguments(name) + ", " + t.right.tex().text
}
