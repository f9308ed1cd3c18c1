package input_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

const notes = "# my notes\n1, 9\n9, 2\n"

func linkTo(text string) string { return link.Link{Matrix: pagetest.Matrix(text)}.Fragment() }

func TestWhateverReplacesTheUsersTextCanBeUndone(t *testing.T) {
	for name, events := range map[string][]stage.Event{
		"Generate":       {pagetest.GenerateEvent(4)},
		"Generate twice": {pagetest.GenerateEvent(4), pagetest.GenerateEvent(5)},
		"an example":     {{Name: "visit", Value: "jobs"}},
		"the lesson":     {{Name: "visit", Value: "lesson-problem"}, {Name: "visit", Value: "lesson-map"}},
		"a bad case":     {{Name: "hunt"}},
		"the subproblem": {{Name: "example", Value: "subproblem"}},
		"a file":         {pagetest.FileEvent("6,7\n")},
		"a bad file":     {pagetest.FileEvent("6,-7\n")},
		"a saved file":   {pagetest.SavedFile(link.Link{Matrix: pagetest.Matrix("6 7")})},
		"a link":         {{Name: "navigate", Value: pagetest.Site + linkTo("6 7")}},
		"a pasted link":  {{Name: "paste", Value: linkTo("6 7")}},
		"two edits":      {{Name: "edit"}, {Name: "commit", Value: "4"}, {Name: "edit"}, {Name: "commit", Value: "5"}},
	} {
		for entry, isSolved := range map[string]bool{"paste": true, "type": false} {
			p := pagetest.Open("").Send(entry, notes).Work()
			for _, e := range events {
				p.Raise(e).Work()
			}
			for _, p := range []*pagetest.Page{p.Reload(), p} {
				if p.Box == notes || p.Send("restore", "").Work().Box != notes {
					t.Errorf("%s, then %s: the box holds %q", entry, name, p.Box)
				}
				isOnStage := p.Answer().Weight == 3 && p.Instance().Subproblem == nil
				if isSolved && !isOnStage || (p.Unsolved() == "") != isSolved {
					t.Errorf("%s, then %s: the weight is %v", entry, name, p.Answer().Weight)
				}
			}
		}
	}
}

func TestEveryDisplacedTextCanBeReachedWithTheWayItWasRead(t *testing.T) {
	p := pagetest.Open("").Send("paste", "1 2 3").Work().Submit("reread", map[string]string{"transpose": "on"}).Work()
	p.Raise(pagetest.FileEvent("40 50")).Work().Send("visit", "jobs").Work().Send("paste", "600").Work()
	var weights []float64
	for range 4 {
		weights = append(weights, p.Send("restore", "").Work().Answer().Weight)
	}
	if want := []float64{40, 3, 600, 40}; !slices.Equal(weights, want) {
		t.Errorf("got %v, want %v", weights, want)
	}
}

func TestUndoBringsBackAPasteTooLongForTheBox(t *testing.T) {
	long := strings.Repeat(strings.Repeat("12345 ", 99)+"7\n", 1000)
	p := pagetest.Open("").Raise(pagetest.FileEvent(long)).Work().Raise(pagetest.GenerateEvent(4)).Work()
	if in := p.Send("key", "Undo").Work().Instance(); in.Matrix.Rows() != 1000 || in.Answer.Weight != 7 {
		t.Errorf("%d rows, %+v", in.Matrix.Rows(), in.Answer)
	}
}

func TestUndoTakesEditsBackOneByOneWhileTheMatrixIsInSight(t *testing.T) {
	p := pagetest.OpenMatrix("5", nil)
	for _, text := range []string{"6", "7"} {
		p.Send("edit", "").Send("commit", text).Work()
	}
	p.Send("mode", "minimize").Send("key", "Undo").Send("mode", "exact")
	for _, want := range []float64{7, 6, 5} {
		if got := p.Answer().Weight; got != want {
			t.Errorf("got %v, want %v", got, want)
		}
		p.Send("key", "Undo").Work()
	}
}

func TestTheTextOfAnotherMatrixIsOfferedWhenTheTabOpensALink(t *testing.T) {
	for _, own := range []bool{true, false} {
		first := pagetest.Open("").Send("paste", notes).Work()
		p := first.Browser.Open(linkTo("6 7"))
		if own {
			first.History[first.At] = pagetest.Place{URL: pagetest.Site + linkTo("6 7")}
			p = first.Load(first.Name)
		}
		if p.Answer().Weight != 6 || p.Send("restore", "").Work().Box != notes || p.Answer().Weight != 3 {
			t.Errorf("own %v: the box holds %q, and the weight is %v", own, p.Box, p.Answer().Weight)
		}
	}
}

// The first release stored the sample after notes had been solved, over the unsolved "7 8".
func TestADraftOfTheFirstReleaseOpensWhole(t *testing.T) {
	draft, err := os.ReadFile("../document/testdata/solved-draft.v1.txt")
	if err != nil {
		t.Fatal(err)
	}
	p := pagetest.New()
	p.Browser.Storage["draft-"+p.Name] = draft
	p.Start(stage.Event{Value: linkTo(notes), Fields: map[string]string{"earlier": p.Name}}).Work()
	isDark := func(e stage.Effect) bool { return e.Target == "data-theme" && e.Text == "dark" }
	for _, p := range []*pagetest.Page{p, p.Send("next", "").Reload()} {
		if p.Box != notes || p.Shows("data-pristine") || !slices.ContainsFunc(p.Effects, isDark) || !p.Shows("Read as 2 rows") {
			t.Errorf("the box holds %q, and the page says %q", p.Box, p.Text("source"))
		}
		if p.Send("restore", "").Box != "7 8" || p.Send("restore", "").Box != notes {
			t.Errorf("it offers %q", p.Box)
		}
	}
}

func TestACureLastsThroughARevisionButNotIntoAnotherMatrix(t *testing.T) {
	weightAfter := func(texts ...string) float64 {
		p := pagetest.Open("").Send("paste", "0 5 7\n5 0 2\n7 2 0").Work().Send("cure", "diagonal").Work()
		for _, text := range texts {
			p.Send("type", text)
		}
		return p.Send("solve", "").Work().Answer().Weight
	}
	if got := weightAfter("0 5 7\n5 0 2\n7 3 0"); got != 7 {
		t.Errorf("the revised table has the weight %v, want 7", got)
	}
	const other = "1 5 3\n4 1 9\n7 2 8"
	for _, texts := range [][]string{{other}, {"1", "1 5", other}, {"0", other}} {
		if got := weightAfter(texts...); got != 3 {
			t.Errorf("%q has the weight %v, want 3", texts, got)
		}
	}
}
