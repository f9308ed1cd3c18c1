//go:build browser

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestPointingAtAPickMarksItEverywhereAndASearchFindsARow(t *testing.T) {
	t.Parallel()
	const marked = `[stroke="var(--focus)"]`
	p := open(t, site+fragment(t, jobs, nil))
	p.expectOptimum("16")
	x, y := p.point(query("#shares [data-spot=c1]"), 0.5, 0.5)
	p.do(chromedp.MouseEvent("mouseMoved", x, y))
	p.expect("#spot", "6 at P2 covers Multiply and Verify. It cannot be lowered, as no other pick covers Multiply.")
	p.expect("#picks .spotted", "P2")
	if rows, segments := p.count("tr.spotted"), p.count("#shares "+marked); rows != 2 || segments != 1 {
		t.Errorf("%d rows and %d segments are marked", rows, segments)
	}

	p.press("Lanes")
	p.click("#find")
	p.keys("comp ") // A space would play, were it not typed in the box.
	p.expect("#spot", "Only 3 at P3 covers Compress")
	p.until(query("#lanes [data-spot=r3]"+marked) + "&& !" + query("[aria-label=Pause]"))
	p.keys(kb.Escape)
	p.until(`!spot.textContent && !document.getElementById("find").value`)
}

func TestInLanesACoverIsBuiltByTouchOrByKeyboard(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.resize(390, 844)
	p.visit(site + fragment(t, "14 4 7\n19 12 5\n13 11 6\n1 10 15", map[string]string{"m": "try", "v": "lanes"}))
	p.do(chromedp.TapXY(p.point(query("#lanes [data-spot=r3]"), 0.5, 0.5)))
	p.do(chromedp.TapXY(p.point(query(".offers button"), 0.5, 0.5)))
	p.expect("#sentence", "Your picks weigh 1.")
	p.expect("#weight", "?")

	p.run(`document.getElementById("picture").focus()`)
	p.keys(kb.ArrowDown + kb.ArrowDown)
	p.expect("#spot", "No pick covers row 1 yet.")
	p.keys(kb.Tab + kb.Tab + kb.ArrowDown + kb.Tab + kb.Enter)
	p.expect("#sentence", "1 + 7 = 8. That is the optimum.")
	p.expectFocus("#picture")
}

// countMoves has the page count the shapes of the picture that begin to glide.
const countMoves = `window.moves = 0; addEventListener("transitionrun", e => { if (e.target.closest("#picture") && e.propertyName !== "fill") moves++ })`

func TestRowsGlideUnlessMotionIsReduced(t *testing.T) {
	t.Parallel()
	for preference, wantsMoves := range map[string]bool{"no-preference": true, "reduce": false} {
		t.Run(preference, func(t *testing.T) {
			p := newTab(t).beforeLoad(countMoves)
			p.emulateMedia("prefers-reduced-motion", preference)
			p.visit(site + fragment(t, instance(t, "paper-20x10"), map[string]string{"v": "lanes", "s": "1"}))
			p.expectOptimum("7474")
			for _, button := range []string{"Next step", "Sorted", "Your order"} {
				p.run(`await Promise.allSettled(document.getAnimations().map(a => a.finished)); moves = 0`)
				p.press(button)
				if wantsMoves {
					p.until("moves > 0")
					p.until("!" + query(".gliding"))
					continue
				}
				p.run(`await new Promise(done => setTimeout(done, 700))`) // That is time for a glide to begin, if one would.
				if moves := eval[int](p, "moves"); moves > 0 {
					t.Errorf("after %s, %d shapes move", button, moves)
				}
			}
		})
	}
}

func TestAMatrixCanBePastedOrDroppedAnywhere(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.expectOptimum("18")
	p.pasteAtCaret(jobs)
	p.expectOptimum("16")
	p.expectText(jobs)
	p.run(`const text = new DataTransfer(); text.setData("text/plain", "1 9\n9 2");
		picture.dispatchEvent(new DragEvent("drop", {bubbles: true, cancelable: true, dataTransfer: text}))`)
	p.expectOptimum("3")

	p.click("#find")
	p.pasteAtCaret("2")
	p.expect("#spot", "covers row 2")
	p.click("#sentence")
	p.pasteAtCaret("1 2\n3 x")
	p.until(query("#problem") + "?.checkVisibility()")
}

func TestARefusedPasteIsExplainedWhilePresenting(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.expectOptimum("18")
	p.press("Your matrix")
	p.press("Present")
	p.until("!drawer.checkVisibility()")
	p.pasteAtCaret("1 2\n3 x")
	p.until(query("#problem") + "?.checkVisibility()")
	p.press("Fold the box away")
	p.until("!drawer.checkVisibility() && !modes.checkVisibility()")
}

func TestTheWayToTheMatrixIsInSightInEveryModeHoweverFarThePageIsScrolled(t *testing.T) {
	t.Parallel()
	const inSight = `(e => { const r = e.getBoundingClientRect(); return e.contains(document.elementFromPoint(r.x + r.width/2, r.y + r.height/2)) })`
	p := open(t, site)
	for _, on := range []screen{{"projector", 1280, 720}, {"phone", 360, 600}} {
		p.resize(on.width, on.height)
		for mode := range strings.FieldsSeq("exact paper definitions why try experiments minimize") {
			p.run(script(`location.hash = %s`, fragment(t, worked, map[string]string{"m": mode})))
			p.until(query("#mode-" + mode + "[aria-pressed=true]"))
			p.run(`scrollTo(0, 1e6)`)
			p.until(inSight + "(" + query("#open-box") + ")")
			p.press("Your matrix")
			p.until(inSight + "(text)")
			p.press("Fold the box away")
		}
	}
}
