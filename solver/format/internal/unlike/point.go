package unlike

import (
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// Point gives a notice for each reason among the findings, whose lines stay in
// the matrix. They are columns, or else rows.
func Point(findings []Finding, areColumns bool, account *draft.Account) {
	for _, reason := range []draft.Reason{draft.Total, draft.Numbering, draft.Coordinates, Odd} {
		var quotes, numbers []string
		for _, f := range findings {
			if pointedReason(f, areColumns) == reason {
				quotes, numbers = append(quotes, f.Quote), append(numbers, strconv.Itoa(f.Index+1))
			}
		}
		listed := strings.Join(numbers[:min(len(numbers), draft.MostQuotes)], ", ")
		if len(quotes) == 1 {
			account.Notice(doubtOfOne(reason, areColumns, draft.Quotes(quotes), listed))
		} else if len(quotes) > 1 {
			account.Notice(doubtOfSeveral(reason, areColumns, draft.Quotes(quotes), listed))
		}
	}
}

// pointedReason returns Odd for the reasons that have no sentence of their own.
func pointedReason(f Finding, isColumn bool) draft.Reason {
	if f.Reason == draft.Total || f.Reason == draft.Numbering || f.Reason == draft.Coordinates && isColumn {
		return f.Reason
	}
	return Odd
}

func doubtOfSeveral(reason draft.Reason, areColumns bool, quotes, numbers string) message.Message {
	switch {
	case reason == draft.Coordinates:
		return message.New("Columns {2} ({1}) were read as entries, but look like coordinates. If they are, choose the form \"points\".", quotes, numbers)
	case reason == draft.Total && areColumns:
		return message.New("Columns {2} ({1}) were read as entries, but sum up other columns. If they are totals, leave them out of the columns to keep.", quotes, numbers)
	case reason == draft.Total:
		return message.New("Rows {2} ({1}) were read as entries, but sum up other rows. If they are totals, leave them out of the rows to keep.", quotes, numbers)
	case areColumns:
		return message.New("Columns {2} ({1}) were read as entries, but are unlike the others. If they hold no costs, leave them out of the columns to keep.", quotes, numbers)
	}
	return message.New("Rows {2} ({1}) were read as entries, but are unlike the others. If they hold no costs, leave them out of the rows to keep.", quotes, numbers)
}

func doubtOfOne(reason draft.Reason, areColumns bool, quotes, numbers string) message.Message {
	switch {
	case reason == draft.Total && areColumns:
		return message.New("Column {2} ({1}) was read as entries, but sums up other columns. If it is a total, leave it out of the columns to keep.", quotes, numbers)
	case reason == draft.Total:
		return message.New("Row {2} ({1}) was read as entries, but sums up other rows. If it is a total, leave it out of the rows to keep.", quotes, numbers)
	case reason == draft.Numbering && areColumns:
		return message.New("Column {2} ({1}) was read as entries. If it only numbers the rows, make it a label column, or leave it out of the columns to keep.", quotes, numbers)
	case reason == draft.Numbering:
		return message.New("Row {2} ({1}) was read as entries. If it only numbers the columns, make it a header row, or leave it out of the rows to keep.", quotes, numbers)
	case areColumns:
		return message.New("Column {2} ({1}) was read as entries, but is unlike the others. If it holds no costs, leave it out of the columns to keep.", quotes, numbers)
	}
	return message.New("Row {2} ({1}) was read as entries, but is unlike the others. If it holds no costs, leave it out of the rows to keep.", quotes, numbers)
}
