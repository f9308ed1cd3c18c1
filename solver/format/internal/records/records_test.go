package records_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/records"
	"dsmw/solver/points"
)

// fromCSV ends at the first line that is no CSV.
func fromCSV(text string) (records.Source, error) {
	g, reader := grid.New(0, 0), csv.NewReader(strings.NewReader(text))
	g.Separator, reader.FieldsPerRecord = ',', -1
	for cells, err := reader.Read(); err == nil; cells, err = reader.Read() {
		for _, cell := range cells {
			g.Add(cell, draft.Span{})
		}
		if err := g.EndRow(len(g.Rows) + 1); err != nil {
			return records.Source{}, err
		}
	}
	return records.Source{Grid: g}, nil
}

func fromGPX(text string) (records.Source, error) { return records.FromGPX(text, &draft.Account{}) }

// read returns no map if the source is a matrix.
func read(t *testing.T, source records.Source, marks []records.Mark, isAsked bool) (*points.Map, error) {
	t.Helper()
	survey, width := records.Examine(source, nil), 0
	verdict := survey.Decide(marks, isAsked || source.Geometry != "")
	if (len(verdict.Readings) > 1 || verdict.MustAsk) && verdict.Doubt.Template == "" {
		t.Errorf("%+v gives no reason to ask", verdict)
	}
	if !verdict.IsOfPlaces() {
		return nil, nil
	}
	for _, row := range source.Rows {
		width = max(width, row.Len()+survey.Shift(row))
	}
	parts := survey.Parts(width)
	m, rows, _, err := survey.Read(parts, 0, &draft.Account{})
	for item := range survey.Items(parts) {
		if item.Role == draft.LeftOut && item.Omission.Reason == 0 {
			t.Errorf("the cell %+v is left out for no reason", item.At)
		}
	}
	if err != nil {
		return nil, err
	}
	for i, p := range m.Points {
		if parts.Rows[rows[i]] != draft.Entries || p.Name == "" || math.IsNaN(p.X+p.Y) || m.OnEarth && math.Abs(p.Y) > 90 {
			t.Errorf("row %d gives the point %+v", rows[i], p)
		}
	}
	return m, nil
}

const (
	kml = `<kml><Folder><name>Depots</name><Placemark><name>Ash</name><MultiGeometry><Point><coordinates>1,2,9</coordinates></Point>
<LineString><coordinates>7,7 8,8</coordinates></LineString><Point><coordinates>3,-4</coordinates></Point></MultiGeometry></Placemark></Folder>
<Placemark><ExtendedData><Data name="name"><value>Elm</value></Data></ExtendedData><Point><coordinates>5,6</coordinates></Point></Placemark></kml>`
	gpx = `<gpx><rte><name>Tour</name><rtept lon='1.5' lat='-2'><ele>80</ele><name>Ash</name></rtept><rtept lat="4" lon="3"/></rte></gpx>`
)

var lists = []struct {
	from       func(string) (records.Source, error)
	text, want string
	marks      []records.Mark
}{
	{fromCSV, "Survey\nLongitude (°W),Latitude (°S),Town\n70.5,33.25,Ash\n71 E,2 N,Elm", "Earth: Ash -70.5 -33.25 / Elm 71 2", nil},
	{fromCSV, "northing,easting,name,role\n4400100,500200,Ash,depot\n4400300,500400,Elm,", "plane: Ash 500200 4400100 site / Elm 500400 4400300", nil},
	{fromCSV, "name,lnglat\nAsh,\"8.5, 47\"\nOak,unknown\nElm,9 46.5", "Earth: Ash 8.5 47 / Elm 9 46.5", nil},
	{fromCSV, "name,wkt\nAsh,SRID=3857;POINT(-10018754.171394622 0)", "Earth: Ash -90 0", nil},
	{fromCSV, "name,lat,lon\nAsh,1,2\nElm,3,4", "Earth: Ash 1 2 / Elm 3 4", []records.Mark{{Line: 1, Part: draft.Longitude}, {Line: 2, Part: draft.Latitude}}},
	{fromCSV, "name,lat,lon\nAsh,1,2\nElm,3,4", "plane: Ash 2 1 / Elm 4 3", []records.Mark{{Line: 2, Part: draft.X}}},
	{fromCSV, "town,lat,lon,Ash,Elm\nAsh,45,2,0,7\nElm,44,3,7,0", "matrix", nil},
	{fromCSV, ",P1,P2\na,48.137,11.575\nb,48.371,10.898\nc,49.013,12.101", "matrix", nil},
	{records.FromKML, kml, "Earth: Ash 1 2 site / Ash 3 -4 site / Elm 5 6", nil},
	{fromGPX, gpx, "Earth: Ash 1.5 -2 / 2 3 4", nil},
}

func TestEachSourceGivesItsPlacesOrStaysAMatrix(t *testing.T) {
	t.Parallel()
	for _, c := range lists {
		source, err := c.from(c.text)
		if err != nil {
			t.Fatalf("%q: %v", c.text, err)
		}
		m, err := read(t, source, c.marks, false)
		got := "matrix"
		if m != nil {
			var all []string
			for _, p := range m.Points {
				all = append(all, strings.TrimSpace(fmt.Sprintf("%s %.9g %.9g %s", p.Name, p.X, p.Y, p.Role)))
			}
			got = map[bool]string{true: "Earth: ", false: "plane: "}[m.OnEarth] + strings.Join(all, " / ")
		}
		if err != nil || got != c.want {
			t.Errorf("%q: got %s (error %v), want %s", c.text, got, err, c.want)
		}
	}
}

func TestOnlyAPointFarFromAllOthersIsAStray(t *testing.T) {
	t.Parallel()
	towns := []points.Point{{X: 11.5, Y: 48.1}, {X: 10.9, Y: 48.4}, {X: 12.1, Y: 49}, {X: 11.1, Y: 49.5}}
	for last, want := range map[points.Point][]int{{}: {4}, {X: 48.2, Y: 11.6}: {4}, {X: 13.4, Y: 52.5}: nil} {
		if got := records.Strays(&points.Map{OnEarth: true, Points: slices.Concat(towns, []points.Point{last})}); !slices.Equal(got, want) {
			t.Errorf("with %+v: got %v, want %v", last, got, want)
		}
	}
}

func fuzzSource(f *testing.F, from func(string) (records.Source, error), seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed, false)
	}
	f.Fuzz(func(t *testing.T, text string, isAsked bool) {
		source, err := from(text)
		if err != nil {
			return
		}
		for _, row := range source.Rows {
			for col := range row.Len() {
				if span := row.Span(col); span.From > span.To || int(span.To) > len(text) || row.Line() > 1+strings.Count(text, "\n") {
					t.Fatalf("%q has the span %v on line %d", row.Text(col), span, row.Line())
				}
			}
		}
		if _, err := read(t, source, nil, isAsked); err != nil && err.Error() == "" {
			t.Errorf("the refusal %#v has no words", err)
		}
	})
}

func FuzzKMLGivesSoundPoints(f *testing.F) { fuzzSource(f, records.FromKML, kml) }

func FuzzGPXGivesSoundPoints(f *testing.F) { fuzzSource(f, fromGPX, gpx) }

func FuzzCSVGivesSoundPoints(f *testing.F) {
	fuzzSource(f, fromCSV, lists[0].text, lists[1].text, lists[2].text, lists[3].text, lists[6].text, "x,y,cost,pop\na,1,2,3,4\nb,5,6,7,8\nTotal,6,8,10,12", "1,1\n3,4\n5,6")
}
