package pointlist

import (
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// An object is one of JSON's.
type object = map[string]any

// LooksGeoJSON reports whether a text is JSON with the members that GeoJSON has.
func LooksGeoJSON(text string) bool {
	const enough = 1 << 16
	head := strings.TrimSpace(text[:min(len(text), enough)])
	has := func(word string) bool { return strings.Contains(head, `"`+word+`"`) }
	isJSON := strings.HasPrefix(head, "{") || strings.HasPrefix(head, "[")
	return isJSON && (has("FeatureCollection") || has("coordinates") && (has("Feature") || has("MultiPoint") || has("GeometryCollection")))
}

type geoReader struct {
	List
	found   []points.Point
	omitted map[string]bool // the other geometries, by type
}

// ReadGeoJSON reads the Points and MultiPoints of a collection, a list of features, or one feature to a line.
func ReadGeoJSON(text string, account *draft.Account) (*List, error) {
	r := &geoReader{List: List{Map: points.Map{OnEarth: true}, Items: wholly(text)}, omitted: map[string]bool{}}
	isOurs := false
	for decoder := json.NewDecoder(strings.NewReader(text)); decoder.More(); {
		var value any
		if err := decoder.Decode(&value); err != nil {
			return nil, damagedJSON(text, err)
		}
		if cause := r.read(value, nil); cause.Template != "" {
			return nil, cause
		}
		top, _ := value.(object)
		isOurs = r.takeRule(top, account) || isOurs
	}
	if r.found == nil {
		return nil, message.New("this GeoJSON has no points: give each place as a Point with its coordinates")
	}
	for _, p := range r.found {
		if err := r.add(p); err != nil {
			return nil, err
		}
	}
	if kinds := slices.Sorted(maps.Keys(r.omitted)); kinds != nil && !isOurs {
		account.Notice(message.New("Left out, as they are no points: the features of the type {1}.", draft.Quotes(kinds)))
	}
	account.Say(message.New("GeoJSON"))
	return &r.List, nil
}

func damagedJSON(text string, err error) error {
	end := len(text)
	if syntax, isSyntax := err.(*json.SyntaxError); isSyntax { //nolint:errorlint // The decoder wraps none.
		end = min(end, int(syntax.Offset))
	}
	return &draft.Fault{Line: 1 + strings.Count(strings.TrimRight(text[:end], "\n"), "\n"), Cause: message.New("the GeoJSON is damaged or cut off here")}
}

// takeRule reads what an exported answer says of its entries, and reports whether it is one.
func (r *geoReader) takeRule(top object, account *draft.Account) (isOurs bool) {
	ours, isOurs := top["dsmw"].(object)
	if isOurs {
		r.Map.OnEarth = ours["onEarth"] == true
		r.Map.Exponent, _ = ours["exponent"].(float64)
		r.Map.OpeningCost, _ = ours["openingCost"].(float64)
		if ours["wishes"] != nil {
			account.Notice(message.New("The file's answer assumed wishes, which were not read."))
		}
		return true
	}
	// Older GeoJSON may name a projection, whose coordinates lie in a plane.
	crs, _ := top["crs"].(object)
	properties, _ := crs["properties"].(object)
	name, _ := properties["name"].(string)
	isOffTheEarth := func(p points.Point) bool { return math.Abs(p.X) > 360 || math.Abs(p.Y) > 360 }
	if name != "" && slices.ContainsFunc(r.found, isOffTheEarth) {
		r.Map.OnEarth = false
		account.Notice(message.New(`The coordinates are those of the projection "{1}", and were taken as x and y in a plane.`, draft.Excerpt(name)))
	}
	return false
}

// read takes any GeoJSON value, with the properties of the feature that it belongs to.
func (r *geoReader) read(value any, properties object) (cause message.Message) {
	if list, isList := value.([]any); isList {
		for i := 0; i < len(list) && cause.Template == ""; i++ {
			cause = r.read(list[i], properties)
		}
		return cause
	}
	member, _ := value.(object)
	kind, _ := member["type"].(string)
	positions, _ := member["coordinates"].([]any)
	if geometry, isFeature := member["geometry"]; isFeature {
		properties, _ = member["properties"].(object)
		if properties == nil {
			properties = object{}
		}
		if properties["id"] == nil {
			properties["id"] = member["id"]
		}
		return r.read(geometry, properties)
	}
	switch kind {
	case "FeatureCollection":
		return r.read(member["features"], nil)
	case "GeometryCollection":
		return r.read(member["geometries"], properties)
	case "Point":
		return r.readPoints([]any{positions}, properties)
	case "MultiPoint":
		return r.readPoints(positions, properties)
	case "":
		kind = "null"
	}
	r.omitted[kind] = true
	return cause
}

func (r *geoReader) readPoints(positions []any, properties object) message.Message {
	for _, position := range positions {
		p, cause := pointWith(properties)
		pair, _ := position.([]any)
		pair = append(pair, nil, nil)
		// Some programs write the numbers in quotes.
		x, xErr := strconv.ParseFloat(textOf(pair[0]), 64)
		y, yErr := strconv.ParseFloat(textOf(pair[1]), 64)
		if xErr != nil || yErr != nil {
			return message.New("point {1} of the GeoJSON does not have two numbers as its coordinates", len(r.found)+1)
		}
		if cause.Template != "" {
			return cause
		}
		p.X, p.Y = x, y
		r.found = append(r.found, p)
	}
	return message.Message{}
}

// pointWith takes the name, the role and the cost from a feature's properties, as a table's headings give them.
func pointWith(properties object) (p points.Point, cause message.Message) {
	nameRank := 0
	for _, key := range slices.Sorted(maps.Keys(properties)) {
		text := textOf(properties[key])
		_, isRole := roleNamed(text)
		switch part := partNamed(key); {
		case text == "" || cause.Template != "":
		case part == draft.PointRole || namesAKind(key) && isRole:
			p.Role, cause = roleIn(text)
		case part == draft.Cost && p.Cost == nil:
			p.Cost, cause = costIn(text, number.Point)
		case rankAsName(key) > nameRank:
			p.Name, nameRank = text, rankAsName(key)
		}
	}
	return p, cause
}

func rankAsName(key string) int {
	switch {
	case strings.EqualFold(key, "name"):
		return 4
	case namesAName(key):
		return 3
	case naming.Numbers(key):
		return 1
	case naming.Rows(key):
		return 2
	}
	return 0
}

func textOf(value any) string {
	if amount, isNumber := value.(float64); isNumber {
		return solver.FormatValue(amount)
	}
	text, _ := value.(string)
	return number.Trim(text)
}
