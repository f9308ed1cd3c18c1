package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/unlike"
	"dsmw/solver/message"
)

// A doubt is a row or a column of the input that stays in the matrix, but may hold no costs.
type doubt struct {
	unlike.Finding
	isColumn bool
	line     int // among the input's cells, or None where those are not the matrix's rows and columns
}

// findDoubts places the findings that are not sure, in the draft as it was written.
func (p *parser) findDoubts(d *draft.Draft, findings []unlike.Finding, areColumns bool) {
	isListed := map[bool]string{false: p.Used.Rows, true: p.Used.Columns}[areColumns != p.Used.Transpose] != "" // A list keeps even the sure ones.
	open := map[int]int{}
	for _, f := range findings {
		if f.Reason != draft.Total && f.Reason != draft.Numbering { // Only those have sentences of their own.
			f.Reason = unlike.Odd
		}
		if !f.Sure || isListed {
			open[f.Index], p.doubts = len(p.doubts), append(p.doubts, doubt{f, areColumns, draft.None})
		}
	}
	if p.cells == nil || d.IsLong {
		return
	}
	for item := range d.Items {
		if len(open) == 0 {
			return
		}
		index, line := item.Row, p.cells.grid.IndexOf(item.At.RowID)
		if areColumns {
			index, line = item.Col, item.At.Cell-1
		}
		if i, isOpen := open[index]; isOpen && item.Role == draft.Entry && item.At.Cell > 0 {
			p.doubts[i].line = line
			delete(open, index)
		}
	}
}

// renumber gives each doubt the index that its line has among those which the parts keep as entries.
func renumber(doubts []doubt, parts draft.Parts) {
	indices := map[bool][]int{}
	for areColumns, lines := range map[bool][]draft.Part{false: parts.Rows, true: parts.Columns} {
		next := 0
		for _, part := range lines {
			indices[areColumns] = append(indices[areColumns], next)
			if part == draft.Entries {
				next++
			}
		}
	}
	for i, d := range doubts {
		if d.line != draft.None {
			doubts[i].Index = indices[d.isColumn][d.line]
		}
	}
}

// tellDoubts gives each kind a notice, by the numbers that the grid shows, and offers to leave its lines out.
func (p *parser) tellDoubts() {
	if len(p.doubts) > 0 && p.cells != nil {
		p.findParts() // A column's mark needs its heading.
	}
	for _, areColumns := range []bool{true, false} {
		for _, reason := range []draft.Reason{draft.Total, draft.Numbering, unlike.Odd} {
			var quotes, numbers []string
			var marks []Mark
			for _, d := range p.doubts {
				if d.isColumn != areColumns || d.Reason != reason {
					continue
				}
				if d.line != draft.None && areColumns {
					marks = append(marks, p.cells.columnMark(d.line, draft.Omitted))
				} else if d.line != draft.None {
					marks = append(marks, p.cells.rowMark(d.line))
				}
				last := slices.Concat([]Mark{{}}, marks)[len(marks)]
				quotes, numbers = append(quotes, d.Quote), append(numbers, strconv.Itoa(cmp.Or(last.Number, d.Index+1)))
			}
			if quotes != nil {
				listed := strings.Join(numbers[:min(len(numbers), draft.MostQuotes)], ", ")
				p.account.Notice(doubtOf(reason, areColumns, len(quotes) > 1, draft.Quotes(quotes), listed))
				p.offerToLeaveOut(marks, areColumns, quotes)
			}
		}
	}
}

func doubtOf(reason draft.Reason, areColumns, areSeveral bool, quotes, numbers string) message.Message {
	switch isCounter := reason == draft.Numbering && !areSeveral; {
	case isCounter && areColumns:
		return message.New("Column {2} ({1}) was read as entries. If it only numbers the rows, make it a label column, or leave it out.", quotes, numbers)
	case isCounter:
		return message.New("Row {2} ({1}) was read as entries. If it only numbers the columns, make it a header row, or leave it out.", quotes, numbers)
	}
	return map[[3]bool]message.Message{
		{true, true, true}:    message.New("Columns {2} ({1}) were read as entries, but sum up other columns. If they are totals, leave them out.", quotes, numbers),
		{true, true, false}:   message.New("Column {2} ({1}) was read as entries, but sums up other columns. If it is a total, leave it out.", quotes, numbers),
		{true, false, true}:   message.New("Columns {2} ({1}) were read as entries, but are unlike the others. If they hold no costs, leave them out.", quotes, numbers),
		{true, false, false}:  message.New("Column {2} ({1}) was read as entries, but is unlike the others. If it holds no costs, leave it out.", quotes, numbers),
		{false, true, true}:   message.New("Rows {2} ({1}) were read as entries, but sum up other rows. If they are totals, leave them out.", quotes, numbers),
		{false, true, false}:  message.New("Row {2} ({1}) was read as entries, but sums up other rows. If it is a total, leave it out.", quotes, numbers),
		{false, false, true}:  message.New("Rows {2} ({1}) were read as entries, but are unlike the others. If they hold no costs, leave them out.", quotes, numbers),
		{false, false, false}: message.New("Row {2} ({1}) was read as entries, but is unlike the others. If it holds no costs, leave it out.", quotes, numbers),
	}[[3]bool{areColumns, reason == draft.Total, areSeveral}]
}

func (p *parser) offerToLeaveOut(marks []Mark, areColumns bool, quotes []string) {
	choice := Choice{Label: message.New("Leave out {1}", draft.Quotes(quotes)), Marks: &Marks{Rows: marks}}
	if areColumns {
		choice.Marks = &Marks{Columns: marks}
	}
	if marks != nil {
		p.Offers = append(p.Offers, choice)
	}
}
