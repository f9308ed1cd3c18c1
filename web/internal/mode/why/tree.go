package why

import (
	"math"
	"slices"

	"dsmw/solver"
)

// A tree is the cases of an argument in its order: each split is followed by the subtree in which
// its column reaches the level, and then by that in which it stays below.
type tree []node

// A node is a case of the search.
type node struct {
	parent int          // −1 at the root
	size   int          // of its subtree, itself included
	split  solver.Entry // the lowest that reaches the level at which it splits
	bound  float64      // on the covers of the case; infinite if it is closed
	step   int          // counted from the root of the whole proof
}

func (n node) splits() bool { return !math.IsInf(n.bound, 1) }

// sides returns the two cases into which a node splits.
func (t tree) sides(number int) (reaching, below int) {
	return number + 1, number + 1 + t[number+1].size
}

// reaches reports whether a node is the side on which the column reaches its parent's level.
func (t tree) reaches(number int) bool { return t[number].parent == number-1 }

// path returns the nodes from the root to one of them.
func (t tree) path(number int) (path []int) {
	for ; number >= 0; number = t[number].parent {
		path = append(path, number)
	}
	slices.Reverse(path)
	return path
}

// descendants returns, in order, the nodes that lie at most so many splits from one.
func (t tree) descendants(number, depth int) (numbers []int) {
	if depth == 0 || !t[number].splits() {
		return nil
	}
	reaching, below := t.sides(number)
	for _, side := range []int{reaching, below} {
		numbers = append(numbers, side)
		numbers = append(numbers, t.descendants(side, depth-1)...)
	}
	return numbers
}

// link works out the sizes and the parents. It goes backward, so that a node's sides come before it.
func (t tree) link() {
	for i := len(t) - 1; i >= 0; i-- {
		t[i].parent = -1
		t[i].size = 1
		if t[i].splits() {
			reaching, below := t.sides(i)
			t[reaching].parent = i
			t[below].parent = i
			t[i].size += t[reaching].size + t[below].size
		}
	}
}
