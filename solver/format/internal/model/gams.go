package model

import (
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// LooksGAMS reports whether a text declares a table as GAMS does: "Table d(i,j)".
func LooksGAMS(text string) bool {
	return strings.Contains(text, ";") && len(gamsTables(text[:min(len(text), 1<<16)])) > 0
}

type gamsTable struct {
	Table
	start int // of the line of headings
}

func gamsTables(text string) (tables []*gamsTable) {
	offset := 0
	for line := range strings.Lines(text) {
		offset += len(line)
		keyword, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		name, rest, _ := strings.Cut(strings.TrimSpace(rest), "(")
		indices, _, isClosed := strings.Cut(rest, ")")
		if strings.EqualFold(keyword, "table") && isClosed && strings.Count(indices, ",") == 1 && !strings.ContainsAny(name, " ,;\t") && isName(name) {
			tables = append(tables, &gamsTable{Table{name: name}, offset})
		}
	}
	return tables
}

func isName(text string) bool { return text != "" && text[0] >= 'A' }

// CutGAMS returns the text with all but one table blanked, which leaves aligned text.
func CutGAMS(text string, account *draft.Account) (string, error) {
	var tables []*Table
	starts := map[*Table]int{}
	for _, t := range gamsTables(text) {
		tables, starts[&t.Table] = append(tables, &t.Table), t.start
	}
	t, err := choose(tables, "GAMS", account)
	if err != nil {
		return "", err
	}
	start := starts[t]
	body, _, _ := strings.Cut(text[start:], ";")
	if more := strings.Index(body, "+ "); more >= 0 {
		return "", draft.FaultAt(text, draft.SpanOf(start+more, start+more+1), message.New(`a GAMS table that goes on after "+" is not read: write it in one piece`))
	}
	blanked := []byte(text[:start])
	for i, b := range blanked {
		if b != '\n' {
			blanked[i] = ' '
		}
	}
	return string(blanked) + body, nil
}
