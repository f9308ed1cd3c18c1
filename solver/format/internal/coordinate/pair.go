package coordinate

import (
	"math"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
)

// A Pair is both coordinates, from one cell.
type Pair struct {
	First, Second float64
	// Order is LatLon or LonLat if hemispheres or WKT say so, and is else empty.
	Order draft.Part
	// IsList says that it stands in square brackets, or has a height, and then either order is common.
	IsList bool
	IsWKT  bool
	SRID   string // of extended WKT
}

// ParsePair reads "38.4, 27.1", "[27.1, 38.4, 80]", "38°24′N 27°06′E" and "POINT (27.1 38.4)".
func ParsePair(text string) (p Pair, ok bool) {
	const longest = 200
	if len(text) > longest {
		return p, false
	}
	if rest, isExtended := strings.CutPrefix(text, "SRID="); isExtended {
		p.SRID, text, _ = strings.Cut(rest, ";")
	}
	if kind, inner, _ := strings.Cut(text, "("); strings.Contains(strings.ToUpper(kind), "POINT") {
		p.IsWKT, p.Order, text = true, draft.LonLat, inner
	}
	p.IsList = strings.HasPrefix(text, "[") || strings.Count(text, ",") == 2 && strings.Count(text, ".") >= 2 // KML has no brackets.
	for _, halves := range cuts(strings.Trim(text, "()[]{} "), p.IsWKT, p.IsList) {
		first, firstAxis := Degrees(halves[0])
		second, secondAxis := Degrees(halves[min(1, len(halves)-1)])
		hasHeight := len(halves) == 3 && p.IsList || len(halves) > 2 && len(halves) <= 4 && p.IsWKT
		if len(halves) != 2 && !hasHeight || math.IsNaN(first+second) || firstAxis != "" && firstAxis == secondAxis {
			continue
		}
		if firstAxis == draft.Latitude || secondAxis == draft.Longitude {
			p.Order = draft.LatLon
		} else if firstAxis != "" || secondAxis != "" {
			p.Order = draft.LonLat
		}
		p.First, p.Second = first, second
		return p, true
	}
	return p, false
}

// cuts returns the ways to part a text, the surest first. A comma comes late, as it may be decimal.
func cuts(text string, isWKT, isList bool) (ways [][]string) {
	if isWKT {
		if strings.Contains(text, ",") { // It lists several positions.
			return nil
		}
		return [][]string{strings.Split(strings.Join(strings.Fields(text), " "), " ")}
	}
	for _, separator := range []string{";", "/", ", ", ","} {
		if parts := strings.Split(text, separator); separator != "," || !strings.Contains(text, " ") || strings.ContainsAny(text, degreeSigns) || len(parts) == 2 {
			ways = append(ways, parts)
		}
	}
	const letters = "NSEWKGDB"
	if first := strings.IndexAny(text, letters); first > 0 {
		ways = append(ways, []string{text[:first+1], text[first+1:]})
	} else if last := strings.LastIndexAny(text, letters); last > 0 {
		ways = append(ways, []string{text[:last], text[last:]})
	}
	if fields := strings.Fields(text); len(fields) > 1 && !strings.ContainsAny(text, minuteSigns) && (!isList || !strings.Contains(text, ",")) {
		ways = append(ways, fields)
	}
	return ways
}

// A Likeness says how much two columns look like latitude and longitude, in either order.
type Likeness int

// The degrees of likeness.
const (
	Unlike Likeness = iota
	Faint           // It counts only under headings such as x and y, or under none.
	Slight          // Costs, or places in a plane, may well look the same.
	Strong
)

// LikenessOf goes by the range of two columns, their decimals, and how close together the values of each lie.
func LikenessOf(a, b []float64) Likeness {
	if len(a) < 2 || len(b) < 2 {
		return Unlike
	}
	first, second := spreadOf(a), spreadOf(b)
	size, decimals := max(first.size, second.size), min(first.decimals, second.decimals)
	if !(size <= 180) || size < 5 || min(first.size, second.size) > 90 || decimals < 2 {
		return Unlike
	}
	isRegion := first.isClose() || second.isClose()
	isApart := first.most < second.least || second.most < first.least
	isSigned := min(first.least, second.least) < 0
	switch {
	case isSigned && (isRegion || size > 90), isRegion && isApart && decimals > 2 && len(a) > 2:
		return Strong
	case isRegion && (decimals > 2 || first.isClose() && second.isClose()), size > 100 && decimals > 2:
		return Slight
	case isRegion:
		return Faint
	}
	return Unlike
}

type spread struct {
	least, most, size float64
	decimals          int // of the median value, up to three
}

func spreadOf(values []float64) spread {
	var decimals []int
	for _, value := range values {
		_, fraction, _ := strings.Cut(solver.FormatValue(value), ".")
		decimals = append(decimals, min(3, len(fraction)))
	}
	slices.Sort(decimals)
	least, most := slices.Min(values), slices.Max(values)
	return spread{least, most, max(-least, most), decimals[len(decimals)/2]}
}

// isClose is true of the places of one country, unless the equator or Greenwich runs through it.
func (s spread) isClose() bool { return s.size >= 5 && s.most-s.least < s.size/3 }
