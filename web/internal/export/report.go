package export

import (
	"cmp"
	"context"
	"time"

	"github.com/a-h/templ"

	"dsmw/solver/problem"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

const (
	reportName = "report"
	titleKey   = "title"
	// longestTitle keeps it to two lines.
	longestTitle = 120
)

// Report is the question and its answer on one page, for the browser to print.
var Report = Kind{
	Name: reportName,
	Offer: func(s *Subject) *Offer {
		l := s.Lang
		return offerIf(s.showsAnswer() && s.Subproblem == nil, Offer{Group: handOverGroup(l), Label: l.T("Report"), About: l.T("one page, to print or save as PDF"), IsTitled: true})
	},
	Make: func(d *Desk, s *Subject) {
		switch {
		case !s.OnMatrix:
		case s.IsExercise:
			d.frame.Refuse(errAnswerHidden)
		case s.Answer.Picks == nil && s.Answer.Obstacle == nil:
			d.frame.Refuse(errNoCoverYet)
		default:
			d.Cancel()
			printWith := func(curves []problem.Curve) { d.printReport(s, curves) }
			traceBoth.With(claim{s.Question(), s.OwnAnswer().Picks}).Send(d.worker, work.Replies[[]problem.Curve]{Done: printWith, Failed: d.fail})
		}
	},
}

// traceBoth leaves out a curve that has nothing to trade.
var traceBoth = work.Declare("trace both", func(c claim, _ work.Run[[]problem.Curve]) (curves []problem.Curve, err error) {
	const patience = 4 * time.Second
	for _, over := range []problem.Axis{problem.OverPicks, problem.OverCover} {
		curve, _ := problem.TradeOff(context.Background(), c.Problem, over, problem.Options{Start: c.Picks, TimeLimit: patience}, nil) // The report says why there is no cover.
		if len(curve.Points) > 1 {
			curves = append(curves, curve)
		}
	}
	return curves, nil
})

// A report has room for so many picks, and for about so many letters of the skipped rows' names.
const reportedPicks, reportedLetters = 10, 240

// printReport shows the whole plan, whatever the step on the stage.
func (d *Desk) printReport(s *Subject, curves []problem.Curve) {
	sc := s.Scene
	if sc.IsAlternative {
		sc.Sentence = sc.Outcome()
	} else {
		sc = stage.AnswerScene(d.view, len(s.Answer.Picks))
		sc.Drawing = s.Drawing
	}
	sc.Spot, sc.Former = stage.Spot{}, nil
	b := draw.Box{W: 1000, H: 520}
	picture := draw.New(b)
	picture.Title = draw.Printable(sc.Sentence.String())
	picture.Fill(b, draw.Paper)
	picture.Add(sc.Drawing.Figure(sc, b).Shapes...)
	figures := []*draw.Figure{picture}
	for _, curve := range curves {
		chart := stage.CurveChart{Curve: curve}.Figure(sc, draw.Box{W: 440, H: 170})
		chart.Title = sc.CurveTitle(curve.Over)
		figures = append(figures, chart)
	}
	title := cmp.Or(d.title, s.Title)
	d.Print(figures[:1], func(pictures []templ.Component) templ.Component {
		return report(title, s.Statement, sc, pictures[0], curves, figures[1:])
	})
}

func (d *Desk) setTitle(title string) { d.title = draw.Shorten(draw.Printable(title), longestTitle) }

// demandOf words that of some rows, with its share of the whole.
func demandOf(sc *stage.Scene, rows []int) string {
	return sc.Demand(rows...) + " (" + sc.Lang.Percent(1-sc.Problem.Covered(sc.OwnRows(rows))/100) + ")"
}

func rowNames(sc *stage.Scene, rows []int) string {
	const longestName = 24
	var names []string
	letters, fitting := 0, 0
	for _, row := range rows {
		name := draw.Shorten(sc.Matrix.RowName(row), longestName)
		names = append(names, name)
		if letters += len(name + ", "); letters <= reportedLetters {
			fitting++
		}
	}
	return sc.Lang.List(names, fitting+1)
}

// restOf returns the weight of the picks that have no room.
func restOf(sc *stage.Scene) float64 { return sc.Matrix.Weight(sc.Cover()[reportedPicks:]) }
