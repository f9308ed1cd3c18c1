package main

import (
	"regexp"
	"testing"
)

func TestVersionIsPrintedAloneWhereverTheFlagStands(t *testing.T) {
	line := regexp.MustCompile(`^dsmw \d+\.\d+\.\d+\S*\n$`)
	for _, args := range []string{"--version", "solve --version", "--version solve absent.csv", "minimize --version"} {
		if code, out, errs := call(args, ""); code != exitAnswer || !line.MatchString(out) || errs != "" {
			t.Errorf("%s: exit %d, output %q, errors %q", args, code, out, errs)
		}
	}
}
