package format

import (
	"cmp"
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/pointlist"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// reshapes reports whether an option is set that only a table of entries can have.
func (o Options) reshapes() bool {
	return o.Transpose || o.DiagonalMissing || o.AsWritten || o.Mirror || o.ZerosMissing || o.Rows != "" || o.Columns != ""
}

// takesForPoints decides between a list of points and a matrix. It offers the other reading where both fit.
func (p *parser) takesForPoints(likeness pointlist.Likeness) bool {
	o := p.Used
	switch {
	case o.From == fromPoints:
		return true
	case o.From == fromTable || o.From == fromLong || o.reshapes() || o.HeaderRows != nil || o.LabelColumns != nil || o.Parts != nil:
		return false
	}
	p.mayBePoints = p.mayBePoints || likeness == pointlist.Possible
	return likeness == pointlist.Sure
}

// readPointTable reads cells as a list of points.
func (p *parser) readPointTable(g *grid.Grid, survey *pointlist.Survey) (*draft.Draft, error) {
	cells := &inputCells{grid: g, shift: survey.Shift, ofPoints: true}
	account := &p.account
	if p.Used.Parts != nil {
		account = &draft.Account{} // What the survey assumes no longer holds.
	}
	cells.parts = survey.Parts(cells.width(), account)
	if p.Used.Parts != nil {
		cells.parts = p.Used.Parts.spelledOut(len(g.Rows), cells.width())
	}
	p.cells = cells
	list, mark, err := survey.Read(cells.parts, p.Used.Parts != nil, decimalMarks[p.Used.Decimal], &p.account)
	if mark == number.Comma {
		p.account.Say(message.New("decimal comma"))
	}
	p.Used.Decimal = nameOf(decimalMarks, mark)
	p.Used.Separator = nameOf(separators, g.Separator)
	return p.takePoints(list, err)
}

// withHeader returns a literal's cells under their names, where those name coordinates.
func withHeader(g *grid.Grid, rowLabels, colLabels []string) *grid.Grid {
	if colLabels == nil {
		return nil
	}
	headed := g.Blank()
	headed.Padded = false
	hasNames := len(rowLabels) == len(g.Rows)
	if hasNames {
		colLabels = slices.Concat([]string{"name"}, colLabels)
	}
	for _, label := range colLabels {
		headed.AddAs(label, number.Text, draft.Span{})
	}
	err := headed.EndRow(0)
	for r := 0; r < len(g.Rows) && err == nil; r++ {
		if hasNames {
			headed.Add(rowLabels[r], draft.Span{})
		}
		headed.AddFrom(g.Rows[r], 0)
		err = headed.EndAs(g.Rows[r])
		if r == 0 && !pointlist.SurveyOf(headed).IsHeaded() {
			return nil
		}
	}
	return headed
}

// takePoints takes what a reader of points returns. The draft has only the items, as the matrix is made of the map.
func (p *parser) takePoints(list *pointlist.List, err error) (*draft.Draft, error) {
	if err != nil {
		return nil, err
	}
	if p.Used.reshapes() {
		return nil, message.New("a list of points cannot be transposed or cut like a table: leave out the options that would do so")
	}
	m := &list.Map
	m.Exponent = cmp.Or(p.Used.Exponent, m.Exponent, points.DefaultExponent)
	m.OpeningCost = *cmp.Or(p.Used.OpeningCost, &m.OpeningCost)
	for i := range m.Points {
		m.Points[i].Name = strings.Clone(m.Points[i].Name) // It would else keep the whole input in memory.
	}
	p.Points, p.Used.From = m, fromPoints
	p.Used.Exponent, p.Used.OpeningCost = m.Exponent, new(m.OpeningCost)
	return &draft.Draft{Items: list.Items}, nil
}

// plot makes the matrix of the points, and says how.
func (p *parser) plot(d *draft.Draft) (err error) {
	p.Matrix, err = p.Points.Matrix()
	if err != nil {
		return err
	}
	p.account.Say(message.New("from {1} points", len(p.Points.Points)))
	p.account.Say(p.Points.Rule())
	if cost, isTrivial := points.CostToTry(p.Matrix); isTrivial {
		p.account.Notice(message.New("Every client has the coordinates of a site that is free to open, so each serves itself and the optimum is 0. An opening cost such as {1} makes them share sites.", cost))
		p.offer(CureOpeningCost)
	} else if free := freeAmongCostly(p.Points); free != nil {
		p.account.Notice(message.New(`There is no cost for {1} of the {2} sites, such as "{3}", so those are free to open. Set an opening cost for them, or give them the role "client".`,
			len(free), p.Matrix.Cols(), draft.Excerpt(free[0].Name)))
	} else if p.Matrix.Cols() == 1 {
		p.account.Notice(message.New("There is only one site, so the answer is the disc that reaches its farthest client."))
	}
	p.ledger = &ledger{source: p.source, claimed: d.Items, remarks: p.account.Remarks}
	p.ledger.tell(&p.account)
	return nil
}

// freeAmongCostly returns the sites that are free for lack of a cost, if others have one.
func freeAmongCostly(m *points.Map) (free []points.Point) {
	sites := m.Sites()
	for _, site := range sites {
		if m.Points[site].Cost == nil {
			free = append(free, m.Points[site])
		}
	}
	if m.OpeningCost > 0 || len(free) == len(sites) {
		return nil
	}
	return free
}

// offerPoints follows the reading of a matrix.
func (p *parser) offerPoints() {
	if p.mayBePoints {
		p.account.Notice(message.New(`The table was read as a matrix, but two of its columns look like coordinates. If its rows are places on a map, choose the form "points".`))
		p.offer(CurePoints)
	}
	if p.Used.Exponent != 0 || p.Used.OpeningCost != nil {
		p.account.Notice(message.New("The exponent and the opening cost were not used, as the input was read as a matrix and not as points."))
	}
}
