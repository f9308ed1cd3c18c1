package code

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// wrappers are the functions that leave a matrix's entries as they are.
var wrappers = strings.Fields(`array asarray asmatrix matrix mat tensor constant list tuple vector c series print
	matrixform tableform grid immutablematrix mutabledensematrix immutabledensematrix sparse full double numeric`)

// isCall is false for a plain bracket, and for Julia's "Int64[" and R's "c(".
func (r reader) isCall(n id) bool {
	name := r.name(n)
	if r.bracket(n) == '[' {
		return name != "" && r.holdsLists(n) && r.bracket(n+1) == '{'
	}
	return name != "" && name != "c" && name != "list" && r.bracket(n) == '('
}

func (r reader) isWrapper(n id) bool { return slices.Contains(wrappers, r.name(n)) }

func containsOperator(name string) bool { return strings.ContainsAny(name, "*/+-^") }

// call carries out the functions that arrange entries.
func (r reader) call(n id) (*block, error) {
	args := r.members(n)
	if len(args) == 0 {
		return nil, draft.NoNumbers()
	}
	switch r.name(n) {
	case "rbind", "vcat", "vstack":
		return r.bind(args)
	case "cbind", "hcat", "column_stack":
		b, err := r.bind(args)
		if err != nil {
			return nil, err
		}
		return b, r.transpose(b)
	case "frame", "tibble", "table", "dataframe", "from_dict":
		return r.frame(args)
	}
	data := args[0]
	if i := slices.IndexFunc(args, func(m member) bool { return m.name == "data" }); i >= 0 {
		data = args[i]
	}
	if r.name(n) == "structure" && r.isObject(data.value) {
		return r.fields(r.members(data.value), true)
	}
	isR := r.isList(data.value) && r.source(data.value) == "c("
	if isR && len(data.after) == 0 && slices.Contains([]string{"matrix", "array", "structure"}, r.name(n)) {
		cells, err := r.vector(data.value)
		if err != nil {
			return nil, err
		}
		return r.shaped(n, &block{rows: [][]id{cells}}, args)
	}
	b, err := r.expression(data.value, data.after)
	switch name := r.name(n); {
	case err != nil:
		return nil, err
	case name == "t" || name == "transpose" || name == "permutedims":
		err = r.transpose(b)
	case name == "reshape":
		return r.shaped(n, b, args)
	case !r.isWrapper(n):
		r.noticeIgnored(n)
	}
	r.remark(find(args, "shape", "size"), draft.Size)
	r.remark(find(args, "dtype", "device"), draft.Notation)
	return b, err
}

// shaped carries out reshape, and R's matrix, array and structure. All fill
// column by column, but for NumPy's.
func (r reader) shaped(n id, b *block, args []member) (*block, error) {
	byRow := strings.HasPrefix(r.source(n), "n") || strings.HasPrefix(r.source(n), "torch.")
	var plain []member
	for _, arg := range args[1:] {
		if !arg.named {
			plain = append(plain, arg)
		}
	}
	// take returns the argument of that name, or else the next without one.
	take := func(names ...string) id {
		value := find(args, names...)
		if value == root && len(plain) > 0 {
			value, plain = plain[0].value, plain[1:]
		}
		return value
	}
	var sizes []member
	if r.name(n) == "matrix" {
		sizes = []member{{value: take("nrow", "nr")}, {value: take("ncol", "nc")}}
		flag := take("byrow")
		byRow = flag != root && strings.HasPrefix(r.source(flag), "T")
	} else if dim := find(args, "dim", ".Dim", "shape", "newshape"); dim != root {
		sizes = []member{{value: dim}}
	} else {
		sizes = args[1:]
	}
	if err := r.reshape(b, n, sizes, byRow); err != nil {
		return nil, err
	}
	if names := find(args, "dimnames", ".Dimnames"); r.isVector(names) && len(r.members(names)) == 2 {
		b.rowLabels, b.colLabels = r.labels(r.members(names)[0].value), r.labels(r.members(names)[1].value)
		r.remark(names, draft.Naming)
	}
	return b, nil
}

// reshape gives a block the size in args: two numbers or a list of them, of
// which one may be left open.
func (r reader) reshape(b *block, call id, args []member, byRow bool) error {
	if order := find(args, "order"); order != root {
		byRow = r.unquote(order) != "F"
	}
	args = slices.DeleteFunc(slices.Clone(args), func(m member) bool { return m.named })
	if len(args) == 1 && r.isVector(args[0].value) {
		args = r.members(args[0].value)
	}
	if !byRow {
		if err := r.transpose(b); err != nil {
			return err
		}
	} else if _, err := r.width(b); err != nil {
		return err
	}
	cells := slices.Concat(b.rows...)
	var size [2]int
	for i, arg := range args[:min(len(args), 2)] {
		size[i], _ = number.Whole(plainNumber(r.source(arg.value)))
		r.remark(arg.value, draft.Size)
	}
	if len(args) == 1 { // R writes two sizes that differ by one as a range
		from, to, _ := strings.Cut(r.source(args[0].value), ":")
		size[0], _ = number.Whole(plainNumber(from))
		size[1], _ = number.Whole(to)
	}
	switch height, width := size[0], size[1]; {
	case len(args) > 2:
		return r.fault(call, message.New("the array has more than two dimensions"))
	case height == 0 && width == 0 && slices.ContainsFunc(args, func(m member) bool { return m.value != root }):
		return r.fault(call, message.New("the size of the matrix is not written as a number"))
	case height == 0:
		size[1] = max(width, 1)
		size[0] = len(cells) / size[1]
	case width == 0:
		size[1] = len(cells) / height
	}
	if max(size[0], size[1]) > len(cells) || size[0]*size[1] != len(cells) {
		return r.fault(call, message.New("{1} entries do not fill a matrix of {2} × {3}", len(cells), size[0], size[1]))
	}
	if !byRow {
		r.account.Say(message.New("filled column by column"))
	}
	*b = block{rows: fold(cells, size[0], size[1], byRow)}
	return nil
}

// bind reads each argument as a row, labelled with its name.
func (r reader) bind(args []member) (*block, error) {
	if len(args) == 1 && !args[0].named {
		return r.value(args[0].value)
	}
	b := &block{}
	for _, arg := range args {
		if len(arg.after) > 0 {
			return nil, r.arithmetic(arg.after[0])
		}
		row, err := r.vector(arg.value)
		if err != nil {
			return nil, err
		}
		b.rows, b.rowLabels = append(b.rows, row), append(b.rowLabels, arg.name)
		r.remark(arg.key, draft.Naming)
	}
	if !slices.ContainsFunc(args, func(m member) bool { return m.named }) {
		b.rowLabels = nil
	}
	return b, nil
}

// frame reads a data frame of pandas, R or Julia.
func (r reader) frame(args []member) (b *block, err error) {
	data := find(args, "data")
	if data == root && !args[0].named {
		data = args[0].value
	}
	switch orient := find(args, "orient"); {
	case data == root || r.isList(data) && r.source(data) == "c(":
		columns := slices.DeleteFunc(slices.Clone(args), func(m member) bool { return !r.isVector(m.value) || m.name == "row.names" })
		b, err = r.fields(columns, true)
	case r.isObject(data) && orient != root && r.unquote(orient) == "index":
		b, err = r.fields(r.members(data), false)
	case r.isObject(data):
		b, err = r.object(data, true)
	default:
		b, err = r.expression(data, args[0].after)
	}
	if err != nil {
		return nil, err
	}
	if labels := r.labels(find(args, "index", "row.names")); labels != nil {
		b.rowLabels = labels
		r.remark(find(args, "index", "row.names"), draft.Naming)
	}
	if labels := r.labels(find(args, "columns")); labels != nil && b.header == nil && len(b.rows) > 0 && len(labels) == len(b.rows[0]) {
		b.header = labels
		r.remark(find(args, "columns"), draft.Naming)
	}
	return b, nil
}
