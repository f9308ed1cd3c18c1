package why

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/proof"
	"dsmw/web/internal/stage"
)

// A simplification is what dominance does before the tree begins, with one example.
type simplification struct {
	Rows, Cols int // that are set aside, and that lose entries
	// Where HasExample is set, By covers all that Needless does, for no more.
	HasExample   bool
	Needless, By solver.Entry
}

// simplificationOf returns nil if a proof sets nothing aside.
func simplificationOf(m *solver.Matrix, p *proof.Proof) *simplification {
	const mostTries = 50
	if p.Dominance == nil {
		return nil
	}
	s := &simplification{Rows: len(p.Dominance.Rows)}
	cols := map[int]bool{}
	for i, step := range p.Dominance.Steps {
		if step.Row != 0 {
			continue
		}
		cols[step.Col] = true
		if !s.HasExample && i < mostTries {
			s.Needless = lowestReaching(m, step.Col-1, valueOf(p, step.From))
			s.By, s.HasExample = outdoing(m, s.Needless, step.By-1)
		}
	}
	if s.Cols = len(cols); s.Rows+s.Cols == 0 {
		return nil
	}
	return s
}

// outdoing returns the entry of a column that covers all the rows of another entry, if that is no larger.
func outdoing(m *solver.Matrix, e solver.Entry, col int) (by solver.Entry, exists bool) {
	by = solver.Entry{Row: e.Row, Col: col}
	for _, row := range m.Covered(e) {
		if m.At(row, col) > m.At(by.Row, col) {
			by.Row = row
		}
	}
	return by, m.Has(e) && m.Has(by) && m.Value(by) <= m.Value(e)
}

// simplifyingScene says what the search leaves out from the start.
func (m *mode) simplifyingScene() *stage.Scene {
	s := m.simplification
	var sc *stage.Scene
	if s.HasExample {
		sc = stage.NewScene(m.shell, s.By)
		sc.Mark(stage.Mark{Strong: true}, s.Needless)
	} else {
		sc = stage.NewScene(m.shell)
	}
	l := sc.Lang
	sc.Sentence = l.Say("First the matrix is made smaller.")
	if s.HasExample {
		sc.Sentence = sc.Sentence.Then(l.Say("No cover needs {1}, as {2} covers its rows for no more.", sc.EntryPhrase(s.Needless), sc.Phrase(sc.Spotlight())))
	}
	if s.Cols > 0 {
		sc.Sentence = sc.Sentence.Then(l.Say("Needless entries go from {1}.", l.Count(s.Cols, "{1} column", "{1} columns")))
	}
	if s.Rows > 0 {
		sc.Sentence = sc.Sentence.Then(l.Say("A row goes if covering another covers it too, which removes {1}.", l.Count(s.Rows, "{1} row", "{1} rows")))
	}
	m.exhibitPrices(sc, allRows(sc.Matrix), nil)
	return sc
}

// A cutSample is the number of a proof's cuts, and a few that are simple enough to follow.
type cutSample struct {
	Count int
	Rings []ring
}

// A ring is the odd number of rows of a cut. Links[i] is the least entry that covers both
// Rows[i] and the next, and has no row if there is none.
type ring struct {
	Rows  []int
	Links []solver.Entry
}

const noRow = -1

func sampleCuts(m *solver.Matrix, p *proof.Proof) cutSample {
	const mostRings, mostRows = 3, 9
	simple := slices.DeleteFunc(slices.Clone(p.Cuts), func(c proof.Cut) bool {
		isOfRowsAlone := c.Less == nil && slices.Max(c.Rows) <= m.Rows()
		return !isOfRowsAlone || c.Divisor != 2 || len(c.Rows) > mostRows || len(c.Rows) == 1
	})
	slices.SortStableFunc(simple, func(a, b proof.Cut) int { return len(a.Rows) - len(b.Rows) })
	sample := cutSample{Count: len(p.Cuts)}
	for _, c := range simple[:min(len(simple), mostRings)] {
		sample.Rings = append(sample.Rings, ringOf(m, c.Rows))
	}
	return sample
}

// ringOf goes from each row to the one that is cheapest to cover with it.
func ringOf(m *solver.Matrix, numbers []int) (r ring) {
	for _, number := range numbers {
		r.Rows = append(r.Rows, number-1)
	}
	for i := range r.Rows {
		next, least := i+1, solver.Missing()
		for k := i + 1; k < len(r.Rows); k++ {
			if _, value := leastLink(m, r.Rows[i], r.Rows[k]); value < least {
				next, least = k, value
			}
		}
		if next < len(r.Rows) {
			r.Rows[i+1], r.Rows[next] = r.Rows[next], r.Rows[i+1]
		}
		link, _ := leastLink(m, r.Rows[i], r.Rows[(i+1)%len(r.Rows)])
		r.Links = append(r.Links, link)
	}
	return r
}

// leastLink returns the least entry that covers two rows.
func leastLink(m *solver.Matrix, a, b int) (link solver.Entry, least float64) {
	link.Row, least = noRow, solver.Missing()
	for col, value := range m.Row(a) {
		e := solver.Entry{Row: a, Col: col}
		if m.At(b, col) > value {
			e.Row = b
		}
		if both := m.At(e.Row, col); both < least {
			link, least = e, both
		}
	}
	return link, least
}

// steps returns one for each ring, or one to say that there are cuts.
func (s cutSample) steps() int { return max(len(s.Rings), min(s.Count, 1)) }

// cutScene explains one cut, and the last also counts the others.
func (m *mode) cutScene(number int) *stage.Scene {
	sc := stage.NewScene(m.shell)
	l := sc.Lang
	if len(m.cuts.Rings) == 0 {
		sc.Sentence = l.Say("The search adds up some rows, halves the sum and rounds it up. Every cover meets such a cut, so it gets a price like a row. Cuts in all: {1}.", m.cuts.Count)
		m.exhibitPrices(sc, allRows(sc.Matrix), nil)
		return sc
	}
	r := m.cuts.Rings[number]
	rows, need := sc.Rows(slices.Sorted(slices.Values(r.Rows))), (len(r.Rows)+1)/2
	if number == 0 {
		sc.Sentence = l.Say("Take {1}. Count a pick once for every two of them that it covers, rounded up. A cover's picks count at least {2}, and so at least {3}. This rule is a cut, and gets a price like a row.",
			rows, float64(len(r.Rows))/2, need)
	} else {
		sc.Sentence = l.Say("In the same way, the picks that cover {1} count at least {2}.", rows, need)
	}
	if number == len(m.cuts.Rings)-1 && m.cuts.Count > len(m.cuts.Rings) {
		sc.Sentence = sc.Sentence.Then(l.Say("Cuts in all: {1}.", m.cuts.Count))
	}
	for _, link := range r.Links {
		if link.Row != noRow {
			sc.Mark(stage.Mark{Strong: true}, link)
			sc.Banded = append(sc.Banded, link.Col)
			sc.FocusOn(link)
		}
	}
	slices.Sort(sc.Banded)
	chart := &ringChart{lang: l, matrix: sc.Matrix, ring: r, title: l.T("Cut {1} of {2}", number+1, m.cuts.Count)}
	sc.Exhibit = &stage.Exhibit{Label: l.T("The rows of the cut in a ring, joined by the entries that cover two of them"), Figure: chart.figure, Tools: m.treeButton(l)}
	return sc
}
