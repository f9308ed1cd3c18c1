package app

import (
	"strconv"
	"strings"

	"dsmw/solver/experiment"
	"dsmw/solver/message"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

func (a *App) runExperiment(e Event) {
	seed, seedErr := strconv.ParseUint(strings.TrimSpace(e.Fields["seed"]), 10, 64)
	trials, trialsErr := strconv.Atoi(strings.TrimSpace(e.Fields["trials"]))
	if seedErr != nil || trialsErr != nil {
		a.warn(message.New("the seed and the number of trials must be whole numbers from 0 up"))
		return
	}
	options := experiment.Options{Seed: seed, Trials: trials}
	if err := options.Check(); err != nil {
		a.warn(job.Failure(err).Cause)
		return
	}
	a.Banner, a.Experiment = nil, state.Experiment{Options: options, Tables: experiment.Plan(nil), Running: true}
	a.send(experimentWorker, job.Request{Task: job.Experiment, Trials: options})
}

func (a *App) stopExperiment(Event) {
	a.halt(experimentWorker)
	a.Experiment.Running = false
}

// openWorst shows how Algorithm A ends on the worst case of a "table,size".
func (a *App) openWorst(e Event) {
	first, second, _ := strings.Cut(e.Value, ",")
	table, _ := strconv.Atoi(first)
	size, _ := strconv.Atoi(second)
	recipe := a.Experiment.Tables[table].Sizes[size].Worst()
	a.Input.Form, a.address.push = recipe, true
	a.load(job.Request{Task: job.Generate, Recipe: &recipe}, opening{settings: map[string]string{modeKey: string(state.PaperMode)}})
}

// trialsSetting names the experiment that has results, if one has.
func (a *App) trialsSetting() string {
	if e := a.Experiment; e.Tables[0].Sizes[0].Trials > 0 {
		return strconv.FormatUint(e.Options.Seed, 10) + "," + strconv.Itoa(e.Options.Trials)
	}
	return ""
}
