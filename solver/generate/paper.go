package generate

import (
	"encoding/binary"
	"slices"

	"dsmw/solver/message"
)

const (
	// Drawing and rejecting jams when the rows held leave little room. It is given
	// up after this many misses in a row, or this many comparisons of rows in all.
	maxMisses      = 5000
	maxComparisons = 60_000_000
)

// incomparableRows draws rows with entries in 0..top, none of which is at least
// another in every column.
//
// Different rows with one sum are incomparable, and by the theorem of de Bruijn,
// Tengbergen and Kruyswijk no such set is larger than the middle layer, the rows
// whose sum is half the largest. So that layer tells whether the size is
// possible, and supplies the rows where plain drawing jams.
func incomparableRows(r *random, rows, cols, top int) ([][]float64, error) {
	if drawn := drawAndReject(r, rows, cols, top); drawn != nil {
		return drawn, nil
	}
	layer := middleLayer(rows, cols, top)
	if len(layer) < rows {
		return nil, message.New(
			"in the paper's family each row must be below every other row in some column, so these columns and values limit the rows to {1}, not {2}: add columns, widen the values, or choose uniform",
			len(layer), rows)
	}
	// The layer's first rows are much alike, so they only fill what draws leave.
	var chosen [][]float64
	seen := map[string]bool{}
	choose := func(row []float64) {
		var key []byte
		for _, value := range row {
			key = binary.AppendUvarint(key, uint64(value))
		}
		if len(chosen) < rows && !seen[string(key)] {
			seen[string(key)] = true
			chosen = append(chosen, row)
		}
	}
	for tries := 0; tries < 4*rows && len(chosen) < rows; tries++ {
		choose(drawFromLayer(r, cols, top))
	}
	for _, row := range layer {
		choose(row)
	}
	shuffle(r, chosen)
	return chosen, nil
}

// drawAndReject is the paper's way. It returns nil if it jams.
func drawAndReject(r *random, rows, cols, top int) [][]float64 {
	var held [][]float64
	row := make([]float64, cols)
	for misses, comparisons := 0, 0; len(held) < rows; {
		if misses > maxMisses || comparisons > maxComparisons || top == 0 && misses > 0 {
			return nil
		}
		r.fill(row, top)
		if clash := slices.IndexFunc(held, func(other []float64) bool { return comparableRows(row, other) }); clash >= 0 {
			misses++
			comparisons += clash + 1
			continue
		}
		misses = 0
		comparisons += len(held)
		held = append(held, slices.Clone(row))
	}
	return held
}

func comparableRows(a, b []float64) bool {
	var below, above bool
	for col, value := range a {
		below, above = below || value < b[col], above || value > b[col]
		if below && above {
			return false
		}
	}
	return true
}

// layerRange returns the values for one entry that let the rest add up to sum.
func layerRange(sum int64, rest, top int) (low, high int) {
	return int(max(0, sum-int64(rest)*int64(top))), int(min(int64(top), sum))
}

// middleLayer lists the middle layer in order, up to limit rows.
func middleLayer(limit, cols, top int) [][]float64 {
	var layer [][]float64
	row := make([]float64, cols)
	var extend func(col int, sum int64)
	extend = func(col int, sum int64) {
		if col == cols {
			layer = append(layer, slices.Clone(row))
			return
		}
		low, high := layerRange(sum, cols-col-1, top)
		for value := low; value <= high && len(layer) < limit; value++ {
			row[col] = float64(value)
			extend(col+1, sum-int64(value))
		}
	}
	extend(0, int64(cols)*int64(top)/2)
	return layer
}

func drawFromLayer(r *random, cols, top int) []float64 {
	row, sum := make([]float64, cols), int64(cols)*int64(top)/2
	for col := range row {
		low, high := layerRange(sum, cols-col-1, top)
		value := low + r.below(high-low+1)
		row[col], sum = float64(value), sum-int64(value)
	}
	shuffle(r, row)
	return row
}
