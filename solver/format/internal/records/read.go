package records

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// A reader makes a point of each row whose part is entries.
type reader struct {
	*Survey
	mark  number.Mark
	signs map[draft.Part]float64 // that the headings give to coordinates without a hemisphere
	cols  map[draft.Part][]int
}

// Read returns the points, the row of each, and the decimal mark, which is detected if it is 0.
func (s *Survey) Read(parts draft.Parts, mark number.Mark, account *draft.Account) (m *points.Map, rows []int, used number.Mark, err error) {
	r := reader{Survey: s, mark: mark, signs: map[draft.Part]float64{}, cols: map[draft.Part][]int{}}
	for col, part := range parts.Columns {
		r.cols[part] = append(r.cols[part], col)
	}
	m = new(s.Map)
	m.Noun = cmp.Or(m.Noun, s.noun())
	m.OnEarth = r.cols[draft.Latitude] != nil && r.cols[draft.Longitude] != nil || r.cols[draft.LatLon] != nil || r.cols[draft.LonLat] != nil
	if !m.OnEarth && r.cols[draft.XY] == nil && (r.cols[draft.X] == nil || r.cols[draft.Y] == nil) {
		return nil, nil, mark, message.New("a list of points needs two columns of coordinates: x and y, or latitude and longitude")
	}
	if err := cmp.Or(r.findSign(draft.Latitude, account), r.findSign(draft.Longitude, account)); err != nil {
		return nil, nil, mark, err
	}
	if mark == 0 {
		r.mark = r.detectMark(parts, account)
	}
	for i, row := range s.Rows {
		if parts.Rows[i] != draft.Entries {
			continue
		}
		if err := r.add(m, row); err != nil {
			if cause, isUnplaced := errors.AsType[message.Message](err); isUnplaced {
				err = &draft.Fault{Line: row.Line(), Cause: cause}
			}
			return nil, nil, r.mark, err
		}
		rows = append(rows, i)
	}
	if rows == nil {
		return nil, nil, r.mark, message.New("there are no points here: give each place its coordinates")
	}
	if cols := r.cols[draft.Cost]; cols != nil && s.isCostGuessed {
		account.Notice(message.New(`"{1}" was read as what it costs to open each site. If it is another cost, leave it out.`, draft.Excerpt(s.columns[cols[0]].heading)))
	}
	if err := r.readDemands(m, rows, account); err != nil {
		return nil, nil, r.mark, err
	}
	unproject(m, account)
	return m, rows, r.mark, r.readReaches(m, rows, parts, account)
}

// findSign reads a hemisphere in a heading. If every cell has a minus as well, that only says the same again.
func (r reader) findSign(axis draft.Part, account *draft.Account) error {
	r.signs[axis] = 1
	if len(r.cols[axis]) != 1 {
		return nil
	}
	c := r.columns[r.cols[axis][0]]
	switch sign := signIn(c.heading, axis); {
	case sign > 0 || !slices.ContainsFunc(c.values, func(value float64) bool { return value > 0 }):
	case sign == 0:
		return message.New(`the "O" in "{1}" may be east or west: write E or W`, draft.Excerpt(c.heading))
	default:
		r.signs[axis] = sign
		account.Say(message.New(`the sign from the heading "{1}"`, draft.Excerpt(c.heading)))
		if slices.ContainsFunc(c.values, isNegative) && axisIn(c.cells[0]) == "" {
			account.Notice(message.New(`Under "{1}", a negative number was read as lying in the other hemisphere.`, draft.Excerpt(c.heading)))
		}
	}
	return nil
}

// text joins the cells that have a part.
func (r reader) text(row grid.Row, part draft.Part) (text string) {
	for _, col := range r.cols[part] {
		if !row.IsMachine(col) || row.Kind(col) != number.Missing { // A null is no name.
			text = strings.TrimSpace(text + " " + row.Text(col))
		}
	}
	return text
}

func (r reader) add(m *points.Map, row grid.Row) error {
	isShifted := r.header != draft.None && !r.Padded && r.Separator != ' ' && row.Filled() > r.Rows[r.header].Len()+r.shift
	if isShifted {
		return message.New("the line has more cells than the header: put a name or a number that holds the separator in quotes")
	}
	if err := grid.CheckRecords(len(m.Points) + 1); err != nil {
		return err
	}
	// A number names a point that has no name, so that its row and its column agree.
	p := points.Point{Name: strings.Clone(cmp.Or(r.text(row, draft.Labels), r.featureID(row), strconv.Itoa(len(m.Points)+1)))}
	for _, part := range draft.PartsOfPoints() {
		if r.cols[part] == nil || part == draft.Reach { // Reaches wait until their unit is known.
			continue
		}
		col, text := r.cols[part][0], r.text(row, part)
		if cause := r.set(&p, part, text, row.Mark(col, r.mark)); cause.Template != "" {
			return &draft.Fault{Line: row.Line(), Text: draft.Excerpt(text), At: row.Place(col), Cause: cause}
		}
	}
	m.Points = append(m.Points, p)
	return m.CheckPoint(p)
}

func (r reader) featureID(row grid.Row) string {
	for col := 0; col < len(r.columns) && r.Geometry != ""; col++ {
		if r.columns[col].part == "" && naming.Rows(r.columns[col].heading) && row.Kind(col) > number.Missing {
			return row.Text(col)
		}
	}
	return ""
}

// set gives a point what a cell holds, or says why it cannot.
func (r reader) set(p *points.Point, part draft.Part, text string, mark number.Mark) (cause message.Message) {
	isMissing := isBlank(text)
	switch {
	case part == draft.PointRole:
		role, isKnown := roleNamed(text)
		if p.Role = role; isMissing {
			p.Role = points.Both
		} else if !isKnown {
			return message.New(`"{1}" is no role: write client, site or both`, draft.Excerpt(text))
		}
	case part == draft.Cost:
		if value := number.Value(text, mark, 0); !math.IsNaN(value) {
			p.Cost = &value
		} else if !isMissing {
			return number.Explain(text, mark)
		}
	case isMissing: // The user has asked for the row.
		return message.New("a coordinate is missing")
	case part.IsPair():
		pair, ok := coordinate.ParsePair(text)
		if !ok {
			return message.New(`"{1}" is not a pair of coordinates`, draft.Excerpt(text))
		}
		order := part
		if part != draft.XY && !pair.IsWKT { // Hemispheres overrule the column.
			order = cmp.Or(pair.Order, part)
		}
		if p.X, p.Y = pair.First, pair.Second; order == draft.LatLon {
			p.X, p.Y = p.Y, p.X
		}
	default:
		value, cause := coordinate.Parse(text, part, mark, r.signs[part])
		if part == draft.X || part == draft.Longitude {
			p.X = value
		} else {
			p.Y = value
		}
		return cause
	}
	return cause
}

// detectMark goes by the numbers that allow only one mark. Where there are none, "1,234" is open to doubt, but not in degrees.
func (r reader) detectMark(parts draft.Parts, account *draft.Account) number.Mark {
	withPoint, withComma, doubtful := 0, 0, ""
	for i, row := range r.Rows {
		for col, part := range parts.Columns[:min(row.Len(), len(parts.Columns))] {
			if parts.Rows[i] != draft.Entries || !part.IsOfPoint() || part == draft.Reach || row.Kind(col) != number.Number || row.IsMachine(col) {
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
	return number.SettleComma(doubtful, r.Separator, account)
}
