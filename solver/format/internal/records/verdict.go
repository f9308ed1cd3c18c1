package records

import (
	"cmp"
	"slices"
	"strings"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/message"
)

// odds are those that a table is a list of places, and no matrix.
type odds int

const (
	none            odds = iota
	remote               // It is a matrix, and the other reading is only mentioned.
	lessLikely           // It is a matrix for a caller who cannot ask.
	unsure               // Nothing is read until the user has said.
	unlessDistances      // It has coordinates, but the other columns may be a matrix.
	sure
)

// A Verdict says how a table is to be read.
type Verdict struct {
	// Readings holds the likeliest first. There are several only with a Doubt.
	Readings []Reading
	// Doubt is why the user should be asked, if its template is not empty.
	Doubt message.Message
	// MustAsk says that no reading is safe enough for a caller who cannot ask.
	MustAsk bool
	// MayBePlaces marks a matrix that has two columns like coordinates, and MayBeMatrix places that have columns like costs.
	MayBePlaces, MayBeMatrix bool
	Notice                   message.Message
}

// IsOfPlaces reports whether the likeliest reading has coordinates.
func (v Verdict) IsOfPlaces() bool { return v.Readings[0] != nil }

// Decide takes the user's marks on columns, and whether they have said that the rows are places.
// It gives the columns their parts in the likeliest reading.
func (s *Survey) Decide(marks []Mark, isAsked bool) Verdict {
	for _, mark := range marks {
		isAsked = isAsked || mark.Part.IsOfPoint()
		if !mark.Part.IsCoordinate() {
			s.give(mark)
			s.columns[mark.Line].isMarked = true
		}
	}
	f := s.findPosition()
	if i := slices.IndexFunc(f.readings, func(r Reading) bool { return r[0].Part == draft.X }); isAsked && i >= 0 { // The form "points" has always meant a plane.
		f.readings, f.mayAssume = slices.Concat(f.readings[i:i+1], f.readings[:i], f.readings[i+1:]), true
	}
	for _, mark := range slices.Concat(slices.Concat(f.readings[:min(1, len(f.readings))]...), marks) {
		s.give(mark)
	}
	if slices.ContainsFunc(marks, func(mark Mark) bool { return mark.Part.IsCoordinate() }) {
		f = finding{}
	}
	if f.odds == none && !isAsked {
		return s.withoutPosition()
	}
	s.findMeanings()
	if f.odds == unlessDistances && !isAsked {
		f = s.weighDistances(f)
	}
	verdict := s.verdictOn(f, isAsked)
	s.findReach()
	return verdict
}

func (s *Survey) verdictOn(f finding, isAsked bool) Verdict {
	matrix := []Reading{nil}
	if f.odds == unsure && len(s.where(column.isNumeric)) < 2 && slices.ContainsFunc(s.columns, func(c column) bool { return c.part.IsCoordinate() && slices.ContainsFunc(c.values, isNegative) }) {
		matrix = nil
	}
	switch {
	case isAsked && len(f.readings) == 0:
		return Verdict{Readings: []Reading{{}}}
	case isAsked && len(f.readings) == 1:
		return Verdict{Readings: f.readings, Notice: f.notice}
	case isAsked || f.odds >= unlessDistances:
		return Verdict{Readings: f.readings, Doubt: f.doubt, MustAsk: f.doubt.Template != "" && !f.mayAssume, Notice: f.notice, MayBeMatrix: f.odds == unlessDistances}
	case f.odds == unsure:
		return Verdict{Readings: slices.Concat(f.readings, matrix), Doubt: f.doubt, MustAsk: true}
	case f.odds == lessLikely:
		return Verdict{Readings: slices.Concat(matrix, f.readings), Doubt: f.doubt, MayBePlaces: true}
	}
	return Verdict{Readings: matrix, MayBePlaces: len(s.body()) > 2}
}

// oddsOfLetters counts the signs that two columns called x and y are coordinates, and not merely two sites.
func (s *Survey) oddsOfLetters(x, y int, likeness coordinate.Likeness) odds {
	a, b, corner := s.columns[x], s.columns[y], s.columns[0]
	if s.findRoles(); s.placeOf(draft.PointRole) != draft.None || slices.ContainsFunc(slices.Concat(a.values, b.values), isNegative) {
		return sure
	}
	namesPlaces := corner.words.has(nameWords+" "+placeWords) || x == 0
	hasAttribute := s.first(func(c column) bool { return c.words.has(factWords+" "+costWords) && c.heading != corner.heading }) != draft.None
	hasLaterText := slices.ContainsFunc(s.columns[max(x, y):], column.isText)
	signs := 0
	for _, isSign := range []bool{
		a.heading == strings.ToLower(a.heading), namesPlaces, hasAttribute && namesPlaces, hasLaterText,
		likeness != coordinate.Unlike, likeness == coordinate.Strong,
	} {
		if isSign {
			signs++
		}
	}
	if len(a.values) != len(b.values) || len(s.body()) < 3 || s.first(func(c column) bool { return c.words.are("w z") }) != draft.None {
		signs--
	}
	return min(remote+odds(max(0, signs)), unlessDistances)
}

func isNegative(value float64) bool { return value < 0 }

// weighDistances decides whether the columns beside the coordinates are a matrix: several, of one kind of quantity, and named like sites.
func (s *Survey) weighDistances(f finding) finding {
	others := s.where(func(c column) bool { return c.isNumeric() && c.heading != "" && !c.isFact() })
	if cost := s.placeOf(draft.Cost); cost != draft.None && len(s.columns[cost].words) > 1 {
		others = append(others, cost)
	}
	others = slices.DeleteFunc(others, func(col int) bool { return slices.ContainsFunc(s.columns[col].values, isNegative) })
	slices.SortStableFunc(others, func(a, b int) int { return cmp.Compare(sizeOf(s.columns[a].values), sizeOf(s.columns[b].values)) })
	if len(others) < 2 || s.placeOf(draft.PointRole) != draft.None {
		f.odds = sure
		return f
	}
	a, b := s.columns[others[len(others)/2-1]], s.columns[others[len(others)/2]] // These stand for the others.
	isName := func(c column) bool {
		return c.heading != strings.ToLower(c.heading) && !strings.Contains(c.heading, "_")
	}
	isOneKind := sizeOf(b.values) <= 20*sizeOf(a.values) && (len(others) > 3 || areWhole(a.values) == areWhole(b.values))
	isPlace := slices.ContainsFunc(s.columns, func(c column) bool { return c.isText() && slices.Contains(c.cells, a.heading) })
	switch {
	case isPlace || naming.InSeries(a.heading, b.heading) || isOneKind && naming.Matrix(a.heading) && naming.Matrix(b.heading):
		f.odds = remote
	case len(others) <= len(s.where(func(c column) bool { return c.isNumeric() && c.words.has(factWords) }))+min(1, s.placeOf(draft.Demand)+1): // They stand among as many facts.
	case isOneKind && (isName(a) && isName(b) || naming.Columns(a.heading)):
		// Sites are many, or stand out by their capitals. A few headings like that of the coordinates may as well be attributes.
		if f.odds = unsure; len(others) > 3 || !isName(s.columns[f.readings[0][0].Line]) || naming.Columns(a.heading) {
			f.odds = lessLikely
		}
		f.doubt = message.New(`the rows have coordinates, but "{1}" and "{2}" may be columns of a matrix`, draft.Excerpt(a.heading), draft.Excerpt(b.heading))
	}
	return f
}

// isFact is true of "Population" and "POP2020", and not of "Area 1" or of the time to a site.
func (c column) isFact() bool {
	digits := len(c.heading) - len(strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return -1
		}
		return r
	}, c.heading))
	isInSeries := digits > 0 && digits < 4 || len(c.words) > 1 && len(c.words[len(c.words)-1]) == 1
	meaning := naming.MeaningOf(c.heading)
	return digits >= 4 || c.axis != "" || !isInSeries && (c.words.has(factWords) || naming.Numbers(c.heading) || meaning != naming.Plain && len(c.words) == 1)
}

// withoutPosition lets a table pass as a matrix, unless it is records of another kind.
func (s *Survey) withoutPosition() Verdict {
	for col := range s.columns {
		s.columns[col].part = ""
	}
	v := Verdict{Readings: []Reading{nil}}
	facts := s.where(func(c column) bool { return c.isNumeric() && c.words.has(factWords) && c.isFact() })
	others := len(s.where(column.isNumeric)) - len(facts)
	address := s.first(func(c column) bool { return c.words.has(addressWords) && c.isText() })
	isLong := s.first(func(c column) bool { return naming.Columns(c.heading) || naming.Matrix(c.heading) }) != draft.None
	switch {
	case address != draft.None && (others == 0 || others == 1 && !isLong):
		v.Doubt = message.New("this is a list of addresses, with no coordinates: add the latitude and the longitude of each")
	case others == 0 && facts != nil && !isLong:
		v.Doubt = message.New(`this is a list of records with no coordinates, and "{1}" holds no costs`, draft.Excerpt(s.columns[facts[len(facts)-1]].heading))
	case s.header == draft.None && isEdgeList(s.Rows):
		v.Doubt = message.New("this is a graph, as a list of edges: give the distances between its nodes as a table")
	case s.header == draft.None && isWarehouseProblem(s.Rows):
		v.Doubt = message.New("this is the warehouse location problem of the OR-Library, which is another problem: each customer adds a cost there")
	}
	v.MustAsk = v.Doubt.Template != ""
	return v
}

// isEdgeList knows a line with the numbers of nodes and edges, above a line with the ends and the length of each edge.
func isEdgeList(rows []grid.Row) bool {
	const fewestEdges = 5
	if len(rows) <= fewestEdges {
		return false
	}
	sizes, nodes := wholesIn(rows[0]), map[int]bool{}
	if len(sizes) < 2 || len(sizes) > 3 || sizes[1] != len(rows)-1 {
		return false
	}
	for _, row := range rows[1:] {
		ends := wholesIn(row.Before(2))
		if row.Filled() != 3 || len(ends) != 2 || ends[0] == ends[1] || max(ends[0], ends[1]) > sizes[0] {
			return false
		}
		nodes[ends[0]], nodes[ends[1]] = true, true
	}
	return len(nodes) == sizes[0] && sizes[0] > 3
}

// isWarehouseProblem knows two sizes, a capacity and a cost for each warehouse, and for each customer a demand on a line of its own and those costs.
func isWarehouseProblem(rows []grid.Row) bool {
	if len(rows) == 0 {
		return false
	}
	sizes, cells := wholesIn(rows[0]), 0
	if len(sizes) != 2 || sizes[0] >= len(rows)-2 || sizes[0] == 0 || rows[sizes[0]].Filled() != 2 || rows[sizes[0]+1].Filled() == 2 {
		return false
	}
	for _, row := range rows[sizes[0]+1:] {
		cells += row.Filled()
	}
	return cells == sizes[1]*(sizes[0]+1)
}
