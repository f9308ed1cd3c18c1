package format_test

import (
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

func TestACellIsReadAloneAsItIsInATable(t *testing.T) {
	for _, decimal := range []string{"point", "comma"} {
		for _, text := range []string{"7", "1,234", "1.234", "12,5", "12.5", "1,234.5", "1.234,5", "1 234", "1,234,567", "0,123", "1e3", "€1.234", ",5"} {
			want, err := format.ParseValue(text) // It stands where only the other mark fits.
			if err != nil {
				t.Fatal(err)
			}
			if table, err := format.Parse([]byte(text), format.Options{From: "table", Separator: "tab", Decimal: decimal}); err == nil {
				want = table.Matrix.At(0, 0)
			}
			if got, err := format.ParseCell(text, decimal); err != nil || got != want {
				t.Errorf("%q with a decimal %s: %v, %v; want %v", text, decimal, got, err, want)
			}
		}
	}
}

func TestATextReadsBackUnlessItsLabelsAreWronglyTrusted(t *testing.T) {
	bare, _ := solver.New([][]float64{{9, 5}, {7, 8}})
	numbered, _ := bare.WithLabels(nil, []string{"10", "20"})
	for _, c := range []struct {
		m            *solver.Matrix
		trustsLabels bool
		wantRows     int
	}{{bare, false, 2}, {numbered, false, 2}, {numbered, true, 3}} {
		text := format.Text(c.m, c.trustsLabels)
		if m, err := format.Read(strings.NewReader(text)); err != nil || m.Rows() != c.wantRows {
			t.Errorf("%q: %v, want %d rows", text, err, c.wantRows)
		}
	}
}
