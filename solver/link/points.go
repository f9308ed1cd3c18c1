package link

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/points"
)

// roles are written as their places here.
var roles = []points.Role{points.Both, points.Client, points.Site}

// writePoints keeps like with like, as that compresses best.
func writePoints(w *writer, m *points.Map) {
	holds := holdsPoints
	if m.HasReaches() {
		holds = holdsReachingPoints
	} else if m.IsDescribed() {
		holds = holdsDescribedPoints
	}
	w.number(holds)
	w.flag(m.OnEarth)
	w.decimal(m.Exponent)
	w.decimal(m.OpeningCost)
	w.number(len(m.Points))
	for _, p := range m.Points {
		w.text(p.Name)
	}
	for _, p := range m.Points {
		w.decimal(p.X)
		w.decimal(p.Y)
	}
	for _, p := range m.Points {
		w.number(max(0, slices.Index(roles, p.Role)))
		w.optional(p.Cost)
	}
	if holds >= holdsDescribedPoints {
		w.text(m.CRS)
		w.text(m.Noun)
		for _, p := range m.Points {
			w.optional(p.Demand)
		}
	}
	if holds == holdsReachingPoints {
		for _, p := range m.Points {
			w.optional(p.Reach)
		}
	}
}

func readPoints(r *reader, holds int) (*points.Map, error) {
	m := &points.Map{OnEarth: r.flag(), Exponent: r.decimal(), OpeningCost: r.decimal()}
	m.Points = make([]points.Point, r.number(2*solver.MaxSide))
	for i := range m.Points {
		m.Points[i].Name = r.text()
	}
	for i := range m.Points {
		m.Points[i].X = r.decimal()
		m.Points[i].Y = r.decimal()
	}
	for i := range m.Points {
		m.Points[i].Role = roles[r.number(len(roles)-1)]
		m.Points[i].Cost = r.optional()
	}
	if holds >= holdsDescribedPoints {
		m.CRS, m.Noun = r.text(), r.text()
		for i := range m.Points {
			m.Points[i].Demand = r.optional()
		}
	}
	if holds == holdsReachingPoints {
		for i := range m.Points {
			m.Points[i].Reach = r.optional()
		}
	}
	return m, m.Check()
}

func (w *writer) flag(on bool) {
	if on {
		w.number(1)
	} else {
		w.number(0)
	}
}

func (r *reader) flag() bool { return r.number(1) == 1 }

func (w *writer) decimal(value float64) { w.text(solver.FormatValue(value)) }

func (r *reader) decimal() float64 {
	value, err := strconv.ParseFloat(r.text(), 64)
	if err != nil {
		r.fail(ErrIncomplete)
	}
	return value
}

func (w *writer) optional(value *float64) {
	w.flag(value != nil)
	if value != nil {
		w.decimal(*value)
	}
}

func (r *reader) optional() *float64 {
	if !r.flag() {
		return nil
	}
	return new(r.decimal())
}
