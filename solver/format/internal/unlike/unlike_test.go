package unlike_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/unlike"
)

func draftOf(labels string, rows [][]float64) *draft.Draft {
	d := &draft.Draft{Cols: len(rows[0]), Rows: make([][]solver.Cell, len(rows))}
	if labels != "" {
		d.RowLabels = strings.Fields(labels)
	}
	for r, row := range rows {
		for col, value := range row {
			d.Rows[r] = append(d.Rows[r], solver.Cell{Col: col, Value: value})
		}
	}
	return d
}

func TestALineIsLeftOutOnlyIfItsNameAgreesAsARowAndAsAColumn(t *testing.T) {
	t.Parallel()
	finding := func(index int, reason draft.Reason, isSure bool) unlike.Finding {
		return unlike.Finding{Index: index, Omission: draft.Omission{Reason: reason}, Sure: isSure}
	}
	body, sums, other := [][]float64{{12, 47, 31}, {25, 14, 62}, {36, 28, 19}}, []float64{73, 89, 112}, []float64{41, 17, 23}
	for _, c := range []struct {
		labels string
		last   []float64
		want   []unlike.Finding
	}{
		{"Ash Elm Fir Oak", other, nil},
		{"Supply1 Supply2 Supply3 Supply4", other, nil},
		{"Ash Elm Fir Total", other, []unlike.Finding{finding(3, draft.Total, true)}},
		{"Ash Elm Fir Together", sums, []unlike.Finding{finding(3, draft.Total, true)}},
		{"P1 P2 P3 P4", sums, []unlike.Finding{finding(3, draft.Total, false)}},
		{"", sums, []unlike.Finding{finding(3, draft.Total, false)}},
		{"Ash Elm Fir Min", []float64{12, 14, 19}, []unlike.Finding{finding(3, draft.Total, true)}},
		{"Ash Capacity Fir Oak", other, []unlike.Finding{finding(1, draft.Amount, true)}},
		{"Ash Elm Lat Lon", other, []unlike.Finding{finding(2, draft.Coordinates, true), finding(3, draft.Coordinates, true)}},
		{"Ash Elm Fir Long", other, nil},
		{"P1 P2 P3 Oak", other, []unlike.Finding{finding(3, unlike.Odd, false)}},
		{"", []float64{4100, 1700, 2300}, []unlike.Finding{finding(3, unlike.Odd, false)}},
	} {
		d := draftOf(c.labels, slices.Concat(body, [][]float64{c.last}))
		asRows, cols := unlike.Find(d)
		rows, asCols := unlike.Find(d.Transposed())
		for _, got := range [][]unlike.Finding{asRows, asCols} {
			isSame := slices.EqualFunc(got, c.want, func(a, b unlike.Finding) bool { return finding(a.Index, a.Reason, a.Sure) == b })
			if !isSame || len(rows)+len(cols) > 0 {
				t.Errorf("%q with %v: got %+v, and %+v across, want %+v", c.labels, c.last, got, slices.Concat(rows, cols), c.want)
			}
		}
		d.Declared = true
		if rows, cols := unlike.Find(d); rows != nil || cols != nil {
			t.Errorf("%q is declared, but has the findings %+v and %+v", c.labels, rows, cols)
		}
	}
}
