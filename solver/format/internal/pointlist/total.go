package pointlist

import (
	"math"
	"slices"

	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
)

// isTotal reports whether a row is the last, and holds the sum or the mean of the others.
// Its label alone would not do, as Soma and Somme are places.
func (s *Survey) isTotal(r int) bool {
	const slack = 1e-3
	rows, col := s.body(), slices.IndexFunc(s.columns, isCoordinate)
	if r != len(s.grid.Rows)-1 || len(rows) < 3 || col < 0 || naming.MeaningOf(s.grid.Rows[r].Text(0)) != naming.Total {
		return false
	}
	others := rows[:len(rows)-1]
	return slices.ContainsFunc([]number.Mark{number.Point, number.Comma}, func(mark number.Mark) bool {
		sum, last := 0.0, signed(s.grid.Rows[r].Text(col), mark)
		for _, row := range others {
			sum += signed(row.Text(col), mark)
		}
		return min(math.Abs(last-sum), math.Abs(last-sum/float64(len(others)))) <= slack*math.Abs(last)
	})
}
