package solver

import (
	"slices"
	"strconv"

	"dsmw/solver/message"
)

// Wishes narrow the covers of a matrix. The zero value allows them all.
type Wishes struct {
	// Forbidden holds the columns that may have no pick.
	Forbidden []int
	// Pinned holds entries whose columns must stand at least that high.
	Pinned []Entry
}

// IsZero reports whether nothing is wished.
func (w Wishes) IsZero() bool { return len(w.Forbidden)+len(w.Pinned) == 0 }

// Under returns the matrix whose covers are those of m that grant the wishes, so
// that any solver can find the lightest. A forbidden column loses its entries. A
// pinned row keeps only its pinned entry, which that column must then reach. Each
// further pin in a row gets a copy of the row, after the last; see [Wishes.Original].
//
// If no cover grants the wishes, the error names a row that cannot be covered.
// Errors are of type [message.Message].
func (m *Matrix) Under(w Wishes) (*Matrix, error) {
	if w.IsZero() {
		return m, nil
	}
	isForbidden, err := m.checkWishes(w)
	if err != nil {
		return nil, err
	}
	first, further := w.pinsByRow()
	rows := make([][]Cell, m.Rows())
	for row := range rows {
		pinned, isPinned := first[row]
		for col, value := range m.Row(row) {
			if !isForbidden[col] && (!isPinned || col == pinned) {
				rows[row] = append(rows[row], Cell{col, value})
			}
		}
		if rows[row] == nil {
			return nil, message.New("nothing can cover row {1}: all its entries are in forbidden columns", m.rowTitle(row))
		}
	}
	for _, pin := range further {
		rows = append(rows, []Cell{{pin.Col, m.Value(pin)}})
	}
	wished, err := NewSparse(m.cols, rows)
	if err != nil {
		return nil, err
	}
	return wished.WithLabels(m.rowLabelsWith(further), m.colLabels)
}

func (m *Matrix) checkWishes(w Wishes) (isForbidden []bool, err error) {
	isForbidden = make([]bool, m.cols)
	for _, col := range w.Forbidden {
		if col < 0 || col >= m.cols {
			return nil, message.New("there is no column {1} to forbid", col+1)
		}
		isForbidden[col] = true
	}
	for _, pin := range w.Pinned {
		switch {
		case pin.Row < 0 || pin.Row >= m.Rows() || pin.Col < 0 || pin.Col >= m.cols:
			return nil, message.New("there is no entry to pin in row {1}, column {2}", pin.Row+1, pin.Col+1)
		case !m.Has(pin):
			return nil, message.New("column {2} cannot cover row {1}, as that entry is missing", m.rowTitle(pin.Row), m.ColName(pin.Col))
		case isForbidden[pin.Col]:
			return nil, message.New("column {2} cannot cover row {1}, as it is both pinned there and forbidden", m.rowTitle(pin.Row), m.ColName(pin.Col))
		}
	}
	return isForbidden, nil
}

// rowTitle gives a row's number, and its label if it has one.
func (m *Matrix) rowTitle(row int) string {
	number := strconv.Itoa(row + 1)
	if name := m.RowName(row); name != number {
		return number + " (" + name + ")"
	}
	return number
}

// pinsByRow returns the column of each row's first pin, and the other pins. A pin that is given twice counts once.
func (w Wishes) pinsByRow() (first map[int]int, further []Entry) {
	first = map[int]int{}
	isSeen := map[Entry]bool{}
	for _, pin := range w.Pinned {
		_, isPinned := first[pin.Row]
		switch {
		case isSeen[pin]:
		case isPinned:
			further = append(further, pin)
		default:
			first[pin.Row] = pin.Col
		}
		isSeen[pin] = true
	}
	return first, further
}

// rowLabelsWith names the copy of a row as the row, with a prime.
func (m *Matrix) rowLabelsWith(further []Entry) []string {
	if further == nil {
		return m.rowLabels
	}
	labels := make([]string, m.Rows())
	copy(labels, m.rowLabels)
	for _, pin := range further {
		labels = append(labels, m.RowName(pin.Row)+"′")
	}
	return labels
}

// Original turns picks of m.Under(w) into picks of m, which have the same weight.
// They cover m, but two of them may share a row that is pinned twice.
func (w Wishes) Original(m *Matrix, picks Cover) Cover {
	picks = slices.Clone(picks)
	_, further := w.pinsByRow()
	for i, pick := range picks {
		if pick.Row >= m.Rows() {
			picks[i].Row = further[pick.Row-m.Rows()].Row
		}
	}
	return picks
}

// Clauses words each wish, by the names that m has. The wishes must suit m.
func (w Wishes) Clauses(m *Matrix) (clauses []message.Message) {
	for _, col := range w.Forbidden {
		clauses = append(clauses, message.New("column {1} forbidden", m.ColName(col)))
	}
	for _, pin := range w.Pinned {
		clauses = append(clauses, message.New("column {2} pinned at row {1}", m.RowName(pin.Row), m.ColName(pin.Col)))
	}
	return clauses
}
