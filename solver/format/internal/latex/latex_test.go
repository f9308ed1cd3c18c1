package latex_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/latex"
)

func split(t *testing.T, source string) (string, *latex.Layout) {
	t.Helper()
	g, layout, err := latex.Split(source, &draft.Account{})
	if err != nil || !latex.Looks(source) {
		t.Fatalf("%q is not taken for LaTeX (error %v)", source, err)
	}
	var rows []string
	for _, row := range g.Rows {
		var cells []string
		for col := range row.Len() {
			cells = append(cells, row.Text(col))
		}
		rows = append(rows, strings.Join(cells, "|"))
	}
	return strings.Join(rows, " / "), layout
}

func TestMarkupIsNoPartOfACell(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"\\begin{bmatrix} 1 & 2 % 9 & 9 \\\\\n \\\\[2pt] 3 & \\mathbf{4} \\end{bmatrix}": "1|2 / 3|4",
		`\begin{tabularx}{5cm}{l|X} \hline R\&D & \textit{7} \\ \hline \end{tabularx}`:   "R&D|7",
		`\begin{tabular}{lll} \multicolumn{2}{c}{Ash} & Elm \\ 1 & & $3$ \end{tabular}`:  "Ash||Elm / 1||3",
		`\begin{equation} \begin{matrix} 5 & 6 \end{matrix} \end{equation}`:              "5|6",
	} {
		if got, layout := split(t, source); got != want || layout != nil {
			t.Errorf("%q: got %q with %v, want %q", source, got, layout, want)
		}
	}
}

func TestAWrittenTableMarksItsPicksAndDeclaresItsLabels(t *testing.T) {
	t.Parallel()
	m, _ := solver.New([][]float64{{4, 2.5}, {3, 9}})
	m, _ = m.WithLabels([]string{"5% & up", "12"}, nil)
	var source strings.Builder
	if err := latex.Write(&source, m, solver.Cover{{Row: 0, Col: 0}}); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`5\% \& up & \fbox{\textbf{4}} & 2.5 \\`, `12 & \underline{3} & 9 \\`, `Weight: \textbf{4}`} {
		if !strings.Contains(source.String(), want) {
			t.Errorf("%s lacks %s", &source, want)
		}
	}
	if got, layout := split(t, source.String()); got != "5% & up|4|2.5 / 12|3|9" || layout == nil || *layout != (latex.Layout{LabelColumns: 1}) {
		t.Errorf("%s came back as %q with %v", &source, got, layout)
	}
}

func TestAnExponentIsWrittenAsAPowerOfTen(t *testing.T) {
	t.Parallel()
	for value, want := range map[float64]string{1250.5: "1250.5", 2.5e-9: `$2.5\times10^{-9}$`, 3e40: `$3\times10^{40}$`} {
		if got := latex.Numeral(value); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestATableTooLargeForTeXIsNotBegun(t *testing.T) {
	t.Parallel()
	for _, shape := range [][2]int{{501, 1}, {1, 201}, {100, 71}} {
		m, _ := solver.New(slices.Repeat([][]float64{make([]float64, shape[1])}, shape[0]))
		var source strings.Builder
		if err := latex.Write(&source, m, nil); err == nil || source.Len() > 0 {
			t.Errorf("%v: %d bytes were written (error %v)", shape, source.Len(), err)
		}
	}
}
