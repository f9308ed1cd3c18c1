package workbook

import (
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/markup"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// LooksHTML reports whether a text is a web page, or a piece of one that holds a table.
func LooksHTML(text string) bool {
	start := strings.TrimSpace(text)
	if !strings.HasPrefix(start, "<") { // This spares a search through every other text.
		return false
	}
	head := strings.ToLower(start[:min(len(start), len("<!doctype html"))])
	hasTable := strings.Contains(text, "<table") && !strings.Contains(text, "<table:") || strings.Contains(text, "<TABLE")
	return head == "<!doctype html" || strings.HasPrefix(head, "<html") || hasTable
}

// OpenHTML takes each table of a page for a sheet, which is named by its number. A table
// that holds another only lays the page out, and does not count.
func OpenHTML(page string) (*Workbook, error) {
	w := &Workbook{Form: HTML, cells: htmlCells}
	page = withoutCode(page)
	start, line, counted := -1, 1, 0
	closeTable := func(end int) {
		if start >= 0 && len(w.sheets) < mostParts {
			line += strings.Count(page[counted:start], "\n")
			counted = start
			w.sheets = append(w.sheets, sheet{name: strconv.Itoa(len(w.sheets) + 1), markup: page[start:end], line: line})
		}
		start = -1
	}
	for t := range markup.Tags(page) {
		switch strings.ToLower(t.Name) {
		case "table":
			start = t.Start
		case "/table":
			closeTable(t.Start)
		}
	}
	closeTable(len(page))
	if w.sheets == nil {
		return nil, message.New("there is no table in this HTML")
	}
	return w, nil
}

// withoutCode leaves only the line breaks of scripts and styles, whose signs would be taken for tags.
func withoutCode(page string) string {
	for _, name := range []string{"script", "style", "SCRIPT", "STYLE"} {
		var kept strings.Builder
		for found := true; found; {
			var before, code string
			before, page, found = strings.Cut(page, "<"+name)
			code, page, _ = strings.Cut(page, "</"+name+">")
			kept.WriteString(before + strings.Repeat("\n", strings.Count(code, "\n")))
		}
		page = kept.String()
	}
	return page
}

// An htmlTable is the state of reading one. HTML lets a cell or a row end where the next begins.
type htmlTable struct {
	grid    *grid.Grid
	account *draft.Account

	line, rowLine int
	spannedUntil  []int // for each column, the last row that a cell from above reaches
	row           int

	cell      *htmlCell // the open one
	text      strings.Builder
	hiddenIn  string // the element whose text is not shown, while it is open
	hiddenTag int    // how many of that name are open
}

type htmlCell struct{ across, down int }

func htmlCells(s sheet, account *draft.Account) (*grid.Grid, error) {
	r := &htmlTable{grid: grid.New(0, 0), account: account, line: s.line, rowLine: s.line}
	r.grid.Padded = true
	counted := 0
	for t := range markup.Tags(s.markup) {
		r.line += strings.Count(s.markup[counted:t.Start], "\n")
		counted = t.Start
		t.Name = strings.ToLower(t.Name)
		t.Attributes = strings.ToLower(t.Attributes)
		if err := r.read(t); err != nil {
			return nil, err
		}
	}
	return r.grid, r.closeRow()
}

func (r *htmlTable) read(t markup.Tag) error {
	switch t.Name {
	case "tr", "/tr":
		err := r.closeRow()
		r.rowLine = r.line
		if t.Name == "tr" {
			r.row++
			r.noticeHidden(t)
		}
		return err
	case "td", "th":
		r.closeCell()
		r.noticeHidden(t)
		r.cell = &htmlCell{across: spanOf(t, "colspan"), down: spanOf(t, "rowspan")}
	case "/td", "/th":
		r.closeCell()
	default:
		r.readInline(t)
	}
	if r.cell != nil && r.hiddenIn == "" {
		r.text.WriteString(markup.UnescapeHTML(t.Text))
	}
	return nil
}

// readInline keeps apart what a reader sees apart, so that 10³ and two lines of digits do not become one number.
func (r *htmlTable) readInline(t markup.Tag) {
	switch {
	case r.hiddenIn == "" && t.Name != "img" && t.Name != "input" && t.Name != "br" && !t.Empty && isHidden(t):
		r.hiddenIn, r.hiddenTag = t.Name, 1
	case t.Name == r.hiddenIn:
		r.hiddenTag++
	case t.Name == "/"+r.hiddenIn:
		r.hiddenTag--
		if r.hiddenTag == 0 {
			r.hiddenIn = ""
		}
	case r.hiddenIn != "":
	case t.Name == "sup":
		r.text.WriteString("^")
	case t.Name == "br" || t.Name == "p" || t.Name == "div" || t.Name == "li":
		r.text.WriteString("\x00")
	}
}

// isHidden is also true of a wiki's mark for a footnote.
func isHidden(t markup.Tag) bool {
	return strings.Contains(strings.ReplaceAll(t.Attributes, " ", ""), "display:none") || t.Name == "sup" && strings.Contains(t.Attributes, "reference")
}

func (r *htmlTable) noticeHidden(t markup.Tag) {
	if isHidden(t) {
		noticeHidden(r.account)
	}
}

func spanOf(t markup.Tag, attribute string) int {
	const most = 1000 // as in browsers
	_, value, _ := strings.Cut(t.Attributes, attribute)
	value = strings.TrimLeft(value, ` ="'`)
	count, _ := strconv.Atoi(value[:len(value)-len(strings.TrimLeft(value, "0123456789"))])
	return max(1, min(count, most))
}

// closeCell puts a cell's text in the first of the places that it spans.
func (r *htmlTable) closeCell() {
	c, text := r.cell, cellText(r.text.String())
	r.cell, r.hiddenIn = nil, ""
	r.text.Reset()
	if c == nil || r.grid.IsFull() {
		return
	}
	for col := r.grid.Open(); col < len(r.spannedUntil) && r.spannedUntil[col] >= r.row && !r.grid.IsFull(); col++ {
		r.grid.AddBlanks(1)
	}
	first := r.grid.Open()
	r.grid.Add(text, draft.Span{})
	r.grid.AddBlanks(c.across - 1)
	for len(r.spannedUntil) < r.grid.Open() {
		r.spannedUntil = append(r.spannedUntil, -1)
	}
	for col := first; col < r.grid.Open(); col++ {
		r.spannedUntil[col] = r.row + c.down - 1
	}
	if c.across*c.down > 1 && number.Classify(text) == number.Number {
		noticeMerged(r.account, text)
	}
}

// cellText joins a cell's lines, which NULs part, with a slash after a digit. A space there could group thousands.
func cellText(raw string) (text string) {
	for line := range strings.SplitSeq(raw, "\x00") {
		line = strings.Join(strings.Fields(line), " ")
		switch {
		case text == "" || line == "":
		case number.IsDigit(text[len(text)-1]):
			line = " / " + line
		default:
			line = " " + line
		}
		text += line
	}
	return text
}

func (r *htmlTable) closeRow() error {
	r.closeCell()
	if r.grid.Open() == 0 && !r.grid.IsFull() {
		return nil
	}
	return r.grid.EndRow(r.rowLine)
}
