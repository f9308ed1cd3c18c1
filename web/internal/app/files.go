package app

import (
	"bytes"
	"strconv"

	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/export"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/input"
	"dsmw/web/internal/stage"
)

// files takes the files that the user gives, for the box or to be checked as a proof.
type files struct {
	frame *frame.Frame
	input *input.Input
	desk  *export.Desk

	isReading bool // the host is reading one
}

// Events declares the "file" event, and those that the host makes of reading it.
func (f *files) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("file", f.admit).Hasty(),
		stage.On("open", f.take).Urgent(),
		stage.On("check", f.take).Urgent(),
		stage.On("unreadable", f.take).Urgent(),
	}
}

func (f *files) take(e stage.Event) {
	f.isReading = false
	switch {
	case e.Name == "unreadable":
		f.frame.Warn(message.New(`the browser could not read "{1}"`, e.Value))
	case e.Name == "check" || isProof(e.Data):
		f.desk.CheckProof(e.Data)
	default:
		f.input.OpenFile(e.Value, e.Data)
	}
}

// admit refuses a file by its size, or has the host read it.
func (f *files) admit(fields map[string]string) {
	limit := format.MaxBytes
	if fields["for"] == "check" {
		limit = proof.MaxBytes
	}
	if size, err := strconv.Atoi(fields["size"]); err != nil || size > limit {
		f.frame.Warn(message.New("the file is past the limit of {1} MB", limit>>20))
		return
	}
	f.isReading = true
	f.frame.Do(stage.Effect{Name: "read", Target: fields["for"], Text: fields["handle"]})
}

func isProof(file []byte) bool {
	const head = 100
	return bytes.Contains(file[:min(head, len(file))], []byte(`"proofVersion"`))
}
