package document

import (
	"maps"

	"dsmw/solver/link"
	"dsmw/solver/saved"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Link returns what is on the stage, without any slides.
func (d *Document) Link() link.Link {
	settings, holdsProblem := d.Settings()
	if !holdsProblem {
		return link.Link{Settings: settings}
	}
	in := d.Instance()
	if !in.IsExercise {
		settings.Set(huesKey, in.Hues.String())
	}
	settings.SetFlag(stage.StoppedKey, in.Answer.Status == stage.Stopped)
	l := d.shown.version.save(settings)
	l.Picks = in.Answer.Picks
	return l
}

// Private returns what a link leaves out unless the user asks: the picks made in an exercise.
func (d *Document) Private() stage.Settings {
	settings := stage.Settings{}
	if d.shown.version.isExercise {
		settings.Set(stage.PicksKey, stage.PlacesOf(d.picks()))
	}
	return settings
}

// What a link or a file can hold. Each is the value of an event.
const (
	Everything = ""        // the stage, with the lecture
	Alone      = "alone"   // the stage
	HandIn     = "attempt" // an exercise, with the user's picks
	Slides     = "slides"  // the lecture, from its first slide
)

// Shared returns the link to one of those. An exercise goes without the lecture, which may give its answer away.
func (d *Document) Shared(what string) link.Link {
	l, slides := d.Link(), d.Lectures.Current.Links()
	_, isOnSlide := l.Settings[stage.SlideKey]
	switch {
	case what == Slides && slides != nil:
		l = d.Lectures.Current.Playable()[0].Link
		l.Slides = slides
	case what == Everything && (isOnSlide || !d.shown.version.isExercise):
		l.Slides = slides
	case what == HandIn:
		maps.Copy(l.Settings, d.Private())
	}
	if l.Slides == nil {
		delete(l.Settings, stage.SlideKey)
	}
	return l
}

// File returns the request that writes the same as a saved file.
func (d *Document) File(what string) work.Request[[]byte] {
	file := saved.File{Link: d.Shared(what)}
	if !versionOf(file.Link).hasSource() { // It is of a formula, but a file needs a matrix.
		file.Link = file.Link.With(d.shown.version.problem)
	}
	if what != Slides {
		file.Typed = d.unsolved()
	}
	if what != Slides && file.Link.Picks != nil {
		file.Standing = new(d.Instance().OwnAnswer().Standing)
	}
	return filing.Save.With(filing.ParcelOf(file))
}
