package model

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

var miniZincLexicon = lexicon{
	signs:    []string{"[|", "|]", "..", "|", ":", ";", "=", "[", "]", "(", ")", "{", "}"},
	comments: map[string]string{"%": "\n", "/*": "*/"},
}

// LooksMiniZinc reports whether a text has one of MiniZinc's two ways to write a matrix.
func LooksMiniZinc(text string) bool {
	if !strings.Contains(text, "[|") && !strings.Contains(text, "array2d") {
		return false
	}
	return hasLine(text, func(line string) bool {
		_, value, isAssigned := strings.Cut(line, "=")
		if !isAssigned {
			value = line
		}
		value = strings.TrimSpace(value)
		return strings.HasPrefix(value, "[|") || strings.HasPrefix(value, "array2d")
	})
}

// ReadMiniZinc reads "[| 1, 2 | 3, 4 |]" or "array2d(rows, columns, [1, 2, 3, 4])".
func ReadMiniZinc(text string, account *draft.Account) (*Table, error) {
	statements, err := miniZincLexicon.statements(text, account)
	if err != nil {
		return nil, err
	}
	z := miniZinc{source: text, values: map[string][]token{}}
	for _, statement := range statements {
		if name, value := assignment(statement); len(value) > 0 {
			z.values[name.text] = value
		}
	}
	var tables []*Table
	for _, statement := range statements {
		var t *Table
		switch name, value := assignment(statement); {
		case len(value) > 1 && value[0].is("[|"):
			t, err = z.literal(name, value[1:])
		case len(value) > 2 && value[0].is("array2d"):
			t, err = z.array2d(name, value[2:], account)
		default:
			continue
		}
		if err != nil {
			return nil, err
		}
		tables = append(tables, t)
	}
	chosen, err := choose(tables, "MiniZinc", account)
	if err != nil {
		return nil, err
	}
	for _, value := range z.values {
		if len(value) == 1 && tables[chosen].hasSide(value[0]) {
			remark(account, draft.Size, value)
		}
	}
	return tables[chosen], nil
}

type miniZinc struct {
	source string
	values map[string][]token // by name
}

// assignment also takes a value that is given no name.
func assignment(statement []token) (name token, value []token) {
	declaration, value, found := cut(statement, "=")
	if !found || len(declaration) == 0 {
		return token{text: "[| |]", span: statement[0].span}, statement
	}
	return declaration[len(declaration)-1], value
}

// literal allows for indices, as in "[| X: Y: | a: 1, 2 |]".
func (z miniZinc) literal(name token, tokens []token) (*Table, error) {
	tokens, after, isClosed := cut(tokens, "|]")
	if !isClosed {
		return nil, draft.FaultAt(z.source, name.span, message.New("this bracket is never closed"))
	}
	if len(after) > 0 {
		return nil, draft.FaultAt(z.source, after[0].span, message.New(`"{1}" comes after the last row`, draft.Excerpt(after[0].text)))
	}
	t := &Table{name: name.text}
	for r, row := range split(tokens, "|") {
		switch {
		case r == 0 && row[len(row)-1].is(":"):
			t.colLabels = slices.Concat(split(row, ":")...)
			continue
		case len(row) > 1 && row[1].is(":"):
			t.rowLabels, row = append(t.rowLabels, row[0]), row[2:]
		}
		t.cells = append(t.cells, row)
	}
	if t.rowLabels != nil && len(t.rowLabels) != len(t.cells) {
		return nil, message.New("there are {1} row labels for {2} rows", len(t.rowLabels), len(t.cells))
	}
	return t, nil
}

func (z miniZinc) array2d(name token, args []token, account *draft.Account) (*Table, error) {
	sets, list, _ := cut(args, "[")
	if _, after, isLiteral := cut(args, "[|"); isLiteral {
		return z.literal(name, after[:max(0, len(after)-1)])
	}
	values, after, _ := cut(list, "]")
	if len(after) > 1 {
		return nil, notUnderstood(z.source, after)
	}
	remark(account, draft.Size, sets)
	rows, rowLabels, rest := z.indexSet(sets, 0)
	cols, colLabels, rest := z.indexSet(rest, 0)
	switch {
	case len(rest) > 0:
		return nil, notUnderstood(z.source, sets)
	case rows < 1 && cols < 1:
		return nil, draft.FaultAt(z.source, name.span, message.New("the size of the matrix is not written as a number"))
	case rows < 1:
		rows = len(values) / cols
	case cols < 1:
		cols = len(values) / rows
	}
	t, err := folded(z.source, name, values, rows, cols)
	if err == nil {
		t.rowLabels, t.colLabels = rowLabels, colLabels
	}
	return t, err
}

// indexSet takes "1..n", "{a, b}" or the name of either from the start of the
// tokens. Its size is 0 if the text does not give it.
func (z miniZinc) indexSet(tokens []token, depth int) (size int, members, rest []token) {
	const deepest = 3
	switch {
	case len(tokens) == 0 || depth > deepest:
		return 0, nil, nil
	case len(tokens) > 2 && tokens[1].is(".."):
		first, hasFirst := z.whole(tokens[0])
		last, hasLast := z.whole(tokens[2])
		if !hasFirst || !hasLast {
			return 0, nil, tokens[3:]
		}
		return max(0, last-first+1), nil, tokens[3:]
	case tokens[0].is("{"):
		members, rest, _ = cut(tokens[1:], "}")
		return len(members), members, rest
	}
	if size, members, rest = z.indexSet(z.values[tokens[0].text], depth+1); len(rest) > 0 {
		return 0, nil, tokens[1:]
	}
	return size, members, tokens[1:]
}

func (z miniZinc) whole(t token) (int, bool) {
	if value := z.values[t.text]; len(value) == 1 {
		t = value[0]
	}
	return number.Whole(t.text)
}
