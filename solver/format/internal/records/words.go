package records

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/points"
)

// words are those of a heading or a cell, in lower case.
type words []string

func (w words) has(list string) bool {
	return slices.ContainsFunc(w, func(word string) bool {
		return strings.Contains(list, word) && slices.Contains(strings.Fields(list), word) // The first test is the quick one.
	})
}

// are reports whether there is one word, and that is in the list.
func (w words) are(list string) bool { return len(w) == 1 && w.has(list) }

// The vocabulary of headings.
const (
	latitudeWords  = "lat latitude latitudes latitud breitengrad enlem enlemi широта ylat latdd"
	longitudeWords = "lon lng long longitude longitudes longitud längengrad boylam boylamı долгота xlong londd longdd"
	positionWords  = "coord coords coordinate coordinates pos position location loc geo geometry geom gps point utm centroid koordinat koordinatı koordinatlar konum koordinaten coordenadas"
	roleWords      = "role rol rolü rolle rôle"
	kindWords      = "type kind category tür türü tip typ tipo"
	costWords      = "cost costs maliyet maliyeti kosten fixkosten coût costo coste"
	otherCostWords = "per unit variable transport shipping delivery living center centre"
	nameWords      = "name names label title ad adı isim nom nombre"
	placeWords     = "id no node point place city town village station stop location nokta şehir il"
	addressWords   = "address addr street adres straße dirección" //nolint:misspell // It is Turkish.
	// factWords name what is often known of a place, and is never a distance to it.
	factWords = naming.DemandWords + " households area density elevation elev ele altitude alt height depth income gdp sales revenue capacity rating age" +
		" ready due service id objectid fid zip zipcode postcode postal plz code phone tel year fläche alan rakım yüzölçümü"
)

// axisNamed returns the coordinate or the pair of them that a heading names, or nothing.
func axisNamed(heading string) draft.Part {
	w := words(naming.Words(heading))
	isLetter := func(letter string) bool {
		return w.are(letter) && !strings.ContainsAny(heading, "0123456789") || len(w) > 1 && w.has(letter) && w.has(positionWords+" km m")
	}
	latitude := slices.IndexFunc(w, func(word string) bool { return words{word}.has(latitudeWords) })
	longitude := slices.IndexFunc(w, func(word string) bool { return words{word}.has(longitudeWords) })
	switch {
	case w.has("latlon latlng latlong") || latitude >= 0 && longitude > latitude:
		return draft.LatLon
	case w.has("lonlat lnglat longlat") || longitude >= 0 && latitude > longitude:
		return draft.LonLat
	case w.has("xy") || len(w) == 2 && w[0] == "x" && w[1] == "y":
		return draft.XY
	case latitude >= 0 || w.are("breite"):
		return draft.Latitude
	case longitude >= 0 || w.are("länge"):
		return draft.Longitude
	case isLetter("x") || w.has("xcoord easting"):
		return draft.X
	case isLetter("y") || w.has("ycoord northing"):
		return draft.Y
	}
	return ""
}

// signIn returns −1 for a heading such as "Longitude (°W)", 0 for one whose "O" may be east or west, and else 1.
func signIn(heading string, axis draft.Part) float64 {
	w := words(naming.Words(strings.NewReplacer("(", " ", "[", " ", "º", " ").Replace(heading)))
	isBracketed := strings.ContainsAny(heading, "([°º")
	signs := map[float64]bool{}
	for _, word := range w {
		isSuffix := words{word}.has("b d g k") && !isBracketed && !w.has("enlem boylam") // as in "lon_b" beside "lon_a"
		if side := coordinate.HemisphereNamed(word); side.Axis == axis && !isSuffix {
			signs[side.Sign] = true
		}
	}
	isRemark := strings.Contains(strings.ToLower(heading), "neg") || strings.Contains(heading, "-)") || strings.Contains(heading, "(-")
	switch {
	case len(signs) == 0 && axis == draft.Longitude && isBracketed && w.has("o"):
		return 0
	case signs[-1] && !signs[1] && !isRemark:
		return -1
	}
	return 1
}

// The vocabulary of roles. Each noun for clients comes with its translations.
var clientNouns = []string{"town towns kasaba", "city cities şehir il stadt ville", "village villages köy dorf", "customer customers müşteri kunde", "store stores mağaza", "shop shops", "household"}

const (
	clientWords = "c client clients demand user receiver cliente"
	siteWords   = "s site sites facility facilities depot depots warehouse warehouses candidate candidates transmitter mast masts tower hub station server plant tesis depo verici standort lager"
)

// nounIn returns the English for the clients that some words speak of, or nothing.
func nounIn(w words) string {
	for _, nouns := range clientNouns {
		if w.has(nouns) {
			return strings.Fields(nouns)[0]
		}
	}
	return ""
}

// roleNamed reads a cell of the column of roles. An empty one is both.
func roleNamed(text string) (role points.Role, isKnown bool) {
	w := words(naming.Words(text))
	isClient, isSite := w.has(clientWords) || nounIn(w) != "", w.has(siteWords)
	switch {
	case text == "" || isClient && isSite || w.has("both ikisi beide"):
		return points.Both, true
	case isClient:
		return points.Client, true
	}
	return points.Site, isSite
}
