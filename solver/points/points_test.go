package points_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver/internal/sample"
	"dsmw/solver/points"
)

func TestMain(m *testing.M) { sample.Main(m) }

func ExampleMap_Matrix() {
	places := points.Map{Exponent: 2, OpeningCost: 10, Points: []points.Point{
		{Name: "Mast", X: 0, Y: 0, Role: points.Site},
		{Name: "Farm", X: 3, Y: 4, Role: points.Client},
	}}
	m, _ := places.Matrix()
	fmt.Println(m.RowName(0), m.ColName(0), m.At(0, 0))
	// Output: Farm Mast 35
}

func drawMap(t *rapid.T) *points.Map {
	m := &points.Map{
		OnEarth:     rapid.Bool().Draw(t, "on Earth"),
		Exponent:    rapid.SampledFrom([]float64{0.5, 1, 2, 3.3}).Draw(t, "exponent"),
		OpeningCost: rapid.SampledFrom([]float64{0, 0.1, 250}).Draw(t, "cost"),
	}
	scale := math.Pow10(rapid.IntRange(-4, 0).Draw(t, "scale"))
	for range 3 {
		x, y := rapid.IntRange(-17900, 17900).Draw(t, "x"), rapid.IntRange(-8900, 8900).Draw(t, "y")
		m.Points = append(m.Points, points.Point{X: scale * float64(x) / 100, Y: scale * float64(y) / 100})
	}
	return m
}

// chordDistance goes by vectors in space, where the package goes by haversines.
func chordDistance(a, b points.Point) float64 {
	vector := func(p points.Point) [3]float64 {
		lon, lat := p.X*math.Pi/180, p.Y*math.Pi/180
		return [3]float64{math.Cos(lat) * math.Cos(lon), math.Cos(lat) * math.Sin(lon), math.Sin(lat)}
	}
	u, v := vector(a), vector(b)
	return 2 * 6371 * math.Asin(min(1, math.Hypot(math.Hypot(u[0]-v[0], u[1]-v[1]), u[2]-v[2])/2))
}

func TestEachEntryIsTheCostAndThePowerToSixDigits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		places := drawMap(t)
		m, err := places.Matrix()
		if err != nil {
			t.Fatal(err)
		}
		for row, client := range places.Points {
			for col, site := range places.Points {
				distance := math.Hypot(client.X-site.X, client.Y-site.Y)
				if places.OnEarth {
					distance = chordDistance(client, site)
				}
				power := math.Pow(distance, places.Exponent)
				if math.Abs(m.At(row, col)-places.OpeningCost-power) > 5.1e-6*power+1e-15*places.OpeningCost {
					t.Fatalf("got %v, want %v + %v", m.At(row, col), places.OpeningCost, power)
				}
			}
		}
	})
}

func TestEntriesAreShortDecimalsAndKeepEveryWholeDigit(t *testing.T) {
	places := points.Map{Exponent: 2, OpeningCost: 0.1, Points: []points.Point{
		{Role: points.Site}, {Role: points.Site, Cost: new(1e6)}, {X: 1234, Y: 1, Role: points.Client}, {X: 0.1, Y: 0.4, Role: points.Client},
	}}
	m, _ := places.Matrix()
	got := fmt.Sprint(m.At(0, 0), m.At(1, 0), m.At(1, 1))
	if _, isExact := m.Decimals(); got != "1.5227571e+06 0.27 1.00000017e+06" || !isExact {
		t.Error(got, isExact)
	}
}

func TestAQuarterOfAMeridianIsAboutTenThousandKilometres(t *testing.T) {
	earth := points.Map{OnEarth: true}
	quarter, acrossTheDateLine := earth.Distance(points.Point{}, points.Point{Y: 90}), earth.Distance(points.Point{X: 179.5}, points.Point{X: -179.5})
	if math.Round(quarter) != 10008 || math.Round(acrossTheDateLine) != 111 {
		t.Error(quarter, acrossTheDateLine)
	}
}

func TestAtUndoesOffsetAndACircleKeepsItsRadius(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawMap(t)
		centre, p := m.Points[0], m.Points[1]
		east, north := m.Offset(centre, p)
		if off := m.Distance(p, m.At(centre, east, north)); off > 1e-3 {
			t.Fatalf("it comes back %v away", off)
		}
		for _, corner := range m.Circle(centre, 500, 8) {
			if radius := m.Distance(centre, corner); math.Abs(radius-500) > 1e-3 {
				t.Fatalf("a corner is %v away", radius)
			}
		}
	})
}

func TestACostIsSuggestedJustWhereTheOptimumIsZero(t *testing.T) {
	places := points.Map{Exponent: 2, Points: []points.Point{{X: 0}, {X: 1}, {X: 20}, {X: 21}}}
	m, _ := places.Matrix()
	cost, isTrivial := points.CostToTry(m)
	places.OpeningCost = cost
	m, _ = places.Matrix()
	if _, isStillTrivial := points.CostToTry(m); !isTrivial || isStillTrivial || cost != 100 || sample.Optimum(m) != 202 {
		t.Error(cost, isTrivial, isStillTrivial, sample.Optimum(m))
	}
}

func TestAMapThatMakesNoMatrixSaysWhy(t *testing.T) {
	one := []points.Point{{}}
	for want, m := range map[string]points.Map{
		"exponent":       {Points: one},
		"opening cost":   {Points: one, Exponent: 2, OpeningCost: math.NaN()},
		"be a site":      {Points: []points.Point{{Role: points.Client}}, Exponent: 2},
		"be a client":    {Points: []points.Point{{Role: points.Site}}, Exponent: 2},
		"latitude":       {Points: []points.Point{{Y: 91}}, Exponent: 2, OnEarth: true},
		"coordinate":     {Points: []points.Point{{X: math.NaN()}}, Exponent: 2},
		"past the limit": {Points: make([]points.Point, 2237), Exponent: 2},
	} {
		if _, err := m.Matrix(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
