package stage

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/points"
	"dsmw/web/internal/draw"
)

// Given is all of an instance that the user can change. What it points to is shared, so each change makes a copy.
type Given struct {
	Matrix *solver.Matrix // before any wish; nil while it has yet to be made of Points
	Recipe *generate.Recipe
	Points *points.Map
	Wishes solver.Wishes
	Hues   Hues
}

// Hues holds, for each hue, the column that last had it, counted from 1, or 0.
type Hues [draw.Hues]int

// Instance returns the matrix under the wishes, of which nothing is known yet.
func (g Given) Instance() (*Instance, error) {
	wished, err := g.Matrix.Under(g.Wishes)
	return &Instance{Matrix: wished, Recipe: g.Recipe, Points: g.Points, Wishes: g.Wishes, Hues: g.Hues, plain: g.Matrix}, err
}

// Given returns the instance as the user last left it, with the colours that its answer has.
func (in *Instance) Given() Given {
	g := Given{Matrix: in.Plain(), Recipe: in.Recipe, Points: in.Points, Wishes: in.Wishes, Hues: in.Hues}
	if in.Next != nil {
		return *in.Next
	}
	for _, pick := range in.Picks(in.Answer.Picks) {
		if pick.Colour != draw.Grey {
			g.Hues[pick.Colour-1] = pick.Col + 1
		}
	}
	return g
}

// Plain returns the matrix before any wish.
func (in *Instance) Plain() *solver.Matrix {
	if in.Wishes.IsZero() {
		return in.Matrix
	}
	return in.plain
}

// Original returns the entry of the plain matrix that an entry on the stage stands for.
func (in *Instance) Original(e solver.Entry) solver.Entry {
	if e.Row < in.Plain().Rows() {
		return e
	}
	return in.Wishes.Original(in.Plain(), solver.Cover{e})[0]
}

// Written returns an entry as the user gave it, even if a wish has taken it away.
func (in *Instance) Written(row, col int) float64 {
	return in.Plain().Value(in.Original(solver.Entry{Row: row, Col: col}))
}

// IsForbidden reports whether a wish forbids a column.
func (in *Instance) IsForbidden(col int) bool { return slices.Contains(in.Wishes.Forbidden, col) }

// IsPinned reports whether a wish pins an entry.
func (in *Instance) IsPinned(e solver.Entry) bool {
	return slices.Contains(in.Wishes.Pinned, in.Original(e))
}

// TakesWishes reports whether the user may make any.
func (in *Instance) TakesWishes() bool { return !in.Hidden && in.Subproblem == nil }

// WithMatrix is for a matrix that no recipe and no points give any more. A pin on an entry that is gone goes too.
func (g Given) WithMatrix(m *solver.Matrix) Given {
	g.Matrix, g.Recipe, g.Points = m, nil, nil
	g.Wishes.Pinned = slices.DeleteFunc(slices.Clone(g.Wishes.Pinned), func(pin solver.Entry) bool { return !m.Has(pin) })
	return g
}

// Gone is the new place of a row or a column that has been removed.
const Gone = -1

// Renumbered has the wishes and the hues follow the rows and columns to their new places.
func (g Given) Renumbered(rowTo, colTo func(int) int) Given {
	var wishes solver.Wishes
	for _, col := range g.Wishes.Forbidden {
		if colTo(col) != Gone {
			wishes.Forbidden = append(wishes.Forbidden, colTo(col))
		}
	}
	for _, pin := range g.Wishes.Pinned {
		if moved := (solver.Entry{Row: rowTo(pin.Row), Col: colTo(pin.Col)}); moved.Row != Gone && moved.Col != Gone {
			wishes.Pinned = append(wishes.Pinned, moved)
		}
	}
	for hue, number := range g.Hues {
		if number > 0 {
			g.Hues[hue] = colTo(number-1) + 1
		}
	}
	g.Wishes = wishes
	return g
}

// Closing returns where each of a row of things stands once one is removed.
func Closing(removed int) func(int) int {
	return func(place int) int {
		switch {
		case place == removed:
			return Gone
		case place > removed && removed != Gone:
			return place - 1
		}
		return place
	}
}

// WithPoint replaces a point, adds one after the last, or with nil deletes one. There must be points.
func (g Given) WithPoint(i int, p *points.Point) Given {
	old, changed, pointTo := g.Points, *g.Points, Closing(Gone)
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
		return func(line int) int { return slices.Index(after, pointTo(before[line])) }
	}
	return g.Renumbered(following(old.Clients(), changed.Clients()), following(old.Sites(), changed.Sites())).WithPoints(&changed)
}

// WithPoints is for points whose matrix has yet to be made.
func (g Given) WithPoints(m *points.Map) Given {
	g.Matrix, g.Recipe, g.Points = nil, nil, m
	return g
}
