package saved

import (
	"bytes"
	"encoding/json"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/format"
)

// isSparse reports whether a table of m would be too wide to read, or hold millions of nulls.
func isSparse(m *solver.Matrix) bool {
	return m.Cols() > solver.MaxSide || m.Rows()*m.Cols()-m.Entries() > solver.MaxEntries
}

// tableJSON appends the fields of a matrix to an open object, and closes that.
func tableJSON(file []byte, m *solver.Matrix) ([]byte, error) {
	var matrix bytes.Buffer
	err := format.Write(&matrix, m, "json")
	return append(file, bytes.TrimPrefix(matrix.Bytes(), []byte("{"))...), err
}

// sparseJSON does the same with rows that list a column, from 1, before each value.
func sparseJSON(file []byte, m *solver.Matrix) ([]byte, error) {
	rowLabels, colLabels := m.Labels()
	head, err := json.Marshal(struct {
		Version   int       `json:"version"`
		Cols      int       `json:"cols"`
		RowLabels []string  `json:"rowLabels,omitempty"`
		ColLabels []string  `json:"colLabels,omitempty"`
		Demands   []float64 `json:"demands,omitempty"`
	}{sparseVersion, m.Cols(), rowLabels, colLabels, m.Demands()})
	// The entries are written by hand, so that they are not held twice.
	file = append(append(file, bytes.Trim(head, "{}")...), `,"entries":[`...)
	for row := range m.Rows() {
		file = append(file, "\n["...)
		for col, value := range m.Row(row) {
			file = append(strconv.AppendInt(file, int64(col+1), 10), ',')
			file = append(append(file, solver.FormatValue(value)...), ',')
		}
		file = append(bytes.TrimSuffix(file, []byte(",")), "],"...)
	}
	return append(bytes.TrimSuffix(file, []byte(",")), "\n]}\n"...), err
}
