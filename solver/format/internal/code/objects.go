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
	if !isFrame && len(members) > 1 && r.arePlaces(members) {
		return r.fields(members, false)
	}
	if !isFrame {
		if b, err := r.matrixIn(members); b != nil || err != nil {
			return b, err
		}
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
	r.remark(n, draft.Notation)
	r.remark(find(members, "dsmwState"), draft.Notation)
	switch version := number.Value(r.unquote(n), number.Point, 0); {
	case version >= listedVersion+1:
		return r.fault(n, message.New("the file has version {1} of the format, and this program reads up to version {2}", draft.Excerpt(r.unquote(n)), listedVersion))
	case version >= listedVersion:
		return r.fault(n, message.New(`a file of version 2 must give the number of columns, as "cols"`))
	}
	return nil
}

// matrixIn reads the member that holds a matrix, with the labels that stand
// beside it. It returns nil if there is none.
func (r reader) matrixIn(members []member) (b *block, err error) {
	if routes := r.routes(members); routes != nil {
		b, err = r.measured(routes)
	} else {
		var n id
		n, err = r.findMatrix(members)
		if n == root {
			return nil, err
		}
		b, err = r.value(n)
		if err == nil && n == find(members, "entries") && b.header == nil {
			b.exact, b.demands = true, find(members, DemandsField)
		}
	}
	if err != nil || len(b.rows) == 0 {
		return b, err
	}
	r.nameWaypoints(b, members)
	r.addLabels(b, members)
	return b, nil
}

// findMatrix returns the member that holds a matrix, or root.
func (r reader) findMatrix(members []member) (id, error) {
	if n := find(members, "entries", "matrix", "data"); r.isVector(n) && (r.holdsLists(n) || len(members) == 1) {
		return n, nil
	}
	candidates := slices.DeleteFunc(slices.Clone(members), func(m member) bool {
		return !r.isVector(m.value) || !r.holdsLists(m.value) || r.countNumbers(m.value) == 0
	})
	if len(candidates) == 0 {
		return root, nil
	}
	chosen, err := r.chooseMatrix(candidates)
	return chosen.value, err
}

// addLabels takes the fields of our own JSON as they are, and others' where they fit.
func (r reader) addLabels(b *block, members []member) {
	take := func(own, other id, count int) []string {
		n, labels := own, r.labels(own)
		if labels == nil {
			n, labels = other, r.labels(other)
		}
		if labels == nil || n != own && len(labels) != count {
			return nil
		}
		r.remark(n, draft.Naming)
		return labels
	}
	ownRows, ownCols := find(members, "rowLabels", "row_labels"), find(members, "colLabels", "col_labels", "columnLabels")
	if labels := take(ownRows, find(members, "index", "rows", "rownames", "row_names", "labels"), len(b.rows)); labels != nil {
		b.rowLabels = labels
	}
	if labels := take(ownCols, find(members, "columns", "cols", "colnames", "col_names", "labels"), len(b.rows[0])); labels != nil {
		b.colLabels = labels
		if ownCols == root && slices.ContainsFunc(b.rows[0], r.isLabel) {
			b.header = labels
		}
	}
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
			r.remark(m.key, draft.Naming)
		}
		b, err = r.records(objects)
		if err == nil {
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
	b := &block{ofPlaces: len(objects) > 0 && r.isPlace(objects[0])}
	places := map[string]int{}
	for _, n := range objects {
		if !r.isList(n) || r.size(n) > 1 && !r.isObject(n) {
			return nil, r.fault(n, message.New("this row has no names for its entries, as the first has"))
		}
		row := make([]id, len(b.header))
		members := r.members(n)
		if b.ofPlaces {
			members = r.flattened(members)
		}
		for _, m := range members {
			col, known := places[m.name]
			if !known {
				col, places[m.name] = len(row), len(row)
				b.header, row = append(b.header, m.name), append(row, root)
			}
			if len(m.after) > 0 {
				return nil, r.arithmetic(m.after[0])
			}
			row[col] = m.value
			if strings.ContainsAny(m.name, "0123456789") {
				r.remark(m.key, draft.Naming)
			}
		}
		b.rows = append(b.rows, row)
		if len(objects)*len(b.header) > grid.MaxCells {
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
	var lists []member
	for col, n := range b.rows[0] {
		if r.isVector(n) {
			lists = append(lists, member{name: b.header[col], value: n})
		}
	}
	if lists == nil || b.ofPlaces {
		return b, nil
	}
	chosen, err := r.chooseMatrix(lists)
	if err != nil {
		return nil, err
	}
	col := slices.Index(b.rows[0], chosen.value)
	name := slices.IndexFunc(b.rows[0], r.isLabel)
	var members []member
	for _, row := range b.rows {
		m := member{value: row[col]}
		if name >= 0 && row[name] != root {
			m.name, m.named, m.key = r.unquote(row[name]), true, row[name]
		}
		members = append(members, m)
	}
	r.account.Notice(message.New(`The rows were read from the lists named "{1}".`, draft.Excerpt(b.header[col])))
	return r.fields(members, false)
}
