// Package document owns the user's work: the text with its marks, the problem, the picks made by hand,
// and the lectures. Nothing else changes or stores any of that.
//
// The work on one matrix is an item on a shelf, and each change gives the item a new version. Undo returns to
// an item's earlier version. Back, a reload, a second tab and "Bring back" all put an item on the stage again,
// from memory or from browser storage. So whatever leaves the stage can come back in the same way.
package document

import (
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A Document is one tab's work.
type Document struct {
	Lectures *Lectures
	// Refusal is the error of the text in the box, so that the stage shows an earlier matrix.
	Refusal *failure.Report
	// Recipe is the one that was last asked for, or nil.
	Recipe *generate.Recipe
	// Settings says what the page shows, for links. Those of a mode with an input of its own hold no problem.
	Settings func() (settings stage.Settings, holdsProblem bool)

	frame    *frame.Frame
	opening  link.Link // what the page shows if it is given nothing
	watchers []func(Change)

	shelf shelf
	shown *item // on the stage
	typed *item // in the box, if the user has put another text there

	isQuestionPassed bool // the user has gone back to the stage without an answer
	written          pageText
	hasEntered       bool // any item has been put on the stage

	whole  *stage.Instance // of the item on the stage
	veiled *stage.Instance // the same without the answer, for an exercise
	search *search.Search
	worker *work.Worker // the search's; it loads a matrix too, as that stops the search anyway

	order   *order // for the matrix that is on its way, if one is
	drag    drag
	address address
	storage *storage
}

// A Change is news for the features that show the document.
type Change struct {
	Kind Kind
	// Old is the instance from before.
	Old *stage.Instance
	// Settings are those of the link that was opened.
	Settings stage.Settings
}

// A Kind is what has happened.
type Kind int

// The kinds. Up to Restated, there is a new instance.
const (
	Opened   Kind = iota // a link, or a place in the browser's history
	Given                // another matrix of the user's, or the same one again
	Revised              // an edit, or the undoing of any change
	Restated             // the conditions
	Picked               // by hand
	Hidden               // the matrix has become an exercise
	Refused              // the text in the box
	Read                 // the text of the plain link that has just been opened
)

// HasNewInstance reports whether all that was known of the old one is out of date.
func (c Change) HasNewInstance() bool { return c.Kind <= Restated }

// New returns a document that shows a link to a matrix. It has started no work.
func New(f *frame.Frame, opening link.Link) *Document {
	d := &Document{frame: f, opening: opening, worker: f.Worker("solve"), storage: &storage{frame: f, failed: map[string]bool{}, warned: map[string]bool{}}}
	d.shelf.storage = d.storage
	d.Lectures = &Lectures{storage: d.storage, Current: &Lecture{}}
	d.shown = newItem(versionOf(opening))
	d.whole = stage.Plain(opening.Problem().Source)
	d.search = search.New(d.whole, d.worker, f.Worker("paper"), f.Warn)
	return d
}

// Blank returns a new document for another frame.
func (d *Document) Blank(f *frame.Frame) *Document { return New(f, d.opening) }

// Watch has a function called after each change, after those that were there before it.
func (d *Document) Watch(watcher func(Change)) { d.watchers = append(d.watchers, watcher) }

func (d *Document) notify(c Change) {
	for _, watcher := range d.watchers {
		watcher(c)
	}
}

// Events declares the document's.
func (d *Document) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("take-back", d.Undo),
		stage.On("restore", d.BringBack),
		stage.On("undo", d.UndoPick),
		stage.On("clear", func() { d.Pick(nil, false) }),
		stage.On("hide", func(state string) { d.Hide(state != "") }),
		stage.On("pass-question", func() { d.isQuestionPassed = true }),
		stage.On("resume", d.SearchOn),
		stage.On("settle", d.settle).Urgent(),
		stage.On("leave", d.leave).Urgent(),
		stage.On("navigate", d.navigate).Urgent(),
		stage.On("address", d.updateAddress).Urgent().Unseen(),
		stage.On("refill", d.refill).Urgent(),
		stage.On("engine", d.takeEngine).Urgent(),
		stage.On("recalled", d.storage.receive).Urgent(),
		stage.On("unkept", d.shelf.noteFailure).Urgent(),
		stage.On("accept-risk", func() { d.storage.warning = nil }),
		stage.On("renew", d.shelf.renew).Urgent(),
	}
}

// enter puts an item on the stage, with the instance of its version, and searches that.
func (d *Document) enter(it *item, in *stage.Instance, from search.Start, c Change) {
	c.Old = d.Instance()
	d.shown.answer = d.whole.Answer
	d.shown, d.whole, d.veiled = it, in, nil
	d.order, d.Refusal, d.hasEntered = nil, nil, true
	d.drag = drag{isUnsettled: from.Sketch != nil}
	d.search.Begin(in, from)
	it.answer = in.Answer
	d.frame.Pause()
	d.frame.Dismiss()
	d.frame.ClosePanel()
	d.notify(c)
}

// IsBusy reports whether a matrix is being made or searched.
func (d *Document) IsBusy() bool { return d.worker.Busy() }

// Stop ends the search, and the wait for another matrix.
func (d *Document) Stop() {
	d.order = nil
	d.drag = drag{}
	d.search.Stop()
	d.shown.answer = d.whole.Answer
}

// SearchOn goes on with a search that was stopped.
func (d *Document) SearchOn() {
	if d.whole.Answer.Status == stage.Stopped && !d.IsLoading() {
		d.drag = drag{}
		d.search.Begin(d.whole, search.Start{Known: d.whole.Answer})
	}
}

// tellOfLoss names the conditions that could not follow a change.
func (d *Document) tellOfLoss(lost []message.Message) {
	const mostNamed = 4
	if len(lost) > 0 {
		d.frame.Warn(message.New("these conditions no longer fit, and were left out: {1}; Undo brings them back", d.frame.Language().Clauses(lost, mostNamed)))
	}
}
