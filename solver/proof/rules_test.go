package proof_test

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
	"dsmw/solver/proof"
)

// smallMatrix has marks from 1 to 3, and so few columns that a tree can try all their levels.
func smallMatrix(random *rand.Rand) *solver.Matrix {
	rows := make([][]float64, 2+random.IntN(5))
	for row := range rows {
		rows[row] = slices.Repeat([]float64{solver.Missing()}, 4)
		// Most rows keep to the left two columns or the right two, so that there are parts.
		first, width := 2*random.IntN(2), 2
		if random.IntN(5) == 0 {
			first, width = 0, 4
		}
		for range 3 {
			rows[row][first+random.IntN(width)] = float64(1 + random.IntN(3))
		}
	}
	m, _ := solver.New(rows)
	return m
}

// tryAll appends a tree that splits some columns at every level, and so closes whatever can be closed.
func (f forger) tryAll(cols []int, from int64) {
	switch {
	case len(cols) == 0:
		f.Nodes = append(f.Nodes, proof.Node{})
	case from > 3:
		f.tryAll(cols[1:], 1)
	default:
		f.Nodes = append(f.Nodes, proof.Node{Split: &proof.Split{Col: cols[0], Height: from}})
		f.tryAll(cols, from+1)
		f.tryAll(cols[1:], 1)
	}
}

// wellFormed has a use of each later rule that is in range, and right or wrong by chance.
var wellFormed = map[string]func(f forger){
	"dominance": func(f forger) {
		f.Dominance = &proof.Dominance{}
		for range f.IntN(2) {
			f.Dominance.Rows = append(f.Dominance.Rows, 1+f.IntN(f.m.Rows()))
		}
		for range 1 + f.IntN(2) {
			levels := proof.Step{Col: 1 + f.IntN(4), By: 1 + f.IntN(4), From: f.Int64N(4), To: 1 + f.Int64N(3)}
			f.Dominance.Steps = append(f.Dominance.Steps, oneOf(f, levels, levels, proof.Step{Row: 1 + f.IntN(f.m.Rows())}))
		}
	},
	"cuts": func(f forger) {
		var prices []int64
		for i := range 2 {
			cut := proof.Cut{Divisor: 1 + f.IntN(3), Less: oneOf(f, nil, []int{1 + f.IntN(4)})}
			for range 1 + f.IntN(4) {
				cut.Rows = append(cut.Rows, 1+f.IntN(f.m.Rows()+i))
			}
			f.Cuts = append(f.Cuts, cut)
			prices = append(prices, int64(f.m.Rows()+i+1), f.Int64N(4))
		}
		for i := range f.Nodes {
			f.Nodes[i].Prices = oneOf(f, nil, [][]int64{prices})
		}
	},
	"parts": func(f forger) {
		all := []int{1, 2, 3, 4}
		if f.IntN(4) == 0 {
			f.Shuffle(4, func(i, j int) { all[i], all[j] = all[j], all[i] })
		}
		count := oneOf(f, 2, 2, 2, 1, 3)
		f.Nodes = []proof.Node{{Parts: []proof.Part{{Cols: all[:count], Least: f.Int64N(6)}}}}
		for _, cols := range [][]int{all[:count], all[count:]} {
			if f.IntN(4) == 0 {
				f.Nodes, cols = append(f.Nodes, proof.Node{Rejoin: 1}), all
			}
			f.tryAll(cols, 1)
		}
	},
}

// A tree that tries every level closes unless a lighter cover is left. So it accepts a false
// claim whenever a rule has wrongly ruled out the lighter covers.
func TestNoLaterRuleRulesOutAllTheLighterCovers(t *testing.T) {
	accepted, lies := map[string]int{}, 0
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "forger"), 4))
		m := smallMatrix(random)
		honest, isTrue := prove(m), truthOf(m)
		for trial := range 40 {
			f := forger{random, &proof.Proof{Version: proof.StructureVersion, Matrix: honest.Matrix, Weight: honest.Weight, Picks: honest.Picks}, m}
			if trial%2 == 0 {
				f.claimAnotherCover()
			}
			f.tryAll([]int{1, 2, 3, 4}, 1)
			var used []string
			for _, rule := range []string{"parts", "dominance", "cuts"} {
				if f.IntN(2) == 0 {
					wellFormed[rule](f)
					used = append(used, rule)
				}
			}
			switch holds := proof.Check(m, f.Proof) == nil; {
			case holds && !isTrue(f.Proof):
				t.Fatalf("accepted %+v", f.Proof)
			case holds:
				for _, rule := range used {
					accepted[rule]++
				}
			case !isTrue(f.Proof):
				lies++
			}
		}
	})
	if min(accepted["parts"], accepted["dominance"], accepted["cuts"]) < 1000 || lies < 1000 {
		t.Errorf("the rules were accepted %v times, and %d false claims tried", accepted, lies)
	}
}

// Two triangles, a copy of the first column, and a row that the last one implies.
const triangles = "1 1 inf inf inf inf 1 / inf 1 1 inf inf inf inf / 1 inf 1 inf inf inf 1 / " +
	"inf inf inf 1 1 inf inf / inf inf inf inf 1 1 inf / inf inf inf 1 1 1 inf / inf inf inf 1 inf 1 inf"

func frozenWithEveryRule(t testing.TB) []byte {
	data, err := os.ReadFile("testdata/triangles.v3.json")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestAFrozenProofNeedsEachOfItsRules(t *testing.T) {
	for want, tamper := range map[string]func(*proof.Proof){
		"":                       func(*proof.Proof) {},
		"cut off or changed":     func(p *proof.Proof) { p.Version = proof.Version },
		"newer release":          func(p *proof.Proof) { p.Version++ },
		"does not hold":          func(p *proof.Proof) { p.Dominance.Steps[0].By = 2 },
		"row 1 links two parts":  func(p *proof.Proof) { p.Dominance.Steps = nil },
		"does not have":          func(p *proof.Proof) { p.Dominance.Rows[0] = 8 },
		"cut 1 of the proof":     func(p *proof.Proof) { p.Cuts[0].Rows[0] = 8 },
		"at node 2 of the proof": func(p *proof.Proof) { p.Cuts[0].Less = []int{1} },
		"at node 6 of the proof": func(p *proof.Proof) { p.Nodes[0].Parts[0].Least-- },
		"a part with a column":   func(p *proof.Proof) { p.Nodes[0].Parts[0].Cols[0] = 2 },
		"were not divided":       func(p *proof.Proof) { p.Nodes[3].Rejoin++ },
	} {
		p, err := proof.Parse(frozenWithEveryRule(t))
		if err != nil {
			t.Fatal(err)
		}
		tamper(p)
		if err := proof.Check(sample.Parse(triangles), p); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzLaterRules(f *testing.F) {
	m := sample.Parse(triangles)
	f.Add(frozenWithEveryRule(f))
	f.Fuzz(func(t *testing.T, data []byte) {
		if p, err := proof.Parse(data); err == nil && proof.Check(m, p) == nil && p.Weight != 4 {
			t.Fatalf("accepted a weight of %v", p.Weight)
		}
	})
}
