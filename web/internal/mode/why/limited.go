package why

import (
	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/proof"
	"dsmw/web/internal/stage"
)

// explainLimited reads a proof whose tree keeps the limits. Its prices are the root's last, which need not be fair.
func explainLimited(m *solver.Matrix, p *proof.Proof) explanation {
	root := p.Nodes[0]
	why := explanation{IsLimited: true, Prices: exact.Prices{Bound: p.Weight}}
	if root.Split != nil {
		why.Prices.Bound, why.Tree = valueOf(p, root.Split.Bound), pack(m, p)
	}
	why.Prices.Sum = why.Prices.Bound
	if last := len(root.Prices) - 1; last >= 0 {
		why.Prices.Rows = make([]float64, m.Rows())
		for list := root.Prices[last]; len(list) > 0; list = list[2:] {
			why.Prices.Rows[list[0]-1] = valueOf(p, list[1])
		}
	}
	return why
}

// limitedBoundScene is the one step before the tree, where the limits take part in the bound.
func (m *mode) limitedBoundScene() *stage.Scene {
	sc := stage.BestCoverScene(m.shell)
	l, limits := sc.Lang, sc.Problem.Limits
	switch {
	case limits.Cover == 0:
		sc.Sentence = l.Say("Each row has a price, which only {1} of the columns may collect.", limits.MaxPicks)
	case limits.MaxPicks == 0:
		sc.Sentence = l.Say("Each row has a price, but the dearest for their demand may be skipped.")
	default:
		sc.Sentence = l.Say("Each row has a price, which only {1} of the columns may collect, and the dearest may be skipped.", limits.MaxPicks)
	}
	switch {
	case m.lack != notYet:
		sc.Sentence = sc.Sentence.Then(l.Say("{1}", m.whyNoTree(l)))
	case len(m.tree) == 0:
		sc.Sentence = sc.Sentence.Then(sc.Claim(l.Say("That leaves no room for a cover under {1}, so the answer is optimal.", sc.Answer.Weight)))
	default:
		sc.Sentence = sc.Sentence.Then(l.Say("That proves a bound of {1}, and the search closes the gap case by case.", l.RoundedDown(m.prices.Bound, caseDigits)))
	}
	return sc
}

// impossibleScene is the one step that there is if no cover keeps the limits.
func (m *mode) impossibleScene() *stage.Scene {
	sc := stage.AnswerScene(m.shell, 0)
	sc.Sentence = sc.Sentence.Then(sc.Lang.Say("Export has the proof."))
	return sc
}
