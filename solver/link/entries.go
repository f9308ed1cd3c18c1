package link

import (
	"math"
	"math/bits"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/internal/units"
)

// packEntries writes the entries as digits in the base of their range, which is
// all but the least that random values can take. A matrix that is inexact or
// mostly missing is listed instead.
func packEntries(w *writer, m *solver.Matrix) {
	if !packable(m) {
		listEntries(w, m)
		return
	}
	decimals, _ := m.Decimals()
	cells := m.Rows() * m.Cols()
	scale := units.Of(m)
	low, high := solver.Missing(), 0.0
	for row := range m.Rows() {
		for _, value := range m.Row(row) {
			low, high = min(low, scale.Units(value)), max(high, scale.Units(value))
		}
	}
	span := uint64(high-low) + 1
	base, hasMissing := span, 0
	if m.Entries() < cells {
		base, hasMissing = span+1, 1
	}
	w.number(holdsPacked, m.Rows(), m.Cols(), decimals, hasMissing)
	w.wide(uint64(low))
	w.wide(span)

	digits, width := grouping(base)
	var pending uint64 // the bits not yet written, and how many they are
	var count int
	for first := 0; first < cells; first += digits {
		var group uint64
		for i := min(first+digits, cells) - 1; i >= first; i-- {
			digit := span
			if value := m.At(i/m.Cols(), i%m.Cols()); value != solver.Missing() {
				digit = uint64(scale.Units(value) - low)
			}
			group = group*base + digit
		}
		pending |= group << count
		for count += width; count >= 8; count -= 8 {
			w.data = append(w.data, byte(pending))
			pending >>= 8
		}
	}
	if count > 0 {
		w.data = append(w.data, byte(pending))
	}
}

func packable(m *solver.Matrix) bool {
	_, exact := m.Decimals()
	return exact && m.Rows()*m.Cols() <= min(4*m.Entries(), solver.MaxEntries)
}

// maxGroupBits leaves room in a word for the odd bits of the group before.
const maxGroupBits = 56

// grouping returns how many digits to join into one number, and its width in
// bits: the fewest digits that reach the fewest bits for each.
func grouping(base uint64) (digits, width int) {
	digits, width = 1, bits.Len64(base-1)
	for n, power := 2, base; base > 1 && power <= 1<<maxGroupBits/base; n++ {
		power *= base
		if w := bits.Len64(power - 1); w*digits < width*n {
			digits, width = n, w
		}
	}
	return digits, width
}

func unpackEntries(r *reader) (*solver.Matrix, error) {
	const maxDecimals, maxUnits = 22, 1e15
	rows, cols, decimals, hasMissing := r.number(solver.MaxSide), r.number(solver.MaxCols), r.number(maxDecimals), r.number(1)
	low, span := r.wide(), r.wide()
	cells := rows * cols
	if cells > solver.MaxEntries || low > maxUnits || span > maxUnits {
		r.fail(ErrTooLarge)
	}
	if span == 0 {
		r.fail(ErrIncomplete)
	}
	base := span + uint64(hasMissing)
	digits, width := grouping(base)
	data := r.take(((cells+digits-1)/digits*width + 7) / 8)
	if r.err != nil {
		return nil, r.err
	}

	values, scale := make([]float64, cells), math.Pow10(decimals)
	var pending uint64
	var count int
	for first := 0; first < cells; first += digits {
		for ; count < width; count += 8 {
			pending |= uint64(data[0]) << count
			data = data[1:]
		}
		group := pending & (1<<width - 1)
		pending, count = pending>>width, count-width
		for i := first; i < min(first+digits, cells); i++ {
			values[i] = solver.Missing()
			if digit := group % base; digit < span {
				values[i] = float64(low+digit) / scale
			}
			group /= base
		}
	}
	table := make([][]float64, rows)
	for row := range table {
		table[row] = values[row*cols:][:cols]
	}
	return solver.New(table)
}

// listEntries writes where the entries are, then their decimal text. Deflated,
// this suits matrices that are sparse, inexact or full of repeats.
func listEntries(w *writer, m *solver.Matrix) {
	w.number(holdsListed, m.Rows(), m.Cols())
	var values writer
	for row := range m.Rows() {
		previous := -1
		for col, value := range m.Row(row) {
			w.number(col - previous)
			values.text(solver.FormatValue(value))
			previous = col
		}
		w.number(0)
	}
	w.data = append(w.data, values.data...)
}

func unlistEntries(r *reader) (*solver.Matrix, error) {
	rows, cols := make([][]solver.Cell, r.number(solver.MaxSide)), r.number(solver.MaxCols)
	entries := 0
	for row := range rows {
		for col, gap := -1, r.number(cols); gap > 0; gap = r.number(cols) {
			col += gap
			rows[row] = append(rows[row], solver.Cell{Col: col})
			entries++
			if entries > solver.MaxEntries {
				return nil, ErrTooLarge
			}
		}
	}
	for _, row := range rows {
		for i := range row {
			value, err := strconv.ParseFloat(r.text(), 64)
			if err != nil {
				return nil, ErrIncomplete
			}
			row[i].Value = value
		}
	}
	return solver.NewSparse(cols, rows)
}
