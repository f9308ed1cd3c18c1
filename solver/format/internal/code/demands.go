package code

import (
	"math"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

// demands reads the field of that name in our own JSON. Files had such a field before
// it meant anything, so one that is not a number for each row is left out, and not refused.
func (r reader) demands(field id, rows int) (demands []draft.RowDemand) {
	if field == root {
		return nil
	}
	r.remark(field, draft.Outside)
	if !r.isVector(field) || r.isObject(field) || len(r.children(field)) != rows {
		return nil
	}
	for _, n := range r.children(field) {
		value := number.Value(r.source(n), number.Point, 0)
		isGiven := r.source(n) != "null"
		if isGiven && math.IsNaN(value) {
			return nil
		}
		item := draft.Item{Span: r.span(n), Role: draft.OfRow, Col: draft.None}
		demands = append(demands, draft.RowDemand{Value: value, IsGiven: isGiven, Item: item})
	}
	return demands
}
