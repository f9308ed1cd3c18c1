package format_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/format"
	"dsmw/solver/points"
)

// pointsOf writes a map as "Earth: Ash -2.9 45.1 site 7 / …".
func pointsOf(m *points.Map) string {
	if m == nil {
		return "no points"
	}
	var all []string
	for _, p := range m.Points {
		text := strings.TrimSpace(fmt.Sprintf("%s %.8g %.8g %s", p.Name, p.X, p.Y, p.Role))
		if p.Cost != nil {
			text += fmt.Sprint(" $", *p.Cost)
		}
		all = append(all, text)
	}
	return map[bool]string{true: "Earth: "}[m.OnEarth] + strings.Join(all, " / ")
}

const geoJSON = `{"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"NAME": "Ash", "role": "site", "cost": 7}, "geometry": {"type": "Point", "coordinates": [-2.9, 45.1, 300]}},
{"type": "Feature", "id": 12, "properties": null, "geometry": {"type": "Point", "coordinates": [3, 44]}},
{"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}}]}`

const kml = `<?xml version="1.0"?>
<kml><Document><Folder><name>Sites</name>
<Placemark><name>Ash</name><description><![CDATA[<table><tr><td>1</td></tr></table>]]></description>
<ExtendedData><SchemaData><SimpleData name="cost">7</SimpleData></SchemaData></ExtendedData>
<Point><coordinates>
  -2.9,45.1,0
</coordinates></Point></Placemark></Folder><Folder><name>Towns</name>
<Placemark><name>Elm &amp; Co</name><Point><coordinates>3, 44</coordinates></Point></Placemark>
<Placemark><name>Road</name><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>
</Folder></Document></kml>`

const gpx = `<gpx version="1.1"><metadata><name>Trip 7</name></metadata>
<wpt lat="45.1" lon="-2.9"><name>Ash</name></wpt>
<wpt lon="3" lat="44"><name><![CDATA[Elm]]></name></wpt>
<trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>`

func TestAKMZHasThePointsOfItsKML(t *testing.T) {
	t.Parallel()
	var kmz bytes.Buffer
	archive := zip.NewWriter(&kmz)
	file, _ := archive.Create("doc.kml")
	_, _ = file.Write([]byte(kml))
	_ = archive.Close()
	if got, err := format.Parse(kmz.Bytes(), format.Options{}); err != nil || pointsOf(got.Points) != "Earth: Ash -2.9 45.1 site $7 / Elm & Co 3 44 client" {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestPointsAreReadInEachForm(t *testing.T) {
	t.Parallel()
	const two = "Earth: Ash -2.9 45.1 / Elm 3 44"
	for _, c := range []struct{ input, from, want, notice string }{
		{"name,lat,lon\nAsh,45.1,-2.9\nElm,44,3", "", two, ""},
		{"Şehir;Boylam;Enlem\nAsh;-2,9;45,1\nElm;3;44", "", two, ""},
		{"Town\tLatitude (°)\tLongitude (°)\nAsh\t45°06′N\t2° 54' 0\" W\nElm\t44° N\t3°E", "", two, ""},
		{"Towns of 2024\n\nname,lat,lng,population,area\nAsh,45.1,-2.9,300,7\nElm,44,3,200,9\nTotal,,,500,16", "", two, `a reach: "area"`},
		{"name,lat,lon\nAsh,45.1,-2.9\nOak,,\nElm,44,3", "", two, `lack of coordinates, from line 3: "Oak"`},
		{"name,lat,lon\nAsh,45.1,-2.9\nElm,44,3\nTotal,89.1,0.1", "", two, `a total or an average: "Total 89.1 0.1"`},
		{"name,lat,lon\nAsh,45.1,-2.9\nElm,44,3\nSoma,39.2,27.6", "", two + " / Soma 27.6 39.2", ""},
		{`{"type": "Feature", "geometry": {"type": "Point", "coordinates": ["-2.9", "45.1"]}}`, "", "Earth: 1 -2.9 45.1", "only one site"},
		{"name,type,lat,lon\nAsh,Depot,45.1,-2.9\nElm,town,44,3\nFir,depot,1,2", "", "Earth: Ash -2.9 45.1 site / Elm 3 44 client / Fir 2 1 site", ""},
		{"# exponent=1 opening-cost=30\nname,lat,lon\nAsh,45.1,-2.9\nElm,44,3", "", two, ""},
		{"name,lat,lon\nAsh,45.1,-2.9\nOak,44,\nElm,44,3", "", two, `lack of coordinates, from line 3: "Oak 44"`},
		{"name,lat,lon\nAsh,45.1,-2.9\nElm,44,3\nAverage,44.55,0.05\nSource: a survey", "", two, `a total or an average: "Average`},
		{"name,lat,lon,cost center\nAsh,45.1,-2.9,4710\nElm,44,3,4720", "", two, `"cost center"`},
		{"name,lat,lon,yearly cost\nAsh,45.1,-2.9,5\nElm,44,3,6", "", "Earth: Ash -2.9 45.1 $5 / Elm 3 44 $6", `"yearly cost" was read as what it costs to open`},
		{"name,lonlat\nAsh,\"-2.9,45.1,0\"\nElm,\"3.0,44.0,80\"", "", two, ""},
		{"lat lon\nAsh 45.1 -2.9\nElm 44 3", "", two, ""},
		{`[{"name": "Ash", "lat": 45.1, "lon": -2.9}, {"name": "Elm", "lat": 44, "lon": 3}]`, "", two, ""},
		{"<table><tr><th>name<th>lat<th>lon<tr><td>Ash<td>45.1<td>&minus;2.9<tr><td>Elm<td>44<td>3</table>", "", two, ""},
		{"name;lat;lon\nAsh;45,125;-2,900\nElm;44,000;3,000", "", "Earth: Ash -2.9 45.125 / Elm 3 44", ""},
		{"name,x,y,role,cost\nM,0,0,Site,\"1,500.5\"\nF,3,-4,client,\nB,1,1,,2", "", "M 0 0 site $1500.5 / F 3 -4 client / B 1 1 $2", ""},
		{"type,id,lat,lon\ndepot,7,1,2\ncustomer,9,3,4\nboth,4,5,6", "", "Earth: 1 2 1 site / 2 4 3 client / 3 6 5", `"id"`},
		{"id X_coord Y_coord demand\n1 40 50 0\n2 45 68 10", "", "1 40 50 / 2 45 68", ""},
		{"CUST NO.  XCOORD.  YCOORD.  DEMAND  READY TIME  DUE DATE\n  0  40  50  0  0  1236\n  1  45  68  10  912  967", "", "0 40 50 / 1 45 68", `"READY TIME"`},
		{"name,x,y\nAsh,3,8\nElm,7,1", "points", "Ash 3 8 / Elm 7 1", ""},
		{"Ash 3 8 site\nElm 7 1 both\nFir 2 2 both", "points", "Ash 3 8 site / Elm 7 1 / Fir 2 2", "columns 2 and 3 were taken as x and y"},
		{"1 3 8\n2 7 1\n3 2 2", "points", "1 3 8 / 2 7 1 / 3 2 2", "columns 2 and 3"},
		{"coords = [(3, 8), (7, 1)]", "points", "1 3 8 / 2 7 1", "columns 1 and 2"},
		{"name,Latitude (°N),Longitude (°W)\nAsh,45.1,2.9\nElm,44,3 E", "", two, ""},
		{"il;Enlem;Boylam\nAsh;45°06′K;2°54′B\nElm;44°K;3°D", "", two, ""},
		{"ｎａｍｅ,ｌａｔ,ｌｏｎ\nAsh,45.1,-2.9\nElm,44,3", "", two, ""},
		{"Ash\t45°06′N 2°54′W\nElm\t44°N 3°E", "", two, ""},
		{"Ash 45°06′N 2°54′W\nElm 44°N 3°E", "", two, ""},
		{"LatD,LatM,NS,LonD,LonM,EW,City\n45,6,N,2,54,W,Ash\n44,0,N,3,0,E,Elm", "", two, ""},
		{"name,location\nAsh,\"(45.1, -2.9)\"\nElm,\"(44, 3)\"", "", two, "which coordinate comes first"},
		{"name,geom\nAsh,SRID=4326;POINT(-2.9 45.1)\nOak,POINT EMPTY\nElm,SRID=4326;POINT(3 44)", "", two, `"Oak POINT EMPTY"`},
		{"geometry\nPOINT (-2.9 45.1)\nPOINT (3 44)", "", "Earth: 1 -2.9 45.1 / 2 3 44", ""},
		{"name,lat,lon\nAsh,45.1,-2.9\nOak,not found,not found\nElm,44,3\nSource: survey 2024", "", two, `"Source: survey 2024"`},
		{"name,lat,lon,type\nAsh,45.1,-2.9,city\nElm,44,3,town", "", two, `"type"`},
		{"name,lat,lon,beds,doctors\nAsh,45.1,-2.9,100,40\nElm,44,3,200,70", "", two, `"beds", "doctors"`},
		{`{"results": [{"name": "Ash", "at": {"lat": 45.1, "lng": -2.9}}, {"name": "Elm", "at": {"lat": 44, "lng": 3}}]}`, "", two, ""},
		{`{"Ash":{"lat":45.1,"lon":-2.9},"Elm":{"lat":44,"lon":3}}`, "", two, ""},
		{`[{"name": "Ash", "at": {"type": "Point", "coordinates": [-2.9, 45.1]}}, {"name": "Elm", "at": {"type": "Point", "coordinates": [3, 44]}}]`, "", two, ""},
		{"name,position\nAsh,\"45.1N, 2.9W\"\nElm,\"3E, 44N\"", "", two, ""},
		{"name,latlon\nAsh,45.1 2.9W\nElm,44 3", "", two, ""},
		{"name,latlon,cost\n,deg,\nAsh,\"45.1, -2.9\",\nElm,\"44, 3\",", "", two, `"deg"`},
		{strings.Replace(strings.Replace(kml, "<name>Sites</name>", "<open>1</open><name>Sites</name><Folder><name>North</name>", 1), "</Folder>", "</Folder></Folder>", 1), "", "Earth: Ash -2.9 45.1 site $7 / Elm & Co 3 44 client", "Road"},
		{`<gpx><!-- <wpt lat="9" lon="9"/> --><trk><trkpt lat="1" lon="2"/><trkpt lat="3" lon="4"/></trk></gpx>`, "", "Earth: 1 2 1 / 2 4 3", ""},
		{"name,lat,lon,flag\nAsh,45.1,-2.9,S\nElm,44,3,", "", two, `"flag"`},
		{kml, "", "Earth: Ash -2.9 45.1 site $7 / Elm & Co 3 44 client", `"LineString Road Towns"`},
		{gpx, "", two, "routes or tracks"},
		{geoJSON, "", "Earth: Ash -2.9 45.1 site $7 / 12 3 44", `"LineString"`},
		{"NAME: two\nDIMENSION : 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 3 -8\n2 7e1 1\nEOF\n", "", "1 3 -8 / 2 70 1", ""},
		{"EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 38.24 -20.30\n2 39.00 26.15\nDEMAND_SECTION\n1 5", "tsplib", "Earth: 1 -20.5 38.4 / 2 26.25 39", `outside the matrix, from line 6`},
		{"EDGE_WEIGHT_TYPE: MAN_2D\nNODE_COORD_SECTION\n1 3 8\n2 7 1", "points", "1 3 8 / 2 7 1", "Straight lines"},
	} {
		options := format.Options{From: c.from, OpeningCost: new(1.0)}
		got, err := format.Parse([]byte(c.input), options)
		if err != nil {
			t.Errorf("%q: %v", c.input, err)
			continue
		}
		if notices := joined(got.Notices); pointsOf(got.Points) != c.want || !strings.Contains(notices, c.notice) || c.notice == "" && notices != "" {
			t.Errorf("%q:\n got %s, with %q\nwant %s, with %q", c.input, pointsOf(got.Points), notices, c.want, c.notice)
		}
		checkUsedReadsTheSame(t, []byte(c.input), got)
		checkAccount(t, []byte(c.input), options)
	}
}

func TestTheEntriesOfPointsFollowTheOptionsAndAreExplained(t *testing.T) {
	t.Parallel()
	const masts = "name,x,y,role,cost\nM,0,0,site,100\nN,3,0,site,\nF,3,4,client,"
	reads{masts, "125 16", "F × M,N", `no cost for 1 of the 2 sites, such as "N"`}.check(t, format.Options{})
	reading := reads{masts, "105 6.5", "F × M,N", ""}.check(t, format.Options{Exponent: 1, OpeningCost: new(2.5)})
	if summary := joined(reading.Summary); !strings.Contains(summary, "from 3 points") || !strings.Contains(summary, "distance to the power 1") {
		t.Error(summary)
	}
	trivial := reads{"name,x,y\nA,0,0\nB,3,4", "0 25 / 25 0", "A,B × A,B", "optimum is 0. An opening cost such as 20"}.check(t, format.Options{From: "points"})
	if !slices.Equal(trivial.Cures, []format.Cure{format.CureOpeningCost}) {
		t.Error(trivial.Cures)
	}
	reads{"1 2\n3 4", "1 2 / 3 4", "", "were not used"}.check(t, format.Options{Exponent: 3})
}

func TestWhatMayBeAMatrixStaysOneAndTheOtherReadingIsOffered(t *testing.T) {
	t.Parallel()
	for input, entries := range map[string]string{
		"name,X,Y\nAsh,3,8\nElm,7,1\nFir,2,2":                                     "3 8 / 7 1 / 2 2",
		"town,lat,lon,North,South\nAsh,45,-2,5,6\nElm,44,3,7,9\nFir,41,2.5,8,1\n": "5 6 / 7 9 / 8 1",
	} {
		reading, err := format.Parse([]byte(input), format.Options{})
		if err != nil || entriesOf(reading.Matrix) != entries || !slices.Contains(reading.Cures, format.CurePoints) || !strings.Contains(joined(reading.Notices), `"points"`) {
			t.Errorf("%q: %+v, %v", input, reading, err)
		}
	}
}

func TestAFirstLineGivesEitherSettingOrBoth(t *testing.T) {
	t.Parallel()
	for line, want := range map[string]string{
		"# exponent=1": "5", "# opening-cost=100": "125", "#opening-cost=100 exponent=1": "105", "# exponent=1 is wrong": "25",
	} {
		got, err := format.Parse([]byte(line+"\nname,x,y,role\nAsh,0,0,site\nElm,3,4,client"), format.Options{})
		if err != nil || entriesOf(got.Matrix) != want {
			t.Errorf("%q: %+v, %v", line, got, err)
		}
	}
}

func TestARowThatIsAskedForMustHaveBothCoordinates(t *testing.T) {
	t.Parallel()
	marks := &format.Marks{Rows: []format.Mark{{Part: "entries", Number: 3}}}
	checkRefusal(t, "name,lat,lon\nAsh,45,2\nElm,44,", format.Options{Marks: marks}, "line 3: a coordinate is missing")
}

func TestFaultyPointsAreRefusedWithThePlaceAndTheCause(t *testing.T) {
	t.Parallel()
	for input, want := range map[string]string{
		"name,lat,lon\nAsh,45,2\nElm,4O,3":               `line 3: "4O" is not a number`,
		"name,lat,lon\nAsh,120,45":                       `line 2: the latitude "120" is not from -90 to 90`,
		"name,lat,lon\nAsh,45,400":                       `line 2: the longitude of "Ash"`,
		"name,lat,lon\nAsh,45 E,2":                       `line 2: "45 E" names a hemisphere of the other`,
		"name,lat,lon\nAsh,45,1,2,9":                     "line 2: the line has more cells than the header",
		"name,x,y,role\nElm,1,1,site\nAsh,1,2,boss":      `line 3: "boss" is no role`,
		"name,x,y,role,cost\nAsh,1,2,both,-5":            `line 2: "-5" is negative`,
		"name,x,y,role\nAsh,1,2,client":                  "there must be a site",
		"lat,lon\n" + strings.Repeat("1,2\n", 3000):      "3000 clients and 3000 sites are past the limit",
		geoJSON[:200]:                                    "line 3: this bracket is never closed",
		strings.Replace(geoJSON, "[3, 44]", `[3]`, 1):    `line 3: "[3]" is not a pair`,
		"DIMENSION: 3\nNODE_COORD_SECTION\n1 3 8\n2 7 1": "dimension 3, but gives the coordinates of 2",
		"name,lat,Longitud (°O)\nAsh,45,2":               "may be east or west",
		strings.Replace(kml, "3, 44", "1,2 3,4", 1):      `"[1,2 3,4]" is not a pair`,
		strings.Replace(kml, "3, 44", "27,5,38,4", 1):    `"[27,5,38,4]" is not a pair`,
		"name,lat,lon\nAsh,45°30″,2":                     "is not a number",
		"name,lat,lon\nAsh,30′,2":                        "is not a number",
		"name,lat,lon\nAsh,--5,2":                        "is not a number",
		"name,lat,lon\nAsh,5-,2":                         "is not a number",
		"name,lat,lon\nAsh,$5,2":                         "is not a number",
		kml[:len(kml)/2]:                                 "cut off",
		gpx[:len(gpx)/2]:                                 "cut off",
		"NAME: x\nNODE_COORD_SECTION\n1 3 8 9":           "line 3: a node needs",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
	checkRefusal(t, "a,1\nb,2", format.Options{From: "points"}, "two columns of coordinates")
	checkRefusal(t, geoJSON, format.Options{Transpose: true}, "cannot be transposed")
}

func awkwardMap(onEarth bool) *points.Map {
	return &points.Map{OnEarth: onEarth, Exponent: 1.5, OpeningCost: 3, Points: []points.Point{
		{Name: `=1, "a"`, X: 179.5, Y: -1.125, Role: points.Site, Cost: new(0.0), Reach: new(2.125)}, {Name: "12", X: -179.25, Y: 1e-9, Role: points.Client}, {Name: "Total", X: 1, Y: 2},
		{Name: "#1", X: 90, Y: 30, Demand: new(800.0)}, {Name: "// 2", X: -90, Y: -30},
	}, Noun: "town", CRS: map[bool]string{false: "urn:ogc:def:crs:EPSG::32636"}[onEarth]}
}

func TestWrittenPointsReadBack(t *testing.T) {
	t.Parallel()
	for _, onEarth := range []bool{false, true} {
		places := awkwardMap(onEarth)
		m, _ := places.Matrix()
		var csv, geo strings.Builder
		if err := format.WritePoints(&csv, places); err != nil {
			t.Fatal(err)
		}
		if err := format.WriteGeoJSON(&geo, places, m, m.SuperiorCritical(), format.Standing{}); err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{csv.String(), geo.String()} {
			if got, err := format.Parse([]byte(text), format.Options{}); err != nil || !reflect.DeepEqual(got.Points, places) || len(got.Notices) != 2 { // They tell of the blank demands, and of the reach.
				t.Errorf("%s came back as %+v, %v", text, got, err)
			}
		}
	}
}

func FuzzPoints(f *testing.F) {
	fuzzForm(f, "points", "T\nname,x,y,role,cost\nM,0,0,site,1\nF,3,4,client,\nnote", "lat lon\na 1°2'N 3\nb -4 5", "a 1 2\nb 3 4", `[{"x":1,"y":2}]`,
		mastsWith("range_m", "7", "5 km"), mastsWith("pop", "-1", "1.200.000"), geoJSON, "DIMENSION: 1\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 3 8\nEOF")
}

func FuzzPlaces(f *testing.F) {
	fuzzForm(f, "", kml, gpx, geoJSON, "var a = "+geoJSON+";", "n,wkt\na,POINT (1.5 2)", "a\t1°2′N 3°4′W", `[{"n":"a","latlng":[1,2]}]`, `{"a":{"lat":1,"lon":2},"b":{}}`,
		"lat,m,d,lon\n1,2,N,3", "2,1\n1,2\n3,4\n5,6", "a,43.651,-79.383\nb,43.701,-79.417")
}
