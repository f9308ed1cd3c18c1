package records

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/internal/units"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// The vocabulary of a reach's heading. Any other word makes it something else, such as a price range.
const (
	reachWords      = "reach range radius menzil menzili yarıçap yarıçapı yariçap yariçapi yaricap yaricapi erişim reichweite portée rayon alcance"
	reachQualifiers = "max maximum coverage cover service site signal delivery effective own of in azami maks maksimum kapsama hizmet"
)

// lengthUnits holds the names of each, and its length in kilometres.
var lengthUnits = []struct {
	names      string
	kilometres float64
}{
	{"km kms kilometre kilometres kilometer kilometers", 1},
	{"m metre metres meter meters", 0.001},
	{"mi mil mile miles", 1.609344},
	{"nm nmi", 1.852},
	{"ft feet", 0.0003048},
	{"yd yards", 0.0009144},
}

// kilometresIn returns the length of the unit that some words name, or 0.
func kilometresIn(w words) float64 {
	for _, unit := range lengthUnits {
		if w.has(unit.names) {
			return unit.kilometres
		}
	}
	return 0
}

// wordsWithUnit are those of the heading, and those in its brackets too.
func (c column) wordsWithUnit() words {
	return naming.Words(strings.NewReplacer("(", " ", "[", " ").Replace(c.heading))
}

// findReach follows the verdict, which a reach must not sway.
func (s *Survey) findReach() {
	// An answer of ours that a GIS has saved again gives each picked site the radius of its disc.
	isAnswer := slices.ContainsFunc(s.columns, func(c column) bool { return c.words.are("picked") })
	isForeign := func(word string) bool {
		return !words{word}.has(reachWords+" "+reachQualifiers) && kilometresIn(words{word}) == 0
	}
	s.take(draft.Reach, func(c column) bool {
		if !c.words.has(reachWords) || isAnswer && c.words.are("radius") {
			return false
		}
		return !slices.ContainsFunc(c.wordsWithUnit(), isForeign)
	})
}

// readReaches gives each site that of its row. A column with a bad one is refused
// if the user has marked it. Otherwise it is left out, as any unknown column is.
func (r reader) readReaches(m *points.Map, rows []int, parts draft.Parts, account *draft.Account) error {
	if r.cols[draft.Reach] == nil {
		return nil
	}
	col := r.cols[draft.Reach][0]
	c, mark := &r.columns[col], r.markOfColumn(col, rows)
	name := draft.Excerpt(cmp.Or(c.heading, strconv.Itoa(col+1)))
	unit := kilometresIn(c.wordsWithUnit())
	placed := slices.Clone(m.Points)
	ofClients := map[int]bool{}
	for i := range placed {
		row := r.Rows[rows[i]]
		if isBlank(row.Text(col)) {
			continue
		}
		switch reach := reachAt(row, col, mark, unit, m.OnEarth); {
		case placed[i].Role == points.Client:
			ofClients[rows[i]] = true
		case reach <= solver.MaxValue:
			placed[i].Reach = &reach
		case c.isMarked:
			return faultAt(row, col, message.New(`the reach "{1}" is not a number from 0 up`, draft.Excerpt(row.Text(col))))
		default:
			account.Notice(message.New(`The column "{1}" was not read as each site's reach, since "{2}" in line {3} is not a number from 0 up.`, name, draft.Excerpt(row.Text(col)), row.Line()))
			c.part, parts.Columns[col] = "", draft.Omitted
			return nil
		}
	}
	m.Points, r.clientsWithReach = placed, ofClients
	if m.HasReaches() {
		tellOfReaches(name, unit, m.OnEarth, account)
	}
	return nil
}

// reachAt returns a cell's reach, or NaN. On the Earth it is in kilometres, and a cell's own unit overrules that of the heading.
func reachAt(row grid.Row, col int, mark number.Mark, unit float64, onEarth bool) float64 {
	text := row.Text(col)
	if !onEarth {
		return valueAt(row, col, text, mark)
	}
	suffix := number.Unit(text)
	if own := kilometresIn(naming.Words(suffix)); own != 0 {
		text, unit = strings.TrimSuffix(text, suffix), own
	}
	value := valueAt(row, col, text, mark)
	if unit == 0 || unit == 1 || math.IsNaN(value) {
		return value
	}
	// The product is rounded, so that 350 m are 0.35 km and not 0.35000000000000003.
	const digits = 15
	return units.Significant(value*unit, digits)
}

func tellOfReaches(name string, unit float64, onEarth bool, account *draft.Account) {
	account.Notice(message.New(`The column "{1}" gives each site a reach of its own, which counts only if you accept it.`, name))
	switch {
	case onEarth && unit == 0:
		account.Say(message.New("reaches in kilometres"))
	case onEarth && unit != 1:
		account.Say(message.New("reaches converted to kilometres"))
	case !onEarth && unit != 0:
		account.Notice(message.New(`The reaches in "{1}" were not converted, and must be in the unit of x and y.`, name))
	}
}
