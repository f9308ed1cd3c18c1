package why_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// wordsOn returns the texts of the exhibit.
func wordsOn(p *pagetest.Page) (words []string) {
	for _, s := range p.Scene().Exhibit.Figure(draw.Box{W: 700, H: 430}).Shapes {
		if s.Kind == "text" {
			words = append(words, s.Text)
		}
	}
	return words
}

func TestNoEntryIsLessThanThePricesShownOnItsRows(t *testing.T) {
	sc := pagetest.Open("").Send("mode", "why").Work().Send("key", "End").Scene()
	for row := range sc.Matrix.Rows() {
		for col, value := range sc.Matrix.Row(row) {
			paid := 0.0
			for _, covered := range sc.Matrix.Covered(solver.Entry{Row: row, Col: col}) {
				paid += sc.Prices[covered]
			}
			if paid > value {
				t.Errorf("%v covers rows that are priced %v", value, paid)
			}
		}
	}
	if sentence := sc.Sentence.String(); !strings.HasSuffix(sentence, "= 18. The answer weighs just that, so it is optimal.") {
		t.Errorf("it ends on %q", sentence)
	}
}

func TestWherePricesLeaveAGapEverySplitEndsInClosedCases(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"m": "why"})
	var all string
	for step := range p.Scene().Steps - 1 { // The last step is the conclusion.
		all += p.Send("step", strconv.Itoa(step)).Sentence()
	}
	splits, closed := strings.Count(all, "so it is split"), strings.Count(all, "the case is closed")
	cases := strconv.Itoa(splits + closed)
	if splits == 0 || closed != splits+1 || !slices.Contains(wordsOn(p), "Case "+cases+" of "+cases) {
		t.Errorf("%d splits and %d closed cases, under %q", splits, closed, wordsOn(p))
	}
}

func TestTheArgumentBeginsAndEndsWithTheBestCover(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"m": "why"})
	for _, key := range []string{"Home", "End"} {
		if sc := p.Send("key", key).Scene(); !slices.Equal(sc.Cover(), sc.Answer.Picks) {
			t.Errorf("after %s it shows %v", key, sc.Cover())
		}
	}
	if sentence := p.Sentence(); !strings.HasSuffix(sentence, "so none is lighter than 8. The answer is optimal.") {
		t.Errorf("it ends on %q", sentence)
	}
}

func TestACaseWithoutPicksShowsWhatItRulesOut(t *testing.T) {
	sc := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"m": "why", "v": "lanes"}).Send("key", "End").Send("key", "ArrowLeft").Scene()
	shapes := sc.Drawing.Figure(sc, draw.Box{W: 520, H: 430}).Shapes
	if len(sc.Picks) > 0 || !slices.ContainsFunc(shapes, func(s draw.Shape) bool { return s.Text == "ruled out" }) {
		t.Errorf("%q has %d picks, or no lane that is ruled out", sc.Sentence, len(sc.Picks))
	}
}

func TestAStoppedSearchGetsItsTreeOnlyOnceItHasEnded(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"m": "why", "x": "1", "s": "0"})
	if sc := p.Scene(); sc.Prices == nil || !slices.Contains(wordsOn(p), "Gap") || !slices.Equal(sc.Cover(), sc.Answer.Picks) {
		t.Errorf("it lacks the prices, the gap or the best cover: %q", wordsOn(p))
	}
	if !slices.Contains(wordsOn(p.Send("key", "End")), "All the prices") || p.Shows(`id="tree"`) {
		t.Error("it has no sum of the prices, or a tree")
	}
	if !p.Send("solve", "").Work().Send("mode", "why").Work().Shows(`id="tree"`) {
		t.Error("it has no tree after the search")
	}
}

func TestTheStageSaysThatTheTreeIsOnItsWay(t *testing.T) {
	const news = "Building the search tree…"
	p := pagetest.OpenMatrix(pagetest.Gapped, nil).Send("mode", "why")
	var said []bool
	p.WorkOnce(func() { said = append(said, slices.Contains(wordsOn(p.Send("step", "4")), news)) })
	if !slices.Equal(said, []bool{true, false}) {
		t.Errorf("after each reply, it says so: %v", said)
	}
}

func TestAnUnfinishedSearchShowsItsGapBeforeThePricesArrive(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"x": "1"}).Send("mode", "why")
	if words := wordsOn(p); p.Scene().Prices != nil || !slices.Contains(words, "Gap") || !slices.Contains(words, p.Frame.Language().Percent(1-p.Answer().LowerBound/p.Answer().Weight)) {
		t.Errorf("it shows %q", words)
	}
}

func TestAHandoutHasEveryCheckAndTheOutlineOfTheTree(t *testing.T) {
	sc := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"m": "why"}).Scene()
	if !slices.Equal(sc.Pages, []int{0, 1, 2, 3, 4, 5, 6, 7, 8}) {
		t.Errorf("its pages are %v", sc.Pages)
	}
}
