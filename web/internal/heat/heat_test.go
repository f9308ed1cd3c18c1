package heat

import (
	"math/rand/v2"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

func TestAPixelIsInkedJustIfAnEntryLiesUnderIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range [][2]int{{60, 40}, {30, 1_000_000}, {5000, 7}, {1234, 5678}} {
		rows := make([][]solver.Cell, size[0])
		for row := range rows {
			rows[row] = []solver.Cell{{Col: random.IntN(size[1]), Value: float64(random.IntN(9))}}
		}
		m, err := solver.NewSparse(size[1], rows)
		if err != nil {
			t.Fatal(err)
		}
		s := state.State{Instance: state.Instance{Matrix: m}}
		sc := new(scene.Director).Scene(&s)
		whole := state.Region{Rows: size[0], Cols: size[1]}
		part := state.Region{Row: size[0] / 3, Col: size[1] / 4, Rows: size[0] / 2, Cols: size[1] / 2}
		for _, r := range []state.Region{whole, part} {
			image := new(Painter).Map(sc, r)
			height := len(image.Pixels) / 4 / image.Width
			for y := range height {
				want := make([]bool, image.Width)
				for _, row := range rows[r.Row+y*r.Rows/height : r.Row+(y+1)*r.Rows/height] {
					if col := row[0].Col - r.Col; col >= 0 && col < r.Cols {
						want[col*image.Width/r.Cols] = true
					}
				}
				for x := range want {
					if alpha := image.Pixels[4*(y*image.Width+x)+3]; alpha > 0 != want[x] {
						t.Fatalf("%v, region %v: pixel (%d, %d) has opacity %d", size, r, x, y, alpha)
					}
				}
			}
		}
	}
}
