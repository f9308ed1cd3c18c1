package document

import (
	"cmp"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A revision is a change that has yet to be made. Only one that succeeds enters the history.
type revision struct {
	*version
	kind      Kind
	continued bool
	lost      []message.Message
	near      solver.Cover // for the search to start from
	isSlid    bool         // more may follow at once, so it is sketched even if it has its matrix
}

// A drag is changes of the points or the limits that follow closely on each other. Storage, links and the full search wait until it has settled.
type drag struct {
	sketched    *revision // the worker is at work on it
	waiting     *revision // the newest of those that have come since
	isUnsettled bool      // the stage shows a sketch
}

// IsDragging reports whether the user may be about to move something again.
func (d *Document) IsDragging() bool { return d.drag.sketched != nil || d.drag.isUnsettled }

// AwaitsQuickAnswer reports whether the answer to a move is about to come, and is likely to come at once.
func (d *Document) AwaitsQuickAnswer() bool {
	const mostEntries = 10_000
	isQuick := d.whole.Answer.IsSettled() && d.whole.Matrix.Entries() <= mostEntries
	return isQuick && d.drag.isUnsettled && d.drag.sketched != nil
}

// left returns the version on the stage, with the colours that its answer has.
func (d *Document) left() *version {
	v := *d.shown.version
	v.hues = d.whole.UsedHues()
	return &v
}

// latest returns the newest change that is being made, or nil.
func (d *Document) latest() *revision {
	if d.drag.waiting != nil {
		return d.drag.waiting
	}
	return d.drag.sketched
}

// Latest returns the problem as the user last left it, which during a drag may be ahead of the instance.
func (d *Document) Latest() (p problem.Problem, isDragging bool) {
	if r := d.latest(); r != nil {
		return r.problem, true
	}
	return d.whole.Problem, d.IsDragging()
}

// Revise changes the matrix or its points, and solves again.
func (d *Document) Revise(e stage.Edit) error {
	base := d.left()
	base.problem, base.isL = d.whole.Problem, false // An edit of a subproblem is one of its u.
	if r := d.latest(); r != nil && r.problem.Points == e.From {
		base = r.version
	}
	next, lost := base.edited(e)
	return d.propose(&revision{version: next, kind: Revised, continued: e.Continued, lost: lost})
}

// Restate has a function change the problem's conditions, and solves again.
func (d *Document) Restate(change func(*problem.Problem)) error {
	next := d.next()
	change(&next.problem)
	return d.propose(&revision{version: next, kind: Restated})
}

// Limit is Restate for a slider or the like, whose answer is to come with it.
func (d *Document) Limit(l stage.Limiting) error {
	next := d.next()
	if next.problem.Limits.Equal(l.Limits) {
		return nil
	}
	next.problem.Limits = l.Limits
	if err := l.Limits.Check(); err != nil {
		return err
	}
	return d.propose(&revision{version: next, kind: Restated, continued: l.Continued, near: l.Near, isSlid: true})
}

// next returns a copy of the newest version.
func (d *Document) next() *version {
	if r := d.latest(); r != nil {
		return new(*r.version)
	}
	return d.left()
}

// propose makes a change, or has the worker first make its matrix. While that is busy, only
// the newest change waits, as starting a worker afresh would take longer than a sketch.
func (d *Document) propose(r *revision) error {
	r.isChanged = true
	if r.problem.Matrix == nil {
		if err := r.problem.Points.Check(); err != nil {
			return err
		}
	} else if !r.isSlid {
		return d.commit(r, nil)
	}
	if passed := d.drag.waiting; passed != nil {
		r.continued = r.continued && passed.continued
		r.lost = append(r.lost, passed.lost...)
	}
	if d.drag.sketched != nil {
		d.drag.waiting = r
	} else {
		d.sketch(r)
	}
	return nil
}

func (d *Document) sketch(r *revision) {
	d.order = nil
	d.drag.sketched = r
	d.search.Sketch(r.problem, r.near, work.Replies[search.Sketched]{Done: d.takeSketch, Failed: d.fail})
}

func (d *Document) takeSketch(sketched search.Sketched) {
	const settleMillis = 400
	r, next := d.drag.sketched, d.drag.waiting
	r.problem.Matrix = cmp.Or(r.problem.Matrix, sketched.Matrix)
	stage.Must(d.commit(r, &sketched))
	if next != nil {
		if next.kind == Restated || r.problem.Points != nil && slices.Equal(next.problem.Points.Sites(), r.problem.Points.Sites()) { // It was made before this answer had its colours.
			next.hues = d.whole.UsedHues()
		}
		d.sketch(next)
	}
	d.frame.Do(stage.Timer("settle", settleMillis))
}

func (d *Document) settle() {
	if d.drag.isUnsettled && d.drag.sketched == nil {
		d.drag.isUnsettled = false
		d.search.Settle()
	}
}

// leave has a drag stored at once, as the page is about to go.
func (d *Document) leave() {
	if d.drag.sketched != nil {
		d.Stop()
	}
	d.settle()
}

func (d *Document) commit(r *revision, sketched *search.Sketched) error {
	const mostEntries = 4 * solver.MaxEntries
	in, err := r.instance()
	if err != nil {
		return err
	}
	it := d.shown
	if !r.continued || len(it.earlier) == 0 {
		it.earlier = append(it.earlier, d.left())
	}
	for len(it.earlier) > 1 && size(it.earlier...) > mostEntries {
		it.earlier = slices.Delete(it.earlier, 0, 1)
	}
	d.showRevised(r.version, in, search.Start{Sketch: sketched}, r.kind)
	d.tellOfLoss(r.lost)
	return nil
}

// CanUndo reports whether there is a change to take back.
func (d *Document) CanUndo() bool { return len(d.shown.earlier) > 0 || d.drag.sketched != nil }

// Undo takes back the last change, which may be one that is still being made.
func (d *Document) Undo() {
	if !d.CanUndo() {
		return
	}
	it, v := d.shown, d.shown.version
	isStep := func(r *revision) bool { return r != nil && !r.continued }
	if last := len(it.earlier) - 1; last >= 0 && !isStep(d.drag.sketched) && !isStep(d.drag.waiting) {
		v = it.earlier[last]
		it.earlier = it.earlier[:last]
	}
	now, hasOwnPicks := it.version, len(it.version.attempts) > 1
	v = new(*v)
	v.isExercise = now.isExercise
	if now.hasSameMatrix(v) { // Picks have an undoing of their own.
		v.attempts = now.attempts
		v.isChanged = v.isChanged || hasOwnPicks
	} else if hasOwnPicks {
		d.shelf.add(newItem(now))
	}
	in, err := v.instance()
	stage.Must(err)
	d.showRevised(v, in, search.Start{}, Revised)
}

// showRevised starts the search from the answer before, if the matrix is the same, so that a condition that costs nothing changes nothing.
func (d *Document) showRevised(v *version, in *stage.Instance, from search.Start, kind Kind) {
	if old := d.whole; old.Problem.Matrix == in.Problem.Matrix {
		in.Baseline = old.Baseline
		if !old.Problem.HasConditions() && old.Answer.Picks != nil {
			in.Baseline = new(old.Answer)
		}
		from.Picks = in.ReducedPicks(old.OwnPicks(old.Answer.Picks))
		if !in.Problem.HasConditions() && in.Baseline != nil {
			from.Known = *in.Baseline
		}
	} else {
		d.typed = nil
	}
	d.replace(v)
	d.shown.Slide = ""
	d.enter(d.shelf.add(d.shown), in, from, Change{Kind: kind})
}

// replace gives the item on the stage another version. If that lacks the user's text, the old one can be brought back.
func (d *Document) replace(v *version) {
	if old := d.shown.version; old.text != nil && old.text != v.text {
		d.shelf.add(newItem(old))
	}
	d.shown.set(v)
}
