// Package latex splits a LaTeX matrix or table into cells, and writes a tabular.
package latex

import (
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// Looks reports whether a text holds a matrix or table of LaTeX.
func Looks(text string) bool {
	const enough = 1 << 16
	head := text[:min(len(text), enough)]
	if _, _, found := cutEnvironment(head); found {
		return true
	}
	line, _, found := strings.Cut(head, `\\`)
	line = line[strings.LastIndexByte(line, '\n')+1:]
	last := strings.LastIndexByte(line, '&')
	if !found || last < 0 || strings.ContainsAny(line, `;"`) {
		return false
	}
	return number.Classify(clean(line[last+1:])).IsEntry() || strings.Count(line, " & ") > 1
}

// Split returns the cells of the first matrix or table, or of the whole text if
// it has no environment. The layout is nil unless the table declares one.
func Split(source string, account *draft.Account) (*grid.Grid, *Layout, error) {
	text, comments := withoutComments(source)
	body, start, line := text, 0, 1
	if before, rest, found := cutEnvironment(text); found {
		start = len(text) - len(rest)
		line += strings.Count(text[:start], "\n")
		var after string
		body, after, found = cutBody(text[len(before):], rest)
		if !found {
			return nil, nil, &draft.Fault{Line: line, Cause: message.New("this matrix is never closed")}
		}
		noticeSurroundings(before, after, account)
		remarkPreamble(before, account)
		account.Remark(draft.SpanOf(len(before), len(text)-len(after)), draft.Notation)
	} else {
		account.Remark(draft.SpanOf(0, len(text)), draft.Notation)
	}
	g := grid.New(strings.Count(body, "&"), len(body))
	layout, add := declaredLayout(source, line), addCells
	if layout != nil {
		add = layout.addCells
	} else {
		account.Remarks = append(account.Remarks, comments...)
	}
	for end := start + len(body); body != ""; {
		offset := end - len(body)
		var row string
		row, body = cutRow(body)
		first := line + strings.Count(row[:indexUnescaped(row, '&')], "\n")
		line += strings.Count(row, "\n")
		add(g, row, offset)
		if err := g.EndRow(first); err != nil {
			return nil, nil, err
		}
	}
	return g, layout, nil
}

// withoutComments puts blanks in their place, so that offsets hold.
func withoutComments(text string) (plain string, comments []draft.Remark) {
	var kept strings.Builder
	for line := range strings.Lines(text) {
		code := line[:indexUnescaped(line, '%')]
		kept.WriteString(code)
		if comment := strings.TrimSuffix(line[len(code):], "\n"); comment != "" {
			comments = append(comments, draft.Remark{Span: draft.SpanOf(kept.Len(), kept.Len()+len(comment)), Reason: draft.Comment})
			kept.WriteString(strings.Repeat(" ", len(comment)) + line[len(code)+len(comment):])
		}
	}
	return kept.String(), comments
}

// remarkPreamble passes over the settings of a whole document.
func remarkPreamble(before string, account *draft.Account) {
	if end := strings.Index(before, `\begin{document}`); end >= 0 {
		account.Remark(draft.SpanOf(0, end), draft.Notation)
	}
}

// cutEnvironment returns the text before the first matrix or table, and that
// from its first cell on.
func cutEnvironment(text string) (before, rest string, found bool) {
	for rest = text; ; {
		i := strings.Index(rest, `\begin{`)
		if i < 0 {
			break
		}
		before, rest = text[:len(text)-len(rest)+i], rest[i+len(`\begin{`):]
		name, _, _ := strings.Cut(rest[:min(len(rest), 32)], "}")
		after := rest[min(len(rest), len(name)+1):]
		name = strings.ToLower(name)
		switch {
		case strings.Contains(name, "matrix"):
			return before, skipOptions(after), true
		case name == "tabularx" || name == "tabular*" || name == "tabulary":
			return before, skipArguments(after, 2), true
		case strings.HasSuffix(name, "array") && name != "eqnarray" || strings.HasSuffix(name, "tabular") || name == "longtable" || name == "tblr":
			return before, skipArguments(after, 1), true
		}
	}
	for _, command := range []string{`\matrix{`, `\pmatrix{`, `\bordermatrix{`} { // plain TeX
		before, rest, found = strings.Cut(text, command)
		if found {
			return before, rest, true
		}
	}
	return "", "", false
}

// cutBody finds the end of the environment that opening begins.
func cutBody(opening, rest string) (body, after string, found bool) {
	if !strings.HasPrefix(opening, `\begin`) {
		body, after = cutGroup(opening[strings.IndexByte(opening, '{'):])
		return body, after, true
	}
	name, _ := cutGroup(opening[len(`\begin`):])
	return strings.Cut(rest, `\end{`+name+"}")
}

func noticeSurroundings(before, after string, account *draft.Account) {
	if _, _, found := cutEnvironment(after); found {
		account.Notice(message.New("The text holds more than one matrix. The first was read."))
	}
	before = strings.TrimRight(strings.TrimSuffix(strings.TrimRight(before, " ([\n"), `\left`), " ")
	after = strings.TrimLeft(strings.TrimPrefix(strings.TrimSpace(after), `\right`), " )]")
	line := before[strings.LastIndexAny(before, "\n=")+1:]
	scaled := line != "" && number.IsDigit(line[len(line)-1]) || strings.Contains(line, `\frac`) || strings.Contains(line, "10^") ||
		strings.HasSuffix(line, `\cdot`) || strings.HasSuffix(line, `\times`)
	if scaled || strings.HasPrefix(after, "^") || strings.HasPrefix(after, `\times`) || strings.HasPrefix(after, `\cdot`) {
		account.Notice(message.New("A factor or an exponent beside the matrix was not applied. The entries were read as they are written."))
	}
}

// cutRow cuts after `\\` or `\cr`, and after the spacing that may follow.
func cutRow(body string) (row, rest string) {
	for i := 0; i+1 < len(body); i++ {
		if body[i] != '\\' {
			continue
		}
		if name, after := cutCommand(body[i:]); name == `\` || name == "cr" || name == "tabularnewline" {
			return body[:i], skipOptions(strings.TrimPrefix(after, "*"))
		}
		i++
	}
	return body, ""
}

// trimmedSpan returns the span of a cell that begins at an offset, without its blanks.
func trimmedSpan(cell string, offset int) draft.Span {
	offset += len(cell) - len(strings.TrimLeft(cell, " \t\n"))
	return draft.SpanOf(offset, offset+len(strings.Trim(cell, " \t\n")))
}

func addCells(g *grid.Grid, row string, offset int) {
	if strings.Contains(row, `\multicolumn`) && strings.Trim(clean(row), "& ") == "" {
		return // a blank row must cost no more than its text, however wide it claims to be
	}
	for {
		end := indexUnescaped(row, '&')
		cell := row[:end]
		g.Add(clean(cell), trimmedSpan(cell, offset))
		if g.Open() >= grid.MaxRowLen {
			g.AddBlanks(1) // fails the row
			return
		}
		if _, args, spans := strings.Cut(cell, `\multicolumn`); spans {
			count, _ := cutGroup(args)
			columns, _ := strconv.Atoi(count)
			g.AddBlanks(columns - 1)
		}
		if end == len(row) {
			return
		}
		row, offset = row[end+1:], offset+end+1
	}
}

func indexUnescaped(text string, b byte) int {
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case b:
			return i
		case '\\':
			i++
		}
	}
	return len(text)
}
