package table

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// A grid is the part of a scene that is shown as numbers, on the screen and in exports.
type grid struct {
	*stage.Scene
	fit
	top     int // its first row
	columns []int

	cursor  solver.Entry
	editor  *editor
	pointed solver.Entry
	level   float64 // of the pointed entry, or −1
}

func (p *picture) grid(sc *stage.Scene, room draw.Box) *grid {
	f := p.fit(room)
	r := p.regionIn(f)
	g := &grid{Scene: sc, fit: f, top: r.row, columns: columnsOf(sc, r, p.cursor.Col), cursor: p.cursor, editor: p.editor, level: -1}
	if e, ok := p.pointed(); ok && sc.Allows(e) {
		g.pointed = e
		g.level = sc.Matrix.Value(e)
	}
	return g
}

// columnsOf returns a region's columns. The window of a sparse matrix would be all but empty, so there it
// takes the cursor's, those of the first picks that cover its rows, and then the nearest that have an entry in them.
func columnsOf(sc *stage.Scene, r region, cursor int) (columns []int) {
	m := sc.Matrix
	if !sc.Sparse() || r.cols == m.Cols() {
		for col := range r.cols {
			columns = append(columns, r.col+col)
		}
		return columns
	}
	rank := map[int]int{}
	for row := r.row; row < r.row+r.rows; row++ {
		for col := range m.Row(row) {
			rank[col] = len(sc.Picks) + max(col-cursor, cursor-col)
		}
	}
	for _, first := range sc.First[r.row:][:r.rows] {
		if first >= 0 {
			rank[sc.Picks[first].Col] = first
		}
	}
	rank[cursor] = -1
	columns = slices.Collect(maps.Keys(rank))
	stage.Sort(columns, func(a, b int) int { return cmp.Or(rank[a]-rank[b], a-b) })
	return slices.Sorted(slices.Values(columns[:min(len(columns), r.cols)]))
}

// text leaves the missing entries of a sparse matrix blank, as their dashes would bury the others.
func (g *grid) text(row, col int) string {
	if g.Written(row, col) == solver.Missing() && g.Sparse() {
		return ""
	}
	return g.Entry(row, col)
}

func (g *grid) demandText(row int) string {
	return g.Lang.Entry(g.Problem.Matrix.Demand(g.Own(solver.Entry{Row: row}).Row))
}

// rowsOf returns the first row of a block, and the one after its last.
func (g *grid) rowsOf(block int) (first, end int) {
	first = g.top + block*g.rowsInBlock()
	return first, min(first+g.rowsInBlock(), g.top+g.rows)
}

// measures tells the stylesheet enough to fit the table to its frame.
func (g *grid) measures() string {
	measures := fmt.Sprintf("--wide:%.2f;--tall:%.2f;--pitch:%.2f;--cell:%.2f;--edge:%.2f;--longest:%.2f",
		g.wide(g.cols), g.tall(g.rowsInBlock()), g.line, g.cell, g.edge, g.longest)
	if g.demand > 0 {
		measures += fmt.Sprintf(";--demand:%.2f", g.demand)
	}
	return measures
}

func (g *grid) rowClass(row int) string {
	class := "open"
	if first := g.First[row]; first >= 0 {
		class = "covered " + draw.Class(g.Picks[first].Colour)
	}
	if g.IsSkipped(row) {
		class = "skipped"
	}
	if g.Depth[row] > 1 {
		class += " shared"
	}
	if g.Matrix.At(row, g.pointed.Col) <= g.level {
		class += " reached"
	}
	if g.SpotsRow(row) {
		class += " spotted"
	}
	return class
}

// badgesOf returns the picks that cover a row, and how many more there are.
func (g *grid) badgesOf(row int) (picks []stage.Pick, more int) {
	picks = g.Covering(row)
	if g.badges == 0 {
		return nil, 0
	}
	if len(picks) <= g.badges {
		return picks, 0
	}
	shown := max(1, g.badges-1)
	return picks[:shown], len(picks) - shown
}
