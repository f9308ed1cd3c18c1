package code_test

import (
	"fmt"
	"strings"
	"testing"

	"dsmw/solver/format/internal/code"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
)

// linesOf writes each row after its line in the text.
func linesOf(rows []grid.Row) string {
	var lines []string
	for _, row := range rows {
		lines = append(lines, fmt.Sprintf("%d: %s", row.Line(), row))
	}
	return strings.Join(lines, " / ")
}

func TestACellOfALiteralPointsAtItsText(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ text, name, want string }{
		{"# ğ\ncost = [[10, 2.5],\n [3, 44]]", "cost", "2: 10 2.5 / 3: 3 44"},
		{"d = [10 2.5 7; 3 44 8]'", "d", "1: 10 3 / 1: 2.5 44 / 1: 7 8"},
		{"m <- matrix(c(1, 2, 3, 4, 5, 6), nrow = 2)", "m", "1: 1 3 5 / 1: 2 4 6"},
		{`{"ids": [7, 8], "times": [[1, 2], [3, 4]]}`, "times", "1: 1 2 / 1: 3 4"},
	} {
		literal, err := code.Read(c.text, &draft.Account{})
		if err != nil {
			t.Fatalf("%q: %v", c.text, err)
		}
		if got := linesOf(literal.Grid.Rows); got != c.want || literal.Name != c.name || !code.Looks(c.text) {
			t.Errorf("%q: got %q named %q, want %q", c.text, got, literal.Name, c.want)
		}
		for _, row := range literal.Grid.Rows {
			for col := range row.Len() {
				if span := row.Span(col); c.text[span.From:span.To] != row.Text(col) {
					t.Errorf("%q: %q has the span %v", c.text, row.Text(col), span)
				}
			}
		}
	}
}

var geoJSON = map[string]string{
	"{\"type\": \"Feature\", \"properties\": {\"name\": \"Ash\"},\n\"geometry\": {\"type\": \"MultiPoint\", \"coordinates\": [[1, 2], [3, 4]]}}": "1: [1, 2] Ash / 1: [3, 4] Ash",

	"{'type': 'FeatureCollection', 'features': [\n{'geometry': {'type': 'Polygon', 'coordinates': []}},\n{'id': 7, 'geometry': {'type': 'Point', 'coordinates': (5, -6)}}]}": "2: Polygon / 3: [5, -6] 7",

	`{"type": "GeometryCollection", "geometries": [{"type": "LineString", "coordinates": [[0, 0], [1, 1]]}, {"type": "Point", "coordinates": [8, 9]}]}`: "1: [8, 9]",
}

func TestEachPositionOfAFeatureIsARecord(t *testing.T) {
	t.Parallel()
	for text, want := range geoJSON {
		features, err := code.ReadGeoJSON(text, &draft.Account{})
		if err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		if got := linesOf(features.Rows[1:]); got != want || features.Geometry != draft.LonLat || !code.LooksGeoJSON(text) {
			t.Errorf("%q: got %q as %s, want %q", text, got, features.Geometry, want)
		}
	}
}

func FuzzGeoJSONStaysInsideItsText(f *testing.F) {
	for text := range geoJSON {
		f.Add(text)
	}
	f.Add(`{"dsmw": {"exponent": 2}, "crs": {"properties": {"code": 3857}}, "features": [{"geometry": null}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		features, err := code.ReadGeoJSON(text, &draft.Account{})
		if err != nil {
			return
		}
		for _, row := range features.Rows {
			for col := range row.Len() {
				if span := row.Span(col); span.From > span.To || int(span.To) > len(text) || row.Line() > 1+strings.Count(text, "\n") {
					t.Fatalf("%q has the span %v on line %d", row.Text(col), span, row.Line())
				}
			}
		}
	})
}
