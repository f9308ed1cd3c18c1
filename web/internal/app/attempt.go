package app

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/state"
)

// tapCell is a click on an entry, or Enter or Space.
func (a *App) tapCell(e Event) {
	a.selectCell(e)
	if at := a.Grid.Cursor; a.Mode == state.TryMode && a.Grid.Editor == nil && a.Matrix.Has(at) {
		a.remember()
		if slices.Contains(a.Attempt.Picks, at) {
			at.Row = -1
		}
		a.setLevel(at)
		a.Grid.Selected = false
	}
}

func (a *App) remember() { a.Attempt.Before = append(a.Attempt.Before, a.Attempt.Picks) }

// setLevel makes an entry its column's pick. With the row −1, the column has none.
func (a *App) setLevel(e solver.Entry) {
	picks := slices.Clone(a.Attempt.Picks)
	switch i := slices.IndexFunc(picks, func(pick solver.Entry) bool { return pick.Col == e.Col }); {
	case i >= 0 && e.Row >= 0:
		picks[i] = e // which keeps its colour
	case i >= 0:
		picks = slices.Delete(picks, i, i+1)
	case e.Row >= 0:
		picks = append(picks, e)
	}
	a.Attempt.Picks, a.Attempt.Hinted = picks, false
}

func (a *App) undoPick(Event) {
	if last := len(a.Attempt.Before) - 1; last >= 0 {
		a.Attempt.Picks, a.Attempt.Before, a.Attempt.Hinted = a.Attempt.Before[last], a.Attempt.Before[:last], false
	}
}

func (a *App) clearPicks(Event) {
	a.remember()
	a.Attempt.Picks, a.Attempt.Hinted = nil, false
}

func (a *App) askForHint(Event) {
	a.Attempt.Hinted, a.Grid.Selected = true, false
	a.followStep()
}

// takeOver lets the user go on from the picks on screen, in whatever mode they moved a level.
func (a *App) takeOver() {
	a.remember()
	if a.Mode != state.TryMode {
		sc := a.director.Scene(&a.State)
		a.setMode(Event{Value: string(state.TryMode)})
		a.Attempt.Picks = nil
		for _, pick := range sc.Picks {
			a.setLevel(pick.Entry)
		}
	}
}

// dragLevel moves a column's water to the nearest entry, or drains it.
func (a *App) dragLevel(e Event) {
	if e.Value == "down" {
		a.takeOver()
		a.drag.col = a.Clamp(solver.Entry{Col: int(e.X * float64(a.Matrix.Cols()))}).Col
	}
	wanted := (1 - e.Y) * a.director.Scene(&a.State).Top
	nearest, distance := solver.Entry{Row: -1, Col: a.drag.col}, max(wanted, -wanted)
	for row := range a.Matrix.Rows() {
		if value := a.Matrix.At(row, nearest.Col); e.Y < 1 && max(value-wanted, wanted-value) <= distance {
			nearest.Row, distance = row, max(value-wanted, wanted-value)
		}
	}
	a.setLevel(nearest)
}

// nudgeLevel moves a column's water to the next entry up or down.
func (a *App) nudgeLevel(column string, sign float64) {
	col, _ := strconv.Atoi(column)
	a.takeOver()
	level, next, distance := -1.0, solver.Entry{Row: -1, Col: col}, solver.Missing()
	if pick := a.director.Scene(&a.State).PickIn(col); pick != nil {
		level = pick.Value
	}
	for row := range a.Matrix.Rows() {
		if step := sign * (a.Matrix.At(row, col) - level); step > 0 && step < distance {
			next.Row, distance = row, step
		}
	}
	if next.Row >= 0 || sign < 0 {
		a.setLevel(next)
	}
}
