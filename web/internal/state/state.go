// Package state is the one value from which the page is drawn.
package state

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/experiment"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/solver/staged"
	"dsmw/web/internal/say"
)

// A Mode is what the stage shows. The values travel in links.
type Mode string

// The modes.
const (
	AnswerMode Mode = "exact"       // the answer, pick by pick
	PaperMode  Mode = "paper"       // Algorithm A, step by step
	DefineMode Mode = "definitions" // the paper's definitions and properties
	WhyMode    Mode = "why"         // prices, then the search tree
	TryMode    Mode = "try"         // the user's own cover

	ExperimentMode Mode = "experiments" // the paper's tables, repeated
	SubproblemMode Mode = "subproblem"  // from l to u, and back
	MinimizeMode   Mode = "minimize"    // the Cutting Angle Method
)

// Modes lists them all.
var Modes = []Mode{AnswerMode, PaperMode, DefineMode, WhyMode, TryMode, ExperimentMode, SubproblemMode, MinimizeMode}

// End is a step number that stays at the last step, however many there come to be.
const End = math.MaxInt32

// Speeds are the player's, as multiples of the normal one.
var Speeds = []float64{0.5, 1, 2, 4, 10, 50}

// State is changed by package app alone.
type State struct {
	Lang       say.Language
	LangChosen bool   // by the user or a link, not by the browser
	Theme      string // "light", "dark", or "" for the system's

	Instance
	Mode       Mode
	View       View
	Presenting bool
	Step       int // may lie past the last step, which is then shown
	Playing    bool
	Speed      int // in Speeds
	Grid       Grid

	Input      Input
	Experiment Experiment
	Minimum    Minimum

	Panel     Panel
	Shared    Shared // the link that was last copied
	Banner    *Banner
	Exporting bool // a worker is making or checking a file

	Embedded    bool   // the compact view, in another page's frame
	Whole       string // the address of the whole page, if Embedded
	Prerendered bool   // this is the first paint, made at build time
}

// An Instance is a matrix and what is known of it.
type Instance struct {
	Matrix     *solver.Matrix
	Recipe     *generate.Recipe // if it was generated
	Reading    *format.Reading  // if it was read from text
	Subproblem *Subproblem      // if it is the u of an l

	Answer Answer
	Paper  solver.Cover  // Algorithm A's answer, once known
	Trace  *staged.Trace // its run, once asked for
	Why    *Why          // likewise

	Subject *solver.Entry // of the definitions, if the user has chosen one
	Attempt Attempt
	Guide   string // the example, or the stop of the lesson, that this is
}

// A Status tells how far the search has come.
type Status int

// The statuses.
const (
	Searching Status = iota
	Proved
	Stopped
)

// An Answer is the best cover known. It has no picks until one is.
type Answer struct {
	Status     Status
	Picks      solver.Cover
	Weight     float64
	LowerBound float64
	Tolerance  float64 // a cover that is proved optimal may be too heavy by this share
	Nodes      int
	Seconds    float64
	History    []Sample
}

// An Experiment is a run of the paper's tables.
type Experiment struct {
	Options experiment.Options
	Tables  []experiment.Table
	Running bool
}

// A Panel opens under the bar. At most one is open.
type Panel string

// The panels.
const (
	SharePanel   Panel = "share"
	ExportPanel  Panel = "export"
	KeysPanel    Panel = "keys"
	ExplorePanel Panel = "explore"
)

// A Banner is news that belongs to no one control.
type Banner struct {
	Text message.Message
	Bad  bool
}

// Shared is a link. It has no Fragment if the matrix is too large for one.
type Shared struct {
	Page, Fragment string
	WithAttempt    bool   // it is an exercise, with the user's picks
	Failed         bool   // it did not reach the clipboard
	As             string // it is also shown as "qr" or "embed"
}

// Address returns the whole link.
func (s Shared) Address() string { return s.Page + s.Fragment }

// ExampleText is the matrix of the worked trace.
const ExampleText = " 9 35 12 13\n26  1 17 36\n21 29 11 39\n 4 27 34 38\n33 20 10 28\n 5 16 24  2\n"

// Example returns the state in which the page opens: the worked example, paused.
func Example() State {
	reading, err := format.Parse([]byte(ExampleText), format.Options{})
	if err != nil {
		panic(err)
	}
	return State{
		Instance:   Instance{Matrix: reading.Matrix},
		Mode:       AnswerMode,
		Speed:      1,
		Experiment: Experiment{Options: experiment.Options{Seed: 1, Trials: 10}, Tables: experiment.Plan(nil)},
		Input:      Input{Text: ExampleText, Form: generate.Recipe{Family: generate.Paper, Rows: 10, Cols: 6, Min: 1, Max: 99}},
	}
}

// Busy reports whether there is work that Stop would end.
func (s *State) Busy() bool { return s.Input.Loading || s.Answer.Status == Searching }

// OnMatrix reports whether the mode is about the matrix.
func (s *State) OnMatrix() bool { return s.Mode != ExperimentMode && s.Mode != MinimizeMode }

// Steps returns the number of steps in the mode's animation.
func (s *State) Steps() int {
	switch {
	case s.Mode == AnswerMode:
		return len(s.Answer.Picks) + 1
	case s.Mode == SubproblemMode && s.Answer.Picks != nil:
		return len(s.Answer.Picks) + 2
	case s.Mode == MinimizeMode:
		return max(len(s.Minimum.Steps), 1)
	case s.Mode == DefineMode:
		return Topics
	case s.Mode == WhyMode && s.Why != nil:
		return s.RootStep() + len(s.Why.Tree)
	case s.Mode == PaperMode && s.Trace != nil:
		return s.Trace.Len()
	default:
		return 1
	}
}

// Shown returns the number of the step on screen.
func (s *State) Shown() int { return min(s.Step, s.Steps()-1) }
