package format

import (
	"strings"

	"dsmw/solver"
)

// answerHeading begins the list of picks under a matrix. Reading stops there.
const answerHeading = "# The answer (not part of the matrix)"

// answerBlock returns lines of CSV with a pick to a line, and the weight under
// their values, followed by the remarks.
func answerBlock(m *solver.Matrix, picks solver.Cover, remarks ...string) []byte {
	if len(picks) == 0 {
		return nil
	}
	cell := style{}.label
	block := []byte("\n" + answerHeading + "\nRow,Column,Value,Covered rows\n")
	covered := m.CoveredByEach(picks)
	for i, pick := range picks {
		cells := []string{cell(m.RowName(pick.Row)), cell(m.ColName(pick.Col)), solver.FormatValue(m.Value(pick))}
		for _, names := range coveredNames(m, covered[i]) {
			cells = append(cells, cell(names))
		}
		block = append(block, strings.Join(cells, ",")+"\n"...)
		if len(block) > MaxBytes {
			break // the file will be refused
		}
	}
	last := append([]string{"Weight", "", solver.FormatValue(m.Weight(picks))}, remarks...)
	return append(block, strings.Join(last, ",")+"\n"...)
}

// coveredNames lists the rows that a pick covers, in as many cells as it takes.
func coveredNames(m *solver.Matrix, rows []int) (cells []string) {
	const between, longestCell = " | ", 32_000 // Excel holds 32,767 characters
	var names []string
	length := 0
	for _, row := range rows {
		name := m.RowName(row)
		if length+len(name) > longestCell && names != nil {
			cells, names, length = append(cells, strings.Join(names, between)), nil, 0
		}
		names, length = append(names, name), length+len(name)+len(between)
	}
	return append(cells, strings.Join(names, between))
}
