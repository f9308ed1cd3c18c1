package limited

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/model"
)

// A Plan is minimal: none of its picks can be lowered or dropped.
type Plan struct {
	Weight float64
	Picks  solver.Cover
}

// A subproblem is the plans whose columns reach some floors, and stay below some ceilings.
type subproblem struct {
	floors, ceilings solver.Cover
	bound            float64
	// near is its parent's plan, until it is solved. Then it is a minimal plan that lies under its own lightest.
	near     solver.Cover
	isSolved bool
}

// A ranking is Lawler's method. Any minimal plan but a given one has some column lower than that has.
// So the others fall into subproblems, by the first such column.
type ranking struct {
	model   *model.Model
	count   int
	queue   []subproblem // by rising bound
	known   []Plan       // by rising weight, and no more than are asked for
	options exact.Options
	proved  float64 // the bound of the subproblem in hand
}

// Rank passes the lightest minimal plans to a function in turn, as each is proved to be the next. The first is given,
// and must be optimal. It reports whether it has come to the count, or to the last plan, before ctx ended.
func Rank(ctx context.Context, m *model.Model, first solver.Cover, count int, options exact.Options, take func(Plan)) (isFinished bool, err error) {
	weight := m.Matrix.Weight(first)
	r := &ranking{model: m, count: count, known: []Plan{{weight, m.HeaviestFirst(slices.Clone(first))}}, queue: []subproblem{{bound: weight, near: first, isSolved: true}}}
	if r.options = options; options.Helpers != nil {
		r.options.Helpers = sync.OnceValue(options.Helpers)
	}
	for taken := 0; ; {
		for ; taken < len(r.known) && (len(r.queue) == 0 || r.known[taken].Weight <= r.queue[0].bound); taken++ {
			take(r.known[taken])
		}
		if taken == count || len(r.queue) == 0 {
			return true, nil
		}
		next := r.queue[0]
		r.queue, r.proved = r.queue[1:], next.bound
		if next.isSolved {
			r.divide(next)
		} else if isSolved, err := r.solve(ctx, next); !isSolved {
			return false, err
		}
	}
}

func (r *ranking) enqueue(s subproblem) {
	r.queue = insert(r.queue, s, func(s subproblem) float64 { return s.bound })
}

// insert keeps a list in order, with the newest last among equals.
func insert[T any](list []T, item T, key func(T) float64) []T {
	at, _ := slices.BinarySearchFunc(list, key(item), func(other T, own float64) int { return cmp.Or(cmp.Compare(key(other), own), -1) })
	return slices.Insert(list, at, item)
}

func (r *ranking) divide(s subproblem) {
	floors := s.floors
	for _, pick := range s.near {
		at := slices.IndexFunc(floors, func(floor solver.Entry) bool { return floor.Col == pick.Col })
		if at >= 0 && r.model.Matrix.Value(floors[at]) >= r.model.Matrix.Value(pick) {
			continue
		}
		r.enqueue(subproblem{floors, append(slices.Clip(s.ceilings), pick), s.bound, s.near, false})
		if at >= 0 {
			floors = slices.Delete(slices.Clone(floors), at, at+1)
		}
		floors = append(slices.Clip(floors), pick)
	}
}

func (r *ranking) solve(ctx context.Context, s subproblem) (isSolved bool, err error) {
	narrowed, ownRows, err := r.model.Narrowed(s.floors, s.ceilings)
	if narrowed == nil || err != nil {
		return err == nil, err
	}
	search := newSearch(ctx, narrowed, r.options)
	if len(r.known) == r.count {
		search.below = r.known[r.count-1].Weight
	}
	found := search.solve()
	if !found.Optimal {
		return found.IsImpossible, nil
	}
	for i, pick := range found.Picks {
		found.Picks[i].Row = ownRows[pick.Row]
	}
	s.bound, s.near, s.isSolved = max(s.bound, r.model.Matrix.Weight(found.Picks)), r.model.Tidy(found.Picks), true
	r.enqueue(s)
	r.learn(s.near)
	return true, nil
}

func (r *ranking) learn(picks solver.Cover) {
	m := r.model.Matrix
	isSameLevel := func(a, b solver.Entry) bool { return a.Col == b.Col && m.Value(a) == m.Value(b) }
	if slices.ContainsFunc(r.known, func(p Plan) bool { return slices.EqualFunc(p.Picks, picks, isSameLevel) }) {
		return
	}
	// Where sums are rounded, a plan may be a little lighter than one that has been passed on. It still comes after that.
	r.known = insert(r.known, Plan{m.Weight(picks), picks}, func(p Plan) float64 { return max(p.Weight, r.proved) })
	r.known = r.known[:min(len(r.known), r.count)]
}
