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
	cellDigits = 6 // an entry with more is rounded in the table; its hint has them all
	mostBadges = 4
	labelRunes = 14 // as the stylesheet cuts labels
)

// A grid is the part of a scene that the table shows.
type grid struct {
	*state.State
	scene   *scene.Scene
	region  state.Region
	picksIn map[int]*scene.Pick // by column; the highest
	pointed solver.Entry
	level   float64 // of the pointed entry, or −1
	texts   []string
	widest  int
}

func newGrid(s *state.State, sc *scene.Scene) *grid {
	g := &grid{State: s, scene: sc, region: s.Table(), picksIn: map[int]*scene.Pick{}, level: -1, widest: 2}
	for i, pick := range sc.Picks {
		if held := g.picksIn[pick.Col]; held == nil || pick.Value > held.Value {
			g.picksIn[pick.Col] = &sc.Picks[i]
		}
	}
	if e, ok := s.Pointed(); ok && s.Matrix.Has(e) {
		g.pointed, g.level = e, s.Matrix.Value(e)
	}
	for _, row := range g.rows() {
		for _, col := range g.cols() {
			value := s.Matrix.At(row, col)
			text := s.Lang.Number(value)
			if len(text) > cellDigits+1 {
				text = s.Lang.Rounded(value, cellDigits)
			}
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
	isCursor                bool
}

func (g *grid) cell(row, col int) cell {
	e, value := solver.Entry{Row: row, Col: col}, g.Matrix.At(row, col)
	c := cell{
		place:    strconv.Itoa(row) + "," + strconv.Itoa(col),
		text:     g.texts[(row-g.region.Row)*g.region.Cols+col-g.region.Col],
		isCursor: e == g.Grid.Cursor,
	}
	switch pick := g.picksIn[col]; {
	case value == solver.Missing():
		c.class = "missing"
	case pick != nil && pick.Entry == e && pick.Fresh:
		c.class = "pick fresh " + colourClass(pick.Colour)
	case pick != nil && pick.Entry == e:
		c.class = "pick " + colourClass(pick.Colour)
	case pick != nil && value <= pick.Value:
		c.class = "under " + colourClass(pick.Colour)
	}
	if mark, marked := g.scene.Marks[e]; marked && mark.Strong {
		c.class, c.tag = c.class+" ringed strong", mark.Tag
	} else if marked {
		c.class, c.tag = c.class+" ringed", mark.Tag
	}
	if g.scene.IsCandidate(row, value) {
		c.class += " candidate"
	}
	if col == g.pointed.Col && value <= g.level {
		c.class += " reached"
	}
	return c
}

// badges returns the picks that cover a row, and how many more there are.
func (g *grid) badges(row int) (picks []scene.Pick, more int) {
	for i, pick := range g.scene.Picks {
		if g.scene.Covers(i, row) {
			picks = append(picks, pick)
		}
	}
	if len(picks) > mostBadges {
		return picks[:mostBadges-1], len(picks) - mostBadges + 1
	}
	return picks, 0
}

// badgeText is a column's letters, which stay short whatever its label.
func badgeText(col int) string {
	text := string(rune('A' + col%26))
	if col >= 26 {
		text = badgeText(col/26-1) + text
	}
	return text
}
