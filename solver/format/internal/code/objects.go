package code

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// object reads a JSON object or a dictionary: one that holds a matrix, or whose
// members are its rows or columns.
func (r reader) object(n id, isFrame bool) (*block, error) {
	members := r.members(n)
	if err := r.checkVersion(members); err != nil {
		return nil, err
	}
	if inner := r.findMatrix(members); inner != root && !isFrame {
		return r.labelled(inner, members)
	}
	members = slices.DeleteFunc(members, func(m member) bool { return !r.isVector(m.value) })
	if len(members) == 0 {
		return r.records([]id{n})
	}
	// pandas writes columns, with no space after a colon or with rows numbered from 0.
	first := members[0].value
	columns := isFrame || !r.isObject(first) || r.unquote(first+1) == "0" || r.nodes[first].before == 0 && members[0].name != "0"
	switch {
	case isFrame:
	case columns:
		r.account.Notice(message.New(`Each name, such as "{1}", was read as a column, as pandas does. If they are rows, transpose.`, draft.Excerpt(members[0].name)))
	default:
		r.account.Notice(message.New(`Each name, such as "{1}", was read as a row. If they are columns, transpose.`, draft.Excerpt(members[0].name)))
	}
	return r.fields(members, columns)
}

func (r reader) checkVersion(members []member) error {
	n := find(members, "version")
	if n == root || find(members, "entries") == root {
		return nil
	}
	if version := r.unquote(n); number.Value(version, number.Point, 0) >= Version+1 {
		return r.fault(n, message.New("the file has version {1} of the format, and this program reads up to version {2}", draft.Excerpt(version), Version))
	}
	return nil
}

// findMatrix returns the member that holds a matrix, or root.
func (r reader) findMatrix(members []member) id {
	if n := find(members, "entries", "matrix", "data"); r.isVector(n) && (r.holdsLists(n) || len(members) == 1) {
		return n
	}
	var best member
	count := 0
	for _, m := range members {
		if r.isVector(m.value) && r.holdsLists(m.value) && r.countNumbers(m.value) > 0 {
			if count++; best.value == root || r.size(m.value) > r.size(best.value) {
				best = m
			}
		}
	}
	if count > 1 {
		r.account.Notice(message.New(`There is more than one matrix. The largest was read: "{1}".`, draft.Excerpt(best.name)))
	}
	return best.value
}

// labelled reads a matrix with the labels that stand beside it.
func (r reader) labelled(n id, members []member) (*block, error) {
	b, err := r.value(n)
	if err != nil || len(b.rows) == 0 {
		return b, err
	}
	b.exact = n == find(members, "entries") && b.header == nil
	if labels := r.labels(find(members, "rowLabels", "row_labels")); labels != nil {
		b.rowLabels = labels
	} else if labels := r.labels(find(members, "index", "rows", "rownames", "row_names", "labels")); len(labels) == len(b.rows) {
		b.rowLabels = labels
	}
	if labels := r.labels(find(members, "colLabels", "col_labels", "columnLabels")); labels != nil {
		b.colLabels = labels
	} else if labels := r.labels(find(members, "columns", "cols", "colnames", "col_names", "labels")); len(labels) == len(b.rows[0]) {
		b.colLabels = labels
		if slices.ContainsFunc(b.rows[0], r.isLabel) {
			b.header = labels
		}
	}
	return b, nil
}

// fields reads named lists or objects as the columns of a matrix, or as its rows.
func (r reader) fields(members []member, columns bool) (b *block, err error) {
	if len(members) == 0 {
		return nil, draft.NoNumbers()
	}
	if r.isObject(members[0].value) {
		var objects []id
		var names []string
		for _, m := range members {
			objects, names = append(objects, m.value), append(names, m.name)
		}
		if b, err = r.records(objects); err == nil {
			b.rowLabels, b.colLabels, b.header = names, b.header, nil
		}
	} else {
		b, err = r.bind(members)
	}
	if err != nil || !columns {
		return b, err
	}
	if err := r.transpose(b); err != nil {
		return nil, err
	}
	if len(b.rows) > 0 && !strings.HasPrefix(strings.Join(b.colLabels, " "), "0 1") {
		b.header = b.colLabels
	}
	return b, nil
}

// records reads each object as a row, under a header of all their names.
func (r reader) records(objects []id) (*block, error) {
	b := &block{}
	places := map[string]int{}
	for _, n := range objects {
		if !r.isList(n) || r.size(n) > 1 && !r.isObject(n) {
			return nil, r.fault(n, message.New("this row has no names for its entries, as the first has"))
		}
		row := make([]id, len(b.header))
		for _, m := range r.members(n) {
			col, known := places[m.name]
			if !known {
				col, places[m.name] = len(row), len(row)
				b.header, row = append(b.header, m.name), append(row, root)
			}
			if len(m.after) > 0 {
				return nil, r.arithmetic(m.after[0])
			}
			row[col] = m.value
		}
		if b.rows = append(b.rows, row); len(objects)*len(b.header) > grid.MaxCells {
			return nil, grid.TooLarge()
		}
	}
	for i, row := range b.rows {
		b.rows[i] = append(row, make([]id, len(b.header)-len(row))...)
	}
	return r.unpackRows(b)
}

// unpackRows handles records that hold a whole row: {"name": "a", "costs": [12, 50]}.
func (r reader) unpackRows(b *block) (*block, error) {
	col := slices.IndexFunc(b.rows[0], r.isVector)
	if col < 0 {
		return b, nil
	}
	name := slices.IndexFunc(b.rows[0], r.isLabel)
	var members []member
	for _, row := range b.rows {
		m := member{value: row[col]}
		if name >= 0 && row[name] != root {
			m.name, m.named = r.unquote(row[name]), true
		}
		members = append(members, m)
	}
	r.account.Notice(message.New(`The rows were read from the lists named "{1}".`, draft.Excerpt(b.header[col])))
	return r.fields(members, false)
}
