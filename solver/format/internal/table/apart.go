package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// withoutWhatStandsApart leaves out the settings and other tables that a blank
// row or column parts from the table with the most numbers.
func (t *table) withoutWhatStandsApart(rows []grid.Row) []grid.Row {
	if t.given.AsWritten {
		return rows
	}
	if edge, found := findSideNotes(rows); found {
		t.edge = edge
		rows = slices.Clone(rows)
		for r, row := range rows {
			rows[r] = row.Before(edge)
		}
		rows = slices.DeleteFunc(rows, func(row grid.Row) bool { return row.Filled() == 0 })
	}
	parts := divide(rows)
	if len(parts) < 2 {
		return rows
	}
	main := 0
	for i, p := range parts {
		if !p.isSettings && (parts[main].isSettings || p.numbers > parts[main].numbers) {
			main = i
		}
	}
	for i, p := range parts {
		switch {
		case i == main:
		case p.isSettings:
			t.leaveOut(draft.Setting, rows[p.start:p.end]...)
		default:
			t.leaveOut(draft.OtherTable, rows[p.start:p.end]...)
		}
	}
	return rows[parts[main].start:parts[main].end]
}

// findSideNotes returns an empty column that has most of the numbers on its left,
// and on its right a number with a name of its own.
func findSideNotes(rows []grid.Row) (edge int, found bool) {
	columns := tallyColumns(rows, mostFilled(rows))
	for col := 1; col < len(columns); col++ {
		isEmpty := columns[col].Entries()+columns[col].Texts()+columns[col][number.Ellipsis] == 0
		if !isEmpty || columns[col-1].Numbers() == 0 {
			continue
		}
		left, right, isNamed := 0, 0, false
		for _, row := range rows {
			before := row.Before(col).Tally().Numbers()
			left += before
			right += row.Tally().Numbers() - before
			for c := col + 1; c < row.Len() && !isNamed; c++ {
				isNamed = row.Kind(c) == number.Text && row.Kind(c+1).IsNumeric()
			}
		}
		return col, isNamed && left >= right
	}
	return 0, false
}

// A part is a table, or a group of settings, with the lines of text above it.
type part struct {
	start, end int
	numbers    int
	isSettings bool
	header     string
	firstLabel string
}

// divide cuts the rows at the blank rows where another kind of thing begins.
func divide(rows []grid.Row) (parts []part) {
	blocks := blocksOf(rows)
	if len(blocks) < 2 {
		return nil
	}
	hasTable := slices.ContainsFunc(blocks, func(b part) bool { return !b.isSettings && b.numbers >= 4 && b.numbers > b.end-b.start })
	for _, b := range blocks {
		b.isSettings = b.isSettings && hasTable
		if len(parts) == 0 || b.beginsAnother(parts[len(parts)-1]) {
			parts = append(parts, b)
			continue
		}
		last := &parts[len(parts)-1]
		last.end = b.end
		last.numbers += b.numbers
	}
	return parts
}

// beginsAnother is false for the next page of one table, which repeats the header over new rows.
func (b part) beginsAnother(previous part) bool {
	if b.isSettings || previous.isSettings {
		return b.isSettings != previous.isSettings
	}
	return b.header != "" && (b.header != previous.header || b.firstLabel == previous.firstLabel)
}

// blocksOf returns the stretches between blank rows that hold numbers. It finds
// none where the rows are double-spaced.
func blocksOf(rows []grid.Row) (blocks []part) {
	b := part{isSettings: true}
	for r, row := range rows {
		if row.AfterGap && b.numbers > 0 {
			blocks = append(blocks, b)
			b = part{start: r, isSettings: true}
		}
		b.end = r + 1
		tally := row.Tally()
		if tally.Numbers() == 0 {
			continue
		}
		if b.numbers == 0 {
			b.firstLabel = row.Text(firstFilled(row))
			if r > b.start && rows[r-1].Tally().Texts() >= max(2, tally.Entries()) {
				b.header = rows[r-1].String()
			}
		}
		b.numbers += tally.Numbers()
		b.isSettings = b.isSettings && tally.Entries() == 1 && row.Kind(firstFilled(row)) == number.Text && hasNoInnerBlank(row)
	}
	if b.numbers > 0 {
		blocks = append(blocks, b)
	} else if len(blocks) > 0 {
		blocks[len(blocks)-1].end = len(rows)
	}
	if 2*len(blocks) > len(rows) {
		return nil
	}
	return blocks
}

func hasNoInnerBlank(row grid.Row) bool {
	return !slices.Contains(cells(row, firstFilled(row), row.Filled()), "")
}

// noticeGap points at a blank row in a body that has few, as what follows it may be no rows.
func (t *table) noticeGap() {
	var after []grid.Row
	for _, row := range t.body[1:] {
		if row.AfterGap {
			after = append(after, row)
		}
	}
	if len(after) > 0 && 2*len(after) < len(t.body)-1 {
		t.account.Notice(message.New(`A blank line stands above line {1}, "{2}". The rows on both sides were read as one matrix.`,
			after[0].Line(), draft.Excerpt(after[0].String())))
	}
}
