package problem

import (
	"encoding/json"
	"io"

	"dsmw/solver"
	"dsmw/solver/proof"
)

// A report is an answer as JSON. Rows and columns count from 1.
type report struct {
	Rows   int    `json:"rows"`
	Cols   int    `json:"cols"`
	Method Method `json:"method"`
	*Standing
	Seconds float64       `json:"seconds"`
	Picks   []reportPick  `json:"picks"`
	Wishes  *proof.Wishes `json:"wishes,omitempty"`
	Limits  solver.Limits `json:"limits,omitzero"`
	Skipped []int         `json:"skipped,omitzero"`
	Covered float64       `json:"covered,omitempty"`
	NoCover *Obstacle     `json:"noCover,omitempty"`
	Stopped bool          `json:"stopped,omitempty"`
	Plans   []reportPlan  `json:"plans,omitempty"`
	Unique  *bool         `json:"unique,omitempty"`
}

type reportPick struct {
	proof.Pick
	Value    float64 `json:"value"`
	Covers   []int   `json:"covers"`
	RowLabel string  `json:"rowLabel,omitempty"`
	ColLabel string  `json:"colLabel,omitempty"`
}

type reportPlan struct {
	Weight  float64      `json:"weight"`
	Picks   []reportPick `json:"picks"`
	Skipped []int        `json:"skipped,omitzero"`
}

func (p Problem) report(a Answer) report {
	m := p.Matrix
	out := report{
		Rows: m.Rows(), Cols: m.Cols(), Method: a.Method, Seconds: a.Elapsed.Seconds(), Picks: p.reportPicks(a.Picks),
		Wishes: proof.WishesOf(p.Wishes), Limits: p.Limits, Unique: a.Unique, Stopped: a.Stopped && (a.Optimal || a.Picks == nil),
	}
	if out.NoCover = a.Obstacle; a.Obstacle == nil && (a.Picks != nil || !a.Stopped) {
		out.Standing, out.Skipped = &a.Standing, p.reportSkipped(a.Skipped)
	}
	if out.Skipped != nil {
		out.Covered = p.Covered(a.Skipped)
	}
	for _, plan := range a.Plans {
		out.Plans = append(out.Plans, reportPlan{plan.Weight, p.reportPicks(plan.Picks), p.reportSkipped(plan.Skipped)})
	}
	return out
}

// reportSkipped returns a list, if only an empty one, wherever a share is asked for.
func (p Problem) reportSkipped(rows []int) []int {
	if p.Limits.Cover == 0 {
		return nil
	}
	return fromOne(rows)
}

func fromOne(rows []int) []int {
	counted := make([]int, len(rows))
	for i, row := range rows {
		counted[i] = row + 1
	}
	return counted
}

func (p Problem) reportPicks(picks solver.Cover) []reportPick {
	m, out := p.Matrix, []reportPick{}
	rowLabels, colLabels := m.Labels()
	for k, covered := range m.CoveredByEach(picks) {
		e := picks[k]
		pick := reportPick{Pick: proof.Pick{Row: e.Row + 1, Col: e.Col + 1}, Value: m.Value(e), Covers: fromOne(covered)}
		if rowLabels != nil {
			pick.RowLabel = rowLabels[e.Row]
		}
		if colLabels != nil {
			pick.ColLabel = colLabels[e.Col]
		}
		out = append(out, pick)
	}
	return out
}

type reportPoint struct {
	Picks int     `json:"picks,omitempty"`
	Cover float64 `json:"cover,omitempty"`
	Standing
	Plan []reportPick `json:"plan"`
}

// WriteCurve writes a trade-off of this problem as JSON.
func (p Problem) WriteCurve(w io.Writer, c Curve) (err error) {
	if p.Source, err = p.Made(); err != nil {
		return err
	}
	out := struct {
		Over     Axis          `json:"over"`
		Finished bool          `json:"finished"`
		Bargain  string        `json:"bargain,omitempty"`
		Wishes   *proof.Wishes `json:"wishes,omitempty"`
		Limits   solver.Limits `json:"limits,omitzero"`
		Points   []reportPoint `json:"points"`
	}{Over: c.Over, Finished: c.IsFinished, Wishes: proof.WishesOf(p.Wishes), Limits: c.Over.With(p.Limits, 0)}
	_, bargain, _ := c.Bargain(p.Source)
	out.Bargain = bargain.Error()
	for _, point := range c.Points {
		limit := c.Over.With(solver.Limits{}, point.Limit)
		out.Points = append(out.Points, reportPoint{limit.MaxPicks, limit.Cover, point.Standing, p.reportPicks(point.Picks)})
	}
	return json.NewEncoder(w).Encode(out)
}
