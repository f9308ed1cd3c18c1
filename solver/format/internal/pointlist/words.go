package pointlist

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/points"
)

func isAmong(word, list string) bool { return slices.Contains(strings.Fields(list), word) }

func hasAny(words []string, list string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return isAmong(word, list) })
}

// partNamed returns what a heading says of its column, or nothing.
func partNamed(heading string) draft.Part {
	words := naming.Words(heading)
	is := func(axis, others string) bool {
		isBare := len(words) == 1 || hasAny(words, "coord coordinate coords pos position point km m koordinat koordinatı")
		return !strings.ContainsAny(heading, "0123456789") && isBare && hasAny(words, axis) || hasAny(words, others)
	}
	switch {
	case is("x", "xcoord easting"):
		return draft.X
	case is("y", "ycoord northing"):
		return draft.Y
	case is("breite", "lat latitude latitud breitengrad enlem"):
		return draft.Latitude
	case is("long länge", "lon lng longitude longitud längengrad boylam") || len(words) == 2 && words[1] == "long":
		return draft.Longitude
	case hasAny(words, "role rol rolü rolle rôle"):
		return draft.PointRole
	case hasAny(words, "cost costs maliyet maliyeti kosten fixkosten coût costo coste") && !hasAny(words, "per unit variable transport"):
		return draft.Cost
	}
	return ""
}

// namesAKind is true of a heading such as "type", whose column holds the roles only if its cells say so.
func namesAKind(heading string) bool {
	return hasAny(naming.Words(heading), "type kind category tür türü tip typ tipo")
}

func namesAName(heading string) bool {
	return hasAny(naming.Words(heading), "name names label title ad adı isim nom nombre")
}

// namesAFact is true of what is often known of a place, and is never a distance to it.
func namesAFact(heading string) bool {
	const facts = `pop population inhabitants households area density elevation altitude alt height z income gdp sales revenue
		customers einwohner fläche alan rakım yüzölçümü nüfusu ready due service`
	return naming.MeaningOf(heading) != naming.Plain || naming.Numbers(heading) || hasAny(naming.Words(heading), facts)
}

// roleNamed reads a cell of the column of roles. An empty one is both.
func roleNamed(text string) (role points.Role, isKnown bool) {
	words := naming.Words(text)
	isClient := hasAny(words, "c client clients customer customers demand town city village store shop household user receiver müşteri şehir kasaba köy kunde stadt dorf cliente ville")
	isSite := hasAny(words, "s site sites facility depot warehouse candidate transmitter mast tower hub station server plant tesis depo verici standort lager")
	switch {
	case text == "" || isClient && isSite || hasAny(words, "both ikisi beide"):
		return points.Both, true
	case isClient:
		return points.Client, true
	}
	return points.Site, isSite
}
