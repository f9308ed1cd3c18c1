package node

import (
	"slices"

	"dsmw/solver/exact/internal/wire"
)

// Carry takes a node to a helper or back. Its record stays behind, as helpers write no proof.
func Carry(w *wire.Wire, place **Node) {
	if w.IsReading() {
		*place = withRoom(int(w.Word(0)))
	} else {
		w.Word(uint64((*place).room))
	}
	n := *place
	wire.Ints(w, &n.FixedCost, &n.Slack, &n.Bound)
	wire.Ints(w, &n.Detachments)
	w.Floats(&n.StepSize, &n.PrimalUnit)
	w.Flags(&n.IsDivided, &n.IsSolid, &n.IsLinear)
	wire.Shared(w, &n.Path, (*Decision).carry)
	n.carryFloors(w)
	wire.Shared(w, &n.Counts, (*Counts).carry)
	wire.Plain(w, &n.CountRows)
	wire.Plain(w, &n.Rows)
	wire.Plain(w, &n.Columns)
	wire.Plain(w, &n.Entries)
}

// CarryLevels reads into a new list, as others may share the old one.
func CarryLevels(w *wire.Wire, levels *[]Level) {
	for i := range wire.Length(w, levels) {
		(*levels)[i].carry(w)
	}
}

func (l *Level) carry(w *wire.Wire) {
	wire.Ints(w, &l.Col)
	wire.Ints(w, &l.Height)
}

func (d *Decision) carry(w *wire.Wire) {
	d.Level.carry(w)
	w.Flags(&d.Reaches)
	wire.Shared(w, &d.Parent, (*Decision).carry)
}

func (c *Counts) carry(w *wire.Wire) {
	for i := range wire.Length(w, &c.List) {
		wire.Ints(w, &c.List[i].Need, &c.List[i].Reach)
	}
	wire.Plain(w, &c.Steps)
	wire.Ints(w, &c.Entries)
	w.Flags(&c.IsLocal)
}

func (n *Node) carryFloors(w *wire.Wire) {
	levels := n.FloorLevels()
	CarryLevels(w, &levels)
	if w.IsReading() {
		for _, l := range slices.Backward(levels) {
			n.Floors = &Floor{l, n.Floors}
		}
	}
}
