package app

import (
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

const subproblemExample = "2 0 0\n0 4 0\n0 0 5\n4 10 20\n10 5 10\n"

// reduced returns the instance whose matrix is l's u.
func reduced(l *solver.Matrix) (state.Instance, error) {
	reduction, err := cutangle.Reduce(l)
	if err != nil {
		return state.Instance{}, err
	}
	u := reduction.U
	if u == nil { // a row of zeros has the same weight, and can be drawn
		if u, err = solver.New([][]float64{make([]float64, l.Cols())}); err == nil {
			u, err = u.WithLabels([]string{"∅"}, nil)
		}
	} else {
		names := make([]string, len(reduction.Rows))
		for i, row := range reduction.Rows {
			names[i] = l.RowName(row)
		}
		_, cols := l.Labels()
		u, err = u.WithLabels(names, cols)
	}
	return state.Instance{Matrix: u, Subproblem: &state.Subproblem{L: l, Reduction: reduction}}, err
}

func (a *App) openSubproblem(l *solver.Matrix, step int) {
	a.address.push = true
	a.openLink(link.Link{Matrix: l, Settings: map[string]string{subproblemKey: "1", modeKey: string(state.SubproblemMode), stepKey: strconv.Itoa(step)}})
}

func (a *App) showSubproblemExample(Event) {
	l, err := format.Read(strings.NewReader(subproblemExample))
	must(err)
	a.openSubproblem(l, 0)
}

// openStepsMatrix opens the subproblem as it stands after the step on screen.
func (a *App) openStepsMatrix(Event) {
	steps := a.Minimum.Steps[:max(a.Shown()+1, min(a.Minimum.Dim, len(a.Minimum.Steps)))]
	l, err := cutangle.Supports(steps, steps[len(steps)-1].Shift)
	if err != nil {
		a.warn(job.Failure(err).Cause)
		return
	}
	step := a.Step
	a.openSubproblem(l, state.End)
	a.places[state.MinimizeMode] = step
	a.Banner = &state.Banner{Text: message.New("this is the subproblem after that step, which gives the next point; its min h is the bound plus the shift, {1}", a.Lang.Rounded(steps[0].Shift, 6))}
}

// leaveSubproblem goes on with u as an ordinary matrix.
func (a *App) leaveSubproblem(Event) {
	a.address.push = true
	settings := map[string]string{}
	if a.Attempt.Hidden {
		settings[modeKey], settings[hiddenKey] = string(state.TryMode), "1"
	}
	a.openLink(link.Link{Matrix: a.Matrix, Picks: a.Answer.Picks, Settings: settings})
}

// loadedAsSubproblem takes a matrix that was just read as an l. The worker has
// gone on to solve l itself, which is of no use.
func (a *App) loadedAsSubproblem(instance *state.Instance) bool {
	a.halt(solveWorker)
	u, err := reduced(instance.Matrix)
	if err != nil {
		a.fail(solveWorker, job.Failure(err))
		return false
	}
	instance.Matrix, instance.Subproblem = u.Matrix, u.Subproblem
	return true
}
