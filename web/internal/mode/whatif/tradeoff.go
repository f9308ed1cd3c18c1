package whatif

import (
	"fmt"
	"strings"

	"dsmw/solver"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
)

var axes = [...]problem.Axis{problem.OverPicks, problem.OverCover}

const pointEvent = "trade-off"

// freed returns a problem without one of its limits, which is what a curve over that limit is of.
func freed(p problem.Problem, over problem.Axis) problem.Problem {
	p.Limits = over.With(p.Limits, 0)
	return p
}

func (m *mode) askCurves(picks solver.Cover) {
	for i, over := range axes {
		if ask(m, &m.curves[i], trace, question{Problem: freed(m.shell.Instance().Problem, over), Picks: picks, Over: over}) {
			return
		}
	}
}

func (m *mode) hasCurves(p problem.Problem) bool {
	return m.curves[0].answers(freed(p, axes[0])) && m.curves[1].answers(freed(p, axes[1]))
}

// choosePoint sets a point's limit, and has the search start from its plan.
func (m *mode) choosePoint(change string) {
	latest, _ := m.shell.Document().Latest()
	l := stage.Limiting{Limits: m.shell.Instance().LimitsWith(latest.Limits, change)}
	for i, over := range axes {
		for _, point := range m.curves[i].found.Points {
			if stage.LimitValue(string(over), point.Limit) == change && m.curves[i].isAbout(freed(latest, over)) {
				l.Near = point.Picks
			}
		}
	}
	m.limit(l)
}

// curvesFile has the points that the charts show.
func (m *mode) curvesFile(sc *stage.Scene) *stage.DataFile {
	return &stage.DataFile{Name: "trade-offs.csv", Label: sc.Lang.T("Trade-offs as CSV"), About: sc.Lang.T("the points of both charts"), Content: func() []byte {
		text := []byte("Limit,Value,Weight,Proved,Lower bound\n")
		for i, over := range axes {
			for _, p := range m.curves[i].found.Points {
				if m.curves[i].isAbout(freed(sc.Problem, over)) {
					text = fmt.Appendf(text, "%s,%v,%s,%v,%s\n", over, p.Limit, solver.FormatValue(p.Weight), p.Optimal, solver.FormatValue(p.LowerBound))
				}
			}
		}
		return text
	}}
}

// describe is a chart's text alternative.
func describe(sc *stage.Scene, c problem.Curve) string {
	var points []string
	for _, p := range listed(c.Points) {
		text := sc.LimitText(c.Over, p.Limit) + ": " + sc.Lang.Number(p.Weight)
		if !p.Optimal {
			text = sc.Lang.T("{1}, not proved", text)
		}
		points = append(points, text)
	}
	return sc.CurveTitle(c.Over) + ". " + strings.Join(points, "; ")
}
