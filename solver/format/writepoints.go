package format

import (
	"bytes"
	"encoding/json"
	"io"
	"math"

	"dsmw/solver"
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
	head, err := json.Marshal(about)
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
	_, err = io.WriteString(w, `{"type":"FeatureCollection","dsmw":`+string(head)+`,"features":[`+"\n"+string(bytes.Join(features, []byte(",\n")))+"\n]}\n")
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
	}
	for k, rows := range m.CoveredByEach(picks) {
		site := places.Points[sites[picks[k].Col]]
		radius := places.Distance(site, places.Points[clients[picks[k].Row]])
		var covers []string
		for _, row := range rows {
			covers = append(covers, m.RowName(row))
			servedBy[clients[row]] = append(servedBy[clients[row]], site.Name)
		}
		value, own := m.Value(picks[k]), properties[sites[picks[k].Col]]
		own["picked"], own["value"], own["radius"] = true, value, radius
		if radius > 0 {
			features = append(features, feature("Polygon", []any{ring(places, site, radius)}, fields{"site": site.Name, "value": value, "radius": radius, "covers": covers}))
		}
	}
	for i, p := range places.Points {
		if servedBy[i] != nil {
			properties[i]["coveredBy"] = servedBy[i]
		}
		features = append(features, feature("Point", []float64{p.X, p.Y}, properties[i]))
	}
	return features
}

func feature(kind string, coordinates any, properties fields) fields {
	return fields{"type": "Feature", "geometry": fields{"type": kind, "coordinates": coordinates}, "properties": properties}
}

// ring returns a polygon that holds the whole disc, and so the client on its edge.
func ring(places *points.Map, site points.Point, radius float64) (positions [][]float64) {
	const corners = 96
	for _, corner := range places.Circle(site, radius/math.Cos(math.Pi/corners), corners) {
		if places.OnEarth { // A jump at the 180th meridian would draw a line around the world.
			corner.X = site.X + math.Remainder(corner.X-site.X, 360)
		}
		positions = append(positions, []float64{corner.X, corner.Y})
	}
	return positions
}

func roleName(role points.Role) string {
	if role == points.Both {
		return "both"
	}
	return string(role)
}

// WritePoints writes a map's points as CSV, which [Parse] reads back. A first line has the exponent
// and the opening cost, unless they are the usual ones.
func WritePoints(w io.Writer, places *points.Map) error {
	header := "name,x,y,role,cost\n"
	if places.OnEarth {
		header = "name,longitude,latitude,role,cost\n"
	}
	text := []byte(ruleLine(places) + header)
	for _, p := range places.Points {
		text = append(text, style{}.label(p.Name)+","+solver.FormatValue(p.X)+","+solver.FormatValue(p.Y)+","+roleName(p.Role)+","...)
		if p.Cost != nil {
			text = append(text, solver.FormatValue(*p.Cost)...)
		}
		text = append(text, '\n')
	}
	_, err := w.Write(text)
	return err
}
