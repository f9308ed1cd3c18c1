package records

import (
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/markup"
	"dsmw/solver/message"
)

// LooksXML reports whether a text is XML with a root element, "kml" or "gpx".
func LooksXML(text, root string) bool {
	head := strings.TrimSpace(text[:min(len(text), 1<<12)])
	return strings.HasPrefix(head, "<") && (strings.Contains(head, "<"+root) || strings.Contains(head, ":"+root+" ") || root == "kml" && strings.Contains(head, "<Placemark"))
}

// FromKML makes a record of each point of a placemark, with its name and its extended data. A folder may give the role.
func FromKML(text string) (Source, error) {
	records := grid.NewRecords(text)
	var fields, positions []grid.Field
	var open, dataName, shape string
	roles := []string{""} // that the folders around a placemark give, the innermost last
	start := 0
	for t := range markup.Tags(text) {
		field := grid.Field{Name: t.Name, Text: t.Content(), Span: draft.SpanOf(t.Start, t.End)}
		switch {
		case t.Name == "Placemark" && !t.Empty:
			fields, positions, shape, start = nil, nil, "", t.Start
			open = t.Name
		case t.Name == "/Placemark":
			if role := roles[len(roles)-1]; role != "" {
				fields = append(fields, grid.Field{Name: "kind of folder", Text: role})
			}
			records.AddAt(positions, shape, fields, start)
			open = ""
		case t.Name == "Folder" && !t.Empty:
			roles, open = append(roles, roles[len(roles)-1]), t.Name
		case t.Name == "/Folder":
			roles, open = roles[:max(1, len(roles)-1)], ""
		case open != "Placemark":
			if _, isRole := roleNamed(field.Text); isRole && t.Name == "name" && open == "Folder" {
				roles[len(roles)-1] = field.Text
			}
		case t.Name == "Point" || t.Name == "LineString" || t.Name == "Polygon" || t.Name == "Track":
			shape = t.Name
		case t.Name == "coordinates" && shape == "Point":
			if field.Text = strings.TrimSpace(field.Text); field.Text != "" {
				field.Text = "[" + field.Text + "]"
			}
			positions = append(positions, field)
		case t.Name == "Data" || t.Name == "SimpleData":
			if dataName = t.Get("name"); t.Name == "SimpleData" {
				fields = append(fields, field.Named(dataName))
			}
		case t.Name == "value":
			fields = append(fields, field.Named(dataName))
		case t.Name == "name":
			fields = append(fields, field)
		}
	}
	if strings.Contains(text, "<kml") && !strings.Contains(text, "</kml") || open == "Placemark" {
		return Source{}, cutOff(text)
	}
	return sourceOf(records)
}

// FromGPX makes a record of each waypoint. Routes and tracks count only in a file that has no waypoints.
func FromGPX(text string, account *draft.Account) (Source, error) {
	kinds, isWhole := map[string]bool{}, false
	for t := range markup.Tags(text) {
		kinds[t.Name], isWhole = true, isWhole || t.Closes() == "gpx"
	}
	kind := "trkpt"
	for _, rather := range []string{"rtept", "wpt"} {
		if kinds[rather] && kinds[kind] {
			account.Notice(message.New("Left out, as they are no places: the file's routes or tracks."))
		}
		if kinds[rather] {
			kind = rather
		}
	}
	records := grid.NewRecords(text)
	var fields, position []grid.Field
	for t := range markup.Tags(text) {
		span := draft.SpanOf(t.Start, t.End)
		if t.Name == kind {
			fields, position = nil, []grid.Field{{Text: "[" + t.Get("lon") + ", " + t.Get("lat") + "]", Span: span}}
		} else if content := strings.TrimSpace(t.Content()); position != nil && content != "" {
			fields = append(fields, grid.Field{Name: t.Name, Text: content, Span: span})
		}
		if t.Closes() == kind && position != nil {
			records.AddAt(position, "", fields, int(position[0].Span.From))
			position = nil
		}
	}
	if !isWhole {
		return Source{}, cutOff(text)
	}
	return sourceOf(records)
}

func cutOff(text string) error {
	return draft.FaultAt(text, draft.SpanOf(len(text), len(text)), message.New("the file is cut off here"))
}

func sourceOf(records *grid.Records) (Source, error) {
	g, err := records.Grid()
	return Source{Grid: g, Geometry: draft.LonLat}, err
}
