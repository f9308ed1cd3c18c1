package format

import (
	"cmp"
	"io"
	"math"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/internal/units"
	"dsmw/solver/points"
)

// WriteAssignments writes CSV with a line for each row: the column that covers it with the smallest entry, or the
// nearest site if the matrix was made of places, and any others that cover it. The first line also has the weight and the standing.
func WriteAssignments(w io.Writer, places *points.Map, m *solver.Matrix, picks solver.Cover, standing Standing) error {
	if err := checkPicks(m, picks); err != nil {
		return err
	}
	header, length := []string{"Row", "Covered by", "Entry"}, m.At
	if places != nil {
		clients, sites := places.Clients(), places.Sites()
		header = []string{"Place", "Covered by", "Distance"}
		length = func(row, col int) float64 {
			return shortened(places.Distance(places.Points[clients[row]], places.Points[sites[col]]))
		}
	}
	if places != nil && places.OnEarth {
		header[2] = "Distance (km)"
	}
	header = append(header, "Also covered by", "Demand", "Status", "The whole plan")
	coverers := make([][]int, m.Rows())
	for k, rows := range m.CoveredByEach(picks) {
		for _, row := range rows {
			coverers[row] = append(coverers[row], picks[k].Col)
		}
	}
	about := slices.Concat([]string{"weight " + solver.FormatValue(m.Weight(picks))}, standing.asCSV(), standing.conditionsIn(m))
	text := []byte(strings.Join(header, ",") + "\n")
	for row, cols := range coverers {
		cells := []string{style{}.label(m.RowName(row)), "", "", "", solver.FormatValue(m.Demand(row)), "skipped", style{}.label(strings.Join(about, ", "))}
		slices.SortStableFunc(cols, func(a, b int) int { return cmp.Compare(length(row, a), length(row, b)) })
		if cols != nil {
			cells[1], cells[2] = style{}.label(m.ColName(cols[0])), solver.FormatValue(length(row, cols[0]))
			cells[3], cells[5] = style{}.label(colNames(m, cols[1:])), "covered"
		}
		text, about = append(text, strings.Join(cells, ",")+"\n"...), nil
	}
	_, err := w.Write(text)
	return err
}

// colNames lists no more than a spreadsheet's cell can hold.
func colNames(m *solver.Matrix, cols []int) string {
	const mostNamed = 100
	var names []string
	for _, col := range cols[:min(len(cols), mostNamed)] {
		names = append(names, m.ColName(col))
	}
	if len(cols) > mostNamed {
		names = append(names, "…")
	}
	return strings.Join(names, " | ")
}

// shortened keeps as many digits of a distance as an entry has of its power.
func shortened(distance float64) float64 {
	const digits = 6
	if distance < math.Pow10(digits) {
		return units.Significant(distance, digits)
	}
	return math.Round(distance)
}
