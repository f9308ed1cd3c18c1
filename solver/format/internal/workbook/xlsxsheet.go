package workbook

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/markup"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// lastColumn is XFD.
const lastColumn = 16_384

type cell struct {
	col, style     int
	kind           string // the attribute t
	value, formula string
}

func (w *Workbook) xlsxCells(s sheet, account *draft.Account) (*grid.Grid, error) {
	xml, err := w.unpack(s.file)
	if err != nil {
		return nil, err
	}
	g := grid.New(strings.Count(xml, "</c>"), 0)
	g.Padded = true
	line, c, inline := 0, cell{}, richText{}
	for t := range markup.Tags(xml) {
		switch t.Name {
		case "row", "col":
			if t.IsSet("hidden") {
				noticeHidden(account)
			}
			if given, err := strconv.Atoi(t.Get("r")); err == nil {
				line = given
			} else if t.Name == "row" {
				line++
			}
			c.col = 0
		case "c":
			c = cell{col: columnOf(t.Get("r"), c.col+1), kind: t.Get("t")}
			c.style, _ = strconv.Atoi(t.Get("s"))
			if c.col > lastColumn {
				return nil, damaged()
			}
		case "v":
			c.value = t.Content()
		case "f":
			c.formula = "=" + t.Content()
		case "/is":
			c.value = inline.take()
		case "/c":
			w.add(g, c)
		case "mergeCell":
			noticeMergedNumber(g, t.Get("ref"), account)
		case "/row":
			if err := g.EndRow(line); err != nil {
				return nil, err
			}
		default:
			inline.read(t)
		}
	}
	markGaps(g)
	return g, nil
}

// noticeMergedNumber speaks up where one number spans several cells among other
// numbers, since only the first of those cells holds it.
func noticeMergedNumber(g *grid.Grid, cells string, account *draft.Account) {
	first, _, _ := strings.Cut(cells, ":")
	line, _ := strconv.Atoi(strings.TrimLeft(first, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
	r, found := slices.BinarySearchFunc(g.Rows, line, func(row grid.Row, line int) int { return row.Line() - line })
	if found && g.Rows[r].Kind(columnOf(first, 0)-1) == number.Number {
		account.Notice(message.New("The cells {1} are merged. Their number was read in the first of them, and the others as empty.", draft.Excerpt(cells)))
	}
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
	c.value = number.Trim(c.value)
	if c.value == "" && (c.formula == "" || !isNumber) {
		return
	}
	g.AddBlanks(c.col - 1 - g.Open())
	var nowhere draft.Span
	switch {
	case c.value == "": // a formula that was never calculated
		g.AddAs(c.formula, number.Faulty, nowhere)
	case c.kind == "b":
		g.AddAs(strings.ToUpper(strconv.FormatBool(c.value == "1")), number.Text, nowhere)
	case !isNumber:
		g.Add(c.value, nowhere)
	case c.style >= 0 && c.style < len(w.isDate) && w.isDate[c.style]:
		g.AddAs(w.date(c.value), number.Text, nowhere) // often what Excel made of a typed "1.5"
	default:
		g.AddMachine(c.value, nowhere)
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

// A richText gathers the runs of one text, without their pronunciation.
type richText struct {
	text    strings.Builder
	skipped bool
}

func (r *richText) read(t markup.Tag) {
	switch {
	case t.Name == "rPh" || t.Name == "/rPh":
		r.skipped = t.Name == "rPh" && !t.Empty
	case t.Name == "t" && !r.skipped:
		r.text.WriteString(t.Content())
	}
}

func (r *richText) take() string {
	defer r.text.Reset()
	return r.text.String()
}

func sharedTexts(xml string) (texts []string) {
	var text richText
	for t := range markup.Tags(xml) {
		if (t.Name == "/si" || t.Name == "si" && t.Empty) && len(texts) < grid.MaxCells {
			texts = append(texts, number.Trim(text.take()))
		}
		text.read(t)
	}
	return texts
}
