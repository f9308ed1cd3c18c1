package scene

import (
	"cmp"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

// whyScene shows the prices, checks them column by column, then walks the search tree.
func whyScene(s *state.State) *Scene {
	l, m, step := s.Lang, s.Matrix, s.Shown()
	sc := withPicks(m)
	switch {
	case s.Why == nil:
		sc.Sentence = l.Say("Looking for prices…")
		return sc
	case step >= s.RootStep():
		return branchScene(s, step-s.RootStep())
	case step == 0:
		sc.Sentence = l.Say("Give each row a price, so that no entry is less than the total price of the rows that it covers.")
	case step <= s.CheckedColumns():
		sc = columnScene(s, step-1)
	default:
		sc.Sentence = boundSentence(s)
	}
	sc.Prices = s.Why.Prices.Rows
	return sc
}

// priceDigits hides the noise in a sum of prices.
const priceDigits = 12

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

// columnScene shows the entry of a column that its prices come closest to.
func columnScene(s *state.State, col int) *Scene {
	l, m, prices := s.Lang, s.Matrix, s.Why.Prices.Rows
	closest, least := solver.Entry{Row: -1}, solver.Missing()
	for row := range m.Rows() {
		e, margin := solver.Entry{Row: row, Col: col}, m.At(row, col)
		for _, covered := range m.Covered(e) {
			margin -= prices[covered]
		}
		if m.Has(e) && (closest.Row < 0 || cmp.Or(cmp.Compare(margin, least), cmp.Compare(m.Value(closest), m.Value(e))) < 0) {
			closest, least = e, margin
		}
	}
	if closest.Row < 0 {
		sc := withPicks(m)
		sc.Sentence = l.Say("Column {1} has no entry to check.", m.ColName(col))
		return sc
	}
	sc, rows := withPicks(m, closest), m.Covered(closest)
	paid, total := make([]float64, len(rows)), 0.0
	for i, row := range rows {
		paid[i] = prices[row]
		total += prices[row]
	}
	sc.Sentence = l.Say("Check {1}: it covers {2}, priced {3}. That is not above it, and no other entry of the column comes closer.",
		sc.spotlight().Phrase(l, m), l.Rows(m, rows, namedRows), priceSum(l, paid, l.Rounded(total, priceDigits)))
	return sc
}

func boundSentence(s *state.State) say.Sentence {
	l, prices := s.Lang, s.Why.Prices
	sentence := l.Say("A cover's picks pay for every row, so it weighs at least {1}.", priceSum(l, prices.Rows, l.RoundedDown(prices.Sum, priceDigits)))
	if prices.Bound > prices.Sum {
		sentence = sentence.Then(l.Say("No sum of entries lies between that and {1}.", prices.Bound))
	}
	if prices.Bound >= s.Answer.Weight && s.Answer.Picks != nil {
		return sentence.Then(claim(s, l.Say("The answer weighs just that, so it is optimal.")))
	}
	return sentence.Then(l.Say("That leaves a gap to {1}, which the search closes case by case.", s.Answer.Weight))
}

// branchScene draws a case: the levels that it forces as picks, and those that it forbids struck out.
func branchScene(s *state.State, number int) *Scene {
	l, m, tree := s.Lang, s.Matrix, s.Why.Tree
	var forced []solver.Entry
	below := map[int]float64{}
	for b := tree[number]; b.Parent >= 0; b = tree[b.Parent] {
		split := tree[b.Parent]
		e := lowestReaching(m, split.Col, split.Level)
		if _, tighter := below[e.Col]; !b.Above && !tighter {
			below[e.Col] = m.Value(e)
		} else if b.Above && !slices.ContainsFunc(forced, func(other solver.Entry) bool { return other.Col == e.Col }) {
			forced = append(forced, e)
		}
	}
	slices.Reverse(forced)
	sc, node := withPicks(m, forced...), tree[number]
	sc.Below, sc.Sentence = below, l.Say("The search starts from all covers.")
	if node.Parent >= 0 {
		split := tree[node.Parent]
		sc.Focus = lowestReaching(m, split.Col, split.Level)
		if sc.Sentence = l.Say("In this case column {1} stays below {2}.", m.ColName(split.Col), m.Value(sc.Focus)); node.Above {
			sc.Sentence = l.Say("In this case there is a pick of at least {1}.", sc.spotlight().Phrase(l, m))
		}
	}
	if !node.Splits {
		sc.Sentence = sc.Sentence.Then(claim(s, l.Say("New prices show that nothing here is lighter than {1}, so the case is closed.", s.Answer.Weight)))
		return sc
	}
	next := lowestReaching(m, node.Col, node.Level)
	sc.mark([]solver.Entry{next}, Mark{Strong: true})
	sc.Sentence = sc.Sentence.Then(l.Say("New prices give {1}, too little, so it is split: does column {2} reach {3}, or not?", l.RoundedDown(node.Bound, 4), m.ColName(next.Col), m.Value(next)))
	return sc
}

func lowestReaching(m *solver.Matrix, col int, level float64) solver.Entry {
	lowest, value := solver.Entry{Col: col}, solver.Missing()
	for row := range m.Rows() {
		if v := m.At(row, col); v >= level && v < value {
			lowest.Row, value = row, v
		}
	}
	return lowest
}
