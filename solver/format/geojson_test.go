package format_test

import (
	"bytes"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/geojson"
	"github.com/paulmach/orb/planar"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/points"
)

// randomPlaces has a site, often at a pole or by the 180th meridian, and clients from metres to half the Earth away.
func randomPlaces(random *rand.Rand, onEarth bool) *points.Map {
	oneOf := func(values ...float64) float64 { return values[random.IntN(len(values))] }
	site := points.Point{
		Name: "site", Role: points.Site,
		X: oneOf(540*random.Float64()-180, 360*random.Float64()-180, 180, -180, 179.9), Y: oneOf(180*random.Float64()-90, 90, -90, 89.99, 0, 60),
	}
	m := &points.Map{OnEarth: onEarth, Exponent: oneOf(1, 2), OpeningCost: oneOf(0, 1e12), Points: []points.Point{site}}
	reach := oneOf(0.01, 30, 3000, 12_000, 20_000)
	for i := range 12 {
		sin, cos := math.Sincos(oneOf(2*math.Pi*random.Float64(), math.Pi/2))
		distance := reach * oneOf(random.Float64(), 1)
		client := m.At(site, distance*cos, distance*sin)
		client.Name, client.Role = strconv.Itoa(i), points.Client
		m.Points = append(m.Points, client)
	}
	return m
}

func TestAnotherLibraryFindsEachCoveredClientInsideItsDisc(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(7, 946))
	for trial := range 600 {
		places := randomPlaces(random, trial%10 > 0)
		m, _ := places.Matrix()
		var file bytes.Buffer
		if err := format.WriteGeoJSON(&file, places, m, solver.Cover{{Row: random.IntN(m.Rows())}}, format.Standing{}); err != nil {
			t.Fatal(err)
		}
		collection, err := geojson.UnmarshalFeatureCollection(file.Bytes())
		if err != nil {
			t.Fatal(err)
		}
		disc, at := collection.Features[0], map[any]orb.Point{}
		for _, f := range collection.Features[1:] {
			at[f.Properties["name"]] = f.Point()
		}
		polygons, isMulti := disc.Geometry.(orb.MultiPolygon)
		if !isMulti {
			polygons = orb.MultiPolygon{disc.Geometry.(orb.Polygon)}
		}
		for _, name := range append(disc.Properties["covers"].([]any), "site") {
			if !planar.MultiPolygonContains(polygons, at[name]) {
				t.Fatalf("trial %d: %v at %v lies outside the disc around %v", trial, name, at[name], at["site"])
			}
		}
		if places.OnEarth {
			checkOnEarth(t, random, polygons, at["site"], disc.Properties["radius"].(float64))
		}
	}
}

// checkOnEarth holds polygons to RFC 7946, and to the disc's size.
func checkOnEarth(t *testing.T, random *rand.Rand, polygons orb.MultiPolygon, site orb.Point, radius float64) {
	t.Helper()
	if b := polygons.Bound(); b.Min[0] < -180 || b.Max[0] > 180 || b.Min[1] < -90 || b.Max[1] > 90 {
		t.Fatalf("the disc of %v km around %v spans %v", radius, site, b)
	}
	for _, rings := range polygons {
		for i, ring := range rings {
			if !ring.Closed() || (ring.Orientation() == orb.CCW) != (i == 0) {
				t.Fatalf("ring %d of the disc of %v km around %v is open, or turns the wrong way", i, radius, site)
			}
		}
	}
	for range 50 {
		probe := orb.Point{360*random.Float64() - 180, 180*random.Float64() - 90}
		share := geo.DistanceHaversine(site, probe) / orb.EarthRadius * 6371 / radius
		if isInside := planar.MultiPolygonContains(polygons, probe); isInside && share > 1.002 || !isInside && share < 1 {
			t.Fatalf("%v lies at %v of %v km from %v, and inside is %v", probe, share, radius, site, isInside)
		}
	}
}

func TestGeoJSONGivesBackItsProjectionAndSaysWhatIsProved(t *testing.T) {
	t.Parallel()
	const crs = `"crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::32636"},"type":"name"}`
	got, err := format.Parse([]byte(`{"type":"FeatureCollection","features":[{"geometry":{"type":"Point","coordinates":[500100,4400100]}}],`+crs+`}`), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var file strings.Builder
	err = format.WriteGeoJSON(&file, got.Points, got.Matrix, solver.Cover{{}}, format.Standing{Optimal: true, Wishes: &solver.Wishes{Pinned: []solver.Entry{{}}}})
	for _, want := range []string{crs, `"optimal":true`, `"wishes":`, "[500100,4400100]"} {
		if err != nil || !strings.Contains(file.String(), want) {
			t.Errorf("%s lacks %s (error %v)", &file, want, err)
		}
	}
}
