package slides_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

const markup = `<script>alert("a")</script> & $x$`

func add(p *pagetest.Page, id int, caption string) *pagetest.Page {
	field := map[string]string{"field": fmt.Sprint("slide-", id, "-caption")}
	return p.Send("add-slide", "").Raise(stage.Event{Name: "write-slide", Value: caption, Fields: field})
}

// lecture has a step of Algorithm A, a map, and that map under a wish.
func lecture() *pagetest.Page {
	p := add(pagetest.OpenMatrix(pagetest.Missed, stage.Settings{"m": "paper", "s": "4"}), 1, markup)
	add(p.Send("paste", pagetest.Masts).Work().Send("mode", "exact"), 2, "Masts")
	return add(p.Send("forbid", "0").Work(), 3, "Without West")
}

// played presents the slides, and returns the caption and the sentence of each.
func played(p *pagetest.Page) (shown []string) {
	p.Send("present", "slides").Work()
	for range len(p.Document.Lectures.Current.Slides) {
		shown = append(shown, p.Text("slide-caption")+" | "+p.Sentence())
		p.Send("key", "PageDown").Work()
	}
	return shown
}

// chooseOther opens the first lecture in the list.
func chooseOther(p *pagetest.Page) *pagetest.Page {
	return p.Send("choose-lecture", p.Document.Lectures.Others()[0].Key())
}

func frozen(t *testing.T, name string) []byte {
	data, err := os.ReadFile("../../../" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestALectureTravelsWholeInALinkAFileAndTheBrowsersStorage(t *testing.T) {
	want := played(lecture())
	if len(want) != 3 || !strings.HasPrefix(want[0], "1/3 "+markup) || !strings.Contains(want[2], "The wishes cost 113") {
		t.Fatalf("got %q", want)
	}
	older := pagetest.NewBrowser()
	older.Storage["draft-1"] = frozen(t, "web/internal/document/testdata/draft.v2-slides.txt")
	for way, p := range map[string]*pagetest.Page{
		"link":           pagetest.Open(strings.TrimPrefix(lecture().Send("copy", "slides").Last("copy").Text, pagetest.Site)),
		"file":           pagetest.Open("").Raise(pagetest.FileEvent(lecture().Save("slides"))).Work(),
		"saved file":     pagetest.Open("").Raise(pagetest.FileEvent(lecture().Download("state.json"))).Work(),
		"frozen file":    pagetest.Open("").Raise(pagetest.FileEvent(string(frozen(t, "solver/saved/testdata/state.v3.json")))).Work(),
		"frozen storage": chooseOther(older.Open("")),
		"storage":        lecture().Reload(),
	} {
		if got := played(p); !slices.Equal(got, want) || p.Shows("<script>") {
			t.Errorf("%s: got %q", way, got)
		}
	}
}

func TestAMatrixThatSlidesShareIsStoredOnce(t *testing.T) {
	m, err := generate.Recipe{Family: generate.Uniform, Rows: 40, Cols: 20, Seed: 1, Min: 1, Max: 9999}.Matrix()
	if err != nil {
		t.Fatal(err)
	}
	p := add(pagetest.Open(link.Link{Matrix: m}.Fragment()), 1, "")
	sizes := func() [2]int {
		return [2]int{len(p.Send("copy", "slides").Last("copy").Text), len(p.Save("slides"))}
	}
	one := sizes()
	add(add(p.Send("forbid", "3").Work(), 2, "").Send("view", "lanes"), 3, "")
	if three := sizes(); three[0] > one[0]*5/4 || three[1] > one[1]*3/2 {
		t.Errorf("one slide takes %v bytes, and three %v", one, three)
	}
}

func captions(p *pagetest.Page) (all string) {
	for _, slide := range p.Document.Lectures.Current.Slides {
		all += slide.Caption[:1]
	}
	return all
}

func TestSlidesAreReorderedDeletedAndBroughtBack(t *testing.T) {
	p := lecture()
	for _, step := range [][3]string{
		{"raise-slide", "3", "<WM"}, {"raise-slide", "1", "<WM"}, {"lower-slide", "1", "W<M"}, {"delete-slide", "1", "WM"}, {"delete-slide", "3", "M"}, {"restore-slides", "", "W<M"},
	} {
		if got := captions(p.Send(step[0], step[1])); got != step[2] {
			t.Errorf("%v gave %s", step, got)
		}
	}
}

func TestSlidesThatArriveSetTheUsersOwnAside(t *testing.T) {
	other := add(pagetest.Open(""), 1, "Other").Send("copy", "slides").Last("copy").Text
	p := lecture().Send("paste", other).Work()
	if captions(p) != "O" || !strings.Contains(p.Banner(), "lists the lecture that you had") || captions(chooseOther(p.Reload())) != "<MW" {
		t.Errorf("got %s, and %q", captions(p), p.Banner())
	}
}

func TestTheHandoutHasEachSlidesOwnPictureAndLeavesTheStageAlone(t *testing.T) {
	p := pagetest.Open("").Send("copy-lesson", "")
	before := p.Sentence()
	handout := p.Send("print-slides", "").Work().Regions["handout"]
	figures := strings.Split(handout, "<figure>")[1:]
	if len(figures) != 10 || !strings.Contains(figures[3], "= 51") || !strings.Contains(figures[9], "Answer 10") || p.Sentence() != before {
		t.Errorf("there are %d figures, and the stage says %q", len(figures), p.Sentence())
	}
}

// listed returns the name and the length of each lecture that the panel offers besides the current one.
func listed(p *pagetest.Page) string {
	p.Frame.ClosePanel()
	return strings.TrimPrefix(p.Send("panel", "slides").Work().Text("lectures"), "Your other lectures ")
}

func TestALectureOutlastsOtherTabsAndOtherLectures(t *testing.T) {
	b := lecture().Send("name-lecture", "Week 3").Browser
	add(b.Open(""), 1, "One more")
	for _, caption := range []string{"First", "Second"} {
		b.Open(strings.TrimPrefix(add(pagetest.Open(""), 1, caption).Send("copy", "slides").Last("copy").Text, pagetest.Site))
	}
	got := listed(b.Open(""))
	for _, want := range []string{"Week 3 3 slides", "One more 1 slide", "First 1 slide", "Second 1 slide"} {
		if !strings.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
}

func TestTheBrowsersBackDoesNotUndoTheWorkOnALecture(t *testing.T) {
	p := add(add(pagetest.Open(""), 1, "A").Send("next", ""), 2, "B").Send("show-slide", "1").Rest().Send("slide", "1").Rest()
	p = add(p, 3, "C").Go(-1).Reload()
	if captions(p) != "ABC" || p.Text("slide-caption") != "1/3 A" || listed(p) != "" {
		t.Errorf("got %s on %q, beside %q", captions(p), p.Text("slide-caption"), listed(p))
	}
}

func TestTwoTabsThatChangeOneLectureKeepBothVersions(t *testing.T) {
	first := add(pagetest.Open(""), 1, "A")
	second := chooseOther(first.Browser.Open(""))
	add(first, 2, "B")
	add(add(second, 2, "C"), 3, "D")
	if got := listed(first); captions(first) != "AB" || got != "A 3 slides" {
		t.Errorf("the first has %s, and lists %q", captions(first), got)
	}
}

func TestBringingSlidesBackKeepsThoseThatWereAddedSince(t *testing.T) {
	p := add(lecture().Send("delete-slide", "1"), 4, "New").Send("restore-slides", "")
	if captions(p) != "<MW" || listed(p) != "Masts 3 slides" {
		t.Errorf("got %s, beside %q", captions(p), listed(p))
	}
}

func TestADeletedLectureStaysAwayUntilItIsBroughtBack(t *testing.T) {
	b := pagetest.NewBrowser()
	b.Storage["draft-1"] = frozen(t, "web/internal/document/testdata/draft.v2-slides.txt")
	p := chooseOther(b.Open("")).Send("delete-lecture", "")
	if captions(p) != "" || listed(b.Open("")) != "" || captions(p.Send("restore-lecture", "").Reload()) != "<MW" {
		t.Errorf("got %s, beside %q", captions(p), listed(b.Open("")))
	}
}
