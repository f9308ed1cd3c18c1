// Package say words what the page shows: sentences, numbers and lists.
package say

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/message"
)

// A Span is a piece of a sentence. Colour is that of a pick, from 1, or 0 for none.
type Span struct {
	Text   string
	Colour int
	mathML string
}

// A Sentence is text in which some words have the colours of the picture.
type Sentence []Span

func (s Sentence) String() string {
	var text strings.Builder
	for _, span := range s {
		text.WriteString(span.Text)
	}
	return text.String()
}

// Then appends a further sentence.
func (s Sentence) Then(next Sentence) Sentence { return append(append(s, Span{Text: " "}), next...) }

// Say fills a template. An argument is a number, a string, a Span or a Sentence.
// What the template has between two $ is a formula, as [Maths] takes it, and holds no argument.
func (l Language) Say(template string, args ...any) Sentence {
	var sentence Sentence
	for rest := l.translate(template); ; {
		words, after, _ := strings.Cut(rest, "$")
		tex, after, isClosed := strings.Cut(after, "$")
		if !isClosed {
			return l.fill(sentence, rest, args)
		}
		sentence = append(l.fill(sentence, words, args), Maths(tex)...)
		rest = after
	}
}

// fill appends words to a sentence, with the arguments in their places.
func (l Language) fill(sentence Sentence, words string, args []any) Sentence {
	for rest := words; rest != ""; {
		before, after, _ := strings.Cut(rest, "{")
		number, after, _ := strings.Cut(after, "}")
		sentence, rest = append(sentence, Span{Text: before}), after
		if i, err := strconv.Atoi(number); err == nil && i >= 1 && i <= len(args) {
			sentence = append(sentence, l.spans(args[i-1])...)
		}
	}
	return sentence
}

func (l Language) spans(arg any) Sentence {
	switch arg := arg.(type) {
	case Sentence:
		return arg
	case Span:
		return Sentence{arg}
	case string:
		return Sentence{{Text: arg}}
	case int:
		return Sentence{{Text: strconv.Itoa(arg)}}
	case float64:
		return Sentence{{Text: l.Number(arg)}}
	default:
		return Sentence{{Text: fmt.Sprint(arg)}}
	}
}

// T is Say for plain text.
func (l Language) T(template string, args ...any) string {
	if text := l.translate(template); !strings.ContainsAny(text, "{$") {
		return text
	}
	return l.Say(template, args...).String()
}

// Count words a number of things. Each template has {1} for the number.
func (l Language) Count(n int, one, many string) string {
	if n == 1 {
		return l.T(one, n)
	}
	return l.T(many, n)
}

// Message words an error or notice of the solver's packages.
func (l Language) Message(m message.Message) string {
	m.Template, m.Args = l.translate(m.Template), slices.Clone(m.Args)
	for i, arg := range m.Args {
		// What stands in quotes is the user's own text, and stays as it was typed.
		quoted := strings.Contains(m.Template, fmt.Sprintf(`"{%d}"`, i+1))
		if value, err := strconv.ParseFloat(arg, 64); err == nil && !quoted && arg == solver.FormatValue(value) {
			m.Args[i] = l.Number(value)
		}
	}
	return m.Error()
}

// Number writes a value with all its digits.
func (l Language) Number(value float64) string {
	if value == solver.Missing() {
		return "–"
	}
	if value == 0 {
		return "0" // and not −0
	}
	if l == Turkish {
		return strings.Replace(solver.FormatValue(value), ".", ",", 1)
	}
	return solver.FormatValue(value)
}

// Entry writes a value for a table, where a long one has to be rounded.
func (l Language) Entry(value float64) string {
	const digits = 6
	if text := l.Number(value); len(text) <= digits+1 {
		return text
	}
	return l.Rounded(value, digits)
}

// Rounded writes a value to some significant digits, but drops none before the point.
func (l Language) Rounded(value float64, digits int) string {
	return l.Number(Significant(value, keptDigits(value, digits)))
}

// RoundedDown is Rounded for a lower bound, which must never be shown as more than it is.
func (l Language) RoundedDown(value float64, digits int) string {
	digits = keptDigits(value, digits)
	rounded := Significant(value, digits)
	if rounded > value {
		_, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', -1, 64), "e")
		magnitude, _ := strconv.Atoi(exponent)
		rounded = Significant(rounded-math.Pow10(magnitude-digits+1), digits)
	}
	// At fifteen digits the step down can be lost in rounding.
	return l.Number(min(rounded, value))
}

func keptDigits(value float64, digits int) int {
	whole := len(strconv.FormatFloat(max(value, -value), 'f', 0, 64))
	if whole > 15 {
		return digits
	}
	return max(digits, whole)
}

// Significant rounds a value to so many significant digits.
func Significant(value float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
	return rounded
}

// Point writes coordinates as "(0.5, 0.25, 0.25)".
func (l Language) Point(x []float64) string {
	const digits = 4
	separator := ", "
	texts := make([]string, len(x))
	for i, value := range x {
		texts[i] = l.Rounded(value, digits)
		if strings.Contains(texts[i], ",") {
			separator = "; "
		}
	}
	return "(" + strings.Join(texts, separator) + ")"
}

// Percent writes a share of 1.
func (l Language) Percent(share float64) string { return l.T("{1}%", l.Rounded(100*share, 2)) }

// Duration writes seconds in the unit that suits them.
func (l Language) Duration(seconds float64) string {
	switch {
	case seconds < 0.0001:
		return l.T("< {1} ms", 0.1)
	case seconds < 1:
		return l.T("{1} ms", l.Rounded(1000*seconds, 2))
	default:
		return l.T("{1} s", l.Rounded(seconds, 2))
	}
}

// List joins names, and counts those past a limit.
func (l Language) List(names []string, limit int) string {
	if len(names) == 0 {
		return l.T("none")
	}
	if len(names) > limit {
		names = append(names[:limit-1:limit-1], l.T("{1} more", len(names)-limit+1))
	}
	return strings.Join(names, ", ")
}

// Clauses lists some messages, and counts those past a limit.
func (l Language) Clauses(clauses []message.Message, limit int) string {
	var texts []string
	for _, clause := range clauses {
		texts = append(texts, l.Message(clause))
	}
	return l.List(texts, limit)
}
