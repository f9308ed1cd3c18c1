// Package experiment is the mode that repeats the paper's Tables 1 to 4.
package experiment

import (
	"bytes"
	"context"
	"strconv"
	"strings"
	"time"

	"dsmw/solver/experiment"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/say"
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

var repeat = work.Declare("experiment", func(options experiment.Options, run work.Run[[]experiment.Table]) ([]experiment.Table, error) {
	const interval = 100 * time.Millisecond
	var reported time.Time
	return experiment.Run(context.Background(), options, func(tables []experiment.Table) {
		if time.Since(reported) > interval {
			reported = time.Now()
			run.Report(tables)
		}
	})
})

type mode struct {
	shell   stage.Shell
	options experiment.Options
	tables  []experiment.Table
	linked  string // the setting of a link, until it is run
}

func newMode(shell stage.Shell) stage.Mode {
	return &mode{shell: shell, options: experiment.Options{Seed: 1, Trials: 10}, tables: experiment.Plan(nil)}
}

func (m *mode) Handle(e stage.Event) bool {
	switch e.Name {
	case "experiment":
		m.run(e.Fields["seed"], e.Fields["trials"])
	case "stop-experiment":
		m.shell.Worker().Halt()
	case "worst":
		m.openWorst(e.Value)
	default:
		return false
	}
	return true
}

func (m *mode) run(seedText, trialsText string) {
	seed, seedErr := strconv.ParseUint(strings.TrimSpace(seedText), 10, 64)
	trials, trialsErr := strconv.Atoi(strings.TrimSpace(trialsText))
	if seedErr != nil || trialsErr != nil {
		m.shell.Warn(message.New("the seed and the number of trials must be whole numbers from 0 up"))
		return
	}
	options := experiment.Options{Seed: seed, Trials: trials}
	if err := options.Check(); err != nil {
		m.shell.Warn(say.ProblemOf(err).Cause)
		return
	}
	m.shell.Dismiss()
	m.options = options
	m.tables = experiment.Plan(nil)
	show := func(tables []experiment.Table) { m.tables = tables }
	repeat.With(options).Send(m.shell.Worker(), work.Replies[[]experiment.Table]{Progress: show, Done: show})
}

// openWorst shows how Algorithm A ends on the worst case of a "table,size".
func (m *mode) openWorst(place string) {
	first, second, _ := strings.Cut(place, ",")
	table, _ := strconv.Atoi(first)
	size, _ := strconv.Atoi(second)
	recipe := m.tables[table].Sizes[size].Worst()
	m.shell.Open(link.Link{Recipe: &recipe, Settings: stage.Settings{stage.ModeKey: "paper"}})
}

func (m *mode) hasResults() bool { return m.tables[0].Sizes[0].Trials > 0 }

// setting names the experiment that has results, if one has.
func (m *mode) setting() string {
	if !m.hasResults() {
		return ""
	}
	return strconv.FormatUint(m.options.Seed, 10) + "," + strconv.Itoa(m.options.Trials)
}

func (m *mode) Save(settings stage.Settings) { settings.Set(trialsKey, m.setting()) }

func (m *mode) Load(settings stage.Settings) { m.linked = settings[trialsKey] }

func (m *mode) Prepare() {
	seed, trials, given := strings.Cut(m.linked, ",")
	if given && m.linked != m.setting() {
		m.run(seed, trials)
	}
	m.linked = ""
}

func (m *mode) Steps() int { return 0 }

func (m *mode) Scene(int) *stage.Scene {
	shown := results{options: m.options, tables: m.tables, running: m.shell.Worker().Busy()}
	sc := stage.NewScene(m.shell)
	l := sc.Lang
	done, all := shown.tally()
	sc.Sentence = l.Say("The paper's Tables 1–4, repeated with the seed {1}. Trials done: {2} of {3}.", m.options.Seed, done, all)
	sc.Drawing = shown
	sc.Standing = &stage.Standing{}
	if m.hasResults() {
		sc.Data = &stage.DataFile{Name: "experiment.csv", Label: l.T("Results as CSV"), About: l.T("a line for each size"), Content: shown.csv}
	}
	return sc
}

// results is the experiment as it stands.
type results struct {
	options experiment.Options
	tables  []experiment.Table
	running bool
}

func (r results) tally() (done, all int) {
	for _, table := range r.tables {
		for _, size := range table.Sizes {
			done += size.Trials
			all += r.options.Trials
		}
	}
	return done, all
}

func (r results) csv() []byte {
	var file bytes.Buffer
	stage.Must(experiment.WriteCSV(&file, r.tables))
	return file.Bytes()
}
