package cutangle

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"dsmw/solver/formula"
	"dsmw/solver/internal/sample"
	"dsmw/solver/message"
)

func parsed(t *testing.T, text string, dim int) func([]float64) float64 {
	t.Helper()
	f, err := formula.Parse(text, dim)
	if err != nil {
		t.Fatal(err)
	}
	return f.Eval
}

func record(t *testing.T, text string, dim int, o Options) (result Result, steps []Step) {
	t.Helper()
	o.OnStep = func(step Step) { steps = append(steps, step) }
	result, err := Minimize(t.Context(), parsed(t, text, dim), dim, o)
	if err != nil || result.Steps != len(steps) {
		t.Fatalf("%s: %d steps of %d, %v", text, len(steps), result.Steps, err)
	}
	return result, steps
}

// eachGridPoint visits the points of the simplex whose coordinates are multiples of 1/parts.
func eachGridPoint(dim, parts int, visit func(x []float64)) {
	x := make([]float64, dim)
	var fill func(i, left int)
	fill = func(i, left int) {
		if i == dim-1 {
			x[i] = float64(left) / float64(parts)
			visit(x)
			return
		}
		for share := range left + 1 {
			x[i] = float64(share) / float64(parts)
			fill(i+1, left-share)
		}
	}
	fill(0, parts)
}

func TestTheFirstPresetHasTheBoundsWorkedByHand(t *testing.T) {
	t.Parallel()
	p := Presets()[0]
	result, steps := record(t, p.Formula, p.Dim, p.Options)
	for i, want := range []float64{3, 66.0 / 17, 66.0 / 17, 178.0 / 41} {
		if step := steps[i+1]; !step.Bounded || !near(step.Bound, want) {
			t.Errorf("step %d: got %+v, want the bound %v", i+2, step, want)
		}
	}
	if steps[0].Bounded || result.Value != 5.5 {
		t.Errorf("got %+v after %+v", result, steps[0])
	}
}

func TestTheGapClosesOnKnownMinima(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		where, formula string
		dim            int
		least          float64
		options        Options
	}{
		{"a point", "x1 + 1", 1, 2, Options{}},
		{"everywhere", "-7e6", 3, -7e6, Options{}},
		{"inside", "abs(x1 - 0.3)", 2, 0, Options{Lipschitz: 0.5, Tolerance: 1e-9}},
		{"a vertex", "x1 - x2", 2, -1, Options{Lipschitz: 1}},
		{"inside", "x1^2 + x2^2 + x3^2", 3, 1.0 / 3, Options{Lipschitz: 1, Tolerance: 0.05}},
		{"a face", "x1^2 + x2^2 + 2*x3", 3, 0.5, Options{Lipschitz: 1, Tolerance: 0.05}},
		{"a vertex", "x1 + 2*x2 + 3*x3", 3, 1, Options{Lipschitz: 1, Tolerance: 0.01}},
		{"inside", "sqrt(x1^2 + x2^2 + x3^2 + x4^2)", 4, 0.5, Options{IPH: true, Tolerance: 0.03}},
		{"a face", "max(x1, x2) + x3 + x4", 4, 0.5, Options{IPH: true, Tolerance: 0.01}},
		{"a vertex", "-x4", 4, -1, Options{Tolerance: 0.1}},
		{"inside", "max(x1, 2*x2, 3*x3, 4*x4, 5*x5)", 5, 60.0 / 137, Options{IPH: true}},
		{"a face", "max(x1, x2, x3) + x4 + x5", 5, 1.0 / 3, Options{IPH: true, Tolerance: 0.01}},
		{"a vertex", "x1 + 5*(x2 + x3 + x4 + x5)", 5, 1, Options{IPH: true, Tolerance: 0.1}},
	} {
		r, _ := record(t, c.formula, c.dim, c.options)
		tolerance := c.options.withDefaults(c.dim).Tolerance
		if !r.Converged || r.LowerBound > c.least || r.Value > c.least+tolerance || r.Value != parsed(t, c.formula, c.dim)(r.X) {
			t.Errorf("%s, least at %s: got %+v", c.formula, c.where, r)
		}
	}
}

func TestThePresetsAgreeWithAGrid(t *testing.T) {
	t.Parallel()
	for _, p := range Presets() {
		r, steps := record(t, p.Formula, p.Dim, p.Options)
		f, least := parsed(t, p.Formula, p.Dim), math.Inf(1)
		eachGridPoint(p.Dim, []int{2: 5000, 3: 200, 5: 20}[p.Dim], func(x []float64) { least = min(least, f(x)) })
		if !r.Bounded || r.Converged == p.Options.Plain || r.LowerBound > least || r.Value > least+p.Options.Tolerance {
			t.Errorf("%s: got %+v, and the grid %v", p.Name, r, least)
		}
		eachGridPoint(p.Dim, 7, func(x []float64) {
			if h := Below(steps, r.Shift, x); h > f(x)+1e-9 || h < r.LowerBound-1e-9 {
				t.Errorf("%s: the saw-tooth is %v at %v", p.Name, h, x)
			}
		})
	}
}

func TestEachBoundIsThatOfItsMatrix(t *testing.T) {
	t.Parallel()
	for dim, text := range map[int]string{2: "sin(9*x1)", 3: "x1^2 + x2^2 + x3^2", 5: "x1*x2 - x5"} {
		_, steps := record(t, text, dim, Options{MaxSteps: 60})
		for k := dim; k <= len(steps); k++ {
			step := steps[k-1]
			l, _ := Supports(steps[:k], step.Shift)
			if _, least, err := Subproblem(t.Context(), l); err != nil || !near(least, step.Bound+step.Shift) {
				t.Fatalf("%s, step %d: got %+v, want %v (%v)", text, k, step, least, err)
			}
		}
	}
}

func TestTheTextbookLoopStalls(t *testing.T) {
	t.Parallel()
	r, steps := record(t, "x1^2 + x2^2 + x3^2 + 7", 3, Options{IPH: true, Plain: true, MaxSteps: 2000})
	if _, err := Supports(steps, 0); err != nil || r.Steps != 2000 || !near(r.LowerBound, 4) {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestABoundThatDoesNotHoldIsWithheld(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		formula string
		options Options
		want    string
	}{
		{"x1^2", Options{Heuristic: true}, "Algorithm A"},
		{"100*x1", Options{Lipschitz: 1}, "is 50, which contradicts the given"},
		{"-100*x1*x2", Options{Lipschitz: 1}, "contradicts the given"},
		{"100*x1*x2", Options{Lipschitz: 1}, "contradicts the given"},
		{"1 - 3*x1*x2", Options{IPH: true}, "contradict the claim"},
		{"1 - 4*x1*x2", Options{IPH: true}, "contradict the claim"},
		{"-max(0, 1 - 1e9*abs(x1 - 0.5))", Options{Tolerance: 1e-20}, "contradicts the estimated"},
	} {
		r, steps := record(t, c.formula, 2, c.options)
		last := steps[len(steps)-1]
		if r.Bounded || r.Converged || last.Bounded || !last.Basis.Is(r.Basis) || !strings.Contains(r.Basis.Error(), c.want) {
			t.Errorf("%s: got %+v", c.formula, r)
		}
	}
}

func TestTheEstimateIsJustAboveTheTrueConstant(t *testing.T) {
	t.Parallel()
	r, _ := record(t, "sin(14*x1)*sin(14*x2)", 3, Options{MaxSteps: 10})
	if r.Lipschitz < 7 || r.Lipschitz > 9 || !near(r.Value, -1) || !strings.Contains(r.Basis.Error(), "an estimate") {
		t.Errorf("got %+v", r)
	}
}

func TestFaultsAreMessages(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		formula string
		options Options
		want    string
	}{
		{"sqrt(x1 - 1)", Options{}, "(NaN) at (0, 1)"},
		{"1/(x1 - x2)^2", Options{Lipschitz: 1}, "infinite at (0.5, 0.5)"},
		{"1e60", Options{}, "past the limit"},
		{"x1", Options{IPH: true}, "must be positive"},
		{"x1", Options{IPH: true, Lipschitz: 1}, "takes no"},
		{"x1", Options{Lipschitz: math.NaN()}, "Lipschitz"},
		{"x1", Options{Tolerance: -1}, "tolerance"},
		{"x1", Options{MaxSteps: 1}, "step limit"},
	} {
		_, err := Minimize(t.Context(), parsed(t, c.formula, 2), 2, c.options)
		if !errors.As(err, new(message.Message)) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.formula, err, c.want)
		}
	}
}

func TestTheHintForAnEntropyTermWorks(t *testing.T) {
	t.Parallel()
	const term = "x2*log(x2)"
	_, err := Minimize(t.Context(), parsed(t, term, 3), 3, Options{})
	_, cure, hinted := strings.Cut(fmt.Sprint(err), term+", write ")
	if !hinted {
		t.Fatalf("got %v", err)
	}
	if r, _ := record(t, cure, 2, Options{}); !r.Converged || !near(r.Value, -1/math.E) || r.LowerBound > -1/math.E {
		t.Errorf("%s: got %+v", cure, r)
	}
	if _, err := Minimize(t.Context(), parsed(t, "sqrt(x1 - 0.5)", 2), 2, Options{}); err == nil || strings.Contains(err.Error(), "log") {
		t.Errorf("where the hint is of no use: got %v", err)
	}
}

// The saw-tooth of max c[i]·x[i] is exact from the vertices on, so only rounding is left.
func TestRoundingNeverLiftsTheBoundOverTheMinimum(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(7, 8))
	for range 300 {
		slopes, reciprocals := make([]float64, 2+random.IntN(5)), new(big.Rat)
		for i := range slopes {
			slopes[i] = 0.1 + random.Float64()
			reciprocals.Add(reciprocals, new(big.Rat).Inv(sample.Binary(slopes[i])))
		}
		f := func(x []float64) (value float64) {
			for i, slope := range slopes {
				value = max(value, slope*x[i])
			}
			return value
		}
		r, err := Minimize(t.Context(), f, len(slopes), Options{IPH: true})
		if least := reciprocals.Inv(reciprocals); err != nil || !r.Converged || sample.Binary(r.LowerBound).Cmp(least) > 0 {
			t.Fatalf("%v: got %+v (%v), but the least is %s", slopes, r, err, least.FloatString(20))
		}
	}
	if r, _ := record(t, "1e20 - x1", 2, Options{Lipschitz: 0.5}); r.LowerBound >= 1e20 || r.Converged {
		t.Errorf("a slope that drowns in rounding: got %+v", r)
	}
}

func TestACancelledRunKeepsItsResult(t *testing.T) {
	t.Parallel()
	const text = "sin(9*x1) + x2*x3"
	want, _ := record(t, text, 3, Options{MaxSteps: 50})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	steps := 0
	got, err := Minimize(ctx, parsed(t, text, 3), 3, Options{OnStep: func(Step) {
		steps++
		if steps == 50 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v (%v), want %+v", got, err, want)
	}
}
