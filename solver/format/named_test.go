package format_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

func tsplib(size int, order, weights string) string {
	return fmt.Sprintf("NAME : t4\nDIMENSION : %d\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : %s\nEDGE_WEIGHT_SECTION\n%s\nEOF\n", size, order, weights)
}

func TestTSPLIBInEveryOrder(t *testing.T) {
	t.Parallel()
	for order, weights := range map[string]string{
		"UPPER_ROW": "14 62 31\n47 25 12", "LOWER_COL": "14 62 31 47\n25 12", "LOWER_ROW": "14 62 47 31 25 12", "UPPER_COL": "14 62 47 31 25 12",
	} {
		reads{tsplib(4, order, weights), roads, "", ""}.check(t, format.Options{})
	}
	for order, weights := range map[string]string{
		"UPPER_DIAG_ROW": "0 14 62 31 0 47 25 0 12 0", "LOWER_DIAG_COL": "0 14 62 31 0\n47 25 0 12 0",
		"LOWER_DIAG_ROW": "0 14 0 62 47 0 31 25 12 0", "UPPER_DIAG_COL": "0 14 0 62 47 0 31 25 12 0",
		"FULL_MATRIX": strings.ReplaceAll(roadsZero, "/", ""),
	} {
		reads{tsplib(4, order, weights), roadsZero, "", "diagonal is all zeros"}.check(t, format.Options{})
	}
	checkRefusal(t, tsplib(4, "UPPER_ROW", "14 62 31"), format.Options{}, "has 6 weights, but the file has 3")
	checkRefusal(t, tsplib(4, "UPPER_ROW", "14 62 31\n47 2S 12"), format.Options{}, `"2S" is not a number`)
	checkRefusal(t, tsplib(40_000, "UPPER_ROW", "14"), format.Options{}, "past the limit")
}

func TestModellingLanguages(t *testing.T) {
	t.Parallel()
	const entries, labels = "12 50 / 47 20", "a,b × X,Y"
	checkAll(t, []reads{
		{"data;\nset I := a b;\nparam n := 2;\nparam cost:\n X Y :=\n a 12 50\n b 47 20;\nend;", entries, labels, ""},
		{"param cost (tr): a b := X 12 47 Y 50 20;", entries, labels, ""},
		{"param cost : X := a 12 b 47\n : Y := a 50 b 20;", entries, labels, ""},
		{"param cost :=\n a X 12\n a Y 50\n b X 47\n b Y 20;", entries, labels, ""},
		{"param cost := [a,*] X 12 Y 50 [*,X] b 47 [b,Y] 20;", entries, labels, ""},
		{"param: LINKS: cost limit :=\n a X 12 1\n a Y 50 2\n b X 47 3\n b Y 20 4;", entries, labels, `"cost" was read`},
		{"param c{i in I, j in J};\nparam need := a 3 b 4;\nparam c: X Y := a 12 . b 47 20;", "12 - / 47 20", labels, "param need := a 3 b 4"},
		{"param c default 99: X Y := a 12 . b 47 20;", "12 99 / 47 20", labels, `default, "99"`},

		{"% data\nn = 2;\ncost = [|12,50|47,20|];", entries, "", ""},
		{"array[1..2,1..2] of int: cost =\n [| X: Y:\n | a: 12, 50\n | b: 47, 20 |];", entries, labels, "array[1..2"},
		{"n = 2; S = {X, Y};\ncost = array2d(1..n, S, [12, 50, 47, 20]);", entries, "× X,Y", ""},
		{"need = [3, 4, 5, 6, 7];\ncost = [| 12, <> | 47, 20 |];", "12 - / 47 20", "", "need = [3, 4"},

		{"MODEL:\n! 2 by 2;\nSETS:\n C /a b/: NEED;\n S /X Y/;\n L(C, S): COST, V;\nENDSETS\nDATA:\n NEED = 3 4;\n COST = 12 50 47 20;\nENDDATA\nEND", entries, labels, "NEED = 3 4"},
		{"sets:\n c /c1..c2/;\n s;\n l(c,s): d;\nendsets\ndata:\n s = X Y;\n d = 12, 50,\n 47, 20;\nenddata", entries, "c1,c2 × X,Y", ""},
		{"DATA:\n COST = 12 50\n 47 20;\nENDDATA", entries, "", ""},

		{"Sets i / a, b /;\nTable d(i,j) in km\n     X    Y\n a   12\n b   47   20 ;\nScalar f / 90 /;", "12 - / 47 20", labels, "Scalar f / 90"},
	})
	for input, want := range map[string]string{
		"param need := a 3 b 4;":                            "this AMPL text gives no matrix",
		"param c: X Y :=\n a 12 50\n b 47;":                 "line 3: row 2 has 1 entry",
		"param c := [*,*,k]: X Y := a 1 2;":                 "this AMPL text gives no matrix",
		"c = [| 12, 50 | 47 |];":                            "row 2 has 1 entry",
		"c = array2d(1..2, 1..3, [1, 2, 3, 4]);":            "4 entries do not fill a matrix of 2 × 3",
		"DATA:\n C = @OLE('c.xls');\nENDDATA":               "this LINGO text gives no matrix",
		"c graph\np edge 3 2\ne 1 2\ne 2 3":                 "DIMACS (p edge)",
		"NAME  t\nROWS\n N  cost\nCOLUMNS\n x c 1":          "MPS",
		"<html><p>1 2</p></html>":                           "HTML",
		"[{1, 2}, {2, 3}]":                                  "list of sets",
		`[{"destinationIndex": 1, "duration": "6s"}]`:       "a list of routes",
		`{"universe": [1, 2, 3], "sets": [[1, 2], [2, 3]]}`: "list of sets",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
}

func TestAnswersOfRoutingServers(t *testing.T) {
	t.Parallel()
	both := `{"code":"Ok","distances":[[5,6]],"durations":[[12,null]],"sources":[{"name":"a","location":[20.4,44.8]}],
		"destinations":[{"name":"X","location":[20.5,44.9]},{"name":"Y","location":[20.6,44.7]}]}`
	got := reads{both, "12 -", "a × X,Y", `"distances":[[5,6]]`}.check(t, format.Options{Sheet: "durations"})
	if !slices.Equal(got.Sheets, []string{"distances", "durations"}) {
		t.Errorf("the choices are %q", got.Sheets)
	}
	checkRefusal(t, both, format.Options{Sheet: "speeds"}, `the matrices are: "distances", "durations"`)
	checkAll(t, []reads{
		{both, "5 6", "a × X,Y", `"distances" was read`},
		{`{"locations": [[1.5, 2.5], [3.5, 4.5], [5.5, 6.5]], "times": [[7, 9]]}`, "7 9", "", "1.5"},
		{`{"sources_to_targets": [[{"time": 7, "distance": 1.5, "to_index": 0}, {"time": null, "distance": null}]]}`, "7 -", "", `"time" was read`},
		{`{"destination_addresses": ["X", "Y"], "origin_addresses": ["a"], "rows": [{"elements": [
			{"distance": {"text": "1.5 km", "value": 1500}, "status": "OK"}, {"status": "NOT_FOUND"}]}]}`, "1500 -", "a × X,Y", "1.5 km"},
		{"points = [[1, 2], [3, 4], [5, 6]]\ncost = [[7, 9], [8, 2]]", "7 9 / 8 2", "", "points = [[1, 2]"},
	})
}

func TestPACE(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"c sets\np hs 3 2\n1 2\nc more\n3 2\n", "1 1 - / - 1 1", "× 1,2,3", ""},
		{"p ds 4 2\n1 2\n2 3\n", "1 1 - - / 1 1 1 - / - 1 1 - / - - - 1", "× 1,2,3,4", ""},
		{"p 5 3 7\nq 8 9 1", "5 3 7 / 8 9 1", "p,q ×", ""},
	})
	for input, want := range map[string]string{
		"p hs 3 3\n1 2\n3":   "ends before its last row",
		"p hs 3 1\n1 4":      `line 2: "4" is not a whole number from 1 to 3`,
		"p ds 3 2\n1 2 3\n1": "an edge is two vertices",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
}

func gzipped(t *testing.T, text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write([]byte(text)); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	return packed.String()
}

// publish writes a matrix in which each row has three columns, in each layout.
func publish(m *solver.Matrix) map[string]string {
	var costs, rows, triples, columns strings.Builder
	costOf, rowsOf := slices.Repeat([]float64{1}, m.Cols()), make([]string, m.Cols())
	for r := range m.Rows() {
		line := ""
		for col, value := range m.Row(r) {
			line += fmt.Sprint(" ", col+1)
			costOf[col] = value
			rowsOf[col] += fmt.Sprint(" ", r+1)
		}
		rows.WriteString("3\n" + line + "\n")
		triples.WriteString(line + "\n")
	}
	for col, cost := range costOf {
		fmt.Fprintln(&costs, cost)
		fmt.Fprintln(&columns, cost, strings.Count(rowsOf[col], " "), rowsOf[col])
	}
	return map[string]string{
		"orlib":   fmt.Sprintln(m.Rows(), m.Cols()) + costs.String() + rows.String(),
		"rail":    fmt.Sprintln(m.Rows(), m.Cols()) + columns.String(),
		"steiner": fmt.Sprintln(m.Cols(), m.Rows()) + triples.String(),
	}
}

func randomTriples(t *testing.T, random *rand.Rand, rows, cols int) *solver.Matrix {
	cells := make([][]solver.Cell, rows)
	for r := range cells {
		for _, col := range slices.Sorted(slices.Values(random.Perm(cols)[:3])) {
			cells[r] = append(cells[r], solver.Cell{Col: col, Value: 1})
		}
	}
	m, err := solver.NewSparse(cols, cells)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestSetCoverIsReadInEveryLayoutPackedOrNot(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(7, 8))
	for range 200 {
		m := randomTriples(t, random, 4+random.IntN(9), 5+random.IntN(9))
		for layout, text := range publish(m) {
			for _, from := range []string{"", "orlib", layout} {
				got, err := format.Parse([]byte(gzipped(t, text)), format.Options{From: from})
				if err != nil || entriesOf(got.Matrix) != entriesOf(m) || got.Used.From != layout {
					t.Fatalf("%s from %q:\n%s\ngot %+v (error %v)", layout, from, text, got, err)
				}
			}
			checkAccount(t, []byte(text), format.Options{})
		}
	}
}

func TestSetCoverMayHaveAMillionColumns(t *testing.T) {
	t.Parallel()
	text := fmt.Sprintln(2, solver.MaxCols) + strings.Repeat("7 1 1\n", solver.MaxCols-1) + "5 1 2\n"
	got, err := format.Parse([]byte(text), format.Options{})
	if err != nil || got.Matrix.Cols() != solver.MaxCols || got.Matrix.At(1, solver.MaxCols-1) != 5 {
		t.Errorf("error %v", err)
	}
	checkRefusal(t, "2 1000001\n7 1 1", format.Options{From: "rail"}, "from 1 to 1000000")
}

func TestADamagedFileIsRefusedAsWhatItIs(t *testing.T) {
	t.Parallel()
	for _, text := range publish(randomTriples(t, rand.New(rand.NewPCG(1, 1)), 40, 30)) {
		checkRefusal(t, text[:len(text)-30], format.Options{}, "ends before its last row")
		checkRefusal(t, gzipped(t, text)[:40], format.Options{}, "gzip file is damaged")
	}
	checkRefusal(t, gzipped(t, strings.Repeat(" ", format.MaxBytes+1)), format.Options{}, "past the limit")
}
