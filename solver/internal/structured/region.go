package structured

import (
	"math"
	"math/rand/v2"
	"strconv"

	"dsmw/solver/points"
)

// Region returns towns and sites on a map 500 wide. Most lie around a few centres. The towns'
// populations follow a power law, and the sites' costs are from 500 to 3,000.
func Region(towns, sites int, seed uint64) *points.Map {
	const side, spread, ruralShare = 500, 45, 0.3
	random := rand.New(rand.NewPCG(seed, uint64(towns)))
	anywhere := func() (x, y float64) { return float64(random.IntN(side)), float64(random.IntN(side)) }
	centres := make([]points.Point, 4+random.IntN(4))
	for i := range centres {
		centres[i].X, centres[i].Y = anywhere()
	}
	place := func(prefix string, number int, role points.Role) points.Point {
		p := points.Point{Name: prefix + strconv.Itoa(number+1), Role: role}
		if p.X, p.Y = anywhere(); random.Float64() > ruralShare {
			centre := centres[random.IntN(len(centres))]
			p.X = math.Round(centre.X + spread*random.NormFloat64())
			p.Y = math.Round(centre.Y + spread*random.NormFloat64())
		}
		return p
	}
	m := &points.Map{Exponent: points.DefaultExponent}
	for number := range towns {
		town := place("t", number, points.Client)
		town.Demand = new(math.Round(500 * math.Exp(random.ExpFloat64()/1.2)))
		m.Points = append(m.Points, town)
	}
	for number := range sites {
		site := place("s", number, points.Site)
		site.Cost = new(float64(100 * (5 + random.IntN(26))))
		m.Points = append(m.Points, site)
	}
	return m
}
