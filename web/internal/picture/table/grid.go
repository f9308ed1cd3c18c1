package table

import (
	"fmt"
	"unicode/utf8"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const (
	mostBadges = 4
	labelRunes = 14 // The stylesheet cuts labels there too.
)

// A grid is the part of a scene that is shown as numbers, on the screen and in exports.
type grid struct {
	*stage.Scene
	region
	texts []string // of the entries, row by row

	// These count runes: of the widest entry or column label, and of the widest row label.
	cellRunes, rowLabelRunes int

	cursor  solver.Entry
	editor  *editor
	pointed solver.Entry
	level   float64 // of the pointed entry, or −1
}

func (p *picture) grid(sc *stage.Scene) *grid {
	m := sc.Matrix
	g := &grid{Scene: sc, region: p.tableRegion(), cellRunes: 2, rowLabelRunes: 2, cursor: p.cursor, editor: p.editor, level: -1}
	if e, ok := p.pointed(); ok && m.Has(e) {
		g.pointed = e
		g.level = m.Value(e)
	}
	for col := g.col; col < g.col+g.cols; col++ {
		g.cellRunes = max(g.cellRunes, labelLength(m.ColName(col)))
	}
	for row := g.row; row < g.row+g.rows; row++ {
		g.rowLabelRunes = max(g.rowLabelRunes, labelLength(m.RowName(row)))
		for col := g.col; col < g.col+g.cols; col++ {
			text := sc.Lang.Entry(m.At(row, col))
			g.texts = append(g.texts, text)
			g.cellRunes = max(g.cellRunes, utf8.RuneCountInString(text))
		}
	}
	return g
}

func labelLength(label string) int { return min(utf8.RuneCountInString(label), labelRunes) }

func (g *grid) text(row, col int) string { return g.texts[(row-g.row)*g.cols+col-g.col] }

// measures tells the stylesheet enough to fit the table to its frame.
func (g *grid) measures() string {
	return fmt.Sprintf("--rows:%d;--cols:%d;--digits:%d;--row-label:%d", g.rows, g.cols, g.cellRunes, g.rowLabelRunes)
}

func (g *grid) rowClass(row int) string {
	class := "open"
	if first := g.First[row]; first >= 0 {
		class = "covered " + draw.Class(g.Picks[first].Colour)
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
	e := solver.Entry{Row: row, Col: col}
	value, look := g.Matrix.Value(e), g.Look(row, col)
	c := cell{place: stage.Place(e), text: g.text(row, col), isCursor: e == g.cursor, picked: look.Picked}
	switch {
	case value == solver.Missing():
		c.class = "missing"
	case look.Picked && look.Pick.Fresh:
		c.class = "pick fresh " + draw.Class(look.Pick.Colour)
	case look.Picked:
		c.class = "pick " + draw.Class(look.Pick.Colour)
	case look.Pick != nil:
		c.class = "under " + draw.Class(look.Pick.Colour)
	}
	if look.Mark != nil {
		c.class += " ringed"
		c.tag = look.Mark.Tag
	}
	if look.Mark != nil && look.Mark.Strong {
		c.class += " strong"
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
func (g *grid) badges(row int) (picks []stage.Pick, more int) {
	picks = g.Covering(row)
	if len(picks) > mostBadges {
		return picks[:mostBadges-1], len(picks) - mostBadges + 1
	}
	return picks, 0
}
