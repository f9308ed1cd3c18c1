package input

import (
	"cmp"
	"slices"

	"dsmw/solver/format"
	"dsmw/web/internal/saved"
)

// Draft returns the user's texts, for browser storage. The function identifies the matrix on the stage.
func (in *Input) Draft(matrixID func() string) (draft saved.Draft) {
	for _, d := range in.displaced {
		if text := d.withoutFile().Text; text.Text != "" {
			draft.Displaced = append(draft.Displaced, text)
		}
	}
	own, isUsers := in.own()
	if !isUsers {
		return draft
	}
	own = own.withoutFile()
	draft.Text = own.Text.Text
	draft.Options = own.Options
	draft.Edited = in.origin == edited
	if in.onStage {
		draft.Matrix = matrixID()
		draft.Reading = in.page.Instance().Reading
	}
	return draft
}

// Restore takes in a stored draft, whose text goes into the box if it belongs there, and is
// else offered. If it is the text of the matrix on the stage, Restore returns how it was read.
func (in *Input) Restore(d saved.Draft, isOnStage func(matrixID string) bool) *format.Reading {
	for _, text := range slices.Backward(d.Displaced) {
		in.offer(displaced{Text: text})
	}
	text, isUsers := usersText(d)
	isUntouched := in.origin == written
	switch {
	case d.Text == "":
	case isUntouched && d.Matrix == "":
		in.setUnsolved(d.Text, d.Options)
	case isUntouched && isOnStage(d.Matrix):
		in.setText(d.Text, originOf(d))
		in.options = d.Options
		in.markOnStage()
		return d.Reading
	case isUsers:
		in.offer(displaced{Text: text})
	}
	return nil
}

// AsOffer returns another tab's draft as this tab should see it: its newest text and its slides are only offered.
func AsOffer(d saved.Draft) saved.Draft {
	offers := d.Displaced
	if text, isUsers := usersText(d); isUsers {
		offers = []saved.Text{text}
	}
	return saved.Draft{Theme: d.Theme, Language: d.Language, Displaced: offers[:min(len(offers), 1)], EarlierSlides: cmp.Or(d.Slides, d.EarlierSlides)}
}

// usersText returns a draft's text, unless the page wrote it: version 1 stored that too.
func usersText(d saved.Draft) (text saved.Text, isUsers bool) {
	text = saved.Text{Text: d.Text, Options: d.Options, Solved: d.Matrix != ""}
	return text, d.Text != "" && (d.Matrix == "" || d.Reading != nil || d.Edited)
}

func originOf(d saved.Draft) origin {
	switch _, isUsers := usersText(d); {
	case d.Edited:
		return edited
	case isUsers:
		return given
	default:
		return written
	}
}
