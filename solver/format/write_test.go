package format_test

import (
	"bytes"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

var awkwardLabels = []string{
	"a", "B", "Mill Lane", "Site 1", "", " ", " x ", "0", "1", "2", "3.5", "1,5", "-", "NA", "Total", "id", "#", "# c", "%", "//", "...",
	"=1+1", "'=1", "+", "@x", "'", `"`, `a"b`, `"q"`, "a,b", "a;b", "a|b", "a\tb", "two\nlines", "\r", "a\r\nb", "[1,]", "[,1]", "[[1,2]]", "{",
	"<img src=x>", "50%_a&b", `\begin{matrix}`, `\\`, "sep=;", "```", "İş", "\x00", "\uFEFF", "\x1B[1m", "│", "---", "Column 1", "x:",
	"<img src=x onerror=…>", `\input{x}`, "[a]", "*", "^^M", "~", "$", "a\\", "ÇĞİÖŞÜçğıöşü", "東京", "😀", "a  b", "!`", "}", `\end{tabular}`,
	`\hline`, `\multicolumn{2}{l}{x}`, `{\scriptsize[U+4E2D]}`, "×10^3", "Weight", "a\n\nb", "\u00A0", "% header-rows=0 label-columns=0",
	"# The answer (not part of the matrix)", "a\n# The answer (not part of the matrix)\nb",
}

func randomMatrix(random *rand.Rand) *solver.Matrix {
	values := []func() float64{
		func() float64 { return float64(random.IntN(4)) },
		func() float64 { return float64(random.IntN(2000)) },
		func() float64 { return float64(random.IntN(20000)) / 1000 },
		func() float64 { return random.Float64() * []float64{1e-30, 1, 1e17, 1e99}[random.IntN(4)] },
	}[random.IntN(4)]
	rows, cols, missing := make([][]float64, 1+random.IntN(6)), 1+random.IntN(4), random.IntN(3)
	for r := range rows {
		kept := random.IntN(cols)
		for col := range cols {
			rows[r] = append(rows[r], values())
			if col != kept && random.IntN(3) < missing {
				rows[r][col] = solver.Missing()
			}
		}
	}
	labels := func(count int) (list []string) {
		choice := []int{4, 10, len(awkwardLabels)}[random.IntN(3)]
		for range count * random.IntN(2) {
			list = append(list, awkwardLabels[random.IntN(choice)])
		}
		return list
	}
	m, _ := solver.New(rows)
	m, _ = m.WithLabels(labels(len(rows)), labels(cols))
	return m
}

func checkReadsBack(t *testing.T, m *solver.Matrix) {
	t.Helper()
	for _, as := range []string{"text", "csv", "json"} {
		var file bytes.Buffer
		if err := format.Write(&file, m, as); err != nil {
			t.Fatal(err)
		}
		checkHolds(t, file.String(), m)
	}
	for _, as := range []string{"csv", "latex"} {
		for _, picks := range []solver.Cover{nil, m.SuperiorCritical()} {
			var file strings.Builder
			if err := format.WriteAnswer(&file, m, picks, as); err == nil {
				checkHolds(t, file.String(), m)
				checkHolds(t, resultOf(t, m, picks, format.Standing{LowerBound: 2.5e-9}, as), m)
			} else if isSmall := m.Rows()+m.Cols() <= 10 && len(labelsOf(m)) < 200; isSmall || !strings.Contains(err.Error(), "for LaTeX") {
				t.Fatal(err)
			}
		}
	}
}

func checkHolds(t *testing.T, file string, m *solver.Matrix) {
	t.Helper()
	back, err := format.Read(strings.NewReader(file))
	if err != nil {
		t.Fatalf("%q: %v", file, err)
	}
	rows, cols := m.Labels()
	backRows, backCols := back.Labels()
	if entriesOf(back) != entriesOf(m) || !slices.Equal(rows, backRows) || !slices.Equal(cols, backCols) {
		t.Fatalf("%q came back as %s, labels %q and %q", file, entriesOf(back), backRows, backCols)
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		checkReadsBack(t, randomMatrix(random))
	}
}

func TestWrittenForms(t *testing.T) {
	t.Parallel()
	m, _ := solver.New([][]float64{{12, 0.5}, {solver.Missing(), 7}})
	for _, c := range []struct {
		as         string
		rows, cols []string
		want       string
	}{
		{"text", nil, nil, "12 0.5\n -   7\n"},
		{"text", []string{"a", "bb"}, []string{"X", "Y"}, "    X   Y\na  12 0.5\nbb  -   7\n"},
		{"text", []string{"Mill Lane", "b"}, nil, "Mill Lane\t12\t0.5\nb\t-\t7\n"},
		{"csv", []string{"=1+1", "a,b"}, []string{"@X", "Y"}, ",'@X,Y\n'=1+1,12,0.5\n\"a,b\",NA,7\n"},
		{"csv", []string{"5", "6"}, nil, "# header-rows=0 label-columns=1 separator=comma\n\"5\",12,0.5\n\"6\",NA,7\n"},
		{"json", nil, []string{"X", "Y"}, "{\"version\":1,\"entries\":[\n[12,0.5],\n[null,7]\n],\n\"colLabels\":[\"X\",\"Y\"]}\n"},
	} {
		labelled, _ := m.WithLabels(c.rows, c.cols)
		var got strings.Builder
		if err := format.Write(&got, labelled, c.as); err != nil || got.String() != c.want {
			t.Errorf("got %q (error %v), want %q", &got, err, c.want)
		}
	}
	if format.Write(&bytes.Buffer{}, m, "yaml") == nil {
		t.Error("an unknown form was accepted")
	}
}

// diagonal returns a sparse matrix with one entry in each row.
func diagonal(t *testing.T, rows, cols int) *solver.Matrix {
	t.Helper()
	cells := make([][]solver.Cell, rows)
	for row := range cells {
		cells[row] = []solver.Cell{{Col: row % cols, Value: 1}}
	}
	m, err := solver.NewSparse(cols, cells)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func bytesAllocatedBy(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// It runs alone, as it counts what the whole process allocates.
func TestSparseMatrixTooLargeForATableIsRefusedAtOnce(t *testing.T) {
	for _, m := range []*solver.Matrix{diagonal(t, 15, solver.MaxCols), diagonal(t, 5000, 5000), diagonal(t, solver.MaxSide, solver.MaxCols)} {
		picks := m.SuperiorCritical()
		for name, write := range map[string]func() error{
			"text":         func() error { return format.Write(io.Discard, m, "text") },
			"csv":          func() error { return format.Write(io.Discard, m, "csv") },
			"json":         func() error { return format.Write(io.Discard, m, "json") },
			"latex":        func() error { return format.Write(io.Discard, m, "latex") },
			"latex answer": func() error { return format.WriteAnswer(io.Discard, m, picks, "latex") },
		} {
			var err error
			allocated := bytesAllocatedBy(func() { err = write() })
			if err == nil || !strings.Contains(err.Error(), "too large") || allocated > 100_000 {
				t.Errorf("%d × %d as %s: error %v after allocating %d bytes", m.Rows(), m.Cols(), name, err, allocated)
			}
		}
	}
}

func TestTheAnswerOfAMatrixTooLargeForATableIsWrittenAlone(t *testing.T) {
	t.Parallel()
	m := diagonal(t, 5000, 5000)
	var file strings.Builder
	err := format.WriteResult(&file, m, m.SuperiorCritical(), format.Standing{LowerBound: 3}, "csv")
	if err != nil || strings.Count(file.String(), "\n") != 5000+5 || !strings.HasSuffix(file.String(), "the optimum is at least 3\n") {
		t.Errorf("error %v, after %.200q", err, &file)
	}
	checkRefusal(t, file.String(), format.Options{}, "no numbers")
}

func TestWideMatrixWithFewRowsReadsBack(t *testing.T) {
	t.Parallel()
	for _, cols := range []int{solver.MaxSide + 101, solver.MaxCols} {
		m := diagonal(t, 2, cols)
		for _, as := range []string{"text", "csv", "json"} {
			var file bytes.Buffer
			if err := format.Write(&file, m, as); err != nil {
				t.Fatalf("%d columns as %s: %v", cols, as, err)
			}
			if back, err := format.Read(&file); err != nil || back.Cols() != cols || back.Entries() != 2 {
				t.Errorf("%d columns as %s did not read back (error %v)", cols, as, err)
			}
		}
	}
}

func TestLongLabelIsNotPaddedPastTheLimitOfAFile(t *testing.T) {
	t.Parallel()
	m := filled(20_000, 2, 1, "", strings.Repeat("a", 10_000))
	var file bytes.Buffer
	if err := format.Write(&file, m, "text"); err != nil || file.Len() > 200_000 {
		t.Errorf("%d bytes, error %v", file.Len(), err)
	}
}
