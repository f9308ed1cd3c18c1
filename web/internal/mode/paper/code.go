package paper

import (
	"context"
	"io"
	"slices"

	"dsmw/solver/staged"
	"dsmw/web/internal/say"
)

type codeLine struct {
	number  string
	text    say.Sentence
	indent  int
	current bool
}

// pseudoCode is Algorithm A under the paper's step numbers.
func pseudoCode(l say.Language, step staged.Step) []codeLine {
	at := func(kinds ...staged.Kind) bool { return slices.Contains(kinds, step.Kind) }
	scanning := step.Stage > 0
	return []codeLine{
		{"A0", l.Say("open all rows"), 0, at(staged.Start)},
		{"A1–2", l.Say("plan ← least column maximum"), 0, at(staged.Maxima)},
		{"A3–4", l.Say("find critical, superior entries"), 0, at(staged.Critical, staged.Superior)},
		{"A5–6", l.Say("order them; stop if $v_1$ = plan"), 0, at(staged.Ordered, staged.Shortcut)},
		{"A7–9", l.Say("pick $v_1$; run B; keep if lighter"), 0, !scanning && at(staged.Try, staged.Improve, staged.Reject)},
		{"A10, 28", l.Say("each stage: set floor, ceiling"), 0, at(staged.Stage)},
		{"A11–17", l.Say("each candidate: pick it; run B"), 1, scanning && at(staged.Try)},
		{"A18–24", l.Say("if lighter, it is the plan"), 2, scanning && at(staged.Improve, staged.Reject)},
		{"A25–27", l.Say("fix the plan's first pick"), 1, at(staged.Fix)},
		{"A29–30", l.Say("report the fixed picks"), 0, at(staged.Drop, staged.Done)},
		{"B0–9", l.Say("in order, pick $v_k$ if its row is open"), 0, at(staged.Complete)},
	}
}

// A listing is the pseudo-code as a handout prints it.
type listing struct {
	lang say.Language
	step staged.Step
}

// Render marks no line, as the listing is printed once for all the steps.
func (c listing) Render(ctx context.Context, w io.Writer) error {
	lines := pseudoCode(c.lang, c.step)
	for i := range lines {
		lines[i].current = false
	}
	return printedCode(c.lang, lines).Render(ctx, w)
}

// RunningLine returns the number and the text of the step's line.
func (c listing) RunningLine() (string, say.Sentence) {
	for _, line := range pseudoCode(c.lang, c.step) {
		if line.current {
			return line.number, line.text
		}
	}
	return "", nil
}
