package pointlist

import (
	"errors"
	"math"
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// A tableReader reads the rows whose part is entries.
type tableReader struct {
	*Survey
	parts   draft.Parts
	mark    number.Mark
	onEarth bool
}

// Read returns the points of the surveyed table, and its decimal mark, which is detected if it is 0.
// What the parts leave out is told, unless the user has asked for it.
func (s *Survey) Read(parts draft.Parts, isAsked bool, mark number.Mark, account *draft.Account) (*List, number.Mark, error) {
	r := tableReader{Survey: s, parts: parts, mark: mark}
	has := func(part draft.Part) bool { return slices.Contains(parts.Columns, part) }
	r.onEarth = has(draft.Latitude) && has(draft.Longitude)
	if !r.onEarth && (!has(draft.X) || !has(draft.Y)) {
		return nil, mark, message.New("a list of points needs two columns of coordinates: x and y, or latitude and longitude")
	}
	if mark == 0 {
		r.mark = r.detectMark(account)
	}
	list := &List{Map: points.Map{OnEarth: r.onEarth}, Items: r.items(isAsked)}
	for i, row := range s.grid.Rows {
		if parts.Rows[i] != draft.Entries {
			continue
		}
		p, err := r.point(row)
		if err == nil {
			err = list.add(p)
		}
		if cause, isUnplaced := errors.AsType[message.Message](err); isUnplaced {
			err = &draft.Fault{Line: row.Line(), Cause: cause}
		}
		if err != nil {
			return nil, r.mark, err
		}
	}
	return list, r.mark, nil
}

func (r tableReader) point(row grid.Row) (p points.Point, err error) {
	if r.isShifted(row) {
		return p, message.New("the line has more cells than the header: put a name or a number that holds the separator in quotes")
	}
	for col, part := range r.parts.Columns {
		var cause message.Message
		switch {
		case part == draft.Labels:
			p.Name = strings.TrimSpace(p.Name + " " + row.Text(col))
		case part == draft.PointRole:
			p.Role, cause = roleIn(row.Text(col))
		case part == draft.Cost && row.Kind(col) > number.Missing:
			p.Cost, cause = costIn(row.Text(col), r.markOf(row, col))
		case part == draft.X && !r.onEarth, part == draft.Longitude && r.onEarth:
			p.X, cause = coordinateIn(row.Text(col), part, r.markOf(row, col))
		case part == draft.Y && !r.onEarth, part == draft.Latitude && r.onEarth:
			p.Y, cause = coordinateIn(row.Text(col), part, r.markOf(row, col))
		}
		if cause.Template != "" {
			return p, &draft.Fault{Line: row.Line(), Text: draft.Excerpt(row.Text(col)), At: row.Place(col), Cause: cause}
		}
	}
	return p, nil
}

// isShifted reports whether a separator inside a cell has pushed the others under the wrong headings.
func (r tableReader) isShifted(row grid.Row) bool {
	return r.header != draft.None && !r.grid.Padded && r.grid.Separator != ' ' && row.Filled() > r.grid.Rows[r.header].Len()+r.shift()
}

func (r tableReader) markOf(row grid.Row, col int) number.Mark {
	if row.IsMachine(col) {
		return number.Point
	}
	return r.mark
}

func roleIn(text string) (role points.Role, cause message.Message) {
	role, isKnown := roleNamed(text)
	if !isKnown {
		cause = message.New(`"{1}" is no role: write client, site or both`, draft.Excerpt(text))
	}
	return role, cause
}

func costIn(text string, mark number.Mark) (cost *float64, cause message.Message) {
	value := number.Value(text, mark, 0)
	if math.IsNaN(value) {
		return nil, number.Explain(text, mark)
	}
	return &value, cause
}

// detectMark goes by the numbers that allow only one mark. Where there are none, "1,234" is open to doubt, but not in degrees.
func (r tableReader) detectMark(account *draft.Account) number.Mark {
	withPoint, withComma, doubtful := 0, 0, ""
	for i, row := range r.grid.Rows {
		for col, part := range r.parts.Columns {
			if r.parts.Rows[i] != draft.Entries || !isCoordinate(part) && part != draft.Cost || row.Kind(col) != number.Number || row.IsMachine(col) {
				continue
			}
			text := row.Text(col)
			point, comma, marked := number.Fits(text)
			isDegrees := part == draft.Latitude || part == draft.Longitude
			switch {
			case !marked:
			case !comma || isDegrees && strings.Contains(text, "."):
				withPoint++
			case !point || isDegrees:
				withComma++
			case strings.Contains(text, ","):
				doubtful = text
			}
		}
	}
	switch {
	case withComma > withPoint:
		return number.Comma
	case withPoint > 0 || doubtful == "":
		return number.Point
	}
	return number.SettleComma(doubtful, r.grid.Separator, account)
}

func (r tableReader) items(isAsked bool) func(func(draft.Item) bool) {
	return func(yield func(draft.Item) bool) {
		omission := func(reason draft.Reason, quote string, line int) *draft.Omission {
			if isAsked {
				reason = draft.Asked
			}
			return &draft.Omission{Reason: reason, Quote: quote, Line: line}
		}
		ofColumns := map[int]*draft.Omission{}
		for i, row := range r.grid.Rows {
			var ofRow *draft.Omission
			switch {
			case r.parts.Rows[i] != draft.Omitted:
			case i < r.header:
				ofRow = omission(draft.Title, row.String(), row.Line())
			case r.isTotal(i):
				ofRow = omission(draft.Total, row.Text(0), row.Line())
			default:
				ofRow = omission(draft.Unplaced, row.String(), row.Line())
			}
			for cell := range row.Filled() {
				item, col := row.Item(cell), cell+r.Shift(row)
				switch part := r.parts.Columns[col]; {
				case row.Kind(cell) == number.Empty:
					continue
				case ofRow != nil:
					item = item.Omitted(ofRow)
				case part == draft.Omitted || part == draft.Entries:
					if ofColumns[col] == nil {
						ofColumns[col] = omission(draft.NotOfPoint, row.Text(cell), 0)
					}
					item = item.Omitted(ofColumns[col])
				case part == draft.Labels || r.parts.Rows[i] == draft.Labels:
					item.Role = draft.Label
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
