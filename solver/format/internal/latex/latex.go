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
	text := withoutComments(source)
	body, line := text, 1
	if before, rest, found := cutEnvironment(text); found {
		line += strings.Count(text[:len(text)-len(rest)], "\n")
		var after string
		if body, after, found = cutBody(text[len(before):], rest); !found {
			return nil, nil, &draft.Fault{Line: line, Cause: message.New("this matrix is never closed")}
		}
		noticeSurroundings(before, after, account)
	}
	g := grid.New(strings.Count(body, "&"), len(body))
	layout, add := declaredLayout(source, line), addCells
	if layout != nil {
		add = layout.addCells
	}
	for body != "" {
		var row string
		row, body = cutRow(body)
		start := line + strings.Count(row[:indexUnescaped(row, '&')], "\n")
		line += strings.Count(row, "\n")
		add(g, row)
		if err := g.EndRow(start); err != nil {
			return nil, nil, err
		}
	}
	return g, layout, nil
}

func withoutComments(text string) string {
	var kept strings.Builder
	for line := range strings.Lines(text) {
		if end := indexUnescaped(line, '%'); end < len(line) {
			line = line[:end] + "\n"
		}
		kept.WriteString(line)
	}
	return kept.String()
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
		switch name = strings.ToLower(name); {
		case strings.Contains(name, "matrix"):
			return before, skipOptions(after), true
		case name == "tabularx" || name == "tabular*" || name == "tabulary":
			return before, skipArguments(after, 2), true
		case strings.HasSuffix(name, "array") && name != "eqnarray" || strings.HasSuffix(name, "tabular") || name == "longtable" || name == "tblr":
			return before, skipArguments(after, 1), true
		}
	}
	for _, command := range []string{`\matrix{`, `\pmatrix{`, `\bordermatrix{`} { // plain TeX
		if before, rest, found = strings.Cut(text, command); found {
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

func addCells(g *grid.Grid, row string) {
	if strings.Contains(row, `\multicolumn`) && strings.Trim(clean(row), "& ") == "" {
		return // a blank row must cost no more than its text, however wide it claims to be
	}
	for {
		end := indexUnescaped(row, '&')
		cell := row[:end]
		if g.Add(clean(cell)); g.Open() >= grid.MaxRowLen {
			g.Add("") // fails the row
			return
		}
		if _, args, spans := strings.Cut(cell, `\multicolumn`); spans {
			count, _ := cutGroup(args)
			columns, _ := strconv.Atoi(count)
			for range min(columns, grid.MaxRowLen) - 1 {
				g.Add("")
			}
		}
		if end == len(row) {
			return
		}
		row = row[end+1:]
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
