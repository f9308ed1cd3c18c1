// Package triangle completes a table of distances that gives each pair of
// places only once, above or below the diagonal.
package triangle

import (
	"math"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
)

// fewestPlaces keeps a 2 × 2 matrix with a missing entry from being a triangle.
const fewestPlaces = 3

// A Triangle says which place each row and column of a draft stands for.
type Triangle struct {
	// Sure says that the other half was left blank, and that no label speaks against it.
	Sure bool
	// AddsDiagonal says that nothing but its entries shows the diagonal to be left out.
	AddsDiagonal bool

	draft              *draft.Draft
	size               int
	rowPlace, colPlace []int
	names              []string // of the places, or nil
}

// Find returns nil unless d gives nearly every pair of places, and none both ways.
// A zero off the diagonal counts as not given.
func Find(d *draft.Draft) *Triangle {
	rows, cols := len(d.Rows), d.Cols
	if max(rows, cols) < fewestPlaces || max(rows-cols, cols-rows) > 1 {
		return nil
	}
	if t := byName(d); t != nil {
		return t.ifHalf(true)
	}
	for _, shift := range [][2]int{{0, 0}, {1, 0}, {0, 1}} {
		t := shifted(d, shift[0], shift[1]).ifHalf(false)
		if t == nil {
			continue
		}
		if t.Sure && d.RowLabels == nil && d.ColLabels == nil && rows == cols && hasNoZeroDiagonal(d) {
			return withDiagonalAdded(d)
		}
		return t
	}
	return nil
}

// withDiagonalAdded reads a bare triangle as distances between different places.
func withDiagonalAdded(d *draft.Draft) *Triangle {
	t := shifted(d, 0, 1)
	if isLower := len(d.Rows[0]) == 1; isLower {
		t = shifted(d, 1, 0)
	}
	t.Sure, t.AddsDiagonal = true, true
	return t
}

func hasNoZeroDiagonal(d *draft.Draft) bool {
	for i := range d.Rows {
		if value := d.At(i, i); value == 0 || math.IsInf(value, 1) {
			return false
		}
	}
	return true
}

// byName matches rows and columns by their labels, of which each side may lack one.
func byName(d *draft.Draft) *Triangle {
	if d.RowLabels == nil || d.ColLabels == nil {
		return nil
	}
	t := &Triangle{draft: d}
	placeOf := map[string]int{}
	places := func(labels []string) (list []int) {
		for _, label := range labels {
			key := strings.ToLower(label)
			if _, known := placeOf[key]; !known {
				placeOf[key] = len(t.names)
				t.names = append(t.names, label)
			}
			list = append(list, placeOf[key])
		}
		return list
	}
	if slices.Contains(d.ColLabels, d.RowLabels[0]) {
		places(d.ColLabels) // the columns begin with the first place
	}
	t.rowPlace, t.colPlace, t.size = places(d.RowLabels), places(d.ColLabels), len(t.names)
	if t.size > min(len(d.Rows), d.Cols)+1 || repeats(t.rowPlace) || repeats(t.colPlace) {
		return nil
	}
	return t
}

func repeats(places []int) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(places)))) < len(places)
}

// shifted takes the rows and columns in their order, after so many places that
// they lack. It returns nil where the labels cannot name all the places.
func shifted(d *draft.Draft, rowShift, colShift int) *Triangle {
	t := &Triangle{draft: d, size: max(len(d.Rows)+rowShift, d.Cols+colShift)}
	for _, labels := range [][]string{d.ColLabels, d.RowLabels} {
		if labels != nil && len(labels) != t.size {
			return nil
		}
		if labels != nil {
			t.names = labels
		}
	}
	for r := range d.Rows {
		t.rowPlace = append(t.rowPlace, r+rowShift)
	}
	for col := range d.Cols {
		t.colPlace = append(t.colPlace, col+colShift)
	}
	return t
}

// ifHalf returns t if the entries fill one half. Only named places may have
// their pairs on either side of the diagonal, as in a list of roads.
func (t *Triangle) ifHalf(isNamed bool) *Triangle {
	if t == nil {
		return nil
	}
	d := t.draft
	rowOf, colOf := t.inverse(t.rowPlace), t.inverse(t.colPlace)
	var above, below, zeros int
	for r, row := range d.Rows {
		for _, cell := range row {
			from, to := t.rowPlace[r], t.colPlace[cell.Col]
			switch {
			case from == to:
			case cell.Value == 0:
				zeros++
			case rowOf[to] != draft.None && colOf[from] != draft.None && isDistance(d.At(rowOf[to], colOf[from])):
				return nil
			case from < to:
				above++
			default:
				below++
			}
		}
	}
	pairs, isOneSided := t.size*(t.size-1)/2, above == 0 || below == 0
	if 10*(above+below) < 9*pairs || !isOneSided && !isNamed {
		return nil
	}
	labelsAgree := isNamed || d.RowLabels == nil || d.ColLabels == nil
	t.Sure = d.Blanks && isOneSided && labelsAgree && 10*zeros < pairs
	return t
}

func isDistance(value float64) bool { return value != 0 && !math.IsInf(value, 1) }

func (t *Triangle) inverse(places []int) []int {
	indices := slices.Repeat([]int{draft.None}, t.size)
	for i, place := range places {
		indices[place] = i
	}
	return indices
}

// Mirrored returns the square draft in which each pair has its entry both ways.
func (t *Triangle) Mirrored() (*draft.Draft, error) {
	d := t.draft
	if err := draft.CheckShape(t.size, t.size, t.size*(t.size-1)); err != nil {
		return nil, err
	}
	rowOf, colOf := t.inverse(t.rowPlace), t.inverse(t.colPlace)
	written := func(from, to int) float64 {
		if rowOf[from] == draft.None || colOf[to] == draft.None {
			return solver.Missing()
		}
		return d.At(rowOf[from], colOf[to])
	}
	// source returns the direction in which a pair's entry is written.
	source := func(from, to int) (int, int) {
		if math.IsInf(written(from, to), 1) || isDistance(written(to, from)) {
			return to, from
		}
		return from, to
	}
	square := &draft.Draft{Cols: t.size, Rows: make([][]solver.Cell, t.size), RowLabels: t.names, ColLabels: t.names, Items: d.Items}
	for from := range t.size {
		for to := range t.size {
			if value := written(source(from, to)); !math.IsInf(value, 1) {
				square.Rows[from] = append(square.Rows[from], solver.Cell{Col: to, Value: value})
			}
		}
	}
	if d.Demands != nil {
		square.Demands = make([]draft.RowDemand, t.size)
		for row, place := range t.rowPlace {
			square.Demands[place] = d.Demands[row]
		}
	}
	square.Explain = func(from, to int) *draft.Fault {
		from, to = source(from, to)
		return d.Explain(rowOf[from], colOf[to])
	}
	overwritten := &draft.Omission{Reason: draft.Asked}
	square.MapItems(func(item draft.Item) draft.Item {
		item = item.Moved(t.rowPlace, t.colPlace)
		if item.Role == draft.Entry && written(item.Row, item.Col) == 0 && square.At(item.Row, item.Col) != 0 {
			return item.Omitted(overwritten)
		}
		return item
	})
	return square, nil
}
