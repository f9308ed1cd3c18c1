package app

import (
	"cmp"
	"maps"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/load"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// The keys of a link that belong to no feature.
const (
	huesKey = "i" // the colours that columns keep from earlier answers
	keptKey = "k" // the matrix is in this browser's storage
)

// Link returns what is on the stage, as a link without the user's slides.
func (a *App) Link() link.Link {
	in, settings := a.instance, stage.Settings{}
	if a.actor != a.actors[0] {
		settings[stage.ModeKey] = a.actor.kind.Name
	}
	if a.actor.step != stage.End {
		settings[stage.StepKey] = strconv.Itoa(a.actor.step)
	}
	if shown := a.picture().kind; shown != a.pictures[0].kind {
		settings[stage.PictureKey] = shown.Name
	}
	a.saveFrame(settings)
	a.guide.Save(settings)
	a.deck.Save(settings)
	switch {
	case !a.OnMatrix():
		a.actor.mode.Save(settings)
	case !in.Hidden: // In an exercise, the picks and the cursor may be the author's own solution.
		a.actor.mode.Save(settings)
		a.picture().Save(settings)
		a.spot.Save(settings)
		settings.Set(huesKey, in.Hues.String())
	}
	if a.actor.kind.Subject == stage.OwnInput {
		return link.Link{Settings: settings}
	}
	settings.SetFlag(stage.StoppedKey, in.Answer.Status == stage.Stopped)
	settings.SetFlag(stage.HiddenKey, in.Hidden)
	settings.SetFlag(stage.SubproblemKey, in.Subproblem != nil)
	l := link.Link{Matrix: in.Source(), Recipe: in.Recipe, Points: in.Points, Wishes: in.Wishes, Settings: settings}
	if !in.Hidden {
		l.Picks = in.Answer.Picks
	}
	return l
}

// Private returns what a reload needs and a link must not hold: the picks made in an
// exercise. The browser's history keeps them beside the address.
func (a *App) Private() stage.Settings {
	settings := stage.Settings{}
	if a.instance.Hidden {
		a.home().mode.Save(settings)
	}
	return settings
}

// applySettings trusts nothing: a value that makes no sense counts as absent.
func (a *App) applySettings(settings stage.Settings) {
	in, next := a.instance, a.named(settings[stage.ModeKey])
	in.Hidden = settings.Flag(stage.HiddenKey)
	if !next.kind.CanShow(in) {
		in.Hidden = false
	}
	if !next.kind.CanShow(in) {
		next = a.actors[0]
	}
	step, err := strconv.Atoi(settings[stage.StepKey])
	if err != nil || step < 0 {
		step = stage.End
	}
	a.enter(next, min(step, stage.End))
	a.loadPicture(settings[stage.PictureKey])
	a.guide.Load(settings)
	a.deck.Load(settings)
	if in.Hidden { // An exercise's link has no picks, but those that its slide starts with are part of the picture.
		settings.Set(stage.PicksKey, cmp.Or(settings[stage.PicksKey], a.guide.Picks(), a.deck.Picks()))
	}
	for _, actor := range a.actors {
		actor.mode.Load(settings)
	}
	a.picture().Load(settings)
	a.spot.Load(settings)
	a.loadFrame(settings)
	a.keeper.load(settings)
}

// Open shows a link, as a new place in the browser's history. A presentation goes on.
func (a *App) Open(l link.Link) {
	settings := stage.Settings{}
	maps.Copy(settings, l.Settings)
	settings.SetFlag(stage.PresentKey, a.presenting)
	l.Settings = settings
	a.MarkPlace()
	a.openLink(l)
}

// Relabel puts an example on the stage under other labels. All else stays, and the history gains no place.
func (a *App) Relabel(m *solver.Matrix) {
	l := a.Link()
	l.Matrix = m
	maps.Copy(l.Settings, a.Private())
	a.openLink(l)
}

// OpenFragment opens a link that the user has pasted.
func (a *App) OpenFragment(fragment string) {
	a.MarkPlace()
	a.openAddress(fragment, "", false)
}

// openAddress opens an address's fragment, with the private one that the history kept
// beside it. After a bad link the matrix on the stage stays, unless the page has just started.
func (a *App) openAddress(fragment, private string, isFirst bool) {
	a.input.ClearProblem()
	if fragment == "" {
		a.openLink(lesson.Opening())
		return
	}
	l, err := link.Parse(fragment)
	if err != nil {
		if isFirst {
			a.openLink(lesson.Opening())
		}
		a.Warn(say.ProblemOf(err).Cause)
		return
	}
	if beside, err := link.Parse(private); err == nil {
		maps.Copy(l.Settings, beside.Settings)
	}
	if l.Settings[ownKey] != "" && !isFirst && !a.deck.Holds(l.Slides) { // Going back should not undo the user's work on them.
		l.Slides = nil
	}
	if l.Slides == nil {
		delete(l.Settings, stage.SlideKey)
	}
	switch _, isKept := l.Settings[keptKey]; {
	case l.Recipe != nil || l.Matrix != nil || l.Points != nil || !isKept:
		delete(l.Settings, keptKey)
		a.openLink(l)
	default:
		a.Stop()
		a.keeper.recall(l)
	}
}

func (a *App) openLink(l link.Link) {
	if l.Recipe != nil {
		a.input.SetRecipe(*l.Recipe)
		a.Load(load.Order{Request: load.Generate.With(*l.Recipe), Link: &l})
		return
	}
	if l.Points != nil && l.Matrix == nil {
		a.Load(load.Order{Request: load.Plot.With(l.Points), Link: &l})
		return
	}
	if l.Matrix == nil {
		l.Matrix = lesson.Opening().Matrix
	}
	in := &stage.Instance{Matrix: l.Matrix, Points: l.Points}
	if _, isL := l.Settings[stage.SubproblemKey]; isL {
		_ = in.Reduce() // A matrix that is no l opens as an ordinary one.
	}
	a.showLinked(in, l)
	a.input.Linked()
}
