package format_test

import (
	"encoding/csv"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

func answerOf(t *testing.T, m *solver.Matrix, picks solver.Cover, as string) string {
	t.Helper()
	var file strings.Builder
	if err := format.WriteAnswer(&file, m, picks, as); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func resultOf(t *testing.T, m *solver.Matrix, picks solver.Cover, standing format.Standing, as string) string {
	t.Helper()
	var file strings.Builder
	if err := format.WriteResult(&file, m, picks, standing, as); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// filled returns a matrix of one value, with one label on every row and column if it is given.
func filled(rows, cols int, value float64, rowLabel, colLabel string) *solver.Matrix {
	repeated := func(label string, count int) []string {
		if label == "" {
			return nil
		}
		return slices.Repeat([]string{label}, count)
	}
	m, _ := solver.New(slices.Repeat([][]float64{slices.Repeat([]float64{value}, cols)}, rows))
	m, _ = m.WithLabels(repeated(rowLabel, rows), repeated(colLabel, cols))
	return m
}

func smallAnswer() (*solver.Matrix, solver.Cover) {
	m, _ := solver.New([][]float64{{12, 2.5e-9}, {solver.Missing(), 7}, {9, 60}})
	m, _ = m.WithLabels([]string{"=1+1", "50%_a&b", "東"}, []string{"X", "İş"})
	return m, solver.Cover{{Row: 2, Col: 0}, {Row: 1, Col: 1}}
}

func TestAnswerInEachForm(t *testing.T) {
	t.Parallel()
	m, picks := smallAnswer()
	for as, want := range map[string]string{
		"csv": `,X,İş
'=1+1,12,2.5e-09
50%_a&b,NA,7
東,9,60

# The answer (not part of the matrix)
Row,Column,Value,Covered rows
東,X,9,東
50%_a&b,İş,7,'=1+1 | 50%_a&b
Weight,,16
`,
		"latex": `% Picks are boxed. The entries that they dominate are underlined.
\begin{tabular}{l|rr} % header-rows=1 label-columns=1
{} & X & İş \\
\hline
=1+1 & 12 & \underline{$2.5\times10^{-9}$} \\
50\%\_a\&b & -- & \fbox{\textbf{7}} \\
{\scriptsize[U+6771]} & \fbox{\textbf{9}} & 60 \\
\hline
\multicolumn{3}{l}{Weight: \textbf{16}} \\
\end{tabular}
`,
	} {
		if got := answerOf(t, m, picks, as); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
		var alone strings.Builder
		if err := format.Write(&alone, m, as); err != nil || alone.String() != answerOf(t, m, nil, as) {
			t.Errorf("with no picks, %s differs from the matrix alone (error %v)", as, err)
		}
	}
}

func TestResultGivesItsStandingAfterTheWeight(t *testing.T) {
	t.Parallel()
	m, picks := smallAnswer()
	for _, c := range []struct {
		standing format.Standing
		csv      string
		latex    []string
	}{
		{format.Standing{Optimal: true, LowerBound: 16}, "proved optimal", []string{"Proved optimal"}},
		{
			format.Standing{Optimal: true, Tolerance: 1e-9}, "proved optimal to a relative tolerance of 1e-09",
			[]string{"Proved optimal to a relative", `tolerance of $1\times10^{-9}$`},
		},
		{
			format.Standing{LowerBound: 12.5, Tolerance: 1e-9}, "not proved optimal: the optimum is at least 12.5",
			[]string{"Not proved optimal", "Lower bound: 12.5"},
		},
	} {
		lines := `\multicolumn{3}{l}{` + strings.Join(c.latex, "} \\\\\n\\multicolumn{3}{l}{") + "} \\\\\n"
		for as, want := range map[string]string{
			"csv":   strings.Replace(answerOf(t, m, picks, "csv"), "Weight,,16", "Weight,,16,"+c.csv, 1),
			"latex": strings.Replace(answerOf(t, m, picks, "latex"), `\end{tabular}`, lines+`\end{tabular}`, 1),
		} {
			got := resultOf(t, m, picks, c.standing, as)
			if got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
			checkHolds(t, got, m)
		}
	}
}

func TestAnswerRefusesWhatItCannotWrite(t *testing.T) {
	t.Parallel()
	small, _ := smallAnswer()
	for _, c := range []struct {
		m        *solver.Matrix
		picks    solver.Cover
		as, want string
	}{
		{small, nil, "json", `"json" is not one of: latex, csv`},
		{small, solver.Cover{{Row: 1, Col: 0}}, "csv", "no entry to pick in row 2, column 1"},
		{small, solver.Cover{{Row: 9, Col: 0}}, "latex", "no entry to pick in row 10"},
		{filled(501, 1, 1, "", ""), nil, "latex", "the limit is 500 rows, 200 columns"},
		{filled(1, 201, 1, "", ""), nil, "latex", "too large for LaTeX"},
		{filled(71, 100, 1, "", ""), nil, "latex", "too large for LaTeX"},
		{filled(500, 1, 1, strings.Repeat("a", 11), ""), nil, "latex", "labels are too long"},
		{filled(1, 100, 1, "", strings.Repeat("W", 12)), nil, "latex", "too wide"},
	} {
		if err := format.WriteAnswer(io.Discard, c.m, c.picks, c.as); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("error %v, want %q", err, c.want)
		}
	}
}

func recordsOf(t *testing.T, file string) [][]string {
	t.Helper()
	reader := csv.NewReader(strings.NewReader(file))
	reader.FieldsPerRecord = -1
	records, err := reader.ReadAll()
	if err != nil {
		t.Fatalf("%q: %v", file, err)
	}
	return records
}

func TestNoCellOfAnAnswerIsAFormula(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 4))
	for range 500 {
		m := randomMatrix(random)
		for _, cell := range slices.Concat(recordsOf(t, answerOf(t, m, m.SuperiorCritical(), "csv"))...) {
			if strings.IndexAny(strings.TrimLeft(cell, " \n"), "=+-@\t\r") == 0 {
				t.Fatalf("the cell %q is a formula", cell)
			}
		}
	}
}

func TestLongListOfCoveredRowsRunsOnInFurtherCells(t *testing.T) {
	t.Parallel()
	records := recordsOf(t, answerOf(t, filled(1000, 1, 5, strings.Repeat("a", 40), ""), solver.Cover{{}}, "csv"))
	cells := records[len(records)-2][3:]
	if len(cells) != 2 || len(cells[0]) > 32767 || strings.Count(cells[0]+cells[1], "a") != 40_000 {
		t.Errorf("%d cells, the first of %d bytes", len(cells), len(cells[0]))
	}
}

func TestAnswerSavedAgainByASpreadsheetReadsBack(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"1,2,,\r\n4,3,,\r\n,,,\r\n# The answer (not part of the matrix),,,\r\nRow,Column,Value,Covered rows\r\n2,B,3,1 | 2\r\nWeight,,3,\r\n", "1 2 / 4 3", "", ""},
		{"# header-rows=0 label-columns=1 separator=comma,,,\n5,1,,\n6,4,,\n,,,\n# The answer (not part of the matrix),,,\n6,A,4,5 | 6\n", "1 / 4", "5,6 ×", ""},
	})
	sheet := `<row r="1"><c r="A1"><v>5</v></c><c r="B1"><v>7</v></c></row>
<row r="3"><c r="A3" t="inlineStr"><is><t># The answer (not part of the matrix)</t></is></c></row>
<row r="4"><c r="A4"><v>1</v></c><c r="B4"><v>5</v></c></row>`
	if got, err := format.Parse(workbook(t, sheet), format.Options{}); err != nil || entriesOf(got.Matrix) != "5 7" {
		t.Errorf("got %v, error %v", got, err)
	}
}

func TestEditedTabularStillReads(t *testing.T) {
	t.Parallel()
	m, picks := smallAnswer()
	edited := strings.NewReplacer("& X &", `& \textbf{North} &`, "& 60", "& 1.234", `\hline`, `\midrule`).Replace(answerOf(t, m, picks, "latex"))
	reads{"\\begin{table}\n" + edited + "\\end{table}\n", "12 2.5e-09 / - 7 / 9 1.234", "=1+1,50%_a&b,東 × North,İş", ""}.check(t, format.Options{})
}
