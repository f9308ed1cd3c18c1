package app

import (
	"reflect"
	"slices"
	"strconv"
	"time"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/job"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
)

const (
	draftKey     = "draft"
	matrixPrefix = "matrix-"
)

// keeper puts what the address bar cannot hold into browser storage: the text
// box, and matrices too large for it.
type keeper struct {
	recalled *saved.Draft // until the matrix that it may belong to is on screen
	offered  bool         // recalled is another tab's
	started  bool         // the earlier draft is dealt with, so it may be overwritten
	draft    saved.Draft  // as last stored

	measured *solver.Matrix
	small    bool // measured fits the address

	matrix *solver.Matrix
	id     string     // of matrix: in storage if it is large, else its fingerprint
	wanted *link.Link // names a stored matrix that is on its way
}

func (a *App) fitsAddress() bool {
	if k, m := &a.keeper, a.Source(); k.measured != m {
		k.measured, k.small = m, m.Entries() <= maxAddressEntries && !hasLongLabels(m)
	}
	return a.Recipe != nil || a.keeper.small
}

func hasLongLabels(m *solver.Matrix) bool { return labelBytes(m) > maxAddressLabelBytes }

// labelBytes counts a byte for the length of each label too.
func labelBytes(m *solver.Matrix) (size int) {
	rows, cols := m.Labels()
	for _, labels := range [][]string{rows, cols} {
		for _, label := range labels {
			size += 1 + len(label)
		}
	}
	return size
}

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
		if k.offered { // a tab that adds nothing should not push an older draft out
			k.draft = a.draft()
		}
	}
	if !k.started {
		return
	}
	if draft := a.draft(); !reflect.DeepEqual(draft, k.draft) {
		k.draft = draft
		a.do(Effect{Name: "keep", Target: draftKey, Data: draft.Encode()})
	}
}

func (a *App) draft() saved.Draft {
	draft := saved.Draft{Theme: a.Theme}
	for _, d := range a.Input.Displaced {
		if d = d.WithoutFile(); d.Text != "" {
			draft.Displaced = append(draft.Displaced, saved.Text{Text: d.Text, Options: d.Options, Solved: d.Solved, Subproblem: d.Subproblem})
		}
	}
	if own, is := a.ownText(); is {
		own = own.WithoutFile()
		draft.Text, draft.Options, draft.Edited = own.Text, own.Options, a.Input.Origin == state.Edited
		if a.box.solved {
			draft.Matrix, draft.Reading = a.matrixID(), a.Reading
		}
	}
	return draft
}

// receiveDraft takes the stored draft, which may be none. Another tab's is only offered.
func (a *App) receiveDraft(data []byte, own bool) {
	draft, _ := saved.DecodeDraft(data)
	if !own {
		offers := draft.Displaced
		if text, is := usersText(draft); is {
			offers = []saved.Text{text}
		}
		draft = saved.Draft{Theme: draft.Theme, Displaced: offers[:min(len(offers), 1)]}
	}
	a.keeper.recalled, a.keeper.offered = &draft, !own
}

// usersText returns a draft's text, unless the page wrote it: version 1 stored that too.
func usersText(d saved.Draft) (text saved.Text, is bool) {
	text = saved.Text{Text: d.Text, Options: d.Options, Solved: d.Matrix != ""}
	return text, d.Text != "" && (d.Matrix == "" || d.Reading != nil || d.Edited)
}

func (a *App) restoreDraft(d saved.Draft) {
	a.setTheme(Event{Value: d.Theme})
	offer := func(t saved.Text) {
		a.offer(state.Displaced{Text: t.Text, Options: t.Options, Solved: t.Solved, Subproblem: t.Subproblem})
	}
	for _, text := range slices.Backward(d.Displaced) {
		offer(text)
	}
	text, isUsers := usersText(d)
	untouched := a.Input.Origin == state.Written
	switch {
	case d.Text == "":
	case untouched && d.Matrix == "":
		a.setTypedText(d.Text, d.Options)
	case untouched && a.Recipe == nil && d.Matrix == a.matrixID():
		a.setText(d.Text, originOf(d))
		a.Input.Options, a.Reading = d.Options, d.Reading
		a.markSolved()
	case isUsers:
		offer(text)
	}
}

func originOf(d saved.Draft) state.Origin {
	if d.Edited {
		return state.Edited
	}
	if _, isUsers := usersText(d); isUsers {
		return state.Given
	}
	return state.Written
}

// recalled receives a stored matrix, which may be gone.
func (a *App) recalled(e Event) {
	k := &a.keeper
	l := k.wanted
	if l == nil || e.Value != matrixPrefix+l.Settings[keptKey] {
		return
	}
	if k.wanted, a.Input.Loading = nil, false; len(e.Data) == 0 {
		a.openLink(exampleLink())
		a.warn(message.New("this address names a large matrix that only its sender's browser holds; ask for the link from Copy link, or for a saved file"))
		return
	}
	a.load(job.Request{Task: job.Read, Data: e.Data}, openingOf(*l))
}
