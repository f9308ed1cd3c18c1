package solver_test

import (
	"context"
	"fmt"
	"go/doc/comment"
	"go/parser"
	"go/token"
	"log"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/proof"
	"dsmw/solver/staged"
)

// This is the tutorial of the package comment, in one piece.
func Example() {
	const table = `
	Place,   North, East, West
	Mill,       14,    4,    7
	Harbour,    19,   12,    5
	School,     13,   11,    6
	Farm,        1,   10,   15`
	m, err := format.Read(strings.NewReader(table))
	if err != nil {
		log.Fatal(err)
	}

	ctx := context.Background()
	result, err := exact.Solve(ctx, m, exact.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("weight", result.Weight, "optimal", result.Optimal)

	for _, pick := range result.Picks {
		fmt.Println(m.ColName(pick.Col), "at", m.Value(pick), "covers rows", m.Covered(pick))
	}

	lightest := math.Inf(1)
	show := func(r exact.Result) {
		if r.Weight < lightest {
			lightest = r.Weight
			fmt.Println("found a cover of weight", r.Weight)
		}
	}
	result, err = exact.Solve(ctx, m, exact.Options{TimeLimit: time.Minute, OnProgress: show})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("the optimum lies between", result.LowerBound, "and", result.Weight)

	result, err = exact.Solve(ctx, m, exact.Options{Proof: true})
	if err != nil {
		log.Fatal(err)
	}
	if result.Proof != nil {
		fmt.Println("the proof holds:", proof.Check(m, result.Proof) == nil)
	}

	picks := staged.Solve(m, nil)
	fmt.Println("Algorithm A: weight", m.Weight(picks), "valid", m.Verify(picks) == nil)

	// Output:
	// weight 8 optimal true
	// West at 7 covers rows [0 1 2]
	// North at 1 covers rows [3]
	// found a cover of weight 11
	// found a cover of weight 8
	// the optimum lies between 8 and 8
	// the proof holds: true
	// Algorithm A: weight 11 valid true
}

func TestTheTutorialShowsWhatTheExampleRunsAndPrints(t *testing.T) {
	doc, err := parser.ParseFile(token.NewFileSet(), "doc.go", nil, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile("tutorial_test.go")
	if err != nil {
		t.Fatal(err)
	}
	words := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	example := words(strings.ReplaceAll(string(source), "//", ""))
	for _, block := range new(comment.Parser).Parse(doc.Doc.Text()).Content {
		if code, isCode := block.(*comment.Code); isCode && !strings.Contains(example, words(code.Text)) {
			t.Errorf("the example lacks:\n%s", code.Text)
		}
	}
}
