package xlsx

import (
	"strconv"
	"strings"
	"time"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

type cell struct {
	col, style     int
	kind           string // the attribute t
	value, formula string
}

func (w *Workbook) cells(s sheet, account *draft.Account) (*grid.Grid, error) {
	xml, err := w.unpack(s.file)
	if err != nil {
		return nil, err
	}
	g := grid.New(strings.Count(xml, "</c>"), 0)
	g.Padded = true
	line, c, inline := 0, cell{}, richText{}
	for t := range tags(xml) {
		switch t.name {
		case "row", "col":
			if t.isSet("hidden") {
				account.Notice(message.New("The sheet has hidden rows or columns. They were read too."))
			}
			if given, err := strconv.Atoi(t.get("r")); err == nil {
				line = given
			} else if t.name == "row" {
				line++
			}
			c.col = 0
		case "c":
			c = cell{col: columnOf(t.get("r"), c.col+1), kind: t.get("t")}
			c.style, _ = strconv.Atoi(t.get("s"))
		case "v":
			c.value = unescape(t.text)
		case "f":
			c.formula = "=" + unescape(t.text)
		case "/is":
			c.value = inline.take()
		case "/c":
			w.add(g, c)
		case "/row":
			if err := g.EndRow(line); err != nil {
				return nil, err
			}
		default:
			inline.read(t)
		}
	}
	for r := 1; r < len(g.Rows); r++ {
		g.Rows[r].AfterGap = g.Rows[r].Line() > g.Rows[r-1].Line()+1
	}
	return g, nil
}

// columnOf returns the column of a reference such as "AB7", from 1.
func columnOf(reference string, otherwise int) (col int) {
	for i := 0; i < min(len(reference), 4) && reference[i] >= 'A' && reference[i] <= 'Z'; i++ {
		col = col*26 + int(reference[i]-'A') + 1
	}
	if col == 0 {
		return otherwise
	}
	return col
}

func (w *Workbook) add(g *grid.Grid, c cell) {
	isNumber := c.kind == "" || c.kind == "n"
	if c.kind == "s" {
		c.value = w.sharedText(c.value)
	}
	if c.value = number.Trim(c.value); c.value == "" && (c.formula == "" || !isNumber) {
		return
	}
	for range min(c.col, grid.MaxRowLen) - 1 - g.Open() {
		g.AddAs("", number.Empty)
	}
	switch {
	case c.value == "": // a formula that was never calculated
		g.AddAs(c.formula, number.Faulty)
	case c.kind == "b":
		g.AddAs(strings.ToUpper(strconv.FormatBool(c.value == "1")), number.Text)
	case !isNumber:
		g.Add(c.value)
	case c.style >= 0 && c.style < len(w.isDate) && w.isDate[c.style]:
		g.AddAs(w.date(c.value), number.Text) // often what Excel made of a typed "1.5"
	default:
		g.AddMachine(c.value)
	}
}

func (w *Workbook) sharedText(index string) string {
	if i, err := strconv.Atoi(index); err == nil && i >= 0 && i < len(w.shared) {
		return w.shared[i]
	} else if index == "" {
		return ""
	}
	return "#REF!"
}

func (w *Workbook) date(serial string) string {
	days, _ := strconv.ParseFloat(serial, 64)
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if w.from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	layout := time.DateOnly
	if days < 1 {
		layout = time.TimeOnly
	}
	return time.Unix(epoch.Unix()+int64(days*24*60*60+0.5), 0).UTC().Format(layout)
}

// A richText gathers the runs of one text, without their pronunciation.
type richText struct {
	text    strings.Builder
	skipped bool
}

func (r *richText) read(t tag) {
	switch {
	case t.name == "rPh" || t.name == "/rPh":
		r.skipped = t.name == "rPh" && !t.empty
	case t.name == "t" && !r.skipped:
		r.text.WriteString(unescape(t.text))
	}
}

func (r *richText) take() string {
	defer r.text.Reset()
	return r.text.String()
}

func sharedTexts(xml string) (texts []string) {
	var text richText
	for t := range tags(xml) {
		if (t.name == "/si" || t.name == "si" && t.empty) && len(texts) < grid.MaxCells {
			texts = append(texts, number.Trim(text.take()))
		}
		text.read(t)
	}
	return texts
}

// dateStyles reports for each style whether it shows a number as a date or a time.
func dateStyles(xml string) (isDate []bool) {
	const most = 1 << 16
	formats, inCells := map[int]bool{}, false
	for t := range tags(xml) {
		id, _ := strconv.Atoi(t.get("numFmtId"))
		switch {
		case t.name == "numFmt" && len(formats) < most && len(isDate) == 0:
			formats[id] = showsDate(t.get("formatCode"))
		case t.name == "cellXfs" || t.name == "/cellXfs":
			inCells = t.name == "cellXfs"
		case t.name == "xf" && inCells:
			builtIn := id >= 14 && id <= 22 || id >= 45 && id <= 47
			isDate = append(isDate, formats[id] || builtIn)
		}
	}
	return isDate
}

// showsDate looks for the letters of a date outside quotes and brackets, in a
// format that has no place for digits.
func showsDate(format string) bool {
	const longest = 255
	format = format[:min(len(format), longest)]
	var bare []byte
	for i := 0; i < len(format); i++ {
		switch format[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += strings.IndexByte(format[i+1:]+`"`, '"') + 1
		case '[':
			i += strings.IndexByte(format[i:]+"]", ']')
		default:
			bare = append(bare, format[i])
		}
	}
	return strings.ContainsAny(string(bare), "dmyhDMYH") && !strings.ContainsAny(string(bare), "0#?")
}
