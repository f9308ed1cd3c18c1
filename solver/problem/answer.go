package problem

import (
	"encoding/json"
	"io"
	"time"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/proof"
)

// A Standing is a cover's weight, and what is proved about it.
type Standing struct {
	Weight float64 `json:"weight"`
	// Optimal says that no cover is lighter by more than Tolerance × Weight.
	Optimal bool `json:"optimal"`
	// Tolerance is 0 if the matrix's sums are exact, and else [solver.Tolerance].
	Tolerance float64 `json:"tolerance"`
	// LowerBound is never above the optimum.
	LowerBound float64 `json:"lowerBound"`
}

// An Answer is the best cover known.
type Answer struct {
	Standing
	// Picks are entries of the problem's own matrix. Two share a row only if it is pinned twice.
	Picks   solver.Cover
	Method  Method
	Stopped bool // before the method had come to its end
	Elapsed time.Duration
	// Proof is there if it was asked for, the picks are optimal, and it stayed within [proof.MaxPrices].
	Proof *proof.Proof
	// ProofTooLarge says that it has passed that limit. The reports of progress say so at once.
	ProofTooLarge bool
}

// Write writes the matrix in a form of [format.Write]. Only "lp" can hold the conditions too.
func (p Problem) Write(w io.Writer, as string) error {
	r, err := p.Reduce()
	if err != nil {
		return err
	}
	if as == "lp" {
		return format.Write(w, r.Matrix, as)
	}
	return format.Write(w, r.Problem.Matrix, as)
}

// WriteAnswer writes an answer with what is proved and assumed, as "json", "csv", "latex" or "geojson".
func (p Problem) WriteAnswer(w io.Writer, a Answer, as string) (err error) {
	if p.Source, err = p.Made(); err != nil {
		return err
	}
	standing := format.Standing{Optimal: a.Optimal, Tolerance: a.Tolerance, LowerBound: a.LowerBound, Wishes: &p.Wishes}
	switch {
	case as == "json":
		return json.NewEncoder(w).Encode(p.report(a))
	case as != "geojson":
		return format.WriteResult(w, p.Matrix, a.Picks, standing, as)
	case p.Points == nil:
		return message.New("this matrix was not made of points")
	}
	return format.WriteGeoJSON(w, p.Points, p.Matrix, a.Picks, standing)
}

// A report is an answer as JSON. Rows and columns count from 1.
type report struct {
	Rows   int    `json:"rows"`
	Cols   int    `json:"cols"`
	Method Method `json:"method"`
	Standing
	Seconds float64       `json:"seconds"`
	Picks   []reportPick  `json:"picks"`
	Wishes  *proof.Wishes `json:"wishes,omitempty"`
}

type reportPick struct {
	proof.Pick
	Value    float64 `json:"value"`
	Covers   []int   `json:"covers"`
	RowLabel string  `json:"rowLabel,omitempty"`
	ColLabel string  `json:"colLabel,omitempty"`
}

func (p Problem) report(a Answer) report {
	m := p.Matrix
	out := report{m.Rows(), m.Cols(), a.Method, a.Standing, a.Elapsed.Seconds(), nil, proof.WishesOf(p.Wishes)}
	rowLabels, colLabels := m.Labels()
	for k, covered := range m.CoveredByEach(a.Picks) {
		e := a.Picks[k]
		pick := reportPick{Pick: proof.Pick{Row: e.Row + 1, Col: e.Col + 1}, Value: m.Value(e), Covers: covered}
		for i := range pick.Covers {
			pick.Covers[i]++
		}
		if rowLabels != nil {
			pick.RowLabel = rowLabels[e.Row]
		}
		if colLabels != nil {
			pick.ColLabel = colLabels[e.Col]
		}
		out.Picks = append(out.Picks, pick)
	}
	return out
}
