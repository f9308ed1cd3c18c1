package coverage_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"dsmw/solver/link"
	"dsmw/solver/points"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func crowd(count int) *pagetest.Page {
	m, random := &points.Map{Exponent: 2, OpeningCost: 900}, rand.New(rand.NewPCG(3, 4))
	for i := range count {
		m.Points = append(m.Points, points.Point{Name: fmt.Sprint("Village ", i), X: float64(random.IntN(200)), Y: float64(random.IntN(100))})
	}
	return pagetest.Open(link.Link{Points: m, Settings: stage.Settings{"v": "map"}}.Fragment())
}

func boxOf(text draw.Shape) draw.Box {
	width := draw.Width(text.Text, text.Size)
	left := text.X - width*map[string]float64{"middle": 0.5, "end": 1}[text.Anchor]
	return draw.Box{X: left, Y: text.Y - text.Size/2, W: width, H: text.Size}
}

func TestNoTwoLabelsCollide(t *testing.T) {
	sc := crowd(70).Scene()
	for _, room := range []draw.Box{{W: 1220, H: 480}, {W: 360, H: 300}} {
		var labels []draw.Box
		for _, shape := range sc.Drawing.Figure(sc, room).Shapes {
			if shape.Kind != "text" {
				continue
			}
			b := boxOf(shape)
			for _, other := range labels {
				if b.X < other.Right() && other.X < b.Right() && b.Y < other.Bottom() && other.Y < b.Bottom() {
					t.Errorf("%q at %v lies over %v", shape.Text, b, other)
				}
			}
			labels = append(labels, b)
		}
		if len(labels) <= len(sc.Picks) {
			t.Errorf("only %d labels fit in %v", len(labels), room)
		}
	}
}

func TestASiteKeepsItsColourWhileTheAnswerChanges(t *testing.T) {
	p := crowd(40)
	colours, changes := map[int]int{}, 0
	for notch := 60; notch > 20; notch -= 2 {
		now := map[int]int{}
		for _, pick := range p.Send("opening-cost", fmt.Sprint(notch)).Work().Scene().Picks {
			now[pick.Col] = pick.Colour
			if before, wasPicked := colours[pick.Col]; !wasPicked {
				changes++
			} else if before != pick.Colour && before != draw.Grey {
				t.Errorf("%s went from colour %d to %d", pick.Name, before, pick.Colour)
			}
		}
		colours = now
	}
	if changes < 8 {
		t.Errorf("only %d sites came in", changes)
	}
}

func TestABadNumberInThePointsFormIsNamedAndChangesNothing(t *testing.T) {
	p := pagetest.Open("").Send("paste", pagetest.Masts).Work().Press("point", "n", "Enter")
	p.Submit("edit-point", map[string]string{"name": "Ash", "x": "east", "y": "3", "role": "client"}).Work()
	if !strings.Contains(p.Text("map-problem"), `"east"`) || p.Document.CanUndo() {
		t.Errorf("it says %q", p.Text("map-problem"))
	}
	p.Submit("edit-point", map[string]string{"name": "Ash", "x": "-6,0", "y": "0", "role": "client"}).Work()
	if p.Answer().Weight != 36+2+5 || p.Text("map-problem") != "" {
		t.Errorf("got %v, %q", p.Answer().Weight, p.Text("map-problem"))
	}
}

func TestTheLastSiteCannotBeDeleted(t *testing.T) {
	p := pagetest.Open("").Send("paste", "name,x,y,role\nAsh,0,3,client\nWest,0,0,site\n").Work().Press("point", "n", "n", "Delete").Work()
	if !strings.Contains(p.Text("map-problem"), "site") || p.Answer().Weight != 9 {
		t.Errorf("got %v, %q", p.Answer().Weight, p.Text("map-problem"))
	}
}

func TestANewPointThatIsUndoneAtOnceLeavesNoSelection(t *testing.T) {
	p := pagetest.Open("").Send("paste", pagetest.Masts).Work().Send("add-point", "site").Send("stop", "").Press("point", "Enter", "Delete").Work()
	if p.Banner() != "" {
		t.Error(p.Banner())
	}
}
