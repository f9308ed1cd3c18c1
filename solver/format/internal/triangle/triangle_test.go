package triangle_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/triangle"
)

// draftOf reads entries such as "0 - / 5 0", and labels of one letter each.
func draftOf(entries, rows, cols string) *draft.Draft {
	d := &draft.Draft{Blanks: true, Items: slices.Values([]draft.Item{})}
	if rows != "" {
		d.RowLabels, d.ColLabels = strings.Split(rows, ""), strings.Split(cols, "")
	}
	for line := range strings.SplitSeq(entries, "/") {
		var row []solver.Cell
		for col, text := range strings.Fields(line) {
			if value, err := strconv.ParseFloat(text, 64); err == nil {
				row = append(row, solver.Cell{Col: col, Value: value})
			}
		}
		d.Rows, d.Cols = append(d.Rows, row), len(strings.Fields(line))
	}
	return d
}

func TestEachPairGetsItsEntryBothWays(t *testing.T) {
	t.Parallel()
	const withZeros, without = "0 5 6 / 5 0 7 / 6 7 0", "- 5 6 / 5 - 7 / 6 7 -"
	for _, c := range []struct {
		entries, rows, cols, want string
		isSure, addsDiagonal      bool
	}{
		{"0 - - / 5 0 - / 6 7 0", "", "", withZeros, true, false},
		{"- 5 6 / - - 7 / - - -", "", "", without, true, false},
		{"0 5 6 / 0 0 7 / 0 0 0", "", "", withZeros, false, false},
		{"5 - - / 6 7 - / 8 9 4", "", "", "- 5 6 8 / 5 - 7 9 / 6 7 - 4 / 8 9 4 -", true, true},
		{"5 - - / 6 7 -", "BC", "ABC", without, true, false},
		{"- 5 - / - - 7 / 6 - -", "ABC", "ABC", without, false, false},
	} {
		found := triangle.Find(draftOf(c.entries, c.rows, c.cols))
		if found == nil {
			t.Fatalf("%q is no triangle", c.entries)
		}
		square, err := found.Mirrored()
		if err != nil || fmt.Sprint(square.Rows) != fmt.Sprint(draftOf(c.want, "", "").Rows) || strings.Join(square.RowLabels, "") != c.cols {
			t.Errorf("%q: got %+v (error %v), want %s", c.entries, square, err, c.want)
		}
		if found.Sure != c.isSure || found.AddsDiagonal != c.addsDiagonal {
			t.Errorf("%q: sure is %v, and adding the diagonal %v", c.entries, found.Sure, found.AddsDiagonal)
		}
	}
}

func TestAMatrixWithGapsIsNoTriangle(t *testing.T) {
	t.Parallel()
	for why, entries := range map[string]string{
		"it has only two places":       "0 - / 5 0",
		"a pair is given both ways":    "0 5 - / 5 0 - / 6 7 0",
		"a third of the pairs is gone": "0 - - / 5 0 - / - 7 0",
		"unnamed pairs lie both sides": "- 5 - / - - 7 / 6 - -",
		"it is far from square":        "0 5 6 8 9 / - 0 7 3 2",
	} {
		if triangle.Find(draftOf(entries, "", "")) != nil {
			t.Errorf("%q is a triangle, though %s", entries, why)
		}
	}
}
