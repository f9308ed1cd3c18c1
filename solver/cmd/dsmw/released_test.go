package main

import (
	"strings"
	"testing"
)

// released holds files that the page wrote in the release a496889. They never change.
const released = "../../../web/testdata/released/"

func TestWhatThePageStoredInAReleaseOpensWhole(t *testing.T) {
	const wished = "with column West forbidden, and column East pinned at row Cove"
	for args, want := range map[string]string{
		"solve @masts.v3.json":                  "Weight 145, proved optimal, " + wished,
		"solve @masts.v2.link":                  "Weight 145, proved optimal, " + wished,
		"solve @masts.v1.geojson":               "Weight 32, proved optimal",
		"solve @lecture.v3.json":                "Weight 8, proved optimal",
		"solve @lecture.v2.link":                "Weight 8, proved optimal",
		"check @masts.v3.json @masts.v2.proof":  wished + ", the optimum is 145",
		"convert @masts.v3.json --to csv":       "Cove,406,5,153",
		"solve @masts.v3.json --geojson":        `"Polygon"`,
		"solve @masts.v2.link --opening-cost 9": "Weight 145,",
	} {
		if code, out, errs := call(strings.ReplaceAll(args, "@", released), ""); code != exitAnswer || !strings.Contains(out, want) {
			t.Errorf("%s: exit %d, want %q:\n%s%s", args, code, want, out, errs)
		}
	}
}
