package minimize

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// The page keeps every step to draw, so it allows fewer than the command.
const usualSteps, mostSteps = 2000, 20_000

// A form is what to minimise and how, as text that may be at fault.
type form struct {
	formula, dim, lipschitz, tolerance, maxSteps string
	heuristic, iph, plain                        bool
}

// heuristicMethod is the choice of Algorithm A for the subproblem, in the form and in links.
const heuristicMethod = "paper"

func formOf(l say.Language, fields map[string]string) form {
	return form{
		formula: fields["formula"], dim: fields["dim"],
		lipschitz: l.Numeral(fields["lipschitz"]), tolerance: l.Numeral(fields["tolerance"]), maxSteps: l.Numeral(fields["steps"]),
		heuristic: fields["method"] == heuristicMethod, iph: fields["iph"] != "", plain: fields["plain"] != "",
	}
}

func linkedForm(s stage.Settings) form {
	return form{
		formula: s["f"], dim: s["fd"], lipschitz: s["fl"], tolerance: s["ft"], maxSteps: s["fs"],
		heuristic: s["fm"] == heuristicMethod, iph: s.Flag("fi"), plain: s.Flag("fp"),
	}
}

func (f form) save(s stage.Settings) {
	s.Set("f", f.formula)
	s.Set("fd", f.dim)
	s.Set("fl", f.lipschitz)
	s.Set("ft", f.tolerance)
	s.Set("fs", f.maxSteps)
	if f.heuristic {
		s.Set("fm", heuristicMethod)
	}
	s.SetFlag("fi", f.iph)
	s.SetFlag("fp", f.plain)
}

func presetForm(number int) form {
	text := func(value float64) string {
		if value == 0 {
			return ""
		}
		return solver.FormatValue(value)
	}
	preset := cutangle.Presets()[number]
	o := preset.Options
	return form{
		formula: preset.Formula, dim: strconv.Itoa(preset.Dim), lipschitz: text(o.Lipschitz), tolerance: text(o.Tolerance),
		maxSteps: text(float64(min(o.MaxSteps, mostSteps))), heuristic: o.Heuristic, iph: o.IPH, plain: o.Plain,
	}
}

// preset returns the number of the preset that the form holds, or −1.
func (f form) preset() int {
	return slices.IndexFunc(cutangle.Presets(), func(p cutangle.Preset) bool { return p.Formula == f.formula && p.Options.Plain == f.plain })
}

// withoutClaimsOf keeps what a preset claims of its formula from passing to the user's own.
func (f form) withoutClaimsOf(before form) form {
	wasPreset := slices.ContainsFunc(cutangle.Presets(), func(p cutangle.Preset) bool { return p.Formula == before.formula })
	if !wasPreset || f.formula == before.formula {
		return f
	}
	if f.lipschitz == before.lipschitz {
		f.lipschitz = ""
	}
	if before.iph {
		f.iph = false
	}
	return f
}

// read checks the numbers. Those left empty are 0, for the usual.
func (f form) read() (function, *failure.Report) {
	dim, dimProblem := readWhole(message.New("Variables"), cmp.Or(f.dim, "?"), 2, cutangle.MaxDim)
	steps, stepsProblem := readWhole(message.New("Most steps"), f.maxSteps, 1, mostSteps)
	lipschitz, lipschitzProblem := readPositive(message.New("Lipschitz constant"), f.lipschitz)
	tolerance, toleranceProblem := readPositive(message.New("Tolerance"), f.tolerance)
	read := function{
		Formula: f.formula, Dim: dim, MaxSteps: max(cmp.Or(steps, usualSteps), dim+1), Lipschitz: lipschitz, Tolerance: tolerance,
		Heuristic: f.heuristic, IPH: f.iph, Plain: f.plain,
	}
	return read, cmp.Or(dimProblem, stepsProblem, lipschitzProblem, toleranceProblem)
}

// parseNumber takes a comma for decimal, as links may have one.
func parseNumber(text string) (float64, error) {
	return strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
}

// shown writes a number of the form so that it means the same when it is submitted again.
func shown(l say.Language, text string) string {
	if value, err := parseNumber(text); err == nil {
		return l.Number(value)
	}
	return text
}

func readWhole(label message.Message, text string, least, most float64) (int, *failure.Report) {
	text = strings.TrimSpace(text)
	value, err := parseNumber(text)
	if text != "" && (err != nil || value != math.Floor(value) || value < least || value > most) {
		return 0, &failure.Report{Place: label, Cause: message.New(`"{1}" is not a whole number from {2} to {3}`, text, least, most)}
	}
	return int(value), nil
}

func readPositive(label message.Message, text string) (float64, *failure.Report) {
	text = strings.TrimSpace(text)
	value, err := parseNumber(text)
	isPositive := err == nil && value > 0 && value <= solver.MaxValue
	if text != "" && !isPositive {
		return 0, &failure.Report{Place: label, Cause: message.New(`"{1}" is not a positive number`, text)}
	}
	return value, nil
}
