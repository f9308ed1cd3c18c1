package format_test

import (
	"strings"
	"testing"

	"dsmw/solver/format"
)

const distances = ",a,b,c,Longitude\na,0,5,7,-3\nb,5,0,2,4\nc,7,2,0,1"

func TestOptionsOverruleDetection(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		options format.Options
		reads
	}{
		{format.Options{Decimal: "comma"}, reads{"1,234\t2", "1.234 2", "", ""}},
		{format.Options{Separator: "space"}, reads{"1,5\n2,5", "1.5 / 2.5", "", ""}},
		{format.Options{LabelColumns: new(0)}, reads{"Job,A\n1,5\n2,6", "1 5 / 2 6", "× Job,A", ""}},
		{format.Options{HeaderRows: new(1), LabelColumns: new(1)}, reads{"9 8 7\n6 5 4", "5 4", "6 × 8,7", ""}},
		{format.Options{From: "long"}, reads{"1 1 5\n2 2 4", "5 - / - 4", "1,2 × 1,2", ""}},
		{format.Options{From: "table"}, reads{"a,X,1\na,Y,2\nb,X,3", "1 / 2 / 3", "a X,a Y,b X ×", ""}},
		{format.Options{From: "orlib"}, reads{"2 3\n4 5 6\n2 3 1\n1 2", "4 - 6 / - 5 -", "× 1,2,3", ""}},
		{format.Options{Transpose: true}, reads{"a,1,2\nb,-,-", "1 - / 2 -", "× a,b", ""}},
		{format.Options{Columns: "3, a-b"}, reads{distances, "0 5 7 / 5 0 2 / 7 2 0", "a,b,c × a,b,c", "the optimum is 0"}},
		{format.Options{Columns: "B,c"}, reads{distances, "5 7 / 0 2 / 2 0", "a,b,c × b,c", ""}},
		{format.Options{Columns: "2-3", DiagonalMissing: true}, reads{distances, "5 7 / - 2 / 2 -", "a,b,c × b,c", ""}},
		{format.Options{DiagonalMissing: true}, reads{",b,a\na,5,0\nb,0,6", "5 - / - 6", "a,b × b,a", ""}},
		{format.Options{}, reads{strings.Replace(distances, "-3", "3", 1), "0 5 7 3 / 5 0 2 4 / 7 2 0 1", "a,b,c × a,b,c,Longitude", `Column 5 ("Longitude")`}},
	} {
		got := c.check(t, c.options)
		if want := strings.Contains(joined(got.Notices), "optimum is 0"); got.ZeroDiagonal != want {
			t.Errorf("%+v: ZeroDiagonal is %v", c.options, got.ZeroDiagonal)
		}
	}
}

func TestOptionsThatAreRefused(t *testing.T) {
	t.Parallel()
	for want, options := range map[string]format.Options{
		`"yaml" is not one of`:                       {From: "yaml"},
		`"ebcdic" is not one of`:                     {Encoding: "ebcdic"},
		"cannot be negative":                         {HeaderRows: new(-1)},
		"no numbers":                                 {HeaderRows: new(9)},
		`there is no column "9"`:                     {Columns: "1,9"},
		`line 2 (row 4, column 1): "-3" is negative`: {Transpose: true},
		"is not a whole number":                      {From: "orlib"},
		"damaged":                                    {From: "xlsx"},
	} {
		checkRefusal(t, distances, options, want)
	}
}

func TestSetCoverFiles(t *testing.T) {
	t.Parallel()
	reads{"4 5\n1 2 3 4 5\n1 1\n2 2 3\n1 4\n1 5", "1 - - - - / - 2 3 - - / - - - 4 - / - - - - 5", "× 1,2,3,4,5", "OR-Library"}.check(t, format.Options{})
	for input, want := range map[string]string{
		"2 2 1 1 1 1":        "ends before its last row",
		"1 2 1 1\n1 3":       `line 2: "3" is not a whole number from 1 to 2`,
		"1 1 1 1 1 9":        "after the last row",
		"2 1 1 1 1 0":        "nothing can cover row 2",
		"999999999999 1 1 1": "from 1 to 50000",
	} {
		checkRefusal(t, input, format.Options{From: "orlib"}, want)
	}
}
