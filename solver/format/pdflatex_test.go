//go:build !js

package format_test

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

// checkCompiles puts each matrix, with a cover marked, into a plain article.
func checkCompiles(t *testing.T, matrices ...*solver.Matrix) {
	t.Helper()
	dir := t.TempDir()
	save := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	standings := []format.Standing{{LowerBound: 1.5e-30}, {Optimal: true}, {Optimal: true, Tolerance: 1e-9}}
	article := `\documentclass[12pt]{article}\begin{document}`
	for i, m := range matrices {
		name := "table" + strconv.Itoa(i) + ".tex"
		table := resultOf(t, m, m.SuperiorCritical(), standings[i%len(standings)], "latex")
		checkHolds(t, table, m)
		save(name, table)
		// Measuring the table fails if it is past TeX's largest length.
		article += `\sbox0{\input{` + name + `}}\dimen0=\wd0 \dimen0=\dimexpr\ht0+\dp0\relax\box0\clearpage` + "\n"
	}
	save("article.tex", article+`\end{document}`)
	pdflatex := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", "-no-shell-escape", "article.tex")
	pdflatex.Dir = dir
	if output, err := pdflatex.CombinedOutput(); err != nil {
		t.Fatalf("pdflatex (Debian's texlive-latex-base): %v\n%s", err, output[max(0, len(output)-1500):])
	}
	log, err := os.ReadFile(filepath.Join(dir, "article.log"))
	if err != nil {
		t.Fatal(err)
	}
	if _, after, found := strings.Cut(string(log), "Missing character"); found {
		t.Errorf("a character was lost%.80s", after)
	}
}

func TestLaTeXCompilesWithAnyLabel(t *testing.T) {
	t.Parallel()
	var matrices []*solver.Matrix
	for _, label := range awkwardLabels {
		matrices = append(matrices, filled(2, 2, 1.5e-30, label, label))
	}
	var characters []string
	for _, block := range [][2]rune{{0, 0x250}, {0x2000, 0x2030}} {
		for r := block[0]; r < block[1]; r += 2 {
			characters = append(characters, string([]rune{r, r + 1}))
		}
	}
	everyCharacter, _ := filled(len(characters), 1, 1, "", "").WithLabels(characters, nil)
	random := rand.New(rand.NewPCG(5, 6))
	for range 40 {
		matrices = append(matrices, randomMatrix(random))
	}
	checkCompiles(t, append(matrices, everyCharacter)...)
}

func TestLaTeXCompilesAtItsLimits(t *testing.T) {
	t.Parallel()
	checkCompiles(t,
		filled(500, 14, 1.2345678901234567e-100, strings.Repeat("ș", 10), ""),
		filled(35, 200, 1, "", "WWWWW"),
		filled(1, 74, 1.2345678901234567e-100, "", ""),
		filled(1, 1, 1, strings.Repeat("W", 1196), ""),
		filled(1, 1, 1, strings.Repeat("\U0010DDDD", 199), ""),
	)
}
