//go:build browser

package e2e

import "testing"

func TestTheExperimentsOpenWithResultsAndATableKeepsTheFocus(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.press("Explore")
	p.press("Experiments")
	p.expect("#table-3", "16 of 40 optimal")
	for _, table := range []string{"3", "1"} {
		p.enter("#table-" + table + " button")
		p.expect("#sizes-"+table, "The paper:")
		p.expectFocus("#table-" + table + " button")
	}
}
