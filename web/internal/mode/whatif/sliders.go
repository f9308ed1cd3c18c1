package whatif

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

type sliders struct {
	loose   inquiry[outcome] // under any number of picks
	frozen  *[3]scale        // during a drag, or a slider would change under the pointer
	lastID  string           // of the one that was moved last
	problem *failure.Report  // with what was typed
}

// A scale is the range of a slider. Its last notch stands for no limit.
type scale struct {
	name                string
	low, unlimited, gap float64
}

const sliderPrefix = "limit-"

// scales reach a little past where each limit begins to matter.
func (m *mode) scales() [3]scale {
	if m.sliders.frozen != nil {
		return *m.sliders.frozen
	}
	in := m.shell.Instance()
	limits, loose := in.Problem.Limits, freed(in.Problem, problem.OverPicks)
	picks := max(limits.MaxPicks, len(in.Answer.Picks), 1)
	if baseline := m.baseline(); baseline != nil {
		picks = max(picks, len(baseline.Picks))
	}
	if limits.MaxPicks > 0 && m.sliders.loose.answers(loose) {
		picks = max(picks, len(m.sliders.loose.found.Picks))
	}
	share := scale{stage.CoverLimit, 50, 100, 1}
	if limits.Cover > 0 && limits.Cover < share.low {
		share.low = 1
	}
	return [3]scale{{stage.PicksLimit, 1, float64(picks + 1), 1}, reachScale(in), share}
}

// reachScale has up to about a hundred notches, at round numbers.
func reachScale(in *stage.Instance) scale {
	const notches = 100
	longest := cmp.Or(max(in.LongestUseful(), *cmp.Or(in.Problem.Limits.Reach, new(0.0))), 1)
	magnitude := math.Pow10(int(math.Floor(math.Log10(longest / notches))))
	gap := magnitude
	for _, factor := range []float64{2, 5, 10} {
		if longest > 1.5*notches*gap {
			gap = factor * magnitude
		}
	}
	if decimals, isExact := in.Problem.Matrix.Decimals(); isExact && !in.IsOfPlaces() {
		gap = max(gap, math.Pow10(-decimals))
	}
	return scale{stage.ReachLimit, 0, tidy((math.Ceil(longest/gap) + 1) * gap), tidy(gap)}
}

// tidy takes away the noise that multiplying leaves in a round number.
func tidy(value float64) float64 {
	const digits = 12
	return say.Significant(value, digits)
}

// valueIn returns that of the scale's limit, or nil if it is not set.
func (s scale) valueIn(l solver.Limits) *float64 {
	switch {
	case s.name == stage.PicksLimit && l.MaxPicks > 0:
		return new(float64(l.MaxPicks))
	case s.name == stage.CoverLimit && l.Cover > 0:
		return &l.Cover
	case s.name == stage.ReachLimit:
		return l.Reach
	}
	return nil
}

func (m *mode) slide(e stage.Event) {
	id := e.Fields["field"]
	latest, isDragging := m.shell.Document().Latest()
	m.sliders.frozen = new(m.scales())
	value, err := strconv.ParseFloat(e.Value, 64)
	for _, s := range m.sliders.frozen {
		if sliderPrefix+s.name != id || err != nil {
			continue
		}
		change := s.name
		if value < s.unlimited-s.gap/2 {
			change = stage.LimitValue(s.name, tidy(value))
		}
		m.limit(stage.Limiting{Limits: m.shell.Instance().LimitsWith(latest.Limits, change), Continued: isDragging && id == m.sliders.lastID})
		m.sliders.lastID = id
	}
}

func (m *mode) limit(l stage.Limiting) {
	m.sliders.lastID = ""
	m.accept(m.shell.Document().Limit(l))
}

// accept shows an error under the sliders, or else takes the last one away.
func (m *mode) accept(err error) {
	m.sliders.problem = nil
	if err != nil {
		m.sliders.problem = new(failure.Of(err))
	}
}

// typeLimits takes an empty field for no limit.
func (m *mode) typeLimits(fields map[string]string) {
	in, limits := m.shell.Instance(), solver.Limits{OwnReach: fields[stage.OwnReachLimit] != ""}
	for _, name := range []string{stage.PicksLimit, stage.ReachLimit, stage.CoverLimit} {
		text := strings.Trim(strings.TrimSuffix(strings.TrimSpace(fields[name]), "km"), "% ")
		if text == "" {
			continue
		}
		value, err := strconv.ParseFloat(m.shell.Frame().Language().Numeral(text), 64)
		if err := checkTyped(name, text, value, err == nil); err != nil {
			m.accept(err)
			return
		}
		limits = in.LimitsWith(limits, stage.LimitValue(name, value))
	}
	m.limit(stage.Limiting{Limits: limits})
}

// checkTyped refuses what would otherwise pass for no limit.
func checkTyped(name, text string, value float64, isNumber bool) error {
	switch {
	case !isNumber || math.IsInf(value, 0):
		return message.New(`"{1}" is not a number`, text)
	case name == stage.PicksLimit && (value < 1 || value != math.Floor(value)):
		return solver.Limits{MaxPicks: -1}.Check()
	case name == stage.CoverLimit && value == 0:
		return solver.Limits{Cover: -1}.Check()
	}
	return nil
}
