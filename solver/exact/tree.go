package exact

const (
	// maxStackBytes is the most that a task's nodes may grow by before it hands them back.
	maxStackBytes = 4 << 20
	// It parks those over maxNodeBytes first, so that a task that waits holds little.
	maxNodeBytes = 6 << 20
)

// branchAndBound searches depth first from the top of a task's stack. It parks the nodes
// past the horizon, and leaves them in the task with those that it did not come to.
func (s *search) branchAndBound(t *task) {
	var later []*node
	held := 0 // bytes more than at the start
	for len(t.open) > 0 && s.work < t.allowance && held < maxStackBytes && s.goOn() {
		last := len(t.open) - 1
		n := t.open[last]
		held -= n.bytes()
		if n.bound > t.horizon && n.bound <= s.cutoff {
			parked := n.park()
			held += parked.bytes()
			later = append(later, parked)
			t.open = t.open[:last]
			continue
		}
		effort := t.effortFor(n)
		if n.isParked() && n.bound <= s.cutoff {
			t.open[last] = s.revive(n, t.root)
		}
		s.expand(&t.open, effort)
		for _, child := range t.open[last:] {
			held += child.bytes()
		}
	}
	t.open = append(later, t.open...)
	for i, n := range t.open {
		if n.contents() > maxNodeBytes {
			t.open[i] = n.park()
		} else {
			t.open[i] = n.trimmed()
		}
	}
}

func (t *task) effortFor(n *node) *effort {
	switch {
	case t.horizon < infinity || n.isParked() && n.path != nil:
		return &carefulEffort
	case t.isYoung:
		return &briskEffort
	}
	return &nodeEffort
}

// expand bounds the top node of a stack, and then prunes it or puts its children in its
// place. If the search is stopped the node stays, as the lower bound depends on it.
func (s *search) expand(open *[]*node, effort *effort) {
	last := len(*open) - 1
	n := (*open)[last]
	s.nodes++
	alive := s.boundNode(n, effort, noWorkLimit)
	if s.stopped && alive {
		return
	}
	*open = (*open)[:last]
	if !alive {
		recycle(n)
		return
	}
	below, above := s.branch(n, s.chooseSplit(n))
	for _, child := range [...]*node{below, above} {
		if child != nil {
			*open = append(*open, child)
		}
	}
}
