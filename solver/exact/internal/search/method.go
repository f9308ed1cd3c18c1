package search

import (
	"math/rand/v2"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/exact/internal/wire"
)

// A Method is one way to work on a problem. It owns what it takes from one task to the
// next. What comes of a task depends on nothing but that, the task and the search's goal.
type Method interface {
	// Promise scales its share of the work, for a root and an incumbent. It is 0 if it has
	// nothing to do there, and else usually 1.
	Promise(root *node.Node, incumbent node.Cover) float64
	// Run works until it is done, or has had its allowance, or is stopped.
	Run(s *Search, t *Task)
	// Carry takes its state to a helper or back.
	Carry(w *wire.Wire)
}

// A Task is a turn for a method.
type Task struct {
	// Root is shared between tasks, so a method may replace it, but not change it.
	Root      *node.Node
	Allowance int // of work
	Grain     int // the least work that is worth a task of its own
	Seed      uint64

	// Proved is a bound on the root that the task has found, and Record has the prices that
	// show it. It is infinite if the root holds no cover within the cutoff.
	Proved node.Cost
	Record *record.Record
}

// Random returns the task's own draws.
func (t *Task) Random() *rand.PCG { return rand.NewPCG(t.Seed, 0) }

// Stateless is a part of a method that keeps nothing.
type Stateless struct{}

// Carry has nothing to carry.
func (Stateless) Carry(*wire.Wire) {}
