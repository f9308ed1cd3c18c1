package app

import (
	"strings"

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
		a.Grid.Editor.Text, effect.Text = a.editable(a.Matrix.Value(a.Grid.Cursor)), "all"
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
	value, isDoubtful, err := a.readEntry(text)
	m := a.Matrix
	if err == nil && value != m.Value(at) && text != a.editable(m.Value(at)) {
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
		if isDoubtful {
			a.Banner = &state.Banner{Text: message.New(`"{1}" was read as {2}, as the text box would read it`, text, a.editable(value))}
		}
	}
}

// decimalMark names the mark of the numbers in the text box.
func (a *App) decimalMark() string {
	if a.Reading != nil && a.Reading.Used.Decimal == "comma" {
		return "comma"
	}
	return "point"
}

// editable writes an entry so that readEntry gives it back.
func (a *App) editable(value float64) string {
	if a.decimalMark() == "comma" {
		return strings.Replace(solver.FormatValue(value), ".", ",", 1)
	}
	return solver.FormatValue(value)
}

// readEntry reads a typed entry as the text box would, so that "1,234" is the
// same number in both. It is doubtful if the other decimal mark would change it.
func (a *App) readEntry(text string) (value float64, isDoubtful bool, err error) {
	alone, err := format.ParseValue(text)
	if err != nil {
		return 0, false, err
	}
	inBox, err := format.Parse([]byte(text), format.Options{From: "table", Separator: "tab", Decimal: a.decimalMark()})
	if err != nil || inBox.Matrix.Entries() != 1 {
		return alone, false, nil // it is missing, or only the other mark fits, as in "12,5"
	}
	value = inBox.Matrix.At(0, 0)
	return value, value != alone, nil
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
