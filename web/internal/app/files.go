package app

import (
	"bytes"
	"strconv"

	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// maxShownBytes is the size past which a file's text is not put into the box.
const maxShownBytes = 500_000

// admitFile refuses a file by its size, before the host reads it.
func (a *App) admitFile(e Event) bool {
	limit := format.MaxBytes
	if e.Fields["for"] == "check" {
		limit = proof.MaxBytes
	}
	if size, err := strconv.Atoi(e.Value); err == nil && size <= limit {
		return true
	}
	a.warn(message.New("the file is past the limit of {1} MB", limit>>20))
	a.draw()
	return false
}

func (a *App) refuseUnreadable(e Event) {
	a.warn(message.New(`the browser could not read "{1}"`, e.Value))
}

func (a *App) openFile(e Event) {
	const head = 100
	if bytes.Contains(e.Data[:min(head, len(e.Data))], []byte(`"proofVersion"`)) {
		a.checkProof(e)
		return
	}
	text := ""
	if len(e.Data) <= maxShownBytes {
		text, _ = format.Decode(e.Data, "")
	}
	a.setText(text, false)
	a.Input.File, a.Input.Options = &state.File{Name: e.Value, Data: e.Data, Shown: text != ""}, format.Options{}
	a.read()
}

func (a *App) checkProof(e Event) {
	a.Exporting, a.Panel = true, state.ExportPanel
	a.send(fileWorker, job.Request{Task: job.Check, Data: job.PackWith(a.Matrix, e.Data)})
}

func (a *App) receiveFile(reply job.Reply) {
	a.Exporting = false
	if reply.News == job.Written {
		a.download(a.jobs.file, reply.Data)
		return
	}
	a.closePanel()
	a.Banner = &state.Banner{Text: message.New("the proof holds: no cover of this matrix weighs less than {1}", a.Lang.Number(reply.Result.Weight))}
}
