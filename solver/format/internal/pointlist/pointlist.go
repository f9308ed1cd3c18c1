// Package pointlist reads places on a map: a table with a point to a row, GeoJSON, and TSPLIB's coordinates.
package pointlist

import (
	"cmp"
	"errors"
	"iter"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// A List is what every reader here hands back.
type List struct {
	// Map has no exponent, unless the file gives one.
	Map points.Map
	// Items yields the pieces of the input that were read.
	Items iter.Seq[draft.Item]
}

// add names a point by its number if it has no name, so that its row and its column agree.
func (l *List) add(p points.Point) error {
	if len(l.Map.Points) == 2*solver.MaxSide {
		return message.New("the list is past the limit of {1} points", 2*solver.MaxSide)
	}
	p.Name = cmp.Or(p.Name, strconv.Itoa(len(l.Map.Points)+1))
	l.Map.Points = append(l.Map.Points, p)
	return l.Map.CheckPoint(p)
}

// wholly returns the items of a form that is read whole, and whose own rules say what each number is.
func wholly(text string) iter.Seq[draft.Item] {
	return func(yield func(draft.Item) bool) {
		yield(draft.Item{Span: draft.SpanOf(0, len(text)), Role: draft.OfPoint, Row: draft.None, Col: draft.None})
	}
}

// causeOf returns the zero message for nil. The checks of a map give no other kind of error.
func causeOf(err error) message.Message {
	cause, _ := errors.AsType[message.Message](err)
	return cause
}
