// Package revision puts the user's changes on the stage, and takes them back: those of
// entries, rows and columns, of points on the map, and of wishes.
package revision

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A Page is what the history needs of the page.
type Page interface {
	stage.Shell
	Do(stage.Effect)
	OnMatrix() bool
	// ShowRevised puts a changed instance on the stage, and leaves the user where they are in it.
	ShowRevised(*stage.Instance, search.Start)
	// Stop ends the search.
	Stop()
	// Settle takes up the work that waited while the user was moving things.
	Settle()
}

// A History is the changes to the matrix on the stage.
type History struct {
	page   Page
	worker *work.Worker  // the search's
	before []stage.Given // the oldest first

	isSketching bool // the worker is making a matrix of points
}

// New returns a history with nothing to take back.
func New(page Page, worker *work.Worker) *History { return &History{page: page, worker: worker} }

// Handle applies an event, and reports whether it was the history's.
func (h *History) Handle(e stage.Event) bool {
	switch {
	case e.Name == "settle":
		if !h.isSketching {
			h.page.Settle()
		}
	case e.Name == "take-back", stage.Shortcut(e) == "Undo" && h.CanUndo() && h.page.OnMatrix():
		h.undo()
	default:
		return false
	}
	return true
}

// CanUndo reports whether there is a change to take back.
func (h *History) CanUndo() bool { return len(h.before) > 0 }

// Forget is for another matrix.
func (h *History) Forget() {
	h.before = nil
	h.Cancel()
}

// Cancel is for when the worker is halted, or is given something else to do.
func (h *History) Cancel() {
	h.isSketching = false
	h.page.Instance().Next = nil
}

// IsEdited reports whether a matrix is another than the one that the changes began with.
func (h *History) IsEdited(m *solver.Matrix) bool { return h.CanUndo() && h.before[0].Matrix != m }

// Revise makes a change. One that is continued, as a drag is, is taken back with the one before it.
func (h *History) Revise(g stage.Given, continued bool) error {
	before, count := h.page.Instance().Given(), len(h.before)
	if !continued || count == 0 {
		h.before = append(h.before, before)
	}
	if err := h.show(g); err != nil {
		h.before = h.before[:count]
		return err
	}
	h.trim()
	return nil
}

// trim forgets the oldest changes once their matrices take too much memory. Wishes share theirs.
func (h *History) trim() {
	const mostEntries = 4 * solver.MaxEntries
	entries := 0
	for i := len(h.before) - 1; i > 0; i-- {
		if m := h.before[i].Matrix; m != nil && m != h.before[i-1].Matrix {
			entries += m.Entries()
		}
		if entries > mostEntries {
			h.before = slices.Clone(h.before[i:])
			return
		}
	}
}

func (h *History) undo() {
	if last := len(h.before) - 1; last >= 0 {
		g := h.before[last]
		h.before = h.before[:last]
		stage.Must(h.show(g))
	}
}

func (h *History) show(g stage.Given) error {
	if g.Matrix == nil {
		return h.sketch(g)
	}
	in, err := g.Instance()
	if err != nil {
		return err
	}
	old, from := h.page.Instance(), search.Start{}
	if old.Plain() == g.Matrix {
		in.Reading = old.Reading
		in.Unwished = unwishedOf(old)
		from.Picks = old.Answer.Picks // A wish that costs nothing should change nothing.
		if g.Wishes.IsZero() && in.Unwished != nil {
			from.Picks = in.Unwished.Picks
		}
	}
	h.Cancel()
	h.page.ShowRevised(in, from)
	return nil
}

func unwishedOf(in *stage.Instance) *stage.Answer {
	if in.Wishes.IsZero() && in.Answer.Picks != nil {
		return new(in.Answer)
	}
	return in.Unwished
}

// sketch has the worker make and briefly search the matrix of some points. While it is busy with
// that, only the newest change waits, as starting a worker afresh would take longer than a sketch.
func (h *History) sketch(g stage.Given) error {
	if err := g.Points.Check(); err != nil {
		return err
	}
	h.page.Instance().Next = &g
	if !h.isSketching {
		h.send(&g)
	}
	return nil
}

func (h *History) send(g *stage.Given) {
	h.isSketching = true
	question := search.Plot{Points: g.Points, Wishes: g.Wishes, Picks: h.page.Instance().Answer.Picks}
	search.Sketch.With(question).Send(h.worker, work.Replies[search.Sketched]{
		Done:   func(sketched search.Sketched) { h.receive(g, sketched) },
		Failed: h.fail,
	})
}

func (h *History) receive(asked *stage.Given, sketched search.Sketched) {
	const settleMillis = 400
	g, next := *asked, h.page.Instance().Next
	g.Matrix = sketched.Matrix
	in, err := g.Instance()
	stage.Must(err)
	in.IsFleeting = true
	h.Cancel()
	h.page.ShowRevised(in, search.Start{Sketch: &sketched})
	if next != asked {
		if slices.Equal(next.Points.Sites(), g.Points.Sites()) { // It was made before this answer had its colours.
			next.Hues = in.Given().Hues
		}
		in.Next = next
		h.send(next)
	}
	h.page.Do(stage.Timer("settle", settleMillis))
}

func (h *History) fail(problem say.Problem) {
	h.page.Stop()
	h.page.Warn(problem.Cause)
}
