package model

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// LooksGAMS reports whether a text declares a table as GAMS does: "Table d(i,j)".
func LooksGAMS(text string) bool {
	if !strings.Contains(text, ";") {
		return false
	}
	tables, _ := gamsTables(text[:min(len(text), 1<<16)])
	return len(tables) > 0
}

// gamsTables returns the tables by name alone, and where each one's line of headings starts.
func gamsTables(text string) (tables []*Table, starts []int) {
	offset, isComment := 0, false
	for line := range strings.Lines(text) {
		offset += len(line)
		if directive := strings.ToLower(line[:min(len(line), len("$offtext"))]); strings.HasPrefix(directive, "$ontext") || directive == "$offtext" {
			isComment = directive != "$offtext"
		}
		keyword, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		name, rest, _ := strings.Cut(strings.TrimSpace(rest), "(")
		indices, _, isClosed := strings.Cut(rest, ")")
		if !isComment && strings.EqualFold(keyword, "table") && isClosed && strings.Count(indices, ",") == 1 && !strings.ContainsAny(name, " ,;\t") && isName(name) {
			tables, starts = append(tables, &Table{name: name}), append(starts, offset)
		}
	}
	return tables, starts
}

func isName(text string) bool { return text != "" && text[0] >= 'A' }

// CutGAMS returns the text with all but one table blanked, which leaves aligned text.
func CutGAMS(text string, account *draft.Account) (string, error) {
	tables, starts := gamsTables(text)
	chosen, err := choose(tables, "GAMS", account)
	if err != nil {
		return "", err
	}
	start := starts[chosen]
	body, _, _ := strings.Cut(text[start:], ";")
	if more := strings.Index(body, "+ "); more >= 0 {
		return "", draft.FaultAt(text, draft.SpanOf(start+more, start+more+1), message.New(`a GAMS table that goes on after "+" is not read: write it in one piece`))
	}
	tokens, err := lexicon{signs: []string{";", "(", ")", "=", "$"}}.tokens(text, account)
	for i, t := range tokens {
		offset := int(t.span.From) - start
		rest, _, _ := cut(tokens[i:min(i+20, len(tokens))], ";")
		isInTable := offset >= 0 && offset < len(body)
		isComment := t.beginsLine && strings.HasPrefix(t.text, "*") && len(rest) > 1 && slices.ContainsFunc(linesOf(rest)[0], token.isNumber)
		isAssigned := offset > len(body) && t.is(tables[chosen].name) && (t.beginsLine || tokens[i-1].is(";")) && len(rest) > 5 && rest[1].is("(") && (rest[5].is("=") || rest[5].is("$"))
		if isInTable && (t.is("eps") || t.is("$") || isComment) || isAssigned {
			return "", notUnderstood(text, tokens[i:i+1])
		}
	}
	blanked := []byte(text[:start])
	for i, b := range blanked {
		if b != '\n' {
			blanked[i] = ' '
		}
	}
	return string(blanked) + body, err
}
