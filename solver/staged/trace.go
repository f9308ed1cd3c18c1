package staged

import (
	"encoding/json"
	"fmt"
	"slices"
	"sort"

	"dsmw/solver"
)

const (
	// A run is summarised when its candidates times the matrix's rows pass this.
	// Links hold step numbers, so this rule must never change.
	fullTraceWork = 200_000_000
	// maxCheckpoints bounds a trace's memory, and sets how far At has to replay.
	maxCheckpoints = 4096
)

// A Trace is a recorded run, whose steps can be read in any order. It keeps the
// steps that change the plan, and replays the trials between them on demand, so
// millions of steps take little memory. It is not safe for concurrent use.
// It exists for the page; other programs rarely need it.
type Trace struct {
	m      *solver.Matrix
	record record
	replay *search // has closed the rows of its own fixed picks
}

type record struct {
	Summarised  bool
	Marks       []Mark
	Checkpoints []checkpoint
}

// A Mark is a step of any kind but Try, Complete and Reject, with its number.
// It exists for the page; other programs rarely need it.
type Mark struct {
	Number int
	Step   Step
}

// A checkpoint is a Try step, from which a scan can be taken up again.
type checkpoint struct {
	Number    int
	Candidate solver.Entry
}

// Record runs Algorithm A and keeps the run.
// It exists for the page; other programs rarely need it.
func Record(m *solver.Matrix) *Trace {
	t := &Trace{m: m}
	candidates := t.run(false, 0)
	if int64(candidates)*int64(m.Rows()) > fullTraceWork {
		t.record.Summarised = true
		return t
	}
	t.run(true, candidates/maxCheckpoints+1)
	return t
}

func (t *Trace) run(everyTrial bool, stride int) (candidates int) {
	t.record = record{}
	number, sinceCheckpoint := 0, 0
	s := newSearch(t.m)
	s.everyTrial = everyTrial
	s.observe = func(step Step) {
		switch step.Kind {
		case Try:
			if sinceCheckpoint%stride == 0 {
				t.record.Checkpoints = append(t.record.Checkpoints, checkpoint{number, step.Entry})
			}
			sinceCheckpoint++
		case Complete, Reject:
		default:
			t.record.Marks = append(t.record.Marks, Mark{number, step})
			sinceCheckpoint = 0 // so that no replay has to cross a mark
		}
		number++
	}
	s.run()
	return s.candidates
}

// Len returns the number of steps.
func (t *Trace) Len() int { return t.record.Marks[len(t.record.Marks)-1].Number + 1 }

// Summarised reports whether the run was so long that only its marks are steps.
func (t *Trace) Summarised() bool { return t.record.Summarised }

// Marks returns the steps that lie outside the trials, in order.
func (t *Trace) Marks() []Mark { return slices.Clone(t.record.Marks) }

// At returns the step with a number from 0 to Len() − 1.
func (t *Trace) At(number int) Step {
	marks, checkpoints := t.record.Marks, t.record.Checkpoints
	mark := marks[sort.Search(len(marks), func(i int) bool { return marks[i].Number > number })-1]
	if mark.Number == number {
		return mark.Step
	}
	from := checkpoints[sort.Search(len(checkpoints), func(i int) bool { return checkpoints[i].Number > number })-1]

	s := t.restore(mark.Step)
	var wanted Step
	next := from.Number
	s.observe = func(step Step) {
		wanted, s.halted = step, next == number
		next++
	}
	if s.stage == 0 {
		s.try(from.Candidate)
	} else {
		s.scan(from.Candidate)
	}
	return wanted
}

// restore returns a search in the state that follows a step.
func (t *Trace) restore(step Step) *search {
	if t.replay == nil {
		t.replay = newSearch(t.m)
		t.replay.everyTrial = true
	}
	s := t.replay
	if len(s.fixed) > len(step.Fixed) {
		s.fixed, s.b.open = nil, slices.Clone(s.b.order)
		clear(s.b.closed)
	}
	for _, pick := range step.Fixed[len(s.fixed):] {
		s.b.close(pick)
	}
	s.halted, s.stage, s.fixed = false, step.Stage, step.Fixed
	s.plan, s.planWeight = step.Plan, s.scale.Units(step.PlanWeight)
	s.floor, s.ceiling = s.scale.Units(step.Floor), s.scale.Units(step.Ceiling)
	return s
}

// Encode packs the trace, without its matrix, for [DecodeTrace] in another
// thread of the same program. It is no format for storage.
// It exists for the page; other programs rarely need it.
func (t *Trace) Encode() ([]byte, error) { return json.Marshal(t.record) }

// DecodeTrace unpacks what [Trace.Encode] made of a run on m.
// It exists for the page; other programs rarely need it.
func DecodeTrace(m *solver.Matrix, data []byte) (*Trace, error) {
	t := &Trace{m: m}
	if err := json.Unmarshal(data, &t.record); err != nil {
		return nil, fmt.Errorf("decoding a trace: %w", err)
	}
	return t, nil
}
