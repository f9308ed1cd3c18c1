package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// A staircase is a run of rows of which each has one entry more than the one
// above it, or each one less: a triangle of a table.
type staircase struct {
	start, end int // among the grid's rows
	rising     bool
}

// squareStaircase pads the rows of a triangle with blanks, so that they are not
// ragged.
func (t *table) squareStaircase(rows []grid.Row) ([]grid.Row, error) {
	s, found := findStaircase(rows)
	if !found {
		return rows, nil
	}
	t.isTriangle = true
	steps := rows[s.start:s.end]
	isRagged := slices.ContainsFunc(steps, func(row grid.Row) bool { return row.Len() != steps[0].Len() })
	isAtlas := s.rising && endsInNames(steps)
	if isAtlas && s.start > 0 && isLabelAlone(rows[s.start-1]) {
		s.start--
		steps = rows[s.start:s.end]
	}
	if !isAtlas && (t.grid.Padded || !isRagged) || t.given.AnswerRow > 0 {
		return rows, nil
	}
	width := max(steps[0].Len(), steps[len(steps)-1].Len())
	corners := 0
	if s.start > 0 {
		header := rows[s.start-1]
		if lacksCornerAbove(header, steps[0]) {
			corners = 1
		}
		if header.Len()+corners == width+1 { // it names a place whose column has no entry
			width++
		}
	}
	if len(steps)*width > grid.MaxCells {
		return nil, grid.TooLarge()
	}
	labels := countStepLabels(steps)
	square := t.grid.Blank()
	for r, row := range rows {
		isStep := r >= s.start && r < s.end
		switch {
		case r == s.start-1 && givesSize(row, len(steps)):
			t.account.Remark(row.Span(0), draft.Size)
			continue
		case r == s.start-1:
			square.AddBlanks(corners)
			square.AddFrom(row, 0)
		case isStep && isAtlas:
			square.AddFrom(row.Before(row.Filled()), row.Filled()-1)
			square.AddFrom(row.Before(row.Filled()-1), 0)
			square.AddBlanks(width - row.Filled())
		case isStep && !s.rising:
			square.AddFrom(row.Before(labels), 0)
			square.AddBlanks(width - row.Filled())
			square.AddFrom(row.Before(row.Filled()), labels)
		case isStep:
			square.AddFrom(row, 0)
			square.AddBlanks(width - row.Len())
		default:
			square.AddFrom(row, 0)
		}
		if err := square.EndAs(row); err != nil {
			return nil, err
		}
	}
	t.grid = square
	return square.Rows, nil
}

// findStaircase allows one row of numbers above it, as a header or a size.
func findStaircase(rows []grid.Row) (s staircase, found bool) {
	const fewestSteps = 3
	entries := func(r int) int { return rows[r].Tally().Entries() }
	s.end = len(rows)
	for s.end > 0 && entries(s.end-1) == 0 {
		s.end--
	}
	if s.end < fewestSteps {
		return s, false
	}
	step := entries(s.end-1) - entries(s.end-2)
	if step != 1 && step != -1 {
		return s, false
	}
	s.rising, s.start = step == 1, s.end-1
	for s.start > 0 && entries(s.start-1) > 0 && entries(s.start)-entries(s.start-1) == step {
		s.start--
	}
	shortest := rows[s.end-1]
	if s.rising {
		shortest = rows[s.start]
	}
	isNumbered := shortest.Tally().Entries() == 2 && countsOn(rows[s.start+1:s.end])
	above := slices.IndexFunc(rows, func(row grid.Row) bool { return row.Tally().Numbers() > 1 })
	if s.end-s.start < fewestSteps || shortest.Tally().Entries() > 1 && !isNumbered || above >= 0 && above < s.start-1 {
		return s, false
	}
	return s.withEmptyRow(rows), true
}

// withEmptyRow adds the place that has a label but no entry, at the tip.
func (s staircase) withEmptyRow(rows []grid.Row) staircase {
	switch {
	case rows[s.start+1].Kind(0) != number.Text:
	case s.rising && s.start > 0 && isLabelAlone(rows[s.start-1]) && !rows[s.start].AfterGap:
		s.start--
	case !s.rising && s.end < len(rows) && isLabelAlone(rows[s.end]) && !rows[s.end].AfterGap:
		s.end++
	}
	return s
}

func isLabelAlone(row grid.Row) bool { return row.Filled() == 1 && row.Kind(0) == number.Text }

// endsInNames knows the triangle of a road atlas, whose names stand on the diagonal.
func endsInNames(steps []grid.Row) bool {
	return !slices.ContainsFunc(steps, func(row grid.Row) bool {
		return row.Tally().Texts() != 1 || row.Kind(row.Filled()-1) != number.Text
	})
}

func countsOn(rows []grid.Row) bool {
	texts := column(rows, 0)
	first, isWhole := number.Whole(texts[0])
	last, _ := number.Whole(texts[len(texts)-1])
	return isWhole && first <= 3 && rises(texts) && last == first+len(texts)-1
}

// countStepLabels returns how many cells stand before the entries of each step.
func countStepLabels(steps []grid.Row) int {
	if steps[1].Kind(0) == number.Text || steps[len(steps)-1].Tally().Entries() == 2 {
		return 1
	}
	return 0
}

// lacksCornerAbove reports whether a header begins with the first place. That is
// the first step's, unless the place has no row, as it has no entry.
func lacksCornerAbove(header, first grid.Row) bool {
	isOffDiagonal := first.Len() == 2 && first.Kind(1) == number.Number && first.Text(1) != "0"
	return first.Kind(0) == number.Text && header.Kind(0) == number.Text &&
		(header.Text(0) == first.Text(0) || header.Text(1) == first.Text(0) && isOffDiagonal)
}

func givesSize(row grid.Row, steps int) bool {
	size, isWhole := number.Whole(row.Text(0))
	return row.Filled() == 1 && isWhole && (size == steps || size == steps+1)
}
