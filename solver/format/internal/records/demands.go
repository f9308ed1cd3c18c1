package records

import (
	"math"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// readDemands gives each point that of its row. A bad one is refused only in a column that
// the user has marked, since it changes nothing unless a share to cover is asked for.
func (r reader) readDemands(m *points.Map, rows []int, account *draft.Account) error {
	if r.cols[draft.Demand] == nil {
		return nil
	}
	col := r.cols[draft.Demand][0]
	mark := r.markOfColumn(col, rows)
	var lacking []string
	for i := range m.Points {
		p, row := &m.Points[i], r.Rows[rows[i]]
		switch value := valueAt(row, col, row.Text(col), mark); {
		case !math.IsNaN(value):
			p.Demand = &value
			noticeIfGrouped(row, col, value, account)
		case p.Role == points.Site:
		case r.columns[col].isMarked && !isBlank(row.Text(col)):
			return faultAt(row, col, draft.BadDemand(row.Text(col)))
		default:
			lacking = append(lacking, p.Name)
		}
	}
	account.SayDemands(r.columns[col].heading, col)
	account.NoticeBlankDemands(lacking)
	return nil
}

// noticeIfGrouped points at a demand such as "12.500" that was read with decimals, which few demands have.
func noticeIfGrouped(row grid.Row, col int, value float64, account *draft.Account) {
	const thousand = 1000
	text := row.Text(col)
	if value >= thousand || row.IsMachine(col) || !strings.HasSuffix(text, "0") {
		return
	}
	if point, comma, marked := number.Fits(text); point && comma && marked {
		account.Notice(message.New(`The demand "{1}" was read with decimals. If it has thousands, write it without a point or a comma.`, draft.Excerpt(text)))
	}
}

// markOfColumn lets a column have a decimal mark of its own, as populations such as "1.250.000" stand beside degrees such as "41.01".
func (r reader) markOfColumn(col int, rows []int) number.Mark {
	lead := 0 // of the cells that allow only a point, over those that allow only a comma
	for _, i := range rows {
		row := r.Rows[i]
		if row.Kind(col) != number.Number || row.IsMachine(col) {
			continue
		}
		switch point, comma, _ := number.Fits(row.Text(col)); {
		case !comma:
			lead++
		case !point:
			lead--
		}
	}
	switch {
	case lead > 0:
		return number.Point
	case lead < 0:
		return number.Comma
	}
	return r.mark
}

// valueAt reads the number that is a cell's text, or a part of it. It returns NaN if there is none.
func valueAt(row grid.Row, col int, text string, mark number.Mark) float64 {
	return number.Value(text, row.Mark(col, mark), 0)
}

func isBlank(text string) bool { return number.Classify(text) <= number.Missing }

func faultAt(row grid.Row, col int, cause message.Message) *draft.Fault {
	return &draft.Fault{Line: row.Line(), Text: draft.Excerpt(row.Text(col)), At: row.Place(col), Cause: cause}
}
