package experiment

import (
	"math"

	"dsmw/solver/message"
)

// Published is what the paper reports for a table, on a 150 MHz Pentium.
type Published struct {
	Trials, Optimal        int     // 0 for Table 4, where it had no optima
	MinSeconds, MaxSeconds float64 // of Algorithm A, in Table 4
	Summary                message.Message
}

// Published returns the paper's figures.
func (t Table) Published() Published {
	switch t.Number {
	case 1:
		return Published{Trials: 40, Optimal: 37, Summary: message.New("The paper: 37 of 40 optimal, errors up to 3%.")}
	case 2:
		return Published{Trials: 40, Optimal: 32, Summary: message.New("The paper: 32 of 40 optimal, errors up to 14%.")}
	case 3:
		return Published{Trials: 10, Optimal: 10,
			Summary: message.New("The paper: 10 of 10 optimal, in at most 0.01 s, against 3.7 to 85 s for its branch and bound.")}
	default:
		return Published{MinSeconds: 0.04, MaxSeconds: 0.31, Summary: message.New("The paper: 0.04 to 0.31 s on a 150 MHz Pentium, and no optima.")}
	}
}

// With fewer trials, even a rate half the paper's can pass the test.
const enoughTrials = 40

// significance is the usual level below which two rates count as different.
const significance = 0.05

// Verdict says whether the share of optimal answers agrees with the paper's,
// by Fisher's exact test.
func (t Table) Verdict() message.Message {
	trials, optimal := 0, 0
	for _, size := range t.Sizes {
		trials, optimal = trials+size.Trials, optimal+size.Optimal
	}
	switch paper := t.Published(); {
	case trials == 0:
		return message.New("Not run yet.")
	case paper.Trials == 0:
		return message.New("Here: {1} of {2} optimal. Times from such different machines cannot be compared.", optimal, trials)
	case fisher(optimal, trials, paper.Optimal, paper.Trials) < significance:
		return message.New("Does not reproduce: {1} of {2} optimal is further from the paper's rate than chance explains.", optimal, trials)
	case trials < enoughTrials:
		return message.New("Too few trials to tell: {1} of {2} optimal. Run at least {3}.", optimal, trials, enoughTrials)
	default:
		return message.New("Agrees with the paper: {1} of {2} optimal is within chance of its rate.", optimal, trials)
	}
}

// fisher returns the two-sided chance of a split at least as unlikely as a of m
// against b of n, if both had one rate.
func fisher(a, m, b, n int) float64 {
	logChoose := func(n, k int) float64 {
		all, _ := math.Lgamma(float64(n + 1))
		taken, _ := math.Lgamma(float64(k + 1))
		left, _ := math.Lgamma(float64(n - k + 1))
		return all - taken - left
	}
	chance := func(k int) float64 { return math.Exp(logChoose(n, k) + logChoose(m, a+b-k) - logChoose(m+n, a+b)) }
	const rounding = 1 + 1e-7
	sum := 0.0
	for k := max(0, a+b-m); k <= min(n, a+b); k++ {
		if chance(k) <= chance(b)*rounding {
			sum += chance(k)
		}
	}
	return sum
}
