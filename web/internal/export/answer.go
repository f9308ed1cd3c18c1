package export

import (
	"cmp"

	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/filing"
)

// The matrix with its answer, in formats that the command writes too.
var (
	AnswerCSV = answerKind("answer.csv", "csv", func(s *Subject) *Offer {
		return &Offer{Label: s.Lang.T("Answer as CSV"), About: s.Lang.T("the matrix, then the picks")}
	})
	Assignments = answerKind("assignments.csv", "assignments", func(s *Subject) *Offer {
		return &Offer{Group: handOverGroup(s.Lang), Label: s.Lang.T("Who covers whom"), About: s.Lang.T("CSV with a line for each {1}", s.Noun())}
	})
	AnswerLaTeX = answerKind("answer.tex", "latex", func(s *Subject) *Offer {
		return &Offer{Label: "LaTeX", About: s.Lang.T("a table with the picks marked")}
	})
	GeoJSON = answerKind("answer.geojson", "geojson", func(s *Subject) *Offer {
		return offerIf(s.Places() != nil, Offer{Label: "GeoJSON", About: s.Lang.T("the points and discs, for a GIS")})
	})
)

var (
	errAnswerHidden = message.New("the answer is hidden, so it cannot be exported")
	errNoCoverYet   = message.New("the search has no cover to export yet")
)

func answerKind(name, formatName string, item func(*Subject) *Offer) Kind {
	return Kind{
		Name: name,
		Offer: func(s *Subject) *Offer {
			offer := item(s)
			if offer == nil || !s.showsAnswer() {
				return nil
			}
			offer.Group = cmp.Or(offer.Group, answerGroup(s.Lang))
			return offer
		},
		Make: func(d *Desk, s *Subject) {
			switch {
			case s.IsExercise:
				d.frame.Refuse(errAnswerHidden)
			case s.Answer.Obstacle != nil:
				d.frame.Refuse(s.Answer.Obstacle.Cause)
			case s.Answer.Picks == nil:
				d.frame.Refuse(errNoCoverYet)
			default:
				p := s.Problem
				if formatName == "geojson" {
					p.Points = s.Places() // A recipe has them too.
				}
				d.byWorker(name, filing.Write.With(filing.Content{Problem: p, Answer: new(s.handed()), Format: formatName}))
			}
		},
	}
}

// handed returns the answer, or else the other plan that the user has turned to.
func (s *Subject) handed() problem.Answer {
	a := s.OwnAnswer()
	if s.IsAlternative {
		weight := s.Matrix.Weight(s.Cover())
		if weight > a.Weight {
			a.Optimal, a.Heavier, a.LowerBound = false, true, a.Weight
		}
		a.Picks, a.Weight = s.OwnPicks(s.Cover()), weight
	}
	return a
}
