package input

import (
	"context"
	"io"
	"maps"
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

// mark gives a row or a column another part, and reads the input again. All the others keep those that they are shown with.
func (in *Input) mark(value string) {
	line, part, _ := strings.Cut(value, " ")
	number, err := strconv.Atoi(strings.TrimLeft(line, "rc"))
	cells, o := in.doc.Text().Cells, in.doc.Text().Options
	if cells == nil || err != nil {
		return
	}
	shown := cells.Parts
	if in.doc.IsLoading() && o.Parts != nil { // An earlier click is still being read.
		shown = *o.Parts
	}
	parts := format.Parts{Rows: map[int]format.Part{}, Columns: map[int]format.Part{}}
	maps.Copy(parts.Rows, shown.Rows)
	maps.Copy(parts.Columns, shown.Columns)
	side := parts.Rows
	if strings.HasPrefix(line, "c") {
		side = parts.Columns
	}
	if !slices.Contains([]format.Part{entries, labels, leftOut}, format.Part(part)) {
		takeFromOthers(side, format.Part(part))
	}
	side[number] = format.Part(part)
	o.Parts, o.Rows, o.Columns, o.HeaderRows, o.LabelColumns = &parts, "", "", nil, nil
	if cells.OfPoints {
		o.From = pointsForm
	} else if cells.IsLong {
		o.From = "long"
	}
	in.reread(o)
}

// takeFromOthers is for a part of a point, which only one column can have. A plane's coordinate goes with the Earth's.
func takeFromOthers(columns map[int]format.Part, part format.Part) {
	partner := map[format.Part][2]format.Part{"x": {"latitude", "y"}, "y": {"longitude", "x"}, "latitude": {"x", "longitude"}, "longitude": {"y", "latitude"}}[part]
	for number, other := range columns {
		switch other {
		case part:
			columns[number] = leftOut
		case partner[0]:
			columns[number] = partner[1]
		}
	}
}

// nextPart returns what a click makes of a line. It passes over labels for a line of numbers that stands among the entries.
func nextPart(lines []format.GridLine, i int) format.Part {
	isAhead := !slices.ContainsFunc(lines[:i], func(line format.GridLine) bool { return line.Part == entries })
	switch line := lines[i]; {
	case line.Part == entries:
		return leftOut
	case line.Part == leftOut && (isAhead || line.HasText):
		return labels
	}
	return entries
}

// rowTitles are the rows' lines in the text, unless several share one.
func (g *grid) rowTitles() (titles []int) {
	for i, row := range g.Rows {
		if i > 0 && row.Line <= g.Rows[i-1].Line || row.Line == 0 {
			titles = nil
			for _, row := range g.Rows {
				titles = append(titles, row.Number)
			}
			return titles
		}
		titles = append(titles, row.Line)
	}
	return titles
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
