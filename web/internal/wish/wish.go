// Package wish takes the user's wishes, to forbid a column or to pin an entry, from
// whichever picture or mode offers them. It lists them above the picture.
package wish

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A Page is what the list needs of the page.
type Page interface {
	stage.Shell
	// Compare turns from the answer to the mode that shows what wishes have changed.
	Compare()
}

// A List has no state of its own, as the wishes belong to the instance.
type List struct{ page Page }

// New returns the list of the instance on the stage.
func New(page Page) List { return List{page} }

// Handle applies an event, and reports whether it was the list's. A wish that is made again is taken back.
func (l List) Handle(e stage.Event) bool {
	in := l.page.Instance()
	switch e.Name {
	case "forbid":
		if col, err := strconv.Atoi(e.Value); err == nil {
			l.wish(forbidding(in.Given().Wishes, col))
		}
	case "pin":
		place := e.Value + e.Fields["entry"] // It comes from a button, or from a form.
		if at, ok := in.EntryAt(place); ok {
			l.wish(pinning(in.Given().Wishes, in.Original(at)))
		}
	case "unwish":
		l.wish(solver.Wishes{})
	default:
		return false
	}
	return true
}

func forbidding(w solver.Wishes, col int) solver.Wishes {
	others := slices.DeleteFunc(slices.Clone(w.Forbidden), func(other int) bool { return other == col })
	if len(others) == len(w.Forbidden) {
		others = append(others, col)
	}
	w.Forbidden = others
	return w
}

// pinning moves a row's pin if it has one, as the user then wants it covered from elsewhere.
func pinning(w solver.Wishes, pin solver.Entry) solver.Wishes {
	wasPinned := slices.Contains(w.Pinned, pin)
	w.Pinned = slices.DeleteFunc(slices.Clone(w.Pinned), func(other solver.Entry) bool { return other == pin || other.Row == pin.Row && !wasPinned })
	if !wasPinned {
		w.Pinned = append(w.Pinned, pin)
	}
	return w
}

func (l List) wish(wishes solver.Wishes) {
	in := l.page.Instance()
	if !in.TakesWishes() {
		return
	}
	g := in.Given()
	g.Wishes = wishes
	if err := l.page.Revise(g, false); err != nil {
		l.page.Warn(say.ProblemOf(err).Cause)
	} else if !wishes.IsZero() {
		l.page.Compare()
	}
}
