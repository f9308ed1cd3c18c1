package workbook

import (
	"cmp"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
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
	for t := range tags(xml) {
		switch {
		case t.name == "style":
			style = t.get("name")
		case t.name == "table-properties":
			isHidden[style] = t.get("display") == "false"
		case t.name == "table" && len(w.sheets) < mostParts:
			w.sheets = append(w.sheets, sheet{name: t.get("name"), hidden: isHidden[t.get("style-name")]})
			start = t.start
		case t.name == "/table" && w.sheets != nil:
			w.sheets[len(w.sheets)-1].markup = xml[start:t.start]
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
	for t := range tags(s.markup) {
		if err := r.read(t); err != nil {
			return nil, err
		}
	}
	markGaps(r.grid)
	return r.grid, nil
}

func (r *odsSheet) read(t tag) error {
	switch t.name {
	case "annotation", "frame":
		if !t.empty {
			r.asideDepth++
		}
	case "/annotation", "/frame":
		r.asideDepth--
	}
	if r.asideDepth > 0 {
		return nil
	}
	switch t.name {
	case "table-column":
		r.noticeHidden(t)
	case "table-row":
		r.noticeHidden(t)
		r.rowRepeats = repeatsOf(t, "number-rows-repeated")
		r.row, r.cell = nil, odsCell{}
	case "table-cell", "covered-table-cell":
		r.openCell(t)
	case "p", "s", "tab", "line-break":
		r.text.WriteString(" " + unescape(t.text))
	default:
		r.text.WriteString(unescape(t.text))
	}
	switch closed := t.closes(); closed {
	case "table-cell":
		r.closeCell()
	case "table-row":
		return r.closeRow()
	}
	return nil
}

func repeatsOf(t tag, attribute string) int {
	count, _ := strconv.Atoi(t.get(attribute))
	return max(1, min(count, grid.MaxCells))
}

func (r *odsSheet) noticeHidden(t tag) {
	if visibility := t.get("visibility"); visibility != "" && visibility != "visible" {
		noticeHidden(r.account)
	}
}

func (r *odsSheet) openCell(t tag) {
	r.text.Reset()
	r.cell = odsCell{
		col: r.cell.col + r.cell.repeats, repeats: repeatsOf(t, "number-columns-repeated"),
		kind: t.get("value-type"), value: t.get("value"),
		isMerged: repeatsOf(t, "number-columns-spanned")*repeatsOf(t, "number-rows-spanned") > 1,
	}
	if r.cell.kind == "date" || r.cell.kind == "time" {
		r.cell.value = cmp.Or(t.get("date-value"), t.get("time-value"))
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
