package exact

// A split divides a node in two: a column covers at least so many entries, or fewer.
type split struct {
	column int
	stop   int32
}

// splitLean moves a split from the mean level toward the higher ones, where the
// side that reaches it covers more rows and is soon settled.
const splitLean = 0.4

// chooseSplit finds the column on which the relaxed solutions disagree most, by
// the variance of its level, and divides it a little above its mean.
// Each float64(…) around a product forbids a fused multiply-add, which only some
// processors have, and which would make the picks depend on the machine.
func (s *search) chooseSplit(n *node) split {
	s.work += len(n.entries)
	best, most := split{0, n.columns[0].to - n.columns[0].from}, -1.0
	for i, c := range n.columns {
		entries := n.column(c)
		var mean, square float64
		for _, e := range entries {
			if e.share > 0 && e.cost < barred {
				weighed := float64(float64(e.share) * float64(e.cost))
				mean += weighed
				square += float64(weighed * float64(e.cost))
			}
		}
		if variance := square - float64(mean*mean); variance > most && mean > 0 {
			most = variance
			at := mean + float64(splitLean*(square/mean-mean))
			stop := len(entries)
			for k := len(entries) - 1; k >= 0; k-- {
				if c := entries[k].cost; c < barred && float64(c) >= at {
					stop = k + 1
				}
			}
			best = split{i, int32(stop)}
		}
	}
	return best
}

// divide makes n the side that stays below the split, and returns the side that
// reaches it. Either is nil if it cannot cover some row.
func (s *search) divide(n *node, at split) (below, above *node) {
	n.depth++
	c := &n.columns[at.column]
	belowStory, aboveStory := s.recorder.split(n, c.id, c.floor+n.entries[c.from+at.stop-1].cost&^barred)
	above, n.story = newNode(), aboveStory
	c.raise = at.stop
	if !s.compact(above, n) {
		recycle(above)
		above = nil
	}
	c.raise, c.to, n.story = 0, c.from+at.stop-1, belowStory
	if !s.compact(n, n) {
		recycle(n)
		n = nil
	}
	return n, above
}
