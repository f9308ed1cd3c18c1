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
	"dsmw/solver/format"
	"dsmw/solver/proof"
)

// A report is what solve prints for scripts. Rows and columns count from 1.
type report struct {
	Rows       int           `json:"rows"`
	Cols       int           `json:"cols"`
	Method     string        `json:"method"`
	Weight     float64       `json:"weight"`
	Optimal    bool          `json:"optimal"`
	Tolerance  float64       `json:"tolerance"` // 0 where optimal is exact
	LowerBound float64       `json:"lowerBound"`
	Seconds    float64       `json:"seconds"`
	Picks      []reportPick  `json:"picks"`
	Wishes     *proof.Wishes `json:"wishes,omitempty"`
}

type reportPick struct {
	Row      int     `json:"row"`
	Col      int     `json:"col"`
	Value    float64 `json:"value"`
	Covers   []int   `json:"covers"`
	RowLabel string  `json:"rowLabel,omitempty"`
	ColLabel string  `json:"colLabel,omitempty"`
}

func newReport(of problem, method string, r exact.Result) report {
	m := of.matrix
	out := report{m.Rows(), m.Cols(), method, r.Weight, r.Optimal, r.Tolerance, r.LowerBound, r.Elapsed.Seconds(), nil, proof.WishesOf(of.wishes)}
	rowLabels, colLabels := m.Labels()
	for k, covered := range m.CoveredByEach(r.Picks) {
		pick := r.Picks[k]
		p := reportPick{Row: pick.Row + 1, Col: pick.Col + 1, Value: m.Value(pick), Covers: covered}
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

// writeTable writes the matrix with its answer, and what is proved of that.
func writeTable(w io.Writer, p problem, r exact.Result, as string) error {
	return format.WriteResult(w, p.matrix, r.Picks, p.standing(r), as)
}

// checkTable refuses a matrix that writeTable would, before a search is spent on it.
func checkTable(m *solver.Matrix, as string) error { return format.Write(io.Discard, m, as) }

func verdict(r exact.Result) string {
	bound := solver.FormatValue(r.LowerBound)
	switch {
	case !r.Optimal:
		gap := roundUp(100*(r.Weight-r.LowerBound)/r.Weight, 3)
		return fmt.Sprintf("not proved optimal: the optimum is at least %s (a gap of at most %.3g%%)", bound, gap)
	case r.Tolerance > 0:
		return fmt.Sprintf("proved optimal to a relative tolerance of %g: the optimum is at least %s", r.Tolerance, bound)
	}
	return "proved optimal"
}

// writeResult is what solve prints for people.
func writeResult(w io.Writer, p problem, r exact.Result) error {
	m, claim := p.matrix, verdict(r)
	if !p.wishes.IsZero() {
		claim += ", " + assumption(m, p.wishes)
	}
	fmt.Fprintf(w, "Weight %s, %s\n%d × %d in %v\n\n",
		solver.FormatValue(r.Weight), claim, m.Rows(), m.Cols(), rounded(r.Elapsed))
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "column\trow\tvalue\tcovers rows")
	for k, covered := range m.CoveredByEach(r.Picks) {
		pick := r.Picks[k]
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", printable(m.ColName(pick.Col)), printable(m.RowName(pick.Row)),
			solver.FormatValue(m.Value(pick)), rowList(m, covered))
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
