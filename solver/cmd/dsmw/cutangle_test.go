package main

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
)

const supports = "2 0 0\n0 4 0\n0 0 5\n4 10 20\n10 5 10\n"

func TestTheCuttingAngleCommandsHaveTheirExitCodesAndMessages(t *testing.T) {
	for _, c := range []struct {
		args, stdin string
		code        int
		want        string
	}{
		{"subproblem -", supports, 0, "min h = 1.25 at x = ("},
		{"subproblem - --json", supports, 0, `{"value":1.25,"x":[`},
		{"subproblem -", "2 1\n0 4\n", 1, "row 1, column 2 must be 0"},
		{"minimize x1^2+x2^2+5 --dim 2 --iph --max-steps 3", "", 0, "Lower bound 3.882352941: the gap of 1.62 is not yet"},
		{"minimize -x1*x2 --dim 2", "", 0, "Best value -0.25 at"},
		{"minimize --dim 2 -x1 --lipschitz 0.5", "", 0, "given Lipschitz constant, 0.5."},
		{"minimize x1 --dim 2", "", 0, "an estimate"},
		{"minimize x1 --dim 2 --method paper --json", "", 0, `"lowerBound":null`},
		{"minimize 9*x1 --dim 2 --lipschitz 1 --json", "", 0, "contradicts"},
		{"minimize x1+*x2 --dim 2", "", 1, "character 4"},
		{"minimize log(x1) --dim 2", "", 1, "infinite at (0, 1)"},
		{"minimize x1", "", 2, "--dim"},
		{"minimize x1 --dim 51", "", 2, "from 1 to 50"},
		{"minimize x1 --dim 2 --tolerance=-1", "", 2, "tolerance"},
		{"minimize x1 --dim 2 --tolerance 0", "", 2, "--tolerance must be above 0"},
		{"minimize x1 --dim 2 --tolerance NaN", "", 2, "--tolerance must be above 0"},
		{"minimize x1 --dim 2 --lipschitz 0", "", 0, "notice: --lipschitz 0"},
		{"minimize x1 --dim 2 --max-steps 0", "", 0, "notice: --max-steps 0"},
		{"minimize x1**2 --dim 2", "", 1, "character 3 of the formula: a power is written with ^"},
		{"minimize x1*log(x1) --dim 2", "", 1, "write x1*log(max(x1, 1e-9))"},
		{"subproblem - --time-limit=-1s", supports, 2, "negative"},
		{"subproblem - --time-limit 0", supports, 0, "no limit"},
		{"subproblem -", supports, 0, "tolerance of 1e-07: min h is at least 1.249999999"},
		{"minimize -h", "", 0, "--lipschitz"},
	} {
		if code, out, errs := call(c.args, c.stdin); code != c.code || !strings.Contains(out+errs, c.want) {
			t.Errorf("%q: exit %d with %q, want %d with %q", c.args, code, out+errs, c.code, c.want)
		}
	}
}

func TestMinimizeReportsJSON(t *testing.T) {
	r := callJSON[minimizeReport](t, "minimize (x1-0.3)^2 --dim 2 --lipschitz 0.7 --json", "")
	if !r.Converged || r.Value > 1e-3 || *r.LowerBound > 0 || math.Abs(r.X[0]-0.3) > 0.04 || r.Steps < 3 {
		t.Errorf("got %+v", r)
	}
}

func TestAnInterruptedMinimizeKeepsItsBest(t *testing.T) {
	code, out, errs := callInterrupted("minimize x1+2 --dim 3 --lipschitz 1 --json", "")
	var r minimizeReport
	if err := json.Unmarshal([]byte(out), &r); err != nil || code != 0 || r.Value != 2 || !strings.Contains(errs, "interrupted") {
		t.Errorf("exit %d: %s%s", code, out, errs)
	}
}
