package spot

import (
	"cmp"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// Describe says how the scene's spot is covered, or what it covers. It says nothing of a column with no pick.
func Describe(sc *stage.Scene) say.Sentence {
	switch pick := sc.PickIn(sc.Spot.Index); {
	case sc.Spot.Kind == stage.RowSpot:
		return describeRow(sc, sc.Spot.Index)
	case sc.Spot.Kind == stage.PickSpot && pick != nil:
		return describePick(sc, *pick)
	}
	return nil
}

func describeRow(sc *stage.Scene, row int) say.Sentence {
	const mostNamed = 3
	l, name, picks := sc.Lang, sc.Rows([]int{row}), sc.Covering(row)
	isPinned := func(p stage.Pick) bool { return sc.IsPinned(solver.Entry{Row: row, Col: p.Col}) }
	if len(picks) == 1 && isPinned(picks[0]) {
		return l.Say("A wish has {1} cover {2}.", sc.Subject(picks[0]), name)
	}
	switch len(picks) {
	case 0:
		return l.Say("No pick covers {1} yet.", name)
	case 1:
		if sc.IsOfPlaces() {
			return l.Say("Only {1} covers {2}, from {3} away.", sc.Subject(picks[0]), name, sc.ReachOf(solver.Entry{Row: row, Col: picks[0].Col}))
		}
		return l.Say("Only {1} covers {2}, whose entry there is {3}.", sc.Subject(picks[0]), name, sc.Matrix.At(row, picks[0].Col))
	}
	var list say.Sentence
	for _, pick := range picks[:min(len(picks), mostNamed)] {
		list = append(list, say.Span{Text: ", "}, sc.Subject(pick))
	}
	if len(picks) > mostNamed {
		list = append(list, say.Span{Text: ", " + l.T("{1} more", len(picks)-mostNamed)})
	}
	return l.Say("{1} picks cover {2}: {3}.", len(picks), name, list[1:])
}

func describePick(sc *stage.Scene, pick stage.Pick) say.Sentence {
	l := sc.Lang
	sentence := sc.Coverage(pick)
	for _, row := range slices.Backward(pick.Rows) {
		if !sc.IsSole(row) {
			continue
		}
		name, value := sc.Rows([]int{row}), sc.Matrix.At(row, pick.Col)
		if value == pick.Value && sc.IsPinned(solver.Entry{Row: row, Col: pick.Col}) {
			return sentence.Then(l.Say("It is pinned there."))
		}
		if value == pick.Value {
			return sentence.Then(stage.Either(sc, l.Say("It cannot be lowered, as no other pick covers {1}.", name), l.Say("No other site covers {1}.", name)))
		}
		if sc.IsOfPlaces() {
			return sentence.Then(l.Say("It need only reach {1}.", sc.ReachOf(solver.Entry{Row: row, Col: pick.Col})))
		}
		return sentence.Then(l.Say("It could be lowered to {1}.", value))
	}
	return sentence.Then(l.Say("The other picks make it needless."))
}

// offers returns the entries of a matrix that would cover a row, the cheapest first.
func offers(sc *stage.Scene, m *solver.Matrix, row int) (entries []solver.Entry) {
	const most = 200
	for col := range m.Row(row) {
		if !sc.IsForbidden(col) {
			entries = append(entries, solver.Entry{Row: row, Col: col})
		}
	}
	stage.Sort(entries, func(a, b solver.Entry) int { return cmp.Compare(m.Value(a), m.Value(b)) })
	return entries[:min(len(entries), most)]
}

func unpinnedOffers(sc *stage.Scene) []solver.Entry {
	row := sc.Own(solver.Entry{Row: sc.Spot.Index}).Row
	return slices.DeleteFunc(offers(sc, sc.Problem.Matrix, row), sc.IsPinned)
}
