package code

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// LooksGeoJSON reports whether a text has the members of GeoJSON, also inside a script or as Python prints them.
func LooksGeoJSON(text string) bool {
	head := text[:min(len(text), 1<<16)]
	has := func(word string) bool {
		return strings.Contains(head, `"`+word+`"`) || strings.Contains(head, `'`+word+`'`)
	}
	if before, _, isObject := strings.Cut(head, "{"); !isObject || strings.HasSuffix(before, `"`) { // The second is a cell of CSV.
		return false
	}
	hasGeometry := has("Feature") || has("MultiPoint") || has("GeometryCollection") || has("Point") && !strings.Contains(strings.Join(strings.Fields(head), ""), "[[")
	return has("FeatureCollection") || hasGeometry && strings.Contains(head, "coordinates")
}

// Features are the points of GeoJSON as records, with what the file says of them all.
type Features struct {
	*grid.Grid
	Map      points.Map
	Geometry draft.Part // of the first column
}

type featureReader struct {
	reader
	Features
	records *grid.Records
	isOurs  bool // an answer that dsmw has written, whose discs and other properties are passed over
}

// ReadGeoJSON reads a collection, a list of features, or a sequence of them.
func ReadGeoJSON(text string, account *draft.Account) (Features, error) {
	t, err := scan(text)
	if err != nil {
		return Features{}, err
	}
	r := &featureReader{reader: reader{tree: t, account: account}, Features: Features{Geometry: draft.LonLat}, records: grid.NewRecords(text)}
	for _, n := range t.children(root) {
		r.read(n)
	}
	r.Grid, err = r.records.Grid()
	return r.Features, err
}

// read looks for features in any value, as a server may wrap them in objects of its own.
func (r *featureReader) read(n id) {
	if !r.isList(n) {
		return
	}
	members := r.members(n)
	geometry := find(members, "geometry")
	if i := slices.IndexFunc(members, func(m member) bool { return m.named && r.at(m.value, "coordinates") != root }); geometry == root && i >= 0 {
		geometry = members[i].value // as a database keeps it
	}
	switch {
	case geometry != root:
		fields := r.properties(cmp.Or(find(members, "properties"), n), "")
		r.add(n, geometry, append(fields, r.properties(find(members, "id"), "id")...))
	case find(members, "coordinates", "geometries") != root:
		r.add(n, n, nil)
	default:
		r.takeSettings(members)
		for _, m := range members {
			r.read(m.value)
		}
	}
}

func (r *featureReader) takeSettings(members []member) {
	if crs := r.at(find(members, "crs"), "properties"); crs != root {
		r.Map.CRS = r.unquote(r.at(crs, "name"))
		if code := r.at(crs, "code"); code != root {
			r.Map.CRS = "EPSG:" + r.unquote(code)
		}
	}
	if ours := find(members, "dsmw"); r.isObject(ours) {
		if r.isOurs = true; r.source(r.at(ours, "onEarth")) != "true" {
			r.Geometry = draft.XY
		}
		r.Map.Exponent, _ = strconv.ParseFloat(r.source(r.at(ours, "exponent")), 64)
		r.Map.OpeningCost, _ = strconv.ParseFloat(r.source(r.at(ours, "openingCost")), 64)
		r.Map.Noun = r.unquote(r.at(ours, "noun"))
		if r.at(ours, "wishes") != root {
			r.account.Notice(message.New("The file's answer assumed wishes, which were not read."))
		}
	}
}

// at returns an object's member, or root.
func (r reader) at(object id, name string) id {
	if !r.isObject(object) {
		return root
	}
	return find(r.members(object), name)
}

func (r *featureReader) add(feature, geometry id, fields []grid.Field) {
	if positions := r.positions(geometry); positions != nil || !r.isOurs {
		r.records.AddAt(positions, r.unquote(r.at(geometry, "type")), fields, int(r.nodes[feature].start))
	}
}

func (r *featureReader) positions(geometry id) (positions []grid.Field) {
	lists := []id{r.at(geometry, "coordinates")}
	switch kind := r.unquote(r.at(geometry, "type")); {
	case kind == "GeometryCollection" && r.isList(r.at(geometry, "geometries")):
		for _, inner := range r.children(r.at(geometry, "geometries")) {
			positions = append(positions, r.positions(inner)...)
		}
		return positions
	case !r.isList(lists[0]) || kind != "Point" && kind != "MultiPoint":
		return nil
	case kind == "MultiPoint":
		lists = r.children(lists[0])
	}
	for _, n := range lists {
		positions = append(positions, grid.Field{Text: r.listText(n), Span: r.span(n)})
	}
	return positions
}

// listText writes the start of a list as one cell.
func (t *tree) listText(n id) string {
	const enough = 3 // A position may go on after its height.
	var texts []string
	for child := n + 1; child < t.nodes[n].next && len(texts) < enough; child = t.nodes[child].next {
		texts = append(texts, t.unquote(child))
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

// properties returns a value as a field, or an object's members as several.
func (r *featureReader) properties(n id, name string) (fields []grid.Field) {
	switch text := r.unquote(n); {
	case r.isObject(n):
		for _, m := range r.members(n) {
			isGeometry := r.at(m.value, "coordinates") != root || r.unquote(m.value) == "Feature"
			if !isGeometry && !r.isOurs || slices.Contains([]string{"name", "role", "cost", "demand", "reach"}, m.name) {
				fields = append(fields, r.properties(m.value, m.name)...)
			}
		}
	case n != root && !r.isList(n) && (r.nodes[n].kind == quoted || number.Classify(text) != number.Missing):
		fields = append(fields, grid.Field{Name: name, Text: text, Span: r.span(n), IsMachine: r.nodes[n].kind == word && number.Classify(text) == number.Number})
	}
	return fields
}
