package say

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/formula"
)

func markupOf(sentence Sentence) (markup string) {
	for _, span := range sentence {
		markup += span.MathML()
	}
	return markup
}

var plainForms = map[string]string{
	`h(x) = \max_k \min_i l_{ki} x_i`:       "h(x) = maxₖ minᵢ lₖᵢxᵢ",
	`\min h = \frac{1}{\sum_i d_i - W}`:     "min h = 1/(Σᵢdᵢ − W)",
	`-x_{12}^{2} - 2 \sin\left(-\pi\right)`: "−x₁₂² − 2 sin(−π)",
	`\frac{1}{\frac{2}{3}}`:                 "1/(2/3)",
	`2^{x_{1} + 1} \cdot 10^{-9}`:           "2^(x₁ + 1)·10⁻⁹",
	`\sqrt{x}^{0.5} \ge \left|x\right| - 1`: "√(x)^0.5 ≥ |x| − 1",
}

func TestAFormulaReadsOnOneLineToo(t *testing.T) {
	for tex, want := range plainForms {
		if got := Maths(tex).String(); got != want {
			t.Errorf("%s: got %s, want %s", tex, got, want)
		}
	}
}

func TestOnlyTheTemplateHoldsMaths(t *testing.T) {
	const label = `$x_1$ <b>`
	sentence := English.Say(`{1} has $x_{1}$, for $5`, label)
	if got := sentence.String(); got != label+" has x₁, for $5" {
		t.Errorf("got %q", got)
	}
	if markup := markupOf(sentence); strings.Count(markup, "<math>") != 1 || !strings.Contains(markup, "<msub>") {
		t.Errorf("the markup is %s", markup)
	}
}

func TestALongSumCanBreakBeforeEachTerm(t *testing.T) {
	if short, long := Maths("1 + 2"), Maths(strings.Repeat("1 + ", 9)+"1"); len(short) != 1 || len(long) != 10 {
		t.Errorf("they have %d and %d spans", len(short), len(long))
	}
}

func TestTheTurkishHasTheFormulasOfTheEnglish(t *testing.T) {
	formulas := func(l Language, template string) (all []string) {
		for _, span := range l.Say(template) {
			all = append(all, span.MathML())
		}
		return slices.Compact(slices.Sorted(slices.Values(append(all, ""))))
	}
	for english := range turkish() {
		if !slices.Equal(formulas(English, english), formulas(Turkish, english)) {
			t.Errorf("other formulas: %s", english)
		}
	}
}

// checkMarkup holds markup to be well formed, and to have MathML's elements alone.
func checkMarkup(t *testing.T, markup string) {
	known := strings.Fields("math mrow mi mn mo mspace msub msup msubsup mfrac")
	for decoder := xml.NewDecoder(strings.NewReader(markup)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return
		}
		if start, is := token.(xml.StartElement); err != nil || is && !slices.Contains(known, start.Name.Local) {
			t.Fatalf("%v in %s", err, markup)
		}
	}
}

func FuzzAnyTeXGivesMathMLAlone(f *testing.F) {
	for tex := range plainForms {
		f.Add(tex)
	}
	for _, tex := range []string{`<script>&`, `\left<a\right"`, `}{_^\frac`, `\`, strings.Repeat(`\sqrt{`, 99)} {
		f.Add(tex)
	}
	f.Fuzz(func(t *testing.T, tex string) {
		markup := markupOf(Maths(tex))
		if isXML := utf8.ValidString(tex) && !strings.ContainsFunc(tex, func(r rune) bool { return !unicode.IsPrint(r) }); isXML {
			checkMarkup(t, markup)
		}
	})
}

func FuzzAFormulasOneLineFormHasNoTeXLeft(f *testing.F) {
	f.Add("-2*abs(x1 - pi)^-x2/sqrt(1e-9) + max(x1, 2, sin(x2))")
	f.Add("1" + strings.Repeat("/x1", 600))
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := formula.Parse(text, 3)
		if err != nil {
			return
		}
		typeset := Maths(parsed.TeX())
		checkMarkup(t, markupOf(typeset))
		if line := typeset.String(); line == "" || strings.ContainsAny(line, `\{}_`) || strings.Count(line, "(") != strings.Count(line, ")") {
			t.Errorf("%s reads %s", text, line)
		}
	})
}
