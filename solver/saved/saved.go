// Package saved reads and writes the page's saved file, which is a matrix as JSON with all else
// that a link holds. docs/stored-formats.md describes it. Every release opens all earlier ones.
package saved

import (
	"bytes"
	"encoding/json"
	"maps"
	"reflect"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
)

// A File is a problem, and the page around it.
type File struct {
	// Link holds the problem, the picks, what the page showed, and any slides.
	Link link.Link
	// Typed is text that had not been solved yet.
	Typed string
	// Standing tells a person or a script what was proved about the picks.
	// Nothing vouches for it, so opening a file leaves it nil.
	Standing *problem.Standing
}

// A file has the lowest version that holds it, so that earlier releases open all that they can show.
const (
	tableVersion     = 1
	sparseVersion    = 2 // leaves out the missing entries
	fullVersion      = 3 // has points, wishes or slides
	describedVersion = 4 // has limits, demands, or points with a CRS, a noun or reaches
)

// stoppedKey is the link's setting that the state repeats as a field.
const stoppedKey = "x"

// A state is the field "dsmwState". Rows and columns count from 1.
type state struct {
	Version  int               `json:"version"`
	Recipe   *generate.Recipe  `json:"recipe,omitempty"`
	Picks    []proof.Pick      `json:"picks,omitempty"`
	Stopped  bool              `json:"stopped,omitempty"`
	Standing *standing         `json:"standing,omitempty"`
	Settings map[string]string `json:"settings"`
	Typed    string            `json:"typed,omitempty"`
	Points   *points.Map       `json:"points,omitempty"`
	conditions
	Slides  []slide  `json:"slides,omitempty"`
	Sources []string `json:"sources,omitempty"` // the slides' other matrices, each as a link
}

// A standing hides a tolerance of 0, as released files do.
type standing struct {
	problem.Standing
	Tolerance float64 `json:"tolerance,omitempty"`
}

// conditions are those of the file's own problem, or of a slide's.
type conditions struct {
	Wishes *strict[proof.Wishes] `json:"wishes,omitempty"`
	Limits strict[solver.Limits] `json:"limits,omitzero"`
}

func conditionsOf(p problem.Problem) (c conditions) {
	if wishes := proof.WishesOf(p.Wishes); wishes != nil {
		c.Wishes = &strict[proof.Wishes]{*wishes}
	}
	c.Limits.value = p.Limits
	return c
}

func (c conditions) on(s problem.Source) problem.Problem {
	p := problem.Problem{Source: s, Limits: c.Limits.value}
	if c.Wishes != nil {
		p.Wishes = c.Wishes.value.FromZero()
	}
	return p
}

// strict refuses a field that it does not know, as to pass over a condition would pose another problem.
type strict[T any] struct{ value T }

// MarshalJSON writes the value.
func (s strict[T]) MarshalJSON() ([]byte, error) { return json.Marshal(s.value) }

// UnmarshalJSON reads it.
func (s *strict[T]) UnmarshalJSON(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if decoder.Decode(&s.value) != nil {
		return &json.UnmarshalTypeError{Type: reflect.TypeFor[T]()} // The caller adds the field's name.
	}
	return nil
}

func fromOne(picks solver.Cover) (counted []proof.Pick) {
	for _, pick := range picks {
		counted = append(counted, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
	}
	return counted
}

func fromZero(counted []proof.Pick) (picks solver.Cover) {
	for _, pick := range counted {
		picks = append(picks, solver.Entry{Row: pick.Row - 1, Col: pick.Col - 1})
	}
	return picks
}

// Bytes returns the matrix's JSON with the state as one more field, so that whatever reads a matrix can read it.
func (f File) Bytes() (file []byte, err error) {
	p := f.Link.Problem()
	if p.Source, err = p.Made(); err != nil {
		return nil, err
	}
	s := state{Version: tableVersion, Recipe: p.Recipe, Points: p.Points, conditions: conditionsOf(p), Picks: fromOne(f.Link.Picks), Typed: f.Typed}
	s.Settings = map[string]string{}
	maps.Copy(s.Settings, f.Link.Settings)
	s.Stopped = s.Settings[stoppedKey] != ""
	if f.Standing != nil {
		s.Standing = &standing{*f.Standing, f.Standing.Tolerance}
	}
	s.setSlides(f.Link.Slides, p.Source)
	writeMatrix := tableJSON
	if isSparse(p.Matrix) {
		writeMatrix = sparseJSON
		s.Version = sparseVersion
	}
	if p.Points != nil || p.HasConditions() || s.Slides != nil {
		s.Version = fullVersion
	}
	if f.Link.IsDescribed() {
		s.Version = describedVersion
	}
	head, err := json.Marshal(s)
	if err != nil {
		return nil, err
	}
	file, err = writeMatrix(append(append([]byte(`{"dsmwState": `), head...), ",\n"...), p.Matrix)
	if len(file) > format.MaxBytes {
		return nil, message.New("the file would be past the limit of {1} MB", format.MaxBytes>>20)
	}
	return file, err
}
