package formula_test

import (
	"strings"
	"testing"

	"dsmw/solver/formula"
)

func TestTeXHasTheBracketsThatTheMeaningNeedsAndNoOthers(t *testing.T) {
	short := strings.NewReplacer(`\left`, "", `\right`, "")
	for text, want := range map[string]string{
		"((x1)) + (2*x2)":     `x_{1} + 2 x_{2}`,
		"x1 - (x2 - 1)":       `x_{1} - (x_{2} - 1)`,
		"x1 - -x2":            `x_{1} - (-x_{2})`,
		"-x1^2":               `-x_{1}^{2}`,
		"(-x1)^2":             `(-x_{1})^{2}`,
		"-2*x1*x2":            `-2 x_{1} \cdot x_{2}`,
		"-(x1 + 1)":           `-(x_{1} + 1)`,
		"2^3^2":               `2^{3^{2}}`,
		"(2^3)^2":             `(2^{3})^{2}`,
		"(1/x1)^2":            `(\frac{1}{x_{1}})^{2}`,
		"2*3":                 `2 \cdot 3`,
		"2*(1/2)":             `2 \cdot \frac{1}{2}`,
		"2*PI*x1":             `2 \pi \cdot x_{1}`,
		"1e-9^2":              `(1 \cdot 10^{-9})^{2}`,
		"sin(x1)^2":           `(\sin(x_{1}))^{2}`,
		"abs(x1)^2*sqrt(x2)":  `|x_{1}|^{2} \cdot \sqrt{x_{2}}`,
		"max(1, 2, min(3,4))": `\max(1, 2, \min(3, 4))`,
	} {
		f, err := formula.Parse(text, 2)
		if err != nil {
			t.Fatal(err)
		}
		if got := short.Replace(f.TeX()); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
