package draft

import "slices"

// A Part is what a whole row or column of the input's cells is taken for.
type Part string

// The parts of a table's rows and columns.
const (
	Entries Part = "entries"
	Labels  Part = "labels"
	Omitted Part = "left out"
	// Demand is that of a column, in a table as in a list of points.
	Demand Part = "demand"
)

// The parts of the columns of a list of points, besides Demand and Labels, which are their names.
const (
	X         Part = "x"
	Y         Part = "y"
	Latitude  Part = "latitude"
	Longitude Part = "longitude"
	PointRole Part = "role"
	Cost      Part = "cost"
	Reach     Part = "reach"
	// These hold both coordinates in each cell.
	LatLon Part = "lat-lon"
	LonLat Part = "lon-lat"
	XY     Part = "xy"
)

// PartsOfPoints lists those, with the coordinates first.
func PartsOfPoints() []Part {
	return []Part{X, Y, Latitude, Longitude, LatLon, LonLat, XY, PointRole, Cost, Reach}
}

// IsOfPoint reports whether only a list of points has the part.
func (p Part) IsOfPoint() bool { return slices.Contains(PartsOfPoints(), p) }

// IsCoordinate is true of one coordinate, and of a pair.
func (p Part) IsCoordinate() bool { return p.IsOfPoint() && p != PointRole && p != Cost && p != Reach }

// IsPair reports whether each cell holds both coordinates.
func (p Part) IsPair() bool { return p == LatLon || p == LonLat || p == XY }

// Halves returns those of a pair, in their order.
func (p Part) Halves() [2]Part {
	return map[Part][2]Part{LatLon: {Latitude, Longitude}, LonLat: {Longitude, Latitude}, XY: {X, Y}}[p]
}

// Parts gives a part to each row of a grid and to each column, by its place from 0.
type Parts struct{ Rows, Columns []Part }
