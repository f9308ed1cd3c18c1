package app

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
	"dsmw/solver/message"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// The page keeps every step to draw, so it allows fewer than the command.
const usualSteps, mostSteps = 2000, 20_000

func functionOf(fields map[string]string) state.Function {
	return state.Function{
		Formula: fields["formula"], Dim: fields["dim"], Lipschitz: fields["lipschitz"], Tolerance: fields["tolerance"], MaxSteps: fields["steps"],
		Heuristic: fields["method"] == "paper", IPH: fields["iph"] != "", Plain: fields["plain"] != "",
	}
}

func (a *App) submitFunction(e Event) {
	f, before := functionOf(e.Fields), a.Minimum.Function
	asked := f
	// What a preset claims of its formula must not pass to the user's own.
	replaced := f.Formula != before.Formula && slices.ContainsFunc(cutangle.Presets(), func(p cutangle.Preset) bool { return p.Formula == before.Formula })
	if replaced && f.Lipschitz == before.Lipschitz {
		f.Lipschitz = ""
	}
	if replaced && before.IPH {
		f.IPH = false
	}
	if a.Banner = nil; f != asked {
		a.Banner = &state.Banner{Text: message.New("the preset's constant or IPH claim was for its own formula, so it has been cleared; enter it again if it holds for yours")}
	}
	a.address.push = true
	a.minimize(f, state.End)
}

func (a *App) choosePreset(e Event) {
	number, err := strconv.Atoi(e.Value)
	if err != nil {
		return
	}
	text := func(value float64) string {
		if value == 0 {
			return ""
		}
		return solver.FormatValue(value)
	}
	preset := cutangle.Presets()[number]
	o := preset.Options
	a.minimize(state.Function{
		Formula: preset.Formula, Dim: strconv.Itoa(preset.Dim), Lipschitz: text(o.Lipschitz), Tolerance: text(o.Tolerance),
		MaxSteps: text(float64(min(o.MaxSteps, mostSteps))), Heuristic: o.Heuristic, IPH: o.IPH, Plain: o.Plain,
	}, state.End)
}

// readFunction checks the numbers of the form. Those left empty are 0, for the usual.
func readFunction(f state.Function) (job.Function, *state.Problem) {
	var dim, steps float64
	read := job.Function{Formula: f.Formula, Heuristic: f.Heuristic, IPH: f.IPH, Plain: f.Plain}
	for _, field := range []struct {
		label       message.Message
		text        string
		into        *float64
		least, most float64 // of a whole number; 0 for any positive one
	}{
		{message.New("Variables"), cmp.Or(f.Dim, "?"), &dim, 2, cutangle.MaxDim},
		{message.New("Most steps"), f.MaxSteps, &steps, 1, mostSteps},
		{message.New("Lipschitz constant"), f.Lipschitz, &read.Lipschitz, 0, 0},
		{message.New("Tolerance"), f.Tolerance, &read.Tolerance, 0, 0},
	} {
		text := strings.TrimSpace(field.text)
		value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		switch {
		case text == "":
		case field.most > 0 && (err != nil || value != math.Floor(value) || value < field.least || value > field.most):
			return read, &state.Problem{Place: field.label, Cause: message.New(`"{1}" is not a whole number from {2} to {3}`, text, field.least, field.most)}
		case err != nil || !(value > 0 && value <= solver.MaxValue):
			return read, &state.Problem{Place: field.label, Cause: message.New(`"{1}" is not a positive number`, text)}
		default:
			*field.into = value
		}
	}
	read.Dim, read.MaxSteps = int(dim), max(cmp.Or(int(steps), usualSteps), int(dim)+1)
	return read, nil
}

// minimize starts a run. After an error the form keeps its text, and the last run stays.
func (a *App) minimize(f state.Function, step int) {
	read, problem := readFunction(f)
	if a.Minimum.Form, a.Minimum.Problem = f, problem; problem != nil {
		return
	}
	parsed, err := formula.Parse(read.Formula, read.Dim)
	if err != nil {
		a.Minimum.Problem = &state.Problem{Cause: job.Failure(err).Cause}
		if placed := (*formula.Error)(nil); errors.As(err, &placed) {
			a.Minimum.Problem.Place = message.New("character {1} of the formula", placed.Position)
		}
		return
	}
	a.Minimum = state.Minimum{Form: f, Function: f, Dim: read.Dim, Surface: sample(parsed, read.Dim), Running: true}
	a.Step, a.Playing = step, false
	a.send(minimumWorker, job.Request{Task: job.Minimize, Function: read})
}

func (a *App) receiveSteps(reply job.Reply) {
	run := &a.Minimum
	run.Steps, run.Basis, run.Running, run.Closed = append(run.Steps, reply.Steps...), reply.Cause, reply.News == job.Stepped, reply.Closed
	// The samples for the picture are evaluations too, and can refute the bound.
	if last := len(run.Steps) - 1; last >= 0 && run.Surface != nil && run.Steps[last].Bounded {
		if bound := run.Steps[last].Bound; run.Surface.Low < bound-solver.Tolerance*(math.Abs(bound)+math.Abs(run.Steps[last].Shift)) {
			run.Steps[last].Bounded, run.Closed = false, false
			run.Basis = message.New("there is no lower bound: the function reaches {1}, which contradicts the constant or the claim that it is IPH", a.Lang.Rounded(run.Surface.Low, 4))
		}
	}
}

// stopMinimizing makes the steps so far the limit, so that a link ends where this run did.
func (a *App) stopMinimizing(Event) {
	a.halt(minimumWorker)
	a.Minimum.Running, a.Minimum.Function.MaxSteps = false, strconv.Itoa(max(a.Minimum.Dim, len(a.Minimum.Steps)))
}

// sample evaluates a function for drawing. Where it is not finite, the sample is NaN.
func sample(f *formula.Formula, dim int) *state.Surface {
	const curvePoints, triangleLines = 400, 110
	surface := &state.Surface{Low: math.Inf(1), High: math.Inf(-1)}
	addLine := func(points int, third float64) {
		line := make([]float64, points)
		for k := range line {
			second := (1 - third) * float64(k) / float64(max(points-1, 1))
			if line[k] = f.Eval([]float64{max(0, 1-third-second), second, third}[:dim]); math.Abs(line[k]) <= solver.MaxValue {
				surface.Low, surface.High = min(surface.Low, line[k]), max(surface.High, line[k])
			} else {
				line[k] = math.NaN()
			}
		}
		surface.Lines = append(surface.Lines, line)
	}
	if dim == 2 {
		addLine(curvePoints, 0)
	}
	for i := 0; dim == 3 && i < triangleLines; i++ {
		addLine(triangleLines-i, (float64(i)+0.5)/triangleLines)
	}
	if surface.Low > surface.High {
		return nil
	}
	return surface
}

// The keys of a function's settings in a link.
var functionKeys = map[string]string{
	"formula": "f", "dim": "fd", "lipschitz": "fl", "tolerance": "ft", "steps": "fs", "method": "fm", "iph": "fi", "plain": "fp",
}

func (a *App) addFunctionSettings(settings map[string]string) {
	f, on := a.Minimum.Function, map[bool]string{true: "1"}
	for field, value := range map[string]string{
		"formula": f.Formula, "dim": f.Dim, "lipschitz": f.Lipschitz, "tolerance": f.Tolerance, "steps": f.MaxSteps,
		"method": map[bool]string{true: "paper"}[f.Heuristic], "iph": on[f.IPH], "plain": on[f.Plain],
	} {
		if value != "" {
			settings[functionKeys[field]] = value
		}
	}
}

func (a *App) applyFunctionSettings(settings map[string]string) {
	fields := map[string]string{}
	for field, key := range functionKeys {
		fields[field] = settings[key]
	}
	if fields["formula"] != "" {
		a.minimize(functionOf(fields), a.Step)
	}
}
