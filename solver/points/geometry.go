package points

import "math"

// earthRadius is the mean one, in kilometres.
const earthRadius = 6371

const radiansPerDegree = math.Pi / 180

// Distance returns that between two points. On the Earth it uses the haversine formula.
func (m *Map) Distance(a, b Point) float64 {
	if !m.OnEarth {
		return math.Sqrt((a.X-b.X)*(a.X-b.X) + (a.Y-b.Y)*(a.Y-b.Y))
	}
	north, east := math.Sin((b.Y-a.Y)*radiansPerDegree/2), math.Sin((b.X-a.X)*radiansPerDegree/2)
	haversine := north*north + math.Cos(a.Y*radiansPerDegree)*math.Cos(b.Y*radiansPerDegree)*east*east
	return 2 * earthRadius * math.Asin(math.Sqrt(min(1, haversine)))
}

// Offset returns how far east and north a point lies from a centre. On the Earth that is
// the azimuthal equidistant projection, which keeps distances and directions from the centre.
// It exists for the page; other programs rarely need it.
func (m *Map) Offset(centre, p Point) (east, north float64) {
	if !m.OnEarth {
		return p.X - centre.X, p.Y - centre.Y
	}
	sinFrom, cosFrom := math.Sincos(centre.Y * radiansPerDegree)
	sinTo, cosTo := math.Sincos(p.Y * radiansPerDegree)
	sinApart, cosApart := math.Sincos((p.X - centre.X) * radiansPerDegree)
	east, north = math.Sincos(math.Atan2(sinApart*cosTo, cosFrom*sinTo-sinFrom*cosTo*cosApart))
	distance := m.Distance(centre, p)
	return distance * east, distance * north
}

// At is the inverse of [Map.Offset]. The point has only its coordinates.
// It exists for the page; other programs rarely need it.
func (m *Map) At(centre Point, east, north float64) Point {
	if !m.OnEarth {
		return Point{X: centre.X + east, Y: centre.Y + north}
	}
	sinFrom, cosFrom := math.Sincos(centre.Y * radiansPerDegree)
	sinArc, cosArc := math.Sincos(math.Hypot(east, north) / earthRadius)
	sinBearing, cosBearing := math.Sincos(math.Atan2(east, north))
	across, along := sinBearing*sinArc, cosFrom*cosArc-sinFrom*sinArc*cosBearing
	latitude := math.Atan2(sinFrom*cosArc+cosFrom*sinArc*cosBearing, math.Hypot(across, along)) // An arcsine would lose digits near a pole.
	return Point{X: math.Remainder(centre.X+math.Atan2(across, along)/radiansPerDegree, 360), Y: latitude / radiansPerDegree}
}

// Circle returns the corners of a polygon around a centre, anticlockwise, with the first again at the end.
// It exists for the page; other programs rarely need it.
func (m *Map) Circle(centre Point, radius float64, corners int) []Point {
	circle := make([]Point, corners+1)
	for k := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(corners))
		circle[k] = m.At(centre, radius*cos, radius*sin)
	}
	circle[corners] = circle[0]
	return circle
}
