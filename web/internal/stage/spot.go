package stage

import (
	"strconv"

	"dsmw/solver"
)

// A Spot is a row, or the pick in a column, that the user points at. Every picture marks it.
type Spot struct {
	Kind  SpotKind
	Index int
}

// A SpotKind is written before the index, in events and links.
type SpotKind string

// The kinds.
const (
	NoSpot   SpotKind = ""
	RowSpot  SpotKind = "r"
	PickSpot SpotKind = "c"
)

func (s Spot) String() string {
	if s.Kind == NoSpot {
		return ""
	}
	return string(s.Kind) + strconv.Itoa(s.Index)
}

// SpotOfRow returns the value of a data-spot attribute.
func SpotOfRow(row int) string { return Spot{RowSpot, row}.String() }

// Spot returns the value of a data-spot attribute.
func (p Pick) Spot() string { return Spot{PickSpot, p.Col}.String() }

// ParseSpot returns no spot unless a text names a row or a column of the matrix.
func ParseSpot(text string, m *solver.Matrix) Spot {
	if text == "" {
		return Spot{}
	}
	kind := SpotKind(text[:1])
	limit := map[SpotKind]int{RowSpot: m.Rows(), PickSpot: m.Cols()}[kind]
	index, err := strconv.Atoi(text[1:])
	if err != nil || index < 0 || index >= limit {
		return Spot{}
	}
	return Spot{kind, index}
}

// SpottedRows returns the spot's row, or the rows of its pick.
func (sc *Scene) SpottedRows() []int {
	switch pick := sc.PickIn(sc.Spot.Index); {
	case sc.Spot.Kind == RowSpot:
		return []int{sc.Spot.Index}
	case sc.Spot.Kind == PickSpot && pick != nil:
		return pick.Rows
	}
	return nil
}

// SpotsRow reports whether a row is the spot, or is covered by the pick that is.
func (sc *Scene) SpotsRow(row int) bool {
	if sc.Spot.Kind != PickSpot {
		return sc.Spot == Spot{RowSpot, row}
	}
	pick := sc.PickIn(sc.Spot.Index)
	return pick != nil && sc.Matrix.At(row, pick.Col) <= pick.Value
}

// SpotsPick reports whether a pick is the spot, or covers the row that is.
func (sc *Scene) SpotsPick(p Pick) bool {
	if sc.Spot.Kind == RowSpot {
		return sc.Matrix.At(sc.Spot.Index, p.Col) <= p.Value
	}
	return sc.Spot == Spot{PickSpot, p.Col}
}
