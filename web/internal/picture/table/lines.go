package table

import (
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
)

// lines is a matrix taken apart, so that its rows and columns can be changed.
type lines struct {
	rows                 [][]solver.Cell
	cols                 int
	rowLabels, colLabels []string
	demands              []float64
}

func linesOf(m *solver.Matrix) *lines {
	l := &lines{rows: make([][]solver.Cell, m.Rows()), cols: m.Cols(), demands: m.Demands()}
	l.rowLabels, l.colLabels = m.Labels()
	for row := range l.rows {
		for col, value := range m.Row(row) {
			l.rows[row] = append(l.rows[row], solver.Cell{Col: col, Value: value})
		}
	}
	return l
}

// edit returns the change that makes these lines the matrix.
func (l *lines) edit(rowTo, colTo func(int) int) (stage.Edit, error) {
	m, err := solver.NewSparse(l.cols, l.rows)
	if err == nil {
		m, err = m.WithLabels(l.rowLabels, l.colLabels)
	}
	if err == nil {
		m, err = m.WithDemands(l.demands)
	}
	return stage.Edit{To: problem.Source{Matrix: m}, RowTo: rowTo, ColTo: colTo}, err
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

// without deletes a label or a demand, if the matrix has such.
func without[T any](list []T, i int) []T {
	if list == nil {
		return nil
	}
	return slices.Delete(list, i, i+1)
}

// addRow adds a copy of the cursor's row, as a row cannot be empty.
func (p *picture) addRow(fields map[string]string) {
	in := p.shell.Instance()
	m, copied := in.Problem.Matrix, in.Own(p.cursor).Row
	l := linesOf(m)
	l.rowLabels = withLabel(l.rowLabels, m.Rows(), m.RowName, strings.TrimSpace(fields["label"]))
	l.rows = append(l.rows, l.rows[copied])
	if l.demands != nil {
		l.demands = append(l.demands, 1)
	}
	if p.reshape(l.edit(stage.Stays, stage.Stays)) {
		p.moveCursor(solver.Entry{Row: m.Rows()})
		p.shell.Frame().Tell(message.New(`the new row is a copy of row "{1}": type over its entries`, m.RowName(copied)))
	}
}

func (p *picture) addColumn(fields map[string]string) {
	m := p.shell.Instance().Problem.Matrix
	l := linesOf(m)
	l.colLabels = withLabel(l.colLabels, m.Cols(), m.ColName, strings.TrimSpace(fields["label"]))
	l.cols++
	if p.reshape(l.edit(stage.Stays, stage.Stays)) {
		p.moveCursor(solver.Entry{Col: m.Cols()})
		p.shell.Frame().Tell(message.New("the new column has no entries yet: type those of the rows that it can cover"))
	}
}

func (p *picture) removeRow() {
	in := p.shell.Instance()
	row := in.Own(p.cursor).Row
	if places := in.Problem.Points; places != nil {
		p.reshape(withoutRole(places, places.Clients()[row], points.Site), nil)
		return
	}
	l := linesOf(in.Problem.Matrix)
	l.rows = slices.Delete(l.rows, row, row+1)
	l.rowLabels = without(l.rowLabels, row)
	l.demands = without(l.demands, row)
	p.reshape(l.edit(stage.Closing(row), stage.Stays))
}

func (p *picture) removeColumn() {
	source, col := p.shell.Instance().Problem.Source, p.cursor.Col
	if places := source.Points; places != nil {
		p.reshape(withoutRole(places, places.Sites()[col], points.Client), nil)
		return
	}
	l, colTo := linesOf(source.Matrix), stage.Closing(col)
	for row, cells := range l.rows {
		l.rows[row] = slices.DeleteFunc(cells, func(c solver.Cell) bool { return c.Col == col })
		for i, cell := range l.rows[row] {
			l.rows[row][i].Col = colTo(cell.Col)
		}
	}
	l.cols--
	l.colLabels = without(l.colLabels, col)
	p.reshape(l.edit(stage.Stays, colTo))
}

// withoutRole deletes a point, unless it has both roles, and so has one left.
func withoutRole(places *points.Map, i int, left points.Role) stage.Edit {
	point := places.Points[i]
	if point.Role != points.Both {
		return stage.PointEdit(places, i, nil)
	}
	point.Role = left
	return stage.PointEdit(places, i, &point)
}

// reshape puts a changed matrix on the stage, or else says why it cannot be.
func (p *picture) reshape(e stage.Edit, err error) (isDone bool) {
	if err == nil {
		err = p.shell.Document().Revise(e)
	}
	if err != nil {
		p.shell.Frame().Warn(failure.Of(err).Cause)
		return false
	}
	p.isMenuOpen = false
	p.shell.Frame().AfterDrawing(stage.Focus("cursor"))
	return true
}

// Revised keeps the cursor within the matrix.
func (p *picture) Revised(*stage.Instance) {
	p.cursor = p.shell.Instance().Clamp(p.cursor)
	p.hovered = nil
}
