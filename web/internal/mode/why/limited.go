package why

import (
	"cmp"
	"slices"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A reckoning is the bound that some prices give under limits, before any level is ruled out.
type reckoning struct {
	Prices  []float64
	Sum     float64
	Skipped float64 // the most that the skipped rows can be priced at
	Gained  float64 // the most by which the picks' rows can be priced above those picks
}

func (r *reckoning) bound() float64 { return max(0, r.Sum-r.Skipped-r.Gained) }

// explainLimited reads a proof whose tree keeps the limits. Of its root's prices, it takes those that show most by themselves.
func explainLimited(r *problem.Reduction, p *proof.Proof) explanation {
	root, best := p.Nodes[0], reckon(r, p, nil)
	for _, list := range root.Prices {
		if other := reckon(r, p, list); other.bound() >= best.bound() {
			best = other
		}
	}
	why := explanation{IsLimited: true, Reckoning: best, Prices: exact.Prices{Rows: best.Prices, Bound: p.Weight}}
	if root.Split != nil {
		why.Prices.Bound, why.Tree = valueOf(p, root.Split.Bound), pack(r.Matrix, p)
	}
	why.Prices.Sum = why.Prices.Bound
	return why
}

func reckon(of *problem.Reduction, p *proof.Proof, list []int64) (r reckoning) {
	r.Prices = make([]float64, of.Matrix.Rows())
	for ; len(list) > 0; list = list[2:] {
		r.Prices[list[0]-1] = valueOf(p, list[1])
		r.Sum += valueOf(p, list[1])
	}
	r.Skipped = mostSkipped(of.Problem, r.Prices)
	gains := gainsOf(of.Matrix, r.Prices)
	stage.Sort(gains, func(a, b float64) int { return cmp.Compare(b, a) })
	for _, gain := range gains[:min(len(gains), cmp.Or(of.Problem.Limits.MaxPicks, len(gains)))] {
		r.Gained += gain
	}
	return r
}

// mostSkipped fills the demand that may be spared with the rows of most price for their demand, the last of them in part.
func mostSkipped(p problem.Problem, prices []float64) (sum float64) {
	if p.Limits.Cover == 0 {
		return 0
	}
	m, spare := p.Matrix, 0.0
	for row := range m.Rows() {
		spare += m.Demand(row) * (100 - p.Limits.Cover) / 100
	}
	rows := slices.DeleteFunc(allRows(m), func(row int) bool { return prices[row] == 0 })
	stage.Sort(rows, func(a, b int) int { return cmp.Compare(prices[b]*m.Demand(a), prices[a]*m.Demand(b)) })
	for _, row := range rows {
		part := min(1, spare/m.Demand(row))
		sum += part * prices[row]
		spare = max(0, spare-m.Demand(row))
	}
	return sum
}

// gainsOf returns, for each column, the most by which the prices of a pick's rows pass that pick.
func gainsOf(m *solver.Matrix, prices []float64) []float64 {
	type priced struct{ value, price float64 }
	columns, gains := make([][]priced, m.Cols()), make([]float64, m.Cols())
	for row, price := range prices {
		for col, value := range m.Row(row) {
			if price > 0 {
				columns[col] = append(columns[col], priced{value, price})
			}
		}
	}
	for col, column := range columns {
		stage.Sort(column, func(a, b priced) int { return cmp.Compare(a.value, b.value) })
		paid := 0.0
		for _, e := range column {
			paid += e.price
			gains[col] = max(gains[col], paid-e.value)
		}
	}
	return gains
}

// reckoningScene takes from the prices' sum what the limits let a plan save.
func (m *mode) reckoningScene() *stage.Scene {
	sc := m.priceScene()
	l, r, limits := sc.Lang, m.reckoning, sc.Problem.Limits
	figure := func(value float64) string { return l.Rounded(value, caseDigits) }
	sc.Sentence = l.Say("The rows' prices add up to {1}.", figure(r.Sum))
	if limits.Cover > 0 {
		sc.Sentence = sc.Sentence.Then(l.Say("The rows that are skipped can hold at most {1} of that.", figure(r.Skipped)))
	}
	if limits.MaxPicks > 0 {
		sc.Sentence = sc.Sentence.Then(l.Say("With no more than {1}, the picks can weigh at most {2} less than their rows' prices.", limits.MaxPicks, figure(r.Gained)))
	} else {
		sc.Sentence = sc.Sentence.Then(l.Say("The picks can weigh at most {1} less than their rows' prices.", figure(r.Gained)))
	}
	return sc
}

func (m *mode) limitedBoundScene() *stage.Scene {
	sc := m.priceScene()
	l := sc.Lang
	sc.Sentence = l.Say("So every plan weighs at least {1}.", l.RoundedDown(min(m.reckoning.bound(), m.prices.Bound), caseDigits))
	if len(m.tree) == 0 {
		sc.Sentence = sc.Sentence.Then(sc.Claim(l.Say("Once the levels that are too dear are ruled out, nothing under {1} is left, so the answer is optimal.", sc.Answer.Weight)))
	} else {
		sc.Sentence = sc.Sentence.Then(l.Say("That leaves a gap to {1}, which the search closes case by case.", sc.Answer.Weight))
	}
	return sc
}

// lackingScene is the one step that there is under limits if there is no cover, or no proof to read.
func (m *mode) lackingScene() *stage.Scene {
	in := m.shell.Instance()
	sc := stage.AnswerScene(m.shell, len(in.Answer.Picks))
	if in.Answer.Obstacle != nil {
		sc.Sentence = sc.Sentence.Then(sc.Lang.Say("Export has the proof."))
	} else {
		sc.Sentence = say.Sentence{{Text: m.whyNoTree(sc.Lang)}}
	}
	return sc
}
