package app

import (
	"strconv"
	"time"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/job"
	"dsmw/web/internal/saved"
)

const (
	draftKey     = "draft"
	matrixPrefix = "matrix-"
)

// keeper puts what the address bar cannot hold into browser storage: the text
// box, and matrices too large for it.
type keeper struct {
	recalled *saved.Draft // until the matrix that it may belong to is on screen
	started  bool         // the earlier draft is dealt with, so it may be overwritten
	draft    saved.Draft  // as last stored

	matrix *solver.Matrix
	id     string     // of matrix: in storage if it is large, else its fingerprint
	wanted *link.Link // names a stored matrix that is on its way
}

func (a *App) fitsAddress() bool { return a.Recipe != nil || a.Source().Entries() <= maxAddressEntries }

// matrixID identifies the matrix on screen, and has it stored if it is large.
func (a *App) matrixID() string {
	switch k := &a.keeper; {
	case a.Recipe != nil:
		return "generated"
	case k.matrix == a.Matrix:
	case a.fitsAddress():
		k.matrix, k.id = a.Matrix, proof.Fingerprint(a.Matrix)
	default:
		k.matrix, k.id = a.Matrix, strconv.FormatInt(time.Now().UnixMilli(), 10)
		a.send(keepWorker, job.Request{Task: job.Save, As: k.id, Data: job.Pack(a.Source())})
	}
	return a.keeper.id
}

func (a *App) keepDraft() {
	k := &a.keeper
	if k.recalled != nil && !a.Input.Loading {
		a.restoreDraft(*k.recalled)
		k.recalled, k.started = nil, true
	}
	if !k.started {
		return
	}
	draft := saved.Draft{Text: a.Input.Text, Options: a.Input.Options, Displaced: a.Input.Displaced, Theme: a.Theme, Reading: a.Reading}
	if !a.Input.Typed {
		draft.Matrix = a.matrixID()
	}
	if file := a.Input.File; file != nil && !file.Shown {
		draft.Options = format.Options{} // the box holds the matrix as it was read
	}
	if draft != k.draft {
		k.draft = draft
		a.do(Effect{Name: "keep", Target: draftKey, Data: draft.Encode()})
	}
}

func (a *App) restoreDraft(d saved.Draft) {
	a.setTheme(Event{Value: d.Theme})
	if a.Input.Displaced == "" {
		a.Input.Displaced = d.Displaced
	}
	switch {
	case d.Text == "" || d.Matrix == "" && d.Text == a.Input.Text:
	case d.Matrix == "" && (a.Input.Typed || a.Reading != nil):
		a.Input.Displaced = d.Text // the user has typed again since
	case d.Matrix == "":
		a.setText(d.Text, true)
		a.Input.Options = d.Options
	case d.Matrix == a.matrixID() && a.Recipe == nil && !a.Input.Typed:
		a.setText(d.Text, false)
		a.Input.Options, a.jobs.text, a.Reading = d.Options, d.Text, d.Reading
	}
}

// recalled receives what storage holds under a key, which may be nothing.
func (a *App) recalled(e Event) {
	k := &a.keeper
	if e.Value == draftKey {
		draft, _ := saved.DecodeDraft(e.Data)
		// Another tab's text is only offered.
		if e.Fields["own"] == "" {
			offer := saved.Draft{Theme: draft.Theme}
			if draft.Matrix == "" {
				offer.Displaced = draft.Text
			}
			draft = offer
		}
		k.recalled = &draft
		return
	}
	l := k.wanted
	if l == nil || e.Value != matrixPrefix+l.Settings[keptKey] {
		return
	}
	if k.wanted, a.Input.Loading = nil, false; len(e.Data) == 0 {
		a.openLink(exampleLink())
		a.warn(message.New("this address names a large matrix that only its sender's browser holds; ask for the link from Copy link, or for a saved file"))
		return
	}
	a.load(job.Request{Task: job.Read, Data: e.Data}, opening{l.Picks, l.Settings})
}
