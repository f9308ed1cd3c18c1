// Package subproblem is the mode that shows where the problem comes from: a matrix l
// of the Cutting Angle Method becomes u, u is solved, and its answer leads back (Theorem 1).
package subproblem

import (
	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

const name = "subproblem"

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:      name,
	Label:     message.New("Subproblem"),
	New:       func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },
	Fits:      isShownSubproblem,
	Home:      isShownSubproblem,
	Statement: message.New(`Minimise $h(x) = \max_k \min_i l_{ki} x_i$, where $x \ge 0$ and $\sum_i x_i = 1$. Here $k$ is a row of $l$, and $d_i = 1/l_{ii}$.`),
	Menu:      &stage.MenuEntry{Label: message.New("Its subproblem"), About: message.New("where this problem comes from"), Example: example},
}

func isShownSubproblem(in *stage.Instance) bool { return in.Subproblem != nil && !in.IsExercise }

func example() link.Link {
	l, err := solver.New([][]float64{{2, 0, 0}, {0, 4, 0}, {0, 0, 5}, {4, 10, 20}, {10, 5, 10}})
	stage.Must(err)
	return link.Link{Matrix: l, Settings: stage.Settings{stage.SubproblemKey: "1", stage.ModeKey: name, stage.StepKey: "0"}}
}

type mode struct {
	stage.Stateless
	shell stage.Shell
}

// Steps counts u itself, each pick, and the way back.
func (m *mode) Steps() int {
	picks := m.shell.Instance().Answer.Picks
	if picks == nil {
		return 1
	}
	return len(picks) + 2
}

func (m *mode) Scene(step int) (sc *stage.Scene) {
	in, l := m.shell.Instance(), m.shell.Frame().Language()
	switch {
	case step == 0 && in.Subproblem.Reduction.U == nil:
		sc = stage.NewScene(m.shell)
		sc.Sentence = l.Say("Every later row of $l$ is covered for nothing, so $u$ has no row to cover, and its weight is 0.")
	case step == 0:
		sc = stage.NewScene(m.shell)
		sc.Sentence = l.Say("Each row $k$ of $l$ below the diagonal block becomes a row of $u$, with entries $1/l_{ii} - 1/l_{ki}$. This is $u$.")
	case step <= len(in.Answer.Picks):
		sc = stage.AnswerScene(m.shell, step)
	default:
		sc = stage.BestCoverScene(m.shell)
		sc.Sentence = wayBackSentence(l, in)
	}
	sc.Panel = panel(l, in)
	return sc
}

// A minimum is the point and the value of h that the answer stands for.
type minimum struct {
	x      []float64
	value  float64
	least  float64 // h is nowhere under it
	isSure bool    // value is as good as least
}

// wayBack allows for rounding: where W is nearly Σd, a slight doubt about W is a large one about h.
func wayBack(in *stage.Instance) minimum {
	const rounding = 2e-13 // u has 14 digits of each d.
	reduction, picks := in.Subproblem.Reduction, in.Answer.Picks
	if reduction.U == nil {
		picks = nil
	}
	x, value := reduction.Back(picks)
	doubt := in.Answer.Weight - in.Answer.LowerBound
	for _, d := range reduction.D {
		doubt += rounding * d
	}
	return minimum{x: x, value: value, least: 1 / (1/value + doubt), isSure: doubt*value <= cutangle.SubproblemTolerance}
}

func wayBackSentence(l say.Language, in *stage.Instance) say.Sentence {
	const digits = 6
	h := wayBack(in)
	value, point := l.Rounded(h.value, digits), l.Point(h.x)
	switch {
	case in.Answer.Status != stage.Proved:
		return l.Say(`This cover is not proved optimal, so {1}, at $x$ = {2}, may lie above $\min h$.`, value, point)
	case !h.isSure:
		return l.Say(`$W$ is so near $\sum_i d_i$ that rounding matters: $\min h$ lies between {1} and {2}, the value at $x$ = {3}.`, l.RoundedDown(h.least, digits), value, point)
	}
	sentence := l.Say(`Back again: with the weight $W$ = {1}, $\min h = 1/(\sum_i d_i - W)$ = {2}, at $x$ = {3}.`, l.Rounded(in.Answer.Weight, digits), value, point)
	if in.Answer.Tolerance > 0 {
		return sentence.Then(l.Say("This holds within a relative tolerance of {1}.", cutangle.SubproblemTolerance))
	}
	return sentence
}
