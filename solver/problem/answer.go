package problem

import (
	"encoding/json"
	"io"
	"time"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/internal/lp"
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

	// Skipped holds the rows that the picks leave uncovered, as [solver.Limits.Cover] may allow.
	Skipped []int
	// Obstacle is there in place of the picks if no cover keeps the limits. The proof is then one of that.
	Obstacle *Obstacle
	// Plans are the lightest minimal ones that are known, if they were asked for. The first has the answer's own picks.
	Plans []Plan
	// Unique says whether every other minimal plan is heavier. It is nil until that is known.
	Unique *bool
	// Heavier says that the picks are another plan than the optimum, whose weight is LowerBound.
	// It exists for the page; other programs rarely need it.
	Heavier bool
}

// A Plan is minimal: none of its picks can be lowered or dropped, without breaking a condition.
type Plan struct {
	Weight  float64
	Picks   solver.Cover
	Skipped []int
}

// Write writes the matrix in a form of [format.Write]. Only "lp" can hold the conditions too.
func (p Problem) Write(w io.Writer, as string) error {
	r, err := p.Reduce()
	if err != nil {
		return err
	}
	if as == "lp" {
		return lp.Write(w, r.model, r.Problem.limitClauses(p.Limits)...)
	}
	return format.Write(w, r.Problem.Matrix, as)
}

// WriteAnswer writes an answer with what is proved and assumed, as "json", "csv", "latex" or "geojson", or as
// "assignments", which is CSV with a line for each row. Only JSON can say that there is no cover.
func (p Problem) WriteAnswer(w io.Writer, a Answer, as string) (err error) {
	if p.Source, err = p.Made(); err != nil {
		return err
	}
	standing := format.Standing{Optimal: a.Optimal, Tolerance: a.Tolerance, LowerBound: a.LowerBound, Heavier: a.Heavier, Wishes: &p.Wishes, Limits: p.Limits}
	switch {
	case as == "json":
		return json.NewEncoder(w).Encode(p.report(a))
	case a.Obstacle != nil:
		return a.Obstacle.Cause
	case as == "assignments":
		return format.WriteAssignments(w, p.Points, p.Matrix, a.Picks, standing)
	case as != "geojson":
		return format.WriteResult(w, p.Matrix, a.Picks, standing, as)
	case p.Points == nil:
		return message.New("this matrix was not made of points")
	}
	return format.WriteGeoJSON(w, p.Points, p.Matrix, a.Picks, standing)
}
