package document_test

import (
	"fmt"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

const sheet = "# my jobs\njob,P1,P2,P3\nSort,4,9,1\nScan,8,3,1\nJoin,20,20,1\n"

func pasted(text string) *pagetest.Page { return pagetest.Open("").Rest().Send("paste", text).Rest() }

func wishesOn(p *pagetest.Page) string { return fmt.Sprint(p.Instance().Problem.Conditions()) }

func TestWishesFollowTheirRowsAndColumnsIntoAChangedText(t *testing.T) {
	const labelled, plain = "job,P1,P2,P3\nSort,4,9,1\nScan,8,3,2\n", "4 9 1\n8 3 2\n7 7 5\n"
	for _, c := range []struct{ name, before, after, want, lost string }{
		{"a new row", labelled, labelled + "Join,5,5,5\n", "[column P3 forbidden column P1 pinned at row Scan]", ""},
		{"another order", labelled, "job,P3,P1\nScan,2,8\nSort,1,4\n", "[column P3 forbidden column P1 pinned at row Scan]", ""},
		{"a row is gone", labelled, "job,P1,P2,P3\nSort,4,9,1\n", "[column P3 forbidden]", "column P1 pinned at row Scan"},
		{"an entry is gone", labelled, "job,P1,P2,P3\nSort,4,9,1\nScan,-,3,2\n", "[column P3 forbidden]", "column P1 pinned at row Scan"},
		{"a row needs the column", labelled, labelled + "Join,-,-,5\n", "[column P1 pinned at row Scan]", "column P3 forbidden"},
		{"a row above, without labels", plain, "6 6 6\n" + plain, "[column C forbidden column A pinned at row 3]", ""},
		{"a column before, without labels", plain, "6 4 9 1\n6 8 3 2\n6 7 7 5\n", "[column D forbidden column B pinned at row 2]", ""},
		{"an entry changes, without labels", plain, "4 9 1\n8 3 6\n7 7 5\n", "[column C forbidden column A pinned at row 2]", ""},
		{"another matrix of that size", plain, "14 19 11\n18 13 12\n17 17 15\n", "[]", "column C forbidden, column A pinned at row 2"},
	} {
		p := pasted(c.before).Send("forbid", "2").Send("pin", "1,0").Rest()
		before := wishesOn(p)
		p.Send("type", c.after).Send("solve", "").Rest()
		if got := wishesOn(p); got != c.want || !strings.Contains(p.Banner(), c.lost) || (p.Banner() == "") != (c.lost == "") {
			t.Errorf("%s: got %s, and the notice %q", c.name, got, p.Banner())
		}
		if p.Send("take-back", "").Rest(); wishesOn(p) != before || p.Box != c.before || p.Send("restore", "").Rest().Box != c.after {
			t.Errorf("%s: Undo gives %s, and then the text %q comes back", c.name, wishesOn(p), p.Box)
		}
	}
}

func TestBackGivesAPastedSheetItsTextAndItsMarks(t *testing.T) {
	p := pasted(sheet).Send("mark", "c4 left out").Rest().Raise(pagetest.GenerateEvent(4))
	for name, p := range map[string]*pagetest.Page{"after a reload": p.Duplicate().Reload(), "at once": p} {
		if p.Go(-1).Send("see-reading", "").Work(); p.Box != sheet || p.Answer().Weight != 20 || !p.Shows(`data-part="left out"`) {
			t.Errorf("%s the box holds %q, and the weight is %v", name, p.Box, p.Answer().Weight)
		}
		if p.Go(-1).Answer().Weight != 1 || p.Box != sheet {
			t.Errorf("%s the place before the mark has %q", name, p.Box)
		}
	}
}

func TestPicksOnAnExerciseSlideComeBackWithIt(t *testing.T) {
	for name, goBack := range map[string]func(*pagetest.Page) *pagetest.Page{
		"the slide's Back":   func(p *pagetest.Page) *pagetest.Page { return p.Send("slide", "4").Rest() },
		"the browser's Back": func(p *pagetest.Page) *pagetest.Page { return p.Go(-1) },
		"a reload, and Back": func(p *pagetest.Page) *pagetest.Page { return p.Reload().Send("slide", "4").Rest() },
	} {
		for _, start := range []stage.Event{{Name: "visit", Value: "lesson-masts"}, {Name: "copy-lesson"}} {
			p := pagetest.Open("").Raise(start).Send("present", "slides").Rest().Send("slide", "4").Rest()
			want := p.Send("tap", "0,2").Send("tap", "3,0").Rest().Sentence()
			if p = goBack(p.Send("slide", "5").Rest()); p.Sentence() != want || !p.Instance().IsExercise || !strings.Contains(want, "= 8") {
				t.Errorf("%s, %s: %q became %q", start.Name, name, want, p.Sentence())
			}
		}
	}
}

func TestAFileHoldsWhatTheLinkBesideItDoes(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Missed, stage.Settings{"m": "try", "h": "1"}).Send("tap", "0,2")
	for what, picks := range map[string]int{"attempt": 1, "": 0} {
		if !p.Send("copy", what).Shows(`data-click="save" data-value="` + what + `"`) {
			t.Errorf("%q has no such button", what)
		}
		if sc := pagetest.Open("").Raise(pagetest.FileEvent(p.Save(what))).Work().Scene(); len(sc.Picks) != picks || !sc.IsExercise {
			t.Errorf("%q opens on %q", what, sc.Sentence)
		}
	}
}

func TestPicksOutlastAnEditAndAWish(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Missed, stage.Settings{"m": "try"}).Send("tap", "0,2").Send("tap", "3,0")
	p.Send("mode", "exact").Send("select", "1,1").Send("remove-column", "").Send("forbid", "0").Send("forbid", "0").Work()
	if got := p.Send("mode", "try").Sentence(); !strings.Contains(got, "7 + 1 = 8") {
		t.Errorf("it says %q", got)
	}
}

func TestALinkTooLongForTheBoxOpensAsAFile(t *testing.T) {
	m, err := generate.Recipe{Family: generate.Uniform, Rows: 50_000, Cols: 3, Seed: 1, Max: generate.MaxValue}.Matrix()
	stage.Must(err)
	address := pagetest.Site + link.Link{Matrix: m, Settings: stage.Settings{"x": "1"}}.Fragment()
	if p := pagetest.Open("").Raise(pagetest.FileEvent(address + "\n")).Work(); len(address) < 500_000 || !stage.SameMatrix(p.Instance().Matrix, m) {
		t.Errorf("%d characters: %s", len(address), p.Text("problem"))
	}
}

func TestAStoppedSearchKeepsItsBoundThroughBackForwardAndAReload(t *testing.T) {
	p := pagetest.Open("").Rest()
	p.Submit("generate", map[string]string{"family": "power", "rows": "1000", "cols": "95", "min": "0", "max": "20000", "seed": "3"}).WorkOnce(func() {})
	fair := pagetest.Open(link.Link{Matrix: p.Instance().Matrix, Settings: stage.Settings{"x": "1"}}.Fragment()).Answer().LowerBound
	p.WorkOnce(func() {
		if a := p.Answer(); a.LowerBound > fair && a.Status == stage.Searching {
			p.Send("stop", "")
		}
	})
	want := p.Rest().Answer()
	if want.Status != stage.Stopped {
		t.Fatal("the search ended before it had reported a bound above that of the fair prices")
	}
	for name, got := range map[string]stage.Answer{"Forward": p.Go(-1).Go(1).Answer(), "a reload": p.Reload().Answer()} {
		if got.LowerBound != want.LowerBound || got.Weight != want.Weight || got.Status != stage.Stopped {
			t.Errorf("%s makes %v..%v of %v..%v", name, got.LowerBound, got.Weight, want.LowerBound, want.Weight)
		}
	}
}

func TestASiteKeepsItsCostWhileItIsAClient(t *testing.T) {
	p := pasted(pagetest.Masts).Press("point", "p", "p", "Enter")
	east := map[string]string{"name": "East", "x": "20", "y": "0", "role": "client", "cost": "1"}
	p.Submit("edit-point", east).Rest()
	delete(east, "cost")
	east["role"] = "site"
	for name, p := range map[string]*pagetest.Page{"at once": p, "after a reload": p.Reload().Press("point", "p", "p", "Enter"), "from its text": pasted(p.Box).Press("point", "p", "p", "Enter")} {
		if got := p.Submit("edit-point", east).Rest().Answer().Weight; got != 32 {
			t.Errorf("%s the weight is %v", name, got)
		}
	}
}

func TestARefusedDeletionLeavesNothingToUndo(t *testing.T) {
	p := pasted(pagetest.Masts).Send("forbid", "0").Send("forbid", "1").Rest()
	if p.Press("point", "p", "Delete").Rest(); !strings.Contains(p.Banner(), "othing can cover") {
		t.Fatalf("the banner says %q", p.Banner())
	}
	if got := wishesOn(p.Send("take-back", "").Rest()); got != "[West forbidden]" {
		t.Errorf("got %s", got)
	}
}

func TestAWishThatGoesWithItsColumnIsNamed(t *testing.T) {
	p := pasted(sheet).Send("forbid", "1").Send("select", stage.Place(solver.Entry{Col: 1})).Send("remove-column", "").Rest()
	if !strings.Contains(p.Banner(), "column P2 forbidden") || wishesOn(p.Send("take-back", "")) != "[column P2 forbidden]" || p.Box != sheet {
		t.Errorf("Undo gives %s and %q", wishesOn(p), p.Box)
	}
}

func TestUndoReachesAWishThatWasLostSeveralReadingsAgo(t *testing.T) {
	p := pasted(sheet).Send("forbid", "1").Send("mark", "c3 left out").Rest().Send("mark", "c3 entries").Rest()
	if got := wishesOn(p.Send("take-back", "").Rest().Send("take-back", "").Rest()); got != "[column P2 forbidden]" {
		t.Errorf("got %s", got)
	}
}
