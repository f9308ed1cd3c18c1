package proof

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver/internal/sample"
)

func TestEveryCoverMeetsEveryCutThatCanBeDerived(t *testing.T) {
	tight := 0
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "cuts"), 0))
		m := sample.Draw(t, 6, 4)
		d := newDomains(m, &Proof{Rounded: true, Shift: 4}, maxWeight, nil)
		cuts := make([]Cut, 6)
		for i := range cuts {
			cuts[i].Divisor = 1 + random.IntN(3)
			for range 1 + random.IntN(5) {
				cuts[i].Rows = append(cuts[i].Rows, 1+random.IntN(m.Rows()+i))
			}
			for range random.IntN(3) {
				cuts[i].Less = append(cuts[i].Less, random.IntN(m.Cols()+1))
			}
		}
		if err := d.deriveCuts(cuts); err != nil {
			t.Fatal(err)
		}
		eachCover(d, nil, func(levels []int) {
			for i, c := range d.cuts {
				var sum int64
				for _, s := range c.steps {
					if int(s.level) <= levels[s.col] {
						sum += int64(s.amount)
					}
				}
				if sum < c.need {
					t.Fatalf("the levels %v count %d in %+v, which needs %d", levels, sum, cuts[i], c.need)
				} else if sum == c.need && sum > 0 {
					tight++
				}
			}
		})
	})
	if tight < 1000 {
		t.Errorf("only %d covers met a cut exactly", tight)
	}
}

// eachCover tries every level for the columns that have none yet.
func eachCover(d *domains, levels []int, visit func([]int)) {
	if col := len(levels); col < len(d.columns) {
		for k := range d.columns[col] {
			eachCover(d, append(levels, k), visit)
		}
		return
	}
	covered := map[int]bool{}
	for col, k := range levels {
		for _, l := range d.columns[col][:k+1] {
			for _, row := range l.rows {
				covered[row] = true
			}
		}
	}
	if len(covered) == len(d.rows) {
		visit(levels)
	}
}
