package latex

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"dsmw/solver"
	"dsmw/solver/message"
)

// TeX holds a whole tabular in its fixed memory, spans at most 255 columns, and
// has no length past 16,383 pt. These limits keep within that up to 12 pt type.
const (
	maxRows       = 500
	maxCols       = 200
	maxCells      = 7_000
	maxLabelRunes = 5_000
	maxEms        = 1_200
)

// Write writes a tabular that needs no package. Picks are boxed and bold, the
// entries that they dominate are underlined, and the last lines give the weight
// and the remarks on it, which are LaTeX.
func Write(w io.Writer, m *solver.Matrix, picks solver.Cover, remarks ...string) error {
	if m.Rows() > maxRows || m.Cols() > maxCols || m.Rows()*m.Cols() > maxCells {
		return message.New("the matrix is too large for LaTeX: the limit is {1} rows, {2} columns and {3} cells", maxRows, maxCols, maxCells)
	}
	rows, cols := m.Labels()
	if utf8.RuneCountInString(strings.Join(slices.Concat(rows, cols), "")) > maxLabelRunes {
		return message.New("the labels are too long for LaTeX: the limit is {1} characters in all", maxLabelRunes)
	}
	layout := Layout{HeaderRows: min(len(cols), 1), LabelColumns: min(len(rows), 1)}
	t := &tabular{widths: make([]int, layout.LabelColumns+m.Cols())}
	if len(picks) > 0 {
		t.WriteString("% Picks are boxed. The entries that they dominate are underlined.\n")
	}
	t.WriteString(`\begin{tabular}{` + strings.Repeat("l|", layout.LabelColumns) + strings.Repeat("r", m.Cols()) + "} " + layout.comment() + "\n")
	if cols != nil {
		for _, label := range slices.Concat(make([]string, layout.LabelColumns), cols) {
			t.addCell(escape(label))
		}
		t.WriteString("\\hline\n")
	}
	for r := range m.Rows() {
		if rows != nil {
			t.addCell(escape(rows[r]))
		}
		for col := range m.Cols() {
			t.addCell(entry(m, solver.Entry{Row: r, Col: col}, picks))
		}
	}
	if len(picks) > 0 {
		t.WriteString("\\hline\n")
		t.addLine(`Weight: \textbf{` + numeral(m.Weight(picks), true) + "}")
		for _, remark := range remarks {
			t.addLine(remark)
		}
	}
	t.WriteString("\\end{tabular}\n")
	if t.ems() > maxEms {
		return message.New("the table is too wide for LaTeX: the limit is about {1} letters across", maxEms)
	}
	_, err := io.WriteString(w, t.String())
	return err
}

// A tabular collects the source, and the width of each column in ems.
type tabular struct {
	strings.Builder
	widths []int
	col    int
}

func (t *tabular) addCell(tex string, ems int) {
	t.WriteString(tex)
	t.widths[t.col] = max(t.widths[t.col], ems)
	t.col = (t.col + 1) % len(t.widths)
	if t.col == 0 {
		t.WriteString(" \\\\\n")
	} else {
		t.WriteString(" & ")
	}
}

// addLine adds a row of one cell that spans the table.
func (t *tabular) addLine(tex string) {
	t.WriteString(`\multicolumn{` + strconv.Itoa(len(t.widths)) + "}{l}{" + tex + "} \\\\\n")
}

func (t *tabular) ems() (total int) {
	for _, width := range t.widths {
		total += width + 1 // the space between columns
	}
	return total
}

// entry returns an entry with its mark, and a bound on its width in ems.
func entry(m *solver.Matrix, e solver.Entry, picks solver.Cover) (tex string, ems int) {
	if !m.Has(e) {
		return "--", 1
	}
	picked := slices.Contains(picks, e)
	tex = numeral(m.Value(e), picked)
	if picked {
		tex = `\fbox{\textbf{` + tex + "}}"
	} else if slices.ContainsFunc(picks, func(pick solver.Entry) bool { return m.Dominates(pick, e) }) {
		tex = `\underline{` + tex + "}"
	}
	return tex, len(solver.FormatValue(m.Value(e)))*3/5 + 2
}

// Numeral writes a value in full, with any exponent as a power of ten.
func Numeral(value float64) string { return numeral(value, false) }

func numeral(value float64, bold bool) string {
	digits, exponent, found := strings.Cut(solver.FormatValue(value), "e")
	if !found {
		return digits
	}
	power, _ := strconv.Atoi(exponent) // drops the plus and a leading zero
	math := "$" + digits + `\times10^{` + strconv.Itoa(power) + "}$"
	if bold {
		return `\boldmath` + math
	}
	return math
}
