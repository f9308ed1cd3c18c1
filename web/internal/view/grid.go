package view

import (
	"fmt"
	"strconv"
	"unicode/utf8"

	"dsmw/solver"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

const (
	mostBadges = 4
	labelRunes = 14 // as the stylesheet cuts labels
)

// A grid is the part of a scene that the table shows.
type grid struct {
	*state.State
	scene   *scene.Scene
	region  state.Region
	pointed solver.Entry
	level   float64 // of the pointed entry, or −1
	texts   []string
	widest  int
}

func newGrid(s *state.State, sc *scene.Scene) *grid {
	g := &grid{State: s, scene: sc, region: s.Table(), level: -1, widest: 2}
	if e, ok := s.Pointed(); ok && s.Matrix.Has(e) {
		g.pointed, g.level = e, s.Matrix.Value(e)
	}
	for _, row := range g.rows() {
		for _, col := range g.cols() {
			text := s.Lang.Entry(s.Matrix.At(row, col))
			g.texts, g.widest = append(g.texts, text), max(g.widest, utf8.RuneCountInString(text))
		}
	}
	return g
}

func count(from, n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = from + i
	}
	return numbers
}

func (g *grid) rows() []int { return count(g.region.Row, g.region.Rows) }
func (g *grid) cols() []int { return count(g.region.Col, g.region.Cols) }

// measures tells the stylesheet enough to fit the table to its frame.
func (g *grid) measures() string {
	rowLabel, colLabel := 2, 1
	for _, row := range g.rows() {
		rowLabel = max(rowLabel, utf8.RuneCountInString(g.Matrix.RowName(row)))
	}
	for _, col := range g.cols() {
		colLabel = max(colLabel, utf8.RuneCountInString(g.Matrix.ColName(col)))
	}
	return fmt.Sprintf("--rows:%d;--cols:%d;--digits:%d;--row-label:%d",
		g.region.Rows, g.region.Cols, max(g.widest, min(colLabel, labelRunes)), min(rowLabel, labelRunes))
}

func (g *grid) dense() bool { return g.region.Rows > 12 || g.region.Cols > 10 }

func (g *grid) rowClass(row int) string {
	class := "open"
	if first := g.scene.First[row]; first >= 0 {
		class = "covered " + colourClass(g.scene.Picks[first].Colour)
	}
	if g.Matrix.At(row, g.pointed.Col) <= g.level {
		class += " reached"
	}
	return class
}

type cell struct {
	place, text, class, tag string
	isCursor, picked        bool
}

func (g *grid) cell(row, col int) cell {
	e, value := solver.Entry{Row: row, Col: col}, g.Matrix.At(row, col)
	c := cell{
		place:    strconv.Itoa(row) + "," + strconv.Itoa(col),
		text:     g.texts[(row-g.region.Row)*g.region.Cols+col-g.region.Col],
		isCursor: e == g.Grid.Cursor,
	}
	look := g.scene.Look(row, col)
	switch c.picked = look.Picked; {
	case value == solver.Missing():
		c.class = "missing"
	case look.Picked && look.Pick.Fresh:
		c.class = "pick fresh " + colourClass(look.Pick.Colour)
	case look.Picked:
		c.class = "pick " + colourClass(look.Pick.Colour)
	case look.Pick != nil:
		c.class = "under " + colourClass(look.Pick.Colour)
	}
	if look.Mark != nil {
		if c.class, c.tag = c.class+" ringed", look.Mark.Tag; look.Mark.Strong {
			c.class += " strong"
		}
	}
	if look.Candidate {
		c.class += " candidate"
	}
	if look.Banded {
		c.class += " banded"
	}
	if look.RuledOut {
		c.class += " ruled-out"
	}
	if col == g.pointed.Col && value <= g.level {
		c.class += " reached"
	}
	return c
}

// badges returns the picks that cover a row, and how many more there are.
func (g *grid) badges(row int) (picks []scene.Pick, more int) {
	picks = g.scene.Covering(row)
	if len(picks) > mostBadges {
		return picks[:mostBadges-1], len(picks) - mostBadges + 1
	}
	return picks, 0
}
