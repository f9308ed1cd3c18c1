package link

import (
	"maps"
	"slices"

	"dsmw/solver"
	"dsmw/solver/generate"
)

// What a source holds.
const (
	holdsNothing = iota
	holdsRecipe
	holdsPacked
	holdsListed
	holdsPoints          // from version 2 on
	holdsDescribedPoints // from version 3 on, as are the rest
	holdsReachingPoints
	holdsDemands // and then a matrix
)

const maxSettings = 256

// An entriesWriter writes a matrix without its labels.
type entriesWriter func(*writer, *solver.Matrix)

// firstBody is that of version 1: one source, and what is shown of it.
func (l Link) firstBody(writeEntries entriesWriter) []byte {
	w := &writer{}
	l.writeSource(w, writeEntries)
	l.writeView(w)
	return w.data
}

func parseFirstBody(r *reader) (Link, error) {
	l, err := readSource(r, holdsListed)
	if r.err == nil && err != nil {
		return Link{}, err
	}
	l.readView(r)
	return l, r.err
}

// writeSource writes the matrix, or what it is made from.
func (l Link) writeSource(w *writer, writeEntries entriesWriter) {
	switch r := l.Recipe; {
	case l.Points != nil:
		writePoints(w, l.Points)
	case r != nil:
		w.number(holdsRecipe)
		w.text(string(r.Family))
		w.number(r.Rows, r.Cols, r.Min, r.Max)
		w.wide(r.Seed)
	case l.Matrix != nil:
		if demands := l.Matrix.Demands(); demands != nil {
			w.number(holdsDemands, len(demands))
			for _, demand := range demands {
				w.decimal(demand)
			}
		}
		writeEntries(w, l.Matrix)
		rows, cols := l.Matrix.Labels()
		w.texts(rows)
		w.texts(cols)
	default:
		w.number(holdsNothing)
	}
}

func readSource(r *reader, lastKind int) (l Link, err error) {
	switch holds := r.number(lastKind); holds {
	case holdsRecipe:
		l.Recipe = &generate.Recipe{
			Family: generate.Family(r.text()), Rows: r.number(solver.MaxSide), Cols: r.number(solver.MaxSide),
			Min: r.number(generate.MaxValue), Max: r.number(generate.MaxValue), Seed: r.wide(),
		}
		err = l.Recipe.Check()
	case holdsPacked:
		l.Matrix, err = unpackEntries(r)
	case holdsListed:
		l.Matrix, err = unlistEntries(r)
	case holdsPoints, holdsDescribedPoints, holdsReachingPoints:
		l.Points, err = readPoints(r, holds)
	case holdsDemands:
		return readWithDemands(r)
	}
	if l.Matrix != nil {
		l.Matrix, err = l.Matrix.WithLabels(r.texts(), r.texts())
	}
	return l, err
}

func readWithDemands(r *reader) (Link, error) {
	demands := make([]float64, r.number(solver.MaxSide))
	for row := range demands {
		demands[row] = r.decimal()
	}
	l, err := readSource(r, holdsListed)
	if l.Matrix != nil {
		l.Matrix, err = l.Matrix.WithDemands(demands)
	}
	return l, err
}

func (l Link) writeView(w *writer) {
	l.Settings = settingsWith(l.Settings, l.Limits)
	w.entries(l.Picks)
	w.number(len(l.Settings))
	for _, key := range slices.Sorted(maps.Keys(l.Settings)) {
		w.text(key)
		w.text(l.Settings[key])
	}
}

func (l *Link) readView(r *reader) {
	l.Picks = r.entries()
	l.Settings = map[string]string{}
	for range r.number(maxSettings) {
		key := r.text()
		l.Settings[key] = r.text()
	}
}

func (w *writer) entries(list []solver.Entry) {
	w.number(len(list))
	for _, e := range list {
		w.number(e.Row, e.Col)
	}
}

func (r *reader) entries() (list []solver.Entry) {
	for range r.number(solver.MaxSide) {
		list = append(list, solver.Entry{Row: r.number(solver.MaxSide), Col: r.number(solver.MaxCols)})
	}
	return list
}
