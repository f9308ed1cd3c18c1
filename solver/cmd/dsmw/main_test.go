package main

import (
	"context"
	"encoding/json"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"dsmw/solver/generate"
	"dsmw/solver/link"
)

const worked = "9 35 12 13\n26 1 17 36\n21 29 11 39\n4 27 34 38\n33 20 10 28\n5 16 24 2\n"

// A report is what a script may read of solve --json.
type report struct {
	Rows                          int
	Weight, Tolerance, LowerBound float64
	Optimal                       bool
	Picks                         []struct{ Row, Col int }
	Wishes                        map[string]any
}

func call(args, stdin string) (code int, out, errs string) {
	var stdout, stderr strings.Builder
	code = run(strings.Fields(args), &console{context.Background(), strings.NewReader(stdin), &stdout, &stderr})
	return code, stdout.String(), stderr.String()
}

func callJSON[T any](t *testing.T, args, stdin string) (value T) {
	t.Helper()
	code, out, errs := call(args, stdin)
	if err := json.Unmarshal([]byte(out), &value); err != nil || code != exitAnswer {
		t.Fatalf("%s: exit %d, %v: %s", args, code, err, errs)
	}
	return value
}

func TestEachCallHasItsExitCodeAndMessage(t *testing.T) {
	for _, c := range []struct {
		args, stdin string
		code        int
		want        string
	}{
		{"solve -", worked, 0, "Weight 18, proved optimal"},
		{"solve -", "https://example.org/#text=9%2C5%0A7%2C8&m=paper\n", 0, "Weight 8,"},
		{"solve -", "#text=9%2C5%0A7%2Cx", 1, "row 2, column 2"},
		{"solve -", "0.1 9\n9 0.2", 0, "Weight 0.3,"},
		{"solve -", ",N,E\nMill,12,50\nQuay,47,2\n", 0, "N       Mill  12     Mill"},
		{"solve --method paper -", worked, 0, "the optimum is at least 11"},
		{"solve - --transpose", "1 2 3", 0, "Weight 3,"},
		{"solve --help", "", 0, "--time-limit"},
		{"solve --help", "", 0, "A file that holds the matrix"},
		{"solve -", "1 2\n3 -4", 1, "row 2, column 2"},
		{"solve absent.csv", "", 1, "absent.csv"},
		{"generate --rows 2 --cols 1", "", 1, "limit the rows to 1,"},
		{"solve - --from orlib", "3 3 2 2 3 2 1 3 2 2 3 1 3", 0, "Weight 3,"},
		{"experiment --tables 1 --trials 2", "", 0, "37 of 40"},
		{"experiment --tables 3 --trials 1 --csv", "", 0, "\n3,35,25,1,"},
		{"convert - --to link", worked, 0, "#v1-"},
		{"experiment --trials 0", "", 2, "from 1 to"},
		{"solve -", "https://example.org/" + link.Link{Recipe: &generate.Recipe{Family: "uniform", Rows: 1, Cols: 1, Min: 7, Max: 7}}.Fragment(), 0, "Weight 7,"},
		{"solve -", "Minimize\n w: + 3 z1_1\nSubject To\n r: + z1_1 >= 1\nEnd\n", 1, "an LP model"},
		{"solve -", `{"proofVersion":1,"nodes":[]}`, 1, "is a proof"},
		{"solve main.go --proof ./main.go", "", 2, "a file of its own"},
		{"solve - --time-limit 0", worked, 0, "notice: --time-limit 0 means no limit"},
		{"solve - --time-limit 1ns --method paper", worked, 0, "Algorithm A was stopped"},
		{"solve - --time-limit 1h --method paper", worked, 0, "Weight 18,"},
		{"solve", "", 2, "file"},
		{"solve - --method best", worked, 2, "--method"},
		{"solve - --time-limit=-1s", worked, 2, "negative"},
		{"", "", 2, "--help"},
	} {
		if code, out, errs := call(c.args, c.stdin); code != c.code || !strings.Contains(out+errs, c.want) {
			t.Errorf("%q: exit %d with %q, want %d with %q", c.args, code, out+errs, c.code, c.want)
		}
	}
}

func TestJSONHasThePromisedFields(t *testing.T) {
	got := callJSON[map[string]any](t, "solve --json -", worked)
	if _, isNumber := got["seconds"].(float64); !isNumber {
		t.Errorf("seconds is %v", got["seconds"])
	}
	delete(got, "seconds")
	var want map[string]any
	if err := json.Unmarshal([]byte(`{"rows": 6, "cols": 4, "method": "exact", "weight": 18, "optimal": true, "tolerance": 0, "lowerBound": 18, "picks": [
		{"row": 1, "col": 3, "value": 12, "covers": [1, 3, 5]},
		{"row": 6, "col": 1, "value": 5, "covers": [4, 6]},
		{"row": 2, "col": 2, "value": 1, "covers": [2]}]}`), &want); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v (%v)", got, err)
	}
}

func TestAGeneratedMatrixIsSolvedWithinATimeLimit(t *testing.T) {
	_, matrix, _ := call("generate --family power --rows 2000 --cols 200 --seed 3", "")
	r := callJSON[report](t, "solve - --json --time-limit 20ms", matrix)
	if r.Rows != 2000 || r.Optimal || r.LowerBound >= r.Weight || len(r.Picks) == 0 {
		t.Errorf("got %+v", r)
	}
}

func TestAProofIsWrittenAndChecked(t *testing.T) {
	file := filepath.Join(t.TempDir(), "proof.json")
	call("solve - --proof "+file, worked)
	if code, out, errs := call("check - "+file, worked); code != 0 || !strings.Contains(out, "the optimum is 18") {
		t.Errorf("exit %d: %s%s", code, out, errs)
	}
	if code, _, errs := call("check - "+file, strings.Replace(worked, "35", "3", 1)); code != 1 || !strings.Contains(errs, "another matrix") {
		t.Errorf("exit %d: %s", code, errs)
	}
}
