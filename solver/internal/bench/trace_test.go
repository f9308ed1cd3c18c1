//go:build unix

package main

import (
	"math"
	"testing"
)

// The logs are made up, in the layouts of HiGHS 1.15 and SCIP 10.
const (
	highsLog = `Src  Proc. InQueue |  Leaves   Expl. | BestBound       BestSol              Gap |   Cuts   InLp Confl. | LpIters     Time

         0       0         0   0.00%   -inf            inf                  inf        0      0      0         0     0.1s
 R       0       0         0   0.00%   40.25           90                55.28%        0      0      0       120     0.8s
 L      12       3         2  12.50%   47.0000001      52                 9.62%        4      2      9      3141     7.5s
        80       0        31 100.00%   50              50                 0.00%        4      2      9      9000    12.0s
  Status            Optimal
  Timing            12.04
`
	scipLog = ` time | node  | left  |  dualbound   | primalbound  |  gap   | compl.
  0.1s|     1 |     0 | 0.000000e+00 |      --      |    Inf | unknown
r 0.8s|     1 |     0 | 4.025000e+01 | 9.000000e+01 | 123.60%| unknown
L 7.5s|    12 |     3 | 4.700000e+01 | 5.200000e+01 |  10.64%|  12.50%
*12.0s|    80 |     0 | 5.000000e+01 | 5.000000e+01 |   0.00%| 100.00%
SCIP Status        : problem is solved [optimal solution found]
Solving Time (sec) : 12.04
`
)

func TestAPeersLogGivesItsCourse(t *testing.T) {
	for name, got := range map[string]trace{"HiGHS": readHiGHS([]byte(highsLog)), "SCIP": readSCIP([]byte(scipLog))} {
		for _, want := range []standing{{0.5, math.Inf(1), 0}, {1, 90, 41}, {10, 52, 47}, {60, 50, 50}} {
			if got.at(want.seconds) != want {
				t.Errorf("%s: got %v, want %v", name, got.at(want.seconds), want)
			}
		}
		if got.timeToProof() != 12.04 || got.timeTo(52) != 7.5 {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

func TestTheFirstProofWinsOrElseTheNarrowestGap(t *testing.T) {
	const limit = 10
	provedIn := func(seconds float64) trace { return trace{proved: true, seconds: seconds} }
	leftWith := func(gap float64) trace { return trace{standings: []standing{{limit, 100, 100 - gap}}} }
	for _, c := range []struct {
		contest
		ratio float64 // or 0 if there is none
		isWon bool
	}{
		{contest{"sooner", provedIn(1), []trace{provedIn(4), provedIn(2)}}, 2, true},
		{contest{"later than one", provedIn(4), []trace{leftWith(1), provedIn(2)}}, 0.5, false},
		{contest{"alone", provedIn(5), []trace{leftWith(1), leftWith(2)}}, 2, true},
		{contest{"unproved", leftWith(1), []trace{provedIn(limit), leftWith(2)}}, 1, false},
		{contest{"narrowest", leftWith(1), []trace{leftWith(1), {}}}, 0, true},
		{contest{"wider", leftWith(2), []trace{leftWith(3), leftWith(1)}}, 0, false},
	} {
		ratio, isKnown := c.contest.ratio(limit)
		if isKnown != (c.ratio > 0) || isKnown && ratio != c.ratio || c.contest.isWon(limit) != c.isWon {
			t.Errorf("%s: the ratio is %v (%v), and won is %v", c.name, ratio, isKnown, c.contest.isWon(limit))
		}
	}
}

func FuzzPeersLogs(f *testing.F) {
	f.Add([]byte(highsLog))
	f.Add([]byte(scipLog))
	f.Fuzz(func(t *testing.T, log []byte) {
		for _, got := range []trace{readHiGHS(log), readSCIP(log)} {
			if got.timeToProof() < 0 {
				t.Errorf("got %+v", got)
			}
		}
	})
}
