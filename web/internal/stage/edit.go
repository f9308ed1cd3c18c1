package stage

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/points"
	"dsmw/solver/problem"
)

// An Edit changes a matrix or its points. All else that the user has made follows the rows and the columns.
type Edit struct {
	To problem.Source
	// From holds the points that were changed, if any were.
	From *points.Map
	// RowTo and ColTo give each row and column its new place, or [Gone].
	RowTo, ColTo func(int) int
	// Continued says that it comes from the same drag as the one before, and is undone with that.
	Continued bool
}

// Gone is the new place of a row or a column that has been removed.
const Gone = -1

// Stays leaves each row or column where it is.
func Stays(place int) int { return place }

// Closing returns where each of a row of things stands once one is removed.
func Closing(removed int) func(int) int {
	return func(place int) int {
		switch {
		case place == removed:
			return Gone
		case place > removed:
			return place - 1
		}
		return place
	}
}

// MatrixEdit puts a matrix in the place of one whose rows and columns it keeps.
func MatrixEdit(m *solver.Matrix) Edit {
	return Edit{To: problem.Source{Matrix: m}, RowTo: Stays, ColTo: Stays}
}

// RuleEdit changes how points make their entries.
func RuleEdit(old *points.Map, exponent, openingCost float64) Edit {
	changed := *old
	changed.Exponent = exponent
	changed.OpeningCost = openingCost
	return Edit{To: problem.Source{Points: &changed}, From: old, RowTo: Stays, ColTo: Stays}
}

// PointEdit replaces a point, adds one after the last, or with nil deletes one.
func PointEdit(old *points.Map, i int, p *points.Point) Edit {
	changed, pointTo := *old, Stays
	changed.Points = slices.Clone(old.Points)
	switch {
	case p == nil:
		changed.Points = slices.Delete(changed.Points, i, i+1)
		pointTo = Closing(i)
	case i == len(old.Points):
		changed.Points = append(changed.Points, *p)
	default:
		changed.Points[i] = *p
	}
	following := func(before, after []int) func(int) int {
		return func(line int) int {
			if line < 0 || line >= len(before) { // Storage may have been damaged.
				return Gone
			}
			return slices.Index(after, pointTo(before[line]))
		}
	}
	return Edit{
		To: problem.Source{Points: &changed}, From: old,
		RowTo: following(old.Clients(), changed.Clients()), ColTo: following(old.Sites(), changed.Sites()),
	}
}
