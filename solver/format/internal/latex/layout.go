package latex

import (
	"strconv"
	"strings"

	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// A Layout is what a table from [Write] says of itself, so that no label is
// taken for an entry. Each count is 0 or 1.
type Layout struct{ HeaderRows, LabelColumns int }

// comment stands inside the tabular, so that it is copied along with it.
func (l Layout) comment() string {
	return "% header-rows=" + strconv.Itoa(l.HeaderRows) + " label-columns=" + strconv.Itoa(l.LabelColumns)
}

// declaredLayout reads the comment on a line of the text, counted from 1.
func declaredLayout(text string, lineNumber int) *Layout {
	for line := range strings.Lines(text) {
		lineNumber--
		if lineNumber > 0 {
			continue
		}
		for _, l := range []Layout{{0, 0}, {0, 1}, {1, 0}, {1, 1}} {
			if strings.HasSuffix(strings.TrimSpace(line), l.comment()) {
				return &l
			}
		}
		break
	}
	return nil
}

// addCells adds a row whose labels are exact, and whose decimal mark is a point.
func (l Layout) addCells(g *grid.Grid, row string, offset int) {
	offset = int(trimmedSpan(row, offset).To)
	row = strings.TrimPrefix(strings.Trim(row, " \t\n"), `\hline`)
	offset -= len(row)
	if indexUnescaped(row, '&') == len(row) && (strings.Contains(row, `\multicolumn`) || row == "" || row == `\bottomrule`) {
		return // the weight, or what follows the last row
	}
	for col := 0; col <= grid.MaxRowLen; col++ {
		end := indexUnescaped(row, '&')
		span := trimmedSpan(row[:end], offset)
		if len(g.Rows) < l.HeaderRows || col < l.LabelColumns {
			label := unescape(row[:end])
			g.AddAs(label, max(number.Classify(number.Trim(label)), number.Missing), span) // empty labels make no blank row
		} else {
			g.AddMachine(clean(row[:end]), span)
		}
		if end == len(row) {
			return
		}
		row, offset = row[end+1:], offset+end+1
	}
}
