package dominance

import (
	"math/bits"
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/work"
	"dsmw/solver/proof"
)

const (
	workPerLookup = 6
	// A rival is given up once it costs more than the level that lies twice as many entries
	// up the column, and lookahead more.
	lookahead = 4
)

// A rival is a column that covers all the rows of another so far, at some cost.
type rival struct {
	cost   node.Cost
	column int32
}

// removeCopies empties each column that is the same as an earlier one, and reports whether there was one.
func (r *reducer) removeCopies() (found bool) {
	// The first few entries tell most columns apart, and the others are compared in full.
	const hashed = 8
	firsts := make([]int32, 2<<bits.Len(uint(len(r.Columns)))) // by hash, from 1
	for i, c := range r.Columns {
		entries := r.Column(c)
		hash := uint64(len(entries))
		for k := 0; k < len(entries); k += 1 + len(entries)/hashed {
			hash = (hash<<7 ^ hash>>31 ^ uint64(entries[k].Cost) ^ uint64(entries[k].Row)) * 0x9E3779B97F4A7C15
		}
		r.Work += 4 * hashed
		// A few tries bound the time, and a copy that they miss is left to the general test.
		const tries = 8
		for try := range uint64(tries) {
			first := &firsts[(hash>>32+try)%uint64(len(firsts))]
			if *first == 0 {
				*first = int32(i + 1)
				break
			}
			if original := r.Columns[*first-1]; slices.Equal(entries, r.Column(original)) {
				r.Columns[i].To = c.From
				r.record(proof.Step{Col: int(c.ID) + 1, From: 1, To: node.MaxCost, By: int(original.ID) + 1})
				found = true
				break
			}
		}
	}
	return found
}

// removeLevels excludes the dominated levels, and returns how many. It goes from right to
// left, so that of equal levels the first stays.
func (r *reducer) removeLevels() (removed int) {
	for column := len(r.Columns) - 1; column >= 0 && r.levelCredit > 0 && r.GoOn(); column-- {
		before := r.Work
		count := r.removeLevelsOf(int32(column))
		removed += count
		r.levelCredit += workPerRemoval*count - (r.Work - before)
	}
	return removed
}

func (r *reducer) removeLevelsOf(column int32) (removed int) {
	c := &r.Columns[column]
	entries := r.Column(*c)
	first := r.listRivals(column)
	by := int32(-1)
	for k := first; k < len(entries) && len(r.rivals) > 0; k++ {
		e := &entries[k]
		if !r.isNeedless[e.Row] {
			r.raiseRivals(e.Row, node.HeightOf(entries, int32(min(2*k+lookahead, len(entries)))))
		}
		if e.Cost >= node.Excluded {
			continue
		}
		if by = r.dominator(e.Cost, by); by < 0 {
			continue
		}
		step := proof.Step{Col: int(c.ID) + 1, From: c.Floor + e.Cost, To: node.MaxCost, By: int(r.Columns[by].ID) + 1}
		if k+1 < len(entries) {
			step.To = c.Floor + node.HeightOf(entries, int32(k+2)) - 1
		}
		r.record(step)
		e.Cost |= node.Excluded
		removed++
	}
	if removed > 0 {
		c.To = c.From + node.AllowedWithin(entries, int32(len(entries)))
		node.JoinExcluded(r.Column(*c))
	}
	return removed
}

// listRivals starts with the columns of the rarest row in the lowest level that has any.
// It returns the first entry in a row that is not needless.
func (r *reducer) listRivals(column int32) (first int) {
	var rarest []node.Place
	entries := r.Column(r.Columns[column])
	first = len(entries)
	for k, e := range entries {
		if places := r.index.Row(e.Row); !r.isNeedless[e.Row] && (rarest == nil || len(places) < len(rarest)) {
			rarest, first = places, min(first, k)
		}
		if rarest != nil && e.Cost < node.Excluded {
			break
		}
	}
	r.rivals = r.rivals[:0]
	for _, at := range rarest {
		if at.Column != column {
			r.rivals = append(r.rivals, rival{column: at.Column})
		}
	}
	r.Work += len(rarest) + work.PerColumn
	return first
}

// raiseRivals has each rival cover one more row, and drops those that cannot within a limit.
func (r *reducer) raiseRivals(row int32, limit node.Cost) {
	r.Work += workPerLookup * len(r.rivals)
	places := r.index.Row(row)
	kept := r.rivals[:0]
	for _, other := range r.rivals {
		places = placeFrom(places, other.column)
		if len(places) == 0 {
			break
		}
		if at := places[0]; at.Column == other.column && at.Entry < r.Columns[at.Column].To && r.costAt(at.Entry) <= limit {
			kept = append(kept, rival{max(other.cost, r.costAt(at.Entry)), other.column})
		}
	}
	r.rivals = kept
}

// dominator returns a rival within a cost, or −1. It prefers the last one, which keeps the proof short.
func (r *reducer) dominator(cost node.Cost, last int32) (column int32) {
	column = -1
	for _, other := range r.rivals {
		if other.cost <= cost && (column < 0 || other.column == last) {
			column = other.column
		}
	}
	return column
}
