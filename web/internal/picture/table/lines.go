package table

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// lines is a matrix taken apart, so that its rows and columns can be changed.
type lines struct {
	rows                 [][]solver.Cell
	cols                 int
	rowLabels, colLabels []string
}

func linesOf(m *solver.Matrix) *lines {
	l := &lines{rows: make([][]solver.Cell, m.Rows()), cols: m.Cols()}
	l.rowLabels, l.colLabels = m.Labels()
	for row := range l.rows {
		for col, value := range m.Row(row) {
			l.rows[row] = append(l.rows[row], solver.Cell{Col: col, Value: value})
		}
	}
	return l
}

// into returns what was given, with these lines as its matrix.
func (l *lines) into(g stage.Given) (stage.Given, error) {
	m, err := solver.NewSparse(l.cols, l.rows)
	if err == nil {
		m, err = m.WithLabels(l.rowLabels, l.colLabels)
	}
	if err != nil {
		return g, err
	}
	return g.WithMatrix(m), nil
}

// withLabel adds one after the last of so many lines, which are given their own names if they have no labels.
func withLabel(labels []string, count int, name func(int) string, label string) []string {
	if labels == nil && label == "" {
		return nil
	}
	for i := len(labels); i < count; i++ {
		labels = append(labels, name(i))
	}
	return append(labels, label)
}

func withoutLabel(labels []string, i int) []string {
	if labels == nil {
		return nil
	}
	return slices.Delete(labels, i, i+1)
}

// addRow adds a copy of the cursor's row, as a row cannot be empty.
func (p *picture) addRow(label string) {
	g, copied := p.given(), p.original().Row
	m, l := g.Matrix, linesOf(g.Matrix)
	l.rowLabels = withLabel(l.rowLabels, m.Rows(), m.RowName, label)
	l.rows = append(l.rows, l.rows[copied])
	if p.reshape(l.into(g)) {
		p.moveCursor(solver.Entry{Row: m.Rows()})
		p.shell.Tell(message.New(`the new row is a copy of row "{1}": type over its entries`, m.RowName(copied)))
	}
}

func (p *picture) addColumn(label string) {
	g := p.given()
	m, l := g.Matrix, linesOf(g.Matrix)
	l.colLabels = withLabel(l.colLabels, m.Cols(), m.ColName, label)
	l.cols++
	if p.reshape(l.into(g)) {
		p.moveCursor(solver.Entry{Col: m.Cols()})
		p.shell.Tell(message.New("the new column has no entries yet: type those of the rows that it can cover"))
	}
}

func (p *picture) removeRow() {
	g, row := p.given(), p.original().Row
	if g.Points != nil {
		p.reshape(withoutRole(g, g.Points.Clients()[row], points.Site), nil)
		return
	}
	l := linesOf(g.Matrix)
	l.rows = slices.Delete(l.rows, row, row+1)
	l.rowLabels = withoutLabel(l.rowLabels, row)
	p.reshape(l.into(g.Renumbered(stage.Closing(row), stage.Closing(stage.Gone))))
}

func (p *picture) removeColumn() {
	g, col := p.given(), p.cursor.Col
	if g.Points != nil {
		p.reshape(withoutRole(g, g.Points.Sites()[col], points.Client), nil)
		return
	}
	l, colTo := linesOf(g.Matrix), stage.Closing(col)
	for row, cells := range l.rows {
		l.rows[row] = slices.DeleteFunc(cells, func(c solver.Cell) bool { return c.Col == col })
		for i, cell := range l.rows[row] {
			l.rows[row][i].Col = colTo(cell.Col)
		}
	}
	l.cols--
	l.colLabels = withoutLabel(l.colLabels, col)
	p.reshape(l.into(g.Renumbered(stage.Closing(stage.Gone), colTo)))
}

// withoutRole deletes a point, unless it has both roles, and so has one left.
func withoutRole(g stage.Given, i int, left points.Role) stage.Given {
	point := g.Points.Points[i]
	if point.Role != points.Both {
		return g.WithPoint(i, nil)
	}
	point.Role = left
	return g.WithPoint(i, &point)
}

// given is of the matrix on screen, even if the next is being made of points.
func (p *picture) given() stage.Given {
	shown := *p.shell.Instance()
	shown.Next = nil
	return shown.Given()
}

func (p *picture) original() solver.Entry { return p.shell.Instance().Original(p.cursor) }

// reshape puts a changed matrix on the stage, or else says why it cannot be.
func (p *picture) reshape(g stage.Given, err error) (isDone bool) {
	if err == nil {
		err = p.shell.Revise(g, false)
	}
	if err != nil {
		p.shell.Warn(say.ProblemOf(err).Cause)
		return false
	}
	p.isMenuOpen = false
	p.shell.AfterDrawing(stage.Focus("cursor"))
	return true
}

// Revised keeps the cursor within the matrix.
func (p *picture) Revised() {
	p.cursor = p.shell.Instance().Clamp(p.cursor)
	p.hovered = nil
}
