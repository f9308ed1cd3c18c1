package naming

import (
	"slices"
	"strings"
)

// A Meaning is what a label says of a row or column that is no client or site.
type Meaning uint8

// The meanings. Those that begin with Maybe are also ordinary names.
const (
	Plain Meaning = iota
	Total
	MaybeTotal
	Amount
	Latitude // or a map's y
	Longitude
	Date
	Code
	MaybeOther
)

// vocabulary gives the meaning of a label by its last word.
var vocabulary = [...]string{
	Total: `total totals totale totaal totali subtotal subtotals sum sums summe gesamt zwischensumme suma somme soma toplam toplamı
		итого всего average avg mean median mittelwert promedio moyenne ortalama`,
	MaybeTotal: "all overall margin margins min minimum max maximum result ergebnis tümü σ",
	Amount: `supply supplies demand demands capacity capacities requirement requirements required availability available need needs needed
		arz talep kapasite angebot nachfrage bedarf kapazität offre demande capacité oferta demanda capacidad capacidade
		domanda offerta запасы потребности спрос`,
	Latitude:  "lat latitude latitud breite breitengrad enlem northing ycoord",
	Longitude: "lon lng long longitude longitud länge längengrad boylam easting xcoord",
	Date:      "date day year timestamp datum fecha tarih yıl",
	Code:      "id zip postcode plz code kod kodu plaka",
	MaybeOther: `cost costs price weight weights population quantity qty volume stock inventory budget limit count std rank
		orders load start end arrival departure time
		maliyet fiyat nüfus miktar`,
}

var meanings = func() map[string]Meaning {
	all := map[string]Meaning{}
	for meaning, words := range vocabulary {
		for word := range strings.FieldsSeq(words) {
			all[word] = Meaning(meaning)
		}
	}
	return all
}()

// MeaningOf goes by the last word, so that "Coast Total" is a total and
// "Total Petroleum" only may be. A unit in brackets does not count.
func MeaningOf(label string) Meaning {
	const longest = 60
	if len(label) > longest {
		return Plain
	}
	words := wordsOf(withoutUnit(label))
	if len(words) == 2 && strings.HasPrefix(words[1], "coord") {
		words = []string{words[0] + "coord"}
	}
	if len(words) == 0 {
		return Plain
	}
	last := meanings[words[len(words)-1]]
	switch {
	case last != Plain:
		return last
	case slices.Contains([]Meaning{Total, MaybeTotal}, meanings[words[0]]):
		return MaybeTotal
	case meanings[words[0]] == Amount:
		return MaybeOther
	}
	return Plain
}

// IsBare reports whether a label is only the word that gives it its meaning, as
// "Supply (t)" and "Max supply" are, and "Auto Supply" is not.
func IsBare(label string) bool {
	words := wordsOf(withoutUnit(label))
	qualifiers := strings.Fields("max maximum min total grand daily weekly monthly annual plant factory warehouse site customer market storage production")
	return len(words) == 1 || len(words) == 2 && slices.Contains(qualifiers, words[0])
}

func withoutUnit(label string) string {
	if bracket := strings.IndexAny(label, "(["); bracket > 0 {
		return label[:bracket]
	}
	return label
}

// IsSets reports whether the name of a field speaks of sets, whose members are no costs.
func IsSets(name string) bool { return hasWord(wordsOf(name), []string{"sets", "subsets"}) }

// IsCoordinates reports whether the name of a field speaks of points on a map.
func IsCoordinates(name string) bool {
	return hasWord(wordsOf(name), strings.Fields("coordinates coordinate coords coord location locations position positions points xy latlng latlon latlong lonlat lnglat loc pos geo gps"))
}
