//go:build browser

package e2e

import "testing"

const (
	boxText       = `document.getElementById("text").value`
	provedWeight  = `document.querySelector(".verdict.proved") && document.getElementById("weight").textContent.trim()`
	programIsHere = `document.getElementById("loading").hidden`
)

func TestInWebKitTheFirstPasteReplacesTheExample(t *testing.T) {
	t.Parallel()
	const mine = "1 9\n9 2"
	for _, when := range []string{"after the program has arrived", "before"} {
		t.Run(when, func(t *testing.T) {
			h, w := newHost(t), newWebKit(t)
			w.copy(mine)
			arrive := h.holdBack(t)
			w.visit(h.page())
			if when != "before" {
				arrive()
				w.expect(programIsHere, "true")
			}
			w.click("#open-box")
			w.click("#text")
			w.control("v")
			w.expect(boxText, mine)
			arrive()
			w.expect(provedWeight, "3")
		})
	}
}

func TestTheMainFlowInWebKit(t *testing.T) {
	t.Parallel()
	w := newWebKit(t)
	text := instance(t, "paper-35x25")
	w.copy(text)
	w.visit(site)
	w.expect(programIsHere, "true")
	w.click("#open-box")
	w.click("#text")
	w.control("v")
	w.expect(provedWeight, "6391")

	w.click("#generator > button")
	w.expect(boxText+`.trim().split("\n").length`, "15")
	w.click("#restore")
	w.expect(provedWeight, "6391")
	w.expect(boxText, text)

	w.click("#mode-paper")
	w.expect(`document.getElementById("step").max > 100`, "true")
	w.click("#do-next")
	w.expect(`document.getElementById("step").value`, "1")
	sentence := w.eval(`document.getElementById("sentence").textContent`)
	w.click("#open-share")
	w.visit(w.eval(`document.getElementById("shared-link").value`))
	w.expect(provedWeight, "6391")
	w.expect(`document.getElementById("sentence").textContent`, sentence)
}
