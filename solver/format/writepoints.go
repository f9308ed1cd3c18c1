package format

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"slices"
	"strings"
	"unicode"

	"dsmw/solver"
	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/points"
	"dsmw/solver/proof"
)

// fields is a JSON object.
type fields = map[string]any

// WriteGeoJSON writes a map with an answer, as a collection of features: each point,
// and a polygon for each pick's disc. The matrix is the map's, and the picks are its
// entries. [Parse] reads the points back.
func WriteGeoJSON(w io.Writer, places *points.Map, m *solver.Matrix, picks solver.Cover, standing Standing) error {
	if err := checkPicks(m, picks); err != nil {
		return err
	}
	about := fields{
		"version": 1, "onEarth": places.OnEarth, "exponent": places.Exponent, "openingCost": places.OpeningCost,
		"weight": m.Weight(picks), "optimal": standing.Optimal, "tolerance": standing.Tolerance, "lowerBound": standing.LowerBound,
	}
	if standing.Wishes != nil && !standing.Wishes.IsZero() {
		about["wishes"] = proof.WishesOf(*standing.Wishes)
	}
	if !standing.Limits.IsZero() {
		about["limits"] = standing.Limits
	}
	if places.Noun != "" {
		about["noun"] = places.Noun
	}
	top := fields{"dsmw": about}
	if places.CRS != "" {
		top["crs"] = fields{"type": "name", "properties": fields{"name": places.CRS}}
	}
	head, err := json.Marshal(top)
	if err != nil {
		return err
	}
	var features [][]byte
	for _, feature := range featuresOf(places, m, picks) {
		line, err := json.Marshal(feature)
		if err != nil {
			return err
		}
		features = append(features, line)
	}
	_, err = io.WriteString(w, `{"type":"FeatureCollection",`+string(head[1:len(head)-1])+`,"features":[`+"\n"+string(bytes.Join(features, []byte(",\n")))+"\n]}\n")
	return err
}

// featuresOf puts the discs first, so that viewers draw the points over them.
func featuresOf(places *points.Map, m *solver.Matrix, picks solver.Cover) (features []fields) {
	clients, sites := places.Clients(), places.Sites()
	properties, servedBy := make([]fields, len(places.Points)), make([][]string, len(places.Points))
	for i, p := range places.Points {
		properties[i] = fields{"name": p.Name, "role": roleName(p.Role)}
		if p.Cost != nil {
			properties[i]["cost"] = *p.Cost
		}
		if p.Demand != nil {
			properties[i]["demand"] = *p.Demand
		}
		if reach := reachOf(p); reach != nil {
			properties[i]["reach"] = *reach
		}
	}
	for k, rows := range m.CoveredByEach(picks) {
		site := places.Points[sites[picks[k].Col]]
		radius := 0.0
		var covers []string
		for _, row := range rows {
			radius = max(radius, places.Distance(site, places.Points[clients[row]])) // Entries are rounded, so the pick's own client may not be the farthest.
			covers = append(covers, m.RowName(row))
			servedBy[clients[row]] = append(servedBy[clients[row]], site.Name)
		}
		value, own := m.Value(picks[k]), properties[sites[picks[k].Col]]
		own["picked"], own["value"], own["radius"] = true, value, radius
		if radius > 0 {
			features = append(features, discOf(places.Disc(site, radius), fields{"site": site.Name, "value": value, "radius": radius, "covers": covers}))
		}
	}
	for i, p := range places.Points {
		if servedBy[i] != nil {
			properties[i]["coveredBy"] = servedBy[i]
		}
		if places.OnEarth && p.X > 180 {
			p.X -= 360
		}
		features = append(features, feature("Point", []float64{p.X, p.Y}, properties[i]))
	}
	return features
}

func feature(kind string, coordinates any, properties fields) fields {
	return fields{"type": "Feature", "geometry": fields{"type": kind, "coordinates": coordinates}, "properties": properties}
}

func discOf(polygons [][][]points.Point, properties fields) fields {
	coordinates := make([][][][2]float64, len(polygons))
	for i, rings := range polygons {
		coordinates[i] = make([][][2]float64, len(rings))
		for k, ring := range rings {
			for _, corner := range ring {
				coordinates[i][k] = append(coordinates[i][k], [2]float64{corner.X, corner.Y})
			}
		}
	}
	if len(polygons) == 1 {
		return feature("Polygon", coordinates[0], properties)
	}
	return feature("MultiPolygon", coordinates, properties)
}

func roleName(role points.Role) string {
	if role == points.Both {
		return "both"
	}
	return string(role)
}

// WritePoints writes a map's points as CSV, which [Parse] reads back. A first line has the exponent,
// the opening cost and the CRS, unless they are the usual ones.
func WritePoints(w io.Writer, places *points.Map) error {
	var xs, ys []float64
	var lines []byte
	hasDemands := slices.ContainsFunc(places.Points, func(p points.Point) bool { return p.Demand != nil })
	hasReaches := places.HasReaches()
	for _, p := range places.Points {
		xs, ys = append(xs, p.X), append(ys, p.Y)
		isPlain := strings.IndexFunc(p.Name, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) == 0 // and so no comment
		cells := []string{style{declared: !isPlain}.label(p.Name), solver.FormatValue(p.X), solver.FormatValue(p.Y), roleName(p.Role), textOf(p.Cost)}
		if hasDemands {
			cells = append(cells, textOf(p.Demand))
		}
		if hasReaches {
			cells = append(cells, textOf(reachOf(p)))
		}
		lines = append(lines, strings.Join(cells, ",")+"\n"...)
	}
	header := []string{style{}.label(cmp.Or(places.Noun, "name")), "x,y", "role,cost"}
	if places.OnEarth {
		header[1] = "longitude,latitude"
	} else if coordinate.LikenessOf(xs, ys) != coordinate.Unlike {
		header[1] = "easting,northing"
	}
	if hasDemands {
		header = append(header, "demand")
	}
	if hasReaches {
		header = append(header, "reach")
	}
	_, err := io.WriteString(w, ruleLine(places)+strings.Join(header, ",")+"\n"+string(lines))
	return err
}

// reachOf returns nil for a client, which may have kept a reach from its time as a site.
func reachOf(p points.Point) *float64 {
	if p.Role == points.Client {
		return nil
	}
	return p.Reach
}

func textOf(value *float64) string {
	if value == nil {
		return ""
	}
	return solver.FormatValue(*value)
}
