package format

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/message"
)

// withoutAnswer cuts a text at the answer's heading, unless that is in a quoted label.
func (p *parser) withoutAnswer(text string) string {
	for end, quotes := 0, 0; ; end++ {
		next := strings.Index(text[end:], "\n"+answerHeading)
		if next < 0 {
			return text
		}
		quotes += strings.Count(text[end:end+next], `"`)
		end += next
		line, _, _ := strings.Cut(text[end+1:], "\n")
		if quotes%2 == 0 && strings.TrimRight(line, ",;\t\r") == answerHeading { // a spreadsheet pads the line
			p.sayAnswerLeftOut()
			p.account.Remark(draft.SpanOf(end, len(text)), draft.Answer)
			return text[:end+1]
		}
	}
}

// findAnswerRow finds that heading in a file that was saved again as a workbook, or returns 0.
func (p *parser) findAnswerRow(g *grid.Grid) int {
	isHeading := func(row grid.Row) bool { return row.Text(0) == answerHeading && row.Filled() == 1 }
	first := max(0, slices.IndexFunc(g.Rows, isHeading))
	if first > 0 {
		p.sayAnswerLeftOut()
	}
	return first
}

func (p *parser) sayAnswerLeftOut() { p.account.Say(message.New("the answer below left out")) }
