package records

import (
	"cmp"
	"slices"
	"strings"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// isMercator knows the codes that Web Mercator has had.
func isMercator(crs string) bool {
	return words{crs[strings.LastIndexAny(crs, ":/")+1:]}.has("3857 3785 900913 102100 102113")
}

// unproject turns Web Mercator into degrees. Any other projection stays, and is taken to keep distances.
func unproject(m *points.Map, account *draft.Account) {
	switch {
	case m.OnEarth:
		m.CRS = ""
	case isMercator(m.CRS):
		for i, p := range m.Points {
			m.Points[i].X, m.Points[i].Y = coordinate.FromMercator(p.X, p.Y)
		}
		m.OnEarth, m.CRS = true, ""
		account.Say(message.New("degrees from Web Mercator"))
	case m.CRS != "":
		account.Say(message.New(`x and y in the plane of "{1}"`, draft.Excerpt(m.CRS)))
	}
}

// Strays returns the points that lie implausibly far from all the others, as a failed geocode at 0, 0 does.
func Strays(m *points.Map) (strays []int) {
	const fewestOthers, farther, nearest = 3, 10, 100 // The last is in kilometres.
	var xs, ys, distances []float64
	for _, p := range m.Points {
		if p.X != 0 || p.Y != 0 {
			xs, ys = append(xs, p.X), append(ys, p.Y)
		}
	}
	if len(xs) < 2 {
		return nil
	}
	slices.Sort(xs)
	slices.Sort(ys)
	middle, origin := points.Point{X: xs[len(xs)/2], Y: ys[len(ys)/2]}, points.Point{}
	for i := range m.Points {
		if m.Points[i].X != 0 || m.Points[i].Y != 0 {
			distances = append(distances, m.Distance(middle, m.Points[i]))
		}
	}
	slices.Sort(distances)
	usual := distances[len(distances)-1]
	for k := len(distances) - 2; k >= max(fewestOthers-1, len(distances)*9/10-1) && m.OnEarth; k-- {
		if distances[k] > 0 && distances[k+1] > max(nearest, farther*distances[k]) {
			usual = distances[k]
		}
	}
	isAtSea := m.OnEarth && !slices.ContainsFunc(m.Points, func(p points.Point) bool { return (p.X != 0 || p.Y != 0) && m.Distance(origin, p) < 5*nearest })
	for i, p := range m.Points {
		isOrigin := cmp.Or(p.X, p.Y) == 0
		if distance := m.Distance(middle, p); isOrigin && (isAtSea || distance > farther*farther*usual) || !isOrigin && distance > usual {
			strays = append(strays, i)
		}
	}
	return strays
}
