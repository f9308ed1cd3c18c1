// Package define is the mode that marks the paper's definitions and properties on the matrix.
package define

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/staged"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "definitions",
	Label: message.New("Definitions"),
	New:   func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },
	Stays: true,

	ReadsEntries:  true,
	KnowsNoLimits: message.New("The paper's definitions and properties know no limits. Take them back to see those."),
}

const subjectKey = "j"

// Each definition is a step, and then each property.
const definitions, properties = 11, 10

type mode struct {
	stage.Stateless
	shell   stage.Shell
	subject *solver.Entry // if the user has chosen one
	facts   *facts        // nil until the mode is first shown
}

// facts are what the paper reads off a matrix.
type facts struct {
	critical, superior, maxima []solver.Entry
	lower, upper               solver.Entry
	hasUpper                   bool
	shortcuts                  []solver.Shortcut
}

func factsOf(m *solver.Matrix) *facts {
	f := &facts{critical: staged.Order(m), maxima: m.ColumnMaxima(), lower: m.LowerBound(), shortcuts: m.Shortcuts()}
	f.superior = f.critical[:len(m.SuperiorCritical())] // The order begins with them.
	f.upper, f.hasUpper = m.UpperBound()
	return f
}

// applies reports whether the shortcut of a property does.
func (f *facts) applies(property int) bool {
	return slices.ContainsFunc(f.shortcuts, func(s solver.Shortcut) bool { return s.Property == property })
}

func (m *mode) Save(settings stage.Settings) {
	if m.subject != nil {
		settings[subjectKey] = stage.Place(*m.subject)
	}
}

func (m *mode) Load(settings stage.Settings) {
	if at, ok := m.shell.Instance().EntryAt(settings[subjectKey]); ok {
		m.subject = &at
	}
}

func (m *mode) Steps() int { return definitions + properties }

func (m *mode) Scene(step int) (sc *stage.Scene) {
	if m.facts == nil {
		m.facts = factsOf(m.shell.Instance().Matrix)
	}
	var heading say.Sentence
	if step < definitions {
		number := step + 1
		sc = m.definition(number)
		heading = sc.Lang.Say("Definition {1}.", number)
	} else {
		number := step + 1 - definitions
		sc = m.property(number)
		heading = sc.Lang.Say("Property {1}.", number)
	}
	sc.Sentence = heading.Then(sc.Sentence)
	sc.Select = func(e solver.Entry) { m.subject = &e }
	sc.Panel = panel(sc, m.facts, step)
	return sc
}
