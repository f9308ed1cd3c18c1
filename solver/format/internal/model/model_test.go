package model_test

import (
	"cmp"
	"strings"
	"testing"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/model"
)

// No table is symmetric, so that swapped indices would show.
func TestEachLanguageLaysItsCellsOutByRows(t *testing.T) {
	t.Parallel()
	const labelled, bare = "_ X Y Z / a 1 2 3 / b 4 5 6", "1 2 3 / 4 5 6"
	for _, c := range []struct {
		looks      func(string) bool
		read       func(string, *draft.Account) (*model.Table, error)
		text, want string
	}{
		{model.LooksAMPL, model.ReadAMPL, "param c (tr): a b := # 9 9\n X 1 4\n Y 2 5\n Z 3 6;", labelled},
		{model.LooksAMPL, model.ReadAMPL, "param c := [*,X] a 1 b 4 [*,Y] b 5 [*,Z] a 3;", "_ X Y Z / a 1 _ 3 / b 4 5 _"},
		{model.LooksAMPL, model.ReadAMPL, "param big: P Q := a 7 7 b 7 7;\nparam dist: X := a 1 b 4;", "_ X / a 1 / b 4"},
		{model.LooksMiniZinc, model.ReadMiniZinc, "c = [| 1, 2, 3 % 9\n | 4, 5, 6 |];", bare},
		{model.LooksMiniZinc, model.ReadMiniZinc, "c = array2d(0..1, 3..5, [1, 2, 3, 4, 5, 6]);", bare},
		{model.LooksLINGO, model.ReadLINGO, "SETS:\n S /X Y Z/;\n C /a b/;\n L(C, S): D;\nENDSETS\nDATA:\n D = 1 2\n 3 4\n 5 6;\nENDDATA", labelled},
		{model.LooksTSPLIB, model.ReadTSPLIB, "DIMENSION: 2\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n2\n0 7 8 0\nEOF", "0 7 / 8 0"},
	} {
		table, err := c.read(c.text, &draft.Account{})
		if err != nil || !c.looks(c.text) {
			t.Fatalf("%q is not taken for its language (error %v)", c.text, err)
		}
		g, headerRows, labelColumns, err := table.Grid(c.text)
		var rows []string
		for _, row := range g.Rows {
			var cells []string
			for col := range row.Len() {
				cells = append(cells, cmp.Or(row.Text(col), "_"))
				if span := row.Span(col); row.Text(col) != "" && c.text[span.From:span.To] != row.Text(col) {
					t.Errorf("%q: %q has the span %v", c.text, row.Text(col), span)
				}
			}
			rows = append(rows, strings.Join(cells, " "))
		}
		labels := strings.Count(c.want[:1], "_")
		if got := strings.Join(rows, " / "); err != nil || got != c.want || headerRows != labels || labelColumns != labels {
			t.Errorf("%q: got %q with %d and %d lines of labels (error %v), want %q", c.text, got, headerRows, labelColumns, err, c.want)
		}
	}
}

func TestTheChosenTableOfGAMSKeepsItsOffsetAndItsLine(t *testing.T) {
	t.Parallel()
	const first, second = "   X\na  1", "   Y\nb  2"
	const text = "$ontext\nTable oldcost(i,j)\n$offtext\nTable use(i,j) ğ\n" + first + ";\nTABLE cost(i,j)\n" + second + ";\n"
	for choice, want := range map[string]string{"": second, "use": first} {
		got, err := model.CutGAMS(text, &draft.Account{Chosen: choice})
		before, _, _ := strings.Cut(text, want)
		blanks, found := strings.CutSuffix(got, want)
		if err != nil || !found || strings.TrimSpace(blanks) != "" || len(blanks) != len(before) || strings.Count(blanks, "\n") != strings.Count(before, "\n") {
			t.Errorf("%q: got %q, %v", choice, got, err)
		}
	}
}
