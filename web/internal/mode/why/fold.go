package why

// A part is a node that is drawn by itself, or a fold of several that follow one another.
type part struct {
	first, count int
	// from is the node that it hangs from, or −1. That is the root where splits are skipped.
	from int
	// isMixed marks a fold that is no subtree, but all that comes before or after one.
	isMixed bool
}

func (p part) isFold() bool { return p.count > 1 || p.isMixed }

// tip returns the node whose bound holds for the whole part.
func (p part) tip() int {
	if p.isMixed {
		return 0
	}
	return p.first
}

// A folding is the whole tree as parts, from left to right. A split stands between
// its two sides, so that no two nodes meet even where their bounds are equal.
type folding struct {
	tree  tree
	parts []part
	width func(part) float64
}

// fold fits a tree into some room. It unfolds the path to the current node, or as much
// of its end as fits, and then the largest folds. It never visits what stays folded.
func fold(t tree, current int, room float64, width func(part) float64) *folding {
	f := &folding{tree: t, width: width}
	path := t.path(current)
	mostLevels := int(room / width(part{count: 1}) / 2) // A level has a split, and its other side.
	for top := max(0, len(path)-1-mostLevels); top < len(path); top++ {
		f.unfoldPath(path[top:])
		if f.used() <= room {
			break
		}
	}
	f.unfoldLargest(room)
	return f
}

func (f *folding) used() (total float64) {
	for _, p := range f.parts {
		total += f.width(p)
	}
	return total
}

// unfoldPath starts afresh, with the root and the nodes of a path that may begin anywhere.
func (f *folding) unfoldPath(path []int) {
	f.parts = f.around(path[0])
	for _, number := range path {
		for at, p := range f.parts {
			if p.first == number && p.isFold() {
				f.unfold(at)
			}
		}
	}
}

// around returns a node's subtree as one part, and all the rest as the root and two folds.
func (f *folding) around(top int) (parts []part) {
	root, subtree := part{count: 1, from: -1}, f.subtree(top)
	if top == 0 {
		return []part{subtree}
	}
	subtree.from = 0
	if top > 1 {
		parts = append(parts, part{first: 1, count: top - 1, isMixed: true})
	}
	parts = append(parts, root, subtree)
	if next := top + subtree.count; next < len(f.tree) {
		parts = append(parts, part{first: next, count: len(f.tree) - next, isMixed: true})
	}
	return parts
}

func (f *folding) subtree(number int) part {
	return part{first: number, count: f.tree[number].size, from: f.tree[number].parent}
}

func (f *folding) unfolded(p part) []part {
	reaching, below := f.tree.sides(p.first)
	p.count = 1
	return []part{f.subtree(reaching), p, f.subtree(below)}
}

func (f *folding) unfold(at int) {
	rest := append(f.unfolded(f.parts[at]), f.parts[at+1:]...)
	f.parts = append(f.parts[:at:at], rest...)
}

func (f *folding) unfoldLargest(room float64) {
	spare := room - f.used()
	for {
		largest, count := -1, 1
		for i, p := range f.parts {
			if p.count > count && !p.isMixed && f.growth(p) <= spare {
				largest, count = i, p.count
			}
		}
		if largest < 0 {
			return
		}
		spare -= f.growth(f.parts[largest])
		f.unfold(largest)
	}
}

// growth returns how much more room a fold takes once its first node is unfolded.
func (f *folding) growth(p part) float64 {
	growth := -f.width(p)
	for _, inner := range f.unfolded(p) {
		growth += f.width(inner)
	}
	return growth
}
