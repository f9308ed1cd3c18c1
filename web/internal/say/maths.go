package say

import "slices"

// MathML returns the markup of a span that is a formula, and nothing for any other.
// Its Text is then the same formula on one line.
func (s Span) MathML() string { return s.mathML }

// Maths typesets a formula, as Say does with what stands between two $ in a template.
// It is for the program's own formulas, and never for a text of the user's.
//
// It knows a little of TeX: letters, numbers and signs, _ and ^ with a digit, a letter
// or a {group}, \frac, \sqrt, \left and \right, functions such as \min, and the symbols
// in texSymbols. A long formula comes in several spans, as browsers break no line in one.
func Maths(tex string) (spans Sentence) {
	const longestUnbroken = 24
	reader := texReader{rest: tex}
	nodes := reader.until("")
	if reader.tooDeep {
		return Sentence{{Text: "…"}}
	}
	isLong := len([]rune(rowOf(nodes).plain)) > longestUnbroken
	for len(nodes) > 0 {
		end := len(nodes)
		if next := slices.IndexFunc(nodes[1:], node.mayStartLine); next >= 0 && isLong {
			end = 1 + next
		}
		part := rowOf(nodes[:end])
		spans = append(spans, Span{Text: part.plain, mathML: element("math", part.markup)})
		nodes = nodes[end:]
	}
	return spans
}
