package why

import (
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// boundScene holds all the prices against the best cover.
func (m *mode) boundScene() *stage.Scene {
	sc := stage.BestCoverScene(m.shell)
	l, answer, prices := sc.Lang, sc.Answer, m.prices
	c := &comparison{
		picks:   sc.Picks,
		weight:  total{l.T("Best cover"), l.Rounded(answer.Weight, priceDigits), answer.Weight},
		paid:    total{l.T("All the prices"), l.RoundedDown(prices.Sum, priceDigits), prices.Sum},
		verdict: l.T("A gap of {1}", l.Entry(answer.Weight-prices.Sum)),
	}
	sc.Sentence = l.Say("A cover's picks pay for every row, so it weighs at least {1}.", priceSum(l, prices.Rows, c.paid.text))
	if prices.Bound > prices.Sum {
		sc.Sentence = sc.Sentence.Then(l.Say("No sum of entries lies between that and {1}.", prices.Bound))
	}
	switch {
	case answer.Picks == nil:
	case prices.Bound >= answer.Weight:
		sc.Sentence = sc.Sentence.Then(sc.Claim(l.Say("The answer weighs just that, so it is optimal.")))
		c.verdict = l.T("No room for a lighter cover")
	case answer.Status == stage.Stopped:
		sc.Sentence = sc.Sentence.Then(l.Say("That leaves a gap to {1}, and the search was stopped before it had closed it.", answer.Weight))
	default:
		sc.Sentence = sc.Sentence.Then(l.Say("That leaves a gap to {1}, which the search closes case by case.", answer.Weight))
		c.aside = m.whyNoTree(l)
	}
	if answer.Status == stage.Searching {
		sc.Exhibit = stage.GapExhibit(l, answer)
		return sc
	}
	m.exhibitPrices(sc, allRows(sc.Matrix), c)
	if c.aside != "" {
		sc.Exhibit.Label += "; " + c.aside
	}
	return sc
}

// whyNoTree returns nothing if there is one.
func (m *mode) whyNoTree(l say.Language) string {
	switch {
	case len(m.tree) > 0:
		return ""
	case m.lack == notYet:
		return l.T("Building the search tree…")
	case m.lack == tooSlow:
		return l.T("No tree: it takes over {1} to build.", l.Duration(treePatience.Seconds()))
	case m.lack == tooLarge:
		return l.T("No tree: it is too large to keep.")
	}
	return l.T("No tree: it could not be built.")
}
