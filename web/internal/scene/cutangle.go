package scene

import (
	"math"
	"strings"

	"dsmw/solver/cutangle"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

// Point writes coordinates as "(0.5, 0.25, 0.25)".
func Point(l say.Language, x []float64) string {
	const digits = 4
	separator, texts := ", ", make([]string, len(x))
	for i, value := range x {
		if texts[i] = l.Rounded(value, digits); strings.Contains(texts[i], ",") {
			separator = "; "
		}
	}
	return "(" + strings.Join(texts, separator) + ")"
}

// subproblemScene shows l become u, then u's answer, then the way back (Theorem 1).
func subproblemScene(s *state.State) *Scene {
	l, m, step, reduction := s.Lang, s.Matrix, s.Shown(), s.Subproblem.Reduction
	switch picks := s.Answer.Picks; {
	case step == 0 && reduction.U == nil:
		sc := withPicks(m)
		sc.Sentence = l.Say("Every later row of l is covered for nothing, so u has no row to cover, and its weight is 0.")
		return sc
	case step == 0:
		sc := withPicks(m)
		sc.Sentence = l.Say("Each row k of l below the diagonal block becomes a row of u, with entries 1/l[i][i] − 1/l[k][i]. This is u.")
		return sc
	case step <= len(picks):
		return answerScene(s)
	default:
		sc := withPicks(m, picks...)
		sc.Sentence = wayBackSentence(s)
		return sc
	}
}

func wayBackSentence(s *state.State) say.Sentence {
	l := s.Lang
	x, value := WayBack(s)
	least, isSure := LeastOfH(s)
	switch {
	case s.Answer.Status != state.Proved:
		return l.Say("This cover is not proved optimal, so {1}, at x = {2}, may lie above min h.", l.Rounded(value, 6), Point(l, x))
	case !isSure:
		return l.Say("W is so near Σd that rounding matters: min h lies between {1} and {2}, the value at x = {3}.", l.RoundedDown(least, 6), l.Rounded(value, 6), Point(l, x))
	}
	sentence := l.Say("Back again: with the weight W = {1}, min h = 1/(Σd − W) = {2}, at x = {3}.", l.Rounded(s.Answer.Weight, 6), l.Rounded(value, 6), Point(l, x))
	if s.Answer.Tolerance > 0 {
		return sentence.Then(l.Say("This holds within a relative tolerance of {1}.", cutangle.SubproblemTolerance))
	}
	return sentence
}

// LeastOfH returns a value that h is nowhere under, and whether the answer's is as
// good as that. Where W is nearly Σd, a slight doubt about W is a large one about h.
func LeastOfH(s *state.State) (least float64, isSure bool) {
	const rounding = 2e-13 // u has 14 digits of each d
	_, value := WayBack(s)
	doubt := s.Answer.Weight - s.Answer.LowerBound
	for _, d := range s.Subproblem.Reduction.D {
		doubt += rounding * d
	}
	return 1 / (1/value + doubt), doubt*value <= cutangle.SubproblemTolerance
}

// WayBack returns the point and value that the answer on screen stands for.
func WayBack(s *state.State) (x []float64, value float64) {
	if s.Subproblem.Reduction.U == nil {
		return s.Subproblem.Reduction.Back(nil)
	}
	return s.Subproblem.Reduction.Back(s.Answer.Picks)
}

// minimumScene has only a sentence; package figure draws the rest.
func minimumScene(s *state.State) *Scene {
	l, run, sc := s.Lang, s.Minimum, &Scene{Matrix: s.Matrix}
	if len(run.Steps) == 0 {
		sc.Sentence = l.Say("Type a formula, or choose a preset, to minimise it over the simplex.")
		return sc
	}
	digits := Digits(run)
	step := run.Steps[s.Shown()]
	sc.Sentence = l.Say("The subproblem points to x = {1}, where f is {2}.", Point(l, step.X), l.Rounded(step.Value, digits))
	if s.Shown() < run.Dim {
		sc.Sentence = l.Say("The method begins at the vertices. At x = {1}, f is {2}.", Point(l, step.X), l.Rounded(step.Value, digits))
	}
	best := say.Span{Text: l.Rounded(step.Best, digits), Colour: 1}
	if holds(run, step) {
		sc.Sentence = sc.Sentence.Then(l.Say("If {1}, the minimum lies between {2} and {3}.", premise(l, run.Function), say.Span{Text: l.RoundedDown(step.Bound, digits), Colour: 6}, best))
	} else {
		sc.Sentence = sc.Sentence.Then(l.Say("The best value so far is {1}.", best))
		if !run.Steps[len(run.Steps)-1].Bounded {
			sc.Sentence = sc.Sentence.Then(l.Say("No lower bound holds."))
		}
	}
	return sc
}

func premise(l say.Language, f state.Function) string {
	switch {
	case f.IPH:
		return l.T("f is IPH")
	case strings.TrimSpace(f.Lipschitz) == "":
		return l.T("the estimated Lipschitz constant holds")
	default:
		return l.T("the given Lipschitz constant holds")
	}
}

// Digits returns how many significant digits tell a run's values apart.
func Digits(run state.Minimum) int {
	const usual, most = 6, 15
	first, last := run.Steps[0], run.Steps[len(run.Steps)-1]
	if spread := max(first.Best, last.Value) - last.Best; spread > 0 && last.Best != 0 {
		return max(usual, min(most, 3+int(math.Log10(math.Abs(last.Best)/spread))))
	}
	return usual
}

// holds reports whether a step's bound does. A later step can show that it never did.
func holds(run state.Minimum, step cutangle.Step) bool {
	return step.Bounded && run.Steps[len(run.Steps)-1].Bounded
}
