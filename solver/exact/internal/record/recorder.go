// Package record keeps the steps of a search, and writes them as a proof.
package record

import (
	"sync/atomic"

	"dsmw/solver/proof"
)

// A Recorder keeps a proof within its limit. A nil one keeps nothing, and one that has
// passed [proof.MaxPrices] keeps nothing more.
type Recorder struct {
	Dominance proof.Dominance
	Root      Record
	size      atomic.Int64
}

// A Record has the prices of a node, and what became of it. It needs no lock, as one
// goroutine at a time has the node.
type Record struct {
	prices []Prices
	// Then goes on from these prices. It is the top of the tree that a root has at present.
	then *Record

	split    *proof.Split
	parts    []*Part
	rejoin   int
	children []*Record // as a proof lists them
}

// Prices are one list of them.
type Prices struct {
	Rows []int64 // as in a proof
	Cuts []PricedCut
}

// A PricedCut is a cut in a list of prices.
type PricedCut struct {
	*Cut
	Price int64
}

// A Cut is a [proof.Cut] that has no number yet. Rows and columns count from 1.
type Cut struct {
	Rows, Less []int
	Cuts       []*Cut
	Divisor    int
}

// A Part is a [proof.Part] with the record of its root.
type Part struct {
	proof.Part
	Record
	// Floors is the sum of its columns' floors, which the bounds in its records leave out.
	Floors int64
}

// recordSize is what a node counts for against [proof.MaxPrices].
const recordSize = 10

// Reserve adds size to the proof's, and reports whether the proof is still recorded.
func (r *Recorder) Reserve(size int) bool {
	return r != nil && r.size.Add(int64(size)) <= proof.MaxPrices
}

// IsRecording is false for a nil recorder too.
func (r *Recorder) IsRecording() bool { return r.Reserve(0) }

// IsFull reports whether the proof has passed its limit.
func (r *Recorder) IsFull() bool { return r != nil && !r.IsRecording() }

// Prices records a list, from which the checker repeats a node's bound and its fixing.
func (r *Recorder) Prices(in *Record, list Prices) {
	if r.Reserve(len(list.Rows)/2 + len(list.Cuts)) {
		in.prices = append(in.prices, list)
	}
}

// Split records that a node branches, and returns the records of its children.
func (r *Recorder) Split(in *Record, split proof.Split) (below, above *Record) {
	if !r.Reserve(2 * recordSize) {
		return nil, nil
	}
	below, above = &Record{}, &Record{}
	in.split = new(split)
	in.children = []*Record{above, below}
	return below, above
}

// Parts records that a node falls apart, and returns the record of what is left besides the parts.
func (r *Recorder) Parts(in *Record, parts []*Part) (rest *Record) {
	if !r.Reserve(recordSize) {
		return nil
	}
	in.parts = parts
	for _, part := range parts {
		in.children = append(in.children, &part.Record)
	}
	rest = &Record{}
	in.children = append(in.children, rest)
	return rest
}

// NewPart returns the record of a part with so many columns, or nil.
func (r *Recorder) NewPart(columns int) *Part {
	if !r.Reserve(recordSize + columns) {
		return nil
	}
	return &Part{}
}

// Rejoin records that the parts which were detached so many times are open again, and returns the record to go on with.
func (r *Recorder) Rejoin(in *Record, times int) *Record {
	if times == 0 || !r.Reserve(recordSize) {
		return in
	}
	in.rejoin = times
	in.children = []*Record{{}}
	return in.children[0]
}

// Fresh returns an empty record, or nil.
func (r *Recorder) Fresh() *Record {
	if !r.IsRecording() {
		return nil
	}
	return &Record{}
}

// Append adds the prices of a tightened root to those that hold for its whole tree.
func (r *Recorder) Append(root, tightened *Record) {
	if r.IsRecording() {
		root.prices = append(root.prices, tightened.prices...)
	}
}

// Plant starts a root's tree anew, and returns the record of its top.
func (r *Recorder) Plant(root *Record) *Record {
	if !r.IsRecording() {
		return nil
	}
	root.then = &Record{}
	return root.then
}
