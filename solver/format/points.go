package format

import (
	"cmp"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/code"
	"dsmw/solver/format/internal/delimited"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/model"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/records"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// reshapes reports whether an option is set that only a table of entries can have.
func (o Options) reshapes() bool {
	return o.Transpose || o.DiagonalMissing || o.AsWritten || o.Mirror || o.ZerosMissing || o.Rows != "" || o.Columns != ""
}

func (p *parser) readKML(text string) (*draft.Draft, error) {
	source, err := records.FromKML(text)
	return p.readFeatures(source, "KML", err)
}

func (p *parser) readGPX(text string) (*draft.Draft, error) {
	source, err := records.FromGPX(text, &p.account)
	return p.readFeatures(source, "GPX", err)
}

func (p *parser) readGeoJSON(text string) (*draft.Draft, error) {
	features, err := code.ReadGeoJSON(text, &p.account)
	return p.readFeatures(records.Source{Grid: features.Grid, Geometry: features.Geometry, Map: features.Map}, "GeoJSON", err)
}

// readFeatures takes the records of a map's file, all of whose other text is its notation.
func (p *parser) readFeatures(source records.Source, name string, err error) (*draft.Draft, error) {
	if err != nil {
		return nil, err
	}
	p.account.Say(message.New("the points of {1}", name))
	p.account.Remark(draft.SpanOf(0, len(p.source)), draft.Notation)
	return p.readIfPlaces(source)
}

func (p *parser) readTSPLIB(text string) (*draft.Draft, error) {
	if p.Used.From != fromPoints && !records.HasOnlyCoordinates(text) {
		return p.modelReader(fromTSPLIB, model.ReadTSPLIB)(text)
	}
	source, err := records.FromTSPLIB(text, &p.account)
	if err != nil {
		return nil, err
	}
	return p.readIfPlaces(source)
}

// areRecords reports whether some first lines are plainly a list of places, which settles how the text is cut into cells.
func (p *parser) areRecords(g *grid.Grid) bool {
	survey := records.Examine(records.Source{Grid: g}, nil)
	return p.Used.From != fromTable && survey.IsEven() && survey.Decide(nil, false).IsOfPlaces()
}

// isTableOfPlaces tells cells such as "POINT (7 50)" from code, whose numbers stand in brackets too.
func (p *parser) isTableOfPlaces(text string) bool {
	header, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	if strings.ContainsAny(header, "[{=") || strings.Count(header, "(") != strings.Count(header, ")") {
		return false
	}
	g, err := delimited.Split(text[:min(len(text), 1<<13)], 0, p.areRecords, &draft.Account{})
	return err == nil && g.Separator != ' ' && p.areRecords(g)
}

// withLabels returns a narrow literal's cells with the labels that stand apart from them.
func withLabels(l *code.Literal) *grid.Grid {
	const widest = 100
	hasNames := len(l.RowLabels) == len(l.Grid.Rows)
	if l.ColLabels == nil && !hasNames || len(l.Grid.Rows) == 0 || l.Grid.Rows[0].Len() > widest {
		return l.Grid
	}
	g := l.Grid.Blank()
	if hasNames && l.ColLabels != nil {
		g.AddBlanks(1)
	}
	for _, label := range l.ColLabels {
		g.AddAs(label, number.Text, draft.Span{})
	}
	err := g.EndRow(0)
	for r := 0; r < len(l.Grid.Rows) && err == nil; r++ {
		if hasNames {
			g.AddAs(l.RowLabels[r], number.Text, draft.Span{})
		}
		g.AddFrom(l.Grid.Rows[r], 0)
		err = g.EndAs(l.Grid.Rows[r])
	}
	return g
}

// readIfPlaces returns neither a draft nor an error if the cells are to be read as a matrix.
// The draft has only the items, as the matrix is made of the map.
func (p *parser) readIfPlaces(source records.Source) (*draft.Draft, error) {
	o := p.Used
	marks, isAsked := cmp.Or(o.Marks, &Marks{}), o.From == fromPoints || source.Geometry != ""
	isAsked = isAsked || slices.ContainsFunc(marks.Columns, func(m Mark) bool { return draft.Part(m.Part).IsOfPoint() })
	isMatrix := o.From == fromTable || o.From == fromLong || o.reshapes() || o.HeaderRows != nil || o.LabelColumns != nil || o.Parts != nil
	if isMatrix && !isAsked {
		return nil, nil
	}
	var ofMarks draft.Account
	cells := &inputCells{grid: source.Grid, ofPoints: true}
	rows, rowErr := cells.placeRows(marks.Rows, &ofMarks)
	given := o.Parts.spelledOut(len(source.Rows), 0)
	survey := records.Examine(source, slices.Concat(asMarks(given.Rows), rows))
	cells.shift = survey.Shift
	columns, colErr := cells.placeColumns(marks.Columns, &ofMarks)
	verdict := survey.Decide(slices.Concat(asMarks(o.Parts.spelledOut(0, cells.width()).Columns), columns), isAsked)
	p.mayBePoints = verdict.MayBePlaces
	if verdict.IsOfPlaces() || verdict.Doubt.Template != "" {
		cells.parts = survey.Parts(cells.width())
	}
	if verdict.Doubt.Template != "" {
		p.Question = cells.questionOf(verdict)
	}
	if verdict.IsOfPlaces() {
		p.cells, p.Used.Marks = cells, cells.marksOf(rows, columns)
		p.Used.Separator = nameOf(separators, source.Separator)
		p.account.Notices = append(p.account.Notices, ofMarks.Notices...)
	}
	switch err := cmp.Or(rowErr, colErr); {
	case verdict.MustAsk:
		return nil, verdict.Doubt
	case !verdict.IsOfPlaces():
		return nil, nil
	case err != nil:
		return nil, err
	case o.reshapes():
		return nil, message.New("a list of points cannot be transposed or cut like a table: leave out the options that would do so")
	}
	return &draft.Draft{Items: survey.Items(cells.parts)}, p.takePoints(survey, verdict)
}

func asMarks(parts []draft.Part) (marks []placedMark) {
	for line, part := range parts {
		marks = append(marks, placedMark{Line: line, Part: part})
	}
	return marks
}

func (p *parser) takePoints(survey *records.Survey, verdict records.Verdict) error {
	if verdict.Notice.Template != "" {
		p.account.Notice(verdict.Notice)
	}
	if verdict.MayBeMatrix {
		p.Offers = append(p.Offers, Choice{Label: message.New("Read it as a matrix"), From: fromTable})
	}
	m, rows, mark, err := survey.Read(p.cells.parts, decimalMarks[p.Used.Decimal], &p.account)
	if err != nil {
		return err
	}
	if mark == number.Comma {
		p.account.Say(message.New("decimal comma"))
	}
	m.Exponent = cmp.Or(p.Used.Exponent, m.Exponent, points.DefaultExponent)
	m.OpeningCost = *cmp.Or(p.Used.OpeningCost, &m.OpeningCost)
	if !m.OnEarth {
		m.CRS = strings.Clone(cmp.Or(m.CRS, p.crs))
	}
	p.Points, p.Used.From, p.Used.Decimal = m, fromPoints, nameOf(decimalMarks, mark)
	p.Used.Exponent, p.Used.OpeningCost = m.Exponent, new(m.OpeningCost)
	var names []string
	var marks []Mark
	for _, i := range records.Strays(m) {
		names, marks = append(names, m.Points[i].Name), append(marks, p.cells.rowMark(rows[i]))
	}
	if names != nil {
		p.account.Notice(message.New("Far from all the other points, as a failed look-up of an address would be: {1}.", draft.Quotes(names)))
		p.offerToLeaveOut(marks, false, names)
	}
	return nil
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
		p.account.Notice(message.New("Every client has the coordinates of a site that is free to open, so each serves itself and the optimum is 0. An opening cost such as {1} makes them share sites.", solver.FormatValue(cost)))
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
