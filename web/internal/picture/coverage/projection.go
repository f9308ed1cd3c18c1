package coverage

import (
	"math"
	"slices"

	"dsmw/solver/points"
	"dsmw/web/internal/draw"
)

const kilometresPerDegree = 111.195

// widestRegion is the size, in kilometres, up to which a view of the Earth keeps the distances from its centre.
// A wider one is Kavrayskiy's seventh projection, whose parallels are straight, so that north is up everywhere.
const widestRegion = 7000

func (v view) isWorld(m *points.Map) bool { return m.OnEarth && max(v.width, v.height) > widestRegion }

// parallel returns the length of a degree of longitude in that projection.
func parallel(latitude float64) float64 {
	return 1.5 * kilometresPerDegree * math.Sqrt(1.0/3-latitude*latitude/(180*180))
}

// fitting returns the view that just holds all the points.
func fitting(m *points.Map) view {
	v := view{centre: m.Points[0]}
	// On the Earth, each new centre bends the map a little less.
	for range 4 {
		left, right, bottom, top := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
		for _, p := range m.Points {
			east, north := m.Offset(v.centre, p)
			left, right = min(left, east), max(right, east)
			bottom, top = min(bottom, north), max(top, north)
		}
		v = view{m.At(v.centre, (left+right)/2, (bottom+top)/2), right - left, top - bottom}
		if !m.OnEarth {
			break
		}
	}
	// Only around a pole may north point every way.
	const polar, mostTurn = 60, 60
	isTurned := func(p points.Point) bool {
		return math.Abs(p.Y) < polar && math.Abs(math.Remainder(p.X-v.centre.X, 360)) > mostTurn
	}
	if v.isWorld(m) || m.OnEarth && slices.ContainsFunc(m.Points, isTurned) {
		return fittingWorld(m)
	}
	if max(v.width, v.height) == 0 { // All the points are one.
		v.width, v.height = 1, 1
	}
	return v
}

// fittingWorld cuts the Earth at the 180th meridian, unless a cut through the widest gap gives a far narrower map.
func fittingWorld(m *points.Map) view {
	var longitudes []float64
	south, north := 90.0, -90.0
	for _, p := range m.Points {
		longitudes = append(longitudes, math.Remainder(p.X, 360))
		south, north = min(south, p.Y), max(north, p.Y)
	}
	slices.Sort(longitudes)
	west, span := longitudes[0], longitudes[len(longitudes)-1]-longitudes[0]
	limit := 0.7 * span
	for i := 1; i < len(longitudes); i++ {
		if around := 360 - longitudes[i] + longitudes[i-1]; around < limit {
			west, span, limit = longitudes[i], around, around
		}
	}
	v := view{points.Point{X: math.Remainder(west+span/2, 360), Y: (south + north) / 2}, widestRegion + 1, (north - south) * kilometresPerDegree}
	for _, p := range m.Points {
		v.width = max(v.width, 2*math.Abs(math.Remainder(p.X-v.centre.X, 360))*parallel(p.Y))
	}
	return v
}

// A projection lays a view over a box.
type projection struct {
	places *points.Map
	view
	frame   draw.Box
	scale   float64 // pixels to a unit of distance
	ofWorld bool
}

func (p *picture) projection(m *points.Map, frame draw.Box) projection {
	if p.view == nil {
		return fitting(m).over(m, frame)
	}
	return p.view.over(m, frame)
}

func (v view) over(m *points.Map, frame draw.Box) projection {
	margin := min(frame.W, frame.H) / 11
	if m.OnEarth { // It keeps the points clear of the zoom buttons.
		margin = max(margin, min(42, 1.5*margin))
	}
	return projection{m, v, frame, min((frame.W-2*margin)/v.width, (frame.H-2*margin)/v.height), v.isWorld(m)}
}

func (j projection) pixelOf(p points.Point) pixel {
	if j.ofWorld {
		p.X = j.centre.X + math.Remainder(p.X-j.centre.X, 360)
	}
	return j.unwrapped(p)
}

// unwrapped takes a longitude as it is, so that the two edges of the world stay apart.
func (j projection) unwrapped(p points.Point) pixel {
	var east, north float64
	if j.ofWorld {
		east, north = (p.X-j.centre.X)*parallel(p.Y), (p.Y-j.centre.Y)*kilometresPerDegree
	} else {
		east, north = j.places.Offset(j.centre, p)
	}
	return pixel{j.frame.MidX() + east*j.scale, j.frame.MidY() - north*j.scale}
}

func (j projection) pointAt(at pixel) points.Point {
	east, north := (at.x-j.frame.MidX())/j.scale, (j.frame.MidY()-at.y)/j.scale
	if !j.ofWorld {
		return j.places.At(j.centre, east, north)
	}
	latitude := max(-90, min(j.centre.Y+north/kilometresPerDegree, 90))
	return points.Point{X: math.Remainder(j.centre.X+max(-180, min(east/parallel(latitude), 180)), 360), Y: latitude}
}

// traced returns the stretches of a line between the edges of the world.
func (j projection) traced(line []points.Point) (stretches [][]pixel) {
	for i, p := range line {
		if i == 0 || j.ofWorld && math.Abs(math.Remainder(p.X-j.centre.X, 360)-math.Remainder(line[i-1].X-j.centre.X, 360)) > 180 {
			stretches = append(stretches, nil)
		}
		stretches[len(stretches)-1] = append(stretches[len(stretches)-1], j.pixelOf(p))
	}
	return stretches
}

// window returns longitudes and latitudes, as x and y, that hold all that is in sight and never the far side of the Earth.
func (j projection) window() draw.Box {
	const farthest, radiansPerDegree = 80, math.Pi / 180
	c, degrees := j.centre, 1/j.scale/kilometresPerDegree
	across, up := 180.0, j.frame.H/2*degrees
	if !j.ofWorld {
		up = min(math.Hypot(j.frame.W, j.frame.H)/2*degrees, farthest)
	}
	south, north := max(-90, c.Y-up), min(c.Y+up, 90)
	switch {
	case j.ofWorld:
		across = min(180, j.frame.W/2/j.scale/parallel(max(-south, north)))
	case math.Abs(c.Y)+up < 90:
		across = math.Asin(math.Sin(up*radiansPerDegree)/math.Cos(c.Y*radiansPerDegree)) / radiansPerDegree
	case c.Y > 0:
		south = max(south, 10-c.Y)
	default:
		north = min(north, -10-c.Y)
	}
	return draw.Box{X: c.X - across, Y: south, W: 2 * across, H: north - south}
}
