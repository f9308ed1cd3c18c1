//go:build browser

package e2e

import "testing"

func TestAClickInTheGridOfCellsCorrectsTheReading(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.paste("Job,Year,P1,P2\nSort,1,4,9\nScan,2,8,3\n")
	p.expectOptimum("2")
	p.click("#part-c2")
	p.expectOptimum("7")
	p.expect("#cells .as-left-out", "Year")
	p.reload().expectOptimum("7")
}

func TestARefusalMarksItsCellAndLeavingTheRowOutCuresIt(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.paste("4,9\n8,3\n5,-2\n")
	p.expect("#fault", "-2")
	p.click("#part-r3")
	p.expectOptimum("7")
}

func TestATableCopiedFromAWebPageIsReadByItsMarkup(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.run(script(`const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", "Far east Near west Old town 4 9 New town 8 3");
		clipboardData.setData("text/html", %s);
		document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}))`,
		`<table><tr><th><th>Far east<th>Near west<tr><th>Old town<td>4<td>9<tr><th>New&nbsp;town<td><b>8</b><td>3</table>`))
	p.expectOptimum("7")
	p.expect("#picture", "Near west")
}
