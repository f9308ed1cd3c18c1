package document

import (
	"cmp"
	"slices"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/proof"
	"dsmw/web/internal/stage"
)

// Instance returns the problem on the stage, and what is known of it. This is the one place
// that hides an exercise's answer: no feature is given its picks, its weight or its bound.
func (d *Document) Instance() *stage.Instance {
	if !d.shown.version.isExercise {
		return d.whole
	}
	if d.veiled == nil {
		d.veiled = &stage.Instance{Reduction: d.whole.Reduction, Subproblem: d.whole.Subproblem, Hues: d.whole.Hues, IsExercise: true}
		if d.whole.Reading != nil { // A notice can name the optimum.
			reading := *d.whole.Reading
			reading.Notices, reading.Cures, reading.ZeroDiagonal = nil, nil, false
			d.veiled.Reading = &reading
		}
	}
	known := d.whole.Answer
	d.veiled.Answer = stage.Answer{Status: known.Status, Seconds: known.Seconds, Tolerance: known.Tolerance}
	d.veiled.Answer.Obstacle = known.Obstacle // Nobody is to look for a cover that does not exist.
	return d.veiled
}

// Hide sets the matrix as an exercise, or ends that. The picks on screen
// may be the author's own solution, so they are put away; Undo brings them back.
func (d *Document) Hide(isExercise bool) {
	if isExercise && d.shown.version.picks() != nil {
		d.Pick(nil, false)
	}
	v := *d.shown.version
	v.isExercise = isExercise
	d.shown.set(&v)
	if isExercise {
		d.notify(Change{Kind: Hidden})
	}
}

// Pick takes all the picks that the user has made by hand. They are continued if they come from the same drag as those before.
func (d *Document) Pick(picks solver.Cover, continued bool) {
	attempts := d.shown.version.attempts
	switch {
	case len(attempts) == 0:
		attempts = []solver.Cover{nil}
	case continued && len(attempts) > 1:
		attempts = attempts[:len(attempts)-1]
	}
	d.setAttempts(append(slices.Clip(attempts), d.whole.OwnPicks(picks)), true)
	d.notify(Change{Kind: Picked})
}

// UndoPick takes back the last change of those picks.
func (d *Document) UndoPick() {
	if attempts := d.shown.version.attempts; len(attempts) > 1 {
		d.setAttempts(attempts[:len(attempts)-1], true)
	}
}

func (d *Document) setAttempts(attempts []solver.Cover, isUsers bool) {
	v := *d.shown.version
	v.attempts = attempts
	v.isChanged = v.isChanged || isUsers
	d.shown.set(&v)
}

// picks returns those made by hand that the conditions allow.
func (d *Document) picks() solver.Cover {
	return slices.DeleteFunc(d.whole.ReducedPicks(d.shown.version.picks()), func(e solver.Entry) bool { return !d.whole.Allows(e) })
}

// Attempt judges the picks that the user has made by hand.
func (d *Document) Attempt() stage.Attempt {
	m, known := d.whole.Matrix, d.whole.Answer
	a := stage.Attempt{Picks: d.picks(), Moves: max(0, len(d.shown.version.attempts)-1)}
	if known.Picks != nil {
		a.OverBest = new(cmp.Compare(m.Weight(a.Picks), known.Weight))
		a.Hint = hint(m, a.Picks, known.Picks)
	}
	if known.Paper != nil {
		a.OverPaper = new(cmp.Compare(m.Weight(a.Picks), m.Weight(known.Paper)))
	}
	return a
}

// hint names one change toward the best cover. Following hints always ends on it.
func hint(m *solver.Matrix, picks, best solver.Cover) *solver.Entry {
	for _, pick := range picks {
		if !slices.ContainsFunc(best, func(e solver.Entry) bool { return e.Col == pick.Col }) {
			return &pick
		}
	}
	for _, e := range best {
		if !slices.ContainsFunc(picks, func(pick solver.Entry) bool { return pick.Col == e.Col && m.Value(pick) == m.Value(e) }) {
			return &e
		}
	}
	return nil
}

// slideName identifies a slide's picture, wherever it stands in its lecture.
func slideName(l link.Link) string {
	l.Settings = stage.Settings(l.Settings).Clone()
	delete(l.Settings, stage.SlideKey)
	if m := l.Problem().Brief().Matrix; m != nil { // This is far quicker than packing it.
		l.Matrix, l.Settings[keptKey] = nil, proof.Fingerprint(m)
	}
	return checksumOf(l.Fragment())
}

func checksumOf(fragment string) string {
	const checksumSize = 8
	return fragment[len(fragment)-checksumSize:]
}

// OpenSlide is Open for a slide's picture, which comes with the picks that the user last made on it, unless it is to be fresh.
func (d *Document) OpenSlide(l link.Link, isFresh bool) {
	name := slideName(l)
	it := find(d.shelf.items, func(it *item) bool { return it.Slide == name && it.IsOffered && !it.isForeign })
	if it != nil && isFresh {
		it.Slide = ""
	}
	if it == nil || isFresh {
		d.Open(l)
		return
	}
	d.MarkPlace()
	d.reopen(it, d.keepingFrame(l), errNotKept, nil)
}

// NoteSlide ties the work on the stage to the slide that shows it. An exercise's link has no picks,
// but those that its slide starts with are part of the picture.
func (d *Document) NoteSlide(l link.Link) {
	if v := d.shown.version; !v.isChanged && v.text == nil {
		d.shown.Slide = slideName(l)
		if v.isExercise && v.picks() == nil {
			d.setAttempts([]solver.Cover{d.whole.OwnPicks(d.whole.PicksAt(l.Settings[stage.PicksKey]))}, false)
		}
	}
}
