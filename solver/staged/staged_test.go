package staged_test

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/internal/sample"
	"dsmw/solver/staged"
)

func TestMain(m *testing.M) { sample.Main(m) }

func ExampleSolve() {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	picks := staged.Solve(m, func(step staged.Step) {
		if step.Kind == staged.Stage {
			fmt.Println("stage", step.Stage, "floor", step.Floor, "ceiling", step.Ceiling)
		}
	})
	fmt.Println("weight", m.Weight(picks)) // the ceiling shuts out 7 + 1 = 8
	// Output:
	// stage 1 floor 6 ceiling 6
	// stage 2 floor 4 ceiling 6
	// stage 3 floor 1 ceiling 4
	// weight 11
}

func names(m *solver.Matrix, picks []solver.Entry) string {
	var all []string
	for _, pick := range picks {
		all = append(all, m.Name(pick))
	}
	return strings.Join(all, " ")
}

func observe(m *solver.Matrix) (steps []staged.Step, picks solver.Cover) {
	picks = staged.Solve(m, func(step staged.Step) { steps = append(steps, step) })
	return steps, picks
}

func TestTheWorkedTraceIsReproducedStepForStep(t *testing.T) {
	t.Parallel()
	m := sample.Worked()
	steps, _ := observe(m)
	var got []string
	for _, s := range steps {
		line := map[staged.Kind]string{
			staged.Start:    "start",
			staged.Maxima:   fmt.Sprint("plan ", names(m, s.Plan), " = ", s.PlanWeight),
			staged.Critical: "critical",
			staged.Superior: "superior",
			staged.Ordered:  "order " + names(m, staged.Order(m)),
			staged.Try:      "try " + m.Name(s.Entry),
			staged.Complete: "+" + m.Name(s.Entry),
			staged.Improve:  fmt.Sprint("plan ", names(m, s.Plan), " = ", s.PlanWeight, " ceiling ", s.Ceiling),
			staged.Reject:   fmt.Sprint("reject ", s.TrialWeight),
			staged.Stage:    fmt.Sprint("stage ", s.Stage, ": plan ", s.PlanWeight, " floor ", s.Floor, " ceiling ", s.Ceiling),
			staged.Fix:      "fix " + m.Name(s.Entry),
			staged.Done:     fmt.Sprint("done ", names(m, s.Fixed), " = ", m.Weight(s.Fixed)),
		}[s.Kind]
		got = append(got, line)
	}
	want := []string{
		"start", "plan A5 = 33", "critical", "superior", "order C3 A1 D6 B2 C5 A4",
		"try C3", "+A1", "+B2", "plan C3 A1 B2 = 21 ceiling 0",
		"stage 1: plan 21 floor 11 ceiling 17",
		"try C1", "+D6", "+B2", "+A4", "plan C1 D6 B2 A4 = 19 ceiling 15",
		"try D1", "+C3", "+B2", "+A4", "reject 29", "fix C1",
		"stage 2: plan 7 floor 2 ceiling 12",
		"try A4", "+D6", "+B2", "reject 7",
		"try A6", "+B2", "plan A6 B2 = 6 ceiling 12", "fix A6",
		"stage 3: plan 1 floor 1 ceiling 5", "fix B2",
		"done C1 A6 B2 = 18",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestWeightsMatchALiteralImplementation(t *testing.T) {
	t.Parallel()
	for _, known := range sample.Instances {
		m := known.Matrix()
		if got := m.Weight(staged.Solve(m, nil)); got != known.Paper {
			t.Errorf("%s: weight %v, want %v", known.Name, got, known.Paper)
		}
	}
}

func TestTheAnswerMeetsTheModelAndIsTheSameObservedOrNot(t *testing.T) {
	t.Parallel()
	seen := map[staged.Kind]bool{}
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 30, 10)
		steps, observed := observe(m)
		if err := m.Verify(observed); err != nil {
			t.Fatal(err)
		}
		if quick := staged.Solve(m, nil); !slices.Equal(quick, observed) {
			t.Fatalf("unobserved %v, observed %v", quick, observed)
		}
		for _, step := range steps {
			seen[step.Kind] = true
		}
	})
	for kind := staged.Start; kind <= staged.Done; kind++ {
		if !seen[kind] && kind != staged.Drop {
			t.Errorf("no matrix had a step of kind %d", kind)
		}
	}
}

func TestATraceGivesTheObservedStepsInAnyOrder(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 12, 6)
		steps, _ := observe(m)
		data, err := staged.Record(m).Encode()
		if err != nil {
			t.Fatal(err)
		}
		trace, err := staged.DecodeTrace(m, data)
		if err != nil || trace.Len() != len(steps) {
			t.Fatalf("%v; %d steps, want %d", err, trace.Len(), len(steps))
		}
		for _, k := range rapid.SliceOfN(rapid.IntRange(0, len(steps)-1), 20, 20).Draw(t, "numbers") {
			if got := trace.At(k); !reflect.DeepEqual(got, steps[k]) {
				t.Fatalf("step %d is %+v, want %+v", k, got, steps[k])
			}
		}
	})
}

// A countdown ends after it has been asked so many times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	c.left--
	if c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestAStoppedRunStillGivesACover(t *testing.T) {
	t.Parallel()
	m := sample.Instances[2].Matrix()
	for polls := 0; ; polls++ {
		picks, err := staged.SolveContext(&countdown{t.Context(), polls}, m)
		if m.Verify(picks) != nil {
			t.Fatalf("after %d polls: %v is no cover", polls, picks)
		}
		if err == nil {
			if polls < 3 || !slices.Equal(picks, staged.Solve(m, nil)) {
				t.Errorf("after %d polls the answer is %v", polls, picks)
			}
			return
		}
	}
}

func uniform(t *testing.T, rows, cols int) *solver.Matrix {
	m, err := generate.Recipe{Family: generate.Uniform, Rows: rows, Cols: cols, Seed: 1, Max: 10000}.Matrix()
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestAMillionStepsAreReplayedFromASmallRecord(t *testing.T) {
	t.Parallel()
	m := uniform(t, 600, 70)
	trace := staged.Record(m)
	data, _ := trace.Encode()
	if trace.Summarised() || trace.Len() < 1_000_000 || len(data) > 500_000 {
		t.Fatalf("%d steps in %d bytes", trace.Len(), len(data))
	}
	number := 0
	staged.Solve(m, func(want staged.Step) {
		if number%20011 == 0 && !reflect.DeepEqual(trace.At(number), want) {
			t.Errorf("step %d differs", number)
		}
		number++
	})
}

func TestAVeryLongRunIsSummarised(t *testing.T) {
	t.Parallel()
	m := uniform(t, 5000, 20)
	trace := staged.Record(m)
	if !trace.Summarised() || trace.Len() != len(trace.Marks()) {
		t.Fatalf("summarised %v, %d steps", trace.Summarised(), trace.Len())
	}
	if last := trace.At(trace.Len() - 1); !slices.Equal(last.Fixed, staged.Solve(m, nil)) {
		t.Errorf("the last step is %+v", last)
	}
}
