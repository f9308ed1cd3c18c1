package coverage_test

import (
	"math"
	"testing"

	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// isInside casts a ray through an outline, whose points are each an x and a y.
func isInside(x, y float64, outline []float64) (inside bool) {
	for i := 2; i < len(outline); i += 2 {
		x0, y0, x1, y1 := outline[i-2], outline[i-1], outline[i], outline[i+1]
		if (y0 > y) != (y1 > y) && x < x0+(y-y0)/(y1-y0)*(x1-x0) {
			inside = !inside
		}
	}
	return inside
}

func distanceTo(x, y float64, outline []float64) float64 {
	least := math.Inf(1)
	for i := 0; i < len(outline); i += 2 {
		least = min(least, math.Hypot(outline[i]-x, outline[i+1]-y))
	}
	return least
}

func TestADiscHoldsJustTheClientsThatItsPickCovers(t *testing.T) {
	const onTheEdge = 20 // The farthest client lies on the outline, between two of its corners.
	recipe := generate.Recipe{Family: generate.Power, Rows: 60, Cols: 8, Seed: 5, Min: 1, Max: 100_000}
	sc := pagetest.Open(link.Link{Recipe: &recipe, Settings: stage.Settings{"v": "map"}}.Fragment()).Scene()
	var discs, clients []draw.Shape
	for _, shape := range sc.Drawing.Figure(sc, draw.Box{W: 500, H: 500}).Shapes {
		switch {
		case shape.Kind == "circle":
			clients = append(clients, shape)
		case shape.Kind == "line" && shape.Fill != "":
			discs = append(discs, shape)
		}
	}
	if len(discs) != len(sc.Picks) || len(clients) != recipe.Rows {
		t.Fatalf("%d discs and %d clients are drawn", len(discs), len(clients))
	}
	for position, disc := range discs {
		for row, c := range clients {
			if isInside(c.X, c.Y, disc.Points) != sc.Covers(position, row) && distanceTo(c.X, c.Y, disc.Points) > onTheEdge {
				t.Errorf("row %d is on the wrong side of disc %d", row, position)
			}
		}
	}
}
