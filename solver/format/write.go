package format

import (
	"bytes"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"dsmw/solver"
	"dsmw/solver/format/internal/code"
	"dsmw/solver/format/internal/delimited"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/latex"
	"dsmw/solver/internal/lp"
	"dsmw/solver/internal/model"
	"dsmw/solver/message"
)

// Write writes a matrix so that [Parse] reads back the same entries, labels and demands.
// The form is "text" (aligned with spaces, or with tabs where labels need
// them), "csv", "json" or "latex". A matrix too large to read back, or for TeX
// to set, is refused. LaTeX has no demands.
// The form "lp" is an integer program for other solvers, and is not read back.
func Write(w io.Writer, m *solver.Matrix, as string) error {
	switch as {
	case "lp":
		return lp.Write(w, &model.Model{Matrix: m})
	case "latex":
		return latex.Write(w, m, nil)
	}
	return writeData(w, m, as, nil)
}

// Text returns a small matrix as [Write] does for "text", but needs no reader to try its labels on. If
// they are trusted, they stand as they are, and may be misread. If not, a line above them says where they are.
// It exists for the page; other programs rarely need it.
func Text(m *solver.Matrix, trustsLabels bool) string {
	rows, cols := m.Labels()
	return string(plainest(m, func([]byte, *solver.Matrix) bool { return trustsLabels || rows == nil && cols == nil }, textStyles...))
}

// writeData writes text, CSV or JSON, and then what goes below it.
func writeData(w io.Writer, m *solver.Matrix, as string, below []byte) error {
	if err := checkDenseSize(m); err != nil {
		return err
	}
	var data []byte
	switch as {
	case "text":
		data = plainest(m, readsBack, textStyles...)
	case "csv":
		data = plainest(m, readsBack, style{",", "NA", false}, style{",", "NA", true})
	case "json":
		data = asJSON(m)
	default:
		return message.New(`"{1}" is not one of: {2}`, as, "text, csv, json, latex, lp")
	}
	data = append(data, below...)
	if len(data) > MaxBytes {
		return message.New("the file would be past the limit of {1} MB", MaxBytes>>20)
	}
	_, err := w.Write(data)
	return err
}

// checkDenseSize refuses a matrix whose table could not be read back. A table has
// a cell for each missing entry too, so a small sparse matrix can be past the limit.
func checkDenseSize(m *solver.Matrix) error {
	const margin = 2 // for labels, and the layout line or the demands
	cells := int64(m.Rows()+margin) * int64(m.Cols()+margin)
	if cells > grid.MaxCells {
		return message.New("the matrix is {1} × {2}, too large to write as a table: the limit is {3} cells", m.Rows(), m.Cols(), grid.MaxCells)
	}
	return nil
}

type style struct {
	separator, missing string
	declared           bool // with a layout line, and every label in quotes
}

var textStyles = []style{{" ", "-", false}, {"\t", "-", false}, {"\t", "-", true}}

// plainest writes m in the first style that reads back. The last always does, and demands need it.
// Without those, so does any where there are no labels, and too many columns for coordinates or edges.
func plainest(m *solver.Matrix, readsBack func([]byte, *solver.Matrix) bool, styles ...style) (data []byte) {
	rows, cols := m.Labels()
	hasBlanks := slices.ContainsFunc(slices.Concat(rows, cols), func(label string) bool { return label == "" || strings.Contains(label, " ") })
	for _, s := range styles {
		if s.separator == " " && hasBlanks || m.HasDemands() && !s.declared {
			continue
		}
		widths := s.widths(m)
		if s.separator == " " && alignedSize(m, widths) > MaxBytes {
			continue
		}
		data = s.write(m, widths)
		if rows == nil && cols == nil && m.Cols() > 3 || s.declared || readsBack(data, m) {
			break
		}
	}
	return data
}

func readsBack(data []byte, m *solver.Matrix) bool {
	reading, err := Parse(data, Options{})
	if err != nil || reading.Question != nil || reading.Matrix.Rows() != m.Rows() || reading.Matrix.Cols() != m.Cols() || reading.Matrix.Entries() != m.Entries() {
		return false
	}
	for r := range m.Rows() {
		for col, value := range m.Row(r) {
			if reading.Matrix.At(r, col) != value {
				return false
			}
		}
	}
	rows, cols := m.Labels()
	readRows, readCols := reading.Matrix.Labels()
	return slices.Equal(rows, readRows) && slices.Equal(cols, readCols)
}

func (s style) write(m *solver.Matrix, widths []int) []byte {
	var out bytes.Buffer
	rows, cols := m.Labels()
	if s.declared {
		out.WriteString(layoutLine{min(len(cols), 1), min(len(rows), 1), nameOf(separators, s.separator[0]), m.HasDemands()}.String() + "\n")
	}
	s.eachLine(m, func(cells []string) {
		for i, cell := range cells {
			padding := strings.Repeat(" ", max(0, widths[i]-utf8.RuneCountInString(cell)))
			if i > 0 {
				out.WriteString(s.separator)
			}
			if i == 0 && rows != nil {
				cell, padding = padding, cell // labels stand on the left
			}
			out.WriteString(padding)
			out.WriteString(cell)
		}
		out.WriteByte('\n')
	})
	return out.Bytes()
}

// widths returns the width to which each column is padded.
func (s style) widths(m *solver.Matrix) []int {
	widths := make([]int, m.Cols()+2) // with the labels and the demands
	if s.separator == " " {
		s.eachLine(m, func(cells []string) {
			for i, cell := range cells {
				widths[i] = max(widths[i], utf8.RuneCountInString(cell))
			}
		})
	}
	return widths
}

// alignedSize is about the size of the padded text, in which one long cell
// costs its length on every line.
func alignedSize(m *solver.Matrix, widths []int) (size int64) {
	for _, width := range widths {
		size += int64(width+1) * int64(m.Rows()+1)
	}
	return size
}

// eachLine passes the cells of the header, and then those of each row.
func (s style) eachLine(m *solver.Matrix, use func(cells []string)) {
	rows, cols := m.Labels()
	first := min(len(rows), 1)
	cells := make([]string, first+m.Cols())
	if m.HasDemands() {
		cells = append(cells, s.label("demand"))
	}
	if cols != nil {
		for col, label := range cols {
			cells[first+col] = s.label(label)
		}
		use(cells)
	}
	for r := range m.Rows() {
		for i := range cells {
			cells[i] = s.missing
		}
		if rows != nil {
			cells[0] = s.label(rows[r])
		}
		for col, value := range m.Row(r) {
			cells[first+col] = solver.FormatValue(value)
		}
		if m.HasDemands() {
			cells[len(cells)-1] = solver.FormatValue(m.Demand(r))
		}
		use(cells)
	}
}

func (s style) label(label string) string {
	label = delimited.Guard(strings.ToValidUTF8(label, "\uFFFD"))
	if s.declared || strings.ContainsAny(label, ",;\t\"\r\n") {
		return `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
	}
	return label
}

func asJSON(m *solver.Matrix) []byte {
	var out bytes.Buffer
	out.WriteString(`{"version":` + strconv.Itoa(code.Version) + `,"entries":[`)
	before := "\n["
	bare, _ := m.WithLabels(nil, nil) // no labels always fit
	bare, _ = bare.WithDemands(nil)
	style{missing: "null"}.eachLine(bare, func(cells []string) {
		out.WriteString(before + strings.Join(cells, ",") + "]")
		before = ",\n["
	})
	out.WriteString("\n]")
	rows, cols := m.Labels()
	for i, labels := range [][]string{rows, cols} {
		if labels != nil {
			list, _ := json.Marshal(labels) // strings always encode
			out.WriteString(",\n\"" + []string{"rowLabels", "colLabels"}[i] + `":` + string(list))
		}
	}
	if m.HasDemands() {
		list, _ := json.Marshal(m.Demands()) // they are finite
		out.WriteString(",\n\"" + code.DemandsField + `":` + string(list))
	}
	out.WriteString("}\n")
	return out.Bytes()
}
