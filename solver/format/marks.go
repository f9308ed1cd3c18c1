package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/records"
	"dsmw/solver/message"
)

// Marks overrule what is detected of some rows and columns. A later mark overrules an earlier one.
type Marks struct {
	Rows    []Mark `json:"rows,omitempty"`
	Columns []Mark `json:"columns,omitempty"`
}

// A Mark gives a row or a column a part. It goes by the name if it has one, and so stays on its cells while others come and go.
type Mark struct {
	Part Part `json:"part"`
	// Name is a column's heading, or a row's labels, or else its entries.
	Name string `json:"name,omitempty"`
	// Number is that in the page's grid: a column's place from 1, or a row's line.
	Number int `json:"number,omitempty"`
	// Among is how many rows or columns there were when it was made. If it is 0, a mark that fits none is an error.
	// It exists for the page; other programs rarely need it.
	Among int `json:"among,omitempty"`
}

// With returns the marks of both, which may be nil. Those of more take the place of any on the same row or column.
func (m *Marks) With(more *Marks) *Marks {
	if m == nil || more == nil {
		return cmp.Or(m, more)
	}
	join := func(old, more []Mark) []Mark {
		return append(slices.DeleteFunc(slices.Clone(old), func(a Mark) bool {
			return slices.ContainsFunc(more, func(b Mark) bool { return a.Name == b.Name && a.Number == b.Number })
		}), more...)
	}
	return &Marks{join(m.Rows, more.Rows), join(m.Columns, more.Columns)}
}

// namingRows is how many rows from the top may hold a column's heading.
const namingRows = 12

// rowMark returns a mark that leaves a row out. Its number is the row's line, unless several rows share one.
func (c *inputCells) rowMark(r int) Mark {
	if c.hasOwnLines == nil {
		c.hasOwnLines = new(true)
		for i, row := range c.grid.Rows {
			*c.hasOwnLines = *c.hasOwnLines && row.Line() > 0 && (i == 0 || row.Line() > c.grid.Rows[i-1].Line())
		}
	}
	row, mark := c.grid.Rows[r], Mark{Part: Part(draft.Omitted), Number: r + 1, Among: len(c.grid.Rows)}
	if *c.hasOwnLines {
		mark.Number = row.Line()
	}
	for col := range min(row.Len(), namingRows) {
		if row.Kind(col) == number.Text {
			mark.Name += " " + row.Text(col)
		}
	}
	mark.Name = draft.Excerpt(cmp.Or(mark.Name, row.Before(namingRows).String()))
	return mark
}

func (c *inputCells) columnMark(col int, part draft.Part) Mark {
	mark := Mark{Part: Part(part), Number: col + 1, Among: c.width()}
	for r, row := range c.grid.Rows[:min(len(c.grid.Rows), namingRows)] {
		if text := row.Text(col - c.shift(row)); r < len(c.parts.Rows) && c.parts.Rows[r] == draft.Labels && text != "" {
			mark.Name = draft.Excerpt(text)
		}
	}
	return mark
}

// A placedMark is the part of a row or a column, counted from 0.
type placedMark = records.Mark

func (c *inputCells) placeRows(marks []Mark, account *draft.Account) ([]placedMark, error) {
	var lines []Mark
	for r := 0; r < len(c.grid.Rows) && marks != nil; r++ {
		lines = append(lines, c.rowMark(r))
	}
	return place(marks, lines, account, func(r int, name string) bool {
		return strings.EqualFold(lines[r].Name, name) || strings.EqualFold(c.grid.Rows[r].Text(0), name)
	})
}

func (c *inputCells) placeColumns(marks []Mark, account *draft.Account) ([]placedMark, error) {
	var lines []Mark
	for col := 0; marks != nil && col < c.width(); col++ {
		lines = append(lines, Mark{Number: col + 1})
	}
	return place(marks, lines, account, func(col int, name string) bool {
		return slices.ContainsFunc(c.grid.Rows[:min(len(c.grid.Rows), namingRows)], func(row grid.Row) bool {
			return strings.EqualFold(draft.Excerpt(row.Text(col-c.shift(row))), draft.Excerpt(name))
		})
	})
}

// place finds each mark's line: the nearest of its name, or else that of its number, if no line has come or gone.
func place(marks, lines []Mark, account *draft.Account, isNamed func(line int, name string) bool) (placed []placedMark, err error) {
	for _, mark := range marks {
		best := draft.None
		apart := func(line int) int { return max(lines[line].Number-mark.Number, mark.Number-lines[line].Number) }
		for line := 0; line < len(lines) && mark.Name != ""; line++ {
			if (best == draft.None || apart(line) < apart(best)) && isNamed(line, mark.Name) {
				best = line
			}
		}
		name := cmp.Or(mark.Name, strconv.Itoa(mark.Number))
		if best == draft.None && (mark.Among == 0 || mark.Among == len(lines)) {
			best = slices.IndexFunc(lines, func(line Mark) bool { return line.Number == mark.Number })
			if best != draft.None && mark.Name != "" {
				account.Notice(message.New(`Nothing is called "{1}" any more, so its mark now lies on what stands in its place.`, name))
			}
		}
		switch {
		case best != draft.None:
			placed = append(placed, placedMark{Line: best, Part: draft.Part(mark.Part)})
		case mark.Among == 0:
			return nil, message.New(`there is no row or column "{1}": give its label or its number`, draft.Excerpt(name))
		default:
			account.Notice(message.New(`The row or column "{1}" could not be found again, so its mark was dropped.`, name))
		}
	}
	return placed, nil
}

// marksOf returns marks as they now lie, for the next revision of the text.
func (c *inputCells) marksOf(rows, columns []placedMark) *Marks {
	if rows == nil && columns == nil {
		return nil
	}
	marks := &Marks{}
	for _, row := range rows {
		marks.Rows = append(marks.Rows, c.rowMark(row.Line))
		marks.Rows[len(marks.Rows)-1].Part = Part(row.Part)
	}
	for _, col := range columns {
		marks.Columns = append(marks.Columns, c.columnMark(col.Line, col.Part))
	}
	return marks
}

// readMarked reads a matrix a second time, with the user's marks over the parts that the first reading found.
func readMarked(data []byte, options Options, first *parser) (*parser, error) {
	c, p := first.cells, newParser(options)
	first.findParts()
	rows, rowErr := c.placeRows(options.Marks.Rows, &p.account)
	columns, colErr := c.placeColumns(options.Marks.Columns, &p.account)
	if err := cmp.Or(rowErr, colErr); err != nil {
		return first, err
	}
	for _, row := range rows {
		c.parts.Rows[row.Line] = row.Part
	}
	for _, col := range columns {
		if earlier := slices.Index(c.parts.Columns, draft.Demand); earlier != draft.None && col.Part == draft.Demand {
			c.parts.Columns[earlier] = draft.Omitted
		}
		c.parts.Columns[col.Line] = col.Part
	}
	isMarked := func(d doubt) bool {
		return slices.ContainsFunc(map[bool][]placedMark{false: rows, true: columns}[d.isColumn], func(m placedMark) bool { return m.Line == d.line })
	}
	p.doubts, p.reasons = slices.DeleteFunc(first.doubts, isMarked), first.reasonsByCell()
	renumber(p.doubts, c.parts)
	p.Used.Parts, p.Used.Marks = &Parts{Rows: listed(c.parts.Rows), Columns: listed(c.parts.Columns)}, nil
	if p.Used.From == "" && first.Used.From == fromLong {
		p.Used.From = fromLong
	}
	err := p.parse(data)
	p.Question = first.Question // Had the marks answered it, the first reading would not have asked.
	p.Used.Parts, p.Used.Marks = options.Parts, c.marksOf(rows, columns)
	return p, err
}

// reasonsByCell says why each cell was left out, so that a second reading can tell that too.
func (p *parser) reasonsByCell() map[draft.Place]*draft.Omission {
	reasons := map[draft.Place]*draft.Omission{}
	if p.latest != nil {
		for item := range p.latest.Items {
			if item.Role == draft.LeftOut && item.At.Cell > 0 {
				item.Omission.IsTold, reasons[item.At] = false, item.Omission
			}
		}
	}
	return reasons
}
