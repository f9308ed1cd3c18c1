package format_test

import (
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/points"
)

func mastsWith(heading, ofClient, ofSite string) string {
	return "name,lat,lon,role," + heading + "\nAsh,45,2,client," + ofClient + "\nWest,45.1,2,site," + ofSite + "\nEast,45,2.1,site,\n"
}

// reachesOf writes them as "West 5".
func reachesOf(m *points.Map) string {
	var all []string
	for _, p := range m.Points {
		if p.Reach != nil {
			all = append(all, p.Name+" "+solver.FormatValue(*p.Reach))
		}
	}
	return strings.Join(all, ", ")
}

func TestAListGivesEachSiteItsReachAndKeepsItsEntries(t *testing.T) {
	t.Parallel()
	const waits, unknown = "counts only if you accept it", "as a point has only"
	without, _ := format.Parse([]byte(mastsWith("note", "", "")), format.Options{})
	for _, c := range []struct{ heading, ofClient, ofSite, reaches, told string }{
		{"reach", "", "5", "West 5", waits},
		{"Max range", "NA", "0", "West 0", "reaches in kilometres"},
		{"coverageRadius", "", "5", "West 5", waits},
		{"Menzil (km)", "", "5", "West 5", waits},
		{"YARIÇAP", "", "5", "West 5", waits},
		{"range_m", "", "350", "West 0.35", "converted to kilometres"},
		{"Radius [miles]", "", "10", "West 16.09344", "converted to kilometres"},
		{"range_km", "", "500 m", "West 0.5", waits},
		{"reach", "far", "5", "West 5", `only a site has a reach: "far"`},
		{"reach", "", "-5", "", `"-5" in line 3 is not a number`},
		{"range", "", "wide", "", `"wide" in line 3 is not a number`},
		{"range", "", "5 min", "", `"5 min" in line 3 is not a number`},
		{"price range", "", "5", "", unknown},
		{"range (min)", "", "5", "", unknown},
	} {
		input := []byte(mastsWith(c.heading, c.ofClient, c.ofSite))
		got, err := format.Parse(input, format.Options{})
		if err != nil {
			t.Fatalf("%q: %v", input, err)
		}
		told := joined(got.Summary) + joined(got.Notices)
		if reachesOf(got.Points) != c.reaches || !strings.Contains(told, c.told) || entriesOf(got.Matrix) != entriesOf(without.Matrix) {
			t.Errorf("%q gives %q, with %s", input, reachesOf(got.Points), told)
		}
		checkAccount(t, input, format.Options{})
	}
}

func TestAReachInAPlaneIsNotConverted(t *testing.T) {
	t.Parallel()
	got, err := format.Parse([]byte("name,x,y,role,range_m\nAsh,0,3,client,\nWest,0,0,site,350"), format.Options{})
	if err != nil || reachesOf(got.Points) != "West 350" || !strings.Contains(joined(got.Notices), "were not converted") {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestAMarkedReachMayHaveAnyHeadingButNoBadValue(t *testing.T) {
	t.Parallel()
	options := marked(format.Options{}, "reach", "power")
	if got, err := format.Parse([]byte(mastsWith("power", "", "5")), options); err != nil || reachesOf(got.Points) != "West 5" {
		t.Errorf("%+v, %v", got, err)
	}
	checkRefusal(t, mastsWith("power", "", "-5"), options, `line 3: the reach "-5" is not`)
}

func TestTheRadiusOfAnAnswerIsNoReachEvenAfterAGISHasSavedIt(t *testing.T) {
	t.Parallel()
	for properties, want := range map[string]string{`"radius": 7`: "Ash 7", `"picked": true, "radius": 7`: ""} {
		got, err := format.Parse([]byte(strings.Replace(geoJSON, `"cost": 7`, properties, 1)), format.Options{})
		if err != nil || reachesOf(got.Points) != want {
			t.Errorf("%s: %+v, %v", properties, got, err)
		}
	}
}
