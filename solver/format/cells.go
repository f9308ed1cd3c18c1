package format

import (
	"cmp"
	"encoding/json"

	"dsmw/solver/format/internal/code"
	"dsmw/solver/format/internal/delimited"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/latex"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/records"
	"dsmw/solver/format/internal/table"
	"dsmw/solver/format/internal/workbook"
	"dsmw/solver/message"
)

// readWorkbook takes what the opening of one returns.
func (p *parser) readWorkbook(book *workbook.Workbook, err error) (*draft.Draft, error) {
	if err != nil {
		return nil, err
	}
	p.Sheets = book.Names()
	g, name, err := book.Sheet(p.Used.Sheet, &p.account)
	if err != nil {
		return nil, err
	}
	p.Used.Sheet = name
	if book.Form == fromHTML {
		p.account.Say(message.New("a table of HTML"))
	} else {
		p.account.Say(message.New(`sheet "{1}"`, name))
	}
	layout := p.layout()
	layout.AnswerRow = p.findAnswerRow(g)
	return p.readGrid(g, layout, book.Form)
}

func (p *parser) readLaTeX(text string) (*draft.Draft, error) {
	g, declared, err := latex.Split(text, &p.account)
	if err != nil {
		return nil, err
	}
	layout := p.layout()
	if declared != nil {
		layout.Bare, layout.Declared = true, true
		layout.HeaderRows, layout.LabelColumns = cmp.Or(layout.HeaderRows, &declared.HeaderRows), cmp.Or(layout.LabelColumns, &declared.LabelColumns)
	}
	return p.readGrid(g, layout, fromLaTeX)
}

func (p *parser) readCode(text string) (*draft.Draft, error) {
	literal, err := code.Read(text, &p.account)
	if err != nil {
		return nil, err
	}
	if literal.Listed != nil {
		p.Used.From = fromJSON
		return literal.Listed, checkLabels(literal.Listed)
	}
	if !literal.Declared || p.Used.From == fromPoints {
		if d, err := p.readIfPlaces(records.Source{Grid: withLabels(literal), Name: literal.Name}); d != nil || err != nil {
			return d, err
		}
	}
	layout, from := p.layout(), fromCode
	if !literal.Mixed {
		layout.Bare, layout.Declared = true, literal.Declared
		layout.HeaderRows, layout.LabelColumns = cmp.Or(layout.HeaderRows, new(0)), cmp.Or(layout.LabelColumns, new(0))
	} else if literal.RowLabels != nil && len(literal.Grid.Rows) > 0 && literal.Grid.Rows[len(literal.Grid.Rows)-1].Tally().Texts() == 0 {
		layout.LabelColumns = cmp.Or(layout.LabelColumns, new(0))
	}
	if p.Used.From == "" && json.Valid([]byte(text)) {
		from = fromJSON
	}
	d, err := p.readMatrix(literal.Grid, layout, from)
	if err != nil || p.Used.From == fromLong {
		return d, err
	}
	takeListedDemands(d, literal)
	if p.Used.Parts != nil {
		p.labelKept(d, literal)
		return d, nil
	}
	if d.RowLabels == nil && (*p.Used.HeaderRows == 0 || len(literal.RowLabels) == len(d.Rows)) {
		d.RowLabels = literal.RowLabels
	}
	if d.ColLabels == nil && *p.Used.LabelColumns == 0 {
		d.ColLabels = literal.ColLabels
	}
	if err := checkLabels(d); err != nil {
		return nil, err
	}
	return d, p.refuseSets(literal.Name, d)
}

// labelKept gives the rows and columns that the user has kept the labels that stand beside a literal.
func (p *parser) labelKept(d *draft.Draft, literal *code.Literal) {
	kept := func(labels []string, parts []draft.Part, count int) (kept []string) {
		for i, part := range parts {
			if part == draft.Entries && len(labels) == len(parts) {
				kept = append(kept, labels[i])
			}
		}
		if len(kept) != count {
			return nil
		}
		return kept
	}
	if d.RowLabels == nil {
		d.RowLabels = kept(literal.RowLabels, p.cells.parts.Rows, len(d.Rows))
	}
	if d.ColLabels == nil {
		d.ColLabels = kept(literal.ColLabels, p.cells.parts.Columns, d.Cols)
	}
}

func (p *parser) readTable(text string) (*draft.Draft, error) {
	g, err := delimited.Split(text, separators[p.Used.Separator], p.areRecords, &p.account)
	if err != nil {
		return nil, err
	}
	return p.readGrid(g, p.layout(), fromTable)
}

// readDeclared reads a table whose first line gives its layout.
func (p *parser) readDeclared(text string, declared layoutLine) (*draft.Draft, error) {
	p.Used.Separator = cmp.Or(p.Used.Separator, declared.separator)
	p.Used.HeaderRows = cmp.Or(p.Used.HeaderRows, &declared.headerRows)
	p.Used.LabelColumns = cmp.Or(p.Used.LabelColumns, &declared.labelColumns)
	g, err := delimited.SplitVerbatim(text, separators[p.Used.Separator])
	if err != nil {
		return nil, err
	}
	layout := p.layout()
	layout.Bare, layout.Declared = true, true
	for r := 0; r < len(g.Rows) && declared.hasDemands; r++ {
		layout.DemandColumn = max(layout.DemandColumn, g.Rows[r].Filled())
	}
	return p.readGrid(g, layout, fromTable)
}

func (p *parser) layout() table.Layout {
	return table.Layout{
		Form:         map[string]table.Form{fromTable: table.Wide, fromLong: table.Long}[p.Used.From],
		Decimal:      decimalMarks[p.Used.Decimal],
		HeaderRows:   p.Used.HeaderRows,
		LabelColumns: p.Used.LabelColumns,
		AsWritten:    p.Used.AsWritten,
	}
}

// readGrid finds the matrix, or the points, among cells that came in the given form.
func (p *parser) readGrid(g *grid.Grid, layout table.Layout, from string) (*draft.Draft, error) {
	if !layout.Declared || p.Used.From == fromPoints {
		if d, err := p.readIfPlaces(records.Source{Grid: g}); d != nil || err != nil {
			return d, err
		}
	}
	return p.readMatrix(g, layout, from)
}

func (p *parser) readMatrix(g *grid.Grid, layout table.Layout, from string) (*draft.Draft, error) {
	d, used, err := p.readEntries(g, layout)
	if err != nil {
		return nil, err
	}
	if used.Form == table.Long {
		p.Used.From = fromLong
	}
	p.Used.From = cmp.Or(p.Used.From, from)
	p.Used.HeaderRows, p.Used.LabelColumns = used.HeaderRows, used.LabelColumns
	p.Used.Decimal = nameOf(decimalMarks, used.Decimal)
	p.Used.Separator = nameOf(separators, g.Separator)
	return d, nil
}

// readEntries has the table lined up as usual even where the user gives the parts, as those were given to what was shown.
func (p *parser) readEntries(g *grid.Grid, layout table.Layout) (*draft.Draft, table.Layout, error) {
	account, detecting := &p.account, layout
	if p.Used.Parts != nil {
		account = &draft.Account{}
		detecting.Form = 0
	}
	d, used, cells, err := table.Read(g, detecting, account)
	p.cells = &inputCells{grid: cells.Grid, shift: cells.Shift, demandColumn: layout.DemandColumn}
	if p.Used.Parts == nil {
		return d, used, err
	}
	p.cells.parts = p.Used.Parts.spelledOut(len(cells.Rows), p.cells.width())
	selection, err := cells.Select(p.cells.parts)
	if err != nil {
		return nil, used, err
	}
	p.account.Say(message.New("rows and columns as you marked them"))
	d, used, err = selection.Read(layout, &p.account)
	used.HeaderRows, used.LabelColumns = p.Used.HeaderRows, p.Used.LabelColumns
	if err == nil {
		d.MapItems(func(item draft.Item) draft.Item {
			if item.Role == draft.LeftOut {
				item.Omission = cmp.Or(p.reasons[item.At], item.Omission)
			}
			return item
		})
	}
	return d, used, err
}

var decimalMarks = map[string]number.Mark{"point": number.Point, "comma": number.Comma}

func nameOf[T comparable](names map[string]T, value T) string {
	for name, named := range names {
		if named == value {
			return name
		}
	}
	return ""
}

func checkLabels(d *draft.Draft) error {
	if d.RowLabels != nil && len(d.RowLabels) != len(d.Rows) {
		return message.New("there are {1} row labels for {2} rows", len(d.RowLabels), len(d.Rows))
	}
	if d.ColLabels != nil && len(d.ColLabels) != d.Cols {
		return message.New("there are {1} column labels for {2} columns", len(d.ColLabels), d.Cols)
	}
	return nil
}
