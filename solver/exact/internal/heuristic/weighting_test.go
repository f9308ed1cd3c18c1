package heuristic

import (
	"math/rand/v2"
	"testing"

	"dsmw/solver/exact/internal/node"
)

// randomNode is dense, and a third of its entries are no levels.
func randomNode(random *rand.Rand, rows, cols int) *node.Node {
	n := &node.Node{}
	for row := range rows {
		n.Rows = append(n.Rows, node.Row{ID: int32(row), Price: random.Int64N(100)})
	}
	for col := range cols {
		n.Columns = append(n.Columns, node.Column{ID: int32(col), From: int32(col * rows), To: int32((col + 1) * rows)})
		for k, row := range random.Perm(rows) {
			e := node.Entry{Cost: node.Cost(k + 1), Row: int32(row)}
			if k+1 < rows && random.IntN(3) == 0 {
				e.Cost |= node.Excluded
			}
			n.Entries = append(n.Entries, e)
		}
	}
	return n
}

func TestTheScoresOfAWalkAreThoseOfARecount(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	root := randomNode(random, 60, 15)
	w := &weighting{}
	w.load(root, &Walk{weights: firstWeights(root)})
	for range 2000 {
		w.weighOpenRows()
		to := int32(random.IntN(len(w.levels)))
		if at := w.columns[w.levels[to].column].at; to > at {
			w.raise(to)
		} else if to < at {
			w.lower(to)
		}
		counts := make([]int, len(root.Rows))
		for i, c := range w.columns {
			for _, e := range root.Entries[root.Columns[i].From:w.levels[c.at].end] {
				counts[e.Row]++
			}
		}
		for _, c := range w.columns {
			for l := c.floor + 1; l <= c.top; l++ {
				var want int64
				for _, e := range w.ownEntries(l) {
					if l > c.at && counts[e.Row] == 0 || l <= c.at && counts[e.Row] == 1 {
						want += w.rows[e.Row].weight
					}
				}
				if w.scores[l] != want {
					t.Fatalf("level %d has the score %d, and not %d", l, w.scores[l], want)
				}
			}
		}
	}
}
