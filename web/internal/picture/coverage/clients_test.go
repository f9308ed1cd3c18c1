package coverage_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/points"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func hamlets(limits solver.Limits) *pagetest.Page {
	m := &points.Map{Exponent: 2, Points: []points.Point{
		{Name: "Ash", Demand: new(4.0), Reach: new(15.0)},
		{Name: "Bay", X: 10, Role: points.Client},
		{Name: "Cove", Y: 20, Role: points.Client, Demand: new(2.0)},
	}}
	return pagetest.Open(link.Link{Points: m, Limits: limits, Settings: stage.Settings{"v": "map"}}.Fragment())
}

func shapesOf(p *pagetest.Page) []draw.Shape {
	sc := p.Scene()
	return sc.Drawing.Figure(sc, draw.Box{W: 500, H: 500}).Shapes
}

func TestATownsAreaFollowsItsDemandWhichIsOneUnlessGiven(t *testing.T) {
	areas := map[string]float64{}
	for _, s := range shapesOf(hamlets(solver.Limits{})) {
		if s.Kind == "circle" {
			areas[s.Spot] = s.R * s.R
		}
	}
	if !(math.Abs(areas["r0"]/areas["r1"]-4) < 1e-9 && math.Abs(areas["r2"]/areas["r1"]-2) < 1e-9) {
		t.Errorf("the areas are %v", areas)
	}
}

func TestASiteShowsItsReachOnlyWhereThatCounts(t *testing.T) {
	isDashed := func(s draw.Shape) bool { return s.Dashed }
	for _, limits := range []solver.Limits{{}, {Reach: new(21.0)}, {OwnReach: true, Cover: 60}} {
		p := hamlets(limits)
		if slices.ContainsFunc(shapesOf(p), isDashed) || slices.ContainsFunc(shapesOf(p.Send("point", "c0")), isDashed) == limits.IsZero() {
			t.Errorf("under %+v the circle is wrongly shown or left out", limits)
		}
	}
}

func TestTheCardEditsADemandAndAReachAndLosesNeither(t *testing.T) {
	p := hamlets(solver.Limits{OwnReach: true, Cover: 60}).Press("point", "n", "Enter")
	if !p.Shows(`name="demand" value="4"`) || !p.Shows(`name="reach" value="15"`) {
		t.Fatal("the card lacks a field")
	}
	submit := func(field, text string) points.Point {
		fields := map[string]string{"name": "Ash", "x": "0", "y": "0"}
		fields[field] = text
		return p.Submit("edit-point", fields).Work().Instance().Places().Points[0]
	}
	if submit("demand", "4"); p.Document.CanUndo() {
		t.Error("the same demand counts as a change")
	}
	submit("demand", "9")
	submit("reach", "25")
	if point := submit("x", "1"); *point.Demand != 9 || *point.Reach != 25 || p.Instance().IsStranded(2) {
		t.Errorf("the demand is %v, and the reach %v", *point.Demand, *point.Reach)
	}
	for _, field := range []string{"demand", "reach"} {
		if submit(field, "-3"); !strings.Contains(p.Text("map-problem"), field+` "-3" is not a number from 0 up`) {
			t.Errorf("of a bad %s it says %q", field, p.Text("map-problem"))
		}
	}
}
