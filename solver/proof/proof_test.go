package proof_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/sample"
	"dsmw/solver/proof"
)

func TestMain(m *testing.M) { sample.Main(m) }

func prove(m *solver.Matrix) *proof.Proof {
	result, _ := exact.Solve(context.Background(), m, exact.Options{Proof: true})
	return result.Proof
}

func ExampleCheck() {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	result, _ := exact.Solve(context.Background(), m, exact.Options{Proof: true})
	fmt.Println(proof.Check(m, result.Proof))
	result.Proof.Weight = 7
	fmt.Println(proof.Check(m, result.Proof))
	// Output:
	// <nil>
	// the proof's picks do not weigh 7, as it says
}

func ExampleParse() {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	result, _ := exact.Solve(context.Background(), m, exact.Options{Proof: true})
	var file bytes.Buffer
	_ = result.Proof.Write(&file)

	p, _ := proof.Parse(file.Bytes())
	fmt.Println("weight", p.Weight, "holds", proof.Check(m, p) == nil)
	// Output: weight 8 holds true
}

func TestATamperedProofIsRejected(t *testing.T) {
	original := sample.Instances[1].Matrix()
	cheaper := original
	for row := range original.Rows() {
		cheaper, _ = cheaper.With(solver.Entry{Row: row}, 1)
	}
	for name, c := range map[string]struct {
		m      *solver.Matrix
		tamper func(*proof.Proof)
		want   string
	}{
		"another matrix": {cheaper, func(*proof.Proof) {}, "another matrix"},
		"and its fingerprint": {cheaper, func(p *proof.Proof) {
			p.Matrix, p.Picks, p.Weight = proof.Fingerprint(cheaper), []proof.Pick{{Row: 1, Col: 1}, {Row: 2, Col: 2}}, 1+cheaper.At(1, 1)
		}, "do not rule out"},
		"a changed weight":         {original, func(p *proof.Proof) { p.Weight-- }, "do not weigh"},
		"a pick less":              {original, func(p *proof.Proof) { p.Picks = p.Picks[1:] }, "uncovered"},
		"a pick twice":             {original, func(p *proof.Proof) { p.Picks = append(p.Picks, p.Picks[0]) }, "second pick"},
		"a price that breaks":      {original, func(p *proof.Proof) { inflateFirstPrices(p) }, "node"},
		"a negative price":         {original, func(p *proof.Proof) { p.Nodes[0].Prices[0][1] = -1 }, "out of range"},
		"a price that overflows":   {original, func(p *proof.Proof) { p.Nodes[0].Prices[0][1] = 1 << 62 }, "out of range"},
		"a missing branch":         {original, func(p *proof.Proof) { p.Nodes = p.Nodes[:len(p.Nodes)-1] }, "branch of the proof is missing"},
		"no tree":                  {original, func(p *proof.Proof) { p.Nodes = nil }, "branch of the proof is missing"},
		"a split left out":         {original, func(p *proof.Proof) { p.Nodes = []proof.Node{{Prices: p.Nodes[0].Prices}} }, "do not rule out"},
		"a node too many":          {original, func(p *proof.Proof) { p.Nodes = append(p.Nodes, proof.Node{}) }, "outside its tree"},
		"a unit that hides it all": {original, func(p *proof.Proof) { p.Rounded, p.Shift, p.Nodes = true, -100, []proof.Node{{}} }, "does not fit"},
	} {
		p := prove(original)
		if err := proof.Check(original, p); err != nil || len(p.Nodes) < 3 {
			t.Fatalf("%d nodes: %v", len(p.Nodes), err)
		}
		c.tamper(p)
		if err := proof.Check(c.m, p); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

func inflateFirstPrices(p *proof.Proof) {
	for _, node := range p.Nodes {
		for _, list := range node.Prices {
			if len(list) > 0 {
				list[1] += 1 << 40
			}
		}
	}
}

// The true tree is the forger's best material, and any unit is theirs to choose.
func TestNoTreeProvesACoverThatIsNotOptimal(t *testing.T) {
	forgeries := 0
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 10, 8)
		p, picks := prove(m), m.SuperiorCritical()
		if sample.SameWeight(m, m.Weight(picks), p.Weight) || m.Weight(picks) < p.Weight*(1+2*solver.Tolerance) {
			return
		}
		forgeries++
		p.Weight, p.Picks = m.Weight(picks), nil
		for _, pick := range picks {
			p.Picks = append(p.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
		}
		if rapid.Bool().Draw(t, "coarse") {
			p.Rounded, p.Decimals, p.Shift = true, 0, rapid.IntRange(-60, 60).Draw(t, "shift")
		}
		if proof.Check(m, p) == nil {
			t.Fatalf("accepted %+v", p)
		}
	})
	if forgeries < 100 {
		t.Errorf("only %d forgeries were tried", forgeries)
	}
}

func released(t testing.TB) []byte {
	data, err := os.ReadFile("testdata/paper-20x10.v1.json")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestAFrozenProofWithWishesHoldsOnlyUnderThem(t *testing.T) {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	data, err := os.ReadFile("testdata/wishes.v2.json")
	if err != nil {
		t.Fatal(err)
	}
	p, err := proof.Parse(data)
	if err != nil || proof.CheckUnderWishes(m, p) != nil || proof.Check(m, p) == nil {
		t.Errorf("got %+v, %v", p, err)
	}
}

func TestAReleasedProofStillHoldsHoweverItWasSaved(t *testing.T) {
	data, wide := released(t), []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(string(data))) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for _, saved := range [][]byte{data, slices.Concat([]byte("\ufeff"), data), wide} {
		p, err := proof.Parse(saved)
		if err == nil {
			err = proof.Check(sample.Instances[0].Matrix(), p)
		}
		if err != nil || p.Weight != 7474 {
			t.Errorf("%.20q: %v", saved, err)
		}
	}
}

// The first release wrote these proofs, each for the matrix beside it. They must never change.
func TestReleasedProofsHoldInEveryKindOfUnit(t *testing.T) {
	for _, name := range []string{"decimals", "large-whole", "sevenths", "huge", "tiny", "whole-beside-huge", "spread", "subnormal", "zero"} {
		matrix, matrixErr := os.ReadFile("testdata/v1/" + name + ".txt")
		data, proofErr := os.ReadFile("testdata/v1/" + name + ".json")
		p, parseErr := proof.Parse(data)
		if err := errors.Join(matrixErr, proofErr, parseErr); err != nil {
			t.Fatal(err)
		}
		if err := proof.Check(sample.Parse(string(matrix)), p); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWhatIsNoProofIsRefusedWithTheCause(t *testing.T) {
	for text, want := range map[string]string{`{"proofVersion": 2, "nodes": 1}`: "newer", `{"proofVersion": 1, "no`: "cut off", `{}`: "proofVersion"} {
		if _, err := proof.Parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func FuzzCheck(f *testing.F) {
	m := sample.Worked()
	var text bytes.Buffer
	if err := prove(m).Write(&text); err != nil {
		f.Fatal(err)
	}
	f.Add(text.Bytes())
	f.Add(released(f))
	f.Fuzz(func(t *testing.T, data []byte) {
		if p, err := proof.Parse(data); err == nil && proof.Check(m, p) == nil && (p.Weight != 18 || p.Rounded) {
			t.Fatalf("accepted a weight of %v", p.Weight)
		}
	})
}
