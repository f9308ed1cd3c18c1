package draft

import (
	"math"

	"dsmw/solver"
)

// Transposed returns the draft with its rows and columns swapped. It must have no demands.
func (d *Draft) Transposed() *Draft {
	t := *d
	t.Cols, t.Rows, t.Lines = len(d.Rows), make([][]solver.Cell, d.Cols), nil
	t.RowLabels, t.ColLabels = d.ColLabels, d.RowLabels
	t.Explain = func(row, col int) *Fault { return d.Explain(col, row) }
	for r, row := range d.Rows {
		for _, cell := range row {
			t.Rows[cell.Col] = append(t.Rows[cell.Col], solver.Cell{Col: r, Value: cell.Value})
		}
	}
	t.MapItems(func(item Item) Item {
		item.Row, item.Col = item.Col, item.Row
		return item
	})
	return &t
}

// Without returns the draft less the rows and columns that have an omission.
func (d *Draft) Without(rows, cols map[int]*Omission) *Draft {
	if len(rows)+len(cols) == 0 {
		return d
	}
	keptRows, rowPlace := Remaining(len(d.Rows), rows)
	keptCols, colPlace := Remaining(d.Cols, cols)
	less := *d
	less.Cols, less.Rows = len(keptCols), make([][]solver.Cell, len(keptRows))
	less.RowLabels, less.ColLabels, less.Lines = at(d.RowLabels, keptRows), at(d.ColLabels, keptCols), at(d.Lines, keptRows)
	less.Demands = at(d.Demands, keptRows)
	less.Explain = func(row, col int) *Fault { return d.Explain(keptRows[row], keptCols[col]) }
	for r, old := range keptRows {
		less.Rows[r] = make([]solver.Cell, 0, len(d.Rows[old]))
		for _, cell := range d.Rows[old] {
			if col := colPlace[cell.Col]; col != None {
				less.Rows[r] = append(less.Rows[r], solver.Cell{Col: col, Value: cell.Value})
			}
		}
	}
	less.MapItems(func(item Item) Item {
		switch {
		case item.Row != None && rowPlace[item.Row] == None:
			return item.Omitted(rows[item.Row])
		case item.Col != None && colPlace[item.Col] == None:
			return item.Omitted(cols[item.Col])
		}
		return item.Moved(rowPlace, colPlace)
	})
	return &less
}

// WithoutEntries returns the draft with the entries missing that the user asked to drop.
func (d *Draft) WithoutEntries(drop func(row int, cell solver.Cell) bool) *Draft {
	less := *d
	less.Rows = make([][]solver.Cell, len(d.Rows))
	for r, row := range d.Rows {
		for _, cell := range row {
			if !drop(r, cell) {
				less.Rows[r] = append(less.Rows[r], cell)
			}
		}
	}
	asked := &Omission{Reason: Asked}
	less.MapItems(func(item Item) Item {
		if item.Role != Entry || item.Row == None || item.Col == None {
			return item
		}
		if value := d.At(item.Row, item.Col); !math.IsInf(value, 1) && drop(item.Row, solver.Cell{Col: item.Col, Value: value}) {
			return item.Omitted(asked)
		}
		return item
	})
	return &less
}

// MapItems has each item pass through change on its way out.
func (d *Draft) MapItems(change func(Item) Item) {
	items := d.Items
	d.Items = func(yield func(Item) bool) {
		items(func(item Item) bool { return yield(change(item)) })
	}
}

// Moved returns the item in the new places of its row and column.
func (item Item) Moved(rowPlace, colPlace []int) Item {
	if item.Row != None {
		item.Row = rowPlace[item.Row]
	}
	if item.Col != None {
		item.Col = colPlace[item.Col]
	}
	return item
}

// Remaining returns the indices without an omission, and the new place of each index.
func Remaining(count int, omitted map[int]*Omission) (kept, place []int) {
	place = make([]int, count)
	for i := range count {
		place[i] = None
		if omitted[i] == nil {
			place[i] = len(kept)
			kept = append(kept, i)
		}
	}
	return kept, place
}

func at[T any](list []T, indices []int) (chosen []T) {
	if list == nil {
		return nil
	}
	for _, i := range indices {
		chosen = append(chosen, list[i])
	}
	return chosen
}
