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
		row := sc.Own(solver.Entry{Row: sc.Spot.Index}).Row
		return thenDemand(sc, describeRow(sc, sc.Spot.Index), row)
	case sc.Spot.Kind == stage.PickSpot && pick != nil:
		return describePick(sc, *pick)
	}
	return nil
}

// thenDemand adds that of some rows, if the user gave demands.
func thenDemand(sc *stage.Scene, sentence say.Sentence, rows ...int) say.Sentence {
	if !sc.Problem.Matrix.HasDemands() {
		return sentence
	}
	return sentence.Then(sc.Lang.Say("Demand: {1}.", sc.Demand(rows...)))
}

// coverageOf says which rows a pick covers, and how much demand.
func coverageOf(sc *stage.Scene, pick stage.Pick) say.Sentence {
	return thenDemand(sc, sc.Coverage(pick), pick.Rows...)
}

func describeUncovered(sc *stage.Scene, row int) say.Sentence {
	l, name := sc.Lang, sc.Rows([]int{row})
	switch {
	case sc.IsStranded(row):
		return l.Say("Nothing may cover {1}: it is out of reach.", name)
	case sc.IsSkipped(row):
		return l.Say("The plan skips {1}, and covers enough without it.", name)
	case sc.Answer.Status == stage.Impossible:
		return l.Say("No pick covers {1}.", name)
	}
	return l.Say("No pick covers {1} yet.", name)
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
		return describeUncovered(sc, row)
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
	sentence := coverageOf(sc, pick)
	for _, row := range slices.Backward(pick.Rows) {
		if !sc.IsSole(row) {
			continue
		}
		name, value := sc.Rows([]int{row}), sc.Matrix.At(row, pick.Col)
		if value == pick.Value && sc.IsPinned(solver.Entry{Row: row, Col: pick.Col}) {
			return sentence.Then(l.Say("It is pinned there."))
		}
		if value == pick.Value && !sc.IsOfPlaces() && sc.Problem.Limits.Cover > 0 { // It might be lowered, and the row skipped.
			return sentence.Then(l.Say("No other pick covers {1}.", name))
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
		if e := (solver.Entry{Row: row, Col: col}); !sc.IsForbidden(col) && !sc.IsBeyondReach(e) {
			entries = append(entries, e)
		}
	}
	stage.Sort(entries, func(a, b solver.Entry) int { return cmp.Compare(m.Value(a), m.Value(b)) })
	return entries[:min(len(entries), most)]
}

func unpinnedOffers(sc *stage.Scene) []solver.Entry {
	row := sc.Own(solver.Entry{Row: sc.Spot.Index}).Row
	return slices.DeleteFunc(offers(sc, sc.Problem.Matrix, row), sc.IsPinned)
}
