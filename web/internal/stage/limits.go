package stage

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
)

// LimitEvent sets one limit, from a [LimitValue].
const LimitEvent = "limit"

// The names of the limits in events. Those of the picks and the share are also their [problem.Axis].
const (
	PicksLimit    = "picks"
	ReachLimit    = "reach"
	OwnReachLimit = "own-reach"
	CoverLimit    = "cover"
)

// LimitValue names a limit and its value. The name alone takes the limit back.
func LimitValue(name string, value float64) string { return name + "=" + solver.FormatValue(value) }

// LimitsWith returns limits with the change that a [LimitValue] names.
func (in *Instance) LimitsWith(l solver.Limits, change string) solver.Limits {
	name, text, _ := strings.Cut(change, "=")
	value, err := strconv.ParseFloat(text, 64)
	switch name {
	case PicksLimit:
		l.MaxPicks = int(min(value, solver.MaxCols))
	case ReachLimit:
		if l.Reach = &value; err != nil {
			l.Reach = nil
		}
	case OwnReachLimit:
		l.OwnReach = err == nil
	case CoverLimit:
		// All of the demand is every row, unless some have none.
		if l.Cover = value; value == 100 && !slices.Contains(in.Problem.Matrix.Demands(), 0) {
			l.Cover = 0
		}
	}
	return l
}

// A Limiting is a change of the limits.
type Limiting struct {
	Limits solver.Limits
	// Near is a plan that is known to keep them, in the user's own rows. It may be nil.
	Near solver.Cover
	// Continued says that it comes from the same drag as the one before, and is undone with that.
	Continued bool
}

// IsSkipped reports whether a row stays uncovered for good: the picks cover enough without it, or nothing may cover it.
func (sc *Scene) IsSkipped(row int) bool {
	return sc.First[row] < 0 && (sc.Skips || sc.IsStranded(row))
}

// IsFinished reports whether the picks cover all that they have to.
func (sc *Scene) IsFinished() bool { return sc.Open == 0 || sc.Skips }

// IsPlan reports whether they do so within the limit on picks.
func (sc *Scene) IsPlan() bool {
	most := sc.Problem.Limits.MaxPicks
	return sc.IsFinished() && (most == 0 || len(sc.Picks) <= most)
}

// Uncovered returns the rows that no pick covers.
func (sc *Scene) Uncovered() (rows []int) {
	for row, first := range sc.First {
		if first < 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

// CoveredShare words the percentage of the demand that the picks cover. It is rounded down, so that it never claims a limit which is missed.
func (sc *Scene) CoveredShare() string {
	const digits = 3
	return sc.Lang.T("{1}%", sc.Lang.RoundedDown(sc.Problem.Covered(sc.OwnRows(sc.Uncovered())), digits))
}

// OwnRows leaves out the rows that a second pin has added.
func (in *Instance) OwnRows(rows []int) []int {
	return slices.DeleteFunc(slices.Clone(rows), func(row int) bool { return row >= in.Problem.Matrix.Rows() })
}

// Allows reports whether an entry may be picked.
func (in *Instance) Allows(e solver.Entry) bool { return in.Matrix.Has(e) && !in.IsStranded(e.Row) }

// LongestUseful returns a reach past which there is next to nothing to gain: that of the lightest single pick which covers
// every row, or else the largest entry.
func (in *Instance) LongestUseful() float64 {
	if in.longest > 0 {
		return in.longest
	}
	m := in.Problem.Matrix
	switch single, exists := m.UpperBound(); {
	case !exists:
		in.longest = largestEntry(m)
	case in.IsOfPlaces():
		in.longest = in.Reach(single)
	default:
		in.longest = m.Value(single)
	}
	return in.longest
}

// IsBeyondReach reports whether a reach, and no wish, rules out an entry that the user gave.
func (sc *Scene) IsBeyondReach(e solver.Entry) bool {
	if limits := sc.Problem.Limits; limits.Reach == nil && !limits.OwnReach {
		return false
	}
	isInRow := func(pin solver.Entry) bool { return pin.Row == sc.Own(e).Row }
	isWishedAway := sc.IsForbidden(e.Col) || slices.ContainsFunc(sc.Pins(), isInRow)
	return !isWishedAway && !sc.Allows(e) && sc.Written(e.Row, e.Col) != solver.Missing()
}

// Demand words that of some rows together. A row that a second pin has added has none.
func (sc *Scene) Demand(rows ...int) string {
	const digits = 9 // Further ones are the noise of the sum.
	total := 0.0
	for _, row := range sc.OwnRows(rows) {
		total += sc.Problem.Matrix.Demand(row)
	}
	return sc.Lang.Rounded(total, digits)
}
