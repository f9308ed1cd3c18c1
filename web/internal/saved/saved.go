// Package saved is what the page stores: the state file, and the draft of the
// text box. docs/stored-formats.md describes both. Every release opens all earlier ones.
package saved

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/solver/proof"
)

// tableVersion is that of a file that holds its matrix as a table.
const tableVersion = 1

// fullVersion is that of a state with points, wishes or slides, which an earlier release would drop.
const fullVersion = 3

// A State is all of the page but its matrix.
type State struct {
	Version  int               `json:"version"`
	Recipe   *generate.Recipe  `json:"recipe,omitempty"`
	Picks    []proof.Pick      `json:"picks,omitempty"`
	Stopped  bool              `json:"stopped,omitempty"`
	Standing *Standing         `json:"standing,omitempty"`
	Settings map[string]string `json:"settings"` // as in a link
	Typed    string            `json:"typed,omitempty"`

	Points  *points.Map   `json:"points,omitempty"`
	Wishes  *proof.Wishes `json:"wishes,omitempty"`
	Slides  []Slide       `json:"slides,omitempty"`
	Sources []string      `json:"sources,omitempty"` // the slides' other matrices, each as a link
}

// setVersion takes that of the matrix, unless the state needs a later one.
func (s *State) setVersion(ofMatrix int) {
	s.Version = ofMatrix
	if s.Points != nil || s.Wishes != nil || s.Slides != nil {
		s.Version = fullVersion
	}
}

// SetCover sets the picks, which the file counts from 1.
func (s *State) SetCover(picks solver.Cover) { s.Picks = fromOne(picks) }

// Cover returns the picks. Nothing vouches for them.
func (s *State) Cover() solver.Cover { return fromZero(s.Picks) }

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

// File returns the matrix's JSON with the state as one more field, so that
// whatever reads a matrix can read it. A large sparse matrix lists its entries.
func (s State) File(m *solver.Matrix) ([]byte, error) {
	if isSparse(m) {
		return s.sparseFile(m)
	}
	var matrix bytes.Buffer
	if err := format.Write(&matrix, m, "json"); err != nil {
		return nil, err
	}
	s.setVersion(tableVersion)
	state, err := json.Marshal(s)
	return fmt.Appendf(nil, "{\"dsmwState\": %s,\n%s", state, matrix.Bytes()[1:]), err
}

// StateIn returns the state in a file that has been read as m, or nil if it has none.
func StateIn(file []byte, m *solver.Matrix) (*State, error) {
	text, _ := format.Decode(file, "")
	_, rest, found := strings.Cut(text, `"dsmwState"`)
	rest, isKey := strings.CutPrefix(strings.TrimSpace(rest), ":")
	if !found || !isKey {
		return nil, nil
	}
	var s State
	err := json.NewDecoder(strings.NewReader(rest)).Decode(&s)
	if s.Version > fullVersion {
		return nil, message.New("this file was saved by a newer release of dsmw")
	}
	if err != nil {
		return nil, message.New(`the field "dsmwState" is damaged`)
	}
	if s.Settings == nil {
		s.Settings = map[string]string{}
	}
	// Someone may have edited the entries, and a link would carry only the recipe.
	if s.Recipe != nil && !isDrawnFrom(m, s.Recipe) {
		s.Recipe = nil
	}
	if s.Points != nil && !isMadeOf(m, s.Points) {
		s.Points = nil
	}
	return &s, nil
}

func isMadeOf(m *solver.Matrix, places *points.Map) bool {
	made, err := places.Matrix()
	return err == nil && proof.Fingerprint(made) == proof.Fingerprint(m)
}

func isDrawnFrom(m *solver.Matrix, r *generate.Recipe) bool {
	if r.Rows != m.Rows() || r.Cols != m.Cols() {
		return false
	}
	drawn, err := r.Matrix()
	return err == nil && proof.Fingerprint(drawn) == proof.Fingerprint(m)
}
