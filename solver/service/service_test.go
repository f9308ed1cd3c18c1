package service_test

import (
	"encoding/json"
	"strings"
	"testing"

	"dsmw/solver/service"
)

const table = ",N,E\nMill,9,5\nQuay,7,-\nDock,20,6\n"

type reply struct {
	Result json.RawMessage
	Proof  string
	Error  struct {
		Message  string
		Row, Col int
	}
}

func answer(t *testing.T, c service.Call, report func([]byte)) (r reply) {
	t.Helper()
	if err := json.Unmarshal(service.Answer(c, report, nil), &r); err != nil {
		t.Fatal(err)
	}
	return r
}

func ignore([]byte) {}

func TestEachCallHasItsResultOrItsMessage(t *testing.T) {
	for _, c := range []struct{ command, options, want string }{
		{"solve", ``, `"weight":13`},
		{"solve", `{"forbid": ["E"]}`, `"weight":20`},
		{"solve", `{"pin": ["Mill,N"], "timeLimit": 1e300}`, `"weight":15`},
		{"solve", `{"transpose": true, "method": "paper"}`, `"rows":2,"cols":3,"method":"paper"`},
		{"solve", `{"maxPicks": 1}`, `"weight":20`},
		{"solve", `{"cover": "60%", "reach": 6}`, `"skipped":[2]`},
		{"solve", `{"plans": 5}`, `"unique":true`},
		{"solve", `{"maxPicks": 1, "reach": 9}`, `"leastPicks":2`},
		{"solve", `{"maxPicks": 0}`, `--max-picks must be`},
		{"solve", `{"maxPicks": 1, "method": "paper"}`, `knows no limits`},
		{"link", `{"maxPicks": 1}`, `"#v3-`},
		{"link", `{}`, `"#v1-`},
		{"solve", `{"forbid": ["W"]}`, `--forbid: there is no column "W"`},
		{"solve", `{"timelimits": 1}`, `solve has no option "timelimits"`},
		{"link", `{"proof": true}`, `link has no option "proof"`},
		{"solve", `{"headerRows": 0.5}`, "the option headerRows must be a whole number"},
		{"solve", `{"timeLimit": -1}`, "must not be negative"},
		{"solve", `{"exponent": 0}`, "--exponent must be above 0"},
		{"solve", `{"proof": true, "method": "paper"}`, "Algorithm A proves nothing"},
		{"check", `{}`, "this is not a dsmw proof"},
	} {
		r := answer(t, service.Call{Command: c.command, Options: json.RawMessage(c.options), Input: []byte(table)}, ignore)
		if got := string(r.Result) + r.Error.Message; !strings.Contains(got, c.want) {
			t.Errorf("%s %s: %s", c.command, c.options, got)
		}
	}
}

func TestAProofHoldsOnlyForItsOwnMatrixAndWishes(t *testing.T) {
	proof := answer(t, service.Call{Command: "solve", Options: json.RawMessage(`{"proof": true, "forbid": ["E"]}`), Input: []byte(table)}, ignore).Proof
	check := func(input, options string) reply {
		return answer(t, service.Call{Command: "check", Options: json.RawMessage(options), Input: []byte(input), Proof: []byte(proof)}, ignore)
	}
	if r := check(table, ""); string(r.Result) != `{"weight":20,"tolerance":0,"wishes":{"forbid":[2]}}` {
		t.Errorf("%s %s", r.Result, r.Error.Message)
	}
	for _, r := range []reply{check(strings.Replace(table, "9", "8", 1), ""), check(table, `{"pin": ["1,1"]}`)} {
		if r.Result != nil || r.Error.Message == "" {
			t.Errorf("it holds: %s", r.Result)
		}
	}
}

func TestEachMethodReportsACoverToKeepIfItIsStopped(t *testing.T) {
	for _, options := range []string{`{"method": "exact"}`, `{"method": "paper"}`} {
		var reports []string
		answer(t, service.Call{Command: "solve", Options: json.RawMessage(options), Input: []byte(table)}, func(r []byte) { reports = append(reports, string(r)) })
		if len(reports) == 0 || !strings.Contains(reports[0], `"covers":[`) {
			t.Errorf("%s: %q", options, reports)
		}
	}
}
