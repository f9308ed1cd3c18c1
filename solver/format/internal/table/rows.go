package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// findRows divides the rows into titles, header, body and notes.
func (t *table) findRows() error {
	rows := t.withoutAnswer(t.grid.Rows)
	if t.given.Bare {
		t.body, t.width = rows, usualLength(rows)
		if t.grid.Separator != 0 {
			t.width = min(t.width, mostFilled(rows)) // a spreadsheet pads the lines when it saves a file again
		}
		return t.forceHeader()
	}
	if err := refuseCutOff(rows); err != nil {
		return err
	}
	rows, err := t.squareStaircase(rows)
	if err != nil {
		return err
	}
	rows = t.withoutWhatStandsApart(t.cutSizeLine(rows))
	var seriesHeader []grid.Row
	if isSeriesHeader(rows) {
		seriesHeader, rows = rows[:1], rows[1:]
	}
	s, err := t.survey(rows)
	if err != nil {
		return err
	}
	start, end := s.findBody(rows)
	t.body = s.withoutStrayRims(rows[start:end])
	titles := t.findHeader(rows[:start], s)
	if len(t.header) == 0 && seriesHeader != nil {
		t.header = seriesHeader
		t.noticeNumericHeader(seriesHeader[0])
	}
	t.findEdges()
	if t.given.HeaderRows == nil {
		t.findNumericHeader()
	} else if err := t.forceHeader(); err != nil {
		return err
	}
	t.dropIndexName()
	t.dropRepeatedHeaders()
	t.leaveOutTitles(titles)
	t.leaveOut(draft.Note, rows[end:]...)
	t.noticeGap()
	return nil
}

func refuseCutOff(rows []grid.Row) error {
	for _, row := range rows {
		if tally := row.Tally(); tally[number.Ellipsis] == 0 || tally.Texts() > 1 && tally.Numbers() == 0 {
			continue
		}
		for col := range row.Len() {
			if row.Kind(col) == number.Ellipsis {
				return draft.CutOff(row.Line(), row.Text(col))
			}
		}
	}
	return nil
}

// usualLength returns the most common length of the rows that hold numbers.
// Among equally common ones it prefers that with more numbers.
func usualLength(rows []grid.Row) (usual int) {
	type votes struct{ rows, numbers int }
	byLength, best := map[int]votes{}, votes{}
	for _, row := range rows {
		numbers := row.Tally().Numbers()
		if numbers == 0 {
			continue
		}
		v := byLength[row.Len()]
		v = votes{v.rows + 1, v.numbers + numbers}
		byLength[row.Len()] = v
		if v.rows > best.rows || v.rows == best.rows && v.numbers > best.numbers {
			usual, best = row.Len(), v
		}
	}
	return usual
}

// findEdges leaves out the empty columns on both sides.
func (t *table) findEdges() {
	filled, margin := 0, t.width
	for _, rows := range [][]grid.Row{t.header, t.body} {
		for _, row := range rows {
			filled, margin = max(filled, row.Filled()), min(margin, firstFilled(row))
		}
	}
	t.width = min(t.width, filled)
	t.margin = min(margin, t.width-1)
}

func mostFilled(rows []grid.Row) (most int) {
	for _, row := range rows {
		most = max(most, row.Filled())
	}
	return most
}

func firstFilled(row grid.Row) (col int) {
	for col < row.Len() && row.Kind(col) == number.Empty {
		col++
	}
	return col
}

func (t *table) forceHeader() error {
	rows, count := slices.Concat(t.header, t.body), *t.given.HeaderRows
	if count >= len(rows) || t.width == 0 {
		return draft.NoNumbers()
	}
	t.header, t.body = rows[:count], rows[count:]
	return nil
}

// dropIndexName leaves out the line on which pandas names the row labels.
func (t *table) dropIndexName() {
	if len(t.header) == 0 || len(t.body) < 2 || t.isTriangle || !t.isLone(t.body[0]) {
		return
	}
	t.leaveOut(draft.Heading, t.body[0])
	t.body = t.body[1:]
}

// isLone reports whether a row holds one text and nothing else.
func (t *table) isLone(row grid.Row) bool {
	tally := row.Tally()
	return tally.Entries() == 0 && tally.Texts() == 1 && row.Kind(t.margin) == number.Text
}

// dropRepeatedHeaders handles a table that was printed on several pages.
func (t *table) dropRepeatedHeaders() {
	if len(t.header) != 1 || t.header[0].Tally().Numbers() > 0 {
		return
	}
	header := t.header[0].String()
	t.body = t.sift(t.body, func(row grid.Row) draft.Reason {
		if row.Tally().Numbers() == 0 && row.String() == header {
			return draft.Notation
		}
		return 0
	})
}

// leaveOutTitles tells a plain title from one that might have been more.
func (t *table) leaveOutTitles(titles []grid.Row) {
	for i, row := range titles {
		t.account.Say(message.New("title left out"))
		touches := i == len(titles)-1 && len(t.header) == 0 && !t.body[0].AfterGap
		if touches && (row.Tally().Texts() > 1 || t.fits(row)) {
			t.leaveOut(draft.Heading, row)
		} else {
			t.leaveOut(draft.Title, row)
		}
	}
}

// withoutAnswer leaves out the answer under a matrix that was saved again as a workbook.
func (t *table) withoutAnswer(rows []grid.Row) []grid.Row {
	if t.given.AnswerRow == 0 {
		return rows
	}
	t.leaveOut(draft.Answer, rows[t.given.AnswerRow:]...)
	return rows[:t.given.AnswerRow]
}
