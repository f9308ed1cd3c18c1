package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
)

// A report is what solve prints for scripts. Rows and columns count from 1.
type report struct {
	Rows       int          `json:"rows"`
	Cols       int          `json:"cols"`
	Method     string       `json:"method"`
	Weight     float64      `json:"weight"`
	Optimal    bool         `json:"optimal"`
	LowerBound float64      `json:"lowerBound"`
	Seconds    float64      `json:"seconds"`
	Picks      []reportPick `json:"picks"`
}

type reportPick struct {
	Row      int     `json:"row"`
	Col      int     `json:"col"`
	Value    float64 `json:"value"`
	Covers   []int   `json:"covers"`
	RowLabel string  `json:"rowLabel,omitempty"`
	ColLabel string  `json:"colLabel,omitempty"`
}

func newReport(m *solver.Matrix, method string, r exact.Result) report {
	out := report{m.Rows(), m.Cols(), method, r.Weight, r.Optimal, r.LowerBound, r.Elapsed.Seconds(), nil}
	rowLabels, colLabels := m.Labels()
	for _, pick := range r.Picks {
		p := reportPick{Row: pick.Row + 1, Col: pick.Col + 1, Value: m.Value(pick), Covers: m.Covered(pick)}
		for i := range p.Covers {
			p.Covers[i]++
		}
		if rowLabels != nil {
			p.RowLabel = rowLabels[pick.Row]
		}
		if colLabels != nil {
			p.ColLabel = colLabels[pick.Col]
		}
		out.Picks = append(out.Picks, p)
	}
	return out
}

func writeJSON(w io.Writer, value any) error { return json.NewEncoder(w).Encode(value) }

// writeResult is what solve prints for people.
func writeResult(w io.Writer, m *solver.Matrix, r exact.Result) error {
	verdict := "proved optimal"
	if _, exact := m.Decimals(); !exact {
		verdict += fmt.Sprintf(" to a relative tolerance of %g", solver.Tolerance)
	}
	if !r.Optimal {
		verdict = fmt.Sprintf("not proved optimal: the optimum is at least %s (a gap of at most %.3g%%)",
			solver.FormatValue(r.LowerBound), 100*(r.Weight-r.LowerBound)/r.Weight)
	}
	fmt.Fprintf(w, "Weight %s, %s\n%d × %d in %v\n\n",
		solver.FormatValue(r.Weight), verdict, m.Rows(), m.Cols(), rounded(r.Elapsed))
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "column\trow\tvalue\tcovers rows")
	for _, pick := range r.Picks {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", printable(m.ColName(pick.Col)), printable(m.RowName(pick.Row)),
			solver.FormatValue(m.Value(pick)), rowList(m, m.Covered(pick)))
	}
	return table.Flush()
}

// rounded keeps three digits.
func rounded(d time.Duration) time.Duration {
	unit := time.Nanosecond
	for d/unit >= 1000 {
		unit *= 10
	}
	return d.Round(unit)
}

func rowList(m *solver.Matrix, rows []int) string {
	const shown = 20
	if len(rows) == m.Rows() && len(rows) > 1 {
		return fmt.Sprint("all ", len(rows))
	}
	var names []string
	for _, row := range rows[:min(len(rows), shown)] {
		names = append(names, printable(m.RowName(row)))
	}
	if len(rows) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(rows)-shown)
	}
	return strings.Join(names, ", ")
}
