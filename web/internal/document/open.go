package document

import (
	"cmp"
	"slices"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/say"
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// An order is a wait for another matrix, from a worker or from storage. The one on the stage stays until that has arrived.
type order struct {
	isLink bool  // it says what to show, so what the user does next is meant for it
	text   *Text // that the box held at the time
}

// IsLoading reports whether another matrix is on its way.
func (d *Document) IsLoading() bool { return d.order != nil }

// IsOpening reports whether that is a link's.
func (d *Document) IsOpening() bool { return d.order != nil && d.order.isLink }

func (d *Document) await(isLink bool) *order {
	d.Stop()
	d.frame.Pause()
	d.Refusal = nil
	d.order = &order{isLink, d.Text()}
	return d.order
}

// load has the worker bring a matrix. A refusal goes to the banner, unless there is a function to take it.
func (d *Document) load(request work.Request[arrival], isLink bool, arrive func(arrival), refuse func(say.Problem)) {
	d.await(isLink)
	fail := func(failure say.Problem) {
		if refuse != nil {
			refuse(failure)
		} else {
			d.frame.Warn(failure.Cause)
		}
		d.order = nil
	}
	request.Send(d.worker, work.Replies[arrival]{Failed: fail, Done: func(a arrival) {
		if a.Refusal != nil {
			fail(*a.Refusal)
		} else {
			arrive(a)
		}
	}})
}

// isRetyped reports whether the user has typed since the matrix that is arriving was asked for.
func (d *Document) isRetyped() bool {
	return d.order != nil && d.typed != nil && d.Text() != d.order.text
}

// clearBox makes way for the text of another item, unless the user is still at work on this one.
func (d *Document) clearBox() {
	if !d.isRetyped() {
		d.typed = nil
	}
}

// whenMade calls a function once an item's version has its matrix.
func (d *Document) whenMade(it *item, isLink bool, then func()) {
	if it.version.problem.Matrix != nil {
		d.Stop()
		then()
		return
	}
	d.load(bring.With(input{Source: it.version.problem.Source, Data: it.bulk}), isLink, func(a arrival) {
		made := *it.version
		made.problem.Source = a.Parcel.Link.Problem().Source
		if it.stored.version == it.version {
			it.stored.version, it.stored.source = &made, made.problem.Source
		}
		it.version, it.bulk = &made, nil
		then()
	}, nil)
}

// Open shows a link, as a new place in the browser's history. A presentation goes on.
func (d *Document) Open(l link.Link) {
	d.MarkPlace()
	d.openLink(d.keepingFrame(l), nil)
}

func (d *Document) keepingFrame(l link.Link) link.Link {
	settings := stage.Settings(l.Settings).Clone()
	settings.SetFlag(stage.PresentKey, d.frame.IsPresenting)
	l.Settings = settings
	return l
}

// OpenFrom shows the source that a worker finds, under some settings.
func (d *Document) OpenFrom(request work.Request[problem.Source], settings stage.Settings) {
	d.await(true)
	request.Send(d.worker, work.Replies[problem.Source]{
		Done:   func(s problem.Source) { d.Open(link.Link{Settings: settings}.With(problem.Problem{Source: s})) },
		Failed: d.fail,
	})
}

func (d *Document) fail(failure say.Problem) {
	d.Stop()
	d.frame.Warn(failure.Cause)
}

// openLink shows a link as a new item. The function may be nil, and is called once the item is on the stage.
func (d *Document) openLink(l link.Link, then func()) {
	if !versionOf(l).hasSource() {
		l.Matrix = d.opening.Matrix
	}
	d.openItem(newItem(versionOf(l)), l, true, then)
}

// openItem shows an item under a link's settings. An item that is fresh takes its picks and its colours from them too.
func (d *Document) openItem(it *item, l link.Link, isFresh bool, then func()) {
	d.Recipe = cmp.Or(it.version.problem.Recipe, d.Recipe)
	d.whenMade(it, true, func() {
		v, settings := *it.version, stage.Settings(l.Settings).Clone()
		in, misfit := v.fit()
		if isFresh {
			v.hues = stage.ParseHues(settings[huesKey], in.Matrix.Cols())
			v.attempts = []solver.Cover{in.OwnPicks(in.PicksAt(settings[stage.PicksKey]))}
			in.Hues = v.hues
		}
		if isFresh || misfit != nil {
			it.version = &v
		}
		it.set(it.version)
		d.clearBox()
		news := d.Lectures.receive(l)
		from := search.Start{Picks: l.Picks, Stopped: settings.Flag(stage.StoppedKey), Known: d.known(it)}
		d.enter(d.shelf.add(it), in, from, Change{Kind: Opened, Settings: settings})
		if misfit != nil {
			d.frame.Warn(message.New("the wishes do not suit the matrix, and were left out: {1}", d.frame.Language().Message(say.ProblemOf(misfit).Cause)))
		} else if news != nil {
			d.frame.Tell(*news)
		}
		if then != nil {
			then()
		}
	})
}

// fit takes from a version what does not suit its matrix, and returns its instance. The error is that of its conditions.
func (v *version) fit() (in *stage.Instance, misfit error) {
	plain := problem.Problem{Source: v.problem.Source}
	in, err := v.instance()
	switch {
	case err != nil && v.isL: // A matrix that is no l opens as an ordinary one.
		v.isL = false
		return v.fit()
	case err != nil:
		v.problem = plain
		in, _ = v.instance()
	case v.isL:
		v.problem = plain
	}
	return in, err
}

// known returns what this page's search has found for an item.
func (d *Document) known(it *item) stage.Answer {
	if it == d.shown {
		return d.whole.Answer
	}
	return it.answer
}

// Relabel puts the same entries on the stage under other labels. All else stays, and the history gains no place.
func (d *Document) Relabel(m *solver.Matrix) {
	l, v := d.Link(), *d.shown.version
	v.problem.Source, v.text = problem.Source{Matrix: m}, nil
	d.replace(&v)
	d.openItem(d.shown, l, false, nil)
}

// Generate follows a recipe. The function takes a refusal.
func (d *Document) Generate(recipe generate.Recipe, refuse func(say.Problem)) {
	d.Recipe = &recipe
	d.load(bring.With(input{Source: problem.Source{Recipe: &recipe}}), false, func(a arrival) {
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
	if l, isLink, err := link.Find(text.Content); isLink && err != nil {
		d.Refusal = nil
		d.frame.Warn(say.ProblemOf(err).Cause)
	} else if isLink {
		d.Stop()
		d.openPasted(typed, l, "")
	} else {
		d.load(bring.With(inputOf(text)), false, func(a arrival) { d.takeReading(a, typed, isL) }, d.refuse)
	}
}

// openPasted does not keep the text of a link or a saved file, which is not worth bringing back.
func (d *Document) openPasted(pasted *item, l link.Link, unsolved string) {
	isRetyped := d.isRetyped()
	if !isRetyped {
		d.discard(pasted)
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

func (d *Document) takeReading(a arrival, typed *item, isL bool) {
	if a.Reading == nil {
		d.openPasted(typed, a.Parcel.whole(), a.Parcel.Typed)
		return
	}
	text, p := *d.order.text, a.Parcel.Link.Problem()
	text.Reading, text.Cells, text.Sheets = a.Reading, a.Cells, a.Reading.Sheets
	if text.Content == "" { // It is a workbook, or a file too long for the box.
		text.Content = writtenText(p.Source)
	}
	if err := d.give(&version{problem: p, isL: isL, text: &text}); err != nil {
		d.refuse(say.ProblemOf(err))
		d.order = nil
	}
}

func (d *Document) refuse(refusal say.Problem) {
	d.Refusal = &refusal
	if !d.isRetyped() {
		text := *d.Text()
		text.Sheets, text.Cells = refusal.Sheets, refusal.Grid
		d.typed.set(&version{text: &text})
	}
	d.notify(Change{Kind: Refused})
}

// give puts a matrix of the user's on the stage. It takes over what fits it of the work on the one before.
func (d *Document) give(v *version) error {
	old, isSame := d.shown, v.hasSameMatrix(d.shown.version)
	earlier, lost := old.earlier, []message.Message(nil)
	switch before := d.left(); {
	case isSame:
		v.problem, _ = before.problem.MovedTo(v.problem.Source, stage.Stays, stage.Stays)
		v.isExercise, v.attempts, v.isChanged = before.isExercise, before.attempts, before.isChanged
	case v.text != nil && before.problem.HasConditions():
		v.problem, lost = carried(before.problem, v.problem.Source)
		v.isChanged = v.problem.HasConditions()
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
		if v.text.revises != nil && v.text.revises == old.version.text && keepsAll {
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
	in, misfit := v.fit()
	if misfit != nil {
		it.version = &v
	}
	it.set(it.version)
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
		known := d.known(it)
		isOpen := known.Status != stage.Proved && known.Picks != nil
		if isOpen && it.version != nil && v.hasSameMatrix(it.version) && v.problem.HasSameConditions(it.version.problem) {
			return known
		}
	}
	return stage.Answer{}
}
