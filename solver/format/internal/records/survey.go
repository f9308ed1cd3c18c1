// Package records tells a list of records, whose columns each have a meaning, from a matrix, whose
// cells are one kind of quantity. It reads the records that are places, by the same rules for every source.
//
// [Examine] finds the header, [Survey.Decide] gives each column its part and the table its
// verdict, and [Survey.Read] makes the points.
package records

import (
	"math"
	"slices"
	"strings"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/points"
)

// A Source is cells, and what their form says of them.
type Source struct {
	*grid.Grid
	// Geometry is the part of the first column, in a form whose records each have a position.
	Geometry draft.Part
	// Name is that of the variable that holds the cells.
	Name string
	// Map has the settings that the form gives, and no points.
	Map points.Map
}

// A Survey is what the headings and cells of a table say of its rows and columns.
type Survey struct {
	Source
	header, sizeLine int // rows, or None
	shift            int // 1 where the header has no cell above the names, as R writes it
	columns          []column
	rowMarks         map[int]draft.Part
	isCostGuessed    bool         // no heading says plainly that it is the cost of opening
	clientsWithReach map[int]bool // the rows whose reach is passed over
}

// A column is known by its heading, and by a sample of its cells.
type column struct {
	heading  string
	words    words
	axis     draft.Part // that the heading names
	cells    []string   // those that are not missing
	values   []float64  // of the cells that are numbers or angles
	tally    grid.Tally
	part     draft.Part
	isMarked bool // The user has said what it holds.
}

// Only so much of a table is examined, so that a large matrix costs no time.
const deepestHeader, mostColumns, mostSamples = 10, 500, 2000 // The last counts cells.

// Examine takes the user's marks on rows.
func Examine(source Source, marks []Mark) *Survey {
	s := &Survey{Source: source, header: draft.None, sizeLine: draft.None, rowMarks: map[int]draft.Part{}}
	for _, mark := range marks {
		s.rowMarks[mark.Line] = mark.Part
	}
	s.findHeader()
	body, width := s.body(), 0
	if s.header != draft.None && len(body) > 0 {
		width = s.Rows[s.header].Filled()
		lacksCorner := func(row grid.Row) bool { return row.Filled() == s.Rows[s.header].Len()+1 }
		if !s.Padded && lacksCorner(body[0]) && lacksCorner(body[len(body)-1]) {
			s.shift = 1
		}
	}
	var sample []grid.Row
	size := len(body)
	if size > 0 {
		size = min(size, max(deepestHeader, mostSamples/max(deepestHeader, body[0].Len())))
	}
	for i := range size {
		sample = append(sample, body[i*len(body)/size])
		width = max(width, sample[i].Filled())
	}
	s.columns = make([]column, min(width, mostColumns))
	for col := range s.columns {
		if s.header != draft.None {
			s.columns[col].heading = s.Rows[s.header].Text(col - s.shift)
		}
		s.columns[col].sample(sample, col)
	}
	return s
}

func (c *column) sample(rows []grid.Row, col int) {
	c.words, c.axis = naming.Words(c.heading), axisNamed(c.heading)
	for _, row := range rows {
		c.tally[row.Kind(col)]++
		if text := row.Text(col); row.Kind(col) > number.Missing && text != c.heading {
			c.cells = append(c.cells, text)
			if value := valueOf(text); !math.IsNaN(value) {
				c.values = append(c.values, value)
			}
		}
	}
}

// valueOf reads a cell before anything is known of its column, or returns NaN.
func valueOf(text string) float64 {
	value := number.Value(text, number.Point, 0)
	if math.IsNaN(value) || strings.Contains(text, ",") {
		value, _ = coordinate.Degrees(text)
	}
	for _, mark := range []number.Mark{number.Point, number.Comma} {
		if math.IsNaN(value) {
			value = coordinate.Signed(text, mark)
		}
	}
	return value
}

func (c column) isNumeric() bool { return c.tally.Numbers() > c.tally.Texts() }

func (c column) isText() bool { return c.tally.Texts() > c.tally.Numbers() }

// share returns that of the cells which pass a test.
func (c column) share(passes func(text string) bool) float64 {
	count := 0
	for _, text := range c.cells {
		if passes(text) {
			count++
		}
	}
	return float64(count) / float64(max(1, len(c.cells)))
}

func (s *Survey) bodyStart() int { return max(s.header, s.sizeLine) + 1 }

func (s *Survey) body() []grid.Row { return s.Rows[s.bodyStart():] }

// findHeader takes the row that the user has marked, or the last that names two coordinates, or that above the first data.
func (s *Survey) findHeader() {
	first := draft.None
	for r, row := range s.Rows[:min(len(s.Rows), deepestHeader)] {
		switch {
		case s.rowMarks[r] != "":
		case r == 0 && s.Geometry != "" || r+1 < len(s.Rows) && namesCoordinates(row):
			s.header = r
		case first == draft.None && countData(row) > 1:
			first = r
		}
		if s.header != draft.None && (first > s.header || s.Geometry != "") {
			break
		}
	}
	for r, part := range s.rowMarks {
		if part == draft.Labels {
			s.header = max(s.header, r)
		}
	}
	if s.header != draft.None || len(s.Rows) == 0 {
		return
	}
	if first == draft.None {
		first = max(0, slices.IndexFunc(s.Rows[:min(len(s.Rows), deepestHeader)], func(row grid.Row) bool { return countData(row) > 0 }))
	}
	if first > 0 && s.rowMarks[first-1] == "" {
		s.header = first - 1
	} else if sizes := wholesIn(s.Rows[first]); len(sizes) == 2 && min(sizes[0], sizes[1]) > 0 && sizes[0]+sizes[1] == len(s.Rows)-first-1 {
		s.sizeLine = first
	}
}

func namesCoordinates(row grid.Row) bool {
	named := map[draft.Part]bool{}
	for col := range min(row.Len(), mostColumns) {
		if row.Kind(col) == number.Text {
			named[axisNamed(row.Text(col))] = true
		}
	}
	hasPair := (named[draft.LatLon] || named[draft.LonLat]) && row.Tally().Texts() > 1 // One text alone is a title.
	return named[draft.Latitude] && named[draft.Longitude] || (hasPair || named[draft.X] && named[draft.Y]) && row.Tally().Numbers() == 0
}

// countData counts the numbers and coordinates in a row.
func countData(row grid.Row) int {
	count := row.Tally().Numbers()
	for col := 0; col < min(row.Len(), mostColumns) && count < 2; col++ {
		if isPair(row.Text(col)) {
			count += 2
		} else if axisIn(row.Text(col)) != "" {
			count++
		}
	}
	return count
}

// wholesIn returns the whole numbers that a row begins with, if it has no other numbers.
func wholesIn(row grid.Row) (wholes []int) {
	for col := range min(row.Tally().Numbers(), mostColumns) {
		value, isWhole := number.Whole(row.Text(col))
		if !isWhole {
			return nil
		}
		wholes = append(wholes, value)
	}
	return wholes
}

// IsEven reports whether a header has as many cells as the row below it, as it has if the separator is the right one.
func (s *Survey) IsEven() bool {
	return s.header == draft.None || s.header+1 < len(s.Rows) && s.Rows[s.header].Len() >= s.Rows[s.header+1].Filled()
}

// Shift returns how many columns to the right a row's cells stand.
func (s *Survey) Shift(row grid.Row) int {
	if s.header != draft.None && row.ID() == s.Rows[s.header].ID() {
		return s.shift
	}
	return 0
}

// where returns the columns that have no part yet, and pass a test.
func (s *Survey) where(passes func(c column) bool) (cols []int) {
	for col, c := range s.columns {
		if c.part == "" && passes(c) {
			cols = append(cols, col)
		}
	}
	return cols
}

// first returns the first free column that passes the first test that any passes, or None.
func (s *Survey) first(tests ...func(c column) bool) int {
	for _, passes := range tests {
		if cols := s.where(passes); cols != nil {
			return cols[0]
		}
	}
	return draft.None
}

// placeOf returns the first column that has one of some parts, or None.
func (s *Survey) placeOf(parts ...draft.Part) int {
	return slices.IndexFunc(s.columns, func(c column) bool { return slices.Contains(parts, c.part) })
}
