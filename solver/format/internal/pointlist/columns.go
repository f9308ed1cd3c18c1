package pointlist

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A Likeness says how much a table looks like a list of points.
type Likeness int

// The degrees.
const (
	Unlike   Likeness = iota
	Possible          // Its coordinates may as well be two columns of a matrix.
	Sure
)

// deepestHeader is how many rows are searched for the headings, as titles may stand above them.
const deepestHeader = 10

// A Survey is what the headings and cells of a table say of its rows and columns.
type Survey struct {
	Likeness Likeness
	grid     *grid.Grid
	header   int // its row, or None
	columns  []draft.Part
}

// SurveyOf takes little time on a table that has no headings of coordinates.
func SurveyOf(g *grid.Grid) *Survey {
	s := &Survey{grid: g, header: draft.None}
	for r, row := range g.Rows[:min(len(g.Rows), deepestHeader)] {
		if row.Tally().Numbers() == 0 && r+1 < len(g.Rows) && s.takeHeader(r) {
			s.Likeness = s.judge()
			break
		}
	}
	return s
}

// IsHeaded reports whether headings name the coordinates.
func (s *Survey) IsHeaded() bool { return s.header != draft.None }

// takeHeader reports whether a row names both coordinates.
func (s *Survey) takeHeader(r int) bool {
	const widest = 500
	row := s.grid.Rows[r]
	s.columns = nil
	for col := range min(row.Filled(), widest) {
		part := partNamed(row.Text(col))
		if slices.Contains(s.columns, part) {
			part = ""
		}
		s.columns = append(s.columns, part)
	}
	switch {
	case s.has(draft.Latitude) && s.has(draft.Longitude):
		s.drop(draft.X, draft.Y)
	case s.has(draft.X) && s.has(draft.Y):
		s.drop(draft.Latitude, draft.Longitude)
	default:
		s.columns = nil
		return false
	}
	s.header = r
	if s.shift() > 0 {
		s.columns = slices.Insert(s.columns, 0, "")
	}
	return true
}

// shift is 1 where the header has no cell above the names, as R writes it.
func (s *Survey) shift() int {
	rows := s.grid.Rows
	if s.header == draft.None || s.grid.Padded || rows[s.header].Len() != rows[s.header+1].Filled()-1 || rows[s.header].Len() != rows[len(rows)-1].Filled()-1 {
		return 0
	}
	return 1
}

func (s *Survey) has(part draft.Part) bool { return slices.Contains(s.columns, part) }

func (s *Survey) drop(parts ...draft.Part) {
	for col, part := range s.columns {
		if slices.Contains(parts, part) {
			s.columns[col] = ""
		}
	}
}

func (s *Survey) heading(col int) string {
	if s.header == draft.None {
		return ""
	}
	return s.grid.Rows[s.header].Text(col - s.shift())
}

func (s *Survey) body() []grid.Row { return s.grid.Rows[s.header+1:] }

func (s *Survey) tally(col int) (tally grid.Tally) {
	for _, row := range s.body() {
		tally[row.Kind(col)]++
	}
	return tally
}

// judge leaves a table a matrix if two other columns may be distances, or if its coordinates are merely called X and Y.
func (s *Survey) judge() Likeness {
	const fewestPoints = 3 // that would be worth a map
	if s.has(draft.PointRole) {
		return Sure
	}
	others := 0
	for col, part := range s.columns {
		if tally := s.tally(col); part == "" && tally.Numbers() > tally.Texts() && s.heading(col) != "" && !namesAFact(s.heading(col)) {
			others++
		}
	}
	isNamedInFull := s.has(draft.Latitude) || naming.MeaningOf(s.heading(slices.Index(s.columns, draft.X))) == naming.Longitude
	if others < 2 && isNamedInFull {
		return Sure
	}
	if len(s.body()) < fewestPoints {
		return Unlike
	}
	return Possible
}

// Parts returns what each row and column is taken for. Where no heading names
// the coordinates, they are the first two columns of numbers that do not count the rows.
func (s *Survey) Parts(width int, account *draft.Account) draft.Parts {
	isHeaded := s.IsHeaded()
	if !isHeaded {
		s.header = slices.IndexFunc(s.grid.Rows, func(row grid.Row) bool { return row.Tally().Numbers() > 1 }) - 1
		s.header = max(s.header, draft.None)
	}
	for col := len(s.columns); col < width; col++ {
		s.columns = append(s.columns, "")
	}
	if !isHeaded {
		s.guessCoordinates(account)
	}
	s.findRoles()
	s.findNames()
	parts := draft.Parts{Columns: s.columns[:width]}
	for col, part := range parts.Columns {
		if part == "" {
			parts.Columns[col] = draft.Omitted
		}
	}
	for r, row := range s.grid.Rows {
		parts.Rows = append(parts.Rows, s.partOf(r, row))
	}
	return parts
}

func (s *Survey) guessCoordinates(account *draft.Account) {
	var numeric []int
	for col := range s.columns {
		switch part, tally := partNamed(s.heading(col)), s.tally(col); {
		case (part == draft.Cost || part == draft.PointRole) && !s.has(part):
			s.columns[col] = part
		case tally.Numbers() > tally.Texts():
			numeric = append(numeric, col)
		}
	}
	if len(numeric) > 2 && numeric[0] == 0 && s.countsRows(0) {
		numeric = numeric[1:]
	}
	if len(numeric) < 2 {
		return
	}
	s.columns[numeric[0]], s.columns[numeric[1]] = draft.X, draft.Y
	account.Notice(message.New("No headings name the coordinates, so columns {1} and {2} were taken as x and y in a plane.", numeric[0]+1, numeric[1]+1))
}

func (s *Survey) countsRows(col int) bool {
	first, isWhole := number.Whole(s.body()[0].Text(col))
	last, _ := number.Whole(s.body()[len(s.body())-1].Text(col))
	return naming.Numbers(s.heading(col)) || isWhole && last == first+len(s.body())-1
}

func (s *Survey) findRoles() {
	for col, part := range s.columns {
		isOther := func(row grid.Row) bool {
			_, isRole := roleNamed(row.Text(col))
			return !isRole
		}
		mayBe := part == "" && !s.has(draft.PointRole) && (s.header == draft.None || namesAKind(s.heading(col)))
		if mayBe && s.tally(col).Texts() > 0 && !slices.ContainsFunc(s.body(), isOther) {
			s.columns[col] = draft.PointRole
		}
	}
}

// findNames prefers a column that is called so, then the first of text, and then a first one that numbers the rows.
func (s *Survey) findNames() {
	for _, suits := range []func(col int) bool{
		func(col int) bool { return namesAName(s.heading(col)) },
		func(col int) bool { return s.tally(col).Texts() > s.tally(col).Numbers() },
		func(col int) bool { return col == 0 && (s.heading(col) == "" || naming.Rows(s.heading(col))) },
	} {
		for col, part := range s.columns {
			if part == "" && suits(col) {
				s.columns[col] = draft.Labels
				return
			}
		}
	}
}

// partOf leaves out the titles, a repeated header, a total, and the rows that have no coordinate at all.
func (s *Survey) partOf(r int, row grid.Row) draft.Part {
	if r == s.header {
		return draft.Labels
	}
	if s.isTotal(r) {
		return draft.Omitted
	}
	for col, part := range s.columns {
		if r > s.header && isCoordinate(part) && row.Kind(col) > number.Missing && row.Text(col) != s.heading(col) {
			return draft.Entries
		}
	}
	return draft.Omitted
}

func isCoordinate(part draft.Part) bool {
	return part == draft.X || part == draft.Y || part == draft.Latitude || part == draft.Longitude
}

// Shift returns how many columns to the right a row's cells stand.
func (s *Survey) Shift(row grid.Row) int {
	if s.header != draft.None && row.ID() == s.grid.Rows[s.header].ID() {
		return s.shift()
	}
	return 0
}
