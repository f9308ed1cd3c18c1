package code

import (
	"slices"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
)

// isPlace reports whether a record has coordinates among its fields, at any depth, and no list of costs.
func (r reader) isPlace(n id) bool {
	const largest = 1000
	if !r.isObject(n) || r.size(n) > largest {
		return false
	}
	members := r.members(n)
	return !slices.ContainsFunc(members, func(m member) bool { return r.isVector(m.value) && naming.Matrix(m.name) }) &&
		slices.ContainsFunc(members, func(m member) bool {
			return naming.IsCoordinates(m.name) || naming.MeaningOf(m.name) == naming.Latitude || r.isPlace(m.value)
		})
}

// flattened puts the members of each inner object in its place. Their names tell of the way there, as "location.x" does.
func (r reader) flattened(members []member) (flat []member) {
	for _, m := range members {
		if !r.isObject(m.value) {
			flat = append(flat, m)
			continue
		}
		for _, inner := range r.flattened(r.members(m.value)) {
			inner.name = m.name + "." + inner.name
			flat = append(flat, inner)
		}
	}
	return flat
}

// arePlaces knows an object that has a record or a pair of degrees under each place's name.
func (r reader) arePlaces(members []member) bool {
	var firsts, seconds []float64
	for _, m := range members {
		if r.size(m.value) != 3 || r.isObject(m.value) {
			return !slices.ContainsFunc(members, func(m member) bool { return !r.isPlace(m.value) })
		}
		firsts = append(firsts, coordinate.Signed(r.source(m.value+1), number.Point))
		seconds = append(seconds, coordinate.Signed(r.source(m.value+2), number.Point))
	}
	return coordinate.LikenessOf(firsts, seconds) == coordinate.Strong
}
