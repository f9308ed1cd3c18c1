package saved

import (
	"bytes"
	"encoding/json"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
)

// sparseVersion is that of a file that lists the entries and leaves out the missing ones.
const sparseVersion = 2

// isSparse reports whether a table of m would be too wide to read, or hold millions of nulls.
func isSparse(m *solver.Matrix) bool {
	return m.Cols() > solver.MaxSide || m.Rows()*m.Cols()-m.Entries() > solver.MaxEntries
}

// A sparseFile is the head of a saved file whose rows list a column, from 1, before each value.
type sparseFile struct {
	State     State    `json:"dsmwState"`
	Version   int      `json:"version"`
	Cols      int      `json:"cols"`
	RowLabels []string `json:"rowLabels,omitempty"`
	ColLabels []string `json:"colLabels,omitempty"`
}

func (s State) sparseFile(m *solver.Matrix) ([]byte, error) {
	s.setVersion(sparseVersion)
	header := sparseFile{State: s, Version: sparseVersion, Cols: m.Cols()}
	header.RowLabels, header.ColLabels = m.Labels()
	data, err := json.Marshal(header)
	if err != nil {
		return nil, err
	}
	// The entries are written by hand, so that they are not held twice.
	data = append(bytes.TrimSuffix(data, []byte("}")), `,"entries":[`...)
	for row := range m.Rows() {
		data = append(data, "\n["...)
		for col, value := range m.Row(row) {
			data = append(strconv.AppendInt(data, int64(col+1), 10), ',')
			data = append(append(data, solver.FormatValue(value)...), ',')
		}
		data = append(bytes.TrimSuffix(data, []byte(",")), "],"...)
	}
	data = append(bytes.TrimSuffix(data, []byte(",")), "\n]}\n"...)
	if len(data) > format.MaxBytes {
		return nil, message.New("the file would be past the limit of {1} MB", format.MaxBytes>>20)
	}
	return data, nil
}
