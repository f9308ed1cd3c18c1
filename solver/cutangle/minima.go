package cutangle

import (
	"context"

	"dsmw/solver/internal/deadline"
)

// minimaCapacity is how many coordinates the local minima may hold: 16 MB of them.
const minimaCapacity = 4 << 20

// localMinima keeps the local minima of h from one subproblem to the next. They are
// the maximal y that no cut cuts off, and lie in a heap with the largest Σy on top.
//
// A cut that cuts off a minimum replaces it by its n projections, less those that lie
// under another minimum. That is put off until the minimum comes to the top, so the
// many that never do cost nothing. A minimum meets the cuts in the order of their
// coming, and a later cut counts as a hair larger in a tie. Thus no projection is
// made twice, and the minimum's own n cuts tell which projections are maximal.
type localMinima struct {
	dim   int
	cuts  []cut
	index kdTree // of cuts
	heap  []localMinimum
	// active holds the n active cuts of each minimum, by number. The i-th gives y[i],
	// and is under y in all other coordinates.
	active   []int32
	free     []int32 // offsets in active that can be used again
	capacity int     // of active
}

type localMinimum struct {
	sum    float64 // Σy
	offset int32   // of its cuts in active
}

// newLocalMinima starts from the cuts of the vertices, whose one minimum is y = d.
func newLocalMinima(diagonal []cut) *localMinima {
	m := &localMinima{dim: len(diagonal), capacity: minimaCapacity}
	active := make([]int32, m.dim)
	total := 0.0
	for i, c := range diagonal {
		m.add(c)
		active[i] = int32(i)
		total += c[i]
	}
	m.push(active, total)
	return m
}

func (m *localMinima) add(c cut) {
	m.cuts = append(m.cuts, c)
	m.index.add(c, len(c))
}

func (m *localMinima) full() bool { return len(m.active) > m.capacity }

// best returns the global minimum of h: the y of the largest sum that no cut cuts off.
// It forgets new minima whose sum is under minSum. It returns nil if none is left, if
// the capacity is used up, or if ctx has ended.
//
// Each minimum that it replaces takes a search of the index, O(n²) steps, and up to
// n pushes on the heap.
func (m *localMinima) best(ctx context.Context, minSum float64) []float64 {
	y := make([]float64, m.dim)
	active := make([]int32, m.dim)
	none := int32(len(m.cuts))
	for len(m.heap) > 0 && !m.full() && deadline.Err(ctx) == nil {
		copy(active, m.active[m.heap[0].offset:])
		for i, number := range active {
			y[i] = m.cuts[number][i]
		}
		violated := m.firstViolated(0, y, none)
		if violated == none {
			return y
		}
		m.pop()
		for i, limit := range m.cuts[violated] {
			if limit == absent || !m.staysMaximal(active, i, limit) {
				continue
			}
			// The projection is made in place, and then undone.
			oldCut, oldY := active[i], y[i]
			active[i], y[i] = violated, limit
			if total := sum(y); total >= minSum {
				m.push(active, total)
			}
			active[i], y[i] = oldCut, oldY
		}
	}
	return nil
}

// maxSum returns a sum that no y passes, given the largest minSum so far.
func (m *localMinima) maxSum(minSum float64) float64 {
	if len(m.heap) == 0 {
		return minSum
	}
	return max(minSum, m.heap[0].sum)
}

// firstViolated returns the number of the first cut under a node of the index that
// cuts off y, if that is less than first, and else first. No cut in a box cuts off y
// unless the box's lowest corner does.
func (m *localMinima) firstViolated(at int32, y []float64, first int32) int32 {
	node := &m.index[at]
	if at >= first || !cut(node.low).cutsOff(y) {
		return first
	}
	if m.cuts[at].cutsOff(y) {
		return at
	}
	for _, child := range node.children {
		if child != 0 {
			first = m.firstViolated(child, y, first)
		}
	}
	return first
}

// staysMaximal reports whether a minimum's other active cuts still hold their
// coordinates down once y[i] is lowered to limit.
func (m *localMinima) staysMaximal(active []int32, i int, limit float64) bool {
	for other, number := range active {
		if other != i && m.cuts[number][i] > limit {
			return false
		}
	}
	return true
}

// push adds the minimum with these active cuts and this Σy to the heap.
func (m *localMinima) push(active []int32, total float64) {
	offset := int32(len(m.active))
	if last := len(m.free) - 1; last >= 0 {
		offset = m.free[last]
		m.free = m.free[:last]
		copy(m.active[offset:], active)
	} else {
		m.active = append(m.active, active...)
	}
	m.heap = append(m.heap, localMinimum{total, offset})
	for at := len(m.heap) - 1; at > 0; {
		parent := (at - 1) / 2
		if m.heap[parent].sum >= total {
			return
		}
		m.heap[at], m.heap[parent] = m.heap[parent], m.heap[at]
		at = parent
	}
}

// pop removes the top of the heap.
func (m *localMinima) pop() {
	m.free = append(m.free, m.heap[0].offset)
	last := len(m.heap) - 1
	m.heap[0] = m.heap[last]
	m.heap = m.heap[:last]
	for at := 0; 2*at+1 < last; {
		child := 2*at + 1
		if child+1 < last && m.heap[child+1].sum > m.heap[child].sum {
			child++
		}
		if m.heap[child].sum <= m.heap[at].sum {
			return
		}
		m.heap[at], m.heap[child] = m.heap[child], m.heap[at]
		at = child
	}
}
