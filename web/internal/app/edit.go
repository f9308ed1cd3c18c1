package app

import (
	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// edit opens the editor on the cursor, with the key that was typed or else the value.
func (a *App) edit(typed string) {
	if a.Grid.Editor != nil || a.Mode == state.TryMode {
		return
	}
	a.Playing, a.Grid.Selected, a.Grid.Editor = false, true, &state.Editor{Text: typed}
	effect := Effect{Name: "focus", Target: "editor"}
	if typed == "" {
		a.Grid.Editor.Text, effect.Text = a.Lang.Number(a.Matrix.Value(a.Grid.Cursor)), "all"
	}
	a.afterDrawing(effect)
}

func (a *App) closeEditor() {
	a.Grid.Editor = nil
	a.afterDrawing(Effect{Name: "focus", Target: "cursor"})
}

// commitEdit comes from Enter, with the form's fields, or from leaving the editor.
func (a *App) commitEdit(e Event) {
	editor, at := a.Grid.Editor, a.Grid.Cursor
	if editor == nil {
		return
	}
	text, entered := e.Fields["value"]
	if !entered {
		text = e.Value
	}
	value, err := format.ParseValue(text)
	m := a.Matrix
	if err == nil && value != m.Value(at) && text != a.Lang.Number(m.Value(at)) {
		m, err = m.With(at, value)
	}
	if err != nil {
		place := message.New("row {1}, column {2}", a.Matrix.RowName(at.Row), a.Matrix.ColName(at.Col))
		editor.Text, editor.Problem = text, &state.Problem{Place: place, Cause: job.Failure(err).Cause}
		return
	}
	if a.Grid.Editor = nil; entered {
		a.closeEditor()
	}
	if m != a.Matrix {
		a.change(m, append(a.edits, edit{at, a.Matrix.Value(at)}))
	}
}

// An edit is the value that an entry had.
type edit struct {
	at    solver.Entry
	value float64
}

// change shows an edited matrix, and leaves the user where they are in it.
func (a *App) change(m *solver.Matrix, edits []edit) {
	grid := a.Grid
	a.show(state.Instance{Matrix: m})
	a.Grid, a.edits, a.address.follow, a.Input.Problem = grid, edits, false, nil
	a.writeText()
	a.solve(opening{})
}

func (a *App) undo() {
	if a.Mode == state.TryMode {
		a.undoPick(Event{})
	} else if last := len(a.edits) - 1; last >= 0 {
		if m, err := a.Matrix.With(a.edits[last].at, a.edits[last].value); err == nil {
			a.change(m, a.edits[:last])
		}
	}
}
