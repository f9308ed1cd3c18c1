package why

import (
	"strings"

	"github.com/a-h/templ"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// priceDigits hides the noise in a sum of prices.
const priceDigits = 12

// priceScene gives each row its price, beside the cover that is to be proved.
func (m *mode) priceScene() *stage.Scene {
	sc := stage.BestCoverScene(m.shell)
	sc.Sentence = sc.Lang.Say("Give each row a price, so that no entry is less than the total price of the rows that it covers.")
	m.exhibitPrices(sc, allRows(sc.Matrix), nil)
	return sc
}

// exhibitPrices puts the prices of some rows on the stage. The comparison may be nil.
func (m *mode) exhibitPrices(sc *stage.Scene, rows []int, c *comparison) {
	l := sc.Lang
	chart := &priceChart{lang: l, matrix: sc.Matrix, prices: m.prices.Rows, rows: rows, comparison: c}
	sc.Exhibit = &stage.Exhibit{Label: l.T("The price of each row"), Figure: chart.figure}
	if c != nil {
		sc.Exhibit.Label = c.weight.name + ": " + c.weight.text + "; " + c.paid.name + ": " + c.paid.text + "; " + c.verdict
	}
	if len(m.tree) > 0 {
		sc.Exhibit.Tools = m.treeButton(l)
	}
}

func (m *mode) treeButton(l say.Language) templ.Component {
	return tools([]move{{l.Count(len(m.tree), "Search tree: {1} case", "Search tree: {1} cases"), m.rootStep()}})
}

func allRows(m *solver.Matrix) []int { return firstNumbers(m.Rows()) }

func firstNumbers(count int) []int {
	numbers := make([]int, count)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

// columnScene shows the entry of a column that its prices come closest to.
func (m *mode) columnScene(col int) *stage.Scene {
	l, matrix, prices := m.shell.Frame().Language(), m.shell.Instance().Matrix, m.prices.Rows
	tightest, found := tightestEntry(matrix, col, prices)
	if !found {
		sc := m.priceScene()
		sc.Sentence = l.Say("Column {1} has no entry to check.", matrix.ColName(col))
		return sc
	}
	rows := matrix.Covered(tightest)
	terms := make([]float64, len(rows))
	paid := total{name: l.T("Its rows' prices")}
	for i, row := range rows {
		terms[i] = prices[row]
		paid.value += prices[row]
	}
	paid.text = l.Rounded(paid.value, priceDigits)
	sc := stage.NewScene(m.shell, tightest)
	pick := sc.Spotlight()
	sc.Sentence = l.Say("Check {1}: it covers {2}, priced {3}. That is not above it, and no other entry of the column comes closer.",
		sc.Phrase(pick), sc.Rows(rows), priceSum(l, terms, paid.text))

	weight := total{l.T("The pick"), l.Number(pick.Value), pick.Value}
	verdict := l.T("{1} to spare", l.Entry(weight.value-paid.value))
	if paid.text == l.Rounded(weight.value, priceDigits) {
		verdict = l.T("An exact fit")
	}
	m.exhibitPrices(sc, rows, &comparison{picks: sc.Picks, weight: weight, paid: paid, verdict: verdict})
	return sc
}

// tightestEntry returns the entry of a column with the least slack over the prices of its rows; of several, the largest.
// It takes O(rows²) time, but only a matrix of few rows has its columns checked.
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
