package stage

import (
	"slices"
	"strings"
	"unicode"

	"dsmw/solver"
	"dsmw/solver/problem"
	"dsmw/web/internal/say"
)

// NamedRows is how many rows a sentence names before it only counts them.
const NamedRows = 8

// Phrase names a pick in its colour.
func (sc *Scene) Phrase(p Pick) say.Span {
	return say.Span{Text: sc.EntryPhrase(p.Entry), Colour: p.Colour}
}

// EntryPhrase names an entry: "12 in column C", or "12 at Ankara" where the column's label is a name.
func (sc *Scene) EntryPhrase(e solver.Entry) string {
	value, name := sc.Written(e.Row, e.Col), sc.Matrix.ColName(e.Col)
	if isName(name) {
		return sc.Lang.T("{1} at {2}", value, name)
	}
	return sc.Lang.T("{1} in column {2}", value, name)
}

// isName reports whether a label can stand in a sentence by itself, as a number or a column's letters cannot.
func isName(label string) bool {
	const mostLetters = 3
	isLetters := len(label) <= mostLetters && !strings.ContainsFunc(label, func(r rune) bool { return r < 'A' || r > 'Z' })
	return !isLetters && hasLetter(label)
}

func hasLetter(label string) bool { return strings.ContainsFunc(label, unicode.IsLetter) }

// Rows names rows in the user's order, or counts them if they are many: "rows 1, 3 and 5", "Konya and Bolu", "237 rows".
func (sc *Scene) Rows(rows []int) string {
	l := sc.Lang
	switch {
	case len(rows) == 0:
		return Either(sc, l.T("no row"), l.T("no place"))
	case len(rows) == sc.Matrix.Rows() && len(rows) > 2 && sc.IsOfPlaces():
		return l.T("all {1}", sc.RowCount(len(rows)))
	case len(rows) == sc.Matrix.Rows() && len(rows) > 2:
		return l.T("all {1} rows", len(rows))
	case len(rows) > NamedRows:
		return sc.RowCount(len(rows))
	}
	var names []string
	for _, row := range slices.Sorted(slices.Values(rows)) {
		names = append(names, sc.Matrix.RowName(row))
	}
	last := len(names) - 1
	list := names[last]
	if last > 0 {
		list = l.T("{1} and {2}", strings.Join(names[:last], ", "), list)
	}
	switch areNames := !slices.ContainsFunc(names, func(name string) bool { return !isName(name) }); {
	case sc.IsOfPlaces() && hasLetter(names[0]):
		return list
	case sc.IsOfPlaces():
		return l.T("{1} {2}", sc.nounFor(len(rows)), list)
	case areNames && l == say.English: // Turkish would sound bare without the noun.
		return list
	case areNames && last == 0:
		return l.T("the row {1}", list)
	case areNames:
		return l.T("the rows {1}", list)
	case last == 0:
		return l.T("row {1}", list)
	}
	return l.T("rows {1}", list)
}

// RowTitle names a row where a bare number could be taken for a cost.
func (sc *Scene) RowTitle(row int) string {
	name := sc.Matrix.RowName(row)
	if isName(name) {
		return name
	}
	return sc.Lang.T("Row {1}", name)
}

// RowCount words a number of rows.
func (sc *Scene) RowCount(rows int) string {
	if sc.IsOfPlaces() {
		return sc.Lang.T("{1} {2}", rows, sc.nounFor(rows))
	}
	return sc.Lang.Count(rows, "{1} row", "{1} rows")
}

// Sum writes picks as "12 + 5 + 1 = 18", each in its colour, or the total alone if that would be long.
func (sc *Scene) Sum(picks []Pick) say.Sentence {
	const mostTerms, bytesPerTerm = 6, 12
	var terms say.Sentence
	values := make([]float64, len(picks))
	for i, pick := range picks {
		values[i] = pick.Value
		terms = append(terms, say.Span{Text: " + "}, say.Span{Text: sc.Lang.Number(pick.Value), Colour: pick.Colour})
	}
	total := sc.Lang.Number(sc.Matrix.Sum(values...))
	switch {
	case len(picks) == 1:
		return terms[1:]
	case len(picks) > mostTerms || len(terms.String()) > bytesPerTerm*mostTerms:
		return say.Sentence{{Text: total}}
	}
	return append(terms[1:], say.Span{Text: " = " + total})
}

// RowsLeft counts the rows that no pick covers. Where only a share is asked for, it gives that.
func (sc *Scene) RowsLeft() say.Sentence {
	if sc.Problem.Limits.Cover > 0 {
		return sc.Lang.Say("So far {1} is covered.", sc.CoveredShare())
	}
	switch sc.Open {
	case 0:
		return sc.Lang.Say("No {1} is left.", sc.Noun())
	case 1:
		return sc.Lang.Say("{1} is left.", sc.RowCount(1))
	}
	return sc.Lang.Say("{1} are left.", sc.RowCount(sc.Open))
}

// Legend says what the two shades of a pick's colour mean, and the cross, if any row has them.
func (sc *Scene) Legend() string {
	if len(sc.Picks) == 0 {
		return sc.CrossLegend()
	}
	return sc.WithCrossLegend(sc.Lang.T("Solid: only this pick covers the {1}. Pale: another pick covers it too.", sc.Noun()))
}

// Claim returns a sentence that rests on the answer being optimal, with the
// tolerance within which that was proved.
func (sc *Scene) Claim(sentence say.Sentence) say.Sentence {
	if sc.Answer.Tolerance == 0 {
		return sentence
	}
	return sentence.Then(sc.Lang.Say("This holds within a relative tolerance of {1}.", sc.Answer.Tolerance))
}

// Outcome speaks of a finished plan as a whole.
func (sc *Scene) Outcome() say.Sentence {
	switch l, picks := sc.Lang, len(sc.Picks); {
	case sc.Skips:
		return sc.partialCoverage().Then(sc.SkippedWords())
	case picks == 1 && sc.IsOfPlaces():
		return sc.Coverage(sc.Picks[0])
	case sc.IsOfPlaces():
		return l.Say("{1} sites cover every {2}, at a weight of {3}.", picks, sc.Noun(), sc.Sum(sc.Picks))
	case picks == 1:
		return l.Say("One pick covers every row, at a weight of {1}.", sc.Sum(sc.Picks))
	default:
		return l.Say("{1} picks cover every row, at a weight of {2}.", picks, sc.Sum(sc.Picks))
	}
}

func (sc *Scene) partialCoverage() say.Sentence {
	l, count, sum, share := sc.Lang, len(sc.Picks), sc.Sum(sc.Picks), sc.CoveredShare()
	if sc.Problem.Matrix.HasDemands() {
		share = l.T("{1} of the demand", share)
	}
	if count == 1 {
		return l.Say("{1} covers {2}, at a weight of {3}.", Either(sc, l.T("One pick"), l.T("One site")), share, sum)
	}
	return l.Say("{1} cover {2}, at a weight of {3}.", Either(sc, l.T("{1} picks", count), l.T("{1} sites", count)), share, sum)
}

// SkippedWords names the rows that the picks skip, or counts them.
func (sc *Scene) SkippedWords() say.Sentence {
	const mostNamed = 3
	if sc.Open > mostNamed {
		return sc.Lang.Say("Skipped: {1}.", sc.RowCount(sc.Open))
	}
	return sc.Lang.Say("Skipped: {1}.", sc.Rows(sc.Uncovered()))
}

// AnswerScene shows so many of the answer's picks, and speaks of the last. Of all the picks, it speaks as a whole.
func AnswerScene(shell Shell, picks int) *Scene {
	all := shell.Instance().Answer.Picks
	sc := NewScene(shell, all[:picks]...)
	l := sc.Lang
	switch {
	case sc.Answer.Obstacle != nil:
		sc.Sentence = l.Say("{1}", l.Sentence(l.Message(sc.Answer.Obstacle.Cause)))
	case all == nil && sc.Answer.Status == Stopped:
		sc.Sentence = l.Say("{1}", l.Sentence(l.Message(problem.ErrStoppedEarly)))
	case picks == 0 && sc.Problem.Limits.Cover > 0:
		sc.Sentence = l.Say("Of {1}, enough must be covered to make {2}%.", sc.RowCount(sc.Open), sc.Problem.Limits.Cover)
	case picks == 0:
		sc.Sentence = l.Say("There are {1} to cover.", sc.RowCount(sc.Open))
		if sc.Open == 1 {
			sc.Sentence = l.Say("There is {1} to cover.", sc.RowCount(1))
		}
		if len(all) > 0 {
			sc.Sentence = sc.Sentence.Then(l.Say("Press Play to watch the picks cover them."))
		}
	case picks == len(all):
		sc.FocusOn(all[0])
		sc.Sentence = sc.Outcome()
	default:
		sc.Sentence = sc.Coverage(sc.Spotlight()).Then(sc.RowsLeft())
	}
	return sc
}
