package grid_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

func TestABlankRowIsLeftOutAndMarksTheNext(t *testing.T) {
	t.Parallel()
	g := grid.New(0, 0)
	for i, cells := range [][]string{{" Ash ", "7", ""}, {"", " "}, {"", "-", "6O"}, {"8"}} {
		for _, text := range cells {
			g.Add(text, draft.Span{})
		}
		if err := g.EndRow(i + 1); err != nil {
			t.Fatal(err)
		}
	}
	var got []string
	for _, row := range g.Rows {
		got = append(got, fmt.Sprintf("line %d: %s; %d of %d filled, %d entries, gap %v", row.Line(), row, row.Filled(), row.Len(), row.Tally().Entries(), row.AfterGap))
		if row.Text(-1) != "" || row.Text(row.Len()) != "" || row.Kind(row.Len()) != number.Empty {
			t.Errorf("the row %q sees its neighbours", row)
		}
	}
	want := []string{"line 1: Ash 7; 2 of 3 filled, 1 entries, gap false", "line 3: - 6O; 3 of 3 filled, 2 entries, gap true", "line 4: 8; 1 of 1 filled, 1 entries, gap false"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestARowIsRefusedOnlyPastTheLimit(t *testing.T) {
	t.Parallel()
	for blanks, want := range map[int]error{grid.MaxRowLen - 1: nil, grid.MaxRowLen: grid.TooWide()} {
		g := grid.New(grid.MaxRowLen, 1)
		g.AddBlanks(blanks)
		g.Add("1", draft.Span{})
		if err := g.EndRow(1); !errors.Is(err, want) || g.IsFull() != (want != nil) {
			t.Errorf("after %d blanks: got %v, want %v", blanks, err, want)
		}
	}
}

func TestTheFieldsOfRecordsLineUpByName(t *testing.T) {
	t.Parallel()
	records := grid.NewRecords("a\nb\n\nc")
	records.AddAt([]grid.Field{{Text: "p"}, {Text: "q"}}, "", []grid.Field{{Name: "name", Text: "Ash"}, {Name: "name", Text: "Oak"}}, 2)
	records.AddAt(nil, "Polygon", []grid.Field{{Name: "cost", Text: "1.250", IsMachine: true}, {Name: "name", Text: "Elm"}}, 5)
	g, err := records.Grid()
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, row := range g.Rows {
		got = append(got, fmt.Sprintf("%d: %s|%s|%s %v", row.Line(), row.Text(0), row.Text(1), row.Text(2), row.IsMachine(2)))
	}
	if want := []string{"0: geometry|name|cost false", "2: p|Ash| false", "2: q|Ash| false", "4: Polygon|Elm|1.250 true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
