package staged

import "dsmw/solver"

// A Kind tells what happened in a step.
type Kind int

// The kinds of step, with the paper's numbers.
const (
	Start    Kind = iota // A0: all rows are open
	Maxima               // A1–A2: the plan is Entry, the smallest column maximum, or empty if there is none
	Critical             // A3: each row's critical entry is found
	Superior             // A4: each column's superior critical entry is found
	Ordered              // A5: the critical entries are put in [Order]; Entry is the first
	Shortcut             // A6: Entry, the first in the order, weighs as much as the plan, which is thus optimal
	Try                  // A7, A15–A16: a trial begins with Entry
	Complete             // B: Entry joins the trial, as its row was uncovered
	Improve              // A9, A18–A20: the trial is lighter, and is now the plan
	Reject               // A8, A18: the trial is no lighter than the plan
	Stage                // A10, A28: a scan begins, between Floor and Ceiling
	Fix                  // A25–A27: Entry leaves the plan and is fixed for good
	Drop                 // not in the paper: Entry goes, as a higher pick shares its column
	Done                 // A29–A30: Fixed is the answer
)

// A Step is an event of a run, with the state just after it.
// Its slices may be kept, but not changed.
type Step struct {
	Kind  Kind
	Entry solver.Entry // for the kinds that name one
	Stage int          // from 1; 0 before the first scan

	Fixed      solver.Cover // picks that are final; the rows that they cover are closed
	Plan       solver.Cover // the best picks found for the open rows
	PlanWeight float64      // the paper's Û

	// The candidates of a stage lie above Floor and not above Ceiling.
	Floor, Ceiling float64

	// For Try, Complete, Improve and Reject: the picks being tried.
	Trial       solver.Cover
	TrialWeight float64
}
