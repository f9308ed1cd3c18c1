package coverage_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

const britain = `town,lat,lon,role,population
Sandy Heath,52.13,-0.24,site,
Luton,51.88,-0.42,town,200
Birmingham,52.48,-1.9,town,1100
Norwich,52.63,1.3,town,140
North Sea,54.5,3,town,0`

const world = `name,lat,lon
Mumbai,19.08,72.88
Beijing,39.9,116.4
Tokyo,35.69,139.69
London,51.51,-0.13
Denver,39.74,-104.99
Pacific,0,-140`

func pasted(text string) *pagetest.Page { return pagetest.Open("").Send("paste", text).Work() }

// dots returns those of the clients, and the rings of the land.
func dots(p *pagetest.Page) (clients []draw.Shape, land [][]float64) {
	sc := p.Scene()
	for _, shape := range sc.Drawing.Figure(sc, draw.Box{W: 1200, H: 600}).Shapes {
		if shape.Kind == "circle" {
			clients = append(clients, shape)
		}
		if shape.Kind != "path" || shape.Fill != draw.Land {
			continue
		}
		for _, ring := range strings.Split(shape.Text, "M")[1:] {
			var corners []float64
			for field := range strings.FieldsSeq(ring) {
				value, _ := strconv.ParseFloat(field, 64)
				corners = append(corners, value)
			}
			land = append(land, append(corners, corners[:2]...))
		}
	}
	return clients, land
}

func TestInlandTownsLieOnTheLandAndAPointAtSeaDoesNot(t *testing.T) {
	for text, rows := range map[string]map[int]bool{britain: {0: true, 1: true, 2: true, 3: false}, world: {1: true, 4: true, 5: false}} {
		clients, land := dots(pasted(text))
		for row, want := range rows {
			if slices.ContainsFunc(land, func(ring []float64) bool { return isInside(clients[row].X, clients[row].Y, ring) }) != want {
				t.Errorf("row %d of %.20q should be on land: %v", row, text, want)
			}
		}
	}
}

func TestNorthIsUpAllOverAMapOfTheWorld(t *testing.T) {
	p := pasted(world)
	clients, _ := dots(p)
	places := p.Instance().Problem.Points.Points
	for i, a := range places {
		for k, b := range places {
			if a.Y > b.Y != (clients[i].Y < clients[k].Y) {
				t.Errorf("%s and %s are the wrong way up", a.Name, b.Name)
			}
		}
	}
}

func TestTheCoastsAreFetchedOnlyForTheEarthAndAnExportWaitsForThem(t *testing.T) {
	if pasted(pagetest.Masts).Last("earth").Name != "" {
		t.Error("a map in a plane has fetched them")
	}
	p := pagetest.Open("").Send("paste", britain).WorkOnce(func() {})
	if p.Send("export", "picture.svg").Last("download").Data != nil {
		t.Error("the export did not wait")
	}
	if svg := string(p.Work().Last("download").Data); !strings.Contains(svg, `fill="#e3edf4"`) {
		t.Errorf("it has no sea: %.200s", svg)
	}
}

func TestAMapSpeaksOfSitesTownsAndKilometres(t *testing.T) {
	p := pasted(britain + "\nSpare,57,-4,site,")
	if got := p.Sentence(); got != "Sandy Heath reaches 340 km and covers all 4 towns." {
		t.Error(got)
	}
	if got := p.Send("forbid", "1").Work().Text("wishes"); got != "Wishes Spare forbidden" {
		t.Error(got)
	}
}

func TestTheLargestPlaceIsLabelledInACrowd(t *testing.T) {
	text := "name,lat,lon,role,population\nMast,49,9,site,\n"
	for i := range 700 {
		text += "P" + strconv.Itoa(i) + ",50." + strconv.Itoa(10+i%30) + ",10." + strconv.Itoa(10+i/30) + ",client," + strconv.Itoa(10+1000*min(1, i%401/400)) + "\n"
	}
	if !pasted(text).Shows(">P400<") {
		t.Error("it has no label")
	}
}

func TestATypedNumberMeansWhatItWouldInAFile(t *testing.T) {
	for _, c := range []struct {
		language, cost, latitude string
	}{{"en", "300,000", "52°07′30″N"}, {"tr", "300.000", "52.125"}, {"tr", "300 000", "52,125"}} {
		p := pasted(britain).Send("language", c.language).Submit("rule", map[string]string{"exponent": "1,125", "cost": c.cost}).Work()
		p.Press("point", "n", "Enter").Submit("edit-point", map[string]string{"y": c.latitude, "x": "-0,125", "role": "site", "cost": c.cost}).Work()
		m := p.Instance().Problem.Points
		if site := m.Points[0]; m.Exponent != 1.125 || m.OpeningCost != 300_000 || *site.Cost != 300_000 || site.Y != 52.125 || site.X != -0.125 {
			t.Errorf("%v gave %+v", c, m)
		}
	}
}

func TestAPointThatIsTypedOutOfSightBringsTheMapAlong(t *testing.T) {
	p := pasted(britain).Press("point", "n", "n", "Enter").Submit("edit-point", map[string]string{"y": "40", "x": "-3", "role": "client"}).Work()
	if clients, _ := dots(p); len(clients) != 4 || *p.Instance().Problem.Points.Points[1].Demand != 200 {
		t.Errorf("%d clients are in sight", len(clients))
	}
}

func TestAGeneratedMapOffersGeoJSON(t *testing.T) {
	p := pagetest.Open("").Raise(stage.Event{Name: "generate", Fields: map[string]string{"family": "radius", "rows": "9", "cols": "3", "min": "1", "max": "99", "seed": "1"}}).Work()
	if !slices.Contains(p.Offered(), "answer.geojson") || strings.Count(p.Download("answer.geojson"), `"Point"`) != 12 {
		t.Errorf("it offers %q", p.Offered())
	}
}
