package exact

// A node is what is left of the problem at a point in the search: the rows still
// open, and for each column the levels still allowed above its floor.
type node struct {
	floors  *floor // the levels that are settled from below
	spent   cost   // their sum
	rows    []openRow
	columns []column
	entries []entry // column by column, rising

	bound cost    // no cover in this node costs less
	pace  float64 // the step size of the prices, relative to the gap
	depth int
	story *story // for the proof, if one is recorded
}

// A floor is a link in a list that nodes share with their ancestors.
type floor struct {
	level
	next *floor
}

type openRow struct {
	price cost
	id    int32 // in the matrix
	need  int32 // 1 less how often the recent relaxed solutions covered the row, times 2^needBits
}

type column struct {
	id       int32 // in the matrix
	from, to int32 // its entries
	floor    cost
	// raise is how many of the entries must be covered. The next compact lifts the floor.
	raise int32
}

type entry struct {
	cost  cost    // above the floor, and marked barred if the level may not stop here
	row   int32   // in the node
	share float32 // how often the recent relaxed solutions stopped here
}

// barred is larger than any sum of prices, so a scan passes a barred entry
// without a test. All but the last of equal entries are barred.
const barred cost = 1 << 61

func (n *node) column(c column) []entry { return n.entries[c.from:c.to] }

func (n *node) floorLevels() (levels []level) {
	for f := n.floors; f != nil; f = f.next {
		levels = append(levels, f.level)
	}
	return levels
}

// compact writes into dst the node with its floors raised, and without the rows
// that this covers and the entries that no level reaches. It goes on until no
// row is left with a single column. It returns false if a row is left with none.
// dst may be n itself.
func (s *search) compact(dst, n *node) bool {
	for {
		s.work += 2 * len(n.entries)
		place := s.closeRows(dst, n)
		reach := resize(&s.counts, len(dst.rows))
		clear(reach)
		columns, entries := dst.columns[:0], resize(&dst.entries, len(n.entries))
		var end int32
		for _, c := range n.columns {
			lift := cost(0)
			if c.raise > 0 {
				lift = n.entries[c.from+c.raise-1].cost
				dst.spent = min(dst.spent+lift, tooDear)
				dst.floors = &floor{level{c.id, c.floor + lift}, dst.floors}
			}
			kept := copyOpen(entries[end:], n.entries[c.from+c.raise:c.to], place, lift)
			if len(kept) > 0 {
				for _, e := range kept {
					reach[e.row]++
				}
				columns = append(columns, column{id: c.id, from: end, to: end + int32(len(kept)), floor: c.floor + lift})
				end += int32(len(kept))
			}
		}
		dst.columns, dst.entries = columns, entries[:end]
		dst.bound = max(dst.bound, dst.spent) // which prices that are far off do not show

		forced := false
		for _, count := range reach {
			if count == 0 {
				return false
			}
			forced = forced || count == 1
		}
		if !forced {
			return true
		}
		dst.raiseForLoneRows(reach)
		n = dst
	}
}

// closeRows gives dst all of n but its columns and its newly covered rows.
// It returns each row's new place, or −1.
func (s *search) closeRows(dst, n *node) []int32 {
	place := resize(&s.places, len(n.rows))
	clear(place)
	for i := range n.columns {
		c := &n.columns[i]
		for c.raise > 0 && n.entries[c.from+c.raise-1].cost >= barred {
			c.raise++
		}
		for _, e := range n.entries[c.from : c.from+c.raise] {
			place[e.row] = -1
		}
	}
	rows := dst.rows[:0]
	for i, row := range n.rows {
		if place[i] == 0 {
			place[i] = int32(len(rows))
			rows = append(rows, row)
		}
	}
	dst.rows, dst.floors, dst.spent = rows, n.floors, n.spent
	dst.bound, dst.pace, dst.depth, dst.story = n.bound, n.pace, n.depth, n.story
	return place
}

// copyOpen copies the entries of open rows, up to the last allowed level.
// A level at a covered row goes: a lightest cover would never stop there.
func copyOpen(dst, src []entry, place []int32, lift cost) []entry {
	count, reached := 0, 0
	for _, e := range src {
		e.cost -= lift
		if e.row = place[e.row]; e.row >= 0 {
			dst[count] = e
			count++
			if e.cost < barred {
				reached = count
			}
		} else if count > 0 && dst[count-1].cost == e.cost+barred {
			dst[count-1].cost, dst[count-1].share = e.cost, e.share
			reached = count
		}
	}
	return dst[:reached]
}

func (n *node) raiseForLoneRows(reach []int32) {
	for i, c := range n.columns {
		for k, e := range n.column(c) {
			if reach[e.row] == 1 {
				n.columns[i].raise = int32(k + 1)
			}
		}
	}
}

// resize sets a buffer's length, and keeps its contents only if it has the room.
func resize[T any](buffer *[]T, length int) []T {
	if cap(*buffer) < length {
		*buffer = make([]T, length)
	}
	*buffer = (*buffer)[:length]
	return *buffer
}
