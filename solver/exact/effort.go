package exact

// An effort sets how hard [search.boundNode] works.
type effort struct {
	pace
	// A round has stalled if the bound gains less than this share of the gap left.
	leastGain float64
	// patience is how many stalled rounds in a row are borne.
	patience int
	// stepSize is the least to start with, as the last ascent has left it at a crawl.
	stepSize float64
	// coreWidth is the largest reduced cost in the core, as a share of the gap. Once a miss
	// has widened the core, each round without one narrows it again by a factor.
	coreWidth, narrowing float64
	// greedyEvery is the number of rounds to one greedy cover.
	greedyEvery int
}

// A pace sets how boldly [search.ascend] moves.
type pace struct {
	steps         int
	growth, decay float64 // of the step size
	// The weight of the newest relaxed solution in the running averages lies between these.
	minBlend, maxBlend float64
	// maxCount is the most that a row counts as covered. A low one keeps a few rows from
	// ruling the first steps, but leads away from the best prices in the end.
	maxCount int32
}

// These were chosen by the work that they need on generated matrices of every family,
// with other seeds than the benchmark's.
var (
	// openingEffort starts from nothing, and has no good cover yet.
	openingEffort = effort{
		pace:      pace{steps: 15, growth: 2.3, decay: 0.75, minBlend: 0.06, maxBlend: 0.25, maxCount: 20},
		leastGain: 0.065, stepSize: 0.45, coreWidth: 0.25, narrowing: 0.5, greedyEvery: 1,
	}
	// rootEffort goes on until the bound is all but that of the linear relaxation.
	rootEffort = effort{
		pace:      pace{steps: 40, growth: 1.3, decay: 0.95, minBlend: 0.003, maxBlend: 0.05, maxCount: maxCoverCount},
		leastGain: 0.001, patience: 4, stepSize: 0.02, coreWidth: 0.01, narrowing: 0.93, greedyEvery: 8,
	}
	// briskEffort is for small trees, where a split costs less than a close bound.
	briskEffort = effort{
		pace:      pace{steps: 12, growth: 1.9, decay: 0.865, minBlend: 0.015, maxBlend: 0.2, maxCount: maxCoverCount},
		leastGain: 0.4, stepSize: 0.16, coreWidth: 0.28, narrowing: 0.5, greedyEvery: 8,
	}
	// nodeEffort is for most nodes of a large tree.
	nodeEffort = effort{
		pace:      pace{steps: 18, growth: 1.9, decay: 0.865, minBlend: 0.009, maxBlend: 0.15, maxCount: maxCoverCount},
		leastGain: 0.25, stepSize: 0.1, coreWidth: 0.16, narrowing: 0.5, greedyEvery: 64,
	}
	// carefulEffort is for nodes whose bound is the search's own, or whose prices are stale.
	carefulEffort = effort{
		pace:      pace{steps: 24, growth: 1.7, decay: 0.88, minBlend: 0.008, maxBlend: 0.15, maxCount: maxCoverCount},
		leastGain: 0.06, stepSize: 0.08, coreWidth: 0.15, narrowing: 0.5, greedyEvery: 55,
	}
)
