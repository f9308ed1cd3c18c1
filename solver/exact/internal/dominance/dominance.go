// Package dominance shrinks the root before it has prices. A row is needless if another is
// at least as hard to cover in every column. A level is needless if one of another column
// covers all its rows for no more.
//
// The tests have an allowance of work, and earn more with all that they remove, so that a
// matrix without such structure pays little for them.
package dominance

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
	"dsmw/solver/proof"
)

const (
	// Each test starts with so many passes over the entries, and so much work besides.
	firstPasses     = 1
	workPerShortRow = 1500
	maxPasses       = 60
	firstWork       = 5000
	// workPerRemoval is what a test earns for an entry or a level that it removes.
	workPerRemoval = 150
	// The tests are repeated while they remove this share of the rows and columns.
	worthwhileShare = 0.005
)

type reducer struct {
	*work.Meter
	*node.Node
	presolver *node.Presolver
	recorder  *record.Recorder
	index     node.Index

	isNeedless []bool // by row
	rivals     []rival
	// The tests may go on until their credits are used up.
	rowCredit, levelCredit int
}

// Reduce shrinks a root, and records its steps. The root keeps a lightest cover. If it has
// fewer than leastEntries, only copies of columns go.
func Reduce(root *node.Node, presolver *node.Presolver, recorder *record.Recorder, leastEntries int) {
	r := reducer{Meter: presolver.Meter, Node: root, presolver: presolver, recorder: recorder}
	if r.removeCopies() {
		r.shrink()
	}
	if len(root.Entries) < leastEntries || !r.looksPromising() {
		return
	}
	for r.GoOn() && len(r.Rows) > 0 {
		// Short rows are quick to test, and far likelier to dominate.
		credit := firstWork + firstPasses*len(r.Entries) + min(workPerShortRow*len(r.Rows)*len(r.Rows)/len(r.Entries), maxPasses*len(r.Entries))
		r.rowCredit, r.levelCredit = max(r.rowCredit, credit), max(r.levelCredit, credit)
		r.Work += r.index.Load(root)
		buffer.Zeroed(&r.isNeedless, len(r.Rows))
		removed := r.removeRows() + r.removeLevels()
		if removed == 0 && !r.hasLoneRow() {
			return
		}
		size := len(r.Rows) + len(r.Columns)
		r.shrink()
		if float64(size-len(r.Rows)-len(r.Columns)) < worthwhileShare*float64(size) {
			return
		}
	}
}

func (r *reducer) hasLoneRow() bool {
	for row := range r.Rows {
		if len(r.index.Row(int32(row))) == 1 {
			return true
		}
	}
	return false
}

// shrink is presolve, with each lone row recorded.
func (r *reducer) shrink() {
	for forces := true; forces; {
		rowSizes := r.presolver.Shrink(r.Node, r.isNeedless)
		r.isNeedless = r.isNeedless[:0]
		forces = false
		for i, c := range r.Columns {
			for k, e := range slices.Backward(r.Column(c)) {
				if rowSizes[e.Row] == 1 {
					r.Columns[i].Forced = int32(k + 1)
					r.record(proof.Step{Row: int(r.Rows[e.Row].ID) + 1})
					forces = true
					break
				}
			}
		}
	}
}

// record joins a step to the last if it goes on from there.
func (r *reducer) record(step proof.Step) {
	if !r.recorder.Reserve(2) {
		return
	}
	steps := &r.recorder.Dominance.Steps
	if len(*steps) > 0 && step.Row == 0 {
		if last := &(*steps)[len(*steps)-1]; last.Col == step.Col && last.By == step.By && last.To+1 == step.From {
			last.To = step.To
			return
		}
	}
	*steps = append(*steps, step)
}

// costAt returns that of the lowest level that covers an entry.
func (r *reducer) costAt(entry int32) node.Cost { return r.Entries[entry].Cost &^ node.Excluded }

// placeFrom drops the places of a row that lie left of a column.
func placeFrom(places []node.Place, column int32) []node.Place {
	if len(places) == 0 || places[0].Column >= column {
		return places
	}
	// A row has at most one place in a column, so a full row needs no search.
	low, high := 1, min(len(places), int(column-places[0].Column))
	if places[high-1].Column < column {
		return places[high:]
	}
	for low < high {
		if middle := (low + high) / 2; places[middle].Column < column {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return places[low:]
}
