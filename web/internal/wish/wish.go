// Package wish takes the user's wishes, to forbid a column or to pin an entry, from
// whichever picture or mode offers them, and the limits too. It lists them above the picture.
package wish

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/problem"
	"dsmw/web/internal/document"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
)

// A List has no state of its own, as the conditions belong to the problem.
type List struct {
	frame *frame.Frame
	doc   *document.Document
}

// New returns the list of the problem on the stage.
func New(f *frame.Frame, doc *document.Document) List { return List{f, doc} }

// Events declares the list's. A wish that is made again is taken back.
func (l List) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("forbid", l.forbid),
		stage.On("pin", l.pin),
		stage.On("unwish", func() { l.restate(func(p *problem.Problem) { *p = problem.Problem{Source: p.Source} }) }),
		stage.On(stage.LimitEvent, l.limit),
		stage.On("unlimit", func() { l.restate(func(p *problem.Problem) { p.Limits = solver.Limits{} }) }),
	}
}

func (l List) forbid(col int) {
	l.wish(func(w *solver.Wishes) {
		wasForbidden := slices.Contains(w.Forbidden, col)
		w.Forbidden = slices.DeleteFunc(slices.Clone(w.Forbidden), func(other int) bool { return other == col })
		if !wasForbidden {
			w.Forbidden = append(w.Forbidden, col)
		}
	})
}

// pin moves a row's pin if it has one, as the user then wants it covered from elsewhere.
func (l List) pin(e stage.Event) {
	in := l.doc.Instance()
	at, ok := in.EntryAt(e.Value + e.Fields["entry"]) // It comes from a button, or from a form.
	if !ok {
		return
	}
	pin := in.Own(at)
	l.wish(func(w *solver.Wishes) {
		wasPinned := slices.Contains(w.Pinned, pin)
		w.Pinned = slices.DeleteFunc(slices.Clone(w.Pinned), func(other solver.Entry) bool { return other == pin || other.Row == pin.Row && !wasPinned })
		if !wasPinned {
			w.Pinned = append(w.Pinned, pin)
		}
	})
}

func (l List) limit(change string) {
	l.restate(func(p *problem.Problem) { p.Limits = l.doc.Instance().LimitsWith(p.Limits, change) })
}

func (l List) wish(change func(*solver.Wishes)) {
	l.restate(func(p *problem.Problem) { change(&p.Wishes) })
}

func (l List) restate(change func(*problem.Problem)) {
	if !l.doc.Instance().TakesConditions() {
		return
	}
	if err := l.doc.Restate(change); err != nil {
		l.frame.Warn(failure.Of(err).Cause)
	}
}

// A chip is a condition, with the event that takes it back.
type chip struct{ event, value string }

// chipsOf returns them in the order of [problem.Problem.Conditions].
func chipsOf(p problem.Problem) (chips []chip) {
	for _, col := range p.Wishes.Forbidden {
		chips = append(chips, chip{"forbid", strconv.Itoa(col)})
	}
	for _, pin := range p.Wishes.Pinned {
		chips = append(chips, chip{"pin", stage.Place(pin)})
	}
	add := func(name string, isSet bool) {
		if isSet {
			chips = append(chips, chip{stage.LimitEvent, name})
		}
	}
	add(stage.PicksLimit, p.Limits.MaxPicks > 0)
	add(stage.ReachLimit, p.Limits.Reach != nil)
	add(stage.OwnReachLimit, p.Limits.OwnReach)
	add(stage.CoverLimit, p.Limits.Cover > 0)
	return chips
}
