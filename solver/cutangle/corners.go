package cutangle

import (
	"context"

	"dsmw/solver/internal/deadline"
)

// cornerRoom is how many coordinates the corners may hold: 16 MB of them.
const cornerRoom = 4 << 20

// corners keeps the maximal y from one subproblem to the next, in a heap by Σy.
//
// A row that cuts off a corner replaces it by its projections, less those that lie
// under another corner. That is put off until the corner comes to the top, so the
// many that never do cost nothing. A corner meets the rows in the order of their
// coming, and a later row counts as a hair larger in a tie; thus no projection is
// made twice, and the corner's own n rows tell which are maximal.
type corners struct {
	dim     int
	reaches []reach
	index   boxTree // of reaches
	heap    []corner
	// A corner is n rows: the i-th gives y[i], and is under y in all other coordinates.
	rows  []int32
	spare []int32 // places in rows that are free again
	room  int
}

type corner struct {
	sum   float64
	place int32 // in rows
}

func newCorners(diagonal []reach) *corners {
	c := &corners{dim: len(diagonal), room: cornerRoom}
	rows, total := make([]int32, c.dim), 0.0
	for i, row := range diagonal {
		c.add(row)
		rows[i] = int32(i)
		total += row[i]
	}
	c.push(rows, total)
	return c
}

func (c *corners) add(row reach) {
	c.reaches = append(c.reaches, row)
	c.index.add(row, len(row))
}

func (c *corners) full() bool { return len(c.rows) > c.room }

// highest returns the y of the largest sum that no row cuts off. It forgets those
// with a sum under floor, and returns nil if none is left, if the room is full, or
// if ctx has ended.
func (c *corners) highest(ctx context.Context, floor float64) []float64 {
	y, rows := make([]float64, c.dim), make([]int32, c.dim)
	for len(c.heap) > 0 && !c.full() && deadline.Err(ctx) == nil {
		copy(rows, c.rows[c.heap[0].place:])
		for i, row := range rows {
			y[i] = c.reaches[row][i]
		}
		cutter := c.firstCut(0, y, int32(len(c.reaches)))
		if int(cutter) == len(c.reaches) {
			return y
		}
		c.pop()
		for i, limit := range c.reaches[cutter] {
			if limit == absent || !c.staysMaximal(rows, i, limit) {
				continue
			}
			oldRow, oldY := rows[i], y[i]
			rows[i], y[i] = cutter, limit
			if total := sum(y); total >= floor {
				c.push(rows, total)
			}
			rows[i], y[i] = oldRow, oldY
		}
	}
	return nil
}

// most returns a sum that no y passes, given the highest floor so far.
func (c *corners) most(floor float64) float64 {
	if len(c.heap) == 0 {
		return floor
	}
	return max(floor, c.heap[0].sum)
}

// firstCut returns the first row under a node of the index that cuts off y, if it
// comes before first, and else first.
func (c *corners) firstCut(at int32, y []float64, first int32) int32 {
	node := &c.index[at]
	if at >= first || !reach(node.low).cuts(y) {
		return first
	}
	if c.reaches[at].cuts(y) {
		return at
	}
	for _, child := range node.children {
		if child != 0 {
			first = c.firstCut(child, y, first)
		}
	}
	return first
}

// staysMaximal reports whether a corner's other rows still hold their coordinates
// down once y[i] is lowered to limit.
func (c *corners) staysMaximal(rows []int32, i int, limit float64) bool {
	for other, row := range rows {
		if other != i && c.reaches[row][i] > limit {
			return false
		}
	}
	return true
}

func (c *corners) push(rows []int32, total float64) {
	place := int32(len(c.rows))
	if last := len(c.spare) - 1; last >= 0 {
		place, c.spare = c.spare[last], c.spare[:last]
		copy(c.rows[place:], rows)
	} else {
		c.rows = append(c.rows, rows...)
	}
	c.heap = append(c.heap, corner{total, place})
	for at := len(c.heap) - 1; at > 0 && c.heap[(at-1)/2].sum < total; at = (at - 1) / 2 {
		c.heap[at], c.heap[(at-1)/2] = c.heap[(at-1)/2], c.heap[at]
	}
}

func (c *corners) pop() {
	c.spare = append(c.spare, c.heap[0].place)
	last := len(c.heap) - 1
	c.heap[0], c.heap = c.heap[last], c.heap[:last]
	for at, child := 0, 1; child < last; at, child = child, 2*child+1 {
		if child+1 < last && c.heap[child+1].sum > c.heap[child].sum {
			child++
		}
		if c.heap[child].sum <= c.heap[at].sum {
			return
		}
		c.heap[at], c.heap[child] = c.heap[child], c.heap[at]
	}
}
