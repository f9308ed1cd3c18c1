package input_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dsmw/web/internal/pagetest"
)

func TestTheGridOpensForANoticeOrARefusalAndElseOnRequest(t *testing.T) {
	for text, isOpen := range map[string]bool{"job,P1,P2\nSort,4,9\nScan,8,3\n": false, "job,Year,P1\nSort,1,9\nScan,2,3\n": true, "4,9\n8,-3\n": true} {
		p := pagetest.Open("").Send("paste", text).Work()
		if p.Shows(`id="cells"`) != isOpen || p.Send("see-reading", "").Work().Shows(`id="cells"`) == isOpen {
			t.Errorf("%q: the grid should be open: %v", text, isOpen)
		}
	}
}

func TestMarksChangeTheAnswerOutliveAReloadAndCanBeUndone(t *testing.T) {
	p := pagetest.Open("").Send("paste", "job,P1,P2,P3\nSort,4,9,1\nScan,8,3,1\n<i>,20,20,1\n").Work().Send("see-reading", "")
	for _, step := range []struct {
		mark   string
		weight float64
	}{{"c4 left out", 20}, {"r4 left out", 7}, {"c2 labels", 9}} {
		if got := p.Send("mark", step.mark).Work().Answer().Weight; got != step.weight || p.Shows("<i>") {
			t.Errorf("%s gave %v", step.mark, got)
		}
	}
	if got := p.Reload().Submit("solve", map[string]string{"text": p.Box}).Work().Answer().Weight; got != 9 {
		t.Errorf("after a reload the text gives %v", got)
	}
	if got := p.Send("cure", "unmark").Work().Answer().Weight; got != 1 {
		t.Errorf("without the marks it gives %v", got)
	}
}

func TestAQuestionTakesTheStageUntilItIsAnswered(t *testing.T) {
	p := pagetest.Open("").Send("paste", "name,X,Y\nAsh,0,3\nBay,3,4\nCove,20,2\n").Work()
	if !strings.Contains(p.Text("question"), "x and y in a plane") || p.Shows("proved optimal") || p.Shows(`id="weight"`) {
		t.Fatalf("the page says %q", p.Text("stage"))
	}
	if p.Send("choose-reading", "1").Work().Instance().Problem.Points == nil || p.Send("cure", "opening-cost").Work().Answer().Weight == 0 {
		t.Errorf("it says %q", p.Text("source"))
	}
	p = p.Reload()
	if solve(p, p.Box+"Dale,9,9\n").Shows(`id="question"`) || len(p.Instance().Problem.Points.Points) != 4 {
		t.Errorf("after a reload and one more line, it says %q", p.Text("source"))
	}
}

func TestOnlyAnAnswerEndsAQuestion(t *testing.T) {
	for name, act := range map[string]func(*pagetest.Page) *pagetest.Page{
		"a reload":     (*pagetest.Page).Reload,
		"a row's mark": func(p *pagetest.Page) *pagetest.Page { return p.Send("mark", "r2 left out") },
		"a link": func(p *pagetest.Page) *pagetest.Page {
			if !p.Send("copy", "").Shows(`id="weight"`) {
				t.Error("the page hides the matrix that the link holds")
			}
			return p.Send("outside", "")
		},
	} {
		p := act(pagetest.Open("").Send("paste", "A,52.52,13.41\nB,53.55,9.99\nC,50.94,6.96\nD,48.14,11.58\n").Work()).Work()
		if !p.Shows(`id="question"`) || p.Shows("proved optimal") {
			t.Errorf("after %s, the page says %q", name, p.Text("stage"))
		}
		if !p.Send("pass-question", "").Shows("proved optimal") {
			t.Errorf("after %s, the previous matrix has %q", name, p.Text("stage"))
		}
	}
}

func solve(p *pagetest.Page, text string) *pagetest.Page {
	return p.Send("type", text).Submit("solve", map[string]string{"text": text}).Work()
}

const jobs = "Costs of May\nJob,P1,P2,P3,Priority\na,12,50,31,3\nb,47,20,45,1\nc,35,60,8,2\nTotal,94,130,84,6\n"

func TestAColumnThatANoticesButtonLeftOutStaysOutWhileLinesComeAndGo(t *testing.T) {
	p := pagetest.Open("").Send("paste", jobs).Work()
	if !p.Shows("Column 5 (") || p.Text("choice-1") != `Leave out "Priority"` || p.Send("choose-reading", "0").Work().Answer().Weight != 40 {
		t.Fatalf("the weight is %v, and it says %q", p.Answer().Weight, p.Text("solve-form"))
	}
	untotalled := strings.Replace(jobs, "Total,94,130,84,6\n", "", 1)
	for _, text := range []string{untotalled, untotalled + "d,9,70,66,1\n", "Draft\n" + untotalled + "e,2,70,66,1\n"} {
		if solve(p, text).Answer().Weight != 40 || p.Instance().Matrix.Cols() != 3 {
			t.Errorf("%q gives %v", text, p.Answer().Weight)
		}
	}
}

func TestTheBoxFollowsAWorkbooksMarksAndItsSheet(t *testing.T) {
	book := excelize.NewFile()
	_, _ = book.NewSheet("Second")
	for sheet, text := range map[string]string{"Sheet1": jobs, "Second": ",A,B\nx,7,9\ny,8,5"} {
		for r, line := range strings.Split(text, "\n") {
			_ = book.SetSheetRow(sheet, "A"+strconv.Itoa(r+1), new(strings.Split(line, ",")))
		}
	}
	file, _ := book.WriteToBuffer()
	p := pagetest.Open("").Raise(pagetest.FileEvent(file.String())).Work().Send("mark", "c5 left out").Work()
	if m := solve(p, strings.Replace(p.Box, "12", "11", 1)).Instance().Matrix; m.Rows() != 3 || m.Cols() != 3 || p.Answer().Weight != 39 {
		t.Errorf("%q gives %v", p.Box, p.Answer().Weight)
	}
	p = pagetest.Open("").Raise(pagetest.FileEvent(file.String())).Work().Submit("reread", map[string]string{"sheet": "Second"}).Work().Reload()
	if p.Send("see-reading", "").Work().Submit("solve", map[string]string{"text": p.Box}).Work().Answer().Weight != 8 || strings.Contains(p.Box, "Priority") {
		t.Errorf("%q gives %v", p.Box, p.Answer().Weight)
	}
}

func TestPointsThatTheUserHasMovedAreWrittenToTheBoxAndTheTypedTextComesBack(t *testing.T) {
	p := pagetest.Open("").Send("paste", pagetest.Masts).Work().Press("point", "n", "n", "ArrowUp").Work().Send("settle", "").Send("refill", "").Work()
	if reread := pagetest.Open("").Send("paste", p.Box).Work(); p.Box == pagetest.Masts || reread.Answer().Weight != p.Answer().Weight {
		t.Errorf("the box holds %q", p.Box)
	}
	if p.Send("restore", "").Work().Box != pagetest.Masts {
		t.Errorf("the box holds %q", p.Box)
	}
}

func TestAMapThatFollowsAnExerciseOpensOnItsAnswerAndItsListKeepsTheExponent(t *testing.T) {
	p := pagetest.Open("").Send("visit", "lesson-greedy").Work().Send("paste", pagetest.Masts).Work()
	if !strings.Contains(p.Sentence(), "= 32") || !p.Shows(`id="coverage"`) {
		t.Errorf("it says %q", p.Sentence())
	}
	p.Send("exponent", "1").Work().Send("settle", "").Work()
	if got := pagetest.Open("").Send("paste", p.Box).Work().Answer().Weight; got != 5+2+2+1 {
		t.Errorf("%q gives %v", p.Box, got)
	}
}

func TestAColumnOfAMatrixBecomesItsDemandsByAButtonOrInTheGrid(t *testing.T) {
	const towns = "town,A,B,Demand\nAsh,4,9,800\nBay,8,3,50\n"
	for name, act := range map[string]func(*pagetest.Page) *pagetest.Page{
		"the button": func(p *pagetest.Page) *pagetest.Page { return p.Send("choose-reading", "0") },
		"the grid":   func(p *pagetest.Page) *pagetest.Page { return p.Send("mark", "c4 demand") },
	} {
		p := pagetest.Open("").Send("paste", towns).Work()
		if !p.Shows(`data-value="c4 demand"`) || p.Instance().Matrix.HasDemands() {
			t.Fatalf("it says %q", p.Text("solve-form"))
		}
		if m := act(p).Work().Instance().Matrix; m.Demand(0) != 800 || m.Cols() != 2 || !p.Shows(`data-part="demand"`) {
			t.Errorf("after %s, it says %q", name, p.Text("solve-form"))
		}
	}
}
