package delimited_test

import (
	"encoding/csv"
	"reflect"
	"strings"
	"testing"

	"dsmw/solver/format/internal/delimited"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
)

func cellsOf(g *grid.Grid) (cells [][]string) {
	for r, row := range g.Rows {
		cells = append(cells, nil)
		for col := range row.Len() {
			cells[r] = append(cells[r], row.Text(col))
		}
	}
	return cells
}

func TestWhatEncodingCSVWritesIsSplitIntoTheSameCells(t *testing.T) {
	t.Parallel()
	want := [][]string{{"# no comment", `a "b"`, "c,d;e\tf"}, {"two\nlines", "", " ğ "}, {"=1+2", "@x", "-y"}}
	for _, separator := range []byte{',', ';', '\t'} {
		var text strings.Builder
		w := csv.NewWriter(&text)
		w.Comma = rune(separator)
		err := w.WriteAll([][]string{want[0], want[1], {delimited.Guard("=1+2"), delimited.Guard("@x"), delimited.Guard("-y")}})
		if err != nil || !strings.Contains(text.String(), "'=1+2") {
			t.Fatalf("%q has no guard (error %v)", &text, err)
		}
		g, err := delimited.SplitVerbatim(text.String(), separator)
		if err != nil || !reflect.DeepEqual(cellsOf(g), want) || g.Rows[2].Line() != 4 {
			t.Errorf("%q: got %q, %v", &text, cellsOf(g), err)
		}
	}
}

func TestTheSeparatorIsDetectedAndEachCellPointsAtItsText(t *testing.T) {
	t.Parallel()
	want := [][]string{{"Çay", "1,5", "20"}, {"Elm", "3", "4,25"}}
	for text, separator := range map[string]byte{
		"Çay;1,5;20\nElm;3;4,25\n":                              ';',
		"sep=;\nÇay; 1,5; 20\nElm; 3; 4,25\n":                   ';',
		"# a, b, c\nÇay\t1,5\t20\n\nElm\t3\t4,25":               '\t',
		"  Çay  1,5    20\n  Elm    3  4,25\n":                  ' ',
		"| Çay | 1,5 | 20 |\n|---|--:|--:|\n| Elm | 3 | 4,25 |": '|',
	} {
		g, err := delimited.Split(text, 0, func(*grid.Grid) bool { return false }, &draft.Account{})
		if err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		if g.Separator != separator || !reflect.DeepEqual(cellsOf(g), want) {
			t.Errorf("%q: got %q, parted by %q", text, cellsOf(g), g.Separator)
		}
		for _, row := range g.Rows {
			for col := range row.Len() {
				if span := row.Span(col); strings.TrimSpace(text[span.From:span.To]) != row.Text(col) {
					t.Errorf("%q: %q has the span %v", text, row.Text(col), span)
				}
			}
		}
	}
}
