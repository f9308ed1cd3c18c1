package request

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/problem"
)

// Wishes narrow the covers.
type Wishes struct {
	Forbid []string `group:"What if" sep:"none" placeholder:"COL" help:"Do without a column, by number or label. It may be repeated."`
	Pin    []string `group:"What if" sep:"none" placeholder:"ROW,COL" help:"Have a column stand at least at its entry in a row. It may be repeated."`
}

// Check refuses what is wrong whatever the matrix.
func (w Wishes) Check() error {
	for _, pin := range w.Pin {
		if !strings.Contains(pin, ",") {
			return fmt.Errorf("--pin needs a row and a column, as in --pin 3,2, but has %q", pin)
		}
	}
	return nil
}

// addTo returns the wishes that came with a problem, and then these.
func (w Wishes) addTo(p problem.Problem, notify Notify) (solver.Wishes, error) {
	m, wishes := p.Matrix, p.Wishes
	rows, cols := side{notify, "row", m.Rows(), m.RowName}, side{notify, "column", m.Cols(), m.ColName}
	for _, name := range w.Forbid {
		col, err := cols.find(name)
		if err != nil {
			return wishes, fmt.Errorf("--forbid: %w", err)
		}
		if !slices.Contains(wishes.Forbidden, col) {
			wishes.Forbidden = append(wishes.Forbidden, col)
		}
	}
	for _, names := range w.Pin {
		pin, err := findEntry(rows, cols, names)
		if err != nil {
			return wishes, fmt.Errorf("--pin: %w", err)
		}
		if !slices.Contains(wishes.Pinned, pin) {
			wishes.Pinned = append(wishes.Pinned, pin)
		}
	}
	return wishes, nil
}

// findEntry tries each comma, as a label may have one of its own.
func findEntry(rows, cols side, names string) (e solver.Entry, err error) {
	for i, r := range names {
		if r != ',' {
			continue
		}
		row, rowErr := rows.find(names[:i])
		if rowErr == nil {
			e.Row = row
			if e.Col, err = cols.find(names[i+1:]); err == nil {
				return e, nil
			}
		} else if err == nil {
			err = rowErr
		}
	}
	return e, err
}

// A side is the rows of a matrix, or its columns.
type side struct {
	notify Notify
	noun   string
	count  int
	name   func(int) string
}

// find takes a number for a place before it takes it for a label, as --rows and --columns do.
func (s side) find(name string) (int, error) {
	name = strings.TrimSpace(name)
	labelled := s.matching(func(label string) bool { return label == name })
	if labelled == nil {
		labelled = s.matching(func(label string) bool { return strings.EqualFold(label, name) })
	}
	number, err := strconv.Atoi(name)
	switch {
	case err == nil && number >= 1 && number <= s.count:
		if labelled != nil && !slices.Contains(labelled, number-1) {
			s.notify(fmt.Sprintf("%s was taken for the number of a %s; the one with that label is number %d", name, s.noun, labelled[0]+1))
		}
		return number - 1, nil
	case len(labelled) == 1:
		return labelled[0], nil
	case len(labelled) > 1:
		return 0, fmt.Errorf("%[1]ss %[2]d and %[3]d both have the label %[4]q: give a number", s.noun, labelled[0]+1, labelled[1]+1, name)
	}
	return 0, fmt.Errorf("there is no %s %q: give a label, or a number from 1 to %d", s.noun, name, s.count)
}

func (s side) matching(matches func(label string) bool) (places []int) {
	for i := range s.count {
		if matches(s.name(i)) {
			places = append(places, i)
		}
	}
	return places
}
