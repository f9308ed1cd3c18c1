package levels_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func levelIn(p *pagetest.Page, col int) float64 {
	if pick := p.Scene().PickIn(col); pick != nil {
		return pick.Value
	}
	return -1
}

func TestArrowsMoveALevelFromEntryToEntryAndDrainItBelowTheLowest(t *testing.T) {
	p := pagetest.OpenMatrix("0 1\n7 1\n- 1\n3 1", stage.Settings{"v": "levels", "s": "0"})
	var levels []float64
	for _, key := range slices.Concat(slices.Repeat([]string{"ArrowUp"}, 4), slices.Repeat([]string{"ArrowDown"}, 3)) {
		p.Raise(stage.Event{Name: "key", Value: key, Fields: map[string]string{"in": "level", "level": "0"}})
		levels = append(levels, levelIn(p, 0))
	}
	if want := []float64{0, 3, 7, 7, 3, 0, -1}; !slices.Equal(levels, want) {
		t.Errorf("got %v, want %v", levels, want)
	}
}

func TestALowLevelBesideAHighOneKeepsItsCost(t *testing.T) {
	const unused = 23
	rest := strings.Repeat(" 5000", unused) + "\n"
	sc := pagetest.OpenMatrix("809 5000"+rest+"5000 1958"+rest, stage.Settings{"v": "levels"}).Scene()
	shapes := sc.Drawing.Figure(sc, draw.Box{W: 900, H: 460}).Shapes
	for _, cost := range []string{"809", "1958"} {
		if !slices.ContainsFunc(shapes, func(s draw.Shape) bool { return s.Text == cost }) {
			t.Errorf("%s is not written", cost)
		}
	}
}

func TestADragGoesOnFromThePicksOnScreenAndIsUndoneAsOneMove(t *testing.T) {
	p := pagetest.OpenMatrix("2 20\n20 3\n10 15", stage.Settings{"v": "levels"})
	p.Raise(stage.Event{Name: "level", Value: "down", X: 0.1, Y: 0.9})
	if first, second := levelIn(p, 0), levelIn(p, 1); first != 2 || second != 3 || !p.Scene().Picking {
		t.Fatalf("the levels are %v and %v", first, second)
	}
	p.Raise(stage.Event{Name: "level", Value: "down", X: 0.1, Y: 0.5}, stage.Event{Name: "level", Value: "up", X: 0.9, Y: 0})
	if dragged, undone := levelIn(p, 0), levelIn(p.Send("undo", ""), 0); dragged != 20 || undone != 2 {
		t.Errorf("the level is %v, and %v after Undo", dragged, undone)
	}
}
