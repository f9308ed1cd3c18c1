package pointlist

import (
	"math"
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
	"dsmw/solver/points"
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

// ReadTSPLIB reads the nodes' coordinates, or else those for drawing them. Every node is both client and site.
func ReadTSPLIB(text string, account *draft.Account) (*List, error) {
	list, said, wanted := &List{}, map[string]string{}, displaySection
	if strings.Contains(strings.ToUpper(text), nodeSection) {
		wanted = nodeSection
	}
	var items []draft.Item
	section, at, lineNumber := "", 0, 0
	for line := range strings.Lines(text) {
		span, fields := draft.SpanOf(at, at+len(line)), strings.Fields(line)
		at += len(line)
		lineNumber++
		switch key, value, _ := strings.Cut(strings.ToUpper(line), ":"); {
		case len(fields) == 0:
		case fields[0][0] >= 'A':
			section = strings.TrimSpace(key)
			said[section] = strings.Trim(value, " \t\n,;")
			list.Map.OnEarth = said["EDGE_WEIGHT_TYPE"] == "GEO"
			account.Remark(span, draft.Notation)
		case section == wanted:
			if cause := list.addNode(fields); cause.Template != "" {
				return nil, &draft.Fault{Line: lineNumber, Text: draft.Excerpt(line), Cause: cause}
			}
			items = append(items, draft.Item{Span: span, Role: draft.OfPoint, Row: draft.None, Col: draft.None})
		}
	}
	if size, isGiven := number.Whole(said["DIMENSION"]); isGiven && size != len(items) || items == nil {
		return nil, message.New("the TSPLIB file has the dimension {1}, but gives the coordinates of {2} nodes", size, len(items))
	}
	if kind := said["EDGE_WEIGHT_TYPE"]; !isAmong(kind, "EUC_2D CEIL_2D GEO") && kind != "" {
		account.Notice(message.New(`The file measures distances as "{1}". Straight lines were taken instead.`, draft.Excerpt(kind)))
	}
	account.Say(message.New("the nodes of a TSPLIB file, whose distances are not rounded"))
	list.Items = slices.Values(items)
	return list, nil
}

func (l *List) addNode(fields []string) (cause message.Message) {
	if len(fields) != 3 {
		return message.New("a node needs its number and two coordinates, and no more")
	}
	p := points.Point{Name: fields[0]}
	p.X, cause = coordinateIn(fields[1], draft.X, number.Point)
	if cause.Template == "" {
		p.Y, cause = coordinateIn(fields[2], draft.Y, number.Point)
	}
	if cause.Template != "" {
		return cause
	}
	if l.Map.OnEarth {
		p.X, p.Y = fromMinutes(p.Y), fromMinutes(p.X)
	}
	return causeOf(l.add(p))
}

// fromMinutes reads TSPLIB's degrees, whose decimals are minutes: 38.24 is 38°24′.
func fromMinutes(written float64) float64 {
	const decimals = 1e9
	degrees, minutes := math.Modf(written)
	return math.Round((degrees+minutes*100/60)*decimals) / decimals
}
