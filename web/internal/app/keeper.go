package app

import (
	"reflect"
	"strconv"
	"time"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/input"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/load"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// The names in browser storage.
const (
	draftName    = "draft"
	matrixPrefix = "matrix-"
)

// A larger matrix is too slow to pack into the address at every step.
const mostAddressEntries, mostAddressPoints, mostAddressLabelBytes = 20_000, 3000, 200_000

// keeper puts what the address bar cannot hold into browser storage: the text
// box, the slides, and matrices that are too large.
type keeper struct {
	app *App

	recalled  *saved.Draft // until the matrix that it may belong to is on the stage
	isOffered bool         // recalled is another tab's
	started   bool         // the earlier draft is dealt with, so it may be overwritten
	stored    saved.Draft

	measured *solver.Matrix
	isSmall  bool // measured fits the address

	named  *solver.Matrix
	id     string     // of named: in storage if it is large, else its fingerprint
	wanted *link.Link // names a stored matrix that is on its way
}

func (k *keeper) fitsAddress() bool {
	in := k.app.instance
	if m := in.Source(); m != k.measured {
		k.measured = m
		isFew := in.Points == nil && m.Entries() <= mostAddressEntries || in.Points != nil && len(in.Points.Points) <= mostAddressPoints
		k.isSmall = isFew && !stage.HasLongLabels(m, mostAddressLabelBytes)
	}
	return in.Recipe != nil || k.isSmall
}

// matrixID identifies the matrix on the stage, and has it stored if it is large.
func (k *keeper) matrixID() string {
	const checksumSize = 8
	in := k.app.instance
	switch {
	case in.Recipe != nil:
		return "generated"
	case in.Plain() == k.named:
	case k.fitsAddress() && in.Points != nil: // Their matrix may be too large to read through.
		fragment := link.Link{Points: in.Points}.Fragment()
		k.id = "points-" + fragment[len(fragment)-checksumSize:]
	case k.fitsAddress():
		k.id = proof.Fingerprint(in.Plain())
	default:
		k.id = strconv.FormatInt(time.Now().UnixMilli(), 10)
		k.store(matrixPrefix+k.id, load.File{Matrix: in.Source(), State: saved.State{Points: in.Points}})
	}
	k.named = in.Plain()
	return k.id
}

func (k *keeper) store(name string, file load.File) {
	load.Save.With(file).Send(k.app.workers.Worker(keepWorker), work.Replies[[]byte]{
		Done:   func(file []byte) { k.app.Do(stage.Effect{Name: "keep", Target: name, Data: file}) },
		Failed: func(say.Problem) {}, // The page goes on without.
	})
}

// recall asks the host for the stored matrix that a link names.
func (k *keeper) recall(l link.Link) {
	k.wanted = &l
	k.app.Do(stage.Effect{Name: "recall", Target: matrixPrefix + l.Settings[keptKey]})
}

// receiveMatrix takes a stored matrix, which may be gone.
func (k *keeper) receiveMatrix(name string, file []byte) {
	switch l := k.wanted; {
	case l == nil || name != matrixPrefix+l.Settings[keptKey]:
	case len(file) == 0:
		k.app.openLink(lesson.Opening())
		k.app.Warn(message.New("this address names a large matrix that only its sender's browser holds; ask for the link from Copy link, or for a saved file"))
	default:
		k.app.Load(load.Order{Request: load.Read.With(load.Source{Data: file}), Link: l})
	}
}

// load notes that the matrix on the stage came from storage, if its link says so.
func (k *keeper) load(settings stage.Settings) {
	if id, isKept := settings[keptKey]; isKept {
		k.named = k.app.instance.Plain()
		k.id = id
	}
}

// receiveDraft takes the stored draft, which may be none.
func (k *keeper) receiveDraft(data []byte, isThisTabs bool) {
	draft, _ := saved.DecodeDraft(data)
	if !isThisTabs {
		draft = input.AsOffer(draft)
	}
	k.recalled = &draft
	k.isOffered = !isThisTabs
	k.app.recallLanguage(draft.Language)
}

func (k *keeper) keepDraft() {
	if k.recalled != nil && !k.app.Loading() {
		k.restoreDraft()
	}
	if !k.started {
		return
	}
	if draft := k.draft(); !reflect.DeepEqual(draft, k.stored) {
		k.stored = draft
		k.app.Do(stage.Effect{Name: "keep", Target: draftName, Data: draft.Encode()})
	}
}

func (k *keeper) draft() saved.Draft {
	draft := k.app.input.Draft(k.matrixID)
	draft.Theme = k.app.theme
	draft.Language = k.app.ownLanguage
	draft.Slides, draft.EarlierSlides = k.app.deck.Stored()
	return draft
}

func (k *keeper) restoreDraft() {
	in := k.app.instance
	k.app.setTheme(k.recalled.Theme)
	k.app.deck.Restore(k.recalled.Slides, k.recalled.EarlierSlides)
	isOnStage := func(id string) bool { return in.Recipe == nil && id == k.matrixID() }
	if reading := k.app.input.Restore(*k.recalled, isOnStage); reading != nil {
		in.Reading = reading
	}
	k.recalled = nil
	k.started = true
	if k.isOffered { // A tab that adds nothing should not push an older draft out.
		k.stored = k.draft()
	}
}
