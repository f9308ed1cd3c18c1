package code

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// value reads a node as a matrix.
func (r reader) value(n id) (*block, error) {
	switch {
	case n == root:
		return nil, draft.NoNumbers()
	case r.nodes[n].kind == quoted: // np.matrix("1 2; 3 4")
		return r.inString(n)
	case !r.isList(n):
		return nil, r.fault(n, message.New(`"{1}" is not a list of numbers`, draft.Excerpt(r.source(n))))
	case isOperator(r.source(n)) || containsOperator(r.source(n)):
		return nil, r.arithmetic(n)
	case r.isCall(n):
		return r.call(n)
	case r.isObject(n):
		return r.object(n, false)
	case r.source(n) == "[" && r.size(n) > 2 && r.source(n+1) == "{" && r.size(n+1) > 1 && !r.isObject(n+1):
		return nil, r.fault(n, draft.ListOfSets())
	case r.holdsLists(n):
		return r.stack(r.children(n))
	}
	return r.flat(n), nil
}

// inString reads a string's content in place, as if it stood in brackets.
func (r reader) inString(n id) (*block, error) {
	inner, err := scan("[" + r.unquote(n) + "]")
	if err != nil {
		return nil, err
	}
	if inner.size(1) != len(inner.nodes)-1 || (reader{tree: inner}).holdsLists(1) || len(inner.text) != len(r.source(n)) {
		return nil, r.fault(n, message.New(`"{1}" is not a list of numbers`, draft.Excerpt(r.source(n))))
	}
	first, offset := id(len(r.nodes)), r.nodes[n].start
	for _, node := range inner.nodes[1:] {
		node.start, node.end, node.next = node.start+offset, node.end+offset, node.next+first-1
		r.nodes = append(r.nodes, node)
	}
	return r.flat(first), nil
}

func (r reader) isObject(n id) bool {
	return r.isList(n) && r.size(n) > 1 && r.nodes[n+1].kind == key
}

func (r reader) isVector(n id) bool { return r.isList(n) && !r.isScalar(n) }

func (r reader) holdsLists(n id) bool {
	for child := n + 1; child < r.nodes[n].next; child = r.nodes[child].next {
		if r.isVector(child) {
			return true
		}
	}
	return false
}

// flat reads a list of entries, whose rows end at semicolons and line ends.
func (r reader) flat(n id) *block {
	cells := r.children(n)
	split := func(ends func(gap) bool) (rows [][]id) {
		first := 0
		for i := range cells {
			if i+1 == len(cells) || ends(r.nodes[cells[i+1]].before) {
				rows, first = append(rows, cells[first:i+1]), i+1
			}
		}
		return rows
	}
	rows := split(func(g gap) bool { return g&semicolon != 0 || g&(newline|comma) == newline })
	// After a comma, a line end may end a row, as in MATLAB, or only wrap a list.
	if lines := split(func(g gap) bool { return g&newline != 0 }); len(rows) == 1 && len(lines) > 1 && len(lines[0]) > 1 {
		if slices.ContainsFunc(lines, func(line []id) bool { return len(line) != len(lines[0]) }) {
			r.account.Notice(message.New("The list runs over lines of different lengths, and was read as one row."))
			return &block{rows: rows}
		}
		r.account.Notice(message.New("Each line of the list was read as a row."))
		rows = lines
	}
	return &block{rows: rows}
}

// stack reads lists as the rows of a matrix.
func (r reader) stack(items []id) (*block, error) {
	for _, n := range items {
		if r.isVector(n) {
			continue
		}
		if r.isEllipsis(n) {
			return nil, r.cutOff(n)
		}
		if r.nodes[n].kind == hole {
			return nil, r.fault(n, message.New("a row is empty"))
		}
		if len(items) > 1 && r.isList(items[0]) && n == items[1] && r.nodes[n].before&(comma|newline|semicolon) == 0 {
			return r.expression(items[0], items[1:])
		}
		return nil, r.fault(n, message.New(`"{1}" stands outside the brackets of a row`, draft.Excerpt(r.source(n))))
	}
	switch {
	case len(items) == 1 && (r.holdsLists(items[0]) || !r.isObject(items[0])):
		return r.value(items[0])
	case r.isObject(items[0]):
		return r.records(items)
	}
	b := &block{}
	for _, n := range items {
		row, err := r.vector(n)
		if err != nil {
			return nil, err
		}
		b.rows = append(b.rows, row)
	}
	if r.standSideBySide(items) {
		r.account.Notice(message.New("The lists stand side by side, so each was read as a column, as Julia and MATLAB do."))
		return b, r.transpose(b)
	}
	return b, nil
}

// standSideBySide knows Julia's [[1, 2] [3, 4]] and MATLAB's [[1; 2], [3; 4]].
func (r reader) standSideBySide(items []id) bool {
	if r.size(items[0]) < 3 || r.isList(items[0]+1) || items[0] == 1 {
		return false
	}
	inside, between := r.nodes[items[0]+2].before, r.nodes[items[1]].before
	return inside&semicolon != 0 && between&semicolon == 0 || inside&comma != 0 && between == space
}

// vector returns the cells of a list of one dimension, which may be wrapped in
// calls such as np.array(...).
func (r reader) vector(n id) ([]id, error) {
	for r.isVector(n) && r.size(n) > 1 && r.isVector(n+1) && (r.isCall(n) || r.size(n) == r.size(n+1)+1) {
		if r.isCall(n) && !r.isWrapper(n) {
			r.noticeIgnored(n)
		}
		n++
	}
	switch {
	case n == root:
		return nil, draft.NoNumbers()
	case !r.isVector(n):
		return []id{n}, nil
	case containsOperator(r.source(n)):
		return nil, r.arithmetic(n)
	case r.holdsLists(n):
		return nil, r.fault(n, message.New("the array has more than two dimensions"))
	case r.isCall(n) && !r.isWrapper(n):
		return nil, r.fault(n, message.New(`"{1}" is not a list of numbers`, draft.Excerpt(r.source(n)+"…")))
	}
	return r.children(n), nil
}

// labels returns the texts of a list, or nil if it is none.
func (r reader) labels(n id) []string {
	if !r.isVector(n) {
		if n != root && r.nodes[n].kind == quoted {
			return []string{r.unquote(n)}
		}
		return nil
	}
	cells, _ := r.vector(n)
	var texts []string
	for _, cell := range cells {
		text := r.unquote(cell)
		if r.nodes[cell].kind != quoted && number.Classify(text) == number.Missing {
			text = ""
		}
		texts = append(texts, text)
	}
	return texts
}
