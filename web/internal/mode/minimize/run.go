package minimize

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/message"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A run is the steps of the method on one function.
type run struct {
	form    form
	typeset say.Sentence // the formula
	dim     int
	surface *surface // nil if the function cannot be drawn
	steps   []cutangle.Step
	basis   message.Message
	closed  bool // the gap is within the tolerance
	ended   bool // by itself, and not by Stop
}

func (r *run) add(b batch, l say.Language) {
	r.steps = append(r.steps, b.Steps...)
	r.basis = b.Basis
	r.closed = b.Closed
	if r.samplesRefuteBound() {
		r.steps[len(r.steps)-1].Bounded = false
		r.closed = false
		r.basis = message.New("there is no lower bound: the function reaches {1}, which contradicts the constant or the claim that it is IPH", l.Rounded(r.surface.low, 4))
	}
}

// samplesRefuteBound reports whether the picture's samples, which are evaluations too, fall below the bound.
func (r *run) samplesRefuteBound() bool {
	if len(r.steps) == 0 || r.surface == nil {
		return false
	}
	last := r.last()
	return last.Bounded && r.surface.low < last.Bound-solver.Tolerance*(math.Abs(last.Bound)+math.Abs(last.Shift))
}

func (r *run) last() cutangle.Step { return r.steps[len(r.steps)-1] }

func bestOf(steps []cutangle.Step) cutangle.Step {
	return slices.MinFunc(steps, func(a, b cutangle.Step) int { return cmp.Compare(a.Value, b.Value) })
}

// digits returns how many significant digits tell the run's values apart.
func (r *run) digits() int {
	const usual, most = 6, 15
	last := r.last()
	spread := max(r.steps[0].Best, last.Value) - last.Best
	if spread > 0 && last.Best != 0 {
		return max(usual, min(most, 3+int(math.Log10(math.Abs(last.Best)/spread))))
	}
	return usual
}

// premise words what the lower bound rests on.
func (r *run) premise(l say.Language) say.Sentence {
	switch {
	case r.form.iph:
		return l.Say("$f$ is IPH")
	case strings.TrimSpace(r.form.lipschitz) == "":
		return l.Say("the estimated Lipschitz constant holds")
	default:
		return l.Say("the given Lipschitz constant holds")
	}
}

func (r *run) sentence(l say.Language, number int) say.Sentence {
	if len(r.steps) == 0 {
		return l.Say("Type a formula, or choose a preset, to minimise it over the simplex.")
	}
	step, digits := r.steps[number], r.digits()
	point, value := l.Point(step.X), l.Rounded(step.Value, digits)
	tried := l.Say("The subproblem points to $x$ = {1}, where $f$ is {2}.", point, value)
	if number < r.dim {
		tried = l.Say("The method begins at the vertices. At $x$ = {1}, $f$ is {2}.", point, value)
	}
	best := say.Span{Text: l.Rounded(step.Best, digits), Colour: draw.Blue}
	switch {
	case !r.last().Bounded: // A later step can show that this one's bound never held.
		return tried.Then(l.Say("The best value so far is {1}.", best)).Then(l.Say("No lower bound holds."))
	case !step.Bounded:
		return tried.Then(l.Say("The best value so far is {1}.", best))
	}
	bound := say.Span{Text: l.RoundedDown(step.Bound, digits), Colour: draw.Vermilion}
	return tried.Then(l.Say("If {1}, the minimum lies between {2} and {3}.", r.premise(l), bound, best))
}

// standing speaks of the whole run, as each step's sentence has that step's bound.
func (r *run) standing(l say.Language) stage.Standing {
	if len(r.steps) == 0 {
		return stage.Standing{}
	}
	last, digits := r.last(), r.digits()
	best, bound := l.Rounded(last.Best, digits), l.RoundedDown(last.Bound, digits)
	switch {
	case !last.Bounded:
		return stage.Standing{Caution: true, Text: l.T("Not proved minimal: the best value found is {1}, and no lower bound holds.", best)}
	case !r.closed:
		return stage.Standing{Caution: true, Text: l.T("Not proved minimal: the best value found is {1}. If {2}, the minimum is at least {3}.", best, r.premise(l), bound)}
	}
	return stage.Standing{Text: l.T("If {1}, the run's best value, {2}, is within the tolerance of the minimum.", r.premise(l), best)}
}
