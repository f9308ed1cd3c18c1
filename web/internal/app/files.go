package app

import (
	"bytes"
	"strconv"

	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/stage"
)

// handleFile takes the "file" event of a file that the user has given, and then the one that the host makes of reading it.
func (a *App) handleFile(e stage.Event) bool {
	switch {
	case e.Name == "file":
		a.admitFile(e.Fields)
		return true
	case e.Name == "unreadable":
		a.Warn(message.New(`the browser could not read "{1}"`, e.Value))
	case e.Name == "check", e.Name == "open" && isProof(e.Data):
		a.desk.CheckProof(e.Data)
	case e.Name == "open":
		a.input.OpenFile(e.Value, e.Data)
	default:
		return false
	}
	return true
}

// admitFile refuses a file by its size, or has the host read it.
func (a *App) admitFile(fields map[string]string) {
	limit := format.MaxBytes
	if fields["for"] == "check" {
		limit = proof.MaxBytes
	}
	if size, err := strconv.Atoi(fields["size"]); err != nil || size > limit {
		a.Warn(message.New("the file is past the limit of {1} MB", limit>>20))
		return
	}
	a.inbox.awaitsFile = true
	a.Do(stage.Effect{Name: "read", Target: fields["for"], Text: fields["handle"]})
}

func isProof(file []byte) bool {
	const head = 100
	return bytes.Contains(file[:min(head, len(file))], []byte(`"proofVersion"`))
}
