package app_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"testing"

	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

const draftText = "8 5\n2 7"

// A start is the first event of a tab, which may have had a text typed into it before a reload.
type start struct {
	stage.Event
	hasDraft bool
}

func (s start) page() *pagetest.Page {
	p := pagetest.New()
	if s.hasDraft {
		typed := p.Browser.Open("").Send("type", draftText)
		p.Name, s.Fields = typed.Name, map[string]string{"earlier": typed.Name}
	}
	return p.Start(s.Event)
}

func startEvents() map[string]start {
	recipe := link.Link{Recipe: &generate.Recipe{Family: generate.Uniform, Rows: 7, Cols: 5, Seed: 3, Min: 1, Max: 99}, Settings: stage.Settings{"s": "1"}}
	matrix := link.Link{Matrix: pagetest.Matrix("4 9 6\n9 3 7"), Settings: stage.Settings{"m": "paper", "s": "2"}}
	starts := map[string]start{}
	for name, address := range map[string]string{"the example": "", "a link": matrix.Fragment(), "a recipe": recipe.Fragment()} {
		starts[name] = start{Event: stage.Event{Value: address}}
		starts[name+" and a draft"] = start{stage.Event{Value: address}, true}
	}
	return starts
}

func userEvents(random *rand.Rand) []stage.Event {
	all := []stage.Event{
		{Name: "type", Value: "5 1\n2 8"}, {Name: "type", Value: "5 1\n2 x"}, {Name: "paste", Value: "1 9\n9 2"},
		{Name: "paste", Value: link.Link{Matrix: pagetest.Matrix("6 7")}.Fragment()},
		{Name: "solve"}, pagetest.GenerateEvent(4), pagetest.FileEvent("3,9\n9,1\n"),
		{Name: "mode", Value: "paper"}, {Name: "mode", Value: "why"}, {Name: "view", Value: "levels"},
		{Name: "next"}, {Name: "step", Value: "2"}, {Name: "theme", Value: "dark"}, {Name: "panel", Value: "explore"},
	}
	events := make([]stage.Event, 1+random.IntN(5))
	for i := range events {
		events[i] = all[random.IntN(len(all))]
	}
	return events
}

var timing = regexp.MustCompile(`<dd id="time">[^<]*`)

// outcome is all that a user can tell apart, but the time that a search took.
func outcome(p *pagetest.Page) string {
	return fmt.Sprintln(p.Box, p.Document.Text().Reading == nil, p.Document.Text().IsWritten, p.Text("problem"), p.Text("verdict"), p.Browser.Open("").Frame.Theme, p.Link().Fragment(), p.Regions["bar"], timing.ReplaceAllString(p.Regions["stage"], ""))
}

func TestWhatIsDoneWhileTheProgramLoadsEndsAsItWouldHaveAfterwards(t *testing.T) {
	for name, start := range startEvents() {
		random := rand.New(rand.NewPCG(9, 9))
		for range 60 {
			events := userEvents(random)
			later := start.page().Work()
			for _, e := range events {
				later.Raise(e).Work()
			}
			hurried := start
			hurried.Early = events
			if early := hurried.page().Work(); outcome(early) != outcome(later) {
				t.Fatalf("%s, then %+v:\nearly %.400s\nlater %.400s", name, events, outcome(early), outcome(later))
			}
		}
	}
}

func TestTheBoxIsNotRewrittenUnderAUserWhoIsTyping(t *testing.T) {
	for name, start := range startEvents() {
		start.Early = []stage.Event{{Name: "type", Value: "1 9"}}
		p := start.page().Send("type", "1 9\n9").Work().Send("type", "1 9\n9 2")
		if written := p.Last("value"); written.Name != "" || p.Send("solve", "").Work().Answer().Weight != 3 {
			t.Errorf("%s: the box was set to %q, and the weight is %v", name, written.Text, p.Answer().Weight)
		}
		if start.hasDraft && p.Send("restore", "").Box != draftText {
			t.Errorf("%s: the draft came back as %q", name, p.Box)
		}
	}
}

func TestTextTypedWhileAMatrixIsOnItsWayStaysAndIsWhatSolveSolves(t *testing.T) {
	for _, slow := range []stage.Event{pagetest.GenerateEvent(4), {Name: "paste", Value: "70 80"}, {Name: "hunt"}} {
		p := pagetest.Open("").Raise(slow).Send("type", "1 9\n9 2").Work()
		if p.Box != "1 9\n9 2" || p.Send("solve", "").Work().Answer().Weight != 3 {
			t.Errorf("after %s the box holds %q, and the weight is %v", slow.Name, p.Box, p.Answer().Weight)
		}
	}
}

func TestSolveWhileARecipeIsDrawnSolvesTheRecipeAndNotTheExample(t *testing.T) {
	p := startEvents()["a recipe"].page().Submit("solve", map[string]string{"text": pagetest.Worked}).Work()
	if sc := p.Scene(); sc.Matrix.Rows() != 7 || sc.Step != len(sc.Answer.Picks) || sc.Answer.Status != stage.Proved {
		t.Errorf("%d rows, step %d of %+v", sc.Matrix.Rows(), sc.Step, sc.Answer)
	}
}

func TestStopAlsoStopsAMatrixThatStorageHasYetToBring(t *testing.T) {
	for wantRows, meanwhile := range map[int][]stage.Event{1: nil, 6: {{Name: "stop"}}} {
		p := pagetest.New()
		p.Browser.Storage["matrix-5"] = []byte("1 2")
		p.Start(stage.Event{Value: link.Link{Settings: stage.Settings{"k": "5"}}.Fragment()}).Raise(meanwhile...).Work()
		if rows := p.Instance().Matrix.Rows(); rows != wantRows {
			t.Errorf("after %v the page shows %d rows", meanwhile, rows)
		}
	}
}
