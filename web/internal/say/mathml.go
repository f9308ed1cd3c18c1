package say

import (
	"html"
	"strings"
)

// A node is a part of a formula, written twice: as MathML, and on one line for a picture's caption.
type node struct {
	markup, plain string
	role          role
	compound      bool // on one line it needs brackets beside a / or after a ^
}

// A role tells how a node stands to its neighbours.
type role int

const (
	operand role = iota
	function
	fence
	// From here on they await an operand, so that a − after them is a sign.
	adding
	relating
	joining
)

func (n node) mayStartLine() bool { return n.role == adding }

// element takes a start tag's content, such as `mo form="prefix"`.
func element(start, markup string) string {
	name, _, _ := strings.Cut(start, " ")
	return "<" + start + ">" + markup + "</" + name + ">"
}

func textElement(start, text string) string { return element(start, html.EscapeString(text)) }

// variable is slanted by the stylesheet. Left to itself, a browser would use letters that only maths fonts have.
func variable(letter string) node {
	return node{markup: textElement(`mi mathvariant="normal" class="variable"`, letter), plain: letter}
}

func named(name string, r role) node {
	return node{markup: textElement(`mi mathvariant="normal"`, name), plain: name, role: r}
}

func sign(text string) node {
	return node{markup: textElement(`mo form="prefix"`, text), plain: text, role: joining}
}

func operator(text string) node {
	const infix, tight = `mo form="infix"`, `mo stretchy="false" lspace="0" rspace="0"`
	switch text {
	case "+", "−":
		return node{markup: textElement(infix, text), plain: " " + text + " ", role: adding}
	case "=", "≥", "≤":
		return node{markup: textElement(infix, text), plain: " " + text + " ", role: relating}
	case ",":
		return node{markup: textElement(infix, text), plain: ", ", role: joining}
	case "·":
		return node{markup: textElement(infix, text), plain: text, role: joining}
	case ")":
		return node{markup: textElement(tight, text), plain: text, role: fence}
	default:
		return node{markup: textElement(tight, text), plain: text, role: joining}
	}
}

// rowOf joins nodes, with the thin space of "min h" and "2 sin(x)".
func rowOf(nodes []node) node {
	var markup, plain strings.Builder
	for i, n := range nodes {
		if i > 0 && needSpace(nodes[i-1], n) {
			markup.WriteString(`<mspace width="0.17em"></mspace>`)
			plain.WriteString(" ")
		}
		markup.WriteString(n.markup)
		plain.WriteString(n.plain)
	}
	compound := len(nodes) > 1 || len(nodes) == 1 && nodes[0].compound
	return node{markup: element("mrow", markup.String()), plain: plain.String(), compound: compound}
}

func needSpace(left, right node) bool {
	return left.role == function && right.role == operand || left.role <= function && right.role == function
}

func fenced(opening string, inside node, closing string) node {
	// A bracket stretches only with a maths font, and looks better unstretched around one line.
	start := `mo stretchy="false" lspace="0" rspace="0"`
	if strings.Contains(inside.markup, "<mfrac>") {
		start = `mo stretchy="true" lspace="0" rspace="0"`
	}
	markup := textElement(start, opening) + inside.markup + textElement(start, closing)
	return node{markup: element("mrow", markup), plain: opening + inside.plain + closing, role: fence}
}

func (n node) enclosed() string {
	if n.compound {
		return "(" + n.plain + ")"
	}
	return n.plain
}

func fraction(above, below node) node {
	return node{markup: element("mfrac", above.markup+below.markup), plain: above.enclosed() + "/" + below.enclosed(), compound: true}
}

// root is no msqrt, whose sign Chromium leaves out if the first font lacks it. The stylesheet draws the bar.
func root(inside node) node {
	markup := textElement(`mo stretchy="true" lspace="0" rspace="0"`, "√") + element(`mrow class="radicand"`, inside.markup)
	return node{markup: element("mrow", markup), plain: "√(" + inside.plain + ")"}
}

// withScripts takes nil for a script that is absent.
func withScripts(base node, below, above *node) node {
	if below == nil && above == nil {
		return base
	}
	name := "m"
	if below != nil {
		name += "sub"
		base.markup += below.markup
		base.plain += script(*below, "_", "0123456789ijkn", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙ")
	}
	if above != nil {
		name += "sup"
		base.markup += above.markup
		base.plain += script(*above, "^", "0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
	}
	base.markup = element(name, base.markup)
	return base
}

// script uses Unicode's small characters if it has them all, and otherwise the mark.
func script(n node, mark, usual, small string) string {
	forms := map[rune]rune{}
	for i, r := range []rune(usual) {
		forms[r] = []rune(small)[i]
	}
	if strings.Trim(n.plain, usual) != "" {
		return mark + n.enclosed()
	}
	return strings.Map(func(r rune) rune { return forms[r] }, n.plain)
}
