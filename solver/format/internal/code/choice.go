package code

import (
	"cmp"
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/message"
)

// chooseMatrix returns the user's choice among named matrices, or else the
// largest of those whose names speak of costs. Coordinates come last.
func (r reader) chooseMatrix(candidates []member) (member, error) {
	rank := func(m member) int {
		switch {
		case naming.Matrix(m.name) || m.name == "sources_to_targets":
			return 2
		case naming.IsCoordinates(m.name) || m.name == "sources" || m.name == "destinations" || m.name == "targets":
			return 0
		}
		return 1
	}
	best := slices.MaxFunc(candidates, func(a, b member) int {
		return cmp.Or(rank(a)-rank(b), r.size(a.value)-r.size(b.value))
	})
	// Beside a matrix that is named as one, objects are only what describes it.
	candidates = slices.DeleteFunc(candidates, func(m member) bool {
		return rank(m) < rank(best) && (rank(m) == 0 || r.isObject(m.value) || r.isObject(m.value+1))
	})
	var names []string
	for _, m := range candidates {
		names = append(names, m.name)
	}
	chosen, err := r.choose(names, slices.IndexFunc(candidates, func(m member) bool { return m.value == best.value }))
	if err != nil {
		return member{}, err
	}
	*r.chosenName = names[chosen]
	return candidates[chosen], nil
}

// choose leaves only the outermost choice to the user.
func (r reader) choose(names []string, likeliest int) (int, error) {
	if r.account.Choices != nil {
		return likeliest, nil
	}
	chosen, err := r.account.Choose(names, likeliest)
	if err == nil && (len(names) > 1 || naming.Matrix(names[0])) {
		r.account.Say(message.New(`the matrix "{1}"`, draft.Excerpt(names[chosen])))
	}
	return chosen, err
}

// assignedMatrices returns the statements that give a name to several rows of numbers.
func (r reader) assignedMatrices(statements []id) (matrices []member) {
	for i, n := range statements[1:] {
		name := statements[i]
		if r.nodes[name].kind == key && r.isList(n) && r.countNumbers(n) > 1 && r.hasRows(n) {
			matrices = append(matrices, member{name: r.unquote(name), value: n})
		}
	}
	return matrices
}

func (r reader) hasRows(n id) bool {
	if r.isCall(n) && r.isWrapper(n) && r.isList(n+1) && r.source(n+1) != "c(" {
		return r.hasRows(n + 1)
	}
	endsRow := func(child id) bool {
		return child > n+1 && r.nodes[child].before&(semicolon|newline) != 0 && r.nodes[child].before&comma == 0
	}
	return r.holdsLists(n) || slices.ContainsFunc(r.children(n), endsRow)
}
