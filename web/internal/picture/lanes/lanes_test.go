package lanes_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

const jobs = ",P1,P2,P3\nSort,4,9,24\nMultiply,25,6,22\nTransform,7,26,19\nCompress,28,23,3\nVerify,21,5,11\nCopy,2,2,30\n"

func shapesOf(p *pagetest.Page) []draw.Shape {
	sc := p.Scene()
	return sc.Drawing.Figure(sc, draw.Box{W: 1220, H: 460}).Shapes
}

func keyed(t *testing.T, shapes []draw.Shape, key string) draw.Shape {
	t.Helper()
	at := slices.IndexFunc(shapes, func(s draw.Shape) bool { return s.Key == key })
	if at < 0 {
		t.Fatal("no shape has the key", key)
	}
	return shapes[at]
}

func textsOf(p *pagetest.Page) (texts []string) {
	for _, s := range shapesOf(p) {
		if s.Kind == "text" {
			texts = append(texts, s.Text)
		}
	}
	return texts
}

func TestABarIsAsLongAsItsEntryAndPaleIfTwoPicksCoverItsRow(t *testing.T) {
	p := pagetest.OpenMatrix(jobs, stage.Settings{"v": "lanes"})
	sc, shapes := p.Scene(), shapesOf(p)
	scale := keyed(t, shapes, "row-2-0").W / 7
	for position, pick := range sc.Picks {
		for _, row := range sc.Matrix.Covered(pick.Entry) {
			key, paint := fmt.Sprint("row-", row), draw.Pick(pick.Colour)
			if sc.First[row] != position {
				key += "-in-" + pick.Key
			}
			if sc.Matrix.RowName(row) == "Copy" {
				paint = draw.Pale(pick.Colour)
			}
			bar, name := keyed(t, shapes, key+"-0"), keyed(t, shapes, key+"-1")
			if math.Abs(bar.W-scale*sc.Matrix.At(row, pick.Col)) > 1e-6 || bar.Fill != paint || name.Text != sc.Matrix.RowName(row) {
				t.Errorf("%s in %s is %+v", name.Text, pick.Name, bar)
			}
		}
	}
}

func TestARowMovesFromTheTrayToItsLaneAndNothingElseMoves(t *testing.T) {
	p := pagetest.OpenMatrix(jobs, stage.Settings{"v": "lanes", "s": "1"})
	before := shapesOf(p)
	after := shapesOf(p.Send("next", ""))
	for row, first := range p.Scene().First {
		key := fmt.Sprint("row-", row, "-0")
		was, is := keyed(t, before, key), keyed(t, after, key)
		hasMoved := was.X != is.X || was.Y != is.Y
		if hasMoved != (first == 1) || is.Dashed != (first < 0) {
			t.Errorf("row %d goes from %+v to %+v", row, was, is)
		}
	}
}

func TestEveryPickHasALaneOrIsCountedInAFold(t *testing.T) {
	recipe := &generate.Recipe{Family: generate.Uniform, Rows: 40, Cols: 400, Seed: 1, Min: 1, Max: 9999}
	p := pagetest.Open(link.Link{Recipe: recipe, Settings: stage.Settings{"v": "lanes"}}.Fragment())
	picks := p.Scene().Picks
	if len(picks) <= 2*draw.Hues {
		t.Fatalf("%d picks need no second fold", len(picks))
	}
	for first := 0; first < len(picks); first += draw.Hues {
		end := min(first+draw.Hues, len(picks))
		texts := textsOf(pagetest.Open(p.Send("unfold", strconv.Itoa(first)).Copied()))
		for i, pick := range picks {
			if slices.Contains(texts, pick.Name) != (i >= first && i < end) {
				t.Errorf("from %d on, pick %d is wrongly shown or left out", first, i)
			}
		}
		rest := p.Scene().Cover()[end:]
		want := fmt.Sprintf("%d more: they cost %v ", len(rest), p.Instance().Matrix.Weight(rest))
		if len(rest) > 0 && !strings.Contains(strings.Join(texts, " "), want) {
			t.Errorf("no fold says %q", want)
		}
	}
	last := picks[len(picks)-1]
	if !slices.Contains(textsOf(p.Send("unfold", "0").Send("choose", stage.SpotOfRow(last.Row))), last.Name) {
		t.Error("a row that is searched for does not bring its lane into sight")
	}
}

func TestTheTrayOfAFinishedPlanHoldsTheSkippedRows(t *testing.T) {
	p := pagetest.Open(link.Link{Matrix: pagetest.Matrix(jobs), Limits: solver.Limits{Cover: 80}, Settings: stage.Settings{"v": "lanes"}}.Fragment())
	skipped := stage.Cross + " " + p.Instance().Matrix.RowName(p.Scene().Skipped()[0])
	if texts := textsOf(p); !slices.Contains(texts, "1 row is skipped") || !slices.Contains(texts, skipped) {
		t.Errorf("at the end it says %q", texts)
	}
	if texts := textsOf(p.Send("step", "0")); !slices.Contains(texts, "6 rows are open") || slices.Contains(texts, skipped) {
		t.Errorf("at the start it says %q", texts)
	}
}
