package model

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

var lingoLexicon = lexicon{
	signs:    []string{"..", ":", ";", "=", "/", "(", ")"},
	comments: map[string]string{"!": ";"},
}

// LooksLINGO reports whether a text has a section of sets or of data that LINGO would end.
func LooksLINGO(text string) bool {
	opens := func(line string) bool {
		name, _, found := strings.Cut(strings.TrimPrefix(line, "model:"), ":")
		return found && slices.Contains([]string{"sets", "data"}, strings.TrimSpace(name))
	}
	closes := func(word string) bool {
		return strings.Contains(text, word) || strings.Contains(text, strings.ToLower(word))
	}
	return hasLine(text, opens) && (closes("ENDSETS") || closes("ENDDATA"))
}

// ReadLINGO reads an attribute of a set that is derived from two others. Without
// the sets, it takes an attribute whose lines are all of one length.
func ReadLINGO(text string, account *draft.Account) (*Table, error) {
	statements, err := lingoLexicon.statements(text, account)
	if err != nil {
		return nil, err
	}
	l := lingo{source: text, members: map[string][]token{}, parents: map[string][]token{}}
	data, calculations := l.readSections(statements, account)
	var tables []*Table
	for _, statement := range data {
		names, values, _ := cut(statement, "=")
		for i, name := range names[:min(len(names), mostTogether)] {
			t, err := l.table(name, everyNth(values, i, len(names)), len(names) == 1)
			if err != nil {
				return nil, err
			}
			if t != nil {
				tables = append(tables, t)
			}
		}
	}
	chosen, err := choose(tables, "LINGO", account)
	if err != nil {
		return nil, err
	}
	for _, statement := range calculations {
		if target, _, isAssigned := cut(statement, "="); isAssigned && has(target, tables[chosen].name) {
			return nil, notUnderstood(text, statement)
		}
	}
	return tables[chosen], nil
}

type lingo struct {
	source  string
	members map[string][]token // of each primitive set, by its name in capitals
	parents map[string][]token // the sets that index each attribute
}

// readSections takes in the sets, and returns the statements of the data and of the calculations.
func (l lingo) readSections(statements [][]token, account *draft.Account) (data, calculations [][]token) {
	section := ""
	for _, statement := range statements {
		for len(statement) > 0 && slices.ContainsFunc(strings.Fields("model sets endsets data enddata calc endcalc"), statement[0].is) {
			section, statement = strings.ToLower(statement[0].text), statement[1:]
			if len(statement) > 0 && statement[0].is(":") {
				statement = statement[1:]
			}
		}
		switch {
		case len(statement) == 0:
		case section == "sets":
			l.declare(statement)
			remark(account, draft.Notation, statement)
		case section == "data":
			data = append(data, statement)
		case section == "calc":
			calculations = append(calculations, statement)
		}
	}
	for _, statement := range data {
		names, values, _ := cut(statement, "=")
		for i, name := range names[:min(len(names), mostTogether)] {
			if members, isSet := l.members[key(name)]; isSet && members == nil {
				l.members[key(name)] = everyNth(values, i, len(names))
			}
		}
	}
	return data, calculations
}

// declare reads "SITES /A B/: CAPACITY" or "LINKS(CLIENTS, SITES): COST".
func (l lingo) declare(statement []token) {
	set, attributes, _ := cut(statement, ":")
	var parents []token
	_, list, isListed := cut(set, "/")
	if _, inner, isDerived := cut(set, "("); isDerived {
		parents, _, _ = cut(inner, ")")
	} else if len(set) > 0 {
		list, _, _ = cut(list, "/")
		l.members[key(set[0])] = list
	}
	if isListed {
		parents = nil // a sparse set has no entry for each pair
	}
	for _, attribute := range attributes {
		l.parents[key(attribute)] = parents
	}
}

func key(name token) string { return strings.ToUpper(name.text) }

// expand writes out a range such as "W1..W6" or "1..4", but stops once it is longer than any use.
func expand(members []token, most int) []token {
	if len(members) == 0 {
		return nil
	}
	if len(members) != 3 || !members[1].is("..") {
		return members
	}
	stem := strings.TrimRight(members[0].text, "0123456789")
	first, hasFirst := number.Whole(members[0].text[len(stem):])
	last, hasLast := number.Whole(members[2].text[len(strings.TrimRight(members[2].text, "0123456789")):])
	var all []token
	for i := first; hasFirst && hasLast && i <= last && len(all) <= most; i++ {
		all = append(all, token{text: stem + strconv.Itoa(i)})
	}
	return all
}

// everyNth returns the values of one of several attributes that are given together.
func everyNth(values []token, first, step int) (own []token) {
	for i := first; i < len(values); i += step {
		own = append(own, values[i])
	}
	return own
}

// table returns nil for an attribute that is no matrix, or that comes from elsewhere.
func (l lingo) table(name token, values []token, isAlone bool) (*Table, error) {
	parents, isDeclared := l.parents[key(name)]
	if len(values) < 2 || isDeclared && len(parents) != 2 || strings.HasPrefix(values[0].text, "@") {
		return nil, nil
	}
	if isDeclared {
		rows, cols := expand(l.members[key(parents[0])], len(values)), expand(l.members[key(parents[1])], len(values))
		if rows != nil && cols != nil {
			t, err := folded(l.source, name, values, len(rows), len(cols))
			if err == nil {
				t.rowLabels, t.colLabels = rows, cols
			}
			return t, err
		}
	}
	lines := linesOf(values)
	isRagged := slices.ContainsFunc(lines, func(line []token) bool { return len(line) != len(lines[0]) })
	if !isAlone || len(lines) < 2 || isRagged || !values[0].isNumber() {
		return nil, nil
	}
	return &Table{name: name.text, cells: lines}, nil
}
