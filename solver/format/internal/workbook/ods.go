package workbook

import (
	"cmp"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/markup"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// odsContent is the part of an OpenDocument file that holds all its sheets.
const odsContent = "content.xml"

// readODS lists the sheets of an OpenDocument spreadsheet.
func (w *Workbook) readODS() error {
	manifest, err := w.unpack("META-INF/manifest.xml")
	if err != nil {
		return err
	}
	if strings.Contains(manifest, "encryption-data") {
		return message.New("the workbook has a password: save it without one, or as CSV")
	}
	xml, err := w.unpack(odsContent)
	if err != nil || !strings.Contains(xml, "spreadsheet") {
		return err
	}
	w.Form, w.cells = ODS, odsCells
	isHidden, style, start := map[string]bool{}, "", 0
	for t := range markup.Tags(xml) {
		switch {
		case t.Name == "style":
			style = t.Get("name")
		case t.Name == "table-properties":
			isHidden[style] = t.Get("display") == "false"
		case t.Name == "table" && len(w.sheets) < mostParts:
			w.sheets = append(w.sheets, sheet{name: t.Get("name"), hidden: isHidden[t.Get("style-name")]})
			start = t.Start
		case t.Name == "/table" && w.sheets != nil:
			w.sheets[len(w.sheets)-1].markup = xml[start:t.Start]
		}
	}
	return nil
}

// An odsSheet is the state of reading one. The format repeats a row or a cell by a
// count, which for the blank ones at the end of a sheet can be a million.
type odsSheet struct {
	grid    *grid.Grid
	account *draft.Account

	line, rowRepeats int
	row              []odsCell // those that hold something
	cell             odsCell   // the open one
	text             strings.Builder
	asideDepth       int // of comments and drawings, which are no part of a cell's text
}

type odsCell struct {
	col, repeats int
	kind, value  string
	isMerged     bool
}

func odsCells(s sheet, account *draft.Account) (*grid.Grid, error) {
	r := &odsSheet{grid: grid.New(0, 0), account: account}
	r.grid.Padded = true
	for t := range markup.Tags(s.markup) {
		if err := r.read(t); err != nil {
			return nil, err
		}
	}
	markGaps(r.grid)
	return r.grid, nil
}

func (r *odsSheet) read(t markup.Tag) error {
	switch t.Name {
	case "annotation", "frame":
		if !t.Empty {
			r.asideDepth++
		}
	case "/annotation", "/frame":
		r.asideDepth--
	}
	if r.asideDepth > 0 {
		return nil
	}
	switch t.Name {
	case "table-column":
		r.noticeHidden(t)
	case "table-row":
		r.noticeHidden(t)
		r.rowRepeats = repeatsOf(t, "number-rows-repeated")
		r.row, r.cell = nil, odsCell{}
	case "table-cell", "covered-table-cell":
		r.openCell(t)
	case "p", "s", "tab", "line-break":
		r.text.WriteString(" " + markup.Unescape(t.Text))
	default:
		r.text.WriteString(markup.Unescape(t.Text))
	}
	switch closed := t.Closes(); closed {
	case "table-cell":
		r.closeCell()
	case "table-row":
		return r.closeRow()
	}
	return nil
}

func repeatsOf(t markup.Tag, attribute string) int {
	count, _ := strconv.Atoi(t.Get(attribute))
	return max(1, min(count, grid.MaxCells))
}

func (r *odsSheet) noticeHidden(t markup.Tag) {
	if visibility := t.Get("visibility"); visibility != "" && visibility != "visible" {
		noticeHidden(r.account)
	}
}

func (r *odsSheet) openCell(t markup.Tag) {
	r.text.Reset()
	r.cell = odsCell{
		col: r.cell.col + r.cell.repeats, repeats: repeatsOf(t, "number-columns-repeated"),
		kind: t.Get("value-type"), value: t.Get("value"),
		isMerged: repeatsOf(t, "number-columns-spanned")*repeatsOf(t, "number-rows-spanned") > 1,
	}
	if r.cell.kind == "date" || r.cell.kind == "time" {
		r.cell.value = cmp.Or(t.Get("date-value"), t.Get("time-value"))
	}
}

func (r *odsSheet) closeCell() {
	c, shown := r.cell, strings.Join(strings.Fields(r.text.String()), " ")
	// An error has the value 0 in some programs, and only its text tells it.
	if !c.isNumber() || number.IsSpreadsheetError(shown) || strings.HasPrefix(shown, "Err:") {
		c.value = cmp.Or(shown, c.value)
	}
	if c.isNumber() && c.isMerged {
		noticeMerged(r.account, c.value)
	}
	if c.value != "" {
		r.row = append(r.row, c)
	}
}

func (c odsCell) isNumber() bool {
	return c.kind == "float" || c.kind == "percentage" || c.kind == "currency"
}

func (r *odsSheet) closeRow() error {
	if r.row == nil {
		r.line += r.rowRepeats
		return nil
	}
	for range r.rowRepeats {
		r.line++
		for _, c := range r.row {
			r.add(c)
		}
		if err := r.grid.EndRow(r.line); err != nil {
			return err
		}
	}
	return nil
}

func (r *odsSheet) add(c odsCell) {
	var nowhere draft.Span
	r.grid.AddBlanks(c.col - r.grid.Open())
	for n := 0; n < c.repeats && !r.grid.IsFull(); n++ {
		switch {
		case c.isNumber():
			r.grid.AddMachine(c.value, nowhere)
		case c.kind == "string" || c.kind == "":
			r.grid.Add(c.value, nowhere)
		default:
			r.grid.AddAs(c.value, number.Text, nowhere) // A date, a time or a truth value is no entry.
		}
	}
}
