// Package staged is the heuristic of Nuriyev and Ordin, Algorithms A and B, as
// published and with its weaknesses. Its cover is often optimal but never
// proved so. Where the paper leaves a tie open, the lowest column wins, then
// the lowest row.
//
// [Solve] gives the answer and can report each [Step]. [Record] keeps a run so
// that its steps can be read in any order. docs/algorithm.md explains the steps.
package staged

import (
	"context"
	"slices"

	"dsmw/solver"
	"dsmw/solver/internal/deadline"
	"dsmw/solver/internal/units"
)

// Solve runs Algorithm A. If observe is not nil it is called with every step.
//
// As written, each stage runs B, at O(n·p), for up to n·p candidates. Where
// nobody observes, the candidates that cannot win are passed over, and a stage
// takes about O(n·p) with the same outcome. Memory is linear in the entries.
func Solve(m *solver.Matrix, observe func(Step)) solver.Cover {
	s := newSearch(m)
	s.observe, s.everyTrial = observe, observe != nil
	return s.run()
}

// SolveContext is [Solve] for a matrix that may take long. If ctx ends first, it
// returns the error of ctx and the cover that the run had come to.
func SolveContext(ctx context.Context, m *solver.Matrix) (solver.Cover, error) {
	s := newSearch(m)
	s.ctx = ctx
	picks := s.run()
	return picks, s.err
}

// candidatesPerPoll keeps the cost of looking at the clock small.
const candidatesPerPoll = 256

// search is the state of Algorithm A. Its weights are in units.
type search struct {
	m     *solver.Matrix
	scale units.Scale
	b     *completer
	sieve *sieve // made when it is first needed

	ctx context.Context
	err error // of ctx, once it has ended the run

	observe    func(Step)
	everyTrial bool // try even the candidates that cannot win
	halted     bool // the observer has seen enough
	candidates int  // met so far, tried or not

	stage          int
	fixed, plan    solver.Cover
	planWeight     float64
	floor, ceiling float64
	floorIsFirst   bool // the paper's k = 1
}

func newSearch(m *solver.Matrix) *search {
	return &search{ctx: context.Background(), m: m, scale: units.Of(m), b: newCompleter(m)}
}

func (s *search) run() solver.Cover {
	if s.makeFirstPlan() {
		s.fixed, s.plan, s.planWeight = s.plan, nil, 0
	}
	for len(s.plan) > 0 {
		s.beginStage()
		s.scan(solver.Entry{})
		if s.expired() {
			return s.m.Tidy(slices.Concat(s.fixed, s.plan))
		}
		s.fixFirstPick()
	}
	s.dropSharedColumns()
	s.report(Done, solver.Entry{}, nil)
	return s.fixed
}

// makeFirstPlan is A0–A9. It reports whether A6 shows the plan to be optimal.
func (s *search) makeFirstPlan() bool {
	s.report(Start, solver.Entry{}, nil)
	upper, exists := s.m.UpperBound()
	if exists {
		s.plan, s.planWeight = solver.Cover{upper}, s.units(upper)
	}
	s.report(Maxima, upper, nil)
	s.report(Critical, solver.Entry{}, nil)
	s.report(Superior, solver.Entry{}, nil)
	first := s.b.order[0]
	s.report(Ordered, first, nil)
	if exists && s.units(first) == s.planWeight {
		s.report(Shortcut, first, nil)
		return true
	}
	s.try(first)
	return false
}

// beginStage is A10 and A28.
func (s *search) beginStage() {
	s.stage++
	floor := s.plan[0]
	if s.stage == 1 {
		floor = s.b.order[0]
		s.lowerCeiling()
	}
	s.floor, s.floorIsFirst = s.units(floor), floor == s.b.order[0]
	s.report(Stage, floor, nil)
}

// lowerCeiling leaves room for v_p, as the paper does. That is the last critical
// entry and need not be the smallest, so this can shut out the optimum.
func (s *search) lowerCeiling() {
	s.ceiling = s.planWeight - s.units(s.b.order[len(s.b.order)-1])
}

// scan is A11–A24: it tries the candidates in reading order, from an entry on.
func (s *search) scan(from solver.Entry) {
	if s.ceiling <= s.floor {
		return
	}
	if !s.everyTrial {
		if s.sieve == nil {
			s.sieve = newSieve(s)
		}
		s.sieve.beginStage()
	}
	for row := from.Row; row < s.m.Rows() && !s.halted; row++ {
		if s.b.closed[row] {
			continue
		}
		for col, value := range s.m.Row(row) {
			level := s.scale.Units(value)
			if level <= s.floor || level > s.ceiling || row == from.Row && col < from.Col {
				continue
			}
			if s.candidates%candidatesPerPoll == 0 && s.expired() {
				return
			}
			s.candidates++
			if s.everyTrial || s.sieve.mayWin(col, level) {
				s.try(solver.Entry{Row: row, Col: col})
				if s.halted {
					break
				}
			}
		}
	}
}

func (s *search) expired() bool {
	s.err = deadline.Err(s.ctx)
	return s.err != nil
}

// try is A7–A9 and A15–A20: it completes a candidate, and keeps it if it wins.
func (s *search) try(candidate solver.Entry) {
	trial, weight := s.b.complete(candidate.Col, s.units(candidate), solver.Missing())
	trial = append(solver.Cover{candidate}, trial...)
	if s.everyTrial {
		s.report(Try, candidate, trial[:1:1])
		for i := 2; i <= len(trial); i++ {
			s.report(Complete, trial[i-1], trial[:i:i])
		}
	}
	switch {
	case len(s.plan) == 0 || weight < s.planWeight:
		s.plan, s.planWeight = trial, weight
		if s.floorIsFirst {
			s.lowerCeiling()
		}
		s.report(Improve, candidate, trial)
	case s.everyTrial:
		s.report(Reject, candidate, trial)
	}
}

// fixFirstPick is A25–A27.
func (s *search) fixFirstPick() {
	pick := s.plan[0]
	s.fixed = append(s.fixed, pick)
	s.plan = s.plan[1:]
	s.planWeight = s.weigh(s.plan)
	s.ceiling = s.units(pick)
	s.b.close(pick)
	s.report(Fix, pick, nil)
}

// dropSharedColumns restores the paper's own model, which its algorithm can
// break. The later of two picks in a column is the higher: its row was open.
func (s *search) dropSharedColumns() {
	for i := 0; i < len(s.fixed); {
		pick := s.fixed[i]
		if !slices.ContainsFunc(s.fixed[i+1:], func(later solver.Entry) bool { return later.Col == pick.Col }) {
			i++
			continue
		}
		s.fixed = slices.Concat(s.fixed[:i], s.fixed[i+1:])
		s.report(Drop, pick, nil)
	}
}

func (s *search) units(e solver.Entry) float64 { return s.scale.Units(s.m.Value(e)) }

func (s *search) weigh(picks solver.Cover) float64 {
	weight := 0.0
	for _, pick := range picks {
		weight += s.units(pick)
	}
	return weight
}

func (s *search) report(kind Kind, e solver.Entry, trial solver.Cover) {
	if s.observe == nil || s.halted {
		return
	}
	s.observe(Step{
		Kind: kind, Entry: e, Stage: s.stage,
		Fixed: slices.Clip(s.fixed), Plan: s.plan, PlanWeight: s.scale.Value(s.planWeight),
		Floor: s.scale.Value(s.floor), Ceiling: s.scale.Value(s.ceiling),
		Trial: trial, TrialWeight: s.scale.Value(s.weigh(trial)),
	})
}
