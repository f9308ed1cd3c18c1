package document

import (
	"cmp"
	"slices"

	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
)

// Generate follows a recipe. The function takes a refusal.
func (d *Document) Generate(recipe generate.Recipe, refuse func(failure.Report)) {
	d.Recipe = &recipe
	d.load(makeMatrix.With(problem.Source{Recipe: &recipe}), false, func(a filing.Arrival) {
		stage.Must(d.give(&version{problem: a.Parcel.Link.Problem()}))
	}, refuse)
}

// Solve reads the box, unless its text is on the stage or on its way there. It reports whether that was on the stage.
func (d *Document) Solve() (wasOnStage bool) {
	switch {
	case d.IsLoading() && !d.isRetyped():
	case d.typed == nil:
		d.SearchOn()
		return true
	default:
		d.Read()
	}
	return false
}

// Read solves the text that has been put into the box, or opens it if it is a link or a saved file.
func (d *Document) Read() { d.readAs(d.shown.version.isL) }

func (d *Document) readAs(isL bool) {
	typed, text := d.typed, d.Text()
	if plain, isPlain := plainLinkIn(text); isPlain {
		d.shelf.discard(typed)
		d.MarkPlace()
		d.readPlain(plain, func() {})
	} else if l, isLink, err := link.Find(text.Content); isLink && err != nil {
		d.Refusal = nil
		d.frame.Warn(failure.Of(err).Cause)
	} else if isLink {
		d.Stop()
		d.openPasted(typed, l, "")
	} else {
		d.load(filing.Read.With(inputOf(text)), false, func(a filing.Arrival) { d.takeReading(a, typed, isL) }, d.refuse)
	}
}

// openPasted does not keep the text of a link or a saved file, which is not worth bringing back.
func (d *Document) openPasted(pasted *item, l link.Link, unsolved string) {
	isRetyped := d.isRetyped()
	if !isRetyped {
		d.shelf.discard(pasted)
		d.typed = nil
	}
	typed := d.typed
	d.MarkPlace()
	d.openStored(l, nil, func() {
		d.typed = cmp.Or(d.typed, typed)
		if unsolved != "" && !isRetyped {
			d.SetText(Text{Content: unsolved}, false)
			d.frame.SetBoxOpen(true)
		}
	})
}

func (d *Document) takeReading(a filing.Arrival, typed *item, isL bool) {
	if a.Reading == nil {
		d.openPasted(typed, a.Parcel.Whole(), a.Parcel.Typed)
		return
	}
	if err := d.give(&version{problem: a.Parcel.Link.Problem(), isL: isL, text: d.order.text.with(a)}); err != nil {
		d.refuse(failure.Of(err))
		d.order = nil
	}
}

func (d *Document) refuse(refusal failure.Report) {
	d.Refusal, d.isQuestionPassed = &refusal, false
	if !d.isRetyped() {
		text := *d.Text()
		text.Sheets, text.Cells = refusal.Sheets, refusal.Grid
		d.typed.set(&version{text: &text})
	}
	d.notify(Change{Kind: Refused})
}

// Question returns the one that the text in the box awaits an answer to, or nil. A refusal with one way out is none.
func (d *Document) Question() *format.Question {
	if d.Refusal == nil || d.Refusal.Question == nil || len(d.Refusal.Question.Choices) < 2 || d.isQuestionPassed {
		return nil
	}
	return d.Refusal.Question
}

// give puts a matrix of the user's on the stage. It takes over what fits it of the work on the one before.
func (d *Document) give(v *version) error {
	old, isSame := d.shown, v.hasSameMatrix(d.shown.version)
	earlier, lost := old.earlier, []message.Message(nil)
	isRevision := v.text != nil && v.text.revises != nil && v.text.revises == old.version.text
	switch before := d.left(); {
	case isSame:
		v.problem, _ = before.problem.MovedTo(v.problem.Source, stage.Stays, stage.Stays)
		v.isExercise, v.attempts, v.isChanged = before.isExercise, before.attempts, before.isChanged
	case v.text != nil && before.problem.HasConditions():
		v.problem, lost = carried(before.problem, v.problem.Source)
		v.isChanged = v.problem.HasConditions()
		earlier = append(slices.Clip(earlier), before)
	case isRevision && len(earlier) > 0: // Undo can still reach the conditions that an earlier revision lost.
		earlier = append(slices.Clip(earlier), before)
	default:
		earlier = nil
	}
	in, err := v.instance()
	if err != nil {
		return err
	}
	it := newItem(nil)
	if v.text != nil {
		if !d.isRetyped() {
			it, d.typed = d.typed, nil // Storage may have its file already.
		}
		keepsAll := lost == nil && (isSame || old.version.picks() == nil)
		if isRevision && keepsAll {
			old.IsOffered = false
		}
		v.text.revises = nil
	}
	it.set(v)
	it.earlier = slices.Clone(earlier)
	d.showGiven(it, in, d.unfinished(v))
	d.tellOfLoss(lost)
	return nil
}

// giveBack puts an item on the stage as it was left.
func (d *Document) giveBack(it *item) {
	v := *it.version
	in, _ := v.fit()
	it.set(&v)
	d.showGiven(it, in, it.answer)
	if !it.HasText && v.picks() != nil {
		d.notify(Change{Kind: Picked})
	}
}

func (d *Document) showGiven(it *item, in *stage.Instance, known stage.Answer) {
	d.clearBox()
	d.MarkPlace()
	d.enter(d.shelf.add(it), in, search.Start{Known: known}, Change{Kind: Given})
}

// unfinished returns where the search of a version's problem was stopped, if this page still knows.
func (d *Document) unfinished(v *version) stage.Answer {
	for _, it := range d.shelf.items {
		known := it.answer
		isOpen := !known.IsSettled() && known.Picks != nil
		if isOpen && it.version != nil && v.hasSameMatrix(it.version) && v.problem.HasSameConditions(it.version.problem) {
			return known
		}
	}
	return stage.Answer{}
}
