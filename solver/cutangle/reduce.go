package cutangle

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
)

// uDigits is how many significant digits of d[i] an entry of u keeps. The last digits
// of a difference are noise: 0.25 − 0.2 should read 0.05.
const uDigits = 14

// A Reduction is a subproblem as a search for a lightest cover: the paper's Theorem 1.
type Reduction struct {
	// U has the entries d[i] − 1/l[k][i], to 14 digits of d[i], and is missing where
	// l is 0. It is nil if no row is left.
	U    *solver.Matrix
	Rows []int     // the row of l behind each row of U
	D    []float64 // 1/l[i][i]

	cuts []cut // of all rows of l
}

// Reduce turns l into u. The first n of l's rows must be diagonal, with a positive
// diagonal; a missing entry counts as 0. A row that would have a negative entry
// is covered for nothing, and is left out. Errors are of type [message.Message].
func Reduce(l *solver.Matrix) (*Reduction, error) {
	if l.Rows() < l.Cols() {
		return nil, message.New("row {1} is lacking: the first {2} rows must form a diagonal block", l.Rows()+1, l.Cols())
	}
	if l.Rows() > solver.MaxEntries/l.Cols() {
		return nil, message.New("the matrix is past the limit of {1} entries", solver.MaxEntries)
	}
	cuts := make([]cut, l.Rows())
	for row := range cuts {
		c, err := readCut(l, row)
		if err != nil {
			return nil, err
		}
		cuts[row] = c
	}
	return reduce(cuts)
}

// readCut returns a row of l as a cut, or says why the row is not allowed.
func readCut(l *solver.Matrix, row int) (cut, error) {
	dim := l.Cols()
	c := make(cut, dim)
	empty := true
	for col := range c {
		value := l.At(row, col)
		zero := value == 0 || value == solver.Missing()
		switch {
		case zero && row == col:
			return nil, message.New("row {1}, column {2} must be positive: the first {3} rows must form a diagonal block", row+1, col+1, dim)
		case zero:
			c[col] = absent
		case row < dim && row != col:
			return nil, message.New("row {1}, column {2} must be 0: the first {3} rows must form a diagonal block", row+1, col+1, dim)
		case row == col && 1/value > solver.MaxValue:
			return nil, message.New("row {1}, column {2}: {3} is too small to divide by", row+1, col+1, value)
		default:
			c[col] = 1 / value
			empty = false
		}
	}
	if empty {
		return nil, message.New("row {1} has no positive entry, so h has no value", row+1)
	}
	return c, nil
}

// reduce builds u from the cuts, of which the first n must be diagonal. It takes O(entries).
func reduce(cuts []cut) (*Reduction, error) {
	dim := len(cuts[0])
	r := &Reduction{D: make([]float64, dim), cuts: cuts}
	scales := make([]float64, dim)
	for i := range dim {
		r.D[i] = cuts[i][i]
		exponent := int(math.Floor(math.Log10(r.D[i])))
		scales[i] = math.Pow10(uDigits - 1 - exponent)
	}
	var u [][]float64
	for row := dim; row < len(cuts); row++ {
		entries := make([]float64, dim)
		for i, limit := range cuts[row] {
			entries[i] = solver.Missing()
			if limit != absent {
				entries[i] = math.Round((r.D[i]-limit)*scales[i]) / scales[i]
			}
		}
		if slices.Min(entries) >= 0 {
			u = append(u, entries)
			r.Rows = append(r.Rows, row)
		}
	}
	var err error
	if u != nil {
		r.U, err = solver.New(u)
	}
	return r, err
}

// Back turns a cover of U into a point x of the simplex and the value 1/(Σd − W),
// where W is the cover's weight. h(x) is at most that value, and for a lightest
// cover the value is the least of h.
func (r *Reduction) Back(picks solver.Cover) (x []float64, value float64) {
	y := r.pointOf(picks)
	return onSimplex(y), 1 / sum(y)
}

// pointOf returns a cover's y, which is d less the picks. It reads them from l, as
// subtracting twice would lose a small coordinate, and from all covered rows, as
// rounding may have tied them.
func (r *Reduction) pointOf(picks solver.Cover) []float64 {
	y := slices.Clone(r.D)
	for _, pick := range picks {
		for _, row := range r.U.Covered(pick) {
			y[pick.Col] = min(y[pick.Col], r.cuts[r.Rows[row]][pick.Col])
		}
	}
	return y
}
