package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const spread = "4e9 2e-10 4e9\n1 8 8\n8 3e-10 2e-10\n"

// callInterrupted is call after Ctrl+C.
func callInterrupted(args, stdin string) (code int, out, errs string) {
	ctx, interrupt := context.WithCancel(context.Background())
	interrupt()
	var stdout, stderr strings.Builder
	code = run(strings.Fields(args), &console{ctx, strings.NewReader(stdin), &stdout, &stderr})
	return code, stdout.String(), stderr.String()
}

func TestEveryOutputSaysWhatIsProved(t *testing.T) {
	for _, c := range []struct{ args, stopped, tolerant string }{
		{"solve -", "not proved optimal: the optimum is at least 11 (a gap of at most 47.7%)", "tolerance of 1e-09: the optimum is at least 1\n"},
		{"solve - --json", `"optimal":false,"tolerance":0,"lowerBound":11,`, `"optimal":true,"tolerance":1e-9,"lowerBound":1,`},
		{"solve - --csv", "not proved optimal: the optimum is at least 11", "tolerance of 1e-09"},
		{"convert - --to latex", "Lower bound: 11", "tolerance of"},
	} {
		if code, out, _ := callInterrupted(c.args, worked); code != exitAnswer || !strings.Contains(out, c.stopped) {
			t.Errorf("%s, stopped: exit %d with %q, want %q", c.args, code, out, c.stopped)
		}
		if _, out, _ := call(c.args, spread); !strings.Contains(out, c.tolerant) {
			t.Errorf("%s: got %q, want %q", c.args, out, c.tolerant)
		}
		if _, out, _ := call(c.args, worked); strings.Contains(out, "tolerance of") || strings.Contains(strings.ToLower(out), "not proved") {
			t.Errorf("%s, proved exactly: got %q", c.args, out)
		}
	}
}

// The sum 1 + 1e-20 rounds to the paper's bound.
func TestAlgorithmAIsOptimalOnlyToTheToleranceWhereSumsAreRounded(t *testing.T) {
	if r := callJSON[report](t, "solve - --json --method paper", "1 9\n9 1e-20\n"); !r.Optimal || r.Tolerance != 1e-9 || r.LowerBound != 1 {
		t.Errorf("got %+v", r)
	}
}

func TestCheckSaysWhetherThereIsATolerance(t *testing.T) {
	file := filepath.Join(t.TempDir(), "proof.json")
	for matrix, want := range map[string]string{worked: "is 18.\n", spread: "is 1.0000000004, to a relative tolerance of 1e-09.\n"} {
		call("solve - --proof "+file, matrix)
		if _, out, errs := call("check - "+file, matrix); !strings.HasSuffix(out, want) {
			t.Errorf("got %q, want %q", out+errs, want)
		}
	}
}

func TestAFailureLeavesAnEarlierFileWhole(t *testing.T) {
	folder := t.TempDir()
	file := filepath.Join(folder, "earlier")
	if err := os.WriteFile(file, []byte(worked), 0o600); err != nil {
		t.Fatal(err)
	}
	expectWhole := func(after string, failed bool) {
		t.Helper()
		text, _ := os.ReadFile(file)
		if all, _ := os.ReadDir(folder); !failed || string(text) != worked || len(all) != 1 {
			t.Errorf("after %s: failed %v, the file holds %q, the folder %v", after, failed, text, all)
		}
	}
	code, out, _ := callInterrupted("solve - --proof "+file, worked)
	expectWhole("Ctrl+C", code == exitBadInput && strings.Contains(out, "not proved optimal"))

	err := replaceFile(file, func(w io.Writer) error {
		fmt.Fprint(w, "half")
		return errors.New("the disk is full")
	})
	expectWhole("half a write", err != nil)

	stdin, err := os.Open(file)
	if err != nil {
		t.Fatal(err)
	}
	defer stdin.Close()
	code = run([]string{"solve", "-", "--proof", file}, &console{t.Context(), stdin, io.Discard, io.Discard})
	expectWhole("naming the standard input", code != exitAnswer)
}

func TestAProofThatCannotBeWrittenIsRefusedBeforeTheSearch(t *testing.T) {
	for _, name := range []string{t.TempDir(), filepath.Join(t.TempDir(), "absent", "proof.json")} {
		if code, out, errs := call("solve - --proof "+name, worked); code != exitBadInput || out != "" || !strings.Contains(errs, "cannot be written to "+name) {
			t.Errorf("exit %d: %s%s", code, out, errs)
		}
	}
}

func TestAStoppedSubproblemEnclosesTheLeastValue(t *testing.T) {
	const dim, rows = 12, 60
	random := rand.New(rand.NewPCG(1, 1))
	var l strings.Builder
	for row := range dim {
		fmt.Fprintln(&l, strings.Repeat("0 ", row)+"1"+strings.Repeat(" 0", dim-1-row))
	}
	for range rows {
		for range dim {
			fmt.Fprintf(&l, "%.3f ", 1/(0.001+0.99*random.Float64()))
		}
		l.WriteString("\n")
	}
	least := callJSON[subproblemReport](t, "subproblem - --json --time-limit 1h", l.String())
	timed := callJSON[subproblemReport](t, "subproblem - --json --time-limit 1ns", l.String())
	var interrupted subproblemReport
	_, out, _ := callInterrupted("subproblem - --json", l.String())
	if err := json.Unmarshal([]byte(out), &interrupted); err != nil || !least.Optimal {
		t.Fatalf("%+v, %v", least, err)
	}
	for _, r := range []subproblemReport{timed, interrupted} {
		if r.Optimal || r.LowerBound <= 0 || r.LowerBound > least.Value || r.Value < least.Value || len(r.X) != dim {
			t.Errorf("got %+v, but the least is %v", r, least.Value)
		}
	}
	want := "Not proved optimal: min h is at least " + boundDigits(timed.LowerBound)
	if _, out, _ := call("subproblem - --time-limit 1ns", l.String()); !strings.HasPrefix(out, "min h ≤ ") || !strings.Contains(out, want) {
		t.Errorf("got %q, want %q", out, want)
	}
}

func TestAPrintedBoundIsRoundedDown(t *testing.T) {
	for _, c := range []struct {
		bound float64
		want  string
	}{
		{2.0 / 3, "0.6666666666"}, {-1.0 / 3, "-0.3333333334"}, {0.99999999999, "0.9999999999"},
		{1.25, "1.25"}, {0, "0"}, {-9.99999999991, "-10"}, {1.99999999999e-300, "1.999999999e-300"},
	} {
		if got := boundDigits(c.bound); got != c.want {
			t.Errorf("%v is printed as %s, want %s", c.bound, got, c.want)
		}
	}
}
