package format

import (
	"iter"
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// A Role is what became of a piece of the input.
type Role string

// The roles.
const (
	Entry   Role = "entry"
	Label   Role = "label"
	LeftOut Role = "left out"
	OfPoint Role = "of a point" // its coordinates, role, cost, demand or reach
	OfRow   Role = "of a row"   // its demand
)

// An Item is a cell of the input, or a stretch of its text between cells.
// Places count from 1, and are 0 where they do not apply.
type Item struct {
	Text string // as it is written
	Line int    // in the text, or the sheet's row
	Byte int    // where in the line it begins, in UTF-8; 0 in a workbook
	Cell int    // its place among the cells of its row

	Role Role
	// Row and Col are its place in the matrix. A label has one of them, and so
	// does the cost of a set, which is every entry of its column.
	Row, Col int
	// Reason says why it is left out.
	Reason message.Message
}

// Items reads the input as [Parse] does, and accounts for it: every number lies
// in an item, as an entry, as a label, or as left out with a reason. A number
// that stands for several entries may come once for each. Items are apart from
// the [Reading] because they keep the whole input in memory.
func Items(data []byte, options Options) (iter.Seq[Item], error) {
	p, err := run(data, options)
	if err != nil {
		return nil, p.placed(err)
	}
	l := p.ledger
	return func(yield func(Item) bool) {
		starts := lineStarts(l.source)
		for item := range l.items {
			if (item.Span.To > 0 || item.Text != "") && !yield(l.published(item, starts)) {
				return
			}
		}
	}, nil
}

func (l *ledger) published(item draft.Item, lineStarts []int) Item {
	out := Item{Text: item.Text, Line: item.Line, Cell: item.Cell, Row: item.Row + 1, Col: item.Col + 1}
	if item.Span.To > 0 {
		out.Text = l.source[item.Span.From:item.Span.To]
		out.Line, _ = slices.BinarySearch(lineStarts, int(item.Span.From)+1)
		out.Byte = int(item.Span.From) - lineStarts[out.Line-1] + 1
	}
	switch item.Role {
	case draft.Entry:
		out.Role = Entry
	case draft.Label:
		out.Role = Label
	case draft.OfPoint:
		out.Role = OfPoint
	case draft.OfRow:
		out.Role = OfRow
	case draft.LeftOut:
		out.Role = LeftOut
		out.Reason = item.Omission.Reason.Explain(draft.Quotes([]string{out.Text}), out.Line)
	}
	return out
}

func lineStarts(text string) []int {
	starts := []int{0}
	for line := range strings.Lines(text) {
		starts = append(starts, starts[len(starts)-1]+len(line))
	}
	return starts
}
