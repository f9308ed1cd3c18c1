//go:build browser

package e2e

import (
	"os"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
)

// A sight is a link, what to wait for there, and what to click then.
type sight struct{ name, address, ready, click string }

func settingsOf(pairs []string) map[string]string {
	settings := map[string]string{}
	for ; len(pairs) > 0; pairs = pairs[2:] {
		settings[pairs[0]] = pairs[1]
	}
	return settings
}

func sights(t *testing.T) []sight {
	example := func(pairs ...string) string { return fragment(t, worked, settingsOf(pairs)) }
	generated := func(rows, cols int, view string) string {
		return link.Link{Recipe: &generate.Recipe{Family: generate.Power, Rows: rows, Cols: cols, Seed: 1, Max: 999}, Settings: map[string]string{"v": view}}.Fragment()
	}
	masts := func(forbidden []int, pairs ...string) string {
		reading, err := format.Parse([]byte(pagetest.Masts), format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return link.Link{Points: reading.Points, Wishes: solver.Wishes{Forbidden: forbidden}, Settings: settingsOf(pairs)}.Fragment()
	}
	slide := link.Slide{Link: link.Link{Matrix: matrix(t, worked)}, Caption: "Six rows", Question: "How many picks?", Choices: "2\n*3"}
	return []sight{
		{"the answer", example("n", "lesson-bounds"), "#guide", `[data-cell="1,2"]`},
		{"Algorithm A", example("m", "paper", "s", "12"), "#marks", ""},
		{"presenting", example("m", "paper", "s", "4", "p", "1"), "#marks", ""},
		{"definitions", example("m", "definitions", "s", "6"), "#define", ""},
		{"the tree", fragment(t, instance(t, "paper-20x10"), map[string]string{"m": "why"}), "#tree", ""},
		{"an exercise", example("m", "try", "h", "1", "t", "0,2"), "#attempt", ""},
		{"levels", example("v", "levels"), "#levels", "#open-export"},
		{"the map", generated(20, 8, "map"), "#coverage", "#open-explore"},
		{"a heat map", generated(200, 50, ""), "#heat", "#open-share"},
		{"35 × 25", fragment(t, instance(t, "paper-35x25"), nil), ".dense", ""},
		{"lanes", generated(40, 12, "lanes"), "#lanes", "[data-spot=r3]"},
		{"sorted", fragment(t, instance(t, "paper-20x10"), map[string]string{"v": "sorted"}), "#sorted", "#shares [data-spot]"},
		{"an offer", example("m", "try", "v", "lanes", "t", "0,2", "u", "r1"), ".offers", ""},
		{"a pick to drop", example("m", "try", "t", "0,2", "u", "c2"), "#drop", ""},
		{"prices", example("m", "why", "s", "2"), "#exhibit", ""},
		{"experiments", example("m", "experiments"), "#tables", ""},
		{"the subproblem", fragment(t, "2 0\n0 4\n4 10", map[string]string{"q": "1", "m": "subproblem"}), "#min-h", ""},
		{"a minimisation", example("m", "minimize", "f", "x1*x2+x3^2", "fd", "3", "fs", "50"), "#basis", ""},
		{"a point's form", masts(nil, "v", "map"), "#rule", `#coverage circle[data-spot="r1"]`},
		{"what if", masts([]int{0}, "m", "whatif", "y", "1"), ".loss", ""},
		{"slides", link.Link{Matrix: matrix(t, worked), Slides: []link.Slide{slide}, Settings: map[string]string{"d": "0"}}.Fragment(), "#question", "#open-slides"},
		{"Turkish", example("l", "tr", "m", "definitions"), "#define", ""},
		{"a bad link", "#v1-AA", ".banner", ""},
		{"the matrix's box", example(), "#grid", "#open-box"}, // It stays open, so it comes last.
	}
}

func TestEverySightMeetsWCAGAndFitsAPhone(t *testing.T) {
	t.Parallel()
	axe, err := os.ReadFile("../../.tools/node_modules/axe-core/axe.min.js")
	if err != nil {
		t.Fatal("./build.sh test installs axe-core:", err)
	}
	p := newTab(t).beforeLoad(string(axe)).visit(site)
	p.run(`document.documentElement.style.setProperty("--motion", "0s")`)
	for _, s := range sights(t) {
		p.resize(1280, 720)
		p.run(script(`location.hash = %s; await new Promise(done => addEventListener("hashchange", done, {once: true}))`, s.address))
		p.until(query(s.ready) + `&& !document.querySelector("#verdict.busy")`)
		if s.click != "" {
			p.click(s.click)
		}
		for _, theme := range []string{"light", "dark"} {
			p.run(script(`document.documentElement.dataset.theme = %s`, theme))
			for _, violation := range eval[[]string](p, `axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"]}).then(r =>
				r.violations.map(v => v.id + ": " + v.nodes.slice(0, 2).map(n => n.target + " " + n.failureSummary).join("; ")))`) {
				t.Errorf("%s, %s: %s", s.name, theme, violation)
			}
			p.resize(360, 700)
		}
		if width := eval[int](p, asPainted(`document.documentElement.scrollWidth`)); width > 360 {
			t.Errorf("%s is %d px wide on a phone", s.name, width)
		}
	}
}
