package export

import (
	"dsmw/solver/proof"
	"dsmw/web/internal/load"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/slides"
	"dsmw/web/internal/stage"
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
		d.byWorker(stateName, load.Save.With(load.File{Matrix: s.Source(), State: stateOf(s), Slides: slides.FragmentOf(s.Slides)}))
	},
}

const slidesName = "slides.json"

// SavedSlides is a saved file that opens on the first of the user's slides. Their own panel offers it.
var SavedSlides = Kind{
	Name:  slidesName,
	Offer: func(*Subject) *Offer { return nil },
	Make: func(d *Desk, s *Subject) {
		l, hasSlides := d.page.Lecture()
		if !hasSlides {
			return
		}
		file := load.File{Matrix: l.Matrix, Slides: slides.FragmentOf(l.Slides)}
		file.State = saved.State{Recipe: l.Recipe, Points: l.Points, Wishes: proof.WishesOf(l.Wishes), Settings: l.Settings}
		file.State.SetCover(l.Picks)
		file.State.Stopped = stage.Settings(l.Settings).Flag(stage.StoppedKey)
		if l.Matrix == nil && l.Recipe == nil && l.Points == nil { // The slide is of a formula, but a file needs a matrix.
			file.Matrix = s.Source()
		}
		d.byWorker(slidesName, load.Save.With(file))
	},
}

func stateOf(s *Subject) saved.State {
	state := saved.State{Recipe: s.Recipe, Points: s.Points, Wishes: proof.WishesOf(s.Wishes), Stopped: s.Stopped, Settings: s.Link, Typed: s.Unsolved}
	if answer := s.Answer; answer.Picks != nil {
		known := s.Proved()
		state.SetCover(answer.Picks)
		state.Standing = &saved.Standing{Weight: answer.Weight, Optimal: known.Optimal, LowerBound: known.LowerBound, Tolerance: known.Tolerance}
	}
	return state
}
