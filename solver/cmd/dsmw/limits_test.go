package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	region  = "testdata/region-60x14.csv"
	peopled = ",A,B,C,people\nx,4,4,9,5\ny,9,4,4,3\nz,4,9,5,2\n"
	ranged  = "name,x,y,role,population,range\nA,0,0,site,,5\nB,9,0,site,,20\nNear,1,0,client,90,\n=Far,-6,0,client,10,\n"
)

func TestLimitsHaveTheirAnswersAndMessages(t *testing.T) {
	for _, c := range []struct {
		args, stdin string
		code        int
		want        string
	}{
		{"solve - --max-picks 2", worked, 0, "Weight 22, proved optimal, with at most 2 picks"},
		{"solve - --cover 60% --json", worked, 0, `"skipped":[3,5],"covered":66.6666666666`},
		{"solve - --cover 100 --json", worked, 0, `"skipped":[]`},
		{"solve - --cover 80% --forbid C", worked, 0, "with column C forbidden, and 80% of the rows covered"},
		{"solve - --plans 3", worked, 0, "3     21: C at 11, A at 9, B at 1\n\nThe optimum is unique."},
		{"solve - --plans 100", "1 1", 0, "The optimum is not unique.\nThere is no other minimal plan."},
		{"solve - --reach 10", worked, 1, "the smallest entry in row 3 is 11"},
		{"solve - --reach 10 --cover 90%", worked, 1, "only 83.3% is within reach"},
		{"solve - --reach 12 --max-picks 2 --json", worked, 1, `"leastPicks":3`},
		{"solve - --demand people --cover 70%", peopled, 0, "It covers 80%, and skips z."},
		{"solve - --cover 70%", ",A,people\nx,4,0\ny,9,0\n", 0, "rows covered"},
		{"solve - --demand people --cover 70%", ",A,people\nx,4,0\ny,9,0\n", 1, "the demands add up to 0"},
		{"solve -", ranged, 0, "see --own-reach"},
		{"solve - --own-reach", ranged, 0, "Weight 225,"},
		{"solve - --own-reach", worked, 1, "no site has a reach of its own"},
		{"solve - --cover 90% --assignments", ranged, 0, "Near,A,1,,90,covered,\"weight 1, proved optimal, with 90% of the demand covered\"\n'=Far,,,,10,skipped,\n"},
		{"solve - --cover 90% --geojson", ranged, 0, `"limits":{"cover":90}`},
		{"solve - --max-picks 2 --csv", worked, 0, "Weight,,22,proved optimal,with at most 2 picks"},
		{"convert - --max-picks 2 --to latex", worked, 0, "with at most 2 picks"},
		{"convert - --max-picks 2 --to csv", worked, 0, "the limits are left out"},
		{"solve testdata/state.v4.json", "", 0, "Weight 4, proved optimal, with at most 2 picks, and a reach of 5, and 70% of the demand covered"},
		{"solve testdata/state.v4.json --cover 100%", "", 0, "Weight 8,"},
		{"solve -", `{"dsmwState":{"version":4,"limits":{"budget":3}},"entries":[[1]]}`, 1, `damaged at "limits"`},
		{"solve - --max-picks 2 --time-limit 1ns", worked, 1, "stopped before it had found any cover"},
		{"solve - --max-picks 0", worked, 2, "--max-picks must be a whole number from 1"},
		{"solve - --reach=-1", worked, 2, "--reach must be a number from 0 up"},
		{"solve - --reach NaN", worked, 2, "--reach must be a number from 0 up"},
		{"solve - --cover 101%", worked, 2, "at most 100%"},
		{"solve - --cover 0.95", worked, 2, "could mean 95% or 0.95%"},
		{"solve - --plans 101", worked, 2, "from 1 to 100"},
		{"solve - --plans 2 --csv", worked, 2, "hold one plan"},
		{"solve - --max-picks 2 --method paper", worked, 2, "Algorithm A knows no limits"},
		{"solve testdata/state.v4.json --method paper", "", 1, "Algorithm A knows no limits"},
		{"tradeoff - --over picks", worked, 0, "2 picks cost 22% more than 3."},
		{"tradeoff - --over picks --reach 12 --json", worked, 0, `"points":[{"picks":3,"weight":18,`},
		{"tradeoff - --over cover --max-picks 1 --json", worked, 0, `{"cover":100,"weight":33,`},
		{"tradeoff - --over picks --reach 10", worked, 1, "no cover keeps these limits"},
		{"tradeoff - --over picks --max-picks 2", worked, 2, "leave out --max-picks"},
		{"check " + region + " testdata/limits.v3.json", "", 0, "with at most 4 sites, and 80% of the demand covered, the optimum is 31688."},
		{"check " + region + " testdata/limits.v3.json --max-picks 5", "", 1, "assumes other limits"},
		{"check " + region + " testdata/no-cover.v3.json", "", 0, "at least 6 sites are needed"},
	} {
		if code, out, errs := call(c.args, c.stdin); code != c.code || !strings.Contains(out+errs, c.want) {
			t.Errorf("%s: exit %d, want %d and %q:\n%s%s", c.args, code, c.code, c.want, out, errs)
		}
	}
}

// HiGHS found these optima.
func TestARegionHasItsKnownOptimaAndTheirProofsHold(t *testing.T) {
	for flags, want := range map[string]string{
		"--max-picks 3": "89646", "--max-picks 5": "73796", "--cover 95%": "50785", "--max-picks 4 --cover 80%": "31688",
		"--max-picks 4 --reach 150 --cover 90%": "46040", "--reach 130": "69752", "--max-picks 2 --reach 130": "no cover", "--reach 50": "no cover",
	} {
		file := filepath.Join(t.TempDir(), "proof.json")
		_, solved, refusal := call(fmt.Sprint("solve ", region, " ", flags, " --proof ", file), "")
		code, checked, errs := call(fmt.Sprint("check ", region, " ", file), "")
		if code != 0 || !strings.Contains(solved+refusal, want) || !strings.Contains(checked, want) {
			t.Errorf("%s: want %s, got %s%s%s%s", flags, want, solved, refusal, checked, errs)
		}
	}
}

func TestAProofDoesNotHoldOnceAPopulationHasChanged(t *testing.T) {
	towns, _ := os.ReadFile(region)
	if code, _, errs := call("check - testdata/limits.v3.json", strings.Replace(string(towns), ",636", ",63600", 1)); code != 1 || !strings.Contains(errs, "demands") {
		t.Errorf("exit %d: %s", code, errs)
	}
}
