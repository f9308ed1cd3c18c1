package code

import (
	"slices"

	"dsmw/solver/format/internal/draft"
)

// routes returns the rows of a routing server's answer that has an object for
// each pair of places, as those of Valhalla and Google do, or nil.
func (r reader) routes(members []member) (rows [][]id) {
	list := find(members, "sources_to_targets", "rows")
	if !r.isList(list) || r.isObject(list) {
		return nil
	}
	for _, row := range r.children(list) {
		if r.isObject(row) {
			row = find(r.members(row), "elements")
		}
		if !r.isList(row) || r.size(row) == 1 || !r.isObject(row+1) {
			return nil
		}
		rows = append(rows, r.children(row))
	}
	return rows
}

// measured reads one measure of each route. A route without it is missing.
func (r reader) measured(routes [][]id) (*block, error) {
	var names []string
	for _, name := range []string{"duration", "time", "distance"} {
		has := func(route id) bool { return r.isObject(route) && find(r.members(route), name) != root }
		if slices.ContainsFunc(routes, func(row []id) bool { return slices.ContainsFunc(row, has) }) {
			names = append(names, name)
		}
	}
	if names == nil {
		return nil, draft.NoNumbers()
	}
	chosen, err := r.choose(names, 0)
	if err != nil {
		return nil, err
	}
	for _, row := range routes {
		for i, route := range row {
			row[i] = find(r.members(route), names[chosen])
			if r.isObject(row[i]) {
				row[i] = find(r.members(row[i]), "value")
			}
		}
	}
	return &block{rows: routes, exact: true}, nil
}

// nameWaypoints labels a routing server's matrix, where its waypoints have names that all differ.
func (r reader) nameWaypoints(b *block, members []member) {
	if labels := r.waypoints(find(members, "sources", "origin_addresses"), len(b.rows)); labels != nil {
		b.rowLabels = labels
	}
	if labels := r.waypoints(find(members, "destinations", "destination_addresses"), len(b.rows[0])); labels != nil {
		b.colLabels = labels
	}
}

func (r reader) waypoints(list id, count int) (names []string) {
	if !r.isList(list) || len(r.children(list)) != count {
		return nil
	}
	nodes, seen := r.children(list), map[string]bool{"": true}
	for i, n := range nodes {
		if r.isObject(n) {
			nodes[i] = find(r.members(n), "name")
		}
		name := r.unquote(nodes[i])
		if r.nodes[nodes[i]].kind != quoted || seen[name] {
			return nil
		}
		seen[name] = true
		names = append(names, name)
	}
	for _, n := range nodes {
		r.remark(n, draft.Naming)
	}
	return names
}
