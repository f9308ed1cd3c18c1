package points

import (
	"math"
	"slices"
)

// Disc returns polygons that hold every place within a radius of a site, and little more. Each is a list of closed rings: its edge,
// anticlockwise, and any hole. On the Earth their sides are straight in longitude and latitude, and they end at the 180th meridian.
// It exists for the page; other programs rarely need it.
func (m *Map) Disc(site Point, radius float64) [][][]Point {
	// The corners lie outside by this share of the radius, and no side comes more than half that way back.
	const margin, leastMargin, corners = 9e-4, 1e-9, 96
	if !m.OnEarth {
		return [][][]Point{{m.Circle(site, radius*(1+margin), corners)}}
	}
	slack := max(margin*radius, leastMargin)
	radius += slack
	toNorth, toSouth := m.Distance(site, Point{X: site.X, Y: 90}), m.Distance(site, Point{X: site.X, Y: -90})
	for min(math.Abs(radius-toNorth), math.Abs(radius-toSouth)) < slack/20 { // An edge through a pole has no longitude there.
		radius += slack / 20
	}
	if radius >= math.Pi*earthRadius {
		return [][][]Point{{world(nil, nil)}}
	}
	edge := m.edge(site, radius, slack/2.5)
	switch holdsNorth, holdsSouth := radius > toNorth, radius > toSouth; {
	case holdsNorth && holdsSouth:
		return [][][]Point{allBut(pieces(edge))}
	case holdsNorth:
		return [][][]Point{{aroundPole(edge, 90)}}
	case holdsSouth:
		return [][][]Point{{aroundPole(edge, -90)}}
	}
	var polygons [][][]Point
	for _, piece := range pieces(edge) {
		polygons = append(polygons, [][]Point{closed(piece)})
	}
	return polygons
}

// edge returns a circle whose sides stray from it by no more than a tolerance. Its longitudes make no jump, and so may pass 180.
func (m *Map) edge(site Point, radius, tolerance float64) []Point {
	const fewestCorners, finestAngle = 16, 1e-9
	at := func(angle, besideX float64) Point {
		p := m.At(site, radius*math.Cos(angle), radius*math.Sin(angle))
		p.X = besideX + math.Remainder(p.X-besideX, 360)
		return p
	}
	edge := []Point{at(0, 0)}
	var extend func(from, to float64)
	extend = func(from, to float64) {
		a := edge[len(edge)-1]
		b := at(to, a.X)
		strays := func(share float64) bool {
			return math.Abs(m.Distance(site, Point{X: a.X + share*(b.X-a.X), Y: a.Y + share*(b.Y-a.Y)})-radius) > tolerance
		}
		if to-from > finestAngle && (math.Abs(b.X-a.X) > 30 || slices.ContainsFunc([]float64{0.25, 0.5, 0.75}, strays)) {
			extend(from, (from+to)/2)
			extend((from+to)/2, to)
		} else {
			edge = append(edge, b)
		}
	}
	for k := range fewestCorners {
		extend(2*math.Pi*float64(k)/fewestCorners, 2*math.Pi*float64(k+1)/fewestCorners)
	}
	return edge
}

// pieces returns a closed edge, or its two parts on either side of the 180th meridian.
func pieces(edge []Point) (parts [][]Point) {
	for _, shift := range []float64{-360, 0, 360} {
		if part := withinMeridians(shifted(edge[1:], shift)); len(part) > 2 {
			parts = append(parts, part)
		}
	}
	return parts
}

// aroundPole closes an edge that goes once round the Earth through the pole that it holds.
func aroundPole(edge []Point, pole float64) []Point {
	turn := math.Copysign(360, pole)
	var ring []Point
	for lap := -2.0; lap <= 1; lap++ {
		ring = append(ring, shifted(edge[1:], lap*turn)...)
	}
	return closed(withinMeridians(append(ring, Point{X: ring[len(ring)-1].X, Y: pole}, Point{X: ring[0].X, Y: pole})))
}

// allBut returns the Earth with a hole, or with a notch on each side.
func allBut(gaps [][]Point) [][]Point {
	if len(gaps) == 1 {
		return [][]Point{world(nil, nil), closed(gaps[0])}
	}
	for i, gap := range gaps {
		for k := range gap { // A notch begins where its side along the meridian ends.
			if math.Abs(gap[k].X) == 180 && gap[(k+len(gap)-1)%len(gap)].X == gap[k].X {
				gaps[i] = slices.Concat(gap[k:], gap[:k])
			}
		}
	}
	return [][]Point{world(gaps[1], gaps[0])}
}

func world(eastNotch, westNotch []Point) []Point {
	return closed(slices.Concat([]Point{{X: -180, Y: -90}, {X: 180, Y: -90}}, eastNotch, []Point{{X: 180, Y: 90}, {X: -180, Y: 90}}, westNotch))
}

func closed(ring []Point) []Point { return append(ring, ring[0]) }

func shifted(line []Point, east float64) []Point {
	line = slices.Clone(line)
	for i := range line {
		line[i].X += east
	}
	return line
}

// withinMeridians cuts a ring at −180 and 180, by the method of Sutherland and Hodgman.
func withinMeridians(ring []Point) []Point {
	for _, limit := range []float64{-180, 180} {
		var kept []Point
		for i, to := range ring {
			from := ring[(i+len(ring)-1)%len(ring)]
			if (from.X/limit < 1) != (to.X/limit < 1) {
				kept = append(kept, Point{X: limit, Y: from.Y + (limit-from.X)/(to.X-from.X)*(to.Y-from.Y)})
			}
			if to.X/limit < 1 {
				kept = append(kept, to)
			}
		}
		ring = slices.Compact(kept)
	}
	return ring
}
