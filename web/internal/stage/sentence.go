package stage

import "dsmw/web/internal/say"

// NamedRows is how many rows a sentence names before it counts the rest.
const NamedRows = 8

// Phrase names a pick in its colour: "12 in column C".
func (sc *Scene) Phrase(p Pick) say.Span {
	return say.Span{Text: sc.Lang.T("{1} in column {2}", p.Value, sc.Matrix.ColName(p.Col)), Colour: p.Colour}
}

// Rows names rows: "rows 1, 3 and 5".
func (sc *Scene) Rows(rows []int) string { return sc.Lang.Rows(sc.Matrix, rows, NamedRows) }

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

// RowsLeft counts the rows that no pick covers.
func (sc *Scene) RowsLeft() say.Sentence {
	if sc.Open == 0 {
		return sc.Lang.Say("No row is left.")
	}
	return say.Sentence{{Text: sc.Lang.Count(sc.Open, "{1} row is left.", "{1} rows are left.")}}
}

// Claim returns a sentence that rests on the answer being optimal, with the
// tolerance within which that was proved.
func (sc *Scene) Claim(sentence say.Sentence) say.Sentence {
	if sc.Answer.Tolerance == 0 {
		return sentence
	}
	return sentence.Then(sc.Lang.Say("This holds within a relative tolerance of {1}.", sc.Answer.Tolerance))
}

// AnswerScene shows so many of the answer's picks, and speaks of the last.
func AnswerScene(shell Shell, picks int) *Scene {
	all := shell.Instance().Answer.Picks
	sc := NewScene(shell, all[:picks]...)
	l, m := sc.Lang, sc.Matrix
	if picks == 0 {
		sc.Sentence = say.Sentence{{Text: l.Count(m.Rows(), "There is {1} row to cover.", "There are {1} rows to cover.")}}
		if len(all) > 0 {
			sc.Sentence = sc.Sentence.Then(l.Say("Press Play to watch the picks cover them."))
		}
		return sc
	}
	pick := sc.Spotlight()
	sc.Sentence = l.Say("{1} covers {2}.", sc.Phrase(pick), sc.Rows(m.Covered(pick.Entry)))
	if picks < len(all) {
		sc.Sentence = sc.Sentence.Then(sc.RowsLeft())
	} else {
		sc.Sentence = sc.Sentence.Then(l.Say("Every row is covered, at a weight of {1}.", sc.Sum(sc.Picks)))
	}
	return sc
}
