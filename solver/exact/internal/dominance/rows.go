package dominance

import "dsmw/solver/exact/internal/node"

// removeRows marks the rows that another implies, and returns how many.
func (r *reducer) removeRows() (removed int) {
	for row := range r.Rows {
		if r.rowCredit <= 0 || !r.GoOn() {
			break
		}
		if r.isNeedless[row] {
			continue
		}
		before := r.Work
		hard := r.index.Row(int32(row))
		for _, e := range r.fewestWith(hard) {
			if int(e.Row) == row || r.isNeedless[e.Row] || !r.implies(hard, r.index.Row(e.Row)) {
				continue
			}
			r.isNeedless[e.Row] = true
			r.rowCredit += workPerRemoval * len(r.index.Row(e.Row))
			removed++
			if r.recorder.Reserve(1) {
				r.recorder.Dominance.Rows = append(r.recorder.Dominance.Rows, int(r.Rows[e.Row].ID)+1)
			}
		}
		r.rowCredit -= r.Work - before
	}
	return removed
}

// fewestWith returns the entries of a level that covers a row, and few others.
func (r *reducer) fewestWith(places []node.Place) []node.Entry {
	best := places[0]
	for _, at := range places {
		if at.Entry-r.Columns[at.Column].From < best.Entry-r.Columns[best.Column].From {
			best = at
		}
	}
	entries := r.Column(r.Columns[best.Column])
	entries = entries[:node.PrefixUnder(entries, r.costAt(best.Entry)+1)]
	r.Work += len(places) + len(entries)
	return entries
}

// implies reports whether each level that covers one row covers another too.
func (r *reducer) implies(hard, easy []node.Place) bool {
	if len(easy) < len(hard) {
		return false
	}
	for _, at := range hard {
		r.Work += workPerLookup
		easy = placeFrom(easy, at.Column)
		if len(easy) == 0 || easy[0].Column != at.Column || easy[0].Entry > at.Entry && r.costAt(easy[0].Entry) > r.costAt(at.Entry) {
			return false
		}
	}
	return true
}
