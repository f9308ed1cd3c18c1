package exact

import (
	"context"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/internal/sample"
	"dsmw/solver/proof"
)

// steiner returns the lines of an affine space over three elements as rows, and its points
// as columns. With 81 points, the most that hold no line are known to be 20, so the optimum
// is 61. The linear relaxation gives a third of the points.
func steiner(points int) *solver.Matrix {
	var rows [][]solver.Cell
	for a := range points {
		for b := a + 1; b < points; b++ {
			c := 0
			for digit := 1; digit < points; digit *= 3 {
				c += digit * ((6 - a/digit%3 - b/digit%3) % 3)
			}
			if c > b {
				rows = append(rows, []solver.Cell{{Col: a, Value: 1}, {Col: b, Value: 1}, {Col: c, Value: 1}})
			}
		}
	}
	m, _ := solver.NewSparse(points, rows)
	return m
}

// searchFor stops a search after so much work, so that what it has come to does not depend
// on the machine. It calls watch at each report.
func searchFor(m *solver.Matrix, work int, watch func(*scheduler, Result)) Result {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	var sched *scheduler
	mon := newMonitor(ctx, Options{Threads: 1, OnProgress: func(r Result) {
		watch(sched, r)
		if sched.work > work {
			stop()
		}
	}})
	first := firstCover(m, nil)
	p := newProblem(m, first)
	sched = newScheduler(p, mon)
	return sched.solve(p, first, Result{})
}

func TestAHardSearchFindsTheKnownOptimumAndClosesInFromBothSides(t *testing.T) {
	last := Result{Weight: solver.Missing()}
	r := searchFor(steiner(81), 500_000_000, func(_ *scheduler, r Result) {
		if r.Weight > last.Weight || r.LowerBound < last.LowerBound {
			t.Errorf("from %v to %v came %v to %v", last.LowerBound, last.Weight, r.LowerBound, r.Weight)
		}
		last = r
	})
	if r.Weight != 61 || r.LowerBound < 33 || r.Optimal {
		t.Errorf("the optimum lies from %v to %v", r.LowerBound, r.Weight)
	}
}

// Each row is a third of the columns, in a ring, so the linear relaxation gives just 3 times
// the cost. All the columns enter and leave the relaxed solution together.
func TestTheRootReachesTheLinearBoundWhereRowsAreCoveredManyTimes(t *testing.T) {
	const cols, length, price = 301, 100, 1000
	rows := make([][]float64, cols)
	for row := range rows {
		for col := range cols {
			value := solver.Missing()
			if (col+row)%cols < length {
				value = float64(price + col%2)
			}
			rows[row] = append(rows[row], value)
		}
	}
	m, _ := solver.New(rows)
	s := newSearch(nil, neverStop)
	p, root := bounded(s, m)
	s.cutoff = p.first.cost
	s.settle(root, &rootEffort, noWorkLimit)
	if bound := root.bound >> p.shift; bound < price*cols/length*99/100 {
		t.Errorf("the bound is %d", bound)
	}
}

func TestTheFrontierKeepsWithinItsBudgets(t *testing.T) {
	m, _ := generate.Recipe{Family: generate.Uniform, Rows: 500, Cols: 100, Seed: 1, Max: 10000}.Matrix()
	s := newSearch(nil, neverStop)
	_, root := bounded(s, m)
	var f frontier
	for i := range maxSortedNodes + 100 {
		n := &node{rows: root.rows}
		if i < 100 {
			n = root.clone()
		}
		n.bound = cost(i % 1000)
		f.push(n)
	}
	if n := f.pop(); n.bound != (maxSortedNodes+99)%1000 || f.leastBound() != 0 {
		t.Errorf("a crowded frontier gave out the bound %d, and not the newest", n.bound)
	}
	held, previous := 0, cost(0)
	for f.len() > 0 {
		isSorted := len(f.newest) == 0
		n := f.pop()
		held += n.bytes()
		if isSorted && n.bound < previous {
			t.Fatalf("the bound %d came after %d", n.bound, previous)
		} else if isSorted {
			previous = n.bound
		}
	}
	if limit := maxWholeBytes + maxPricedBytes + 2*root.bytes() + nodeBytes*maxSortedNodes; held > limit || f.wholeBytes != 0 || f.pricedBytes != 0 {
		t.Errorf("it held %d bytes of %d, and still counts %d and %d", held, limit, f.wholeBytes, f.pricedBytes)
	}
}

// The frontier parks nodes only in a long search. Here every node is parked, every other
// one without its prices, and the root is tightened while they wait.
func TestATreeOfParkedNodesProvesTheOptimum(t *testing.T) {
	revived := 0
	rapid.Check(t, func(t *rapid.T) {
		for _, m := range []*solver.Matrix{sample.Draw(t, 60, 25), sample.DrawSpread(t, 60, 12)} {
			want, _ := Solve(context.Background(), m, Options{})
			first := firstCover(m, nil)
			p := newProblem(m, first)
			r := &recorder{}
			s := newSearch(r, neverStop)
			root := s.rootOf(p)
			top := root.clone()
			top.proofNode = r.plant()
			next := task{granularity: p.granularity, incumbent: p.first, root: root, open: []*node{top}, horizon: infinity, allowance: 1}
			for turn := 0; len(next.open) > 0; turn++ {
				next.method = branching
				if turn%5 == 4 && next.root.bound < infinity {
					next.method = tightening
				}
				s.runTask(&next)
				if next.method == tightening {
					r.addToRoot(next.root)
				}
				for i, n := range next.open {
					next.open[i] = n.park()
					if turn%2 == 0 {
						next.open[i].rows = nil
					}
				}
				revived += min(turn, 1)
			}
			s.close()
			report := reporter{problem: p, start: first}
			report.update(next.incumbent, true)
			got := report.result(infinity, 0)
			if !got.Optimal {
				continue // The first cover's unit is too coarse, and Solve would search again.
			}
			if err := proof.Check(m, r.proof(p, got)); err != nil || !sample.SameWeight(m, got.Weight, want.Weight) {
				t.Fatalf("got %v, want %v: %v", got.Weight, want.Weight, err)
			}
		}
	})
	if revived < 1000 {
		t.Errorf("only %d nodes were revived", revived)
	}
}

func TestEveryKindOfTaskComesOutTheSameFromAHelper(t *testing.T) {
	m, _ := generate.Recipe{Family: generate.Power, Rows: 400, Cols: 80, Seed: 1, Max: 20000}.Matrix()
	s := newSearch(nil, neverStop)
	p, root := bounded(s, m)
	for method := branching; method < methods; method++ {
		here, there := heuristicTask(p, root, method, 3_000_000), heuristicTask(p, root, method, 3_000_000)
		if method == branching {
			here.open, there.open = []*node{root.clone()}, []*node{root.clone()}
		}
		for turn := range 4 {
			here.seed, there.seed = uint64(turn), uint64(turn)
			here.horizon = root.bound + (p.first.cost-root.bound)*cost(turn)/8
			there.horizon = here.horizon
			s.runTask(&here)
			if err := there.delegate(func(data []byte) ([]byte, error) { return Help(data), nil }); err != nil {
				t.Fatal(err)
			}
			if !reflect.DeepEqual(newWire().write(&here, true), newWire().write(&there, true)) || turn == 0 && here.work == 0 {
				t.Fatalf("method %d, turn %d: the work is %d here, and %d there", method, turn, here.work, there.work)
			}
		}
	}
}
