package records

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strings"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
)

// Parts returns what each row and each of so many columns is taken for.
func (s *Survey) Parts(width int) (parts draft.Parts) {
	for col := range width {
		parts.Columns = append(parts.Columns, draft.Omitted)
		if col < len(s.columns) && s.columns[col].part != draft.Entries {
			parts.Columns[col] = cmp.Or(s.columns[col].part, draft.Omitted)
		}
	}
	for r := range s.Rows {
		switch {
		case s.rowMarks[r] != "":
			parts.Rows = append(parts.Rows, s.rowMarks[r])
		case r == s.header:
			parts.Rows = append(parts.Rows, draft.Labels)
		case s.reasonOf(r) != 0:
			parts.Rows = append(parts.Rows, draft.Omitted)
		default:
			parts.Rows = append(parts.Rows, draft.Entries)
		}
	}
	return parts
}

// reasonOf returns why a row is no place, or 0.
func (s *Survey) reasonOf(r int) draft.Reason {
	switch {
	case s.rowMarks[r] != "":
		return draft.Asked
	case r == s.sizeLine:
		return draft.Sizes
	case r < max(s.header, s.sizeLine):
		return draft.Title
	case s.isTotal(r):
		return draft.Total
	case !s.hasPosition(s.Rows[r]):
		return draft.Unplaced
	}
	return 0
}

// lacksCoordinate looks only at the first column of each, as its minutes may well be blank.
func (s *Survey) lacksCoordinate(row grid.Row) bool {
	for col, c := range s.columns {
		if c.part.IsCoordinate() && row.Kind(col) <= number.Missing && col == s.placeOf(c.part) {
			return true
		}
	}
	return false
}

// hasPosition is false for a blank coordinate, for words such as "unknown", for a shape that is no point, and for a note.
func (s *Survey) hasPosition(row grid.Row) bool {
	if s.lacksCoordinate(row) {
		return false
	}
	for col, c := range s.columns {
		if !c.part.IsCoordinate() {
			continue
		}
		text := row.Text(col)
		shape, _, _ := strings.Cut(strings.ToUpper(text), "(")
		isShape := strings.Contains(shape, "POLYGON") || strings.Contains(shape, "LINESTRING")
		isNote := row.Filled() == 1 && !c.part.IsPair() && row.Kind(col) == number.Text
		hasDigit := strings.ContainsAny(strings.Map(number.Narrow, text), "0123456789")
		if hasDigit && text != c.heading && row.Kind(col) > number.Missing && !isShape && !isNote && !number.IsSpreadsheetError(text) {
			return true
		}
	}
	return false
}

// isTotal reports whether a row near the end holds the sum or the mean of the places above it.
// Its label alone would not do, as Soma and Somme are places.
func (s *Survey) isTotal(r int) bool {
	const slack, mostNotes = 1e-3, 5
	col := s.placeOf(draft.X, draft.Latitude)
	if r < max(len(s.Rows)-1-mostNotes, s.bodyStart()) || col == draft.None || naming.MeaningOf(s.Rows[r].Text(0)) != naming.Total {
		return false
	}
	others := slices.DeleteFunc(slices.Clone(s.Rows[s.bodyStart():r]), func(row grid.Row) bool { return !s.hasPosition(row) })
	return len(others) > 1 && slices.ContainsFunc([]number.Mark{number.Point, number.Comma}, func(mark number.Mark) bool {
		sum, last := 0.0, coordinate.Signed(s.Rows[r].Text(col), mark)
		for _, row := range others {
			sum += coordinate.Signed(row.Text(col), mark)
		}
		return min(math.Abs(last-sum), math.Abs(last-sum/float64(len(others)))) <= slack*math.Abs(last)
	})
}

// Items yields each cell, with what became of it.
func (s *Survey) Items(parts draft.Parts) iter.Seq[draft.Item] {
	return func(yield func(draft.Item) bool) {
		ofColumns := map[int]*draft.Omission{}
		for r, row := range s.Rows {
			var ofRow *draft.Omission
			if parts.Rows[r] == draft.Omitted {
				ofRow = &draft.Omission{Reason: s.reasonOf(r), Quote: row.String(), Line: row.Line()}
			}
			for cell := range row.Filled() {
				item, col := row.Item(cell), cell+s.Shift(row)
				switch {
				case row.Kind(cell) == number.Empty:
					continue
				case ofRow != nil:
					item = item.Omitted(ofRow)
				case parts.Columns[col] == draft.Omitted:
					ofColumns[col] = cmp.Or(ofColumns[col], s.omissionOf(col, row.Text(cell)))
					item = item.Omitted(ofColumns[col])
				case parts.Columns[col] == draft.Labels || parts.Rows[r] == draft.Labels:
					item.Role = draft.Label
				case parts.Columns[col] == draft.Reach && s.clientsWithReach[r]:
					item = item.Omitted(&draft.Omission{Reason: draft.ReachOfClient, Quote: row.Text(cell)})
				default:
					item.Role = draft.OfPoint
				}
				if !yield(item) {
					return
				}
			}
		}
	}
}

func (s *Survey) omissionOf(col int, quote string) *draft.Omission {
	switch {
	case col < len(s.columns) && s.columns[col].part != "":
		return &draft.Omission{Reason: draft.Asked, Quote: quote}
	case col < len(s.columns) && s.columns[col].words.has(roleWords) && s.placeOf(draft.PointRole) == draft.None:
		return &draft.Omission{Reason: draft.NoRoles, Quote: quote}
	}
	return &draft.Omission{Reason: draft.NotOfPoint, Quote: quote}
}
