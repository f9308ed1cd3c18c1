package exact

// complete turns the relaxed solution at the node's prices into a cover: it
// raises the column that covers open rows at the least cost for their prices,
// until none is left, then lowers each column as far as the others allow.
func (s *search) complete(n *node) {
	prices := s.pricesOf(n)
	s.relax(n, prices)
	stops := s.stops
	counts := s.coverCounts(n, stops)
	worth := resize(&s.worth, len(n.rows))
	open := 0
	for i, count := range counts {
		worth[i] = 0
		if count == 0 {
			worth[i] = float64(prices[i]) + 1 + float64(s.best.cost-n.spent)/float64(16*len(counts))
			open++
		}
	}

	// A raise only loses appeal as other columns cover rows, so an old rate is a bound on the new.
	rates := &s.ranking
	rates.fill(len(n.columns), func(i int) float64 {
		rate, _ := bestRaise(n.column(n.columns[i]), stops[i], worth)
		return rate
	})
	s.work += len(n.entries)
	for open > 0 {
		if !s.goOn() {
			return
		}
		best, second := rates.leastTwo()
		entries := n.column(n.columns[best])
		s.work += min(len(n.columns), workPerRanking) + len(entries)
		rate, stop := bestRaise(entries, stops[best], worth)
		if rate > second {
			rates.set(best, rate)
			continue
		}
		for _, e := range entries[stops[best]:stop] {
			if counts[e.row]++; counts[e.row] == 1 {
				worth[e.row] = 0
				open--
			}
		}
		stops[best] = stop
		rates.set(best, 0)
	}
	s.lowerAndOffer(n, stops, counts)
}

const (
	noRate = 1e300
	// workPerRanking is the most that a change of rank counts for, in entries scanned.
	workPerRanking = 256
)

// bestRaise returns the level above stop that costs least for the worth that it covers.
func bestRaise(entries []entry, stop int32, worth []float64) (rate float64, raised int32) {
	paid := heightAt(entries, stop)
	rate, raised = noRate, stop
	gained := 0.0
	for k := int(stop); k < len(entries); k++ {
		gained += worth[entries[k].row]
		if c := entries[k].cost; c < barred && float64(c-paid) < rate*gained {
			rate, raised = float64(c-paid)/gained, int32(k+1)
		}
	}
	return rate, raised
}

func heightAt(entries []entry, stop int32) cost {
	if stop == 0 {
		return 0
	}
	return entries[stop-1].cost &^ barred
}

// lowerAndOffer lowers the columns, the greatest saving first, and offers the cover.
func (s *search) lowerAndOffer(n *node, stops, counts []int32) {
	used := s.used[:0]
	for i, stop := range stops {
		if stop > 0 {
			used = append(used, i)
		}
	}
	s.used = used
	lowest := func(i int) (stop int32, change float64) {
		entries, stop := n.column(n.columns[i]), stops[i]
		for stop > 0 && counts[entries[stop-1].row] > 1 {
			stop--
		}
		return stop, float64(heightAt(entries, stop) - heightAt(entries, stops[i]))
	}
	// A saving only shrinks as other columns are lowered, so an old one is a bound on the new.
	changes := &s.ranking
	changes.fill(len(used), func(k int) float64 {
		_, change := lowest(used[k])
		return change
	})
	for k, hoped := changes.least(); hoped < 0; k, hoped = changes.least() {
		i := used[k]
		stop, change := lowest(i)
		if change == hoped {
			for _, e := range n.column(n.columns[i])[stop:stops[i]] {
				counts[e.row]--
			}
			stops[i], change = stop, 0
		}
		changes.set(k, change)
	}
	s.offer(n, stops)
}
