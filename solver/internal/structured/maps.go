package structured

import (
	"math"
	"math/rand/v2"

	"dsmw/solver"
)

// A point has whole coordinates, so that every entry is a whole number.
type point struct{ x, y int }

func (p point) squaredDistance(q point) float64 {
	return float64((p.x-q.x)*(p.x-q.x) + (p.y-q.y)*(p.y-q.y))
}

const (
	// spacing is the side of the square that a point has to itself, on average.
	spacing     = 35
	openingCost = spacing * spacing

	// The squares of a site's reach.
	nearTowns = 6 * spacing * spacing
	anyTown   = math.MaxFloat64
)

// onMap makes every point a client and a site, at the opening cost plus the squared distance.
func onMap(layOut func(*rand.Rand, int) []point, squaredReach float64) func(*rand.Rand, int) *solver.Matrix {
	return func(random *rand.Rand, size int) *solver.Matrix {
		points := layOut(random, size)
		s := make(sketch, len(points))
		for row, client := range points {
			for col, site := range points {
				if squared := client.squaredDistance(site); squared <= squaredReach {
					s[row] = append(s[row], solver.Cell{Col: col, Value: openingCost + squared})
				}
			}
		}
		return s.matrix()
	}
}

func sideFor(count int) int { return int(spacing * math.Sqrt(float64(count))) }

// near draws a point in a square around another.
func (p point) near(random *rand.Rand, side int) point {
	return point{p.x + random.IntN(side+1) - side/2, p.y + random.IntN(side+1) - side/2}
}

func scattered(random *rand.Rand, count int) []point {
	points := make([]point, count)
	for i := range points {
		points[i] = point{}.near(random, sideFor(count))
	}
	return points
}

// valleys are groups of towns that lie out of each other's reach.
func valleys(random *rand.Rand, count int) []point {
	const townsPerValley = 150
	points := make([]point, count)
	side := sideFor(min(count, townsPerValley))
	for i := range points {
		points[i] = point{x: i / townsPerValley * 2 * side}.near(random, side)
	}
	return points
}

func clustered(random *rand.Rand, count int) []point {
	const townsPerCluster = 25
	points := make([]point, count)
	var centre point
	for i := range points {
		if i%townsPerCluster == 0 {
			centre = point{}.near(random, 3*sideFor(count))
		}
		points[i] = centre.near(random, sideFor(townsPerCluster))
	}
	return points
}

// nested has clusters of four clusters, down to single points.
func nested(random *rand.Rand, count int) []point {
	points := []point{{}}
	for side := 3 * sideFor(count); len(points) < count; side = side * 2 / 5 {
		var inner []point
		for i := range min(4*len(points), count) {
			inner = append(inner, points[i%len(points)].near(random, side))
		}
		points = inner
	}
	return points
}

// lattice is a square grid with about a tenth of its points left out.
func lattice(random *rand.Rand, count int) (points []point) {
	width := int(math.Sqrt(float64(count)))
	for place := 0; len(points) < count; place++ {
		if random.IntN(10) > 0 {
			points = append(points, point{place % width * spacing, place / width * spacing})
		}
	}
	return points
}
