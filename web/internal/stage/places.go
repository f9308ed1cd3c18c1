package stage

import (
	"math"

	"dsmw/solver/generate"
	"dsmw/solver/points"
)

// Places returns the points behind the matrix, or nil. Those of a recipe give its entries but for rounding.
func (in *Instance) Places() *points.Map {
	r := in.Problem.Recipe
	if in.Problem.Points != nil || r == nil || r.Family != generate.Radius && r.Family != generate.Power {
		return in.Problem.Points
	}
	if in.drawn == nil {
		in.drawn = placesOf(*r, in)
	}
	return in.drawn
}

// placesOf stretches the unit square until its diagonal costs as much as the recipe's values span.
func placesOf(r generate.Recipe, in *Instance) *points.Map {
	m := &points.Map{Exponent: 2, OpeningCost: float64(r.Min)}
	if r.Family == generate.Radius {
		m.Exponent = 1
	}
	side := math.Pow(float64(max(1, r.Max-r.Min)), 1/m.Exponent) / math.Sqrt2
	const digits = 5
	precision := math.Pow10(max(0, digits-int(math.Log10(side))-1))
	add := func(at [2]float64, name string, role points.Role) {
		x, y := math.Round(at[0]*side*precision)/precision, math.Round((1-at[1])*side*precision)/precision
		m.Points = append(m.Points, points.Point{Name: name, X: x, Y: y, Role: role})
	}
	clients, sites := r.Places()
	for row, at := range clients {
		add(at, in.Problem.Matrix.RowName(row), points.Client)
	}
	for col, at := range sites {
		add(at, in.Problem.Matrix.ColName(col), points.Site)
	}
	return m
}

// CostToTry is [points.CostToTry], which reads every entry, once for each instance.
func (in *Instance) CostToTry() (cost float64, isTrivial bool) {
	if in.costToTry == nil {
		cost, _ = points.CostToTry(in.Problem.Matrix)
		in.costToTry = &cost
	}
	return *in.costToTry, *in.costToTry > 0
}
