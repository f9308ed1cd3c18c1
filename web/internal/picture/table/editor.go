package table

import (
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
)

// An editor is an entry being typed.
type editor struct {
	text    string
	problem *failure.Report
}

// openEditor starts with the key that was typed, or else with the entry's value.
func (p *picture) openEditor(typed string) {
	sc := p.shell.Scene()
	if p.editor != nil || sc.Picking {
		return
	}
	p.shell.Frame().Pause()
	p.selected = true
	if typed != "" {
		p.editor = &editor{text: typed}
		p.shell.Frame().AfterDrawing(stage.Focus("editor"))
		return
	}
	p.editor = &editor{text: notationOf(sc.Instance).write(sc.Written(p.cursor.Row, p.cursor.Col))}
	p.shell.Frame().AfterDrawing(stage.FocusAndSelect("editor"))
}

func (p *picture) closeEditor() {
	p.editor = nil
	p.shell.Frame().AfterDrawing(stage.Focus("cursor"))
}

// commit comes from Enter, with the form's fields, or from leaving the editor.
func (p *picture) commit(e stage.Event) {
	if p.editor == nil {
		return
	}
	text, byEnter := e.Fields["value"]
	if !byEnter {
		text = e.Value
	}
	switch err := p.setEntry(text); {
	case err != nil:
		m := p.shell.Instance().Matrix
		place := message.New("row {1}, column {2}", m.RowName(p.cursor.Row), m.ColName(p.cursor.Col))
		p.editor = &editor{text: text, problem: &failure.Report{Place: place, Cause: failure.Of(err).Cause}}
	case byEnter:
		p.closeEditor()
	default:
		p.editor = nil // The focus has gone where the user wants it.
	}
}

func (p *picture) setEntry(text string) error {
	in := p.shell.Instance()
	box, old := notationOf(in), in.Written(p.cursor.Row, p.cursor.Col)
	value, isDoubtful, err := box.read(text)
	if err != nil || value == old || text == box.write(old) {
		return err
	}
	m, err := in.Problem.Matrix.With(in.Own(p.cursor), value)
	if err == nil {
		err = p.shell.Document().Revise(stage.MatrixEdit(m))
	}
	if err != nil {
		return err
	}
	p.strayed = true
	if in.Problem.Points != nil {
		p.shell.Frame().Tell(message.New("the points no longer give these entries, so there is no map; Ctrl+Z brings it back"))
	}
	if isDoubtful {
		p.shell.Frame().Tell(message.New(`"{1}" was read as {2}, as the text box would read it`, text, notationOf(p.shell.Instance()).write(value)))
	}
	return nil
}

// A notation is the decimal mark of the numbers in the text box: "point" or "comma".
type notation string

func notationOf(in *stage.Instance) notation {
	if in.Reading != nil && in.Reading.Used.Decimal == "comma" {
		return "comma"
	}
	return "point"
}

// write returns a text that read gives back.
func (n notation) write(value float64) string {
	if n == "comma" {
		return strings.Replace(solver.FormatValue(value), ".", ",", 1)
	}
	return solver.FormatValue(value)
}

// read takes a typed entry as the text box would, so that "1,234" is the same
// number in both. It is doubtful if the other decimal mark would change it.
func (n notation) read(text string) (value float64, isDoubtful bool, err error) {
	alone, err := format.ParseValue(text)
	if err != nil {
		return 0, false, err
	}
	value, err = format.ParseCell(text, string(n))
	return value, value != alone, err
}
