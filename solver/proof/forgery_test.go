package proof_test

import (
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
	"dsmw/solver/proof"
)

// A forger changes a true proof, with the values that are likeliest to slip through.
type forger struct {
	*rand.Rand
	*proof.Proof
	m *solver.Matrix
}

func oneOf[T any](f forger, choices ...T) T { return choices[f.IntN(len(choices))] }

func nearOrExtreme[T int | int64](f forger, n T) T {
	return oneOf(f, n+1, n-1, n*2, n/2, -n, 0, 1, T(f.IntN(120)-60), -100, 1200, -1200,
		1<<56, 1<<60, 1<<62, math.MaxInt64, math.MinInt64)
}

// some returns an element of a list, which it adds if there is none.
func some[T any](f forger, list *[]T) *T {
	if len(*list) == 0 {
		*list = make([]T, 1)
	}
	return &(*list)[f.IntN(len(*list))]
}

// reshaped empties a list, or drops, repeats or moves an element.
func reshaped[T any](f forger, list []T) []T {
	element := *some(f, &list)
	at := f.IntN(len(list))
	without := slices.Concat(list[:at], list[at+1:])
	return oneOf(f, nil, without, append(slices.Clip(without), element), append(slices.Clip(list), element))
}

func (f forger) split() *proof.Split {
	node := some(f, &f.Nodes)
	if node.Split == nil {
		node.Split = &proof.Split{Col: 1 + f.IntN(f.m.Cols()), Height: f.Int64N(1 << 53 >> f.IntN(53))}
		f.Nodes = append(f.Nodes, proof.Node{}, proof.Node{Prices: node.Prices})
	}
	return node.Split
}

func change[T int | int64](f forger, number *T) { *number = nearOrExtreme(f, *number) }

// changeNumbers changes a list of rows or columns, of which the matrix has so many.
func changeNumbers(f forger, list *[]int, count int) {
	*list = reshaped(f, *list)
	*some(f, list) = oneOf(f, 1+f.IntN(count), 1+f.IntN(count), nearOrExtreme(f, count))
}

// part returns one of the proof's, or else divides its root.
func (f forger) part() *proof.Part {
	f.Version = proof.StructureVersion
	if at := slices.IndexFunc(f.Nodes, func(n proof.Node) bool { return len(n.Parts) > 0 }); at >= 0 {
		return some(f, &f.Nodes[at].Parts)
	}
	part := proof.Part{Cols: []int{1 + f.IntN(f.m.Cols())}, Least: f.Int64N(1 << 53 >> f.IntN(53))}
	f.Nodes = slices.Concat([]proof.Node{{Parts: []proof.Part{part}}}, f.Nodes, f.Nodes)
	return &f.Nodes[0].Parts[0]
}

// cut adds one with a price.
func (f forger) cut() *proof.Cut {
	f.Version = proof.StructureVersion
	row := func() int { return 1 + f.IntN(f.m.Rows()+len(f.Cuts)) }
	f.Cuts = append(f.Cuts, proof.Cut{Rows: []int{row(), row(), row()}, Divisor: 2})
	node := some(f, &f.Nodes)
	node.Prices = append(slices.Clip(node.Prices), []int64{int64(f.m.Rows() + len(f.Cuts)), 1 << f.IntN(60)})
	return &f.Cuts[len(f.Cuts)-1]
}

func (f forger) dominance() *proof.Dominance {
	f.Version = proof.StructureVersion
	f.Dominance = cmp.Or(f.Dominance, &proof.Dominance{})
	return f.Dominance
}

func (f forger) step() *proof.Step {
	steps := &f.dominance().Steps
	if len(*steps) == 0 {
		*steps = []proof.Step{{Col: 1 + f.IntN(f.m.Cols()), By: 1 + f.IntN(f.m.Cols()), From: f.Int64N(1 << 53 >> f.IntN(53)), To: 1 << 58}}
	}
	return some(f, steps)
}

// claimAnotherCover keeps the picks and the weight in step, so that only the tree is at fault.
func (f forger) claimAnotherCover() {
	entries := sample.Entries(f.m)
	cover := oneOf(f, f.m.SuperiorCritical(), f.m.Tidy(append(f.m.SuperiorCritical(), oneOf(f, entries...))))
	f.Picks, f.Weight = nil, f.m.Weight(cover)
	for _, pick := range cover {
		f.Picks = append(f.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
	}
}

// limit leaves the proof as it is if the limits do not suit.
func (f forger) limit(l solver.Limits) { _ = f.AssumeLimits(f.m, nil, solver.Wishes{}, l) }

// forgeries has a change for each field of a proof.
var forgeries = map[string]func(forger){
	"Version":  func(f forger) { f.Version = nearOrExtreme(f, f.Version) },
	"Matrix":   func(f forger) { f.Matrix = oneOf(f, "", proof.Fingerprint(sample.Worked())) },
	"Decimals": func(f forger) { f.Decimals = nearOrExtreme(f, f.Decimals) },
	"Shift":    func(f forger) { f.Shift = nearOrExtreme(f, f.Shift) },
	"Rounded":  func(f forger) { f.Rounded = !f.Rounded },
	"Weight": func(f forger) {
		w := f.Weight
		f.Weight = oneOf(f, w+1, w-1, w+0.001, 2*w, -w, 0, 1e6, w*(1+2e-10), w*(1+2e-9), w*(1-2e-9),
			math.Nextafter(w, 1e300), math.Nextafter(w, 0), 5e-324, math.MaxFloat64, math.Inf(1), math.NaN())
	},
	"Picks": func(f forger) { f.Picks = reshaped(f, f.Picks) },
	"Picks.Row": func(f forger) {
		pick := some(f, &f.Picks)
		pick.Row = nearOrExtreme(f, pick.Row)
	},
	"Picks.Col": func(f forger) {
		pick := some(f, &f.Picks)
		pick.Col = nearOrExtreme(f, pick.Col)
	},
	"Nodes": func(f forger) { f.Nodes = oneOf(f, []proof.Node{{}}, reshaped(f, f.Nodes)) },
	"Nodes.Prices": func(f forger) {
		list := some(f, &some(f, &f.Nodes).Prices)
		added := append(slices.Clip(*list), 1+f.Int64N(int64(f.m.Rows())), nearOrExtreme(f, int64(1)<<f.IntN(60)))
		*list = oneOf(f, added, added, reshaped(f, *list))
		number := some(f, list)
		if f.IntN(2) == 0 {
			*number = nearOrExtreme(f, *number)
		}
	},
	"Nodes.Split": func(f forger) {
		f.split()
		some(f, &f.Nodes).Split = oneOf(f, nil, some(f, &f.Nodes).Split)
	},
	"Nodes.Split.Col":    func(f forger) { f.split().Col = nearOrExtreme(f, f.m.Cols()) },
	"Nodes.Split.Height": func(f forger) { f.split().Height = nearOrExtreme(f, f.split().Height) },
	"Wishes":             func(f forger) { f.Version, f.Wishes = oneOf(f, proof.Version, proof.WishesVersion), &proof.Wishes{} },
	"Wishes.Forbid":      func(f forger) { f.Assume(f.m, solver.Wishes{Forbidden: []int{f.IntN(f.m.Cols())}}) },
	"Wishes.Pin":         func(f forger) { f.Assume(f.m, solver.Wishes{Pinned: f.m.SuperiorCritical()}) },
	"Wishes.Pin.Row": func(f forger) {
		f.Wishes = &proof.Wishes{Pin: []proof.Pick{{Row: nearOrExtreme(f, f.m.Rows()), Col: 1}}}
	},
	"Wishes.Pin.Col": func(f forger) {
		f.Wishes = &proof.Wishes{Pin: []proof.Pick{{Row: 1, Col: nearOrExtreme(f, f.m.Cols())}}}
	},
	"Nodes.Split.Bound": func(f forger) { f.split().Bound = nearOrExtreme(f, f.split().Bound) },

	// The tests of package problem forge proofs that do assume limits. Here they must not pass for ones without.
	"NoCover":                func(f forger) { f.Version, f.NoCover = proof.StructureVersion, true },
	"Limited":                func(f forger) { f.Version, f.Limited = proof.StructureVersion, true },
	"Limits":                 func(f forger) { f.Limits = &proof.Limits{} },
	"Limits.Model":           func(f forger) { f.Limits = &proof.Limits{Model: f.Matrix} },
	"Limits.Limits":          func(f forger) { f.limit(solver.Limits{MaxPicks: 1, Cover: 50}) },
	"Limits.Limits.Cover":    func(f forger) { f.limit(solver.Limits{Cover: 100}) },
	"Limits.Limits.MaxPicks": func(f forger) { f.limit(solver.Limits{MaxPicks: len(f.Picks)}) },
	"Limits.Limits.OwnReach": func(f forger) { f.limit(solver.Limits{OwnReach: true}) },
	"Limits.Limits.Reach":    func(f forger) { f.limit(solver.Limits{Reach: &f.Weight}) },

	"Nodes.Parts":       func(f forger) { f.part(); node := some(f, &f.Nodes); node.Parts = reshaped(f, node.Parts) },
	"Nodes.Parts.Cols":  func(f forger) { changeNumbers(f, &f.part().Cols, f.m.Cols()) },
	"Nodes.Parts.Least": func(f forger) { change(f, &f.part().Least) },
	"Nodes.Rejoin": func(f forger) {
		f.Version = proof.StructureVersion
		f.Nodes = slices.Insert(f.Nodes, f.IntN(len(f.Nodes)+1), proof.Node{Rejoin: oneOf(f, 1, nearOrExtreme(f, 1))})
	},
	"Cuts":                 func(f forger) { f.cut(); f.Cuts = reshaped(f, f.Cuts) },
	"Cuts.Rows":            func(f forger) { changeNumbers(f, &f.cut().Rows, f.m.Rows()) },
	"Cuts.Less":            func(f forger) { changeNumbers(f, &f.cut().Less, f.m.Cols()) },
	"Cuts.Divisor":         func(f forger) { change(f, &f.cut().Divisor) },
	"Dominance":            func(f forger) { f.Dominance = oneOf(f, nil, &proof.Dominance{}) },
	"Dominance.Rows":       func(f forger) { changeNumbers(f, &f.dominance().Rows, f.m.Rows()) },
	"Dominance.Steps":      func(f forger) { f.step(); f.Dominance.Steps = reshaped(f, f.Dominance.Steps) },
	"Dominance.Steps.Row":  func(f forger) { f.step().Row = nearOrExtreme(f, f.m.Rows()) },
	"Dominance.Steps.Col":  func(f forger) { change(f, &f.step().Col) },
	"Dominance.Steps.By":   func(f forger) { change(f, &f.step().By) },
	"Dominance.Steps.From": func(f forger) { change(f, &f.step().From) },
	"Dominance.Steps.To":   func(f forger) { change(f, &f.step().To) },
}

func fieldsOf(kind reflect.Type, prefix string) (paths []string) {
	for kind.Kind() == reflect.Slice || kind.Kind() == reflect.Pointer {
		kind = kind.Elem()
	}
	if kind.Kind() == reflect.Struct {
		for field := range kind.Fields() {
			paths = append(paths, prefix+field.Name)
			paths = append(paths, fieldsOf(field.Type, prefix+field.Name+".")...)
		}
	}
	return paths
}

func copyOf(t *rapid.T, p *proof.Proof) *proof.Proof {
	data, err := json.Marshal(p)
	if err != nil {
		t.Fatal(err)
	}
	parsed, err := proof.Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// truthOf returns a judge of what a proof claims about m, by brute force.
func truthOf(m *solver.Matrix) func(*proof.Proof) bool {
	_, exact := m.Decimals()
	read := sample.Readings(m)[0]
	optimum := read.Optimum(m)
	return func(p *proof.Proof) bool {
		var picks solver.Cover
		for _, pick := range p.Picks {
			picks = append(picks, solver.Entry{Row: pick.Row - 1, Col: pick.Col - 1})
		}
		isPlain := p.Version == proof.Version || p.Version == proof.StructureVersion
		if !isPlain || p.Matrix != proof.Fingerprint(m) || p.Rounded && exact ||
			m.Verify(picks) != nil || math.IsNaN(p.Weight) || math.IsInf(p.Weight, 0) || math.Signbit(p.Weight) {
			return false
		}
		tolerance := 0.0
		if p.Rounded {
			tolerance = solver.Tolerance
		}
		return sample.Within(read(p.Weight), optimum, tolerance) && sample.Within(read.Weight(m, picks), optimum, tolerance)
	}
}

func TestWhateverIsChangedOnlyATrueClaimIsAccepted(t *testing.T) {
	fields := slices.Sorted(slices.Values(fieldsOf(reflect.TypeFor[proof.Proof](), "")))
	if forged := slices.Sorted(maps.Keys(forgeries)); !slices.Equal(forged, fields) {
		t.Fatalf("the forgeries are for %v, but the fields are %v", forged, fields)
	}
	var accepted, lies int
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "forger"), 2))
		draw := oneOf(forger{Rand: random}, sample.Draw, sample.DrawSpread)
		m := draw(t, 9, 7)
		if random.IntN(3) == 0 {
			m = sample.DrawStructured(t, 11)
		}
		honest, isTrue := prove(m), truthOf(m)
		// Each field is changed alone, then with up to three others, on the true cover and on another.
		for trial := range 4 * len(fields) {
			f, round := forger{random, copyOf(t, honest), m}, trial/len(fields)
			if round >= 2 {
				f.claimAnotherCover()
			}
			forgeries[fields[trial%len(fields)]](f)
			for range round % 2 * (1 + f.IntN(3)) {
				forgeries[oneOf(f, fields...)](f)
			}
			switch holds := proof.Check(m, f.Proof) == nil; {
			case holds && !isTrue(f.Proof):
				t.Fatalf("accepted %+v", f.Proof)
			case holds:
				accepted++
			case !isTrue(f.Proof):
				lies++
			}
		}
	})
	if accepted < 1000 || lies < 1000 {
		t.Errorf("only %d changed proofs were accepted, and %d false ones tried", accepted, lies)
	}
}

func TestNoUnitHidesAFalseWeight(t *testing.T) {
	for _, c := range []struct {
		matrix string
		weight float64
		picks  []proof.Pick
	}{
		{"1000000 0 / 0 1000000", 1000000, []proof.Pick{{Row: 1, Col: 2}, {Row: 2, Col: 1}}},
		{"1000000 0 / 0 1000000", 1000000, []proof.Pick{{Row: 1, Col: 1}}},
		{"1e30 0 / 0 1e30", 1e30, []proof.Pick{{Row: 1, Col: 2}, {Row: 2, Col: 1}}},
		{"1e30 1 / 1 1e30", 1e30, []proof.Pick{{Row: 1, Col: 1}}},
		{"1e-323 5e-324", 1e-323, []proof.Pick{{Row: 1, Col: 1}}},
		{"10000000001 10000000000", 10000000001, []proof.Pick{{Row: 1, Col: 1}}},
	} {
		m := sample.Parse(c.matrix)
		shifts := []int{math.MinInt, math.MaxInt}
		for shift := -1300; shift <= 1300; shift++ {
			shifts = append(shifts, shift)
		}
		for _, rounded := range []bool{false, true} {
			for _, shift := range shifts {
				p := prove(m)
				p.Weight, p.Picks, p.Rounded, p.Shift, p.Nodes = c.weight, c.picks, rounded, shift, []proof.Node{{}}
				if proof.Check(m, p) == nil {
					t.Fatalf("%s: accepted %+v", c.matrix, p)
				}
			}
		}
	}
}
