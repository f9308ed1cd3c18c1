//go:build browser

package e2e

import (
	"bytes"
	"compress/gzip"
	"testing"
)

func TestEachCureIsOnePress(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	for _, c := range []struct{ text, notice, before, cure, after string }{
		{"1 0 1\n0 1 0\n1 1 0", "set cover", "0", "zeros-missing", "2"},
		{",A,B\na,12,50\nb,47,20\nTotal,59,70", `"Total"`, "32", "as-written", "59"},
		{"- 5 7\n- - 2\n- - 9", "one direction only", "9", "mirror", "7"},
	} {
		p.choose("#file-chooser", "table.csv", []byte(c.text))
		p.expect("#input", c.notice)
		p.expectOptimum(c.before)
		p.click("#cure-" + c.cure)
		p.expectOptimum(c.after)
	}
}

func TestAPackedSetCoverFileOpens(t *testing.T) {
	t.Parallel()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	p := open(t, site)
	_, err := w.Write([]byte("3 4\n5 2 1 2\n4 1 3\n2 1 1\n8 3 1 2 3\n"))
	p.check(err)
	p.check(w.Close())
	p.choose("#file-chooser", "rail.txt.gz", packed.Bytes())
	p.expect("#source", "set cover by columns")
	p.expectOptimum("8")
}

func TestTheOtherMatrixOfARoutingServerCanBeChosen(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.choose("#file-chooser", "table.json", []byte(`{"durations": [[1, 9], [9, 2]], "distances": [[4, 9], [9, 3]]}`))
	p.expectOptimum("3")
	p.press("Change how it is read")
	p.run(`const e = document.querySelector("[name=sheet]"); e.value = "distances"; e.dispatchEvent(new Event("change", {bubbles: true}))`)
	p.expectOptimum("7")
}
