package search

import (
	"dsmw/solver/exact/internal/bound"
)

// An Effort sets how hard [Search.Bound] works.
type Effort struct {
	bound.Pace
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

// These were chosen by the work that they need on generated matrices of every family,
// with other seeds than the benchmark's.
var (
	// OpeningEffort starts from nothing, and has no good cover yet.
	OpeningEffort = Effort{
		Pace:      bound.Pace{Steps: 15, Growth: 2.3, Decay: 0.75, MinBlend: 0.06, MaxBlend: 0.25, MaxCount: 20},
		leastGain: 0.065, stepSize: 0.45, coreWidth: 0.25, narrowing: 0.5, greedyEvery: 1,
	}
	// RootEffort goes on until the bound is all but that of the linear relaxation.
	RootEffort = Effort{
		Pace:      bound.Pace{Steps: 40, Growth: 1.3, Decay: 0.95, MinBlend: 0.003, MaxBlend: 0.05, MaxCount: bound.MaxCoverCount},
		leastGain: 0.001, patience: 4, stepSize: 0.02, coreWidth: 0.01, narrowing: 0.93, greedyEvery: 8,
	}
	// BriskEffort is for small trees, where a split costs less than a close bound.
	BriskEffort = Effort{
		Pace:      bound.Pace{Steps: 12, Growth: 1.9, Decay: 0.865, MinBlend: 0.015, MaxBlend: 0.2, MaxCount: bound.MaxCoverCount},
		leastGain: 0.4, stepSize: 0.16, coreWidth: 0.28, narrowing: 0.5, greedyEvery: 8,
	}
	// NodeEffort is for most nodes of a large tree.
	NodeEffort = Effort{
		Pace:      bound.Pace{Steps: 18, Growth: 1.9, Decay: 0.865, MinBlend: 0.009, MaxBlend: 0.15, MaxCount: bound.MaxCoverCount},
		leastGain: 0.3, stepSize: 0.1, coreWidth: 0.16, narrowing: 0.5, greedyEvery: 64,
	}
	// CarefulEffort is for nodes whose bound is the search's own, or whose prices are stale.
	CarefulEffort = Effort{
		Pace:      bound.Pace{Steps: 24, Growth: 1.7, Decay: 0.88, MinBlend: 0.008, MaxBlend: 0.15, MaxCount: bound.MaxCoverCount},
		leastGain: 0.06, stepSize: 0.08, coreWidth: 0.15, narrowing: 0.5, greedyEvery: 55,
	}
	// CutEffort is for a root that has just got more cuts. Its prices are nearly right, so its steps are short.
	CutEffort = Effort{
		Pace:      bound.Pace{Steps: 130, Growth: 1.2, Decay: 0.954, MinBlend: 0.0007, MaxBlend: 0.044, MaxCount: bound.MaxCoverCount},
		leastGain: 0.03, stepSize: 0.005, coreWidth: 0.008, narrowing: 0.93, greedyEvery: 8,
	}
	// cutNodeEffort is for every node that has cuts.
	cutNodeEffort = Effort{
		Pace:      bound.Pace{Steps: 16, Growth: 2, Decay: 0.86, MinBlend: 0.007, MaxBlend: 0.16, MaxCount: bound.MaxCoverCount},
		leastGain: 0.17, stepSize: 0.026, coreWidth: 0.14, narrowing: 0.5, greedyEvery: 55,
	}
)
