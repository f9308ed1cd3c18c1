// Package levels is the picture in which each column is an axis with its rows as
// dots, and a pick is water that the user can raise and lower.
package levels

import (
	"math"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

const mostColumns = 100

// Kind is the picture's line in the catalog.
var Kind = stage.PictureKind{
	Name:  "levels",
	Label: message.New("Levels"),
	New:   func(shell stage.Shell) stage.Picture { return &picture{shell: shell} },
	Fits:  func(in *stage.Instance) bool { return in.Matrix.Cols() <= mostColumns },

	LeavesRoom: (*stage.Instance).Small,
}

type picture struct {
	stage.Stateless
	shell   stage.Shell
	dragged int // the column that the pointer went down in

	measured   *solver.Matrix
	lowerBound float64 // the paper's L, of that matrix
	top        float64 // its largest entry that may be picked
}

func (p *picture) Events() []stage.Handler { return []stage.Handler{stage.On("level", p.drag)} }

func (p *picture) Press(e stage.Event) bool {
	key, place := stage.KeyIn(e)
	col, _ := strconv.Atoi(e.Fields["level"])
	by := map[string]float64{"ArrowUp": 1, "ArrowDown": -1}[key]
	if place != "level" || by == 0 {
		return false
	}
	p.nudge(col, by)
	return true
}

// drag moves a column's water to the nearest entry, or drains it.
func (p *picture) drag(e stage.Event) {
	sc := p.shell.Scene()
	m := sc.Matrix
	continued := e.Value != "down"
	if !continued {
		p.dragged = sc.Clamp(solver.Entry{Col: int(e.X * float64(m.Cols()))}).Col
	}
	level := solver.Entry{Row: stage.NoRow, Col: p.dragged}
	if e.Y < 1 {
		level.Row = nearestRow(sc, p.dragged, (1-e.Y)*p.ceiling(sc))
	}
	p.shell.Document().Pick(stage.WithLevel(levelsOf(sc), level), continued)
}

// nearestRow returns NoRow if the ground is nearer to a height than any entry.
func nearestRow(sc *stage.Scene, col int, height float64) int {
	nearest, least := stage.NoRow, height
	for row := range sc.Matrix.Rows() {
		if distance := math.Abs(sc.Matrix.At(row, col) - height); distance <= least && !sc.IsStranded(row) {
			nearest, least = row, distance
		}
	}
	return nearest
}

// nudge moves a column's water to the next entry up or down. Below the lowest it is drained.
func (p *picture) nudge(col int, sign float64) {
	sc := p.shell.Scene()
	height := -1.0
	if pick := sc.PickIn(col); pick != nil {
		height = pick.Value
	}
	next, least := stage.NoRow, solver.Missing()
	for row := range sc.Matrix.Rows() {
		if distance := sign * (sc.Matrix.At(row, col) - height); distance > 0 && distance < least && !sc.IsStranded(row) {
			next, least = row, distance
		}
	}
	picks := levelsOf(sc)
	if next != stage.NoRow || sign < 0 {
		picks = stage.WithLevel(picks, solver.Entry{Row: next, Col: col})
	}
	p.shell.Document().Pick(picks, false)
}

// levelsOf returns the picks on screen, one to a column, for the user to go on from.
func levelsOf(sc *stage.Scene) (picks solver.Cover) {
	for _, pick := range sc.Picks {
		picks = stage.WithLevel(picks, sc.PickIn(pick.Col).Entry)
	}
	return picks
}
