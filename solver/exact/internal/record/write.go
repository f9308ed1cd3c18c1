package record

import (
	"slices"

	"dsmw/solver/proof"
)

// A writer numbers the cuts as they are first used.
type writer struct {
	*proof.Proof
	rows    int
	numbers map[*Cut]int
}

// Write gives a proof its argument, for a matrix of so many rows. The search must have
// ended. The proof gets the first version that can hold it.
func (r *Recorder) Write(p *proof.Proof, rows int) {
	w := writer{p, rows, map[*Cut]int{}}
	p.Version = proof.Version
	if len(r.Dominance.Rows)+len(r.Dominance.Steps) > 0 {
		p.Dominance = &r.Dominance
	}
	type pending struct {
		*Record
		floors int64 // of the part that it lies in
	}
	hasParts := false
	for stack := []pending{{Record: &r.Root}}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		node, last := w.node(top.Record, top.floors)
		p.Nodes = append(p.Nodes, node)
		hasParts = hasParts || node.Parts != nil
		for i, child := range slices.Backward(last.children) {
			next := pending{child, top.floors}
			if i < len(last.parts) {
				next.floors = last.parts[i].Floors
			}
			stack = append(stack, next)
		}
	}
	if hasParts || p.Dominance != nil || p.Cuts != nil {
		p.Version = proof.StructureVersion
	}
}

// node joins a record and those that go on from it, and returns the last of them too.
func (w writer) node(r *Record, floors int64) (node proof.Node, last *Record) {
	for {
		for _, list := range r.prices {
			node.Prices = append(node.Prices, w.prices(list))
		}
		if r.then == nil {
			break
		}
		r = r.then
	}
	if node.Split = r.split; node.Split != nil {
		node.Split.Bound += floors
	}
	node.Rejoin = r.rejoin
	for _, part := range r.parts {
		node.Parts = append(node.Parts, part.Part)
	}
	return node, r
}

func (w writer) prices(list Prices) []int64 {
	numbers := list.Rows
	for _, c := range list.Cuts {
		numbers = append(numbers, int64(w.number(c.Cut)), c.Price)
	}
	return numbers
}

// number lists a cut after those that it is made of.
func (w writer) number(c *Cut) int {
	if w.numbers[c] == 0 {
		written := proof.Cut{Rows: slices.Clip(c.Rows), Less: c.Less, Divisor: c.Divisor}
		for _, source := range c.Cuts {
			written.Rows = append(written.Rows, w.number(source))
		}
		w.Cuts = append(w.Cuts, written)
		w.numbers[c] = w.rows + len(w.Cuts)
	}
	return w.numbers[c]
}
