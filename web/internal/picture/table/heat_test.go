package table

import (
	"math/rand/v2"
	"testing"

	"dsmw/solver"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
)

func TestAPixelIsInkedJustIfAnEntryLiesUnderIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, whole := range []region{{rows: 60, cols: 40}, {rows: 30, cols: 1_000_000}, {rows: 5000, cols: 7}, {rows: 1234, cols: 5678}} {
		rows := make([][]solver.Cell, whole.rows)
		for row := range rows {
			rows[row] = []solver.Cell{{Col: random.IntN(whole.cols), Value: float64(random.IntN(9))}}
		}
		m, err := solver.NewSparse(whole.cols, rows)
		if err != nil {
			t.Fatal(err)
		}
		part := region{row: whole.rows / 3, col: whole.cols / 4, rows: whole.rows / 2, cols: whole.cols / 2}
		for _, r := range []region{whole, part} {
			image := heatOf(stage.Plain(problem.Source{Matrix: m}), r)
			height := len(image.Pixels) / bytesPerPixel / image.Across
			for y := range height {
				want := make([]bool, image.Across)
				for _, row := range rows[r.row+y*r.rows/height : r.row+(y+1)*r.rows/height] {
					if col := row[0].Col - r.col; col >= 0 && col < r.cols {
						want[col*image.Across/r.cols] = true
					}
				}
				for x := range want {
					if alpha := image.Pixels[bytesPerPixel*(y*image.Across+x)+3]; alpha > 0 != want[x] {
						t.Fatalf("%v, region %v: pixel (%d, %d) has opacity %d", whole, r, x, y, alpha)
					}
				}
			}
		}
	}
}
