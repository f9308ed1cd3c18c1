package limited

import (
	"cmp"
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/internal/model"
	"dsmw/solver/internal/units"
	"dsmw/solver/internal/work"
)

// A table is a model with its columns sorted. A column's level is named by its height, which is
// how many of its entries it reaches. At height 0 it has no pick.
type table struct {
	*work.Meter
	matrix   *solver.Matrix
	columns  []column
	places   []int32 // by column of the matrix: where it is among those, if it has any entry here
	demands  []int64 // by row; a row without any has no entries here
	spare    int64
	maxPicks int

	scale units.Scale
	shift int // a cost is units × 2^shift, rounded down
	// granularity divides the cost of every plan. It is 0 if sums are not exact.
	granularity int64
}

type column struct {
	entries []entry
	id      int
}

type entry struct {
	cost    float64 // a whole number, once the table is scaled
	row     int32
	isLevel bool // The next entry is larger.
	isOut   bool // The search has ruled this level out.
}

func (c *column) costAt(height int32) float64 {
	if height == 0 {
		return 0
	}
	return c.entries[height-1].cost
}

// heightAt returns that of the highest level which costs no more than some amount.
func (c *column) heightAt(cost float64) int32 {
	height, _ := slices.BinarySearchFunc(c.entries, cost, func(e entry, cost float64) int { return cmp.Or(cmp.Compare(e.cost, cost), -1) })
	return int32(height)
}

func (c *column) markLevels() {
	for k := range c.entries {
		c.entries[k].isLevel = k+1 == len(c.entries) || c.entries[k+1].cost > c.entries[k].cost
	}
}

// newTable has the matrix's own values as costs. It returns nil if the work is stopped first.
func newTable(m *model.Model, meter *work.Meter) *table {
	const sortingPasses = 40
	t := &table{Meter: meter, matrix: m.Matrix, spare: m.Spare, maxPicks: cmp.Or(m.MaxPicks, m.Matrix.Cols())}
	sizes := make([]int32, m.Matrix.Cols())
	for row := range m.Matrix.Rows() {
		t.demands = append(t.demands, m.Demand(row))
		for col := range m.Matrix.Row(row) {
			sizes[col]++
		}
	}
	t.columns = make([]column, len(sizes))
	room := make([]entry, m.Matrix.Entries())
	for col, size := range sizes {
		t.columns[col], room = column{room[:0:size], col}, room[size:]
	}
	for row, demand := range t.demands {
		for col, value := range m.Matrix.Row(row) {
			if demand > 0 {
				t.columns[col].entries = append(t.columns[col].entries, entry{cost: value, row: int32(row)})
			}
		}
	}
	t.columns = slices.DeleteFunc(t.columns, func(c column) bool { return len(c.entries) == 0 })
	t.places = slices.Repeat([]int32{noColumn}, len(sizes))
	for col, c := range t.columns {
		t.places[c.id] = int32(col)
		slices.SortFunc(c.entries, byCost)
		c.markLevels()
		if t.Work += sortingPasses * len(c.entries); !t.GoOn() {
			return nil
		}
	}
	return t
}

func byCost(a, b entry) int {
	switch {
	case a.cost < b.cost:
		return -1
	case a.cost > b.cost:
		return 1
	}
	return int(a.row - b.row)
}

const (
	// exactBits makes the upper bound cost about 2^exactBits, which leaves prices ample fractions of a unit.
	exactBits = 36
	// inexactBits takes its place where sums are not exact.
	inexactBits = 52
)

// scaleFor drops the entries above an upper bound, and turns the others into whole numbers.
func (t *table) scaleFor(upperBound float64) {
	t.scale = units.Of(t.matrix)
	_, bits := math.Frexp(t.scale.Units(upperBound))
	t.shift = inexactBits - bits
	if t.scale.Exact {
		t.shift = max(0, exactBits-bits)
	}
	for j := range t.columns {
		c := &t.columns[j]
		c.entries = c.entries[:c.heightAt(upperBound)]
		for k := range c.entries {
			c.entries[k].cost = t.costOf(c.entries[k].cost)
			if t.scale.Exact && t.granularity != 1<<t.shift {
				t.granularity = units.GCD(t.granularity, int64(c.entries[k].cost))
			}
		}
		c.markLevels()
	}
	if t.scale.Exact {
		t.granularity = max(t.granularity, 1<<t.shift)
	}
}

// costOf leaves a value as it is until the table is scaled.
func (t *table) costOf(value float64) float64 {
	if t.scale == (units.Scale{}) {
		return value
	}
	return math.Floor(math.Ldexp(t.scale.Units(value), t.shift))
}

// cutoffFor returns the most that a plan may cost if it is to count as lighter than some cost.
func (t *table) cutoffFor(cost int64) int64 {
	const toleranceBits = 31 // This leaves under half of the tolerance.
	if t.granularity > 0 {
		return (cost+t.granularity-1)/t.granularity*t.granularity - t.granularity
	}
	return cost - 1 - cost>>toleranceBits
}

// valueOf turns a lower bound on the cost into one on the weight.
func (t *table) valueOf(bound int64) float64 {
	if t.granularity > 0 {
		return t.scale.Value(float64((t.cutoffFor(bound) + t.granularity) >> t.shift))
	}
	const margin = 1 - 0x1p-50 // It holds whether values are read in binary or as decimals.
	return math.Ldexp(float64(bound)*margin, -t.shift)
}

// A level is a column of the table, at some height above 0.
type level struct{ col, height int32 }

// picksOf returns the entries of some levels.
func (t *table) picksOf(levels []level) (picks solver.Cover) {
	for _, l := range levels {
		c := &t.columns[l.col]
		picks = append(picks, solver.Entry{Row: int(c.entries[l.height-1].row), Col: c.id})
	}
	return picks
}

// levelsOf is the inverse of picksOf. It passes over what is no entry of the matrix.
func (t *table) levelsOf(picks solver.Cover) (levels []level) {
	for _, pick := range picks {
		if !t.matrix.Has(pick) || t.places[pick.Col] == noColumn {
			continue
		}
		col := t.places[pick.Col]
		if height := t.columns[col].heightAt(t.costOf(t.matrix.Value(pick))); height > 0 {
			levels = append(levels, level{col, height})
		}
	}
	return levels
}
