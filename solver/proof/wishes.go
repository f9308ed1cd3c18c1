package proof

import (
	"dsmw/solver"
	"dsmw/solver/message"
)

// WishesVersion is that of a proof that assumes wishes, which an earlier release must not take for one without.
const WishesVersion = 2

// Wishes are [solver.Wishes] as files have them, counted from 1.
type Wishes struct {
	Forbid []int  `json:"forbid,omitempty"`
	Pin    []Pick `json:"pin,omitempty"`
}

// WishesOf returns nil if nothing is wished.
func WishesOf(wishes solver.Wishes) *Wishes {
	if wishes.IsZero() {
		return nil
	}
	w := &Wishes{}
	for _, col := range wishes.Forbidden {
		w.Forbid = append(w.Forbid, col+1)
	}
	for _, pin := range wishes.Pinned {
		w.Pin = append(w.Pin, Pick{Row: pin.Row + 1, Col: pin.Col + 1})
	}
	return w
}

// FromZero is the inverse of [WishesOf]. Nothing vouches that the wishes suit any matrix.
func (w *Wishes) FromZero() (wishes solver.Wishes) {
	if w == nil {
		return wishes
	}
	for _, col := range w.Forbid {
		wishes.Forbidden = append(wishes.Forbidden, col-1)
	}
	for _, pin := range w.Pin {
		wishes.Pinned = append(wishes.Pinned, solver.Entry{Row: pin.Row - 1, Col: pin.Col - 1})
	}
	return wishes
}

// Assume turns a proof for m.Under(wishes) into one for m that says which wishes it assumes.
func (p *Proof) Assume(m *solver.Matrix, wishes solver.Wishes) {
	if !wishes.IsZero() {
		p.Version = max(p.Version, WishesVersion)
		p.Matrix = Fingerprint(m)
		p.Wishes = WishesOf(wishes)
	}
}

// CheckUnderWishes is [Check] among the covers that grant the proof's own wishes, if
// it has any. Whoever reports its weight must report those too. It refuses a proof that
// assumes limits, which [CheckUnderLimits] takes.
func CheckUnderWishes(m *solver.Matrix, p *Proof) error {
	if p.hasLimits() {
		return message.New("the proof assumes limits, so it does not give the optimum of the matrix alone")
	}
	return CheckUnderLimits(m, nil, p)
}
