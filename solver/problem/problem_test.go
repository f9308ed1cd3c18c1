package problem_test

import (
	"context"
	"fmt"
	"os"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
	"dsmw/solver/problem"
)

func Example() {
	m, _ := solver.New([][]float64{{9, 5}, {7, 8}})
	p := problem.Problem{Source: problem.Source{Matrix: m}, Wishes: solver.Wishes{Forbidden: []int{1}}}
	answer, _ := problem.Solve(context.Background(), p, problem.Options{})
	fmt.Println(answer.Weight, answer.Optimal, answer.Picks, p.Conditions())
	_ = p.Write(os.Stdout, "csv")
	// Output:
	// 9 true [{0 0}] [column B forbidden]
	// 9,5
	// 7,8
}

func TestMain(m *testing.M) { sample.Main(m) }

func TestARelaxedProblemHasACoverAndNamesAllThatItLost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := problem.Problem{Source: problem.Source{Matrix: sample.Draw(t, 5, 4)}}
		p.Wishes.Forbidden = rapid.SliceOfDistinct(rapid.IntRange(0, p.Matrix.Cols()-1), rapid.ID).Draw(t, "forbidden")
		relaxed, lost := p.Relaxed()
		_, before := p.Reduce()
		if _, err := relaxed.Reduce(); err != nil || (before == nil) != (lost == nil) || len(lost)+len(relaxed.Conditions()) != len(p.Conditions()) {
			t.Fatalf("%+v became %+v without %v: %v", p, relaxed, lost, err)
		}
	})
}

func TestWhatIsNoProblemIsRefused(t *testing.T) {
	m, _ := solver.New([][]float64{{1}})
	if _, err := problem.Solve(t.Context(), problem.Problem{}, problem.Options{}); err == nil {
		t.Error("a problem without a matrix is solved")
	}
	if _, err := problem.Solve(t.Context(), problem.Problem{Source: problem.Source{Matrix: m}}, problem.Options{Method: "best"}); err == nil {
		t.Error("an unknown method is followed")
	}
}
