package minimize_test

import (
	"maps"
	"math"
	"strconv"
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
)

// On the simplex this function is (x1 − 0.3)² + 2, so its minimum is 2.
var bowl = map[string]string{"formula": "(x1 - 0.3)^2 + 2", "dim": "2", "lipschitz": "2", "tolerance": "0.01"}

func minimize(changes map[string]string) *pagetest.Page {
	fields := maps.Clone(bowl)
	maps.Copy(fields, changes)
	return pagetest.Open("").Send("mode", "minimize").Submit("minimize", fields).Work()
}

func TestTheMinimumLiesBetweenTheBoundAndTheBestValue(t *testing.T) {
	p := minimize(nil)
	best, _ := strconv.ParseFloat(p.Text("minimum"), 64)
	bound, err := strconv.ParseFloat(p.Text("minimum-bound"), 64)
	if err != nil || bound > 2 || best < 2 || math.Abs(best-bound) > 0.03 || p.Text("outcome") != "within the tolerance" {
		t.Errorf("the bound is %v, the best value %v, and the outcome %q", bound, best, p.Text("outcome"))
	}
}

func TestAnErrorNamesItsFieldAndKeepsWhatWasTyped(t *testing.T) {
	for _, c := range []struct{ field, text, place string }{
		{"formula", "x1 + y", "Character 6 of the formula: "},
		{"dim", "1", "Variables: "},
		{"tolerance", "-3", "Tolerance: "},
	} {
		p := minimize(map[string]string{c.field: c.text})
		if problem := p.Text("function-problem"); !strings.HasPrefix(problem, c.place) || !p.Shows(`name="`+c.field+`" value="`+c.text+`"`) {
			t.Errorf("%+v: the page says %q", c, problem)
		}
	}
}

func TestATypedNumberIsReadInThePagesLanguageAndLinkedInNone(t *testing.T) {
	for _, c := range []struct{ language, typed, linked, shown string }{
		{"en", "3,000", "3000", "3000"},
		{"tr", "3.000", "3000", "3000"},
		{"en", "3.125", "3.125", "3.125"},
		{"tr", "3,125", "3.125", "3,125"},
		{"en", "2,5", "2.5", "2.5"},
		{"tr", "0.001", "0.001", "0,001"},
		{"tr", "1,5e-8", "1.5e-08", "1,5e-08"},
	} {
		fields := maps.Clone(bowl)
		fields["lipschitz"], fields["steps"] = c.typed, "5"
		p := pagetest.Open("").Send("language", c.language).Send("mode", "minimize").Submit("minimize", fields).Work()
		if linked := p.Link().Settings["fl"]; linked != c.linked || !p.Shows(`name="lipschitz" value="`+c.shown+`"`) {
			t.Errorf("%+v: the link has %q", c, linked)
		}
	}
}

func TestAConstantThatTheFunctionRefutesGivesNoBound(t *testing.T) {
	p := minimize(map[string]string{"formula": "2 - 9*max(0, 0.1 - abs(x1 - 0.3))", "lipschitz": "0.01"})
	if bound := p.Text("minimum-bound"); bound != "none" {
		t.Errorf("the bound is %q; %s", bound, p.Text("basis"))
	}
}

func TestAStepsSubproblemOpensAndTheRunWaitsWhereItWasLeft(t *testing.T) {
	p := minimize(nil).Send("step", "4").Send("steps-matrix", "").Work()
	if in := p.Instance(); in.Subproblem == nil || in.Subproblem.L.Rows() != 5 {
		t.Fatalf("the page shows %q", p.Sentence())
	}
	if step := p.Send("mode", "minimize").Scene().Step; step != 4 || len(p.Pending) > 0 {
		t.Errorf("the run is at step %d, or runs again", step)
	}
}

func TestThePreviewFollowsTheTypingAndTheExportKeepsTheFormulaThatWasRun(t *testing.T) {
	p := minimize(nil).Send("type-formula", "1/x3")
	if preview := p.Text("formula-preview"); preview != "f ( x ) = 1 x 3" || !p.Shows("<mfrac>") {
		t.Errorf("the preview is %q", preview)
	}
	if preview := p.Send("type-formula", "1/<b>").Text("formula-preview"); preview != "" {
		t.Errorf("what is no formula has the preview %q", preview)
	}
	if picture := p.Pages("picture.svg")[0]; !strings.Contains(picture, "f(x) = (x₁ − 0.3)² + 2") {
		t.Errorf("the picture says %q", picture)
	}
}
