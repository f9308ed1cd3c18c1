package search

import (
	"dsmw/solver/exact/internal/bound"
	"dsmw/solver/exact/internal/node"
)

// The ascent ends at whichever of these comes first, so that the answer is prompt.
const (
	maxDualRounds = 80
	maxDualWork   = 100_000_000
)

// PricesOfWhole runs the ascent alone, with no fixing, so that the prices hold for the
// whole root. The greedy covers only give its steps a nearer target.
func (s *Search) PricesOfWhole(root *node.Node, goal Goal) (prices []node.Cost) {
	s.Begin(goal, 0)
	bound.SetFirstPrices(root)
	for round := 0; round < maxDualRounds && s.Work < maxDualWork && len(root.Rows) > 0; round++ {
		s.ascent.Ascend(root, &RootEffort.Pace, s.Incumbent.Cost, s.Incumbent.Cost)
		if round%RootEffort.greedyEvery == 0 {
			s.GreedyCover(root)
			root.StepSize = max(root.StepSize, RootEffort.stepSize)
		}
	}
	for _, row := range root.Rows {
		prices = append(prices, row.Price)
	}
	return prices
}
