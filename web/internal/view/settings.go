package view

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/link"
	"dsmw/web/internal/stage"
)

// AddKeys has a function add a feature's keys to every link.
func (v *View) AddKeys(save func(stage.Settings)) { v.savers = append(v.savers, save) }

func (v *View) settings() (settings stage.Settings, holdsProblem bool) {
	settings = stage.Settings{}
	if v.mode != v.modes[0] {
		settings[stage.ModeKey] = v.mode.kind.Name
	}
	if v.mode.step != stage.End {
		settings[stage.StepKey] = strconv.Itoa(v.mode.step)
	}
	if shown := v.picture().kind; shown != v.pictures[0].kind {
		settings[stage.PictureKey] = shown.Name
	}
	v.frame.Save(settings)
	for _, save := range v.savers {
		save(settings)
	}
	switch {
	case !v.OnMatrix():
		v.mode.Save(settings)
	case !v.Instance().IsExercise: // In an exercise, the picks and the cursor may be the author's own solution.
		v.mode.Save(settings)
		v.picture().Save(settings)
		v.spot.Save(settings)
	}
	return settings, v.mode.kind.Subject != stage.OwnInput
}

// load trusts nothing: a value that makes no sense counts as absent.
func (v *View) load(settings stage.Settings) {
	next := v.named(settings[stage.ModeKey])
	if !next.kind.CanShow(v.Instance()) && settings.Flag(stage.HiddenKey) {
		v.doc.Hide(false)
	}
	switch in := v.Instance(); {
	case next.kind.CanShow(in):
	case in.IsExercise: // It has become one since this place in the history.
		next = v.home()
	default:
		next = v.modes[0]
	}
	step, err := strconv.Atoi(settings[stage.StepKey])
	if err != nil || step < 0 {
		step = stage.End
	}
	v.enter(next, min(step, stage.End))
	// A link that names no picture that fits has always meant the first.
	v.chosenPicture = settings[stage.PictureKey]
	if v.chosenPicture != stage.AnyPicture && v.picture().kind.Name != v.chosenPicture {
		v.chosenPicture = v.pictures[0].kind.Name
	}
	for _, m := range v.modes {
		m.Load(settings)
	}
	v.picture().Load(settings)
	v.spot.Load(settings)
	v.frame.Load(settings)
}

// leaveSubproblem goes on with u as an ordinary matrix. An exercise stays one.
func (v *View) leaveSubproblem() {
	in := v.Instance()
	l := link.To(in.Problem)
	l.Picks = in.Answer.Picks
	if in.IsExercise {
		l.Settings = stage.Settings{stage.ModeKey: v.home().kind.Name, stage.HiddenKey: "1"}
	}
	v.doc.Open(l)
}

// Describe names the mode, the picture and the step that a link opens on.
func (v *View) Describe(l link.Link) string {
	kind, language := v.named(l.Settings[stage.ModeKey]).kind, v.frame.Language()
	words := []string{language.Message(kind.Label)}
	if kind.Subject == stage.TheMatrix {
		isShown := func(p picture) bool { return p.kind.Name == l.Settings[stage.PictureKey] }
		words = append(words, language.Message(v.pictures[max(0, slices.IndexFunc(v.pictures, isShown))].kind.Label))
	}
	if step, _ := strconv.Atoi(l.Settings[stage.StepKey]); step > 0 && step < stage.End {
		words = append(words, language.T("step {1}", step))
	}
	return strings.Join(words, " · ")
}
