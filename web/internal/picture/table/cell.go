package table

import (
	"context"
	"io"

	"github.com/a-h/templ"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// A cell is an entry on the screen. Its place and its text are numbers, which need no escaping.
type cell struct {
	place, text, class, tag, spot string
	isCursor, picked              bool
}

func (g *grid) cellAt(row, col int) cell {
	e := solver.Entry{Row: row, Col: col}
	value, look := g.Matrix.Value(e), g.Look(row, col)
	c := cell{place: stage.Place(e), text: g.text(row, col), isCursor: e == g.cursor, picked: look.Picked}
	switch {
	case value == solver.Missing():
		c.class = "missing"
	case look.Picked && look.Pick.Fresh:
		c.class = "pick fresh " + draw.Class(look.Pick.Colour)
	case look.Picked:
		c.class = "pick " + draw.Class(look.Pick.Colour)
	case look.Pick != nil:
		c.class = "under " + draw.Class(look.Pick.Colour)
	}
	if look.Picked {
		c.spot = look.Pick.Spot()
	}
	if look.Mark != nil {
		c.class += " ringed"
		c.tag = g.tagFor(*look.Mark, c.text)
	}
	if look.Mark != nil && look.Mark.Strong {
		c.class += " strong"
	}
	if look.Candidate {
		c.class += " candidate"
	}
	if look.Banded {
		c.class += " banded"
	}
	if look.RuledOut {
		c.class += " ruled-out"
	}
	if col == g.pointed.Col && value <= g.level {
		c.class += " reached"
	}
	return c
}

// tagFor returns a mark's tag, unless that would lie on the entry's digits.
func (g *grid) tagFor(mark stage.Mark, entry string) string {
	size := max(draw.SmallestType/g.size(), 0.45) // All these measures are in ems.
	fitsAbove := 1.1*size <= (g.line-0.75)/2
	fitsBeside := draw.BoldWidth(mark.Tag, size)+0.4*size <= (g.cell-draw.BoldWidth(entry, 1))/2+0.3
	if fitsAbove || fitsBeside {
		return mark.Tag
	}
	return ""
}

// cells writes a row's. It does the plain ones itself, as they are most, and a template takes twice as long over each.
func (g *grid) cells(row int) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) (err error) {
		for i := 0; i < len(g.columns) && err == nil; i++ {
			switch c := g.cellAt(row, g.columns[i]); {
			case c.isCursor:
				err = g.cursorCell(c).Render(ctx, w)
			case c.class == "":
				_, err = io.WriteString(w, `<td data-cell="`+c.place+`" tabindex="-1">`+c.text+"</td>")
			case c.class == " candidate":
				_, err = io.WriteString(w, `<td data-cell="`+c.place+`" tabindex="-1" class="candidate">`+c.text+"</td>")
			default:
				err = markedCell(c).Render(ctx, w)
			}
		}
		return err
	})
}
