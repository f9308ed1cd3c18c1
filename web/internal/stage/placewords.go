package stage

import (
	"dsmw/solver"
	"dsmw/web/internal/say"
)

// IsOfPlaces reports whether the user gave points, and so thinks in sites and kilometres, and not in columns and entries.
func (in *Instance) IsOfPlaces() bool { return in.Problem.Points != nil }

// noun returns what the user calls one client, and several.
func (sc *Scene) noun() (one, many string) {
	switch l := sc.Lang; sc.Problem.Points.Noun {
	case "town":
		return l.T("town"), l.T("towns")
	case "city":
		return l.T("city"), l.T("cities")
	case "village":
		return l.T("village"), l.T("villages")
	case "customer":
		return l.T("customer"), l.T("customers")
	case "store", "shop":
		return l.T("store"), l.T("stores")
	case "household":
		return l.T("household"), l.T("households")
	default:
		return l.T("place"), l.T("places")
	}
}

func (sc *Scene) nounFor(count int) string {
	one, many := sc.noun()
	if count == 1 {
		return one
	}
	return many
}

// Noun returns the word for one row.
func (sc *Scene) Noun() string {
	if !sc.IsOfPlaces() {
		return sc.Lang.T("row")
	}
	return sc.nounFor(1)
}

// Reach returns the radius of the disc of an entry of the user's own matrix. There must be places.
func (in *Instance) Reach(own solver.Entry) float64 {
	m := in.Places()
	if in.clients == nil {
		in.clients, in.sites = m.Clients(), m.Sites()
	}
	return m.Distance(m.Points[in.sites[own.Col]], m.Points[in.clients[own.Row]])
}

// Distance words one on the map.
func (sc *Scene) Distance(distance float64) string {
	const digits = 3
	text := sc.Lang.Rounded(distance, digits)
	if sc.Places().OnEarth {
		return sc.Lang.T("{1} km", text)
	}
	return text
}

// ReachOf words that of an entry.
func (sc *Scene) ReachOf(e solver.Entry) string { return sc.Distance(sc.Reach(sc.Own(e))) }

// PickPhrase is [Scene.EntryPhrase] where an entry's value is beside the point: "Ankara out to 155 km".
func (sc *Scene) PickPhrase(e solver.Entry) string {
	if !sc.IsOfPlaces() {
		return sc.EntryPhrase(e)
	}
	return sc.Lang.T("{1} out to {2}", sc.SiteName(e.Col), sc.ReachOf(e))
}

// SiteName names a column of a map, where a bare number could be taken for a distance.
func (sc *Scene) SiteName(col int) string {
	if name := sc.Matrix.ColName(col); hasLetter(name) {
		return name
	}
	return sc.Lang.T("Site {1}", sc.Matrix.ColName(col))
}

// Subject names a pick in its colour: by its site on a map, and else by its entry.
func (sc *Scene) Subject(p Pick) say.Span {
	if !sc.IsOfPlaces() {
		return sc.Phrase(p)
	}
	return say.Span{Text: sc.SiteName(p.Col), Colour: p.Colour}
}

// Coverage says what a pick covers.
func (sc *Scene) Coverage(p Pick) say.Sentence {
	if !sc.IsOfPlaces() || sc.Reach(sc.Own(p.Entry)) == 0 {
		return sc.Lang.Say("{1} covers {2}.", sc.Subject(p), sc.Rows(p.Rows))
	}
	return sc.Lang.Say("{1} reaches {2} and covers {3}.", sc.Subject(p), sc.ReachOf(p.Entry), sc.Rows(p.Rows))
}

// Either returns the first wording for a matrix, and the second for a map.
func Either[T any](sc *Scene, ofMatrix, ofPlaces T) T {
	if sc.IsOfPlaces() {
		return ofPlaces
	}
	return ofMatrix
}
