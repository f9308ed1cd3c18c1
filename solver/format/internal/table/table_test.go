package table_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/table"
)

func gridOf(text string) *grid.Grid {
	g := grid.New(0, 0)
	for i, line := range strings.Split(text, "\n") {
		for cell := range strings.SplitSeq(line, "|") {
			g.Add(cell, draft.Span{})
		}
		_ = g.EndRow(i + 1)
	}
	return g
}

func describe(d *draft.Draft) string {
	var entries []float64
	for i := range len(d.Rows) * d.Cols {
		entries = append(entries, d.At(i/d.Cols, i%d.Cols))
	}
	return fmt.Sprint(d.RowLabels, d.ColLabels, entries)
}

func TestTheMatrixIsFoundAndEveryCellEndsAsOneItem(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		text  string
		given table.Layout
		want  string
	}{
		{"Costs by road\n\n|X|Y\na|7|2\nb|-|4\n\nSource: a survey", table.Layout{}, "[a b] [X Y] [7 2 +Inf 4]"},
		{"X|Y\na|7,5|2\nb|3|1.400", table.Layout{}, "[a b] [X Y] [7.5 2 3 1400]"},
		{"from|to|cost\nb|Y|4\na|X|7\na|Y|2", table.Layout{}, "[b a] [Y X] [4 +Inf 2 7]"},
		{"1,250|2\n3|4", table.Layout{Decimal: number.Comma}, "[] [] [1.25 2 3 4]"},
		{"0|10|20\n5|7|2", table.Layout{HeaderRows: new(1), LabelColumns: new(1)}, "[5] [10 20] [7 2]"},
	} {
		g := gridOf(c.text)
		d, _, _, err := table.Read(g, c.given, &draft.Account{})
		if err != nil {
			t.Fatalf("%q: %v", c.text, err)
		}
		if got := describe(d); got != c.want {
			t.Errorf("%q: got %s, want %s", c.text, got, c.want)
		}
		items := map[draft.Place]int{}
		for item := range d.Items {
			items[item.At]++
		}
		for _, row := range g.Rows {
			for col := range row.Len() {
				if count := items[row.Place(col)]; row.Text(col) != "" && count != 1 {
					t.Errorf("%q: %q is %d items", c.text, row.Text(col), count)
				}
			}
		}
	}
}

func TestASelectionPutsItsLabelsFirst(t *testing.T) {
	t.Parallel()
	_, _, cells, _ := table.Read(gridOf("7|9|2|5\n3|9|4|6\n10|9|20|0"), table.Layout{}, &draft.Account{})
	selection, err := cells.Select(draft.Parts{
		Rows: []draft.Part{draft.Entries, draft.Entries, draft.Labels}, Columns: []draft.Part{draft.Entries, draft.Omitted, draft.Entries, draft.Labels},
	})
	if err != nil {
		t.Fatal(err)
	}
	if d, _, err := selection.Read(table.Layout{}, &draft.Account{}); err != nil || describe(d) != "[5 6] [10 20] [7 2 3 4]" {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestARaggedRowIsRefusedWithItsCellsStillAtHand(t *testing.T) {
	t.Parallel()
	_, _, cells, err := table.Read(gridOf("|X|Y|Z\na|7|2|5\nb|3|4\nc|8|1|6"), table.Layout{}, &draft.Account{})
	if fault, isFault := errors.AsType[*draft.Fault](err); !isFault || fault.Line != 3 || fault.Row != 2 || len(cells.Rows) != 4 {
		t.Errorf("got %#v", err)
	}
}
