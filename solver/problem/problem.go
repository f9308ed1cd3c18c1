// Package problem holds a whole question: a matrix or what it is made from, and the conditions
// on its covers. [Solve] answers it in the user's own rows and columns.
package problem

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// A Source is a matrix, or the recipe or the points that give one. What it points to is never changed.
type Source struct {
	Matrix *solver.Matrix // It may be nil if there is a recipe, or if there are points.
	Recipe *generate.Recipe
	Points *points.Map
}

// Made returns the source with its matrix. Errors are of type [message.Message].
func (s Source) Made() (made Source, err error) {
	switch {
	case s.Matrix != nil:
	case s.Points != nil:
		s.Matrix, err = s.Points.Matrix()
	case s.Recipe != nil:
		s.Matrix, err = s.Recipe.Matrix()
	default:
		err = message.New("the matrix is empty")
	}
	return s, err
}

// Brief returns the source without a matrix that [Source.Made] can make again.
func (s Source) Brief() Source {
	if s.Recipe != nil || s.Points != nil {
		s.Matrix = nil
	}
	return s
}

// A Problem asks for the lightest cover of a matrix that keeps some conditions.
type Problem struct {
	Source
	Wishes solver.Wishes
	Limits solver.Limits
}

// HasConditions reports whether there is any wish or limit.
func (p Problem) HasConditions() bool { return !p.Wishes.IsZero() || !p.Limits.IsZero() }

// Conditions words each wish, and then each limit. The matrix must be made, and they must suit it.
func (p Problem) Conditions() []message.Message {
	return append(p.clausesOf(p.Wishes), p.limitClauses(p.Limits)...)
}

// limitClauses is clausesOf for limits.
func (s Source) limitClauses(l solver.Limits) (clauses []message.Message) {
	if s.Points == nil {
		return l.Clauses(s.Matrix)
	}
	if l.MaxPicks == 1 {
		clauses = append(clauses, message.New("at most 1 site"))
	} else if l.MaxPicks > 1 {
		clauses = append(clauses, message.New("at most {1} sites", l.MaxPicks))
	}
	if l.Reach != nil && s.isOnEarth() {
		clauses = append(clauses, message.New("a reach of {1} km", solver.FormatValue(*l.Reach)))
	} else {
		clauses = append(clauses, solver.Limits{Reach: l.Reach}.Clauses(s.Matrix)...)
	}
	clauses = append(clauses, solver.Limits{OwnReach: l.OwnReach}.Clauses(s.Matrix)...)
	if l.Cover > 0 && !s.Matrix.HasDemands() {
		return append(clauses, message.New("{1}% of the places covered", solver.FormatValue(l.Cover)))
	}
	return append(clauses, solver.Limits{Cover: l.Cover}.Clauses(s.Matrix)...)
}

func (s Source) isOnEarth() bool { return s.Points != nil && s.Points.OnEarth }

// clausesOf speaks of sites and places if the source has points.
func (s Source) clausesOf(w solver.Wishes) (clauses []message.Message) {
	if s.Points == nil {
		return w.Clauses(s.Matrix)
	}
	for _, col := range w.Forbidden {
		clauses = append(clauses, message.New("{1} forbidden", s.Matrix.ColName(col)))
	}
	for _, pin := range w.Pinned {
		clauses = append(clauses, message.New("{2} covering {1}", s.Matrix.RowName(pin.Row), s.Matrix.ColName(pin.Col)))
	}
	return clauses
}

// HasSameConditions reports whether another problem has just these, in any order.
func (p Problem) HasSameConditions(other Problem) bool {
	hasSameWishes := haveSameItems(p.Wishes.Forbidden, other.Wishes.Forbidden) && haveSameItems(p.Wishes.Pinned, other.Wishes.Pinned)
	return hasSameWishes && p.Limits.Equal(other.Limits)
}

func haveSameItems[T comparable](a, b []T) bool {
	holdsAll := func(all, some []T) bool {
		return !slices.ContainsFunc(some, func(item T) bool { return !slices.Contains(all, item) })
	}
	return holdsAll(a, b) && holdsAll(b, a)
}
