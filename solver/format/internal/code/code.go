// Package code reads a matrix that is written with brackets: JSON, Python,
// NumPy, pandas, MATLAB, Julia, R and Mathematica. One lenient grammar serves
// them all, and nothing is computed beyond reshaping and transposing.
package code

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// Version is that of the JSON format whose entries are a table.
const Version = 1

// DemandsField is the name of the list of demands in our JSON.
const DemandsField = "demands"

// A Literal is the matrix of a text.
type Literal struct {
	Grid *grid.Grid
	// Listed takes the place of all else where the text lists its entries.
	Listed *draft.Draft
	// RowLabels and ColLabels are those that the text gives apart from the cells.
	RowLabels, ColLabels []string
	// Demands holds one for each row of Grid, or is nil.
	Demands []draft.RowDemand
	// Mixed says that the cells may hold labels too.
	Mixed bool
	// Declared says that the text tells entries from all else, as our own JSON does.
	Declared bool
	// Name is that of the variable or field, if it has one.
	Name string
}

type reader struct {
	*tree
	account    *draft.Account
	chosenName *string
}

// Looks reports whether the numbers of a text stand in brackets.
func Looks(text string) bool {
	const enough = 1 << 20
	head := text[:min(len(text), enough)]
	start := number.Trim(head)
	if strings.HasPrefix(start, `{"`) || strings.HasPrefix(start, "[[[") {
		return true
	}
	if !strings.ContainsAny(head, "([{") || strings.Contains(head, " [,1]") || strings.Contains(head, "[1,] ") {
		return false // the second and third are R's labels
	}
	t, _ := scan(head[:min(len(head), strings.IndexAny(head, "([{")+enough/16)])
	var inside, outside, outsideLines int
	named, counted := false, false
	for _, n := range t.children(root) {
		if t.nodes[n].before&newline != 0 {
			counted = false
		}
		switch count := t.countNumbers(n); {
		case t.isList(n) && t.name(n) == "matrix" && t.size(n) == 2: // np.matrix("1 2; 3 4")
			inside++
		case t.isList(n) && t.opensLiteral(n):
			inside += count
		case !named && count > 0:
			outside += count
			if !counted {
				outsideLines, counted = outsideLines+1, true
			}
		}
		named = t.nodes[n].kind == key
	}
	isObject := strings.HasPrefix(start, "{") && outside == 0
	return isObject || inside > outside && outsideLines <= 1 || inside > 4*outside
}

// opensLiteral is false for a remark in a label or a title: "(km)", "(2024)".
func (t *tree) opensLiteral(n id) bool {
	if t.bracket(n) != '(' {
		return true
	}
	return t.name(n) != "" && t.size(n) > 2 || t.size(n) > 1 && (t.isList(n+1) || t.countNumbers(n) == t.size(n)-1 && t.size(n) > 2)
}

func (t *tree) countNumbers(n id) (count int) {
	for inner := n; inner < t.nodes[n].next; inner++ {
		if k := t.nodes[inner].kind; k != word && k != quoted {
			continue
		}
		if text := plainNumber(t.unquote(inner)); number.Classify(text) == number.Number || strings.Contains(text, ":") && number.IsDigit(text[0]) || number.HasUnit(text) {
			count++
		}
	}
	return count
}

// Read returns the matrix among the literals of a text.
func Read(text string, account *draft.Account) (*Literal, error) {
	t, err := scan(text)
	if err != nil {
		return nil, err
	}
	r := reader{t, account, new(string)}
	if d, err := r.listed(); d != nil || err != nil {
		return &Literal{Listed: d}, err
	}
	b, err := r.statements()
	if err != nil {
		return nil, err
	}
	for _, comment := range t.comments {
		account.Remark(comment, draft.Comment)
	}
	return r.literal(b)
}

// remark says what a node and all inside it are, unless they are cells.
func (r reader) remark(n id, reason draft.Reason) {
	if n != root {
		r.account.Remark(r.span(n), reason)
	}
}

// statements reads the chosen one of the named matrices, or else the largest list
// outside all brackets. Lists that follow each other with nothing else between
// them are the rows of one matrix.
func (r reader) statements() (*block, error) {
	all := r.children(root)
	best, heaviest := -1, -1
	for i, n := range all {
		if weight := r.weight(n); r.isList(n) && weight > heaviest {
			best, heaviest = i, weight
		}
	}
	if best < 0 {
		return nil, draft.NoNumbers()
	}
	if matrices := r.assignedMatrices(all); slices.ContainsFunc(matrices, func(m member) bool { return m.value == all[best] || naming.Matrix(m.name) }) {
		chosen, err := r.chooseMatrix(matrices)
		if err != nil {
			return nil, err
		}
		best = slices.Index(all, chosen.value)
	}
	r.remarkSubscripts(all)
	isRow := func(n id) bool {
		return r.source(n) == "..." || r.isList(n) && r.source(n) == r.source(all[best]) && (r.bracket(n) == '{' || !r.holdsLists(n))
	}
	first, last := best, best
	for isRow(all[first]) && first > 0 && isRow(all[first-1]) && r.nodes[all[first]].before != 0 {
		first--
	}
	for isRow(all[last]) && last+1 < len(all) && isRow(all[last+1]) && r.nodes[all[last+1]].before != 0 {
		last++
	}
	end := last + 1
	for end < len(all) && r.nodes[all[end]].before&(newline|semicolon|comma) == 0 {
		end++
	}
	if first > 0 && r.nodes[all[first]].before&(newline|semicolon) == 0 && r.nodes[all[first-1]].kind == word {
		if before := r.source(all[first-1]); isOperator(before[len(before)-1:]) {
			return nil, r.arithmetic(all[first-1])
		}
	}
	if first == last {
		return r.expression(all[best], all[best+1:end])
	}
	return r.stack(all[first : last+1])
}

// remarkSubscripts passes over the numbers of "In [3]:" and "int a[2][3] =".
func (r reader) remarkSubscripts(statements []id) {
	for i, n := range statements {
		isSubscript := r.isList(n) && r.bracket(n) == '[' && r.size(n) == 2
		if isSubscript && (r.name(n) != "" || i > 0 && (r.nodes[n].before == 0 || r.source(statements[i-1]) == "In")) {
			r.remark(n, draft.Notation)
		}
	}
}

// weight prefers a list of numbers to a longer one of labels.
func (r reader) weight(n id) int {
	const enough = 1000
	if r.size(n) > enough && r.holdsLists(n) {
		return r.size(n)
	}
	return r.countNumbers(n)
}

// expression reads a list, and applies what follows it: ".T", "'", ".reshape(4, 3)".
func (r reader) expression(n id, after []id) (*block, error) {
	const most = 16
	if len(after) > most {
		return nil, r.arithmetic(after[0])
	}
	b, err := r.value(n)
	for _, next := range after {
		if err != nil {
			break
		}
		switch text := r.source(next); {
		case text == "'" || text == ".'" || text == ".T" || text == ".transpose(" || text == ".t(" || strings.TrimPrefix(text, "//") == "Transpose":
			err = r.transpose(b)
		case text == ".reshape(":
			err = r.reshape(b, next, r.members(next), true)
		case text == "//":
		case isOperator(strings.TrimPrefix(text, ".")):
			err = r.arithmetic(next)
		case strings.HasPrefix(text, ".T."):
			err = r.arithmetic(next)
		case r.nodes[next].before == 0 && text != ".":
			r.noticeIgnored(next)
		}
	}
	return b, err
}

func isOperator(text string) bool { return strings.IndexAny(text, "*/+-^@") == 0 }

func (r reader) arithmetic(n id) error {
	return r.fault(n, message.New(`arithmetic such as "{1}" is not carried out: print the result, and give that`, draft.Excerpt(r.source(n))))
}

func (r reader) noticeIgnored(n id) {
	r.account.Notice(message.New(`"{1}" was not carried out. The numbers were read as they are written.`, draft.Excerpt(strings.TrimRight(r.source(n), "(["))))
}
