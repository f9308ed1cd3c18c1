package stage_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func openUniform(rows, cols, largest int) *pagetest.Page {
	return pagetest.Open(link.Link{Recipe: &generate.Recipe{Family: generate.Uniform, Rows: rows, Cols: cols, Seed: 1, Max: largest}}.Fragment())
}

func TestASceneAgreesWithTheDefinitionOfCovering(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	p := openUniform(30, 6, 9)
	m := p.Instance().Matrix
	for range 200 {
		var picks solver.Cover
		for range random.IntN(9) {
			picks = append(picks, solver.Entry{Row: random.IntN(m.Rows()), Col: random.IntN(m.Cols())})
		}
		sc := stage.NewScene(p.View, picks...)
		for row := range m.Rows() {
			covers := func(e solver.Entry) bool { return m.At(row, e.Col) <= m.Value(e) }
			others := slices.DeleteFunc(slices.Clone(picks), covers)
			if sc.First[row] != slices.IndexFunc(picks, covers) || sc.Depth[row] != len(picks)-len(others) {
				t.Fatalf("under %v, row %d has the first pick %d, of %d", picks, row, sc.First[row], sc.Depth[row])
			}
		}
		for _, pick := range sc.Picks {
			rises := slices.IsSortedFunc(pick.Rows, func(a, b int) int { return int(m.At(a, pick.Col) - m.At(b, pick.Col)) })
			if !rises || pick.Rows[len(pick.Rows)-1] != pick.Row || len(pick.Rows) != m.Degree(pick.Entry) {
				t.Fatalf("%v has the rows %v", pick.Entry, pick.Rows)
			}
		}
	}
}

func TestNoHueStandsForTwoColumnsAndAFewColumnsKeepTheirs(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, cols := range []int{4, draw.Hues, 40} {
		in := openUniform(3, cols, 99).Instance()
		for range 100 {
			var entries solver.Cover
			for _, col := range random.Perm(cols)[:1+random.IntN(cols)] {
				entries = append(entries, solver.Entry{Col: col})
			}
			isTaken := map[int]bool{}
			for i, pick := range in.Picks(entries) {
				isGrey, hasMoved := pick.Colour == draw.Grey, cols <= draw.Hues && pick.Colour != pick.Col+1
				if isGrey != (i >= draw.Hues) || !isGrey && isTaken[pick.Colour] || hasMoved {
					t.Fatalf("of %v, pick %d has the colour %d", entries, i, pick.Colour)
				}
				isTaken[pick.Colour] = true
			}
		}
	}
}

func TestTheWeightBarGivesEachPickItsShareOfTheAnswer(t *testing.T) {
	const gap = 1.5
	sc := pagetest.Open("").Send("step", "2").Scene()
	shapes := sc.WeightBar(draw.Box{W: 900, H: 44}).Shapes
	track := shapes[0]
	for _, pick := range sc.Picks {
		segment := shapes[slices.IndexFunc(shapes, func(s draw.Shape) bool { return s.Spot == pick.Spot() })]
		if share := (segment.W + gap) / track.W; share-pick.Value/18 > 1e-9 || pick.Value/18-share > 1e-9 {
			t.Errorf("%v takes %v of the bar", pick.Value, share)
		}
	}
	if !slices.ContainsFunc(shapes, func(s draw.Shape) bool { return s.Text == "= 17" }) {
		t.Error("the sum is not written")
	}
}

func TestOneRowAmongFiftyThousandIsNotAveragedAway(t *testing.T) {
	const rows, lone = 50_000, 31_337
	values := slices.Repeat([][]float64{{1, 1}}, rows)
	values[lone] = []float64{5, 2}
	m, err := solver.New(values)
	stage.Must(err)
	p := pagetest.Open(link.Link{Matrix: m}.Fragment())
	area := draw.Box{W: 100, H: 400}
	thin := stage.ThinRows{Area: area, Pitch: area.H / rows, Place: func(row int) int { return row }, Column: func(stage.Pick) draw.Box { return area }}
	const lonePixel = "M0 250h100v1h-100z"
	isDrawn := func(f *draw.Figure, paint draw.Paint) bool {
		return slices.ContainsFunc(f.Shapes, func(s draw.Shape) bool { return s.Fill == paint && s.Text == lonePixel })
	}

	open := draw.New(area)
	stage.NewScene(p.View, solver.Entry{}).DrawOpenRows(open, area, thin)
	sole := draw.New(area)
	stage.NewScene(p.View, solver.Entry{}, solver.Entry{Row: lone, Col: 1}).DrawThinRows(sole, thin)
	if !isDrawn(open, draw.SoftInk) || !isDrawn(sole, draw.Pick(2)) {
		t.Errorf("open, it is drawn as %+v; under one pick, as %+v", open.Shapes, sole.Shapes)
	}
}
