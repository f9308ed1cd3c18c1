package limited

import (
	"cmp"
	"slices"
)

// A fraction is a fractional plan, by rising column and then by falling height. A level may be listed twice.
type fraction []portion

type portion struct {
	level
	value float64
}

// columns yields the portions of each column.
func (f fraction) columns(yield func(fraction) bool) {
	for len(f) > 0 {
		end := 1
		for end < len(f) && f[end].col == f[0].col {
			end++
		}
		if !yield(f[:end]) {
			return
		}
		f = f[end:]
	}
}

// rounded gives each column the height that half of its value reaches. The columns of most value come first.
func (f fraction) rounded() (levels []level) {
	var kept []portion
	for column := range f.columns {
		var whole portion
		for _, p := range column {
			if whole.value < 0.5 {
				whole.level = p.level
			}
			whole.value += p.value
		}
		if whole.value >= 0.5 {
			kept = append(kept, whole)
		}
	}
	slices.SortFunc(kept, func(a, b portion) int { return cmp.Or(cmp.Compare(b.value, a.value), int(a.col-b.col)) })
	for _, p := range kept {
		levels = append(levels, p.level)
	}
	return levels
}

// chooseSplit returns a level that its column reaches on one side of a split, and not on the other. It takes the
// gap between two heights of the fraction that is widest and most evenly divided, and splits it in the middle.
// There is none if the node has only its floors left.
func (r *relaxation) chooseSplit(f fraction) (split level, exists bool) {
	bestScore := 0.0
	consider := func(col, below, above int32, evenness float64) {
		c := &r.columns[col]
		below, above = max(below, r.floors[col]), min(above, r.tops[col])
		if below >= above {
			return
		}
		width := c.costAt(above) - c.costAt(below) + 1
		if below == 0 {
			width += float64(r.pickPrice)
		}
		if score := width * evenness; score > bestScore {
			middle := c.heightAt((c.costAt(below)+c.costAt(above))/2) + 1
			split, bestScore, exists = level{col, max(below+1, min(middle, above))}, score, true
		}
	}
	for column := range f.columns {
		reaching := 0.0
		for i, p := range column {
			var below int32
			if i+1 < len(column) {
				below = column[i+1].height
			}
			reaching += p.value
			consider(p.col, below, p.height, reaching*(1-reaching-1e-9))
		}
	}
	if !exists {
		for _, col := range r.live {
			consider(col, r.floors[col], r.tops[col], 1)
		}
	}
	for exists && !r.allows(split.col, split.height) {
		split.height++
	}
	return split, exists
}
