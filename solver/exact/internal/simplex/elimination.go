package simplex

import (
	"math"

	"dsmw/solver/internal/buffer"
)

const (
	// A pivot is at least this share of the largest element that is left in its column.
	pivotThreshold = 0.1
	// searchedColumns is how many of the shortest columns are searched for a pivot.
	searchedColumns = 3
)

// An elimination is Gauss's on the tight rows of the basic variables. It takes its pivots
// by Markowitz's rule, which keeps the factors sparse.
type elimination struct {
	slackSides []int8 // 0 for a row that is not tight
	columns    []activeColumn
	// rowColumns lists the columns that have a cell in each row, and some that are finished.
	rowColumns [][]int32
	rowCounts  []int32
	// byLength lists the columns by their number of cells. A column is listed again when that changes.
	byLength [][]int32
	shortest int
	loneRows []int32 // that had one cell left

	places []int32 // by row: 1 + where the column at hand has it
	order  []int32 // the columns, as they got their pivots
	pivots []int32 // by row: the variable
	work   int
}

type activeColumn struct {
	cells      []cell // in the rows that are yet to get a pivot
	done       []cell // in the others, which is its part of U
	pivot      cell
	variable   int32
	isFinished bool
}

func (e *elimination) reset(slackSides []int8) {
	rows := len(slackSides)
	e.slackSides = slackSides
	e.columns = e.columns[:0]
	e.order = e.order[:0]
	e.loneRows = e.loneRows[:0]
	e.shortest = 0
	e.work = 0
	buffer.Lists(&e.rowColumns, rows)
	buffer.Lists(&e.byLength, rows+1)
	buffer.Zeroed(&e.rowCounts, rows)
	buffer.Zeroed(&e.places, rows)
	for row := range buffer.Resize(&e.pivots, rows) {
		e.pivots[row] = none
	}
}

// addColumn adds up the terms that share a row.
func (e *elimination) addColumn(variable int32, terms []term) {
	index := len(e.columns)
	if index == cap(e.columns) {
		e.columns = append(e.columns, activeColumn{})
	}
	e.columns = e.columns[:index+1]
	c := &e.columns[index]
	*c = activeColumn{cells: c.cells[:0], done: c.done[:0], variable: variable}
	for _, t := range terms {
		list := &c.cells
		if e.slackSides[t.index] == 0 {
			list = &c.done
		}
		if e.places[t.index] == 0 {
			*list = append(*list, cell{row: t.index})
			e.places[t.index] = int32(len(*list))
		}
		(*list)[e.places[t.index]-1].value += float64(t.amount)
	}
	for _, t := range terms {
		e.places[t.index] = 0
	}
	for _, cell := range c.cells {
		e.enter(cell.row, int32(index))
	}
	e.list(int32(index))
	e.work += 6*len(terms) + 20
}

func (e *elimination) enter(row, column int32) {
	e.rowColumns[row] = append(e.rowColumns[row], column)
	e.rowCounts[row]++
}

func (e *elimination) list(column int32) {
	length := len(e.columns[column].cells)
	e.byLength[length] = append(e.byLength[length], column)
	e.shortest = min(e.shortest, length)
}

// run eliminates until no pivot is left, and writes L.
func (e *elimination) run(lower *etas) {
	for row, count := range e.rowCounts {
		if count == 1 {
			e.loneRows = append(e.loneRows, int32(row))
		}
	}
	for {
		column, at := e.loneRowPivot()
		if column == none {
			column, at = e.markowitzPivot()
		}
		if column == none {
			return
		}
		e.eliminate(column, at, lower)
	}
}

// loneRowPivot returns a cell that is alone in its row, as that fills nothing in.
func (e *elimination) loneRowPivot() (column int32, at int) {
	for len(e.loneRows) > 0 {
		row := e.loneRows[len(e.loneRows)-1]
		e.loneRows = e.loneRows[:len(e.loneRows)-1]
		if e.rowCounts[row] != 1 || e.pivots[row] != none {
			continue
		}
		for _, column := range e.rowColumns[row] {
			if c := &e.columns[column]; !c.isFinished {
				if at := c.find(row); math.Abs(c.cells[at].value) >= c.leastPivot() {
					return column, at
				}
			}
		}
	}
	return none, 0
}

func (c *activeColumn) find(row int32) (at int) {
	for c.cells[at].row != row {
		at++
	}
	return at
}

func (c *activeColumn) leastPivot() float64 {
	largest := 0.0
	for _, cell := range c.cells {
		if size := math.Abs(cell.value); size > largest {
			largest = size
		}
	}
	return max(pivotThreshold*largest, leastPivot)
}

// markowitzPivot returns the cell of the shortest columns that can fill in the least. It
// finishes the columns that have no pivot, as they depend on the others.
func (e *elimination) markowitzPivot() (column int32, at int) {
	column = none
	leastFill, searched := math.MaxInt, 0
	for length := e.shortest; length < len(e.byLength); length++ {
		listed := e.byLength[length]
		for k := len(listed) - 1; k >= 0; k-- {
			index := listed[k]
			c := &e.columns[index]
			best := none
			if !c.isFinished && len(c.cells) == length {
				if best = e.shortestRow(c); best == none {
					e.finish(c)
				}
			}
			if best == none {
				listed[k] = listed[len(listed)-1]
				listed = listed[:len(listed)-1]
				e.byLength[length] = listed
				continue
			}
			if searched++; searched == 1 {
				e.shortest = length
			}
			if fill := (length - 1) * int(e.rowCounts[c.cells[best].row]-1); fill < leastFill {
				column, at, leastFill = index, best, fill
			}
			if searched == searchedColumns || leastFill == 0 {
				return column, at
			}
		}
	}
	return column, at
}

// shortestRow returns the place of the column's cell that may be a pivot and has the shortest row.
func (e *elimination) shortestRow(c *activeColumn) (best int) {
	best = none
	least := c.leastPivot()
	for at, cell := range c.cells {
		if math.Abs(cell.value) >= least && (best == none || e.rowCounts[cell.row] < e.rowCounts[c.cells[best].row]) {
			best = at
		}
	}
	e.work += 3*len(c.cells) + 10
	return best
}

func (e *elimination) finish(c *activeColumn) {
	c.isFinished = true
	for _, cell := range c.cells {
		if e.rowCounts[cell.row]--; e.rowCounts[cell.row] == 1 {
			e.loneRows = append(e.loneRows, cell.row)
		}
	}
}

func (e *elimination) eliminate(column int32, at int, lower *etas) {
	c := &e.columns[column]
	e.finish(c)
	c.pivot = c.cells[at]
	e.pivots[c.pivot.row] = c.variable
	e.order = append(e.order, column)
	for _, cell := range c.cells {
		if cell.row != c.pivot.row && math.Abs(cell.value) >= negligible {
			lower.add(cell.row, cell.value/c.pivot.value)
		}
	}
	multipliers := lower.cells[lower.size():]
	if len(multipliers) > 0 {
		lower.end(c.pivot.row, 1)
	}
	for _, other := range e.rowColumns[c.pivot.row] {
		if !e.columns[other].isFinished {
			e.subtract(other, c.pivot.row, multipliers)
			e.list(other)
		}
	}
}

// subtract moves a column's cell in the pivot's row to U, and takes that row from the others.
func (e *elimination) subtract(column, row int32, multipliers []cell) {
	c := &e.columns[column]
	at, last := c.find(row), len(c.cells)-1
	taken := c.cells[at]
	c.cells[at] = c.cells[last]
	c.cells = c.cells[:last]
	e.work += at + 20
	if math.Abs(taken.value) < negligible {
		return
	}
	c.done = append(c.done, taken)
	if len(multipliers) == 0 {
		return
	}
	for at, cell := range c.cells {
		e.places[cell.row] = int32(at + 1)
	}
	for _, m := range multipliers {
		change := float64(taken.value * m.value)
		if place := e.places[m.row]; place > 0 {
			c.cells[place-1].value -= change
		} else {
			c.cells = append(c.cells, cell{-change, m.row})
			e.enter(m.row, column)
		}
	}
	for _, cell := range c.cells {
		e.places[cell.row] = 0
	}
	e.work += 2*len(c.cells) + 2*len(multipliers)
}
