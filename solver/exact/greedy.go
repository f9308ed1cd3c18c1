package exact

const (
	// An uncovered row's profit is its price plus a base, so that a row priced at 0
	// counts too. The base is 1, plus what the incumbent spends for each of the
	// node's rows, divided by baseProfitDivisor.
	baseProfitDivisor = 16
	// maxWorkPerUpdate is the most work that an update of the tournament counts for.
	maxWorkPerUpdate = 256
)

// greedyCover is the Lagrangian greedy heuristic. It starts from the relaxed solution
// at the node's prices. While a row is uncovered, it makes the raise with the least
// ratio of added cost to the profit of the rows newly covered. Then it removes what
// is redundant, and offers the cover.
//
// The node must be feasible. It takes O(entries), and a pass over one column for
// each raise that it considers.
func (s *search) greedyCover(n *node) {
	s.relax(n)
	prices := s.prices
	prefixes := s.prefixes
	counts := s.coverCounts(n, prefixes)
	profits := resize(&s.profits, len(n.rows))
	base := float64(s.incumbent.cost-n.fixedCost) / float64(baseProfitDivisor*len(counts))
	uncovered := 0
	for i, count := range counts {
		profits[i] = 0
		if count == 0 {
			profits[i] = float64(prices[i]) + 1 + base
			uncovered++
		}
	}

	// The evaluation is lazy. A column's ratio only rises as others cover rows, so an
	// old ratio is a lower bound, and only the leader's has to be computed anew.
	ratios := &s.tournament
	ratios.fill(len(n.columns), func(i int) float64 {
		ratio, _ := bestRaise(n.column(n.columns[i]), prefixes[i], profits)
		return ratio
	})
	s.work += 3 * len(n.entries)
	for uncovered > 0 {
		if !s.goOn() {
			return
		}
		leader, runnerUp := ratios.leastTwo()
		entries := n.column(n.columns[leader])
		s.work += min(len(n.columns), maxWorkPerUpdate) + len(entries)
		ratio, raised := bestRaise(entries, prefixes[leader], profits)
		if ratio > runnerUp {
			ratios.set(leader, ratio)
			continue
		}
		for _, e := range entries[prefixes[leader]:raised] {
			counts[e.row]++
			if counts[e.row] == 1 {
				profits[e.row] = 0
				uncovered--
			}
		}
		prefixes[leader] = raised
		ratios.set(leader, 0) // a lower bound, so the next turn computes its ratio
	}
	s.removeRedundancy(n, prefixes, counts)
	s.offer(n, prefixes)
}

// bestRaise returns the allowed level above prefix with the least ratio of added cost
// to added profit. If none adds a profit, it returns maxKey and prefix.
func bestRaise(entries []entry, prefix int32, profits []float64) (ratio float64, raised int32) {
	height := heightOf(entries, prefix)
	ratio, raised = maxKey, prefix
	profit := 0.0
	for k := int(prefix); k < len(entries); k++ {
		profit += profits[entries[k].row]
		if c := entries[k].cost; c < excluded && float64(c-height) < ratio*profit {
			ratio, raised = float64(c-height)/profit, int32(k+1)
		}
	}
	return ratio, raised
}

// removeRedundancy lowers each column of a cover as far as the others allow, the
// greatest saving first. counts must say how many columns cover each row.
func (s *search) removeRedundancy(n *node, prefixes, counts []int32) {
	raised := s.raised[:0] // the columns above their floors
	for i, prefix := range prefixes {
		if prefix > 0 {
			raised = append(raised, i)
		}
	}
	s.raised = raised

	// lowest returns how low a column can go, and the change in cost, which is at most 0.
	lowest := func(i int) (prefix int32, change float64) {
		entries := n.column(n.columns[i])
		prefix = prefixes[i]
		for prefix > 0 && counts[entries[prefix-1].row] > 1 {
			prefix--
		}
		return prefix, float64(heightOf(entries, prefix) - heightOf(entries, prefixes[i]))
	}
	// This is lazy too: a saving only shrinks as other columns are lowered.
	changes := &s.tournament
	changes.fill(len(raised), func(k int) float64 {
		_, change := lowest(raised[k])
		return change
	})
	for {
		k, oldChange := changes.least()
		if oldChange >= 0 {
			return
		}
		i := raised[k]
		prefix, change := lowest(i)
		if change != oldChange {
			changes.set(k, change)
			continue
		}
		for _, e := range n.column(n.columns[i])[prefix:prefixes[i]] {
			counts[e.row]--
		}
		prefixes[i] = prefix
		changes.set(k, 0)
	}
}
