package app

import (
	"os"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/link"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
)

const notes = "# my notes\n1, 9\n9, 2\n"

// reload opens the rig's address afresh, with what it has stored.
func (r *rig) reload() *rig {
	address := r.send("address", "").last("address")
	start := Event{
		Value: strings.TrimPrefix(address.Text, "https://example.org/"), Data: r.last("keep").Data,
		Fields: map[string]string{"own": "yes", "private": string(address.Data)},
	}
	return newRig().start(start).work()
}

func TestWhateverReplacesTheUsersTextCanBeUndone(t *testing.T) {
	other := link.Link{Matrix: matrixOf("6 7")}.Fragment()
	file, err := saved.State{}.File(matrixOf("6 7"))
	must(err)
	for name, events := range map[string][]Event{
		"Generate":       {generateEvent(4)},
		"Generate twice": {generateEvent(4), generateEvent(5)},
		"an example":     {{Name: "visit", Value: "jobs"}},
		"the lesson":     {{Name: "visit", Value: "lesson-problem"}, {Name: "visit", Value: "lesson-map"}},
		"a bad case":     {{Name: "hunt"}},
		"the subproblem": {{Name: "subproblem"}},
		"a file":         {fileEvent("6,7\n")},
		"a bad file":     {fileEvent("6,-7\n")},
		"a saved file":   {fileEvent(string(file))},
		"a link":         {{Name: "navigate", Value: "https://example.org/" + other}},
		"a pasted link":  {{Name: "paste", Value: other}},
		"two edits":      {{Name: "edit"}, {Name: "commit", Value: "4"}, {Name: "edit"}, {Name: "commit", Value: "5"}},
	} {
		for _, entry := range []string{"paste", "type"} {
			r := startAt("").send(entry, notes).work()
			for _, e := range events {
				r.raise(e).work()
			}
			for _, r := range []*rig{r.reload(), r} {
				if r.box.shown == notes || r.send("restore", "").work().box.shown != notes {
					t.Errorf("%s, then %s: the box holds %q", entry, name, r.box.shown)
				}
				if solved := entry == "paste"; solved && (r.Answer.Weight != 3 || r.Subproblem != nil) || r.Input.Typed == solved {
					t.Errorf("%s, then %s: the weight is %v", entry, name, r.Answer.Weight)
				}
			}
		}
	}
}

func TestEveryDisplacedTextCanBeReachedWithTheWayItWasRead(t *testing.T) {
	r := startAt("").send("paste", "1 2 3").work()
	r.raise(Event{Name: "reread", Fields: map[string]string{"transpose": "on"}}).work()
	r.raise(fileEvent("40 50")).work().send("visit", "jobs").work().send("paste", "600").work()
	var weights []float64
	for range 4 {
		weights = append(weights, r.send("restore", "").work().Answer.Weight)
	}
	if want := []float64{40, 3, 600, 40}; !slices.Equal(weights, want) {
		t.Errorf("got %v, want %v", weights, want)
	}
}

func TestUndoBringsBackAPasteTooLongForTheBox(t *testing.T) {
	long := strings.Repeat(strings.Repeat("12345 ", 99)+"7\n", 1000)
	r := startAt("").raise(fileEvent(long)).work().raise(generateEvent(4)).work()
	if r.send("key", "Undo").work(); r.Matrix.Rows() != 1000 || r.Answer.Weight != 7 {
		t.Errorf("%d rows, %+v", r.Matrix.Rows(), r.Answer)
	}
}

func TestTheTextOfAnotherMatrixIsOfferedWhenTheTabOpensALink(t *testing.T) {
	draft := startAt("").send("paste", notes).work().last("keep").Data
	for _, own := range []string{"yes", ""} {
		r := newRig().start(Event{Value: link.Link{Matrix: matrixOf("6 7")}.Fragment(), Data: draft, Fields: map[string]string{"own": own}}).work()
		if r.Answer.Weight != 6 || r.send("restore", "").work().box.shown != notes || r.Answer.Weight != 3 {
			t.Errorf("own %q: the box holds %q, and the weight is %v", own, r.box.shown, r.Answer.Weight)
		}
	}
}

// The first release stored the sample after notes had been solved, over the unsolved "7 8".
func TestADraftOfTheFirstReleaseOpensWhole(t *testing.T) {
	draft, err := os.ReadFile("testdata/solved-draft.v1.txt")
	if err != nil {
		t.Fatal(err)
	}
	r := newRig().start(Event{Value: link.Link{Matrix: matrixOf(notes)}.Fragment(), Data: draft, Fields: map[string]string{"own": "yes"}}).work()
	for _, r := range []*rig{r, r.send("next", "").reload()} {
		if r.box.shown != notes || r.Input.Origin != state.Given || r.Theme != "dark" || !strings.Contains(r.html(), "Read as 2 rows") {
			t.Errorf("got %+v in the theme %q", r.Input, r.Theme)
		}
		if len(r.Input.Displaced) != 1 || r.Input.Displaced[0].Text != "7 8" {
			t.Errorf("it offers %+v", r.Input.Displaced)
		}
	}
}
