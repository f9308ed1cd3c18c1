//go:build browser

package e2e

import (
	"bytes"
	"context"
	"math"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
)

func (p *tab) expectNear(selector string, want float64) {
	p.Helper()
	p.eventually(func() bool {
		got, err := strconv.ParseFloat(p.text(selector), 64)
		return err == nil && math.Abs(got-want) <= 1e-5*math.Abs(want)
	}, func() string {
		return selector + " says " + p.text(selector) + ", want " + strconv.FormatFloat(want, 'g', 8, 64)
	})
}

func TestTheSubproblemGoesToUAndComesBack(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.press("Explore")
	p.press("Its subproblem")
	p.expectOptimum("0.15")
	p.expect("#grid", "0.25")
	p.keys(kb.End)
	p.expect("#sentence", "= 1.25")
	// The patch must have made real MathML, in which a subscript sits lower than its letter.
	p.until(`(([letter, index]) => index instanceof MathMLElement && index.getBoundingClientRect().bottom > letter.getBoundingClientRect().bottom)(
		[...document.querySelectorAll("#sentence msub")].at(-1).children)`)
	p.expectLinkKeepsThePicture().expect("#min-h", "1.25")

	p.solve("2 1\n0 4\n3 8")
	p.expect("[role=alert]", "column 2")
	p.solve("6 0\n0 6\n11 11")
	p.expectNear("#min-h", 66.0/17)
}

func (p *tab) minimise(text string, fields map[string]string) {
	p.Helper()
	p.fill("#formula", text)
	for name, value := range fields {
		p.fill("#function-form [name="+name+"]", value)
	}
	p.run(`document.querySelector("[name=iph]").checked = document.querySelector("[name=plain]").checked = false`)
	p.press("Minimise")
}

func TestAFormulaIsMinimisedAsTheLibraryDoesIt(t *testing.T) {
	t.Parallel()
	const text = "(x1-0.2)^2 + (x2-0.3)^2 + abs(x3-0.5) + 1"
	f, _ := formula.Parse(text, 3)
	var steps []cutangle.Step
	want, err := cutangle.Minimize(context.Background(), f.Eval, 3, cutangle.Options{
		Lipschitz: 2, Tolerance: 0.05, MaxSteps: 400, OnStep: func(s cutangle.Step) { steps = append(steps, s) },
	})
	p := open(t, site)
	p.check(err)
	p.press("Explore")
	p.press("The Cutting Angle Method")
	p.until(query("#picture polyline"))

	p.minimise("x1 + * x2", map[string]string{"dim": "3"})
	p.expect("#function-problem", "Character 6")
	p.minimise(text, map[string]string{"lipschitz": "2", "tolerance": "0.05", "steps": "400"})
	p.expectNear("#minimum", want.Value)
	p.expectNear("#minimum-bound", want.LowerBound)
	p.expect("#basis", want.Basis.Error()[1:20])
	p.scrub(9)
	p.expectLinkKeepsThePicture()
	if !bytes.Contains(p.export("SVG"), []byte("<path")) {
		t.Error("the SVG has no triangle")
	}
	p.press("Close")

	p.press("Open this step's matrix")
	l, _ := cutangle.Supports(steps[:10], want.Shift)
	_, least, err := cutangle.Subproblem(context.Background(), l)
	p.check(err)
	p.expectNear("#min-h", least)
}

func TestNoBoundIsShownWhereNoneHolds(t *testing.T) {
	t.Parallel()
	p := open(t, site+fragment(t, worked, map[string]string{"m": "minimize", "f": "sin(40*x1)", "fd": "2", "fl": "0.001"}))
	p.expect("#minimum-bound", "none")
	p.expect("#sentence", "The best value so far")
	p.minimise("x1^2 + x2^2", map[string]string{"lipschitz": "2", "method": "paper", "steps": "30"})
	p.expectNear("#minimum", 0.5)
	p.expect("#minimum-bound", "none")
	p.minimise("1-exp(-1000*(x1-0.15)^2)", map[string]string{"lipschitz": "0.05", "method": "exact", "tolerance": "0.1"})
	p.expect("#basis", "contradicts")
	p.expect("#sentence", "No lower bound holds")
	p.minimise("log(x1)", map[string]string{"method": "exact"})
	p.expect("#function-problem", "(0, 1)")
}

func TestStopKeepsTheStepsOfAMinimisation(t *testing.T) {
	t.Parallel()
	p := open(t, site+fragment(t, worked, map[string]string{
		"m": "minimize", "f": "x1^2+x2^2+x3^2+x4^2+x5^2+x6^2+x7^2+x8^2", "fd": "8", "fl": "2", "fs": "20000", "fm": "paper",
	}))
	p.until(`step.max > 20`)
	p.press("Stop")
	p.expect("#outcome", "gap open")
	p.expectLinkKeepsThePicture()
}
