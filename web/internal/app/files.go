package app

import (
	"bytes"
	"strconv"

	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// maxShownBytes is the size past which a file's text is not put into the box.
const maxShownBytes = 500_000

// admitFile refuses a file by its size, or has the host read it.
func (a *App) admitFile(e Event) {
	limit := format.MaxBytes
	if e.Fields["for"] == "check" {
		limit = proof.MaxBytes
	}
	if size, err := strconv.Atoi(e.Fields["size"]); err != nil || size > limit {
		a.warn(message.New("the file is past the limit of {1} MB", limit>>20))
		return
	}
	a.inbox.readingFile = true
	a.do(Effect{Name: "read", Target: e.Fields["for"], Text: e.Fields["handle"]})
}

func (a *App) refuseUnreadable(e Event) {
	a.inbox.readingFile = false
	a.warn(message.New(`the browser could not read "{1}"`, e.Value))
}

func (a *App) openFile(e Event) {
	const head = 100
	a.inbox.readingFile = false
	if bytes.Contains(e.Data[:min(head, len(e.Data))], []byte(`"proofVersion"`)) {
		a.openProof(e)
		return
	}
	text := ""
	if len(e.Data) <= maxShownBytes {
		text, _ = format.Decode(e.Data, "")
	}
	a.setText(text, state.Given)
	a.Input.File, a.Input.Options = &state.File{Name: e.Value, Data: e.Data, Shown: text != ""}, format.Options{}
	a.read()
}

func (a *App) openProof(e Event) {
	a.inbox.readingFile = false
	a.cancelExport(Event{})
	a.Exporting, a.Panel = true, state.ExportPanel
	a.jobs.file = ""
	a.send(fileWorker, job.Request{Task: job.Check, Data: job.PackWith(a.Matrix, e.Data)})
}

// cancelProof ends the search for a proof, which unlike other exports may never end by itself.
func (a *App) cancelProof() {
	if a.jobs.running[fileWorker] != 0 && a.jobs.file == "proof.json" {
		a.cancelExport(Event{})
		a.Banner = &state.Banner{Text: message.New("the search for a proof was cancelled")}
	}
}

func (a *App) receiveFile(reply job.Reply) {
	a.Exporting = false
	if reply.News == job.Written {
		a.download(a.jobs.file, reply.Data)
		return
	}
	a.closePanel()
	a.Banner = &state.Banner{Text: a.proofHolds(reply.Result)}
}

func (a *App) proofHolds(r *exact.Result) message.Message {
	switch weight := a.Lang.Number(r.Weight); {
	case a.Attempt.Hidden:
		return message.New("the proof holds; its weight stays hidden")
	case r.Tolerance > 0:
		return message.New("the proof holds: the optimum is {1}, within a relative tolerance of {2}", weight, r.Tolerance)
	default:
		return message.New("the proof holds: no cover of this matrix weighs less than {1}", weight)
	}
}
