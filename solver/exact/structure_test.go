package exact

import (
	"context"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/exact/internal/bound"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/exact/internal/schedule"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/tree"
	"dsmw/solver/internal/sample"
	"dsmw/solver/internal/structured"
	"dsmw/solver/proof"
)

// solveFinely has tasks so short that a small matrix goes through all that a long search does.
func solveFinely(m *solver.Matrix, grain int, options Options) Result {
	mon := newMonitor(context.Background(), options)
	s := newScheduler(mon)
	s.Grain = grain
	return solveWith(s, mon, m, firstCover(m, nil), Result{})
}

// rules counts the proofs that use each rule.
type rules map[string]int

func (r rules) count(p *proof.Proof) {
	has := func(name string, is bool) {
		r[name] += 0
		if is {
			r[name]++
		}
	}
	has("parts", slices.ContainsFunc(p.Nodes, func(n proof.Node) bool { return n.Parts != nil }))
	has("rejoin", slices.ContainsFunc(p.Nodes, func(n proof.Node) bool { return n.Rejoin != 0 }))
	has("rows", p.Dominance != nil && p.Dominance.Rows != nil)
	has("levels", p.Dominance != nil && slices.ContainsFunc(p.Dominance.Steps, func(s proof.Step) bool { return s.By != 0 }))
	has("lone rows", p.Dominance != nil && slices.ContainsFunc(p.Dominance.Steps, func(s proof.Step) bool { return s.Row != 0 }))
	has("cuts", p.Cuts != nil)
	has("less", slices.ContainsFunc(p.Cuts, func(c proof.Cut) bool { return c.Less != nil }))
}

func (r rules) expect(t *testing.T, least int, names ...string) {
	t.Helper()
	for _, name := range names {
		if r[name] < least {
			t.Errorf("only %d proofs used %s", r[name], name)
		}
	}
}

func TestAMatrixThatSplitsTiesAndRepeatsHasTheOptimumOfBruteForce(t *testing.T) {
	used := rules{}
	rapid.Check(t, func(t *rapid.T) {
		m := sample.DrawStructured(t, 26)
		optimum := sample.Optimum(m)
		for _, grain := range []int{0, 300, 5000} {
			r := solveFinely(m, grain, Options{Threads: 1, Proof: true, OnProgress: func(r Result) {
				if r.LowerBound > optimum*(1+solver.Tolerance/1000) || m.Verify(r.Picks) != nil {
					t.Fatalf("grain %d: %+v, but the optimum is %v", grain, r, optimum)
				}
			}})
			if !r.Optimal || !sample.SameWeight(m, r.Weight, optimum) {
				t.Fatalf("grain %d: %+v, but the optimum is %v", grain, r, optimum)
			}
			if err := proof.Check(m, r.Proof); err != nil {
				t.Fatalf("grain %d: %v", grain, err)
			}
			used.count(r.Proof)
		}
	})
	used.expect(t, 50, "parts", "rows", "levels", "lone rows")
}

// Past the reach of brute force, the checker vouches for the optimum.
func TestEveryFamilyHasTheSameAnswerAndAProofHoweverItIsShared(t *testing.T) {
	used := rules{}
	helpers := func() []schedule.Helper {
		return []schedule.Helper{func(task []byte) ([]byte, error) { return Help(task), nil }}
	}
	for _, family := range structured.Families {
		for seed := range uint64(6) {
			m, grain := family.Matrix(min(family.Sizes[0]*2/3, 150), seed), []int{2000, 20_000}[seed%2]
			proved := solveFinely(m, grain, Options{Threads: 2, Proof: true})
			if err := proof.Check(m, proved.Proof); err != nil {
				t.Fatalf("%s, seed %d: %v", family.Name, seed, err)
			}
			used.count(proved.Proof)

			mon := newMonitor(t.Context(), Options{})
			s := &schedule.Scheduler{Poll: mon.poll, Grain: grain, Helpers: helpers}
			helped := solveWith(s, mon, m, firstCover(m, nil), Result{})
			if !reflect.DeepEqual(helped.Picks, proved.Picks) || helped.Nodes != proved.Nodes {
				t.Fatalf("%s, seed %d: %d nodes with a helper, and %d on threads", family.Name, seed, helped.Nodes, proved.Nodes)
			}
		}
	}
	used.expect(t, 5, "parts", "cuts")
}

// A long search cuts its root, and parks nodes. Here every search does, between any two nodes.
func TestATreeOfCutAndParkedNodesProvesTheOptimum(t *testing.T) {
	used := rules{}
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "turns"), 0))
		for _, m := range []*solver.Matrix{sample.Draw(t, 60, 25), sample.DrawSpread(t, 60, 12), sample.DrawStructured(t, 45)} {
			want, _ := Solve(context.Background(), m, Options{})
			first := firstCover(m, nil)
			p, r := newProblem(m, first), &record.Recorder{}
			report := reporter{problem: p, start: first}
			best, finished := searchByTurns(p, r, random)
			report.update(best, true)
			got := report.result(node.Infinity, 0)
			if !finished {
				continue // Without the heuristics, a few matrices take very many turns.
			}
			if !got.Optimal {
				continue // The first cover's unit is too coarse, and Solve would search again.
			}
			written := p.claim(got)
			r.Write(written, m.Rows())
			if err := proof.Check(m, written); err != nil || !sample.SameWeight(m, got.Weight, want.Weight) {
				t.Fatalf("got %v, want %v: %v", got.Weight, want.Weight, err)
			}
			used.count(written)
		}
	})
	used.expect(t, 20, "parts", "rejoin", "cuts", "less")
}

// searchByTurns expands one node at a time, and now and then gives the root to a method that bounds it.
func searchByTurns(p *problem, r *record.Recorder, random *rand.Rand) (best node.Cover, finished bool) {
	const maxTurns = 500
	s := search.New(r, nil)
	defer s.Close()
	s.Begin(p.goal(), 3000)
	root := p.root(&s.Meter)
	bound.SetFirstPrices(root)
	top := root.Clone()
	top.Record = r.Plant(&r.Root)
	branching := &tree.Branching{Open: []*node.Node{top}, Horizon: node.Infinity}
	bounding := []search.Method{&tree.Tightening{}, &tree.Cutting{}, &tree.Cutting{BySimplex: true}}
	for turn := uint64(0); len(branching.Open) > 0; turn++ {
		if turn == maxTurns {
			return s.Incumbent, false
		}
		s.Begin(s.Goal, 3000)
		task := search.Task{Root: root, Allowance: 1, Seed: turn}
		if random.IntN(3) > 0 || len(root.Rows) == 0 {
			branching.Run(s, &task)
		} else {
			task.Allowance = 20_000
			bounding[random.IntN(len(bounding))].Run(s, &task)
			r.Append(&r.Root, task.Record)
			if task.Proved > s.Cutoff {
				break
			}
			root = task.Root
		}
		for i, n := range branching.Open {
			if branching.Open[i] = n; random.IntN(2) == 0 {
				branching.Open[i] = n.Park()
			}
			if branching.Open[i].IsParked() && random.IntN(2) == 0 {
				branching.Open[i].Rows = nil
			}
		}
	}
	return s.Incumbent, true
}

func TestAProofGrowsWithTheSumOfItsParts(t *testing.T) {
	nodes := func(blocks int) int {
		r, _ := Solve(t.Context(), structured.Named("steiner blocks").Matrix(blocks, 1), Options{Proof: true})
		return len(r.Proof.Nodes)
	}
	if few, many := nodes(10), nodes(100); many > 12*few {
		t.Errorf("10 blocks have %d nodes, and 100 have %d", few, many)
	}
}

// sideBySide returns some copies of a matrix, and a last column that covers the first row of each.
func sideBySide(m *solver.Matrix, copies int, hub float64) *solver.Matrix {
	var rows [][]solver.Cell
	for offset := 0; offset < copies*m.Cols(); offset += m.Cols() {
		for row := range m.Rows() {
			var cells []solver.Cell
			for col, value := range m.Row(row) {
				cells = append(cells, solver.Cell{Col: offset + col, Value: value})
			}
			if row == 0 {
				cells = append(cells, solver.Cell{Col: copies * m.Cols(), Value: hub})
			}
			rows = append(rows, cells)
		}
	}
	joined, _ := solver.NewSparse(copies*m.Cols()+1, rows)
	return joined
}

// The Steiner system on 27 points needs 18, with or without one of its rows.
func TestHardPartsAreSolvedOneByOneThoughAColumnLinksThem(t *testing.T) {
	one, _ := Solve(t.Context(), steiner(27), Options{})
	m := sideBySide(steiner(27), 4, 5)
	r, err := Solve(t.Context(), m, Options{Proof: true})
	if err != nil || r.Weight != 4*18 || r.Nodes > 40*one.Nodes {
		t.Fatalf("the weight is %v after %d nodes, where one part takes %d: %v", r.Weight, r.Nodes, one.Nodes, err)
	}
	if err := proof.Check(m, r.Proof); err != nil {
		t.Error(err)
	}
}

func TestAProofThatIsTooLargeIsAnnouncedWhileTheSearchGoesOn(t *testing.T) {
	var told []bool
	mon := newMonitor(t.Context(), Options{Proof: true, OnProgress: func(r Result) {
		if !r.Optimal {
			told = append(told, r.ProofTooLarge)
		}
	}})
	s, m := newScheduler(mon), steiner(27)
	s.Recorder.Reserve(proof.MaxPrices - 1000)
	r := solveWith(s, mon, m, firstCover(m, nil), Result{})
	if told = slices.Compact(told); !slices.Equal(told, []bool{false, true}) || r.Proof != nil || !r.ProofTooLarge || r.Weight != 18 {
		t.Errorf("the reports said %v, and the result is %+v", told, r)
	}
}
