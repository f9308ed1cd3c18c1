package model

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

var amplLexicon = lexicon{
	signs:    []string{":=", ":", ";", "[", "]", "(", ")", "{", "}"},
	comments: map[string]string{"#": "\n", "/*": "*/"},
}

// LooksAMPL reports whether a text has a statement of AMPL or of GLPK's MathProg.
func LooksAMPL(text string) bool {
	return strings.Contains(text, ";") && hasLine(text, func(line string) bool {
		words := strings.FieldsFunc(line, func(r rune) bool { return r == ' ' || r == '\t' || r == ':' })
		return len(words) > 1 && words[0] == "param" && (strings.ContainsAny(line, ":{") || strings.Contains(text, ":="))
	})
}

// ReadAMPL reads a parameter of two indices, given as tables or as a list.
func ReadAMPL(text string, account *draft.Account) (*Table, error) {
	statements, err := amplLexicon.statements(text, account)
	if err != nil {
		return nil, err
	}
	var tables []*Table
	var parameters []*amplParameter
	for _, statement := range statements {
		if !statement[0].is("param") || len(statement) < 4 {
			continue
		}
		found, err := amplParameters(text, statement[1:])
		if err != nil {
			return nil, err
		}
		for _, p := range found {
			if len(p.rowLabels) > 0 {
				tables, parameters = append(tables, &p.Table), append(parameters, p)
			}
		}
	}
	chosen, err := choose(tables, "AMPL", account)
	if err != nil {
		return nil, err
	}
	if err := parameters[chosen].check(statements); err != nil {
		return nil, err
	}
	parameters[chosen].finish(account)
	for _, statement := range statements {
		if statement[0].is("set") || parameters[chosen].isSize(statement) {
			remark(account, draft.Notation, statement)
		}
	}
	return tables[chosen], nil
}

// An amplParameter gathers entries in any order.
type amplParameter struct {
	Table
	source            string
	keyword, fallback token // of the default
	rowOf, colOf      map[string]int
	repeats           []token // labels that have come before
	err               error
}

func newAMPLParameter(source string, name token) *amplParameter {
	return &amplParameter{Table: Table{name: name.text}, source: source, rowOf: map[string]int{}, colOf: map[string]int{}}
}

// amplParameters reads what follows "param". It returns no entries for a
// declaration, or for a parameter of one index.
func amplParameters(source string, tokens []token) (all []*amplParameter, err error) {
	if tokens[0].is(":") {
		return amplColumns(source, tokens[1:])
	}
	p := newAMPLParameter(source, tokens[0])
	tokens = tokens[1:]
	if tokens[0].is("default") {
		p.keyword, p.fallback, tokens = tokens[0], tokens[1], tokens[2:]
	}
	if len(tokens) > 0 && tokens[0].is(":=") {
		tokens = tokens[1:]
	}
	switch isTable := slices.ContainsFunc(tokens, func(t token) bool { return t.isSign && t.is(":") }); {
	case len(tokens) == 0 || tokens[0].is("{"):
	case isTable:
		p.readTables(tokens)
	case tokens[0].is("["):
		p.readSlices(tokens)
	default:
		for _, line := range triples(tokens, 3) {
			p.set(line[0], line[1], line[2])
		}
	}
	return []*amplParameter{p}, p.err
}

// amplColumns reads "param: cost time := a X 12 3 …", where the lines show two indices.
func amplColumns(source string, tokens []token) (all []*amplParameter, err error) {
	names, data, _ := cut(tokens, ":=")
	if _, after, namesSet := cut(names, ":"); namesSet {
		names = after
	}
	records := triples(data, 2+len(names))
	for i, name := range names[:min(len(names), mostTogether)] {
		p := newAMPLParameter(source, name)
		for _, line := range records {
			p.set(line[0], line[1], line[2+i])
		}
		if p.err != nil {
			return nil, p.err
		}
		all = append(all, p)
	}
	return all, nil
}

// triples returns the records of a list that has two indices, or nil. Data alone
// do not say how many there are, so it goes by the lines: each holds whole
// records, and cannot be pairs of a new name and a number.
func triples(tokens []token, size int) [][]token {
	lines := linesOf(tokens)
	if slices.ContainsFunc(tokens, func(t token) bool { return t.isSign }) ||
		slices.ContainsFunc(lines, func(line []token) bool { return len(line)%size != 0 }) {
		return nil
	}
	records := slices.Collect(slices.Chunk(tokens, size))
	isValueless := func(record []token) bool { return !record[size-1].isNumber() && !record[size-1].is(".") }
	isOnOwnLine := len(records) == len(lines)
	if len(records) < 2 || !isOnOwnLine && (slices.ContainsFunc(records, isValueless) || records[0][1].isNumber()) {
		return nil
	}
	return records
}

// readTables reads ": columns := rows", once or several times, perhaps after "(tr)".
func (p *amplParameter) readTables(tokens []token) {
	isTransposed := false
	for len(tokens) > 0 && p.err == nil {
		if len(tokens) > 3 && tokens[0].is("(") && tokens[1].is("tr") {
			isTransposed, tokens = true, tokens[3:]
		}
		if tokens[0].is("[") {
			p.rowLabels = nil // slices of three or more indices
			return
		}
		headings, data, found := cut(tokens[1:], ":=")
		if !tokens[0].is(":") || !found || len(headings) == 0 {
			p.fail(tokens[0], message.New(`an AMPL table begins with ":", its columns and ":="`))
			return
		}
		end := slices.IndexFunc(data, func(t token) bool { return t.isSign })
		if end < 0 {
			end = len(data)
		}
		p.readTable(headings, data[:end], isTransposed)
		tokens = data[end:]
	}
}

func (p *amplParameter) readTable(headings, data []token, isTransposed bool) {
	size := len(headings) + 1
	lines := linesOf(data)
	// A row may run over several lines, but where most have a line each, all must.
	isLined := len(lines) > 1 && len(lines[0]) == size || len(data)%size != 0
	for r, line := range lines {
		if isLined && len(line) != size {
			fault := draft.Ragged(0, r+1, len(line)-1, size-1)
			p.fail(line[0], fault.Cause)
			return
		}
	}
	for row := range slices.Chunk(data, size) {
		for i, heading := range headings {
			if isTransposed {
				p.set(heading, row[0], row[i+1])
			} else {
				p.set(row[0], heading, row[i+1])
			}
		}
	}
}

// readSlices reads "[a,X] 12", "[a,*] X 12 Y 50" and "[*,X] a 12 b 47".
func (p *amplParameter) readSlices(tokens []token) {
	for _, slice := range split(tokens, "[") {
		indices, data, _ := cut(slice, "]")
		if len(indices) != 2 {
			p.rowLabels = nil
			return
		}
		for len(data) > 0 && p.err == nil {
			record := slices.Clone(indices)
			for i := range record {
				if record[i].is("*") && len(data) > 0 {
					record[i], data = data[0], data[1:]
				}
			}
			if len(data) == 0 {
				p.fail(indices[0], message.New("the entry is empty"))
				return
			}
			p.set(record[0], record[1], data[0])
			data = data[1:]
		}
	}
}

func (p *amplParameter) set(row, col, value token) {
	r, c := p.place(row, p.rowOf, &p.rowLabels), p.place(col, p.colOf, &p.colLabels)
	if len(p.rowLabels)*len(p.colLabels) > grid.MaxCells {
		p.err = grid.TooLarge()
	}
	if p.err != nil {
		return
	}
	for len(p.cells) <= r {
		p.cells = append(p.cells, nil)
	}
	p.cells[r] = append(p.cells[r], make([]token, max(0, c+1-len(p.cells[r])))...)
	if p.cells[r][c].text != "" {
		p.fail(value, message.New(`"{1}" and "{2}" already have another value`, draft.Excerpt(row.text), draft.Excerpt(col.text)))
	}
	p.cells[r][c] = value
}

func (p *amplParameter) place(label token, places map[string]int, labels *[]token) int {
	i, isKnown := places[label.text]
	if !isKnown {
		i = len(*labels)
		places[label.text], *labels = i, append(*labels, label)
	}
	if label != (*labels)[i] && (len(p.repeats) == 0 || label != p.repeats[len(p.repeats)-1]) {
		p.repeats = append(p.repeats, label)
	}
	return i
}

func (p *amplParameter) fail(at token, cause message.Message) {
	if p.err == nil {
		p.err = draft.FaultAt(p.source, at.span, cause)
	}
}

// check takes the declaration's default. It refuses an assignment, and a default that may fill more rows or columns than are written.
func (p *amplParameter) check(statements [][]token) error {
	scalars, sizes := map[string]string{}, map[string]bool{} // The sizes are those of the sets that may index the parameter.
	for _, s := range statements {
		i := slices.IndexFunc(s, func(t token) bool { return t.text == p.name })
		isDeclaration := i == 1 && s[0].is("param") && len(s) > 2 && s[2].is("{")
		if at := slices.IndexFunc(s, func(t token) bool { return t.is("default") }); isDeclaration && at > 0 && p.fallback.text == "" {
			if at+2 != len(s) || number.Classify(s[at+1].text) == number.Text {
				return notUnderstood(p.source, s)
			}
			p.keyword, p.fallback = s[at], s[at+1]
		}
		switch _, value, _ := cut(s, ":="); {
		case i > 0 && has(s[:i], "let") && !has(s[:i], ":="):
			return notUnderstood(p.source, s)
		case s[0].is("param") && len(value) == 1:
			scalars[s[1].text] = value[0].text
		case s[0].is("set") && len(value) > 0 && (has(value, p.rowLabels[0].text) || has(value, p.colLabels[0].text)):
			sizes[strconv.Itoa(len(value))] = true
		case s[0].is("set") || isDeclaration:
			for _, t := range s {
				if _, last, isRange := strings.Cut(t.text, ".."); isRange {
					sizes[last] = true
				}
			}
		}
	}
	for size := range sizes {
		if !slices.Contains([]string{strconv.Itoa(len(p.rowLabels)), strconv.Itoa(len(p.colLabels))}, cmp.Or(scalars[size], size)) && p.fallback.text != "" {
			return notUnderstood(p.source, []token{p.keyword, p.fallback})
		}
	}
	return nil
}

// finish gives the entries that are not written their default, or leaves them missing.
func (p *amplParameter) finish(account *draft.Account) {
	for r, row := range p.cells {
		p.cells[r] = append(row, make([]token, len(p.colLabels)-len(row))...)
		for c, cell := range p.cells[r] {
			if (cell.text == "" || cell.is(".")) && p.fallback.text != "" {
				p.cells[r][c] = p.fallback
				account.Notice(message.New(`The entries that are not written have the default, "{1}".`, draft.Excerpt(p.fallback.text)))
			}
		}
	}
	for _, label := range p.repeats {
		account.Remark(label.span, draft.Naming)
	}
}

// isSize knows "param n := 4", where the matrix has as many rows or columns.
func (p *amplParameter) isSize(statement []token) bool {
	return len(statement) == 4 && p.hasSide(statement[3])
}
