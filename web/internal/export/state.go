package export

import (
	"dsmw/web/internal/load"
	"dsmw/web/internal/saved"
)

const stateName = "state.json"

// SavedFile is the matrix and all that a link holds, to open in the page again.
var SavedFile = Kind{
	Name: stateName,
	Offer: func(s *Subject) *Offer {
		l := s.Lang
		about := l.T("everything, to open here again")
		if s.isExercise() {
			about = l.T("to open here again")
		}
		return offerIf(s.OnMatrix, Offer{Group: answerGroup(l), Label: l.T("Save as a file"), About: about})
	},
	Make: func(d *Desk, s *Subject) {
		d.byWorker(stateName, load.Save.With(load.File{Matrix: s.Source(), State: stateOf(s)}))
	},
}

func stateOf(s *Subject) saved.State {
	state := saved.State{Recipe: s.Recipe, Stopped: s.Stopped, Settings: s.Link, Typed: s.Unsolved}
	if answer := s.Answer; answer.Picks != nil {
		known := answer.Standing()
		state.SetCover(answer.Picks)
		state.Standing = &saved.Standing{Weight: answer.Weight, Optimal: known.Optimal, LowerBound: known.LowerBound, Tolerance: known.Tolerance}
	}
	return state
}
