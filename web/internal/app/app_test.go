package app

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// A rig is a host whose workers reply only when told to.
type rig struct {
	*App
	effects []Effect
	pending []Effect
}

func startAt(address string) *rig { return newRig().start(Event{Value: address}).work() }

func newRig() *rig {
	r := &rig{}
	r.App = New(func(e Effect) {
		r.effects = append(r.effects, e)
		if e.Name == "work" || e.Name == "read" {
			r.pending = append(r.pending, e)
		}
	})
	return r
}

// start sends the first event, whose value is the address within the site.
func (r *rig) start(e Event) *rig {
	e.Name, e.Value = "start", "https://example.org/"+e.Value
	r.Handle(e)
	return r
}

// last returns the latest effect of a name, or none.
func (r *rig) last(name string) Effect {
	for _, e := range slices.Backward(r.effects) {
		if e.Name == name {
			return e
		}
	}
	return Effect{}
}

func (r *rig) work() *rig {
	for len(r.pending) > 0 {
		e := r.pending[0]
		r.pending = r.pending[1:]
		if e.Name == "read" { // in these tests, a file's handle is its content
			r.Handle(Event{Name: e.Target, Value: "costs.csv", Data: []byte(e.Text)})
			continue
		}
		job.Run(e.Data, func(reply []byte) { r.Handle(Event{Name: "reply", Value: e.Target, Data: reply}) }, nil)
	}
	return r
}

func (r *rig) send(name, value string) *rig {
	r.Handle(Event{Name: name, Value: value})
	return r
}

func (r *rig) raise(events ...Event) *rig {
	for _, e := range events {
		r.Handle(e)
	}
	return r
}

func fileEvent(content string) Event {
	return Event{Name: "file", Fields: map[string]string{"for": "open", "size": strconv.Itoa(len(content)), "handle": content}}
}

func generateEvent(rows int) Event {
	return Event{Name: "generate", Fields: map[string]string{
		"family": "uniform", "rows": strconv.Itoa(rows), "cols": "3", "min": "1", "max": "50", "seed": "1",
	}}
}

func matrixOf(text string) *solver.Matrix {
	m, err := format.Read(strings.NewReader(text))
	must(err)
	return m
}

// html returns all that the page shows.
func (r *rig) html() string {
	return r.screen.html["bar"] + r.screen.html["banner"] + r.screen.html["stage"] + r.screen.html["answer"] + r.screen.html["input"]
}

func (r *rig) sentence() string { return r.director.Scene(&r.State).Sentence.String() }

func TestEachStepOfTheWorkedTraceHasItsSentence(t *testing.T) {
	r := startAt("").send("mode", "paper").work()
	var got strings.Builder
	for range r.Steps() {
		got.WriteString(r.sentence() + "\n")
		r.send("next", "")
	}
	if want, err := os.ReadFile("testdata/worked-trace.txt"); err != nil || got.String() != string(want) {
		t.Errorf("%v; got:\n%s", err, got.String())
	}
}

func TestALateReplyForAnEarlierMatrixIsIgnored(t *testing.T) {
	r := startAt("").send("paste", "1 9\n9 2").send("paste", "4 9\n9 3")
	slices.Reverse(r.pending)
	if r.work(); r.Answer.Weight != 7 || r.Answer.Status != state.Proved {
		t.Errorf("got %+v", r.Answer)
	}
}

func TestALinksPicksStayOnATieAndYieldToLighterOnes(t *testing.T) {
	m, _ := solver.New([][]float64{{5, 5, 8}})
	for col, want := range map[int]int{0: 0, 1: 1, 2: 0, 99: 0} {
		r := startAt(link.Link{Matrix: m, Picks: solver.Cover{{Col: col}}}.Fragment())
		if !slices.Equal(r.Answer.Picks, solver.Cover{{Col: want}}) || r.Answer.Status != state.Proved {
			t.Errorf("a link that picks column %d shows %+v", col, r.Answer)
		}
	}
}

func TestNonsenseSettingsCountAsAbsent(t *testing.T) {
	m, _ := solver.New([][]float64{{5, 6}})
	r := startAt(link.Link{Matrix: m, Settings: map[string]string{"m": "?", "s": "-4", "c": "70,-1", "z": "99", "later": "1"}}.Fragment())
	if r.Input.Problem != nil || r.Mode != state.AnswerMode || r.Shown() != 1 {
		t.Errorf("mode %q, step %d, problem %+v", r.Mode, r.Shown(), r.Input.Problem)
	}
}

func TestStopBeforeAnyReplyStillLeavesACover(t *testing.T) {
	r := newRig().start(Event{})
	if r.send("stop", ""); r.Matrix.Verify(r.Answer.Picks) != nil || r.Answer.Status != state.Stopped || r.Answer.LowerBound != 11 {
		t.Errorf("got %+v", r.Answer)
	}
}

func TestAPanicBecomesAMessageAndThePageGoesOn(t *testing.T) {
	r := startAt("").send("type", "1 2")
	r.Handle(Event{Name: "reply", Data: []byte{200}})
	if last := r.effects[len(r.effects)-1]; !strings.Contains(last.Text, "omething broke") || r.Input.Text != "1 2" {
		t.Errorf("the last effect is %+v", last)
	}
	if r.send("paste", "3 4").work(); r.Answer.Weight != 3 {
		t.Errorf("got %+v", r.Answer)
	}
}
