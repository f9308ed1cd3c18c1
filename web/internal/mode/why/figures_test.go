package why

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/proof"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

var boxes = []draw.Box{{X: 40, Y: 30, W: 700, H: 430}, {W: 350, H: 280}, {X: 7, Y: 90, W: 300, H: 240}, {W: 1200, H: 700}}

var languages = []say.Language{say.English, say.Turkish}

// randomMatrix has long labels half of the time.
func randomMatrix(r *rand.Rand, rows, cols int) *solver.Matrix {
	names := func(count int) (names []string) {
		for i := range count {
			names = append(names, strings.Repeat("Kahramanmaraş ", 1+r.IntN(3))+strconv.Itoa(i))
		}
		return names
	}
	values := make([][]float64, rows)
	for row := range values {
		for range cols {
			values[row] = append(values[row], float64(r.IntN(10_000)))
		}
	}
	m, err := solver.New(values)
	stage.Must(err)
	if r.IntN(2) == 0 {
		m, err = m.WithLabels(names(rows), names(cols))
		stage.Must(err)
	}
	return m
}

// randomTree has so many splits, whose bounds rise from 900 and may pass 1000. Some trees are mere chains.
func randomTree(r *rand.Rand, splits int) (t tree) {
	isChain, rise := r.IntN(4) == 0, 30*r.Float64()
	var grow func(splits int, bound float64)
	grow = func(splits int, bound float64) {
		if splits == 0 {
			t = append(t, node{bound: math.Inf(1)})
			return
		}
		t = append(t, node{split: solver.Entry{Row: r.IntN(3), Col: r.IntN(3)}, bound: bound})
		reaching := r.IntN(splits)
		if isChain && splits < 200 {
			reaching = (splits - 1) * r.IntN(2)
		}
		grow(reaching, bound+rise*float64(r.IntN(3)))
		grow(splits-1-reaching, bound+rise*r.Float64())
	}
	grow(splits, 900)
	for i := range t {
		t[i].step = i
	}
	t.link()
	return t
}

func forEachTreeChart(t *testing.T, check func(c treeChart, b draw.Box)) {
	r := rand.New(rand.NewPCG(1, 2))
	for round := 0; round < 120 && !t.Failed(); round++ {
		nodes := randomTree(r, []int{0, 1, 3, 12, 60, 900, 60_000}[round%7])
		c := treeChart{lang: languages[round%2], matrix: randomMatrix(r, 3, 3), tree: nodes, rootStep: 5, best: 1000, floor: 890}
		for _, c.current = range []int{0, r.IntN(len(nodes)), r.IntN(len(nodes)), len(nodes) - 1} {
			for _, b := range boxes {
				check(c, b)
			}
		}
	}
}

func TestEveryNodeIsDrawnOrCountedInJustOneFold(t *testing.T) {
	forEachTreeChart(t, func(c treeChart, b draw.Box) {
		d, f := c.layOut(b), c.figure(b)
		places := slices.SortedFunc(slices.Values(d.places), func(a, b *place) int { return a.first - b.first })
		next := 0
		for _, p := range places {
			isCounted := slices.ContainsFunc(f.Shapes, func(s draw.Shape) bool { return s.X == p.x && s.Text == strconv.Itoa(p.count) })
			leadsThere := slices.ContainsFunc(f.Shapes, func(s draw.Shape) bool {
				return s.Event == "step" && s.Value == strconv.Itoa(c.rootStep+p.first) && s.X < p.x && p.x < s.X+s.W
			})
			if p.first != next || isCounted != p.isFold() || !leadsThere {
				t.Fatalf("after %d nodes comes %+v; counted %v, with a target %v", next, p, isCounted, leadsThere)
			}
			next += p.count
		}
		if current := d.placeOf(c.current); next != len(c.tree) || current.count != 1 || !current.isOnPath {
			t.Errorf("%d of %d nodes are there, and the current one is %+v", next, len(c.tree), current)
		}
		if len(c.tree) <= 25 && b.W >= 700 && len(places) != len(c.tree) {
			t.Errorf("a tree of %d nodes is folded", len(c.tree))
		}
	})
}

func TestANodeStandsAtTheHeightOfItsBound(t *testing.T) {
	forEachTreeChart(t, func(c treeChart, b draw.Box) {
		d := c.layOut(b)
		for _, p := range d.places {
			bound := c.tree[p.tip()].bound
			want := d.plot.Y + (c.best-bound)/(c.best-900)*d.plot.H
			if bound < c.best && math.Abs(p.y-want) > 1e-6 || bound >= c.best && math.Abs(p.y-d.plot.Y) > 1e-6 {
				t.Fatalf("the bound %v is at %v, in the plot %+v", bound, p.y, d.plot)
			}
		}
	})
}

func TestEveryTreeIsLegible(t *testing.T) {
	forEachTreeChart(t, func(c treeChart, b draw.Box) { expectLegible(t, c.figure(b), b) })
}

func forEachPriceChart(t *testing.T, check func(c priceChart, b draw.Box)) {
	r := rand.New(rand.NewPCG(3, 4))
	for round := 0; round < 42 && !t.Failed(); round++ {
		m := randomMatrix(r, []int{1, 3, 6, 20, 50, 700, 50_000}[round%7], 3)
		c := priceChart{lang: languages[round%2], matrix: m, rows: allRows(m)}
		scale, sum := math.Pow10(r.IntN(9)-4), 0.0
		for range m.Rows() {
			c.prices = append(c.prices, scale*float64(r.IntN(2)*r.IntN(9999)))
			sum += c.prices[len(c.prices)-1]
		}
		weight := sum * (1 + r.Float64())
		compared := &comparison{verdict: c.lang.T("No room for a lighter cover"), aside: c.lang.T("No tree: it is too large to keep.")}
		compared.weight = total{c.lang.T("Best cover"), c.lang.Entry(weight), weight}
		compared.paid = total{c.lang.T("All the prices"), c.lang.Entry(sum), sum}
		for range m.Rows() {
			compared.picks = append(compared.picks, stage.Pick{Value: weight / float64(m.Rows()), Colour: 1})
		}
		for _, c.comparison = range []*comparison{nil, compared} {
			for _, b := range boxes {
				check(c, b)
			}
		}
	}
}

func TestEveryPriceChartIsLegible(t *testing.T) {
	forEachPriceChart(t, func(c priceChart, b draw.Box) { expectLegible(t, c.figure(b), b) })
}

func TestThePricesLieEndToEndOnTheScaleOfThePicks(t *testing.T) {
	forEachPriceChart(t, func(c priceChart, b draw.Box) {
		if c.comparison == nil || c.paid.value == 0 {
			return
		}
		f := c.figure(b)
		blocks := slices.DeleteFunc(slices.Clone(f.Shapes), func(s draw.Shape) bool { return s.Kind != "rect" || s.Key == "" })
		limit := f.Shapes[slices.IndexFunc(f.Shapes, func(s draw.Shape) bool { return s.Kind == "line" })].Points[0]
		scale, end := (limit-blocks[0].X)/c.weight.value, blocks[0].X
		for _, block := range blocks {
			row, err := strconv.Atoi(strings.TrimPrefix(block.Key, "price-"))
			if math.Abs(block.X-end) > 1e-6 || err == nil && math.Abs(block.W-scale*c.prices[row]) > 1e-6 {
				t.Fatalf("%s runs from %v for %v, after %v", block.Key, block.X, block.W, end)
			}
			end += block.W
		}
		if want := blocks[0].X + scale*c.paid.value; math.Abs(end-want) > 1e-6 {
			t.Errorf("the prices end at %v, and not at %v", end, want)
		}
	})
}

func TestTheRowsThatAreNamedAreTheDearest(t *testing.T) {
	c := priceChart{prices: []float64{3, 0, 9, 3, 7, 1, 8}, rows: []int{0, 1, 2, 3, 4, 5}}
	if got := c.dearest(3); !slices.Equal(got, []int{2, 4, 0}) {
		t.Errorf("the dearest are %v", got)
	}
}

func TestEveryChartOfPartsOrOfACutIsLegible(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for round := 0; round < 60 && !t.Failed(); round++ {
		l, m, d := languages[round%2], randomMatrix(r, 9, 30), &division{argument: &argument{}}
		for number := range []int{2, 3, 5, 12, 5000}[round%5] {
			part := &argument{division: d, number: number, tree: tree{{}}, least: r.Float64() * math.Pow10(r.IntN(9)-2)}
			part.colCount = 1 + r.IntN(6)
			part.cols = r.Perm(m.Cols())[:part.colCount]
			d.parts = append(d.parts, part)
		}
		rows := []int{1, 2, 3, 4, 5, 6, 7, 8, 9}[:3+2*r.IntN(4)]
		for _, b := range boxes {
			expectLegible(t, (&partsChart{lang: l, matrix: m, parts: d.parts}).figure(b), b)
			expectLegible(t, (&ringChart{lang: l, matrix: m, ring: ringOf(m, rows), title: "Cut"}).figure(b), b)
		}
	}
}

// The root has the parts A and the rest, and splits that on B. One side rejoins A, and takes it off again.
func TestARejoinedPartIsNotCountedTwice(t *testing.T) {
	m, err := solver.New([][]float64{{3, 9, 9}, {9, 5, 5}})
	stage.Must(err)
	partA := []proof.Part{{Cols: []int{1}, Least: 3}}
	split := &proof.Split{Col: 2, Height: 5, Bound: 7}
	steps := unpack(pack(m, &proof.Proof{Weight: 8, Nodes: []proof.Node{
		{Parts: partA}, {}, {Split: split}, {}, {Rejoin: 1}, {Parts: partA}, {}, {Split: split}, {}, {},
	}}))
	var got []string
	for _, at := range steps[1:] {
		if a := at.argument; at.node == 0 {
			got = append(got, fmt.Sprint(a.label(), a.columns(m), a.least, a.tree[0].bound))
		}
	}
	if want := []string{"1[0] 3 +Inf", "2[1 2] 5 4", "2.1[0] 3 +Inf", "2.2[1 2] 5 4"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

// expectLegible checks that a figure is small, and lies in its box, and that no text is tiny or meets another.
func expectLegible(t *testing.T, f *draw.Figure, b draw.Box) {
	t.Helper()
	if len(f.Shapes) > 600 {
		t.Errorf("there are %d shapes", len(f.Shapes))
	}
	var texts []draw.Box
	for _, s := range f.Shapes {
		e, room := extent(s), b.Grown(0.5)
		if s.Kind != "path" && !(e.X >= room.X && e.Y >= room.Y && e.Right() <= room.Right() && e.Bottom() <= room.Bottom()) {
			t.Fatalf("%+v leaves %+v", s, b)
		}
		if s.Kind != "text" {
			continue
		}
		if s.Size < draw.SmallestType || slices.ContainsFunc(texts, e.Overlaps) {
			t.Fatalf("in %+v, %q of size %v is too small, or meets another text", b, s.Text, s.Size)
		}
		texts = append(texts, e)
	}
}

func extent(s draw.Shape) draw.Box {
	switch s.Kind {
	case "circle":
		return square(s.X, s.Y, s.R)
	case "line":
		x, y, toX, toY := s.Points[0], s.Points[1], s.Points[2], s.Points[3]
		return draw.Box{X: min(x, toX), Y: min(y, toY), W: math.Abs(toX - x), H: math.Abs(toY - y)}
	case "text":
		width := draw.Width(s.Text, s.Size)
		if s.Bold {
			width = draw.BoldWidth(s.Text, s.Size)
		}
		before := map[string]float64{"middle": 0.5, "end": 1}[s.Anchor]
		return draw.Box{X: s.X - before*width, Y: s.Y - s.Size/2, W: width, H: s.Size}
	}
	return draw.Box{X: s.X, Y: s.Y, W: s.W, H: s.H}
}
