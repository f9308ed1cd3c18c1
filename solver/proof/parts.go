package proof

import "dsmw/solver/message"

// maxNested is the most columns and rows in the scopes around a node, which bounds the memory.
const maxNested = 50_000_000

// A scope is what a subtree is about: that in no lightest cover do some columns add up to
// the cutoff or less. No other column can cover its rows, and every other row that these
// columns can cover is covered by a floor.
type scope struct {
	openCols, openRows []int
	cutoff             int64
	outer              *scope
	nested             int
	division           int // the number of the node that made it
}

func (d *domains) enter(s *scope) {
	if d.scope == s {
		return
	}
	d.scope = s
	for _, col := range s.openCols {
		d.colScopes[col] = s
	}
	for _, row := range s.openRows {
		d.rows[row].scope = s
	}
}

// around returns the scope that lies so many divisions further out, or nil.
func (s *scope) around(divisions int) *scope {
	for ; divisions != 0 && s != nil; divisions-- {
		s = s.outer
	}
	return s
}

// divide returns a scope for each part, and one for the rest, which has what the parts
// leave of the cutoff. The branch must have been propagated, and not be closed.
func (d *domains) divide(parts []Part, number int) ([]*scope, error) {
	nested := d.nested + len(d.openCols) + len(d.openRows)
	if nested > maxNested {
		return nil, message.New("node {1} of the proof lies within too many parts", number)
	}
	rest := &scope{cutoff: d.cutoff, outer: d.scope, nested: nested, division: number}
	var scopes []*scope
	for _, part := range parts {
		s := &scope{cutoff: part.Least - 1, outer: d.scope, nested: nested, division: number}
		if part.Least < 0 || part.Least > maxWeight || !d.take(s, part.Cols) {
			return nil, message.New("node {1} of the proof has a part with a column or a weight out of range", number)
		}
		rest.cutoff = max(rest.cutoff-part.Least, -1)
		scopes = append(scopes, s)
	}
	for _, col := range d.openCols {
		if d.colScopes[col] == d.scope {
			rest.openCols = append(rest.openCols, col)
		}
	}
	scopes = append(scopes, rest)
	for _, s := range scopes {
		if row, isLinked := d.takeRows(s); isLinked {
			return nil, message.New("row {2} links two parts of node {1} of the proof", number, row+1)
		}
		d.roundCutoff(s)
	}
	d.scope = nil // Its marks are gone.
	return scopes, nil
}

// take moves some columns of the present scope to another, and reports whether it had them all.
func (d *domains) take(s *scope, numbers []int) bool {
	for _, number := range numbers {
		col := number - 1
		if col < 0 || col >= len(d.columns) || d.colScopes[col] != d.scope {
			return false
		}
		d.colScopes[col] = s
		s.openCols = append(s.openCols, col)
	}
	return true
}

// takeRows gives a scope the open rows that its columns can cover. It stops at one that another has taken.
func (d *domains) takeRows(s *scope) (index int, isLinked bool) {
	for _, col := range s.openCols {
		for _, l := range d.reachable(col) {
			for _, index := range l.rows {
				switch row := &d.rows[index]; {
				case row.scope == d.scope && row.floorCovers == 0:
					row.scope = s
					s.openRows = append(s.openRows, index)
				case row.scope != s && row.scope.division == s.division:
					return index, true
				}
			}
		}
	}
	return 0, false
}

// roundCutoff lowers a scope's cutoff to a sum that its columns can have: their floors, and
// a multiple of the greatest common divisor of their rises.
func (d *domains) roundCutoff(s *scope) {
	var floors, granularity int64
	for _, col := range s.openCols {
		column := d.reachable(col)[d.floor(col):]
		floors += column[0].height
		for _, l := range column {
			if !l.excluded {
				granularity = gcd(granularity, l.height-column[0].height)
			}
		}
	}
	if granularity > 0 && s.cutoff > floors {
		s.cutoff -= (s.cutoff - floors) % granularity
	}
}
