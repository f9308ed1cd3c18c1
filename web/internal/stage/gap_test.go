package stage_test

import (
	"slices"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

var searching = stage.Answer{Picks: solver.Cover{{}}, Weight: 200, LowerBound: 190, Seconds: 10, History: []stage.Sample{
	{Seconds: 0.01, Weight: 9000, Bound: 3}, {Seconds: 1, Weight: 220, Bound: 180}, {Seconds: 6, Weight: 200, Bound: 185},
}}

func textsOf(f *draw.Figure) map[string]draw.Shape {
	texts := map[string]draw.Shape{}
	for _, s := range f.Shapes {
		if s.Kind == "text" {
			texts[s.Text] = s
		}
	}
	return texts
}

func TestTheGapChartEndsOnThePresentValues(t *testing.T) {
	f := stage.GapChart(say.English, searching, draw.Box{W: 700, H: 430})
	texts := textsOf(f)
	if !texts["190"].Bold || texts["5%"].Size < 30 {
		t.Errorf("the bound and the gap are not in big type: %v", texts)
	}
	// There are such ticks, since the first moment does not stretch the axis.
	at180, at220 := texts["180"].Y, texts["220"].Y
	for paint, value := range map[draw.Paint]float64{stage.BestPaint: 200, stage.BoundPaint: 190} {
		dot := f.Shapes[slices.IndexFunc(f.Shapes, func(s draw.Shape) bool { return s.Kind == "circle" && s.Fill == paint })]
		if off := dot.Y - (at180 + (value-180)/40*(at220-at180)); off < -0.01 || off > 0.01 {
			t.Errorf("%v is drawn %v pixels off", value, off)
		}
	}
}

func TestTheGapChartStaysInItsBoxWhateverIsKnown(t *testing.T) {
	picks := searching.Picks
	answers := []stage.Answer{{}, {LowerBound: 4}, {Picks: picks}, {Picks: picks, Weight: 8, LowerBound: 7}, {Picks: picks, Weight: 1e30, Seconds: 1e-9}, searching}
	for _, b := range []draw.Box{{X: 30, Y: 50, W: 700, H: 430}, {W: 350, H: 280}} {
		room := b.Grown(0.5)
		isInside := func(x, y float64) bool { return x >= room.X && x <= room.Right() && y >= room.Y && y <= room.Bottom() }
		for _, a := range answers {
			for _, s := range stage.GapChart(say.Turkish, a, b).Shapes {
				points := s.Points
				if s.Kind == "text" {
					width := draw.Width(s.Text, s.Size)
					left := s.X - width*map[string]float64{"middle": 0.5, "end": 1}[s.Anchor]
					points = []float64{left, s.Y - s.Size/2, left + width, s.Y + s.Size/2}
				}
				for point := range slices.Chunk(points, 2) {
					if !isInside(point[0], point[1]) || s.Kind == "text" && s.Size < draw.SmallestType {
						t.Errorf("of %+v, %+v is too small or leaves %+v", a, s, b)
					}
				}
			}
		}
	}
}

func TestTheBestCoverNeverGetsHeavierOnTheGapChart(t *testing.T) {
	a := searching
	a.History = append(slices.Clone(a.History), stage.Sample{Seconds: 8, Weight: 210, Bound: 185})
	for _, s := range stage.GapChart(say.English, a, draw.Box{W: 700, H: 430}).Shapes {
		for i := 3; s.Stroke == stage.BestPaint && i < len(s.Points); i += 2 {
			if s.Points[i] < s.Points[i-2] {
				t.Fatalf("its line rises: %v", s.Points)
			}
		}
	}
}
