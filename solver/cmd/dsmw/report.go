package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"
	"time"

	"dsmw/solver"
	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
)

func writeJSON(w io.Writer, value any) error { return json.NewEncoder(w).Encode(value) }

func verdict(r problem.Answer) string {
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
func writeResult(w io.Writer, p problem.Problem, r problem.Answer) error {
	m, claim := p.Matrix, verdict(r)
	if p.HasConditions() {
		claim += ", " + printable(request.Assumption(p))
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
	err := table.Flush()
	if r.Skipped != nil && err == nil {
		const decimals = 100
		covered := math.Floor(p.Covered(r.Skipped)*decimals) / decimals
		_, err = fmt.Fprintf(w, "\nIt covers %v%%, and skips %s.\n", covered, rowList(m, r.Skipped))
	}
	return err
}

// A planLister prints the answer, and then each plan as it is found.
type planLister struct {
	out     io.Writer
	problem problem.Problem
	err     error
}

func (l *planLister) list(a problem.Answer) {
	number, m := len(a.Plans), l.problem.Matrix
	if number == 1 {
		l.err = writeResult(l.out, l.problem, a)
		fmt.Fprint(l.out, "\nplan  weight and picks\n")
	}
	var picks []string
	plan := a.Plans[number-1]
	for _, pick := range plan.Picks {
		picks = append(picks, printable(m.ColName(pick.Col))+" at "+solver.FormatValue(m.Value(pick)))
	}
	fmt.Fprintf(l.out, "%-4d  %s: %s\n", number, solver.FormatValue(plan.Weight), strings.Join(picks, ", "))
}

func (l *planLister) finish(a problem.Answer, asked int) error {
	switch {
	case a.Unique == nil:
	case *a.Unique:
		fmt.Fprintln(l.out, "\nThe optimum is unique.")
	default:
		fmt.Fprintln(l.out, "\nThe optimum is not unique.")
	}
	if len(a.Plans) < asked && !a.Stopped {
		fmt.Fprintln(l.out, "There is no other minimal plan.")
	}
	return l.err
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
