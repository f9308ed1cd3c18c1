//go:build browser

package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestAWishIsMadeInThePictureComparedSharedAndUndone(t *testing.T) {
	t.Parallel()
	p := openMasts(t)
	p.do(chromedp.MouseClickXY(p.middleOf(`#coverage rect[data-spot="c0"]`)))
	p.press("Forbid")
	p.expect("#sentence", "The wishes cost 113")
	p.expect("#changes", "5 → none")
	p.keys(kb.Escape)
	p.expectLinkKeepsThePicture().expect(".wishes", "West forbidden")
	p.press("Undo")
	p.expectOptimum("32")
}

func TestTheTableTakesAnotherColumnAndLosesARow(t *testing.T) {
	t.Parallel()
	p := open(t, site+fragment(t, "4 9\n8 3\n", nil))
	p.expectOptimum("7")
	p.click(`[data-cell="1,1"]`)
	p.press("Rows and columns")
	p.press("Add a column")
	p.until(query(`[data-cell="0,2"]`))
	p.keys(kb.F2)
	p.fill("#editor", "1")
	p.keys(kb.Enter)
	p.expectOptimum("4")
	p.press("Rows and columns")
	p.press("Remove row 1")
	p.expectOptimum("3")
	p.press("Undo")
	p.expectOptimum("4")
}
