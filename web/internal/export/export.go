// Package export makes files of what is on the stage. Each export is a [Kind],
// and knows a scene but no mode and no picture.
package export

import (
	"cmp"
	"path"

	"dsmw/web/internal/document"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/view"
	"dsmw/web/internal/work"
)

// A Kind is an export's line in the catalog.
type Kind struct {
	// Name is the value of its event and, for most, the name of its file.
	Name string
	// Offer returns its item in the menu, or nil if it does not suit what is on the stage.
	Offer func(*Subject) *Offer
	// Make refuses what it must, as a button elsewhere can ask for an export that is not offered.
	Make func(*Desk, *Subject)
}

// An Offer is an item of the menu. Those of one Group stand under that heading.
type Offer struct {
	Group, Label, About string
	// Chooser is the id of a file input to open, for an item that takes a file and makes none.
	Chooser string
	// IsTitled says that the file bears the user's title, for which the menu then has a field.
	IsTitled bool
}

// A Subject is what is exported. That of an exercise holds nothing that a solver
// found or that the user picked, so no file can give any of it away.
type Subject struct {
	*stage.Scene
	// OnMatrix is false where the stage shows something else than the matrix.
	OnMatrix bool
	// Title and Statement say what the problem is.
	Title     string
	Statement say.Sentence
	// At returns another step, whose drawing keeps that step's focus in sight.
	At func(step int) *stage.Scene
}

func (s *Subject) isExercise() bool { return s.OnMatrix && s.IsExercise }

func (s *Subject) showsAnswer() bool { return s.OnMatrix && !s.IsExercise }

// A Desk makes one export at a time, and leaves what can take long to a worker.
type Desk struct {
	frame  *frame.Frame
	doc    *document.Document
	view   *view.View
	worker *work.Worker
	kinds  []*Kind

	film    *film  // until its last frame is drawn
	waiting string // the name of one that is to show coasts which have yet to come
	title   string // the user's, for this matrix
	proving bool   // the worker's last request was for a proof
}

// NewDesk returns a desk that offers these exports, in this order.
func NewDesk(f *frame.Frame, doc *document.Document, v *view.View, kinds []*Kind) *Desk {
	d := &Desk{frame: f, doc: doc, view: v, worker: f.Worker("export"), kinds: kinds}
	doc.Watch(func(c document.Change) {
		if c.HasNewInstance() {
			d.Cancel()
		}
		if c.Kind == document.Opened || c.Kind == document.Given && !stage.SameMatrix(c.Old.Problem.Matrix, doc.Instance().Problem.Matrix) {
			d.setTitle(c.Settings[titleKey])
		}
	})
	v.AddKeys(func(settings stage.Settings) { settings.Set(titleKey, d.title) })
	return d
}

func (d *Desk) subject() *Subject {
	s := &Subject{OnMatrix: d.view.OnMatrix(), Title: d.view.Title(), Statement: d.view.Statement()}
	s.Scene, s.At = d.view.Scenes()
	return s
}

// Events declares the desk's.
func (d *Desk) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("export", d.export),
		stage.On("save", d.save),
		stage.On("entitle", d.setTitle),
		stage.On("cancel", d.Cancel),
		stage.On("frame", func(e stage.Event) { d.nextFrame(e.Data) }).Urgent(),
		stage.On("printed", func() { d.frame.Do(stage.Effect{Name: "patch", Target: handoutID}) }).Urgent(),
	}
}

// Prepare makes an export that has waited for the coasts, once they have come.
func (d *Desk) Prepare() {
	if name := d.waiting; name != "" {
		d.export(name)
	}
}

func (d *Desk) export(name string) {
	if d.waiting = name; d.frame.AwaitsEarth() {
		return
	}
	d.waiting = ""
	for _, kind := range d.kinds {
		if kind.Name == name && kind.Make != nil {
			kind.Make(d, d.subject())
		}
	}
}

func (d *Desk) isBusy() bool { return d.film != nil || d.waiting != "" || d.worker.Busy() }

// Cancel ends the export that is being made, if one is.
func (d *Desk) Cancel() {
	d.worker.Halt()
	d.film = nil
	d.waiting = ""
	d.proving = false
}

// byWorker downloads the file that a request writes.
func (d *Desk) byWorker(name string, request work.Request[[]byte]) {
	d.Cancel() // A film would go on, and then take the worker.
	request.Send(d.worker, work.Replies[[]byte]{Done: func(file []byte) { d.download(name, file) }, Failed: d.fail})
}

func (d *Desk) fail(problem failure.Report) { d.frame.Refuse(problem.Cause) }

// filePrefix tells the files apart from others in a folder of downloads.
const filePrefix = "dsmw-"

var mediaTypes = map[string]string{".csv": "text/csv", ".json": "application/json", ".geojson": "application/geo+json", ".svg": "image/svg+xml", ".gif": "image/gif"}

func (d *Desk) download(name string, file []byte) {
	mediaType := cmp.Or(mediaTypes[path.Ext(name)], "application/octet-stream") // With none, browsers would add ".txt".
	d.frame.Do(stage.Effect{Name: "download", Target: filePrefix + name, Text: mediaType, Data: file})
}

// The headings of the menu.
func handOverGroup(l say.Language) string { return l.T("To hand over") }
func stepGroup(l say.Language) string     { return l.T("The picture at this step") }
func runGroup(l say.Language) string      { return l.T("The whole run") }
func answerGroup(l say.Language) string   { return l.T("The matrix and its answer") }
func checkGroup(l say.Language) string    { return l.T("To check the answer") }

// offerIf returns nil unless an offer suits.
func offerIf(suits bool, offer Offer) *Offer {
	if !suits {
		return nil
	}
	return &offer
}
