package stage

import (
	"maps"
	"strconv"
	"strings"

	"dsmw/solver"
)

// Settings are the keys and values of a link. Each feature declares its own keys,
// and docs/stored-formats.md lists them all. A released key keeps its meaning for good.
type Settings map[string]string

// The keys that any feature needs in order to make a link to somewhere else.
const (
	ModeKey       = "m"       // absent for the catalog's first mode
	PictureKey    = "v"       // absent for its first picture
	StepKey       = "s"       // absent for the last step
	HiddenKey     = "h"       // the matrix is an exercise
	SubproblemKey = "q"       // the matrix is an l
	GuideKey      = "n"       // names an example, or a stop of the lesson
	SlideKey      = "d"       // the slide on the stage
	PicksKey      = "t"       // the user's own
	StoppedKey    = "x"       // the search was stopped
	SectionKey    = "section" // of the panel of What if
	PresentKey    = "p"
	LanguageKey   = "l"
)

// AnyPicture is the value of PictureKey that leaves the choice to the page.
const AnyPicture = "auto"

// Set leaves an empty value out.
func (s Settings) Set(key, value string) {
	if value != "" {
		s[key] = value
	}
}

// SetFlag leaves a flag out unless it is on.
func (s Settings) SetFlag(key string, on bool) {
	if on {
		s[key] = "1"
	}
}

// Flag reports whether a flag is on.
func (s Settings) Flag(key string) bool { return s[key] != "" }

// Place writes where an entry is, for a link or an event: "row,col", from 0.
func Place(e solver.Entry) string { return strconv.Itoa(e.Row) + "," + strconv.Itoa(e.Col) }

// EntryAt reads a Place, and returns the entry of the matrix that is nearest to it.
func (in *Instance) EntryAt(place string) (e solver.Entry, ok bool) {
	first, second, _ := strings.Cut(place, ",")
	row, rowErr := strconv.Atoi(first)
	col, colErr := strconv.Atoi(second)
	return in.Clamp(solver.Entry{Row: row, Col: col}), rowErr == nil && colErr == nil
}

// PlacesOf writes picks as places with spaces between them.
func PlacesOf(picks solver.Cover) string {
	places := make([]string, len(picks))
	for i, pick := range picks {
		places[i] = Place(pick)
	}
	return strings.Join(places, " ")
}

// PicksAt is the inverse of PlacesOf. It leaves out what is no entry of the matrix.
func (in *Instance) PicksAt(places string) (picks solver.Cover) {
	for place := range strings.FieldsSeq(places) {
		if at, ok := in.EntryAt(place); ok && in.Allows(at) {
			picks = WithLevel(picks, at)
		}
	}
	return picks
}

// Clone returns settings that can be changed, even of none.
func (s Settings) Clone() Settings {
	clone := Settings{}
	maps.Copy(clone, s)
	return clone
}
