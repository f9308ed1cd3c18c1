package whatif_test

import (
	"fmt"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func openWhatIf() *pagetest.Page { return pagetest.Open("").Send("mode", "whatif").Work() }

func slide(name, value string) stage.Event {
	return stage.Event{Name: "slide-limit", Value: value, Fields: map[string]string{"field": "limit-" + name}}
}

func TestEachSliderSetsItsLimitWhichTravelsEverywhere(t *testing.T) {
	for _, c := range []struct{ name, value, want string }{
		{"picks", "2", "The limits cost 4, or 22%: the weight rises from 18 to 22."},
		{"cover", "60", "The limits save 8, or 44%: the weight falls from 18 to 10. Skipped: rows 3 and 5."},
		{"reach", "11", "The limits cost 3, or 17%: the weight rises from 18 to 21."},
		{"reach", "10", "No cover keeps these limits: the smallest entry in row 3 is 11."},
	} {
		p := openWhatIf().Raise(slide(c.name, c.value)).Rest()
		file := pagetest.Open("").Raise(pagetest.FileEvent(p.Download("state.json"))).Work()
		lecture := p.Send("add-slide", "").Document.Shared("slides").Fragment()
		for where, page := range map[string]*pagetest.Page{"here": p, "link": pagetest.Open(p.Copied()), "file": file, "slide": pagetest.Open(lecture), "reload": p.Duplicate()} {
			if !strings.HasPrefix(page.Sentence(), c.want) {
				t.Errorf("%s at %s, %s: %q", c.name, c.value, where, page.Sentence())
			}
		}
	}
}

func TestADragIsUndoneAtOnceAndItsLastNotchIsNoLimit(t *testing.T) {
	p := openWhatIf().Raise(slide("picks", "3")).Work().Raise(slide("picks", "2"), slide("picks", "1")).Rest()
	if p.Answer().Weight != 33 || !p.Shows(`max="4"`) {
		t.Fatalf("got %+v in %s", p.Answer(), p.Text("limits"))
	}
	if p.Send("take-back", "").Work(); p.Answer().Weight != 18 || p.Document.CanUndo() {
		t.Errorf("Undo leads to %+v", p.Instance().Problem.Limits)
	}
	if p.Raise(slide("picks", "2")).Rest().Raise(slide("picks", "4")).Rest(); p.Instance().Problem.HasConditions() || p.Answer().Paper == nil {
		t.Errorf("the last notch leaves %+v", p.Instance().Problem.Limits)
	}
}

func TestColumnsKeepTheirColoursFromPlanToPlan(t *testing.T) {
	p, colours := pagetest.Open("").Send("visit", "towns").Work(), map[int]int{}
	note := func() {
		for _, pick := range p.Scene().Picks {
			if before, wasSeen := colours[pick.Col]; wasSeen && before != pick.Colour {
				t.Errorf("%s has changed its colour", pick.Name)
			}
			colours[pick.Col] = pick.Colour
		}
	}
	for _, picks := range []string{"6", "4", "1", "5", "8"} {
		note()
		p.Raise(slide("picks", picks)).Work()
	}
	p.Rest().Send("section", "plans").Work()
	for range 9 {
		p.Press("", "ArrowRight")
		note()
	}
}

func TestABadValueIsNamedAndChangesNothing(t *testing.T) {
	for field, values := range map[string][]string{"picks": {"0", "2.5", "x", "-1"}, "reach": {"-1", "far", "inf", "nan"}, "cover": {"0", "101", "most"}} {
		for _, value := range values {
			p := openWhatIf().Submit("type-limits", map[string]string{field: value}).Rest()
			if p.Text("limits-error") == "" || p.Instance().Problem.HasConditions() {
				t.Errorf("%s %s gives %+v", field, value, p.Instance().Problem.Limits)
			}
		}
	}
	p := openWhatIf().Send("language", "tr").Submit("type-limits", map[string]string{"cover": "%66,5", "reach": "12,5"}).Rest()
	if !p.Instance().Problem.Limits.Equal(solver.Limits{Cover: 66.5, Reach: new(12.5)}) {
		t.Errorf("got %+v", p.Instance().Problem.Limits)
	}
}

func TestNoCoverComesWithAWayOutAndAProof(t *testing.T) {
	p := openWhatIf().Submit("type-limits", map[string]string{"picks": "2", "reach": "12"}).Rest()
	if p.Text("verdict") != "proved: no cover" || p.Text("ways-out") != "Allow 3 picks" {
		t.Fatalf("got %q and %q", p.Text("verdict"), p.Text("ways-out"))
	}
	if p.Raise(pagetest.FileEvent(p.Download("proof.json"))).Work(); !strings.Contains(p.Banner(), "at least 3 picks are needed") {
		t.Errorf("the check says %q", p.Banner())
	}
	if p.Send("limit", "picks=3").Work(); p.Answer().Weight != 18 {
		t.Errorf("the way out leads to %+v", p.Answer())
	}
}

func TestASearchThatIsStoppedWithoutACoverSaysSoAndCanGoOn(t *testing.T) {
	p := pagetest.Open("").Send("limit", "picks=1").Send("stop", "").Work()
	if p.Text("verdict") != "stopped, no cover yet" || !strings.Contains(p.Sentence(), "stopped before it had found any cover") {
		t.Fatalf("got %q and %q", p.Text("verdict"), p.Sentence())
	}
	for _, page := range []*pagetest.Page{pagetest.Open(p.Copied()), p} {
		if page.Send("resume", "").Work(); page.Answer().Weight != 33 || page.Answer().Status != stage.Proved {
			t.Errorf("got %+v", page.Answer())
		}
	}
}

func TestAPointOfAChartShowsItsPlanAndKeepsItsChart(t *testing.T) {
	p := openWhatIf().Send("section", "trade-offs").Work()
	for _, want := range []string{"1: 33; 2: 22; 3: 18", "50%: 6;", "60%: 10;", "80%: 15;", "2 picks cost 22% more than 3."} {
		if !p.Shows(want) {
			t.Errorf("the charts lack %q", want)
		}
	}
	if p.Send("trade-off", "picks=2").Rest(); p.Answer().Weight != 22 || !p.Shows("1: 33; 2: 22; 3: 18") || !p.Shows("100%: 22") {
		t.Errorf("got %+v", p.Answer())
	}
	if data := p.Download("data"); !strings.Contains(data, "picks,1,33,true,33\n") {
		t.Errorf("the file is %s", data)
	}
}

func TestTheUserFlipsThroughThePlansAndHandsOneOver(t *testing.T) {
	p := openWhatIf().Send("section", "plans").Submit("plan-count", map[string]string{"plans": "5"}).Work()
	if p.Sentence() != "The optimum is unique. The next plan weighs 5.6% more." || p.Text("unique") != "unique" {
		t.Errorf("got %q", p.Sentence())
	}
	for number, weight := range []int{19, 21, 22, 23} {
		want := fmt.Sprintf("Plan %d weighs %d,", number+2, weight)
		p.Press("", "ArrowRight")
		if reopened := pagetest.Open(p.Copied()).Sentence(); !strings.HasPrefix(p.Sentence(), want) || reopened != p.Sentence() {
			t.Errorf("got %q, and from the link %q", p.Sentence(), reopened)
		}
	}
	if file := p.Download("assignments.csv"); !strings.Contains(file, "weight 23, not optimal: the optimum is 18") {
		t.Errorf("the file is %s", file)
	}
	if report := p.Pages("report")[0]; !strings.Contains(report, "These picks are not optimal: the optimum is 18.") {
		t.Errorf("the report is %s", report)
	}
}

func TestTiesAndSharedPicksAreTold(t *testing.T) {
	p := pagetest.OpenMatrix("1 - -\n- 2 2\n", stage.Settings{"m": "whatif", "section": "plans"})
	if p.Text("unique") != "not unique" || !strings.Contains(p.Text("shared"), "In all 2: A") || !p.Shows("there are only 2") {
		t.Errorf("got %q, %q", p.Sentence(), p.Text("shared"))
	}
}

func TestEveryColumnThatIsDroppedIsListed(t *testing.T) {
	p := pagetest.Open("").Send("visit", "jobs").Work().Send("forbid", "1").Work()
	if !strings.Contains(p.Text("change-1"), "none") {
		t.Errorf("the list is %q", p.Text("changes"))
	}
}

func TestTheOtherModesAllowForLimits(t *testing.T) {
	p := pagetest.Open("").Send("limit", "picks=2").Send("limit", "cover=80").Work()
	for mode, want := range map[string]string{
		"exact": "cover 83.3%", "paper": "Algorithm A knows no limits", "definitions": "know no limits",
		"why": "With no more than 2, the picks", "try": "until 80% is covered",
	} {
		if p.Send("mode", mode).Work(); !strings.Contains(p.Sentence(), want) || !p.Shows("at most 2 picks") {
			t.Errorf("%s says %q", mode, p.Sentence())
		}
	}
	if p.Send("mode", "paper").Send("unlimit", "").Work(); !p.Shows("Pseudo-code") {
		t.Errorf("without the limits, it says %q", p.Sentence())
	}
}

func TestAnExerciseKeepsItsLimitsAndIsJudgedByThem(t *testing.T) {
	set := pagetest.Open("").Send("limit", "picks=2").Work().Send("mode", "try").Send("hide", "on")
	p := pagetest.Open(set.Copied()).Send("view", "table").Tap(solver.Entry{Row: 0, Col: 2}, solver.Entry{Row: 5, Col: 0}, solver.Entry{Row: 1, Col: 1})
	if !strings.HasPrefix(p.Sentence(), "You have 3 picks, but the limit is 2.") || p.Shows(`id="unique"`) {
		t.Errorf("got %q", p.Sentence())
	}
	if p.Tap(solver.Entry{Row: 1, Col: 1}, solver.Entry{Row: 1, Col: 2}); !strings.Contains(p.Sentence(), "That is the optimum.") {
		t.Errorf("got %q", p.Sentence())
	}
	if model := p.Send("limit", "picks").Download("model.lp"); !strings.Contains(model, "<= 2\n") {
		t.Errorf("the model is %s", model)
	}
}

func TestAPlainLinkHasLimitsAndABadOneIsNamed(t *testing.T) {
	const sites = "name,x,y,role,population,range\nA,0,0,site,,5\nB,9,0,site,,20\nNear,1,0,client,90,\nFar,-6,0,client,10,\n"
	for settings, want := range map[string]float64{"": 36, "&cover=90": 1, "&own_reach=1": 225, "&reach=6&max_picks=1": 36} {
		p := pagetest.Open(pagetest.PlainLink(sites) + settings)
		for _, page := range []*pagetest.Page{p, pagetest.Open(p.Copied())} {
			if page.Answer().Weight != want || !page.Instance().Problem.Points.HasReaches() {
				t.Errorf("%s: got %+v", settings, page.Answer())
			}
		}
	}
	if p := pagetest.Open(pagetest.PlainLink(sites) + "&cover=lots"); !strings.Contains(p.Banner(), "the share to cover must be") {
		t.Errorf("the banner says %q", p.Banner())
	}
}

func TestTheReportHasTheUsersTitleAndAllTheFindings(t *testing.T) {
	p := pagetest.Open("").Send("visit", "towns").Work().Send("limit", "cover=95").Work().Send("entitle", "Masts <b>2027</b>")
	l, _ := link.Parse(p.Copied())
	report := pagetest.Open(l.Fragment()).Send("mode", "exact").Send("step", "1").Pages("report")[0]
	for _, want := range []string{"Masts <b>2027</b>", "95% of the demand covered", "Ankara", " km", "Skipped:", "Sinop", "Leaving out 5% of the demand saves", "is proved optimal"} {
		if !strings.Contains(report, want) {
			t.Errorf("the report lacks %q: %s", want, report)
		}
	}
}

func TestAClickerLeavesASlideOfAnotherPlanAtOnce(t *testing.T) {
	p := openWhatIf().Send("section", "plans").Work().Send("plan", "2").Send("add-slide", "").Send("mode", "exact").Send("add-slide", "")
	if p.Send("present", "slides").Work(); !strings.HasPrefix(p.Sentence(), "Plan 3") || p.Text("weight") != "21" || p.Text("verdict") != "the optimum is 18" {
		t.Fatalf("the slide says %q, at %s", p.Sentence(), p.Text("weight"))
	}
	if p.Press("", "PageDown").Work(); !strings.HasPrefix(p.Sentence(), "3 picks cover") {
		t.Errorf("the next says %q", p.Sentence())
	}
}

func TestLimitsFollowARevisedTextButNotAnotherProblem(t *testing.T) {
	const jobs = "job,P1,P2\nSort,4,9\nScan,8,3\n"
	p := pagetest.Open("").Send("paste", jobs).Work().Send("limit", "picks=1").Work()
	if p.Send("type", jobs+"Join,5,5\n").Send("solve", "").Work(); p.Answer().Weight != 8 {
		t.Errorf("got %+v", p.Answer())
	}
	if p.Send("paste", pagetest.Masts).Work(); p.Instance().Problem.HasConditions() || !strings.Contains(p.Banner(), "at most 1 pick") {
		t.Errorf("the banner says %q", p.Banner())
	}
}
