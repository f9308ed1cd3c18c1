package records

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/points"
)

// give takes a point's part from any column that has it. The other coordinate follows into the plane, or onto the Earth.
func (s *Survey) give(mark Mark) {
	rivals := map[draft.Part][3]draft.Part{ // the same axis, the other axis, and what that becomes
		draft.X: {draft.Longitude, draft.Latitude, draft.Y}, draft.Y: {draft.Latitude, draft.Longitude, draft.X},
		draft.Longitude: {draft.X, draft.Y, draft.Latitude}, draft.Latitude: {draft.Y, draft.X, draft.Longitude},
	}[mark.Part]
	isSingle := mark.Part.IsOfPoint() || mark.Part == draft.Demand
	for len(s.columns) <= mark.Line {
		s.columns = append(s.columns, column{})
	}
	for col, c := range s.columns {
		areBothCoordinates := c.part.IsCoordinate() && mark.Part.IsCoordinate()
		switch {
		case c.part == mark.Part && isSingle, areBothCoordinates && (c.part == rivals[0] || c.part.IsPair() || mark.Part.IsPair()):
			s.columns[col].part = ""
		case areBothCoordinates && c.part == rivals[1]:
			s.columns[col].part = rivals[2]
		}
	}
	s.columns[mark.Line].part = mark.Part
}

// take gives a part that no column has yet to the first that suits it.
func (s *Survey) take(part draft.Part, tests ...func(c column) bool) {
	if col := s.first(tests...); col != draft.None && s.placeOf(part) == draft.None {
		s.columns[col].part = part
	}
}

// findMeanings follows the coordinates. The plainest heading comes first.
func (s *Survey) findMeanings() {
	s.joinMinutes()
	s.findRoles()
	s.take(draft.Cost,
		func(c column) bool { return c.words.are(costWords) },
		func(c column) bool { return c.words.has(costWords) && c.words.has("opening fixed setup açılış") },
	)
	if s.placeOf(draft.Cost) == draft.None {
		s.take(draft.Cost, func(c column) bool { return c.words.has(costWords) && !c.words.has(otherCostWords) })
		s.isCostGuessed = true
	}
	isDemand := func(c column) bool { return c.isNumeric() && naming.Demands(c.heading) }
	s.take(draft.Demand, func(c column) bool { return isDemand(c) && len(c.words) == 1 }, isDemand)
	isName := func(c column) bool { return c.isText() && !c.words.has("id code kod") && c.isMostlyDistinct() }
	s.take(draft.Labels,
		func(c column) bool { return c.cells != nil && c.words.are(nameWords) },
		func(c column) bool {
			return c.heading == s.columns[0].heading && c.heading != "" && c.heading == nounIn(c.words)
		},
		func(c column) bool { return isName(c) && c.words.has(nameWords+" "+placeWords) },
		func(c column) bool { return isName(c) && s.Geometry == "" },
		func(c column) bool { return c.words.has(nameWords) },
		isName,
		func(c column) bool { return s.Geometry != "" && naming.Rows(c.heading) },
		func(c column) bool { return s.Geometry == "" && c.isText() && c.isMostlyDistinct() },
	)
	if len(s.columns) > 0 && s.columns[0].part == "" && s.placeOf(draft.Labels) == draft.None && (s.columns[0].heading == "" || naming.Rows(s.columns[0].heading)) {
		s.columns[0].part = draft.Labels
	}
	s.take(draft.Labels, func(c column) bool { return s.Geometry == "" && c.isText() })
}

func (c column) isMostlyDistinct() bool {
	return 4*len(slices.Compact(slices.Sorted(slices.Values(c.cells)))) >= 3*len(c.cells)
}

// joinMinutes gives a coordinate the columns after it that hold its minutes, its seconds or its hemisphere.
func (s *Survey) joinMinutes() {
	for col := 1; col < len(s.columns); col++ {
		before, c := s.columns[col-1], s.columns[col]
		if c.part != "" || before.part != draft.Latitude && before.part != draft.Longitude {
			continue
		}
		isFiner := c.words.has("m min minute minutes s sec second seconds dakika saniye") && (len(c.words) == 1 || c.axis != "")
		isHemisphere := c.share(func(text string) bool { return coordinate.HemisphereNamed(text).Axis == before.part }) == 1
		if isFiner && areWhole(before.values) || isHemisphere && !c.words.has(roleWords+" "+kindWords+" region zone grade") && !slices.ContainsFunc(before.values, isNegative) {
			s.columns[col].part = before.part
		}
	}
}

// findRoles takes a column called "role" if most of its cells are roles. Any other must hold only roles, and make a problem.
func (s *Survey) findRoles() {
	isRole := func(text string) bool {
		_, isKnown := roleNamed(text)
		return isKnown
	}
	s.take(draft.PointRole, func(c column) bool { return c.words.has(roleWords) && (c.cells == nil || c.share(isRole) >= 0.5) })
	for _, col := range s.where(func(c column) bool { return c.isText() && c.share(isRole) == 1 }) {
		c, roles := s.columns[col], map[points.Role]bool{}
		hasOther := slices.ContainsFunc(s.body(), func(row grid.Row) bool {
			role, isKnown := roleNamed(row.Text(col))
			roles[role] = true
			return !isKnown
		})
		areBare := c.share(func(text string) bool {
			return len(naming.Words(text)) == 1 && !strings.ContainsAny(text, "0123456789")
		}) == 1
		isPlain := areBare && roles[points.Client] && roles[points.Site] && col > 0 && !c.words.has(nameWords)
		mayBe := c.words.has(kindWords) || s.header == draft.None && areBare || isPlain
		if mayBe && !hasOther && (len(roles) > 1 || roles[points.Both]) && s.placeOf(draft.PointRole) == draft.None {
			s.columns[col].part = draft.PointRole
		}
	}
}

// noun returns what the clients are called, by their role or else by the heading of their names.
func (s *Survey) noun() string {
	nouns := map[string]bool{}
	if col := s.placeOf(draft.PointRole); col != draft.None {
		for _, text := range s.columns[col].cells {
			if role, _ := roleNamed(text); role == points.Client {
				nouns[nounIn(naming.Words(text))] = true
			}
		}
	}
	for noun := range nouns {
		if len(nouns) == 1 && noun != "" {
			return noun
		}
	}
	if col := s.placeOf(draft.Labels); col != draft.None {
		return nounIn(s.columns[col].words)
	}
	return ""
}
