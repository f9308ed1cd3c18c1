package format_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
	"unicode/utf8"

	"dsmw/solver"
	"dsmw/solver/format"
)

// checkParse wants a worded refusal, or a matrix that can be written and read back.
func checkParse(t *testing.T, data []byte, options format.Options) {
	reading, _, err := format.Inspect(data, options)
	if err != nil {
		if refusal, ok := errors.AsType[*format.Error](err); !ok || refusal.Cause.Template == "" {
			t.Fatalf("the error %#v has no cause", err)
		}
		return
	}
	checkAccount(t, data, options)
	if m := reading.Matrix; m.Rows()*m.Cols() < 1000 && utf8.ValidString(labelsOf(m)) {
		checkReadsBack(t, m)
	}
}

func fuzzForm(f *testing.F, from string, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { checkParse(t, []byte(text), format.Options{From: from}) })
}

func FuzzAnyForm(f *testing.F) {
	names, _ := filepath.Glob("testdata/*/*.*")
	if len(names) == 0 {
		f.Fatal("the saved files are gone")
	}
	for i, name := range names {
		data, _ := os.ReadFile(name)
		f.Add(data, uint8(i), "")
	}
	f.Fuzz(func(t *testing.T, data []byte, flags uint8, columns string) {
		options := format.Options{Transpose: flags&1 != 0, DiagonalMissing: flags&2 != 0, Columns: columns}
		options.Mirror, options.ZerosMissing = flags == 0xF0, flags == 0xE0
		if flags&4 != 0 {
			options.HeaderRows = new(int(flags >> 4 & 3))
		}
		if flags&8 != 0 {
			options.LabelColumns = new(int(flags >> 6))
		}
		checkParse(t, data, options)
	})
}

func FuzzTable(f *testing.F) {
	fuzzForm(f, "table", "Title\n,A,\"B\"\na,1,2\nTotal,1,2", "Columns 1 through 2\n1 2\nColumn 3\n3", "  A\na 1\n  B\na 2", "|a|b|\n|-|-|\n|1|2|", "2 1\n1\n2",
		"   A  B  C\nA     1  2\nB  1     3\nC  2  3", "a\nb 1\nc 2 3\nd 4 5 6", "a,1,2,,n,5\nb,M,4\n\nk,3", "a 1 km 2 km\nb 3 km 4 km", towns, townsAsCSV)
}

func FuzzLongForm(f *testing.F) { fuzzForm(f, "long", "a,X,1\nb,Y,2", "i j v\n1 1 5\n1 2 -") }

func FuzzCode(f *testing.F) {
	fuzzForm(f, "code", "[1 2; 3 4]'", "matrix(c(1,2),2,dimnames=list(c('a','b'),NULL))", "DataFrame({'a':[1]},index=['x'])",
		"array([1,2]).reshape(2,1)", "cbind(a=c(1),b=c(2))", "matrix('1;2')", "[[1,2] [3,4]]")
}

func FuzzJSON(f *testing.F) {
	fuzzForm(f, "json", `{"version":1,"entries":[[1,null]],"rowLabels":["a"]}`, `[{"a":1,"b":[2]},{"a":"x"}]`, `{"a":{"b":1},"c":{}}`,
		townsAsJSON, `{"version":2,"cols":1,"demands":[null],"entries":[[1,9]]}`,
		`{"version":2,"cols":3,"entries":[[1,9,3,5]]}`, `{"durations":[[1]],"distances":[[2]],"sources":[{"name":"a"}]}`, `{"rows":[{"elements":[{"duration":{"value":1}},{}]}]}`)
}

func FuzzLaTeX(f *testing.F) {
	fuzzForm(f, "latex", `\begin{tabular}[t]{ll}\multicolumn{2}{c}{a}\\[1pt]\frac{1}{2}&\infty\end{tabular}`, `\pmatrix{1&2\cr}`)
}

func FuzzSetCover(f *testing.F) {
	fuzzForm(f, "orlib", "2 3\n4 5 6\n2 3 1\n1 2", "2 2\n5 1 1\n6 2 1 2", "4 2\n1 2 3\n2 3 4")
}

func FuzzPACE(f *testing.F) { fuzzForm(f, "pace", "c 1\np hs 3 2\n1 2\n3", "p ds 3 1\n1 2") }

func FuzzTSPLIB(f *testing.F) {
	fuzzForm(f, "tsplib", tsplib(3, "UPPER_ROW", "1 2 3"), tsplib(3, "FULL_MATRIX", "0 1 2 3 0 4 5 6 0"))
}

func FuzzAMPL(f *testing.F) {
	fuzzForm(f, "ampl", "param c default 9 (tr): a b := X 1 . : c := X 2;", "param c := [a,*] X 1 Y 2 [b,X] 3;", "param: L: c d :=\na X 1 2\nb X 3 4;")
}

func FuzzMiniZinc(f *testing.F) {
	fuzzForm(f, "minizinc", "c = [| X: Y: | a: 1, <> |];", "n = 2; S = {a, b}; c = array2d(1..n, S, [1, 2, 3, 4]);")
}

func FuzzLINGO(f *testing.F) {
	fuzzForm(f, "lingo", "SETS: A /A1..A2/; B: D; L(A, B): C; ENDSETS DATA: B D = X 1 Y 2; C = 1 2 3 4; ENDDATA", "DATA: C = 1 2\n3 4; ENDDATA")
}

func FuzzGAMS(f *testing.F) { fuzzForm(f, "gams", "Table d(i,j) km\n   X  Y\na  1\nb  2  3;") }

func FuzzWorkbook(f *testing.F) {
	f.Add(labelledSheet)
	f.Fuzz(func(t *testing.T, sheet string) { checkParse(t, workbook(t, sheet), format.Options{}) })
}

func FuzzLabels(f *testing.F) {
	f.Add("a", "=1", "2")
	f.Fuzz(func(t *testing.T, row, first, second string) {
		if !utf8.ValidString(row) || !utf8.ValidString(first) || !utf8.ValidString(second) {
			t.Skip()
		}
		m, _ := solver.New([][]float64{{1, 2}})
		m, _ = m.WithLabels([]string{row}, []string{first, second})
		checkReadsBack(t, m)
	})
}
