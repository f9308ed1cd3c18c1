package format

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/model"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/records"
	"dsmw/solver/format/internal/setcover"
	"dsmw/solver/format/internal/table"
	"dsmw/solver/message"
)

// modelReader is for a form whose own rules say what is an entry.
func (p *parser) modelReader(from string, read func(string, *draft.Account) (*model.Table, error)) func(string) (*draft.Draft, error) {
	return func(text string) (*draft.Draft, error) {
		t, err := read(text, &p.account)
		if err != nil {
			return nil, err
		}
		g, headerRows, labelColumns, err := t.Grid(text)
		if err != nil {
			return nil, err
		}
		if naming.IsCoordinates(t.Name()) && !naming.Matrix(t.Name()) || p.Used.From == fromPoints {
			if d, err := p.readIfPlaces(records.Source{Grid: g, Name: t.Name()}); d != nil || err != nil {
				return d, err
			}
		}
		d, err := p.readMatrix(g, table.Layout{Form: table.Wide, Bare: true, Declared: true, HeaderRows: &headerRows, LabelColumns: &labelColumns}, from)
		if err != nil {
			return nil, err
		}
		return d, p.refuseSets(t.Name(), d)
	}
}

func (p *parser) readGAMS(text string) (*draft.Draft, error) {
	p.Used.From = fromGAMS
	aligned, err := model.CutGAMS(text, &p.account)
	if err != nil {
		return nil, err
	}
	return p.readTable(aligned)
}

// refuseSets refuses a list of sets that the input itself calls so.
func (p *parser) refuseSets(name string, d *draft.Draft) error {
	hasMember := func(row []solver.Cell) bool { return slices.ContainsFunc(row, isBeyondOne) }
	if naming.IsSets(name) && !naming.Matrix(name) && !p.Used.AsWritten && slices.ContainsFunc(d.Rows, hasMember) {
		return draft.ListOfSets()
	}
	return nil
}

var setCoverLayouts = map[string]setcover.Layout{
	fromORLib: setcover.ByRows, fromRail: setcover.ByColumns, fromSteiner: setcover.Steiner, fromPACE: setcover.PACE,
}

// setCoverReader takes "orlib" for any of the layouts that are numbers alone.
func (p *parser) setCoverReader(from string) func(string) (*draft.Draft, error) {
	return func(text string) (*draft.Draft, error) {
		fit := setcover.Read(text, setCoverLayouts[from])
		if from == fromORLib && (fit.Err != nil || !fit.IsLined) {
			if best := setcover.BestFit(text); best.Err == nil || best.Lined > fit.Lined+1 {
				fit = best
			}
		}
		return p.takeSetCover(fit)
	}
}

func (p *parser) takeSetCover(fit setcover.Fit) (*draft.Draft, error) {
	p.Used.From = nameOf(setCoverLayouts, fit.Layout)
	switch fit.Layout {
	case setcover.ByRows:
		p.account.Say(message.New("set cover in the layout of the OR-Library"))
	case setcover.ByColumns:
		p.account.Say(message.New("set cover by columns, as in the OR-Library's rail files"))
	case setcover.Steiner:
		p.account.Say(message.New("set cover by Steiner triples"))
	case setcover.PACE:
		p.account.Say(message.New("set cover from a PACE file"))
		p.account.Remark(draft.SpanOf(0, len(p.source)), draft.Comment)
	}
	return fit.Draft, fit.Err
}

// readNumbersOrTable reads a text that does not name its form. Set cover has
// only its numbers to show for it: every count and index must fit.
func (p *parser) readNumbersOrTable(text string) (*draft.Draft, error) {
	const (
		fewestCells   = 20      // where lines prove nothing, a short table could fit by chance
		longestTable  = 1 << 12 // that could fit by chance, lines and all
		fewestRecords = 10      // that leave no doubt, even in a damaged file
	)
	isOpen := p.Used.From == "" && p.Used.Separator == "" && p.Used.HeaderRows == nil && p.Used.LabelColumns == nil
	if start := number.Trim(text); !isOpen || start == "" || !number.IsDigit(start[0]) {
		return p.readTable(text)
	}
	fit := setcover.BestFit(text)
	fits := fit.Err == nil && (fit.IsLined && len(fit.Draft.Rows) > 1 || len(fit.Draft.Rows)*fit.Draft.Cols >= fewestCells)
	if !fits || len(text) <= longestTable {
		asTable := *p
		d, err := asTable.readTable(text)
		isPlainTable := err == nil && (!fits || !fit.IsLined || d.Cols == 2 || len(d.Rows) == len(fit.Draft.Rows) && d.Cols == fit.Draft.Cols)
		switch {
		case isPlainTable && fits:
			asTable.account.Notice(message.New(`The lines were read as a table, but they also fit a layout for set cover. If they are that, choose the form "orlib".`))
			fallthrough
		case isPlainTable:
			*p = asTable
			return d, nil
		case fit.Err != nil && fit.Lined > fewestRecords && asTable.Question == nil:
			return nil, fit.Err
		case !fits:
			*p = asTable
			return nil, err
		}
	}
	if fit.Lined <= fewestRecords {
		p.account.Notice(message.New(`The numbers fit a layout in which set cover is published, as in the OR-Library, and were read as that. If they are a table, choose the form "table".`))
	}
	return p.takeSetCover(fit)
}
