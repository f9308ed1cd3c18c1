package input

import (
	"slices"
	"strings"

	"dsmw/solver/format"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/stage"
)

// mostDisplaced bounds the texts that can be brought back.
const mostDisplaced = 8

// displaced is the user's text or file, which something else has taken the place of.
type displaced struct {
	saved.Text
	file *file // that was read in place of the text
}

// withoutFile leaves the text, which is the file's matrix as it was read, or empty.
func (d displaced) withoutFile() displaced {
	if d.file != nil {
		d.file = nil
		d.Options = format.Options{}
	}
	return d
}

// own returns what the box stands for, and whether that is the user's work.
func (in *Input) own() (d displaced, isUsers bool) {
	d.Text = saved.Text{Text: in.text, Options: in.options, Solved: !in.unsolved, Subproblem: in.holdsL}
	if in.file != nil && !in.file.isShown {
		d.file = in.file
	}
	return d, in.origin != written && (d.file != nil || strings.TrimSpace(in.text) != "")
}

func (in *Input) displace() {
	if own, isUsers := in.own(); isUsers {
		in.offer(own)
	}
}

// offer makes a text the first to be brought back. A file can be large, so only the newest is kept.
func (in *Input) offer(newest displaced) {
	offers := []displaced{newest}
	for _, older := range in.displaced {
		if newest.file != nil {
			older = older.withoutFile()
		}
		if text := older.Text.Text; older.file != nil || text != "" && text != newest.Text.Text {
			offers = append(offers, older)
		}
	}
	in.displaced = offers[:min(len(offers), mostDisplaced)]
}

// stopOffering is for a text that is back in the box as the user's.
func (in *Input) stopOffering(text string) {
	in.displaced = slices.DeleteFunc(in.displaced, func(d displaced) bool { return d.file == nil && d.Text.Text == text })
}

// restore brings back the newest displaced text, and solves it if it had been.
// The text that gives way goes last, so that going on reaches every one.
func (in *Input) restore() {
	if len(in.displaced) == 0 {
		return
	}
	back := in.displaced[0]
	in.displaced = in.displaced[1:]
	if own, isUsers := in.own(); isUsers {
		in.displaced = append(in.displaced, own)
	}
	in.origin = written // It has its place among the offers already.
	in.setUnsolved(back.Text.Text, back.Options)
	in.file = back.file
	in.retyped = true
	if back.Solved {
		in.readAs(back.Subproblem)
	}
	in.page.AfterDrawing(stage.Focus("text"))
}
