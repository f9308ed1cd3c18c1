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
	"dsmw/solver/format/internal/table"
	"dsmw/solver/format/internal/xlsx"
	"dsmw/solver/message"
)

// readAnyForm hands the input to the reader of its form.
func (p *parser) readAnyForm(data []byte) (*draft.Draft, error) {
	switch {
	case xlsx.LooksOlder(data):
		return nil, message.New("this is an .xls file, or a workbook with a password: save it as .xlsx without one, or as CSV")
	case xlsx.Looks(data) || p.Used.From == fromXLSX:
		return p.readWorkbook(data)
	case charset.IsBinary(data):
		return nil, message.New("the file is neither text nor an .xlsx workbook")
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
	p.source = tidy(text)
	return p.readText(p.withoutAnswer(p.source))
}

// readText goes by the form that the user chose, else by that which the text
// names, and only then by its looks.
func (p *parser) readText(text string) (*draft.Draft, error) {
	from := p.Used.From
	if from == "" || from == fromJSON {
		if err := refuseByName(text); err != nil {
			return nil, err
		}
	}
	if from == "" {
		from = formNamedIn(text)
	}
	// "table" and "long" also say how to read the cells of code and LaTeX.
	open := p.Used.Separator == "" && (from == "" || from == fromTable || from == fromLong)
	switch _, isSetCover := setCoverLayouts[from]; {
	case isSetCover:
		return p.readSetCover(text, from)
	case modelReaders[from] != nil:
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

func (p *parser) readWorkbook(data []byte) (*draft.Draft, error) {
	book, err := xlsx.Open(data)
	if err != nil {
		return nil, err
	}
	p.Sheets = book.Names()
	g, name, err := book.Sheet(p.Used.Sheet, &p.account)
	if err != nil {
		return nil, err
	}
	p.Used.Sheet = name
	p.account.Say(message.New(`sheet "{1}"`, name))
	layout := p.layout()
	layout.AnswerRow = p.findAnswerRow(g)
	return p.readGrid(g, layout, fromXLSX)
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
	if err != nil || p.Used.From == fromLong {
		return d, err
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

// readGrid finds the matrix among cells that came in the given form.
func (p *parser) readGrid(g *grid.Grid, layout table.Layout, from string) (*draft.Draft, error) {
	d, used, err := table.Read(g, layout, &p.account)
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
