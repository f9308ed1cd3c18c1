package input

import (
	"context"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"dsmw/solver/format"
	"dsmw/web/internal/document"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// The parts that any row or column can have.
const (
	entries format.Part = "entries"
	labels  format.Part = "labels"
	leftOut format.Part = "left out"
)

// demand is a part that one column can have.
const demand format.Part = "demand"

// A grid is the input's cells, as they were last read or refused.
type grid struct {
	*format.Grid
	drawn    string // It may have thousands of cells, so it is not drawn again at each step.
	language say.Language
}

// grid returns the text's cells, which may be none.
func (in *Input) grid() *grid {
	if cells := in.doc.Text().Cells; cells != in.drawn.Grid {
		in.drawn = grid{Grid: cells}
	}
	return &in.drawn
}

func (in *Input) isGridOpen() bool { return in.showsGrid && in.grid().Grid != nil }

// inspector looks at a text apart from the search, which goes on.
func (in *Input) inspector() *work.Worker { return in.frame.Worker("inspect") }

// toggleGrid looks at the text again if its cells are not at hand, as after a reload.
func (in *Input) toggleGrid() {
	in.showsGrid = !in.showsGrid
	if text := in.doc.Text(); in.showsGrid && text.Cells == nil {
		document.Inspect(text, in.inspector())
	}
	in.frame.AfterDrawing(stage.Reveal("how-read"))
}

// fitDrawer widens the box for a grid that needs it.
func (in *Input) fitDrawer() {
	const narrowColumns = 3
	if isWide := in.isGridOpen() && len(in.grid().Columns) > narrowColumns; isWide != in.isWide {
		in.isWide = isWide
		in.frame.SetRootAttribute("data-wide-box", strconv.FormatBool(isWide))
	}
}

// partValue is that of a "mark" event, such as "c3 left out".
func partValue(side string, line format.GridLine, part format.Part) string {
	return side + strconv.Itoa(line.Number) + " " + string(part)
}

// mark gives a row or a column another part, and reads the input again.
func (in *Input) mark(value string) {
	name, part, _ := strings.Cut(value, " ")
	cells, o := in.doc.Text().Cells, in.doc.Text().Options
	if cells == nil {
		return
	}
	marked := func(side string, lines []format.GridLine) (marks []format.Mark) {
		for _, line := range lines {
			if line.Mark.Part = format.Part(part); side+strconv.Itoa(line.Number) == name {
				marks = append(marks, line.Mark)
			}
		}
		return marks
	}
	o.Marks = o.Marks.With(&format.Marks{Rows: marked("r", cells.Rows), Columns: marked("c", cells.Columns)})
	if o.Rows+o.Columns != "" { // The lists would count other lines from now on.
		o.Parts, o.Rows, o.Columns = &cells.Parts, "", ""
	}
	if cells.OfPoints && in.doc.Question() == nil {
		o.From = pointsForm
	} else if cells.IsLong {
		o.From = "long"
	}
	in.reread(o)
}

// nextPart returns what a click makes of a line. It passes over labels for a line of numbers that stands among the entries.
func nextPart(lines []format.GridLine, i int) format.Part {
	isAhead := !slices.ContainsFunc(lines[:i], func(line format.GridLine) bool { return line.Part == entries })
	switch line := lines[i]; {
	case line.Part == entries:
		return leftOut
	case line.Part != labels && (isAhead || line.HasText):
		return labels
	}
	return entries
}

// nextColumnPart also lets a column of numbers that is left out become the demands, unless the table has those or can have none.
func (g *grid) nextColumnPart(i int) format.Part {
	hasDemands := slices.ContainsFunc(g.Columns, func(line format.GridLine) bool { return line.Part == demand })
	mayHaveDemands := !hasDemands && !g.IsLong
	if column := g.Columns[i]; mayHaveDemands && column.Part == leftOut && !column.HasText {
		return demand
	}
	return nextPart(g.Columns, i)
}

// followsGap reports whether lines before this one are not shown.
func followsGap(lines []format.GridLine, i int) bool {
	return i > 0 && lines[i].Number > lines[i-1].Number+1
}

// view draws the grid once for each language.
func (g *grid) view(l say.Language) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		if g.drawn == "" || g.language != l {
			var markup strings.Builder
			stage.Must(g.table(l).Render(ctx, &markup))
			g.drawn, g.language = markup.String(), l
		}
		_, err := io.WriteString(w, g.drawn)
		return err
	})
}

var cellClasses = map[format.Role]string{format.Entry: "as-entry", format.Label: "as-label", format.LeftOut: "as-left-out"}

// cells writes a row's without a template, which takes several times as long over each.
func (g *grid) cells(row int) templ.Component {
	return templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
		var markup strings.Builder
		hasFault := false
		for col, cell := range g.Cells[row] {
			class, id := cellClasses[cell.Role], ""
			if cell.IsFault && !hasFault {
				id, hasFault = ` id="fault"`, true
			}
			if cell.IsFault {
				class = "as-fault"
			}
			if followsGap(g.Columns, col) {
				class += " after-gap"
			}
			markup.WriteString("<td" + id + ` class="` + class + `">` + templ.EscapeString(cell.Text) + "</td>")
		}
		_, err := io.WriteString(w, markup.String())
		return err
	})
}
