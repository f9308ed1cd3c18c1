package lp_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/internal/lp"
	"dsmw/solver/internal/model"
)

func TestEachUsefulLevelCostsItsStepAndImpliesTheOneBefore(t *testing.T) {
	t.Parallel()
	none := solver.Missing()
	for _, c := range []struct {
		rows [][]float64
		want string
	}{
		// The first column covers all rows for 5, so the 9 is of no use.
		{[][]float64{{2, 9}, {5, 1}, {2, 4}}, `+ 2 z1_1 + 3 z1_2 + 1 z2_1 + 3 z2_2
			Subject To row1: + z1_1 >= 1 row2: + z1_2 + z2_1 >= 1 row3: + z1_1 + z2_2 >= 1
			order1_2: z1_2 - z1_1 <= 0 order2_2: z2_2 - z2_1 <= 0 Binaries z1_1 z1_2 z2_1 z2_2 End`},
		// No column covers all rows, so every entry stays.
		{[][]float64{{1, none}, {none, 70}}, `+ 1 z1_1 + 70 z2_1 Subject To row1: + z1_1 >= 1 row2: + z2_1 >= 1 Binaries z1_1 z2_1 End`},
		// In binary, 0.3 − 0.1 is not 0.2.
		{[][]float64{{0.3}, {0.1}}, `+ 0.1 z1_1 + 0.2 z1_2
			Subject To row1: + z1_2 >= 1 row2: + z1_1 >= 1 order1_2: z1_2 - z1_1 <= 0 Binaries z1_1 z1_2 End`},
	} {
		m, _ := solver.New(c.rows)
		var file strings.Builder
		err := lp.Write(&file, &model.Model{Matrix: m})
		_, got, _ := strings.Cut(file.String(), "\nMinimize\n weight:")
		if err != nil || strings.Join(strings.Fields(got), " ") != strings.Join(strings.Fields(c.want), " ") {
			t.Errorf("%v: got %s (error %v), want %s", c.rows, &file, err, c.want)
		}
	}
}

func TestTheErrorOfAWriterIsReturned(t *testing.T) {
	t.Parallel()
	m, _ := solver.New([][]float64{{1}})
	r, w := io.Pipe()
	r.Close()
	if err := lp.Write(w, &model.Model{Matrix: m}); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
