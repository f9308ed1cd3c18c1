package code

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A block is a matrix of nodes. Where a node is root, the entry is missing.
type block struct {
	rows                 [][]id
	rowLabels, colLabels []string
	// header holds the names of fields, some of which may be labels.
	header []string
	// demands is the field that lists those of the rows, or root.
	demands id
	// exact says that every cell is an entry, even a string.
	exact bool
	// ofPlaces says that the rows are records with coordinates, whose lists are cells.
	ofPlaces bool
}

// width returns the length of the rows, and refuses ragged ones.
func (r reader) width(b *block) (int, error) {
	if len(b.rows) == 0 || len(b.rows[0]) == 0 && len(b.rows) == 1 {
		return 0, draft.NoNumbers()
	}
	counts, usual := map[int]int{}, len(b.rows[0])
	for i, row := range b.rows {
		for col, n := range row {
			if r.nodes[n].kind == hole {
				fault := r.fault(n, message.New("the entry is empty"))
				fault.Row, fault.Col = i+1, col+1
				return 0, fault
			}
			if r.nodes[n].kind == word && r.isEllipsis(n) {
				return 0, r.cutOff(n)
			}
		}
		counts[len(row)]++
		if counts[len(row)] > counts[usual] {
			usual = len(row)
		}
	}
	for i, row := range b.rows {
		if len(row) != usual {
			return 0, draft.Ragged(r.lineOfRow(row), i+1, len(row), usual)
		}
	}
	return usual, nil
}

// isEllipsis also knows Mathematica's "<<12>>".
func (r reader) isEllipsis(n id) bool {
	text := r.source(n)
	return text != "" && !number.IsDigit(text[0]) && (number.Classify(text) == number.Ellipsis || strings.HasPrefix(text, "<<"))
}

func (r reader) cutOff(n id) error { return draft.CutOff(r.lineAt(int(r.nodes[n].start)), r.source(n)) }

// lineOfRow returns 0 for a row that begins before the last that was asked for,
// so that the text is walked once.
func (r reader) lineOfRow(row []id) int {
	if len(row) == 0 || row[0] == root || int(r.nodes[row[0]].start) < r.lineOf {
		return 0
	}
	return r.lineAt(int(r.nodes[row[0]].start))
}

func (r reader) transpose(b *block) error {
	width, err := r.width(b)
	if err != nil {
		return err
	}
	if b.header != nil {
		b.colLabels, b.header = b.header, nil
	}
	b.rows = fold(slices.Concat(b.rows...), width, len(b.rows), false)
	b.rowLabels, b.colLabels = b.colLabels, b.rowLabels
	b.demands = root
	return nil
}

// fold lays cells out in a matrix, row by row or column by column.
func fold(cells []id, height, width int, byRow bool) [][]id {
	if byRow {
		return slices.Collect(slices.Chunk(cells, width))
	}
	rows := make([][]id, height)
	for i := range rows {
		rows[i] = make([]id, width)
		for j := range width {
			rows[i][j] = cells[j*height+i]
		}
	}
	return rows
}

// literal turns the nodes into cells.
func (r reader) literal(b *block) (*Literal, error) {
	r.lineAt(0)
	width, err := r.width(b)
	if err != nil {
		return nil, err
	}
	if width > grid.MaxRowLen {
		return nil, grid.TooWide()
	}
	l := &Literal{Grid: grid.New(width*len(b.rows), len(r.text)), RowLabels: b.rowLabels, ColLabels: b.colLabels, Declared: b.exact, Name: *r.chosenName}
	for _, row := range b.rows {
		l.Mixed = l.Mixed || !b.exact && slices.ContainsFunc(row, r.isLabel)
	}
	if b.header != nil {
		l.Mixed, l.ColLabels = true, nil
		for _, name := range b.header {
			l.Grid.AddAs(name, number.Text, draft.Span{})
		}
		if err := l.Grid.EndRow(r.lineAt(0)); err != nil {
			return nil, err
		}
	}
	for _, row := range b.rows {
		for _, n := range row {
			if b.ofPlaces && r.isVector(n) {
				l.Grid.AddAs(r.listText(n), number.Text, r.span(n))
			} else {
				r.addCell(l.Grid, n, l.Mixed)
			}
		}
		if err := l.Grid.EndRow(r.lineOfRow(row)); err != nil {
			return nil, err
		}
	}
	l.Demands = r.demands(b.demands, len(l.Grid.Rows))
	return l, nil
}

func (r reader) isLabel(n id) bool {
	return r.nodes[n].kind == quoted && number.Classify(number.Trim(r.unquote(n))) == number.Text
}

func (r reader) addCell(g *grid.Grid, n id, mixed bool) {
	if n == root {
		g.AddAs("", number.Missing, draft.Span{})
		return
	}
	kind, span := r.nodes[n].kind, r.span(n)
	switch {
	case kind == quoted && (mixed || number.Trim(r.unquote(n)) != ""):
		g.Add(r.unquote(n), span)
	case kind == quoted || kind == list && r.name(n) == "missing":
		g.AddAs("", number.Missing, span)
	case kind == list && r.isScalar(n):
		g.AddMachine(r.scalar(n), span)
	case kind == word && r.source(n) != "-":
		g.AddMachine(plainNumber(r.source(n)), span)
	case kind == word && !r.isSign(n):
		g.AddAs("-", number.Missing, span)
	case kind == key:
		g.AddAs(r.source(n)+":", number.Faulty, span)
	default:
		g.AddAs(r.source(n)+"…", number.Faulty, span)
	}
}

// isSign tells "1, - 2" from a dash that marks a missing entry.
func (r reader) isSign(n id) bool {
	return r.nodes[n].before&comma != 0 && int(n)+1 < len(r.nodes) && r.nodes[n+1].before == space
}

// isScalar knows np.float64(12.0), float("inf"), Rational(1, 2) and Missing[].
func (r reader) isScalar(n id) bool {
	name := r.name(n)
	switch strings.TrimRight(name, "0123456789") {
	case "float", "int", "uint", "double", "decimal", "integer", "str_":
		return r.size(n) == 2 && r.bracket(n) == '('
	case "fraction", "rational":
		return r.size(n) == 3
	}
	return name == "missing"
}

func (r reader) scalar(n id) string {
	if r.size(n) == 3 {
		return plainNumber(r.source(n+1) + "/" + r.source(n+2))
	}
	return plainNumber(r.unquote(n + 1))
}

var notations = strings.NewReplacer("*^", "e", "f", "e", "d", "e", "D", "e", "_", "", "`", "")

// plainNumber rewrites a language's own way with numbers: 12L, 1.5f0, 2*^3,
// 1_000, 1//2, np.inf. Other text stays as it is.
func plainNumber(text string) string {
	if text == "" || number.Classify(text) != number.Text {
		return text
	}
	if last := text[strings.LastIndexAny(text, "._")+1:]; number.Classify(last) == number.Missing && text[0] != '-' {
		return last
	}
	if numerator, denominator, found := strings.Cut(text, "/"); found {
		if value, ok := number.Quotient(numerator, strings.TrimPrefix(denominator, "/")); ok {
			return value
		}
	}
	if plain := notations.Replace(strings.TrimRight(text, "Lf")); text[0] != '_' && number.Classify(plain) == number.Number {
		return plain
	}
	return text
}
