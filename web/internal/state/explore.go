package state

import (
	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/generate"
)

// A View is a way to draw a step. The values travel in links.
type View string

// The views.
const (
	TableView  View = ""
	LevelsView View = "levels"
	MapView    View = "map"
)

const (
	// Topics is the number of the paper's definitions and properties, which are DefineMode's steps.
	Topics = Definitions + 10
	// Definitions is how many of the topics are definitions.
	Definitions = 11

	mostLevelColumns = 100
	mostMapPoints    = 2500
)

// Offers reports whether the matrix can be drawn in a view.
func (s *State) Offers(view View) bool {
	switch r := s.Recipe; view {
	case LevelsView:
		return s.Matrix.Cols() <= mostLevelColumns
	case MapView:
		return r != nil && (r.Family == generate.Radius || r.Family == generate.Power) && r.Rows+r.Cols <= mostMapPoints
	default:
		return view == TableView
	}
}

// Drawn returns the view on screen.
func (s *State) Drawn() View {
	if s.Offers(s.View) {
		return s.View
	}
	return TableView
}

// An Attempt is the cover that the user is building.
type Attempt struct {
	Picks  solver.Cover
	Before []solver.Cover // to undo
	Hinted bool
	Hidden bool // the answer is, as this is an exercise
}

// A Sample is a moment of a search.
type Sample struct{ Seconds, Weight, Bound float64 }

// Why is the case that no cover is lighter.
type Why struct {
	Prices exact.Prices
	Tree   []Branch // in the proof's order; empty if the prices suffice, or the search is not done
	Nodes  int      // in the whole tree, which may be more
}

// A Branch is a node of the search tree.
type Branch struct {
	Parent int     // −1 at the root
	Above  bool    // it is the side that reaches its parent's Level
	Sides  [2]int  // the side that reaches Level, then that below; 0 if absent
	Bound  float64 // of a node that splits
	Splits bool
	Col    int
	Level  float64
}

// CheckedColumns returns how many columns WhyMode checks in steps of their own.
func (s *State) CheckedColumns() int {
	if s.Large() {
		return 0
	}
	return s.Matrix.Cols()
}

// RootStep returns WhyMode's step for the tree's root. Before it come the
// prices, a check of each column, and the bound.
func (s *State) RootStep() int { return s.CheckedColumns() + 2 }
