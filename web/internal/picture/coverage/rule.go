package coverage

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"dsmw/solver/points"
	"dsmw/web/internal/stage"
)

// The slider of the opening cost has so many notches. The cost grows as their cube, as most
// of the answers worth seeing lie at small costs.
const notches, costCurve = 100, 3

// slid is where the user left that slider, as its rounded cost would put it a little elsewhere.
type slid struct{ notch, cost float64 }

// dearest is the cost at the slider's end: that of a disc over the whole map, at which one site is always enough.
func dearest(m *points.Map) float64 {
	whole := fitting(m)
	return math.Pow(math.Hypot(whole.width, whole.height)/2, m.Exponent)
}

func (p *picture) notchOf(m *points.Map) float64 {
	if m.OpeningCost == p.slid.cost {
		return p.slid.notch
	}
	return min(notches, math.Round(notches*math.Pow(m.OpeningCost/dearest(m), 1.0/costCurve)))
}

func (p *picture) slide(e stage.Event) {
	m, slider := p.places(), e.Name
	value, err := strconv.ParseFloat(e.Value, 64)
	switch {
	case err != nil:
	case slider == "exponent":
		p.setRule(value, m.OpeningCost, slider)
	default:
		twoDigits := strconv.FormatFloat(dearest(m)*math.Pow(value/notches, costCurve), 'e', 1, 64)
		cost, _ := strconv.ParseFloat(twoDigits, 64)
		p.slid = slid{value, cost}
		p.setRule(m.Exponent, cost, slider)
	}
}

func (p *picture) typeRule(fields map[string]string) {
	exponent, exponentErr := typedValue(fields["exponent"], "") // It has no thousands.
	cost, costErr := typedValue(cmp.Or(fields["cost"], "0"), p.shell.Frame().Language().DecimalMark())
	if p.accept(cmp.Or(exponentErr, costErr)) {
		p.setRule(exponent, cost, "")
	}
}

func (p *picture) tryCost(text string) {
	cost, _ := strconv.ParseFloat(text, 64)
	p.setRule(p.places().Exponent, cost, "")
}

func (p *picture) setRule(exponent, cost float64, edit string) {
	if m := p.places(); exponent != m.Exponent || cost != m.OpeningCost {
		p.revise(stage.RuleEdit(m, exponent, cost), p.continues(edit))
		p.lastEdit = edit
	}
}

// needsOpeningCost reports whether some site has no cost of its own.
func needsOpeningCost(m *points.Map) bool {
	return slices.ContainsFunc(m.Points, func(p points.Point) bool { return p.Role != points.Client && p.Cost == nil })
}

// costToTry returns an opening cost if the answer is trivial for lack of one.
func costToTry(sc *stage.Scene) (cost float64, isTrivial bool) {
	if sc.Answer.Picks == nil || sc.Answer.Weight > 0 || !isEditable(sc) || !needsOpeningCost(sc.Places()) {
		return 0, false
	}
	return sc.CostToTry()
}
