package app

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/job"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
)

// missed has the optimum 8, where Algorithm A ends on 11. The paper's bound is 6.
const missed = "14 4 7\n19 12 5\n13 11 6\n1 10 15\n"

// stoppedOn returns a page whose search of missed was stopped on the optimum, with the bound 7.5.
func stoppedOn(t *testing.T) *rig {
	r := startAt("").send("paste", missed)
	job.Run(r.pending[0].Data, func(reply []byte) {
		if job.DecodeReply(reply).News <= job.Paper {
			r.Handle(Event{Name: "reply", Value: solveWorker, Data: reply})
		}
	}, nil)
	r.pending = nil
	r.receiveSolution(job.Reply{News: job.Progress, Result: &exact.Result{Picks: solver.Cover{{Row: 0, Col: 2}, {Row: 3, Col: 0}}, Weight: 8, LowerBound: 7.5, Elapsed: 1e9}})
	if r.send("stop", ""); r.Answer.Status != state.Stopped || r.Answer.Weight != 8 {
		t.Fatalf("got %+v", r.Answer)
	}
	return r
}

func TestSolveAfterStopNeverShowsAWorseCoverOrBound(t *testing.T) {
	for name, again := range map[string][]Event{
		"Solve":            {{Name: "solve"}},
		"a comment, Solve": {{Name: "type", Value: "# hard\n" + missed}, {Name: "solve"}},
		"Solve, Stop":      {{Name: "solve"}, {Name: "stop"}, {Name: "solve"}},
	} {
		r := stoppedOn(t).raise(again...)
		for ; len(r.pending) > 0; r.pending = r.pending[1:] {
			job.Run(r.pending[0].Data, func(reply []byte) {
				if r.Handle(Event{Name: "reply", Value: solveWorker, Data: reply}); r.Answer.Weight != 8 || r.Answer.LowerBound < 7.5 {
					t.Errorf("%s: the page shows %+v", name, r.Answer)
				}
			}, nil)
		}
		worse := func(s state.Sample) bool { return s.Weight > 8 || s.Bound < 7.5 || s.Seconds < 1 }
		if r.Answer.Status != state.Proved || slices.ContainsFunc(r.Answer.History, worse) {
			t.Errorf("%s ends on %+v", name, r.Answer)
		}
		if !strings.Contains(string(r.last("work").Data), `"Picks":[{"Row":0,"Col":2},{"Row":3,"Col":0}]`) {
			t.Errorf("%s: the worker was not given the cover", name)
		}
	}
}

func TestAStoppedSearchThatIsBroughtBackGoesOnFromItsCover(t *testing.T) {
	r := stoppedOn(t).raise(Event{Name: "generate", Fields: map[string]string{"family": "uniform", "rows": "5", "cols": "3", "min": "1", "max": "9"}}).work()
	r.send("restore", "")
	job.Run(r.pending[0].Data, func(reply []byte) {
		if job.DecodeReply(reply).News == job.Loaded {
			r.Handle(Event{Name: "reply", Value: solveWorker, Data: reply})
		}
	}, nil)
	if r.Answer.Weight != 8 || r.Answer.LowerBound != 7.5 {
		t.Errorf("the page shows %+v", r.Answer)
	}
}

func TestAnExportedProofIsOfTheWeightOnScreen(t *testing.T) {
	r := startAt("").send("paste", "4e9 9e-10 1e-9\n3e9 8 1\n2e-10 9e-12 4e9").work().send("export", "proof.json").work()
	if file := string(r.last("download").Data); r.Answer.Weight != 1.000000000009 || !strings.Contains(file, `"weight":1.000000000009,`) {
		t.Errorf("the page shows %v, and exports %s", r.Answer.Weight, file)
	}
}

func TestALinkOrFileCannotMakeThePageClaimAProof(t *testing.T) {
	// The prices of this matrix leave a gap, so only a search proves its optimum, 8.
	m, heavy := matrixOf("4 4 9\n9 4 4\n4 9 5"), solver.Cover{{Row: 1, Col: 0}}
	settings := map[string]string{stoppedKey: "1", guideKey: "lesson-prices", "optimal": "1", "lowerBound": "9"}
	file := saved.State{Stopped: true, Settings: settings}
	file.SetCover(heavy)
	data, err := file.File(m)
	must(err)
	for name, r := range map[string]*rig{
		"a link":             startAt(link.Link{Matrix: m, Picks: heavy, Settings: settings}.Fragment()),
		"picks that miss":    startAt(link.Link{Matrix: m, Picks: solver.Cover{{Row: 0, Col: 0}}, Settings: settings}.Fragment()),
		"a file":             startAt("").raise(fileEvent(string(data))).work(),
		"a recipe and guide": startAt(link.Link{Recipe: &generate.Recipe{Family: generate.Power, Rows: 200, Cols: 40, Seed: 1, Max: 9999}, Settings: settings}.Fragment()),
	} {
		if html := r.html(); r.Answer.Status != state.Stopped || r.Matrix.Verify(r.Answer.Picks) != nil || strings.Contains(html, "proved") || strings.Contains(html, "nothing beats") {
			t.Errorf("%s shows %+v, with the guide %q", name, r.Answer, r.Guide)
		}
	}
}

func TestEveryClaimOfOptimalityNamesItsTolerance(t *testing.T) {
	for text, tolerant := range map[string]bool{"4e9 9e-10 1e-9\n3e9 8 1\n2e-10 9e-12 4e9": true, missed: false} {
		r := startAt("").send("paste", text).work()
		claims := map[string]string{"the verdict": regexp.MustCompile(`proved optimal[^<]*`).FindString(r.html())}
		claims["Algorithm A"] = r.send("mode", "paper").work().send("key", "End").sentence()
		claims["Definition 5"] = r.send("mode", "definitions").send("step", "4").sentence()
		claims["the prices"] = r.send("mode", "why").work().send("key", "End").sentence()
		r.send("mode", "try")
		for _, pick := range r.Answer.Picks {
			claims["an attempt"] = r.send("tap", place(pick.Row, pick.Col)).sentence()
		}
		proof := r.send("export", "proof.json").work().last("download").Data
		claims["a proof"] = r.raise(fileEvent(string(proof))).work().screen.html["banner"]
		for name, claim := range claims {
			if claim == "" || strings.Contains(claim, "1e-09") != tolerant || strings.Contains(claim, "within") != tolerant {
				t.Errorf("%s of %q says %q", name, text, claim)
			}
		}
	}
}

func TestTheAnswerIsNeverHeavierThanAlgorithmAs(t *testing.T) {
	r := startAt("").send("paste", "4e9 9e-10 1e-9\n3e9 8 1\n2e-10 9e-12 4e9").work()
	if r.Answer.Weight != 1.000000000009 {
		t.Errorf("the answer weighs %v, and Algorithm A's %v", r.Answer.Weight, r.Matrix.Weight(r.Paper))
	}
}

func TestTheBoundOnScreenIsNotRoundedUpPastTheOptimum(t *testing.T) {
	const optimum = "1.999999997"
	r := newRig().start(Event{Value: link.Link{Matrix: matrixOf("1.999999996 9\n9 0.000000001")}.Fragment()}).send("stop", "")
	shown := regexp.MustCompile(`id="bound">\s*([\d.]+)`).FindStringSubmatch(r.html())
	if shown == nil {
		t.Fatal("no bound is shown")
	}
	bound, _ := new(big.Rat).SetString(shown[1])
	if want, _ := new(big.Rat).SetString(optimum); bound.Cmp(want) > 0 {
		t.Errorf("the bound is shown as %s, and the optimum is %s", shown[1], optimum)
	}
}

func TestNoWorkGoesOnUnseen(t *testing.T) {
	experiment := Event{Name: "experiment", Fields: map[string]string{"seed": "1", "trials": "100"}}
	proof, leave := Event{Name: "export", Value: "proof.json"}, Event{Name: "mode", Value: "exact"}
	for name, events := range map[string][]Event{
		"a cancelled proof":   {proof, {Name: "cancel"}},
		"a dismissed proof":   {{Name: "panel", Value: "export"}, proof, {Name: "key", Value: "Escape"}},
		"a stopped proof":     {proof, {Name: "stop"}},
		"an earlier matrix":   {proof, {Name: "visit", Value: "jobs"}, {Name: "stop"}},
		"the experiments":     {{Name: "mode", Value: "experiments"}, experiment, leave},
		"a minimisation":      {{Name: "mode", Value: "minimize"}, leave},
		"the search tree":     {{Name: "mode", Value: "why"}, leave},
		"Algorithm A's steps": {{Name: "mode", Value: "paper"}, leave},
	} {
		if r := startAt("").raise(events...); len(r.jobs.running) > 0 || len(r.pending) == 0 {
			t.Errorf("%s: %v still run, of %d started", name, r.jobs.running, len(r.pending))
		}
	}
	r := startAt("").send("panel", "export").raise(proof).send("outside", "")
	if !strings.Contains(r.html(), "Cancel the export") {
		t.Error("a proof is searched for behind its closed panel")
	}
	if r.send("mode", "why").raise(leave).send("mode", "why").work(); r.Why == nil {
		t.Error("the prices were not asked for again")
	}
}

func TestAWideSparseMatrixGoesThroughEveryModeAndComesBackFromALinkAndAFile(t *testing.T) {
	for _, cols := range []int{63_009, solver.MaxCols} {
		const rows = 500
		cells := make([][]solver.Cell, rows)
		for row := range cells {
			cells[row] = []solver.Cell{{Col: row / 2, Value: 3}, {Col: cols - 1 - row/5, Value: 2}}
		}
		m, err := solver.NewSparse(cols, cells)
		must(err)
		r := startAt(link.Link{Matrix: m}.Fragment())
		for _, mode := range []string{"paper", "definitions", "why", "try", "exact"} {
			r.send("mode", mode).work().send("step", "8").send("key", "End")
		}
		file := r.send("export", "state.json").work().last("download").Data
		copied := r.send("copy", "").Shared.Fragment
		for name, r := range map[string]*rig{"the page": r, "its link": startAt(copied), "its file": startAt("").raise(fileEvent(string(file))).work()} {
			if r.Banner != nil || r.Matrix.Cols() != cols || r.Answer.Weight != 2*rows/5 || r.box.shown != "" {
				t.Errorf("%d columns, %s: %s", cols, name, fmt.Sprint(r.Banner, r.Input.Problem, r.Matrix.Cols(), r.Answer.Weight))
			}
		}
	}
}
