package solver

import (
	"math"
	"slices"
)

// Dominates reports whether b lies in a's column and is not larger (Definition 1).
func (m *Matrix) Dominates(a, b Entry) bool {
	return a.Col == b.Col && m.Has(a) && m.Has(b) && m.Value(b) <= m.Value(a)
}

// Degree returns the number of rows that e covers (Definition 6).
func (m *Matrix) Degree(e Entry) int { return len(m.Covered(e)) }

// Ratio returns e's weight ratio, its value for each row that it covers (Definition 6).
func (m *Matrix) Ratio(e Entry) float64 { return m.Value(e) / float64(m.Degree(e)) }

// SuitableDominants returns the other entries that dominate e and whose ratio
// is not larger than e's (Definition 7), by rising row.
func (m *Matrix) SuitableDominants(e Entry) []Entry {
	if !m.Has(e) {
		return nil
	}
	sorted := make([]float64, m.Rows())
	for row := range sorted {
		sorted[row] = m.At(row, e.Col)
	}
	slices.Sort(sorted)
	// Whole units, multiplied across: 0.1/1 and 0.3/3 must compare as equal.
	unitsAndDegree := func(value float64) (float64, float64) {
		degree, _ := slices.BinarySearch(sorted, math.Nextafter(value, Missing()))
		if m.exact {
			value = math.RoundToEven(value * math.Pow10(m.decimals))
		}
		return value, float64(degree)
	}
	ownUnits, ownDegree := unitsAndDegree(m.Value(e))
	var suitable []Entry
	for row := range m.Rows() {
		if other := (Entry{row, e.Col}); other != e && m.Dominates(other, e) {
			if units, degree := unitsAndDegree(m.Value(other)); units*ownDegree <= ownUnits*degree {
				suitable = append(suitable, other)
			}
		}
	}
	return suitable
}

// Critical returns a row's smallest entry (Definition 8), the leftmost in a tie.
func (m *Matrix) Critical(row int) Entry {
	critical, least := Entry{Row: row}, Missing()
	for col, value := range m.Row(row) {
		if value < least {
			critical.Col, least = col, value
		}
	}
	return critical
}

// SuperiorCritical returns the largest critical entry of each column that has
// one (Definition 9), the topmost in a tie, by rising column. They cover every
// row (Property 1), and there is at most one to a column (Property 2).
func (m *Matrix) SuperiorCritical() Cover {
	superior := slices.Repeat(Cover{{Row: -1}}, m.cols)
	for row := range m.Rows() {
		critical := m.Critical(row)
		if held := superior[critical.Col]; held.Row < 0 || m.Value(critical) > m.Value(held) {
			superior[critical.Col] = critical
		}
	}
	return slices.DeleteFunc(superior, func(e Entry) bool { return e.Row < 0 })
}

// IndependentColumns returns the columns with no critical entry (Definition 9).
func (m *Matrix) IndependentColumns() []int {
	hasCritical := make([]bool, m.cols)
	for _, e := range m.SuperiorCritical() {
		hasCritical[e.Col] = true
	}
	var independent []int
	for col, has := range hasCritical {
		if !has {
			independent = append(independent, col)
		}
	}
	return independent
}

// DominanceVector returns the rows that e covers, its own first (Definition 10).
func (m *Matrix) DominanceVector(e Entry) []int {
	rows := m.Covered(e)
	if own := slices.Index(rows, e.Row); own > 0 {
		copy(rows[1:], rows[:own])
		rows[0] = e.Row
	}
	return rows
}

// ImprovingDominants returns the suitable dominants of e, one of the picks, that
// make the picks lighter by taking e's place (Definition 11). A dominant is no
// smaller than e, so the saving is in the other picks that it makes needless.
func (m *Matrix) ImprovingDominants(picks Cover, e Entry) []Entry {
	if !slices.Contains(picks, e) {
		return nil
	}
	others := slices.DeleteFunc(slices.Clone(picks), func(pick Entry) bool { return pick == e })
	covered := m.CoveredByEach(others)
	othersCounts, weight := m.coverCounts(covered), m.Weight(picks)

	var improving []Entry
	for _, dominant := range m.SuitableDominants(e) {
		counts := slices.Clone(othersCounts)
		for _, row := range m.Covered(dominant) {
			counts[row]++
		}
		kept := Cover{dominant}
		for i, pick := range others {
			if slices.ContainsFunc(covered[i], func(row int) bool { return counts[row] == 1 }) {
				kept = append(kept, pick)
				continue
			}
			for _, row := range covered[i] {
				counts[row]--
			}
		}
		if m.Weight(kept) < weight {
			improving = append(improving, dominant)
		}
	}
	return improving
}
