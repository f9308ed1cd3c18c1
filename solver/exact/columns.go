package exact

// sortingPasses is what moving an entry into its column, or sorting it there, counts for.
const sortingPasses = 10

// rootOf returns the whole problem as a node, less the rows that cost nothing to cover and
// the entries above the upper bound. It returns nil if the search is stopped first. It
// takes O(entries).
func (s *search) rootOf(p *problem) *node {
	n := &node{bound: p.cost(p.lowerBound), primalUnit: 1}
	next := n.layOut(p)
	for i, row := range n.rows {
		for col, value := range p.m.Row(int(row.id)) {
			if value <= p.upperBound {
				n.entries[next[col]] = entry{cost: p.cost(value), row: int32(i)}
				next[col]++
				s.work += sortingPasses
			}
		}
		if !s.goOn() {
			return nil
		}
	}
	spare := make([]entry, len(n.rows))
	for _, c := range n.columns {
		sortColumn(n.column(c), spare)
		s.work += sortingPasses * int(c.to-c.from)
		if !s.goOn() {
			return nil
		}
	}
	n.setFirstPrices()
	n.room = n.contents()
	return n
}

// layOut gives the root its rows, and its columns with room for their entries. It returns
// where each column of the matrix begins.
func (n *node) layOut(p *problem) (starts []int32) {
	starts = make([]int32, p.m.Cols()+1) // at first, the size of the column before
	for row := range p.m.Rows() {
		if p.cost(p.m.Value(p.m.Critical(row))) == 0 {
			continue
		}
		n.rows = append(n.rows, openRow{id: int32(row)})
		for col, value := range p.m.Row(row) {
			if value <= p.upperBound {
				starts[col+1]++
			}
		}
	}
	n.columns = make([]column, 0, p.m.Cols())
	for col := range p.m.Cols() {
		size := starts[col+1]
		starts[col+1] += starts[col]
		if size > 0 {
			n.columns = append(n.columns, column{id: int32(col), from: starts[col], to: starts[col+1], core: size})
		}
	}
	n.entries = make([]entry, starts[p.m.Cols()])
	return starts
}

// sortColumn puts a column in rising order. Equal entries are one level, so all but the
// last of them are excluded.
func sortColumn(entries, spare []entry) {
	sortByCost(entries, spare[:len(entries)])
	for i := 1; i < len(entries); i++ {
		if entries[i-1].cost == entries[i].cost {
			entries[i-1].cost |= excluded
		}
	}
}
