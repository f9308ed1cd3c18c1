package format

import (
	"cmp"
	"encoding/json"
	"strings"

	"dsmw/solver/format/internal/charset"
	"dsmw/solver/format/internal/code"
	"dsmw/solver/format/internal/delimited"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/latex"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/pointlist"
	"dsmw/solver/format/internal/table"
	"dsmw/solver/format/internal/workbook"
	"dsmw/solver/message"
)

// readAnyForm hands the input to the reader of its form.
func (p *parser) readAnyForm(data []byte) (*draft.Draft, error) {
	switch {
	case workbook.LooksOlder(data):
		return nil, message.New("this is an .xls file, or a workbook with a password: save it as .xlsx without one, or as CSV")
	case workbook.Looks(data) || p.Used.From == fromXLSX || p.Used.From == fromODS:
		return p.readWorkbook(workbook.Open(data))
	case charset.IsBinary(data):
		return nil, message.New("the file is neither text nor an .xlsx or .ods workbook")
	}
	var text string
	text, p.Used.Encoding = charset.Decode(data, p.Used.Encoding, &p.account)
	if p.Used.Encoding != charset.UTF8 {
		p.account.Say(message.New("encoding {1}", p.Used.Encoding))
	}
	if layout, rest, found := cutLayoutLine(text); found {
		p.source = text
		line, _, _ := strings.Cut(text, "\n")
		p.account.Remark(draft.SpanOf(0, len(line)), draft.Notation)
		return p.readDeclared(p.withoutAnswer(rest), layout)
	}
	if from := p.Used.From; from == fromHTML || p.Used.Separator == "" && workbook.LooksHTML(text) {
		return p.readWorkbook(workbook.OpenHTML(tidy(text)))
	}
	p.source = tidy(text)
	return p.readText(p.withoutAnswer(p.withoutRuleLine(p.source)))
}

// readText goes by the form that the user chose, else by that which the text
// names, and only then by its looks.
func (p *parser) readText(text string) (*draft.Draft, error) {
	from := p.Used.From
	if (from == "" || from == fromJSON || from == fromPoints) && !isOwnJSON(text) && pointlist.LooksGeoJSON(text) {
		return p.takePoints(pointlist.ReadGeoJSON(text, &p.account))
	}
	if from == "" || from == fromJSON {
		if err := refuseByName(text); err != nil {
			return nil, err
		}
	}
	if from == "" {
		from = formNamedIn(text)
	}
	if from == fromTSPLIB && pointlist.HasOnlyCoordinates(text) || from == fromPoints && formNamedIn(text) == fromTSPLIB {
		return p.takePoints(pointlist.ReadTSPLIB(text, &p.account))
	}
	// "table", "long" and "points" also say how to read the cells of code and LaTeX.
	open := p.Used.Separator == "" && (from == "" || from == fromTable || from == fromLong || from == fromPoints)
	switch _, isSetCover := setCoverLayouts[from]; {
	case isSetCover:
		return p.readSetCover(text, from)
	case modelReader(from) != nil:
		return p.readModel(text, from)
	case from == fromGAMS:
		return p.readGAMS(text)
	case from == fromLaTeX || open && !strings.HasPrefix(text, `{"`) && latex.Looks(text):
		return p.readLaTeX(text)
	case from == fromCode || from == fromJSON || open && code.Looks(text):
		return p.readCode(text)
	}
	return p.readNumbersOrTable(text)
}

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
	if headed := withHeader(literal.Grid, literal.RowLabels, literal.ColLabels); headed != nil {
		if survey := pointlist.SurveyOf(headed); p.takesForPoints(survey.Likeness) {
			return p.readPointTable(headed, survey)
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
	d, err := p.readGrid(literal.Grid, layout, from)
	if err != nil || p.Used.From == fromLong || p.Points != nil {
		return d, err
	}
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
	return d, p.refuseMisnamed(literal.Name, d)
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
	g, err := delimited.Split(text, separators[p.Used.Separator], &p.account)
	if err != nil {
		return nil, err
	}
	return p.readGrid(g, p.layout(), fromTable)
}

// readDeclared reads a table whose first line gives its layout.
func (p *parser) readDeclared(text string, declared Options) (*draft.Draft, error) {
	p.Used.Separator = cmp.Or(p.Used.Separator, declared.Separator)
	p.Used.HeaderRows = cmp.Or(p.Used.HeaderRows, declared.HeaderRows)
	p.Used.LabelColumns = cmp.Or(p.Used.LabelColumns, declared.LabelColumns)
	g, err := delimited.SplitVerbatim(text, separators[p.Used.Separator])
	if err != nil {
		return nil, err
	}
	layout := p.layout()
	layout.Bare, layout.Declared = true, true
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
	if survey := pointlist.SurveyOf(g); (!layout.Declared || p.Used.From == fromPoints) && p.takesForPoints(survey.Likeness) {
		return p.readPointTable(g, survey)
	}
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
	p.cells = &inputCells{grid: cells.Grid, shift: cells.Shift}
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
