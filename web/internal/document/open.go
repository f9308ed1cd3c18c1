package document

import (
	"cmp"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/filing"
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

// IsOpeningFirst reports whether that link is the visit's first, so that the matrix on the stage is nobody's.
func (d *Document) IsOpeningFirst() bool { return d.IsOpening() && !d.hasEntered }

func (d *Document) await(isLink bool) *order {
	d.Stop()
	d.frame.Pause()
	d.Refusal = nil
	d.order = &order{isLink, d.Text()}
	return d.order
}

// load has the worker bring a matrix. A refusal goes to the banner, unless there is a function to take it.
func (d *Document) load(request work.Request[filing.Arrival], isLink bool, arrive func(filing.Arrival), refuse func(failure.Report)) {
	wasSearching := d.whole.Answer.Status == stage.Searching
	d.await(isLink)
	fail := func(report failure.Report) {
		if refuse != nil {
			refuse(report)
		} else {
			d.frame.Warn(report.Cause)
		}
		d.order = nil
		if wasSearching && d.Question() != nil { // The user may go back to that matrix, and has not stopped it.
			d.SearchOn()
		}
	}
	request.Send(d.worker, work.Replies[filing.Arrival]{Failed: fail, Done: func(a filing.Arrival) {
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
	request := makeMatrix.With(it.version.problem.Source)
	if !it.version.hasSource() {
		request = filing.Read.With(filing.Input{Data: it.bulk})
	}
	d.load(request, isLink, func(a filing.Arrival) {
		made := *it.version
		made.problem.Source = a.Parcel.Link.Problem().Source
		if it.bulk != nil {
			it.stored.source = made.problem.Source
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

func (d *Document) fail(report failure.Report) {
	d.Stop()
	d.frame.Warn(report.Cause)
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
		it.set(&v)
		d.clearBox()
		news := d.Lectures.receive(l)
		from := search.Start{Picks: l.Picks, Stopped: settings.Flag(stage.StoppedKey), Known: it.answer}
		d.enter(d.shelf.add(it), in, from, Change{Kind: Opened, Settings: settings})
		if misfit != nil {
			d.frame.Warn(message.New("the conditions do not suit the matrix, and were left out: {1}", d.frame.Language().Message(failure.Of(misfit).Cause)))
		} else if news != nil {
			d.frame.Tell(*news)
		}
		if then != nil {
			then()
		}
	})
}

// Relabel puts the same entries on the stage under other labels. All else stays, and the history gains no place.
func (d *Document) Relabel(m *solver.Matrix) {
	l, v := d.Link(), *d.shown.version
	v.problem.Source, v.text = problem.Source{Matrix: m}, nil
	d.replace(&v)
	d.openItem(d.shown, l, false, nil)
}

// openStored opens a link, as the item that it or the history names if this browser has that.
func (d *Document) openStored(l link.Link, beside stage.Settings, then func()) {
	kept := ""
	if !versionOf(l).hasSource() {
		kept = l.Settings[keptKey]
	}
	delete(l.Settings, keptKey)
	loss := errNotKept
	if beside == nil {
		loss = message.New("this address names a large matrix that only its sender's browser holds; ask for the link from Copy link, or for a saved file")
	}
	switch it := d.shelf.named(cmp.Or(beside[itemKey], kept)); {
	case it != nil && (it.version != nil || kept != "" || !beside.Flag(staleKey)):
		d.reopen(it, l, loss, then)
	case kept != "":
		d.reopen(&item{label: label{ID: kept}, isForeign: true}, l, loss, then)
	default:
		d.openLink(l, then)
	}
}

// reopen shows an item under a link's settings. If storage has lost it, the link has to do,
// or else its text. The message tells that there is neither.
func (d *Document) reopen(it *item, l link.Link, loss message.Message, then func()) {
	d.Recipe = cmp.Or(l.Recipe, d.Recipe)
	d.fetch(it, func() {
		isFresh := it.version == nil
		if isFresh && it.bulk != nil { // An earlier release stored the matrix alone.
			it.version = versionOf(l)
		}
		switch v := it.version; {
		case v != nil && (v.hasSource() || it.bulk != nil):
			d.openItem(it, l, isFresh, then)
		case versionOf(l).hasSource():
			d.openLink(l, then)
		case v != nil:
			d.openLink(d.opening, then)
			d.retype(it)
		default:
			d.openLink(d.opening, then)
			d.frame.Warn(loss)
		}
	})
}
