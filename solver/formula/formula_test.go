package formula_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"unicode/utf8"

	"dsmw/solver/formula"
	"dsmw/solver/message"
)

func ExampleParse() {
	f, _ := formula.Parse("x1^2 + max(x2, 1)", 2)
	fmt.Println(f.Eval([]float64{0.5, 0.5}))

	_, err := formula.Parse("2 x1", 2)
	fmt.Println(err)
	// Output:
	// 1.25
	// character 3 of the formula: an operator such as * is missing before “x1”
}

func TestFormulasHaveTheirValues(t *testing.T) {
	for text, want := range map[string]float64{
		"1 + 2*3": 7, "(1 + 2)*3": 9, "8 - 3 - 2": 3, "8/4/2": 1, "2^3^2": 512, "-2^2": -4, "2^-1": 0.5,
		"--x1": 0.25, "+x2 * -4": -3, "1e-2 + .5 + 2.E1": 20.51, "3 × X1 − 1": -0.25,
		"abs(x1 - x2)": 0.5, "min(3, x2, 2)": 0.75, "max(x1, x2)": 0.75, "sqrt(x1)": 0.5,
		"log(exp(2))": 2, "sin(pi/6) + cos(π)": -0.5,
		strings.Repeat("(", 50) + "1" + strings.Repeat(")", 50): 1,
		strings.Repeat("1+", 999) + "1":                         1000,
	} {
		f, err := formula.Parse(text, 2)
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := f.Eval([]float64{0.25, 0.75}); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("%s is %v, want %v", text, got, want)
		}
	}
}

func TestAFaultHasItsPosition(t *testing.T) {
	for _, c := range []struct {
		text     string
		position int
		want     string
	}{
		{" ", 1, "empty"}, {"x1 +", 5, "too soon"}, {"(x1", 4, "closing"}, {"x1)", 3, "cannot stand"},
		{"π × $", 5, "cannot stand"}, {"x3", 1, "x1 to x2"}, {"1 + x0", 5, "no variable"}, {"tan(1)", 1, "unknown"},
		{"sin 1", 5, "opening"}, {"sin(1, 2)", 1, "one argument"}, {"min(1)", 1, "two"}, {"max()", 5, "cannot stand"},
		{"x1**2", 3, "with ^"}, {"(x1 ** 2)", 5, "with ^"}, {"max(2**x1, 1)", 6, "with ^"}, {"x1***2", 3, "cannot stand"},
		{"1.2.3", 1, "number"}, {"1e999", 1, "number"}, {"2exp(1)", 2, "operator"},
		{strings.Repeat("(", 100), 52, "nested"}, {strings.Repeat("-", 100), 52, "nested"},
		{strings.Repeat("2^", 100), 103, "nested"}, {strings.Repeat("1", 2001), 2001, "2000 characters"},
	} {
		_, err := formula.Parse(c.text, 2)
		var fault *formula.Error
		if !errors.As(err, &fault) || fault.Position != c.position || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.20q: got %v, want %q at %d", c.text, err, c.want, c.position)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"-x1^2 + min(x2, 1e-3, pi)/sqrt(x3)", "sin(1,2)", "((", "\xff−"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := formula.Parse(text, 3)
		if err == nil {
			parsed.Eval([]float64{0, 0.25, 0.75})
			return
		}
		var fault *formula.Error
		if !errors.As(err, &fault) || !errors.As(err, new(message.Message)) ||
			fault.Position < 1 || fault.Position > utf8.RuneCountInString(text)+1 {
			t.Errorf("%q: %#v", text, err)
		}
	})
}
