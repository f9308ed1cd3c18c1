package solver_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
)

func TestMain(m *testing.M) { sample.Main(m) }

// at reads names such as "C3 A1".
func at(names string) solver.Cover {
	var picks solver.Cover
	for _, name := range strings.Fields(names) {
		picks = append(picks, solver.Entry{Row: int(name[1] - '1'), Col: int(name[0] - 'A')})
	}
	return picks
}

func TestABadMatrixIsRefusedWithItsPlace(t *testing.T) {
	for want, rows := range map[string][][]float64{
		"the matrix is empty":               {},
		"row 2 has length 1, but row 1 has": {{1, 2}, {3}},
		"row 1, column 2: -4 is negative":   {{1, -4}},
		"row 2, column 1 is not a number":   {{1}, {math.NaN()}},
		"nothing can cover row 2":           {{1}, {solver.Missing()}},
		"row 1, column 1: 1e+200 is past":   {{1e200}},
		"50000 rows or 1000000 columns":     {make([]float64, solver.MaxCols+1)},
	} {
		if _, err := solver.New(rows); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := solver.NewSparse(3, [][]solver.Cell{{{Col: 1}, {Col: 1}}}); err == nil {
		t.Error("a column was accepted twice")
	}
}

func TestWeightsAreDecimalSums(t *testing.T) {
	for text, want := range map[string]string{
		"0.1 9 / 9 0.2":             "0.3",
		"1.005 9 / 9 2.11":          "3.115",
		"1e-10 9 / 9 2e-10":         "3e-10",
		"99999999999999 1 / 1 0":    "99999999999999",
		"1e30 1 / 1 1e30":           "2e+30",
		"1234567.89 1 / 1 0.000001": "1234567.890001",
	} {
		if got := solver.FormatValue(sample.Parse(text).Weight(at("A1 B2"))); got != want {
			t.Errorf("%s: weight %s, want %s", text, got, want)
		}
	}
	if _, exact := sample.Parse("1e16 1").Decimals(); exact {
		t.Error("1e16 + 1 is not exact in float64")
	}
}

func TestVerifyChecksThePapersModel(t *testing.T) {
	for names, want := range map[string]error{
		"C1 A6 B2":    nil,
		"A5":          nil,
		"":            solver.ErrUncovered,
		"C1 A6":       solver.ErrUncovered,
		"A5 A1":       solver.ErrSameColumn,
		"A5 B5":       solver.ErrSameRow,
		"C1 A6 B2 E3": solver.ErrNoEntry,
	} {
		if err := sample.Worked().Verify(at(names)); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", names, err, want)
		}
	}
}

func TestTheDefinitionsOnTheWorkedExample(t *testing.T) {
	m, c1, c5 := sample.Worked(), at("C1")[0], at("C5")[0]
	if !m.Dominates(c1, c5) || m.Dominates(c5, c1) || m.Dominates(c1, at("A4")[0]) {
		t.Error("C1 dominates C5, and neither the reverse nor another column")
	}
	if m.Degree(c1) != 3 || m.Ratio(c1) != 4 {
		t.Errorf("C1 has degree %d and ratio %v", m.Degree(c1), m.Ratio(c1))
	}
	if got := m.DominanceVector(c5); !slices.Equal(got, []int{4}) {
		t.Errorf("C5's vector is %v", got)
	}
	if got := m.DominanceVector(at("A6")[0]); !slices.Equal(got, []int{5, 3}) {
		t.Errorf("A6's vector is %v", got)
	}
	for name, c := range map[string]struct{ got, want []solver.Entry }{
		"superior":  {m.SuperiorCritical(), at("A1 B2 C3 D6")},
		"maxima":    {m.ColumnMaxima(), at("A5 B1 C4 D3")},
		"suitable":  {m.SuitableDominants(at("C3")[0]), at("C1 C2 C6")},
		"improving": {m.ImprovingDominants(at("C1 D6 B2 A4"), at("A4")[0]), at("A6")},
		"equal":     {sample.Parse("0.1 / 0.3 / 0.3").SuitableDominants(solver.Entry{}), at("A2 A3")},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
	if got := sample.Parse("1 5 2 / 3 4 1").IndependentColumns(); !slices.Equal(got, []int{1}) {
		t.Errorf("independent columns %v", got)
	}
}

func TestOptimumLiesBetweenThePapersBounds(t *testing.T) {
	shortcuts := 0
	rapid.Check(t, func(t *rapid.T) {
		draw := sample.Draw
		if rapid.Bool().Draw(t, "spread") {
			draw = sample.DrawSpread
		}
		m := draw(t, 7, 5)
		read := sample.Readings(m)[0]
		optimum := read.Optimum(m)
		versusOptimum := func(e solver.Entry) int { return read(m.Value(e)).Cmp(optimum) }
		if err := m.Verify(m.SuperiorCritical()); err != nil {
			t.Fatal("property 1:", err)
		}
		for _, maximum := range m.ColumnMaxima() {
			if err := m.Verify(solver.Cover{maximum}); err != nil {
				t.Fatal("property 5:", err)
			}
		}
		if upper, exists := m.UpperBound(); versusOptimum(m.LowerBound()) > 0 || exists && versusOptimum(upper) < 0 {
			t.Fatalf("property 7: the optimum %v is out of bounds", optimum)
		}
		for _, shortcut := range m.Shortcuts() {
			shortcuts++
			if m.Verify(solver.Cover{shortcut.Pick}) != nil || versusOptimum(shortcut.Pick) != 0 {
				t.Fatalf("%+v is not optimal", shortcut)
			}
		}
	})
	if shortcuts == 0 {
		t.Error("no matrix had a shortcut")
	}
}

func TestTidyMakesAnyCoverMeetTheModelAtNoCost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 10, 5)
		var picks solver.Cover
		for row := range m.Rows() {
			if e := (solver.Entry{Row: row, Col: rapid.IntRange(0, m.Cols()-1).Draw(t, "col")}); m.Has(e) {
				picks = append(picks, e)
			}
			picks = append(picks, m.Critical(row))
		}
		tidy := m.Tidy(picks)
		if err := m.Verify(tidy); err != nil || m.Weight(tidy) > m.Weight(picks) {
			t.Fatalf("%v became %v: %v", picks, tidy, err)
		}
	})
}

func TestWithChangesOneEntryOfACopy(t *testing.T) {
	m, _ := sample.Parse("1 inf 3 / 4 5 6").WithLabels([]string{"a", "b"}, nil)
	changed, err := m.With(at("B1")[0], 0.5)
	if err != nil || changed.At(0, 1) != 0.5 || changed.At(0, 2) != 3 || changed.RowName(1) != "b" || m.Has(at("B1")[0]) {
		t.Errorf("got %+v, %v", changed, err)
	}
}

func TestColumnsAreNamedAsInASpreadsheet(t *testing.T) {
	m, _ := solver.New([][]float64{make([]float64, 703)})
	for col, want := range map[int]string{0: "A", 25: "Z", 26: "AA", 701: "ZZ", 702: "AAA"} {
		if got := m.ColName(col); got != want {
			t.Errorf("column %d is %s, want %s", col, got, want)
		}
	}
}
