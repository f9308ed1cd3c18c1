//go:build browser

package e2e

import (
	"bytes"
	"fmt"
	"image/gif"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/staged"
)

func matrix(t testing.TB, text string) *solver.Matrix {
	m, err := format.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// expectEntries waits until just these entries match a selector.
func (p *tab) expectEntries(selector string, entries []solver.Entry) {
	p.Helper()
	places := []string{}
	for _, e := range entries {
		places = append(places, fmt.Sprint(e.Row, ",", e.Col))
	}
	p.until(script(`[...document.querySelectorAll(%s)].map(e => e.dataset.cell).sort().join(" ") === %s.sort().join(" ")`, selector, places))
}

func (p *tab) expectLinkKeepsThePicture() *tab {
	p.Helper()
	other := open(p.TB, p.copyLink())
	other.expectPicture(p.picture())
	return other
}

func TestPresentingShowsAlgorithmAOnOneScreen(t *testing.T) {
	t.Parallel()
	text := instance(t, "paper-20x10")
	trace := staged.Record(matrix(t, text))
	stage := trace.Marks()[6]
	p := open(t, site+fragment(t, text, map[string]string{"m": "paper"}))
	p.expect("#sentence", "Algorithm A's answer")
	p.press("Present")
	p.until("document.fullscreenElement")
	p.keys(kb.Home + "]]]]]]")
	p.expectStep(stage.Number)
	p.expect("#window", fmt.Sprint("floor ", stage.Step.Floor, " < entry ≤ ceiling ", stage.Step.Ceiling))
	p.expect("#best", fmt.Sprint(stage.Step.PlanWeight))
	p.expect("#code [aria-current=true]", "A10")
	p.keys(kb.PageDown + kb.PageDown)
	p.expect("#code [aria-current=true]", "B0")
	p.expectEntries("td.pick", trace.At(stage.Number+2).Trial)
	p.until(`frame.scrollHeight <= frame.clientHeight && frame.scrollWidth <= frame.clientWidth && !modes.checkVisibility() &&
		document.documentElement.scrollHeight <= innerHeight && parseFloat(getComputedStyle(grid).fontSize) >= 18`)
	p.keys("+ ")
	p.until(query("[aria-label=Pause]") + `&& document.querySelector("[aria-label=Speed]").value === "2"`)
	p.keys("?")
	p.expect("#keys", "Page Down")
	open(t, eval[string](p, "location.href")).until(`window.code?.checkVisibility() && !modes.checkVisibility()`)
	p.keys(kb.Escape + kb.Escape)
	p.until("modes.checkVisibility()")
	p.click("#marks circle:nth-of-type(2)")
	p.expect("#sentence", "It is the new plan")
}

func TestTheDefinitionsAreMarkedAsTheSolverHasThem(t *testing.T) {
	t.Parallel()
	text := instance(t, "paper-20x10")
	m, subject := matrix(t, text), solver.Entry{Row: 1, Col: 3}
	upper, _ := m.UpperBound()
	p := open(t, site+fragment(t, text, nil))
	p.press("Definitions")
	p.fill("#topic", "8")
	p.expectEntries("td.strong", m.SuperiorCritical())
	p.expectEntries("td.ringed", staged.Order(m))
	p.expect("#number-line", fmt.Sprint("L = ", m.Value(m.LowerBound())))
	p.expect("#number-line", fmt.Sprint("Ū = ", m.Value(upper)))
	p.fill("#topic", "6")
	p.click(`[data-cell="1,3"]`)
	p.expectEntries("td.pick", []solver.Entry{subject})
	p.expectEntries("td.strong", m.SuitableDominants(subject))
	p.expectLinkKeepsThePicture()
}

func TestAnExerciseHidesTheAnswerAndJudgesTheAttempt(t *testing.T) {
	t.Parallel()
	teacher := open(t, site+fragment(t, "14 4 7\n19 12 5\n13 11 6\n1 10 15", nil))
	teacher.press("Try it")
	teacher.click(`[data-cell="0,2"]`)
	teacher.press("Hide the answer")
	teacher.click(`[data-cell="3,0"]`)
	address := teacher.copyLink()
	if l, err := link.Parse(address); err != nil || l.Picks != nil || l.Settings["t"] != "" {
		t.Errorf("the link holds the picks %v and %q (%v)", l.Picks, l.Settings["t"], err)
	}
	p := open(t, address)
	p.expect("#verdict", "hidden")
	p.expect("#weight", "?")
	p.do(chromedp.TapXY(p.point(query(`[data-cell="1,1"]`), 0.5, 0.5)))
	p.expect("#sentence", "at a weight of 12. A lighter cover exists. Algorithm A does better.")
	p.press("Undo")
	p.click(`[data-cell="0,2"]`)
	p.expect("#sentence", "Still uncovered: row 4.")
	attempt := p.picture()
	open(t, p.copyLink()).expect("#score", "Your total 0")
	p.press("Copy link")
	p.press("Copy it with my picks, to hand them in")
	open(t, p.value("#shared-link")).expectPicture(attempt)
	p.reload().expectPicture(attempt)
	open(t, eval[string](p, "location.href")).expect("#score", "Your total 0")
	p.expect("#verdict", "hidden")
	p.press("Hint")
	p.expect("#sentence", "try 1 in column A")
	p.run(`document.querySelector("[data-name=cursor]").focus()`)
	p.keys(kb.Enter)
	p.expect("#sentence", "7 + 1 = 8. That is the optimum. You beat Algorithm A.")
	p.press("Show the answer")
	p.expectOptimum("8")
}

func TestLevelsAreDraggedOrNudged(t *testing.T) {
	t.Parallel()
	p := open(t, site+fragment(t, worked, map[string]string{"v": "levels"}))
	p.expectOptimum("18")
	p.until(`[...document.querySelectorAll("[role=slider][data-level]")].map(e => e.ariaValueNow).join() === "5,1,12,0"`)
	x, low := p.point(query(`[data-level="2"]`), 0.5, 1-12.0/39)
	_, high := p.point(query(`[data-level="2"]`), 0.5, 1-18.0/39)
	p.do(chromedp.DragAndDropXY(x, low, x, high))
	p.expect("#sentence", "17 + 5 + 1 = 23")
	p.run(`document.querySelector('[data-level="1"]').focus()`)
	p.keys(kb.ArrowDown)
	p.expect("#sentence", "17 + 5 = 22")
	p.expectLinkKeepsThePicture()
}

func TestTheMapDrawsADiscForEachPick(t *testing.T) {
	t.Parallel()
	recipe := generate.Recipe{Family: generate.Power, Rows: 25, Cols: 8, Seed: 4, Max: 500}
	m, want := optimum(t, recipe)
	p := open(t, site+link.Link{Recipe: &recipe}.Fragment())
	p.expectOptimum(solver.FormatValue(want.Weight))
	p.press("Map")
	p.scrub(1)
	if discs, covered := p.count("#coverage polyline[opacity]"), p.count(fmt.Sprintf(`#coverage circle[fill="var(--pick-%d)"]`, want.Picks[0].Col+1)); discs != 1 || covered != m.Degree(want.Picks[0]) {
		t.Errorf("%d discs over %d clients, want 1 over %d", discs, covered, m.Degree(want.Picks[0]))
	}
	p.expectLinkKeepsThePicture()
}

func TestTheLessonTravelsInALinkAndTheHuntFindsABadCase(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.press("Explore")
	p.press("A short lesson")
	p.press("10")
	p.expect("#explanation", "Not quite. 5 × 5 = 25")
	p.press("Continue")
	p.expect("#guide", "One price for a disc")
	p.expect("#sentence", "Your picks weigh 25")
	p.expectLinkKeepsThePicture().expect("#guide", "2/10")

	p.press("Explore")
	p.press("Find a bad case")
	p.expect("#sentence", "It misses the optimum")
	m := matrix(t, p.value("#text"))
	p.expect("#paper-weight", solver.FormatValue(m.Weight(staged.Solve(m, nil))))
}

func TestTheHandoutAndTheFilmHaveTheRunsSteps(t *testing.T) {
	t.Parallel()
	trace := staged.Record(matrix(t, worked))
	p := newTab(t).beforeLoad(`print = () => { window.printed = true }`).visit(site + fragment(t, worked, map[string]string{"m": "paper"}))
	p.expect("#sentence", "Algorithm A's answer")
	film, err := gif.DecodeAll(bytes.NewReader(p.export("GIF")))
	if err != nil || len(film.Image) != trace.Len() || bytes.Equal(film.Image[0].Pix, film.Image[1].Pix) {
		t.Fatalf("%v; want %d different frames", err, trace.Len())
	}
	p.press("Handout")
	p.until("window.printed")
	pdf, err := chromedp.Run(p.ctx, chromedp.PrintToPDF())
	p.check(err)
	marks, pages := len(trace.Marks()), bytes.Count(pdf, []byte("/Type /Page\n"))
	if pages != marks/2+1 { // The pseudo-code takes the room of one step.
		t.Errorf("%d key steps take %d pages", marks, pages)
	}
}

func TestTheLanguageFollowsTheBrowserAndAChoiceTravels(t *testing.T) {
	t.Parallel()
	p := newTab(t).beforeLoad(`Object.defineProperty(Navigator.prototype, "languages", {get: () => ["tr-TR", "en"]})`).visit(site)
	p.until(`document.documentElement.lang === "tr"`)
	p.fill("#text", "0.1 9\n9 0.2")
	p.click("#solve-row button")
	p.expectOptimum("0,3")
	p.fill("#text", "1 2\n3 -4")
	p.click("#solve-row button")
	p.expect("[role=alert]", "sütun")

	chosen := open(t, site)
	chosen.press("TR: Türkçe")
	chosen.click("#open-share")
	other := open(t, chosen.value("#shared-link"))
	other.expect("#sentence", "satır")
	other.press("EN: English")
	other.expect("#sentence", "3 picks cover every row")
}
