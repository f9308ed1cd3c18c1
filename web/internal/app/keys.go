package app

import (
	"dsmw/solver"
	"dsmw/web/internal/state"
)

// press applies a key, and reports whether it did. The host sends no key that is
// held with Ctrl, Alt or Meta, but "Undo". The field "in" says what has the focus.
func (a *App) press(e Event) bool {
	key, in := e.Value, e.Fields["in"]
	switch {
	case key == "Escape":
		return a.escape()
	case in == "text" && key == "Undo":
		return a.undoReplacing()
	case in == "field" || in == "text":
		return false
	case key == "?":
		a.togglePanel(Event{Value: string(state.KeysPanel)})
		return true
	case in == "level" && arrows[key].Row != 0:
		a.nudgeLevel(e.Fields["level"], float64(-arrows[key].Row))
		return true
	case in == "cell" && a.pressInGrid(key):
		return true
	case in == "button" && key == " ", a.Mode == state.ExperimentMode:
		return false
	}
	switch key {
	case " ":
		a.togglePlay()
	case "ArrowRight", "PageDown":
		a.turnPage(1)
	case "ArrowLeft", "PageUp":
		a.turnPage(-1)
	case "Undo":
		if a.Mode == state.TryMode || len(a.edits) > 0 || !a.undoReplacing() {
			a.undo()
		}
	case "[":
		a.leap(Event{Value: "-1"})
	case "]":
		a.leap(Event{Value: "1"})
	case "Home":
		a.stepBy(-a.Steps())
	case "End":
		a.stepBy(a.Steps())
	case "+", "=":
		a.setSpeed(a.Speed + 1)
	case "-", "−":
		a.setSpeed(a.Speed - 1)
	default:
		return false
	}
	return true
}

func (a *App) escape() bool {
	switch {
	case a.Grid.Editor != nil:
		a.closeEditor()
	case a.Panel != "":
		a.togglePanel(Event{})
	case a.Presenting:
		a.present(Event{Value: "off"})
	case a.Grid.Selected || a.Grid.Hover != nil:
		a.Grid.Selected, a.Grid.Hover = false, nil
	default:
		return false
	}
	return true
}

var arrows = map[string]solver.Entry{"ArrowUp": {Row: -1}, "ArrowDown": {Row: 1}, "ArrowLeft": {Col: -1}, "ArrowRight": {Col: 1}}

func (a *App) pressInGrid(key string) bool {
	switch move, isArrow := arrows[key]; {
	case isArrow:
		a.moveCursor(solver.Entry{Row: a.Grid.Cursor.Row + move.Row, Col: a.Grid.Cursor.Col + move.Col})
		a.afterDrawing(Effect{Name: "focus", Target: "cursor"})
	case a.Mode == state.TryMode && (key == "Enter" || key == " "):
		a.tapCell(Event{})
	case key == "Enter" || key == "F2":
		a.edit("")
	case len(key) == 1 && key >= "0" && key <= "9":
		a.edit(key)
	default:
		return false
	}
	return true
}
