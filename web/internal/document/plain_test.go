package document_test

import (
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

const jobs = "job,P1,P2\nSort,9,5\nScan,7,8\n"

func TestAPlainLinkOpensLikeAPasteHoweverItComes(t *testing.T) {
	pasted, fragment := pagetest.Open("").Send("paste", pagetest.Masts).Work(), pagetest.PlainLink(pagetest.Masts)
	for way, p := range map[string]*pagetest.Page{
		"at the start":      pagetest.Open(fragment),
		"before the engine": pagetest.OpenWithoutEngine(fragment).Send("engine", "arrived").Work(),
		"in an open tab":    pagetest.Open("").Visit(fragment),
		"pasted":            pagetest.Open("").Send("paste", pagetest.Site+fragment).Work(),
		"in a file":         pagetest.Open("").Raise(pagetest.FileEvent(fragment + "\r\n")).Work(),
		"reloaded":          pagetest.Open(fragment).Reload(),
		"stepped, reloaded": pagetest.Open(fragment).Send("previous", "").Rest().Send("next", "").Reload(),
		"reloaded early":    pagetest.OpenWithoutEngine(fragment).Reload(),
		"in a second tab":   pagetest.Open(fragment).Duplicate(),
		"by Back":           pagetest.Open(fragment).Visit(link.Link{Matrix: pagetest.Matrix("1")}.Fragment()).Go(-1),
	} {
		if p.Text("weight") != "32" || p.Box != pagetest.Masts || p.Text("source") != pasted.Text("source") || !p.Shows(`id="plot"`) {
			t.Errorf("%s: weight %q, %q, %q", way, p.Text("weight"), p.Text("source"), p.Box)
		}
		if p.Shows(`id="restore"`) || p.Frame.IsBoxOpen {
			t.Errorf("%s: it offers earlier work, or opens the box", way)
		}
	}
}

func TestAPlainLinkHasSettingsAndIsOnePlaceInTheHistory(t *testing.T) {
	fragment := pagetest.PlainLink(pagetest.Missed) + "&m=paper&s=0&l=tr"
	p := pagetest.Open(fragment)
	if settings := p.Link().Settings; settings["m"] != "paper" || settings["s"] != "0" || settings["l"] != "tr" {
		t.Errorf("the settings are %v", settings)
	}
	if len(p.Rest().History) != 1 {
		t.Errorf("the history is %v", p.History)
	}
	if exercise := pagetest.Open(pagetest.PlainLink(pagetest.Missed) + "&m=try&h=1"); exercise.Text("weight") == "8" || !exercise.Instance().IsExercise {
		t.Error("an exercise shows its answer")
	}
}

func TestAPlainLinkTakesNoWishesOverAndLosesNone(t *testing.T) {
	p := pagetest.Open("").Send("paste", jobs).Work().Send("forbid", "1").Work().Visit(pagetest.PlainLink(jobs))
	if p.Text("weight") != "8" || p.Instance().Problem.HasConditions() {
		t.Errorf("weight %q, under %v", p.Text("weight"), p.Instance().Problem.Conditions())
	}
	if p.Go(-1); p.Text("weight") != "9" {
		t.Errorf("Back shows the weight %q", p.Text("weight"))
	}
}

func TestAPlainLinkTellsOfItsErrorOrItsNotice(t *testing.T) {
	for text, want := range map[string]string{"1 2\n3 x": "row 2, column 2", "": "no matrix", "0 2 4\n2 0 3\n4 3 0": "diagonal is all zeros"} {
		p := pagetest.Open(pagetest.PlainLink(text))
		if !p.Frame.IsBoxOpen || !p.Shows(want) || p.Box != text || !strings.Contains(p.Text("verdict"), "proved") {
			t.Errorf("%q: %q, %q, %q", text, p.Text("problem"), p.Text("verdict"), p.Box)
		}
		if p = p.Reload(); text != "" && p.Box != text {
			t.Errorf("%q: after a reload the box holds %q", text, p.Box)
		}
	}
	mended := pagetest.Open(pagetest.PlainLink("1 2\n3 x")).Send("type", "1 2\n3 4").Reload()
	if mended.Box != "1 2\n3 4" || mended.Shows(`id="problem"`) {
		t.Errorf("after a reload the box holds %q", mended.Box)
	}
}

func TestAPlainLinkMayHoldAnotherLink(t *testing.T) {
	p := pagetest.Open(pagetest.PlainLink(link.Link{Matrix: pagetest.Matrix(pagetest.Missed)}.Fragment()) + "&m=why")
	if p.Answer().Weight != 8 || p.Link().Settings["m"] != "why" || strings.Contains(p.Box, "#") {
		t.Errorf("%+v, %v, %q", p.Answer(), p.Link().Settings, p.Box)
	}
}

func TestALinkThatFirefoxWouldNotOpenSaysSo(t *testing.T) {
	p := pagetest.Open(pagetest.PlainLink("#" + strings.Repeat("x", 1_500_000) + "\n1 2"))
	if !strings.Contains(p.Banner(), "Firefox") || p.Text("weight") != "1" {
		t.Errorf("%q, with the weight %q", p.Banner(), p.Text("weight"))
	}
}

func TestAnExerciseFromAPlainLinkKeepsItsPicks(t *testing.T) {
	exercise := func() *pagetest.Page {
		return pagetest.Open(pagetest.PlainLink(jobs) + "&m=try&h=1").Rest().Tap(solver.Entry{Row: 0, Col: 1}).Rest()
	}
	for way, p := range map[string]*pagetest.Page{
		"reloaded":        exercise().Reload(),
		"in a second tab": exercise().Duplicate(),
		"by Back":         exercise().Visit(pagetest.PlainLink("1")).Go(-1),
	} {
		if picks := p.Document.Attempt().Picks; len(picks) != 1 || !p.Instance().IsExercise {
			t.Errorf("%s: the picks are %v", way, picks)
		}
	}
}

func TestAnAudienceSeesThePictureAndEveryNotice(t *testing.T) {
	fragment := pagetest.PlainLink(",A,B,C,Total\nA,0,2,4,6\nB,2,0,3,5\nC,4,3,0,7")
	for way, p := range map[string]*pagetest.Page{
		"embedded":  pagetest.New().Start(stage.Event{Value: fragment, Fields: map[string]string{"embedded": "yes"}}).Work(),
		"presented": pagetest.Open(fragment + "&" + stage.PresentKey + "=1"),
	} {
		if banner := p.Banner(); p.Frame.IsBoxOpen || !strings.Contains(banner, "Total") || !strings.Contains(banner, "diagonal") {
			t.Errorf("%s: the box is open: %v; %q", way, p.Frame.IsBoxOpen, banner)
		}
	}
}

func TestAPlainLinkThatDoesNotOpenStillHasItsLanguage(t *testing.T) {
	for way, p := range map[string]*pagetest.Page{
		"refused":   pagetest.Open(pagetest.PlainLink("4 9\n7 -2") + "&l=tr"),
		"no engine": pagetest.OpenWithoutEngine(pagetest.PlainLink(jobs)+"&l=tr").Send("engine", "failed"),
	} {
		if tag := p.Frame.Language().Tag(); tag != "tr" {
			t.Errorf("%s: the language is %s", way, tag)
		}
	}
}

func TestAnUnsolvedTextIsNotSaidToHaveBeenRead(t *testing.T) {
	p := pagetest.Open(pagetest.PlainLink(jobs)).Visit(pagetest.PlainLink("4 9\n7 -2")).Reload()
	if source := p.Text("source"); !strings.Contains(source, "previous matrix") {
		t.Errorf("%q is said of %q", source, p.Box)
	}
}
