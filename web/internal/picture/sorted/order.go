package sorted

import (
	"maps"
	"slices"

	"dsmw/web/internal/stage"
)

// A stair is the rows that a pick is the first to cover.
type stair struct {
	pick        stage.Pick
	first, rows int // in the sorted order
}

// An order is where the rows go. It comes from the scene's outline, so that it lasts from step to step.
type order struct {
	stairs []stair
	rows   []int // from the top
	place  []int // of each row
}

// orderOf puts each pick's rows under those of the picks before it, by rising
// entry, so that each stair ends at its pick. The other rows follow in the user's order,
// and last those that nothing may cover. So the rows that the outline skips lie together, under the stairs.
func orderOf(sc *stage.Scene) order {
	picks := sc.Picks
	if len(sc.Outline) > 0 {
		picks = sc.Instance.Picks(sc.Outline)
	}
	const unplaced = -1
	o := order{rows: make([]int, 0, sc.Matrix.Rows()), place: slices.Repeat([]int{unplaced}, sc.Matrix.Rows())}
	put := func(row int) {
		if o.place[row] == unplaced {
			o.place[row] = len(o.rows)
			o.rows = append(o.rows, row)
		}
	}
	for _, pick := range picks {
		first := len(o.rows)
		for _, row := range pick.Rows {
			put(row)
		}
		o.stairs = append(o.stairs, stair{pick, first, len(o.rows) - first})
	}
	for row := range o.place {
		if !sc.IsStranded(row) {
			put(row)
		}
	}
	for row := range o.place {
		put(row)
	}
	return o
}

func givenOrder(rows int) order {
	identity := upTo(rows)
	return order{rows: identity, place: identity}
}

func upTo(count int) []int {
	indexes := make([]int, count)
	for i := range indexes {
		indexes[i] = i
	}
	return indexes
}

// columns is a list of them, from the left.
type columns struct {
	list  []int
	place map[int]int
}

func (c *columns) add(cols ...int) {
	if c.place == nil {
		c.place = map[int]int{}
	}
	for _, col := range cols {
		if _, isPlaced := c.place[col]; !isPlaced {
			c.place[col] = len(c.list)
			c.list = append(c.list, col)
		}
	}
}

// usedColumns returns those of the stairs, and then the others that the step speaks of.
func usedColumns(sc *stage.Scene, stairs []stair) (used columns) {
	for _, s := range stairs {
		used.add(s.pick.Col)
	}
	for _, pick := range sc.Picks {
		used.add(pick.Col)
	}
	spokenOf := map[int]bool{}
	for e := range sc.Marks {
		spokenOf[e.Col] = true
	}
	used.add(slices.Sorted(maps.Keys(spokenOf))...)
	return used
}

// allColumns returns those of the stairs, and then the rest in the user's order.
func allColumns(sc *stage.Scene, stairs []stair) (all columns) {
	for _, s := range stairs {
		all.add(s.pick.Col)
	}
	all.add(upTo(sc.Matrix.Cols())...)
	return all
}
