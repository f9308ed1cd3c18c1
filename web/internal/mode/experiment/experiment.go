// Package experiment is the mode that repeats the paper's Tables 1 to 4.
package experiment

import (
	"strconv"
	"strings"

	"dsmw/solver/experiment"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:    "experiments",
	Label:   message.New("Experiments"),
	New:     newMode,
	Fits:    stage.Always,
	Subject: stage.AnAside,
	Menu:    &stage.MenuEntry{Label: message.New("Experiments"), About: message.New("the paper's Tables 1–4, repeated")},
}

const trialsKey = "e" // "seed,trials"

type mode struct {
	shell  stage.Shell
	plan   plan
	tables []experiment.Table
	chosen int    // the index of the table whose sizes are shown
	ended  bool   // by itself, and not by Stop or by leaving the mode
	linked string // the setting of a link, until it is run
}

func newMode(shell stage.Shell) stage.Mode {
	return &mode{shell: shell, plan: opening, tables: experiment.Plan(nil)}
}

func (m *mode) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("experiment", func(fields map[string]string) { m.run(fields["seed"], fields["trials"]) }),
		stage.On("stop-experiment", m.shell.Worker().Halt),
		stage.On("choose-table", func(table int) { m.chosen = table }),
		stage.On("worst", m.openWorst),
	}
}

func (m *mode) run(seedText, trialsText string) {
	seed, seedErr := strconv.ParseUint(strings.TrimSpace(seedText), 10, 64)
	trials, trialsErr := strconv.Atoi(m.shell.Frame().Language().Numeral(trialsText))
	if seedErr != nil || trialsErr != nil {
		m.shell.Frame().Warn(message.New("the seed and the number of trials must be whole numbers from 0 up"))
		return
	}
	options := experiment.Options{Seed: seed, Trials: trials}
	if err := options.Check(); err != nil {
		m.shell.Frame().Warn(failure.Of(err).Cause)
		return
	}
	m.shell.Frame().Dismiss()
	m.start(plan{Seed: seed, Trials: trials, LargeTrials: trials})
}

func (m *mode) start(p plan) {
	m.plan = p
	m.tables = experiment.Plan(nil)
	m.ended = false
	repeat.With(p).Send(m.shell.Worker(), work.Replies[[]experiment.Table]{
		Progress: func(tables []experiment.Table) { m.tables = tables },
		Done: func(tables []experiment.Table) {
			m.tables = tables
			m.ended = true
		},
		Failed: func(problem failure.Report) {
			m.shell.Frame().Warn(problem.Cause)
			m.ended = true
		},
	})
}

// openWorst shows how Algorithm A ends on the worst case of a "table,size".
func (m *mode) openWorst(place string) {
	first, second, _ := strings.Cut(place, ",")
	table, _ := strconv.Atoi(first)
	size, _ := strconv.Atoi(second)
	recipe := m.tables[table].Sizes[size].Worst()
	m.shell.Document().Open(link.Link{Recipe: &recipe, Settings: stage.Settings{stage.ModeKey: "paper"}})
}

func (m *mode) hasResults() bool { return m.tables[0].Sizes[0].Trials > 0 }

// setting names the experiment that has results, if one has. The opening one needs no name.
func (m *mode) setting() string {
	if !m.hasResults() || m.plan == opening {
		return ""
	}
	return strconv.FormatUint(m.plan.Seed, 10) + "," + strconv.Itoa(m.plan.Trials)
}

func (m *mode) Save(settings stage.Settings) { settings.Set(trialsKey, m.setting()) }

func (m *mode) Load(settings stage.Settings) { m.linked = settings[trialsKey] }

// Prepare runs a link's experiment, or else the opening one until that has ended once.
func (m *mode) Prepare() {
	seed, trials, given := strings.Cut(m.linked, ",")
	if given && m.linked != m.setting() {
		m.run(seed, trials)
	}
	m.linked = ""
	if m.plan == opening && !m.ended && !m.shell.Worker().Busy() {
		m.start(opening)
	}
}

func (m *mode) Steps() int { return 0 }

func (m *mode) Scene(int) *stage.Scene {
	shown := results{plan: m.plan, tables: m.tables, chosen: m.chosen, running: m.shell.Worker().Busy()}
	sc := stage.NewScene(m.shell)
	l := sc.Lang
	done, all := shown.tally()
	sc.Sentence = l.Say("The paper's Tables 1–4, repeated with the seed {1}. Trials done: {2} of {3}.", m.plan.Seed, done, all)
	sc.Drawing = shown
	sc.Standing = &stage.Standing{}
	if m.hasResults() {
		sc.Data = &stage.DataFile{Name: "experiment.csv", Label: l.T("Results as CSV"), About: l.T("a line for each size"), Content: shown.csv}
	}
	return sc
}
