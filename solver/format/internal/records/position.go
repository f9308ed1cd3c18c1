package records

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A Mark gives a row or a column, counted from 0, a part.
type Mark struct {
	Line int
	Part draft.Part
}

// A Reading is the columns that hold the coordinates. With none, the table is a matrix.
type Reading []Mark

// A finding is the plausible readings of the coordinates, the likeliest first.
type finding struct {
	readings []Reading
	odds     odds            // that the table is a list of places at all
	doubt    message.Message // if the odds or the readings leave any
	// mayAssume says that the first reading will do for a caller who cannot ask.
	mayAssume bool
	notice    message.Message // of the first reading, if it is the only one
}

// findPosition goes by the surest evidence that there is.
func (s *Survey) findPosition() finding {
	for _, find := range []func() finding{s.byGeometry, s.byDegreeHeadings, s.byHemispheres, s.byPair, s.byPlaneHeadings, s.byValues} {
		if f := find(); f.readings != nil {
			return f
		}
	}
	return finding{}
}

func isPair(text string) bool {
	if number.Classify(text) != number.Text || !strings.ContainsAny(text, "0123456789") {
		return false
	}
	_, ok := coordinate.ParsePair(text)
	return ok
}

// axisIn returns that of a cell such as "3.7 W". A whole number would not do, as "12 W" are watts.
func axisIn(text string) draft.Part {
	if number.IsBare(text) || !strings.ContainsAny(text, ".,°º˚:") {
		return ""
	}
	if value, axis := coordinate.Degrees(text); !math.IsNaN(value) {
		return axis
	}
	return ""
}

// headed returns the columns whose headings name an axis, the plainest first.
func (s *Survey) headed(axis draft.Part) []int {
	cols := s.where(func(c column) bool { return c.axis == axis })
	rank := func(col int) int {
		return len(s.columns[col].words) + mostColumns*(1-min(1, len(s.columns[col].values)))
	}
	slices.SortStableFunc(cols, func(a, b int) int { return rank(a) - rank(b) })
	return cols
}

func (s *Survey) byGeometry() finding {
	if s.Geometry == "" || len(s.columns) == 0 {
		return finding{}
	}
	f := finding{readings: []Reading{{{0, s.Geometry}}}, odds: sure}
	if _, a, b := s.columns[0].pairs(); s.Geometry == draft.LonLat && max(sizeOf(a), sizeOf(b)) > 360 {
		f.readings[0][0].Part = draft.XY
		if s.Map.CRS == "" {
			f.notice = message.New("The coordinates are too large for degrees, and the file names no projection. They were taken as x and y in a plane.")
		}
	}
	return f
}

func (s *Survey) byDegreeHeadings() finding {
	latitudes, longitudes := s.headed(draft.Latitude), s.headed(draft.Longitude)
	if latitudes == nil || longitudes == nil {
		return finding{}
	}
	f := finding{readings: []Reading{{{latitudes[0], draft.Latitude}, {longitudes[0], draft.Longitude}}}, odds: unlessDistances}
	if len(latitudes) > 1 && len(longitudes) > 1 && s.isSecondPlace(latitudes[0], latitudes[1]) {
		f.readings = append(f.readings, Reading{{latitudes[1], draft.Latitude}, {longitudes[1], draft.Longitude}})
		f.doubt, f.mayAssume = message.New("each row has the coordinates of two places"), true
	}
	return f
}

// isSecondPlace tells "to_lat" beside "from_lat" from the same latitude in another notation, and from its minutes.
func (s *Survey) isSecondPlace(first, second int) bool {
	a, b := s.columns[first], s.columns[second]
	return len(a.words) == len(b.words) && second != first+1 && min(len(a.values), len(b.values)) > 0 && math.Abs(a.values[0]-b.values[0]) > 0.001
}

func (s *Survey) byHemispheres() finding {
	along := func(axis draft.Part) int {
		return s.first(func(c column) bool { return c.share(func(text string) bool { return axisIn(text) == axis }) > 0.5 })
	}
	latitude, longitude := along(draft.Latitude), along(draft.Longitude)
	if min(latitude, longitude) == draft.None {
		return finding{}
	}
	return finding{readings: []Reading{{{latitude, draft.Latitude}, {longitude, draft.Longitude}}}, odds: sure}
}

// pairs returns a column's first pair, and the halves of all.
func (c column) pairs() (first coordinate.Pair, a, b []float64) {
	for _, text := range slices.Backward(c.cells) {
		if pair, ok := coordinate.ParsePair(text); ok {
			first, a, b = pair, append(a, pair.First), append(b, pair.Second)
		}
	}
	return first, a, b
}

func sizeOf(values []float64) (size float64) {
	for _, value := range values {
		size = max(size, math.Abs(value))
	}
	return size
}

func areWhole(values []float64) bool {
	return !slices.ContainsFunc(values, func(value float64) bool { return value != math.Trunc(value) })
}

// byPair finds a column that holds both coordinates.
func (s *Survey) byPair() finding {
	for _, col := range s.where(func(c column) bool { return c.share(isPair) >= 0.5 }) {
		c := s.columns[col]
		pair, a, b := c.pairs()
		named := c.axis
		if !named.IsPair() {
			named = ""
		}
		order, isPosition := cmp.Or(pair.Order, named), c.words.has(positionWords)
		if order == "" && !isPosition && coordinate.LikenessOf(a, b) != coordinate.Strong {
			continue
		}
		if pair.SRID != "" {
			s.Map.CRS = "EPSG:" + pair.SRID
		}
		f := finding{readings: []Reading{{{col, order}}}, odds: unlessDistances}
		possible := readingsOf(Reading{{col, ""}}, a, b)
		switch isWhole := areWhole(a) && areWhole(b); {
		case pair.IsWKT && (len(possible) == 1 || isMercator(s.Map.CRS)):
			f.readings[0][0].Part = draft.XY
		case order == draft.XY && coordinate.LikenessOf(a, b) == coordinate.Strong, pair.IsWKT && isWhole && pair.SRID == "":
			f.readings, f.doubt = possible, doubtOfPair(c)
		case order != "":
		case len(possible) == 1 || isPosition && !isWhole && (len(possible) == 2 || !pair.IsList):
			f.readings = possible[:1]
			f.notice = message.New(`The heading "{1}" does not say which coordinate comes first. If the map looks wrong, say what that column holds.`, draft.Excerpt(c.heading))
		default:
			f.readings, f.doubt = possible, doubtOfPair(c)
		}
		return f
	}
	return finding{}
}

func doubtOfPair(c column) message.Message {
	return message.New(`nothing says which coordinates are meant by "{1}"`, draft.Excerpt(c.cells[0]))
}

// readingsOf returns what two columns, or the halves of one, can be within their range: latitude first, longitude first, or x and y.
func readingsOf(cols Reading, a, b []float64) (readings []Reading) {
	for _, pair := range []draft.Part{draft.LatLon, draft.LonLat, draft.XY} {
		limits := map[draft.Part][2]float64{draft.LatLon: {90, 360}, draft.LonLat: {360, 90}}[pair]
		if pair != draft.XY && (sizeOf(a) > limits[0] || sizeOf(b) > limits[1]) {
			continue
		}
		if halves := pair.Halves(); len(cols) == 2 {
			readings = append(readings, Reading{{cols[0].Line, halves[0]}, {cols[1].Line, halves[1]}})
		} else {
			readings = append(readings, Reading{{cols[0].Line, pair}})
		}
	}
	return readings
}

func (s *Survey) byPlaneHeadings() finding {
	xs, ys := s.headed(draft.X), s.headed(draft.Y)
	if xs == nil || ys == nil {
		return finding{}
	}
	x, y, plane := s.columns[xs[0]], s.columns[ys[0]], Reading{{xs[0], draft.X}, {ys[0], draft.Y}}
	f := finding{readings: []Reading{plane}, odds: unlessDistances, doubt: message.New(`"{1}" and "{2}" may be coordinates, or two columns of a matrix`, x.heading, y.heading)}
	likeness := coordinate.LikenessOf(x.values, y.values)
	areLetters := x.words.are("x") || x.words.has("km m")
	if areLetters {
		f.odds = s.oddsOfLetters(xs[0], ys[0], likeness)
	}
	switch {
	case likeness == coordinate.Unlike || x.words.has("easting"):
		if f.odds >= unlessDistances {
			f.doubt = message.Message{}
		}
		return f
	case likeness == coordinate.Strong:
		f.readings = readingsOf(Reading{plane[0], plane[1]}, x.values, y.values)
		if len(f.readings) == 3 { // A GIS writes the longitude as x.
			f.readings[0], f.readings[1] = f.readings[1], f.readings[0]
		}
	default:
		f.readings = append(f.readings, Reading{{xs[0], draft.Longitude}, {ys[0], draft.Latitude}})
		f.mayAssume = !areLetters || f.odds == sure
	}
	f.doubt = message.New(`"{1}" and "{2}" look like degrees of longitude and latitude`, x.heading, y.heading)
	return f
}

// byValues is for a table whose headings name no coordinates.
func (s *Survey) byValues() finding {
	numeric := s.where(func(c column) bool { return c.isNumeric() && !c.words.has(costWords) })
	fine := slices.DeleteFunc(slices.Clone(numeric), func(col int) bool { return areWhole(s.columns[col].values) })
	if len(numeric) > 2 && numeric[0] == 0 && s.countsRows() {
		numeric = numeric[1:]
	}
	if len(numeric) < 2 {
		return finding{}
	}
	hasCounts := slices.ContainsFunc(numeric, func(col int) bool { return sizeOf(s.columns[col].values) > 1000 }) // as of people
	if len(fine) == 2 {
		if likeness := coordinate.LikenessOf(s.columns[fine[0]].values, s.columns[fine[1]].values); likeness == coordinate.Strong || hasCounts && likeness != coordinate.Unlike {
			numeric = fine
		}
	}
	a, b := s.columns[numeric[0]], s.columns[numeric[1]]
	f := finding{readings: readingsOf(Reading{{Line: numeric[0]}, {Line: numeric[1]}}, a.values, b.values), odds: unsure}
	f.doubt = message.New("columns {1} and {2} look like latitude and longitude, but no heading says so", numeric[0]+1, numeric[1]+1)
	likeness := coordinate.LikenessOf(a.values, b.values)
	mayBeDegrees := len(numeric) == 2 && len(a.values) > 2 && !areSites(a, b)
	switch {
	case likeness == coordinate.Strong && !areSites(a, b) && (len(numeric) == 2 || slices.Min(append(b.values, a.values...)) < 0):
	case likeness == coordinate.Slight && mayBeDegrees && hasCounts:
	case naming.IsCoordinates(s.Name) && !naming.Matrix(s.Name) && len(numeric) <= 3:
		f.doubt = message.New(`"{1}" holds coordinates, but does not say which`, draft.Excerpt(s.Name))
	case s.sizeLine != draft.None && len(numeric) == 2 && s.Rows[s.sizeLine].Tally().Texts() > 0:
		f.doubt = message.New("line {1} seems to give sizes, and the other lines coordinates", s.Rows[s.sizeLine].Line())
	case mayBeDegrees && (likeness == coordinate.Slight || likeness == coordinate.Faint && a.heading == ""):
		f.odds = lessLikely
	default:
		f.odds = none
	}
	if likeness == coordinate.Unlike {
		f.readings = f.readings[len(f.readings)-1:]
	}
	f.notice = message.New("No headings name the coordinates, so columns {1} and {2} were taken as x and y in a plane.", numeric[0]+1, numeric[1]+1)
	return f
}

// areSites is true of the headings "A" and "B", and of "P1" and "P7", but not of "N" and "E".
func areSites(a, b column) bool {
	first, _ := utf8.DecodeLastRuneInString(a.heading)
	second, _ := utf8.DecodeLastRuneInString(b.heading)
	return naming.InSeries(a.heading, b.heading) && (!unicode.IsLetter(first) || max(first-second, second-first) <= 2)
}

func (s *Survey) countsRows() bool {
	first, isWhole := number.Whole(s.body()[0].Text(0))
	last, _ := number.Whole(s.body()[len(s.body())-1].Text(0))
	return naming.Numbers(s.columns[0].heading) || isWhole && last == first+len(s.body())-1
}
