package exact

import (
	"context"
	"testing"

	"dsmw/solver"
	"dsmw/solver/exact/internal/schedule"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/internal/work"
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
func searchFor(m *solver.Matrix, work int, watch func(Result)) Result {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	var s *schedule.Scheduler
	mon := newMonitor(ctx, Options{Threads: 1, OnProgress: func(r Result) {
		watch(r)
		if s.Work > work {
			stop()
		}
	}})
	s = newScheduler(mon)
	return solveWith(s, mon, m, firstCover(m, nil), Result{})
}

func TestAHardSearchFindsTheKnownOptimumAndClosesInFromBothSides(t *testing.T) {
	last := Result{Weight: solver.Missing()}
	r := searchFor(steiner(81), 500_000_000, func(r Result) {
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
	s := search.New(nil, nil)
	p, root := priced(s, m)
	s.Cutoff = p.first.Cost
	s.Settle(root, &search.RootEffort, work.NoLimit)
	if bound := root.Bound >> p.shift; bound < price*cols/length*99/100 {
		t.Errorf("the bound is %d", bound)
	}
}
