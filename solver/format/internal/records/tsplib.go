package records

import (
	"math"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

const (
	nodeSection    = "NODE_COORD_SECTION"
	displaySection = "DISPLAY_DATA_SECTION"
)

// HasOnlyCoordinates reports whether a TSPLIB file places its nodes, and gives no distances.
func HasOnlyCoordinates(text string) bool {
	upper := strings.ToUpper(text)
	return strings.Contains(upper, nodeSection) && !strings.Contains(upper, "EDGE_WEIGHT_SECTION")
}

// FromTSPLIB makes a record of each node, at its coordinates or else at those for drawing it.
func FromTSPLIB(text string, account *draft.Account) (Source, error) {
	records, said, wanted := grid.NewRecords(text), map[string]string{}, displaySection
	if strings.Contains(strings.ToUpper(text), nodeSection) {
		wanted = nodeSection
	}
	section, end, nodes := "", 0, 0
	for line := range strings.Lines(text) {
		span, fields := draft.SpanOf(end, end+len(line)), strings.Fields(line)
		end += len(line)
		switch key, value, _ := strings.Cut(strings.ToUpper(line), ":"); {
		case len(fields) == 0:
		case fields[0][0] >= 'A':
			section = strings.TrimSpace(key)
			said[section] = strings.Trim(value, " \t\n,;")
			account.Remark(span, draft.Notation)
		case section != wanted:
		case len(fields) != 3:
			return Source{}, draft.FaultAt(text, span, message.New("a node needs its number and two coordinates, and no more"))
		default:
			if said["EDGE_WEIGHT_TYPE"] == "GEO" {
				fields[1], fields[2] = fromMinutes(fields[2]), fromMinutes(fields[1])
			}
			position := grid.Field{Text: "[" + fields[1] + ", " + fields[2] + "]", Span: span}
			records.AddAt([]grid.Field{position}, "", []grid.Field{{Name: "name", Text: fields[0]}}, int(span.From))
			nodes++
		}
	}
	if size, isGiven := number.Whole(said["DIMENSION"]); isGiven && size != nodes || nodes == 0 {
		return Source{}, message.New("the TSPLIB file has the dimension {1}, but gives the coordinates of {2} nodes", size, nodes)
	}
	kind := said["EDGE_WEIGHT_TYPE"]
	if kind != "" && !(words{kind}).has("EUC_2D CEIL_2D GEO") {
		account.Notice(message.New(`The file measures distances as "{1}". Straight lines were taken instead.`, draft.Excerpt(kind)))
	}
	account.Say(message.New("the nodes of a TSPLIB file, whose distances are not rounded"))
	source, err := sourceOf(records)
	if kind != "GEO" {
		source.Geometry = draft.XY
	}
	return source, err
}

// fromMinutes rewrites TSPLIB's degrees, whose decimals are minutes: 38.24 is 38°24′.
func fromMinutes(text string) string {
	degrees, minutes := math.Modf(coordinate.Signed(text, number.Point))
	if math.IsNaN(degrees) {
		return text
	}
	return solver.FormatValue(coordinate.Rounded(degrees + minutes*100/60))
}
