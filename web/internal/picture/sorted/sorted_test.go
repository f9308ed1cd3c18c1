package sorted_test

import (
	"fmt"
	"maps"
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

func open(seed uint64, settings stage.Settings) *pagetest.Page {
	recipe := &generate.Recipe{Family: generate.Uniform, Rows: 18, Cols: 12, Seed: seed, Min: 1, Max: 999}
	return pagetest.Open(link.Link{Recipe: recipe, Settings: settings}.Fragment())
}

// shapesOf returns those whose keys begin in some way, by their keys.
func shapesOf(p *pagetest.Page, prefix string) map[string]draw.Shape {
	sc, keyed := p.Scene(), map[string]draw.Shape{}
	for _, s := range sc.Drawing.Figure(sc, draw.Box{W: 1220, H: 460}).Shapes {
		if strings.HasPrefix(s.Key, prefix) {
			keyed[s.Key] = s
		}
	}
	return keyed
}

// rowsOf reads them off the picture, from the top.
func rowsOf(p *pagetest.Page) (rows []int) {
	for _, name := range slices.SortedFunc(maps.Values(shapesOf(p, "name-")), func(a, b draw.Shape) int { return int(a.Y - b.Y) }) {
		number, _ := strconv.Atoi(name.Text)
		rows = append(rows, number-1)
	}
	return rows
}

func TestTheCoverIsAStaircaseWhoseStairsRiseToTheirPicks(t *testing.T) {
	for seed := range uint64(20) {
		p := open(seed, stage.Settings{"v": "sorted"})
		sc, rows, tiles := p.Scene(), rowsOf(p), shapesOf(p, "tile-")
		if len(rows) != sc.Matrix.Rows() || len(shapesOf(p, "numbers-")) != len(sc.Picks) {
			t.Fatalf("seed %d: the rows are %v, or unused columns have numbers", seed, rows)
		}
		tileOf := func(row int) draw.Shape { return tiles[fmt.Sprint("tile-", sc.Picks[sc.First[row]].Col, "-", row)] }
		for i, row := range rows[1:] {
			above, pick := rows[i], sc.Picks[sc.First[rows[i]]]
			rises := sc.First[row] == sc.First[above] && sc.Matrix.At(row, pick.Col) >= sc.Matrix.At(above, pick.Col)
			stepsOn := sc.First[row] == sc.First[above]+1 && above == pick.Row && tileOf(row).X > tileOf(above).X
			if !rises && !stepsOn {
				t.Fatalf("seed %d: row %d stands under row %d", seed, row, above)
			}
		}
	}
}

func TestRowsMoveOnlyWhenAlgorithmAHasANewPlan(t *testing.T) {
	p := open(3, stage.Settings{"v": "sorted", "m": "paper", "s": "0"})
	_, steps := p.View.Position()
	moves := 0
	for range steps - 1 {
		before, plan := rowsOf(p), p.Scene().Outline
		if slices.Equal(rowsOf(p.Send("next", "")), before) {
			continue
		}
		moves++
		if slices.Equal(p.Scene().Outline, plan) {
			t.Fatalf("the rows move at step %d", p.Scene().Step)
		}
	}
	if moves == 0 || moves > steps/10 {
		t.Errorf("they move at %d of %d steps", moves, steps)
	}
}

func TestItGlidesFromTheUsersOrderUnlessMotionIsReduced(t *testing.T) {
	sorted := open(1, stage.Settings{"v": "sorted"}).Text("picture")
	given := open(1, stage.Settings{"v": "sorted", "a": "given"}).Text("picture")
	if sorted == given {
		t.Fatal("the two orders look the same")
	}
	if open(1, nil).Send("motion", "reduced").Send("view", "sorted").Text("picture") != sorted {
		t.Error("with reduced motion it does not open sorted")
	}
	p := open(1, nil).Send("motion", "welcome").Send("view", "sorted")
	if p.Text("picture") != given || p.Send("glide", "").Text("picture") != sorted || !p.Shows("gliding") || p.Send("glide", "").Shows("gliding") {
		t.Error("it does not go from the user's order to the sorted one, and come to rest")
	}
}

func TestAnEntryIsPickedAndDroppedByAClickInTryItAlone(t *testing.T) {
	p := open(1, stage.Settings{"v": "sorted", "m": "try"})
	if !p.Shows(`data-click="entry" data-value="4,2"`) || len(p.Send("entry", "4,2").Scene().Picks) != 1 || len(p.Send("entry", "4,2").Scene().Picks) != 0 {
		t.Errorf("the picks are %v", p.Scene().Cover())
	}
	if p.Send("mode", "exact").Shows(`data-click="entry"`) {
		t.Error("the answer's entries can be picked")
	}
}

func TestSkippedRowsLieUnderTheStairsAtEveryStepAndThoseOutOfReachLast(t *testing.T) {
	m := pagetest.Matrix("50 50\n9 9\n1 9\n9 2")
	p := pagetest.Open(link.Link{Matrix: m, Limits: solver.Limits{Cover: 50, Reach: new(10.0)}, Settings: stage.Settings{"v": "sorted"}}.Fragment())
	for _, step := range []string{"0", "1", "2"} {
		if rows := rowsOf(p.Send("step", step)); !slices.Equal(rows[2:], []int{1, 0}) {
			t.Errorf("at step %s the rows are %v", step, rows)
		}
	}
}
