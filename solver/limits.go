package solver

import (
	"math"
	"slices"

	"dsmw/solver/message"
)

// Limits narrow the covers of a matrix, as wishes do, or let them skip some rows. The zero value sets none.
type Limits struct {
	// MaxPicks, if positive, is how many columns may have a pick. A pick of 0 counts too.
	MaxPicks int `json:"maxPicks,omitempty"`
	// Reach is the largest entry that may be used. With points, it is the longest distance from a site to a client.
	Reach *float64 `json:"reach,omitempty"`
	// OwnReach also holds each site to the reach that its point has.
	OwnReach bool `json:"ownReach,omitempty"`
	// Cover, if positive, is the percentage of the total demand that the covered rows must hold.
	Cover float64 `json:"cover,omitempty"`
}

// CoverDecimals is how many decimals [Limits.Cover] may have.
const CoverDecimals = 10

// IsZero reports whether there is no limit.
func (l Limits) IsZero() bool { return l == Limits{} }

// Equal reports whether two sets of limits are the same.
func (l Limits) Equal(other Limits) bool {
	if l.Reach != nil && other.Reach != nil && *l.Reach == *other.Reach {
		other.Reach = l.Reach
	}
	return l == other
}

// Check refuses limits that make no sense for any matrix. Errors are of type [message.Message].
func (l Limits) Check() error {
	scale := math.Pow10(CoverDecimals)
	switch {
	case l.MaxPicks < 0 || l.MaxPicks > MaxCols:
		return message.New("the limit on picks must be a whole number from 1 to {1}", MaxCols)
	case l.Reach != nil && !isValue(*l.Reach):
		return message.New("the reach must be a number from 0 up")
	case !(l.Cover >= 0 && l.Cover <= 100):
		return message.New("the share to cover must be above 0% and at most 100%")
	case math.RoundToEven(l.Cover*scale)/scale != l.Cover:
		return message.New("the share to cover may have at most {1} decimals", CoverDecimals)
	}
	return nil
}

// Clauses words each limit, for a matrix.
func (l Limits) Clauses(m *Matrix) (clauses []message.Message) {
	if l.MaxPicks == 1 {
		clauses = append(clauses, message.New("at most 1 pick"))
	} else if l.MaxPicks > 1 {
		clauses = append(clauses, message.New("at most {1} picks", l.MaxPicks))
	}
	if l.Reach != nil {
		clauses = append(clauses, message.New("a reach of {1}", FormatValue(*l.Reach)))
	}
	if l.OwnReach {
		clauses = append(clauses, message.New("each site's own reach"))
	}
	if l.Cover > 0 && m.HasDemands() {
		clauses = append(clauses, message.New("{1}% of the demand covered", FormatValue(l.Cover)))
	} else if l.Cover > 0 {
		clauses = append(clauses, message.New("{1}% of the rows covered", FormatValue(l.Cover)))
	}
	return clauses
}

func isValue(value float64) bool { return value >= 0 && value <= MaxValue }

// WithDemands returns m with a demand for each row, such as a population, or with none for nil.
// Demands change no answer unless [Limits.Cover] is set. Errors are of type [message.Message].
func (m *Matrix) WithDemands(demands []float64) (*Matrix, error) {
	if demands != nil && len(demands) != m.Rows() {
		return nil, message.New("there are {1} demands for {2} rows", len(demands), m.Rows())
	}
	weighted := *m
	weighted.demands = slices.Clone(demands)
	for row, demand := range demands {
		if !isValue(demand) {
			return nil, message.New(`the demand of "{1}" must be a number from 0 up`, m.RowName(row))
		}
		weighted.demands[row] = math.Abs(demand) // −0 becomes 0
	}
	return &weighted, nil
}

// HasDemands reports whether the matrix was given any.
func (m *Matrix) HasDemands() bool { return m.demands != nil }

// Demands returns a copy of those that the matrix was given, or nil.
func (m *Matrix) Demands() []float64 { return slices.Clone(m.demands) }

// Demand returns that of a row, which is 1 unless the matrix was given demands.
func (m *Matrix) Demand(row int) float64 {
	if m.demands == nil {
		return 1
	}
	return m.demands[row]
}
