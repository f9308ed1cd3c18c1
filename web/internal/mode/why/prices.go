package why

import (
	"strings"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// priceDigits hides the noise in a sum of prices.
const priceDigits = 12

func (m *mode) priceScene(step int) *stage.Scene {
	sc := stage.NewScene(m.shell)
	switch {
	case step == 0:
		sc.Sentence = sc.Lang.Say("Give each row a price, so that no entry is less than the total price of the rows that it covers.")
	case step <= m.checkedColumns():
		sc = m.columnScene(step - 1)
	default:
		sc.Sentence = boundSentence(sc, m.why.Prices)
	}
	sc.Prices = m.why.Prices.Rows
	return sc
}

// columnScene shows the entry of a column that its prices come closest to.
func (m *mode) columnScene(col int) *stage.Scene {
	l, matrix, prices := m.shell.Language(), m.shell.Instance().Matrix, m.why.Prices.Rows
	tightest, found := tightestEntry(matrix, col, prices)
	if !found {
		sc := stage.NewScene(m.shell)
		sc.Sentence = l.Say("Column {1} has no entry to check.", matrix.ColName(col))
		return sc
	}
	rows := matrix.Covered(tightest)
	paid := make([]float64, len(rows))
	total := 0.0
	for i, row := range rows {
		paid[i] = prices[row]
		total += prices[row]
	}
	sc := stage.NewScene(m.shell, tightest)
	sc.Sentence = l.Say("Check {1}: it covers {2}, priced {3}. That is not above it, and no other entry of the column comes closer.",
		sc.Phrase(sc.Spotlight()), sc.Rows(rows), priceSum(l, paid, l.Rounded(total, priceDigits)))
	return sc
}

// tightestEntry returns the entry of a column with the least slack over the prices of its rows; of several, the largest.
func tightestEntry(m *solver.Matrix, col int, prices []float64) (tightest solver.Entry, found bool) {
	var least float64
	for row := range m.Rows() {
		e := solver.Entry{Row: row, Col: col}
		if !m.Has(e) {
			continue
		}
		slack := m.Value(e)
		for _, covered := range m.Covered(e) {
			slack -= prices[covered]
		}
		if !found || slack < least || slack == least && m.Value(e) > m.Value(tightest) {
			tightest, least, found = e, slack, true
		}
	}
	return tightest, found
}

func boundSentence(sc *stage.Scene, prices exact.Prices) say.Sentence {
	l := sc.Lang
	sentence := l.Say("A cover's picks pay for every row, so it weighs at least {1}.", priceSum(l, prices.Rows, l.RoundedDown(prices.Sum, priceDigits)))
	if prices.Bound > prices.Sum {
		sentence = sentence.Then(l.Say("No sum of entries lies between that and {1}.", prices.Bound))
	}
	if prices.Bound >= sc.Answer.Weight && sc.Answer.Picks != nil {
		return sentence.Then(sc.Claim(l.Say("The answer weighs just that, so it is optimal.")))
	}
	return sentence.Then(l.Say("That leaves a gap to {1}, which the search closes case by case.", sc.Answer.Weight))
}

// priceSum writes "4 + 11 = 15", or only the total of many terms.
func priceSum(l say.Language, prices []float64, total string) string {
	const mostTerms = 8
	if len(prices) == 1 || len(prices) > mostTerms {
		return total
	}
	terms := make([]string, len(prices))
	for i, price := range prices {
		terms[i] = l.Number(price)
	}
	return strings.Join(terms, " + ") + " = " + total
}
