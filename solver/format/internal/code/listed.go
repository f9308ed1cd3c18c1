package code

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// listedVersion is that of our JSON whose rows list a column, from 1, before each
// value. The page saves a large sparse matrix in it.
const listedVersion = 2

// listed returns the matrix of such a text, and nil for any other.
func (r reader) listed() (*draft.Draft, error) {
	const object = root + 1
	if len(r.nodes) < 2 || !r.isObject(object) {
		return nil, nil
	}
	members := r.members(object)
	version, cols, entries := find(members, "version"), find(members, "cols"), find(members, "entries")
	if v, _ := number.Whole(r.source(version)); v != listedVersion || cols == root || !r.isList(entries) {
		return nil, nil
	}
	d := &draft.Draft{Declared: true, RowLabels: r.labels(find(members, "rowLabels")), ColLabels: r.labels(find(members, "colLabels"))}
	var err error
	d.Cols, err = r.whole(cols, 1, solver.MaxCols)
	if err != nil {
		return nil, err
	}
	rows := r.children(entries)
	for _, row := range rows {
		cells, err := r.listedRow(row, d.Cols)
		if err != nil {
			return nil, err
		}
		d.Rows = append(d.Rows, cells)
	}
	r.remark(object, draft.Notation)
	r.remark(find(members, "rowLabels"), draft.Naming)
	r.remark(find(members, "colLabels"), draft.Naming)
	d.Items = func(yield func(draft.Item) bool) {
		for row, n := range rows {
			for i, child := range r.children(n) {
				role := []draft.Role{draft.Label, draft.Entry}[i%2]
				if !yield(draft.Item{Span: r.span(child), Cell: i + 1, Role: role, Row: row, Col: d.Rows[row][i/2].Col}) {
					return
				}
			}
		}
	}
	if demands := r.demands(find(members, DemandsField), len(rows)); demands != nil {
		everyRow, _ := draft.Remaining(len(rows), nil)
		d.TakeDemands(demands, everyRow)
	}
	return d, nil
}

func (r reader) listedRow(row id, cols int) (cells []solver.Cell, err error) {
	numbers := r.children(row)
	if !r.isList(row) || len(numbers)%2 != 0 {
		return nil, r.fault(row, message.New("a row of this file must list a column before each value"))
	}
	for col := 0; len(numbers) > 0; numbers = numbers[2:] {
		col, err = r.whole(numbers[0], col+1, cols)
		if err != nil {
			return nil, err
		}
		text := r.source(numbers[1])
		value := number.Value(text, number.Point, 0)
		if math.IsNaN(value) {
			return nil, r.fault(numbers[1], number.Explain(text, number.Point))
		}
		cells = append(cells, solver.Cell{Col: col - 1, Value: value})
	}
	return cells, nil
}

func (r reader) whole(n id, least, most int) (int, error) {
	value, refusal, ok := number.WholeIn(r.source(n), least, most)
	if !ok {
		return 0, r.fault(n, refusal)
	}
	return value, nil
}
