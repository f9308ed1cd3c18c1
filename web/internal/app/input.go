package app

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// maxTextCells is the size past which a matrix is not written into the text box,
// whose layout would hold up the page.
const maxTextCells = 20_000

func (a *App) typeText(e Event) {
	if e.Value != a.Input.Text {
		a.Input.Text, a.Input.Typed = e.Value, strings.TrimSpace(e.Value) != ""
	}
}

func (a *App) paste(e Event) {
	a.typeText(e)
	a.read()
}

func (a *App) solveText(e Event) {
	a.typeText(Event{Value: e.Fields["text"]})
	// Unless the user has changed it, the box stands for the matrix on screen.
	if a.Input.Text == a.jobs.text && !a.Input.Typed {
		a.Input.Problem, a.Step = nil, state.End
		a.solve(opening{})
		return
	}
	a.read()
}

func (a *App) read() {
	a.load(job.Request{Task: job.Read, Data: []byte(a.Input.Text)}, opening{})
}

func (a *App) generate(e Event) {
	recipe := generate.Recipe{Family: generate.Family(e.Fields["family"])}
	for _, field := range []struct {
		name  string
		label message.Message
		into  *int
	}{
		{"rows", message.New("Rows"), &recipe.Rows},
		{"cols", message.New("Columns"), &recipe.Cols},
		{"min", message.New("Smallest"), &recipe.Min},
		{"max", message.New("Largest"), &recipe.Max},
	} {
		var err error
		if *field.into, err = strconv.Atoi(strings.TrimSpace(e.Fields[field.name])); err != nil {
			a.refuseField(field.label, e.Fields[field.name])
			return
		}
	}
	const shortSeeds = 10_000 // easy to read out in a lecture
	recipe.Seed = 1 + rand.Uint64N(shortSeeds-1)
	if seed := strings.TrimSpace(e.Fields["seed"]); seed != "" {
		var err error
		if recipe.Seed, err = strconv.ParseUint(seed, 10, 64); err != nil {
			a.refuseField(message.New("Seed"), seed)
			return
		}
	}
	a.Input.Form = recipe
	a.load(job.Request{Task: job.Generate, Recipe: &recipe}, opening{})
}

func (a *App) refuseField(label message.Message, text string) {
	a.Input.Problem = &state.Problem{Place: label, Cause: message.New(`"{1}" is not a whole number from 0 up`, text)}
}

// writeText puts the matrix into the text box. What the user typed there and
// has not solved is kept, for them to bring back.
func (a *App) writeText() {
	if a.Input.Typed {
		a.Input.Displaced = a.Input.Text
	}
	var text strings.Builder
	if a.Matrix.Rows()*a.Matrix.Cols() <= maxTextCells {
		if err := format.Write(&text, a.Matrix, "text"); err != nil {
			panic(err)
		}
	}
	a.setText(text.String(), false)
	a.jobs.text = a.Input.Text
}

func (a *App) setText(text string, typed bool) {
	a.Input.Text, a.Input.Typed = text, typed
	a.do(Effect{Name: "value", Target: "text", Text: text})
}

func (a *App) restoreText(Event) {
	text := a.Input.Displaced
	a.Input.Displaced = ""
	if a.Input.Typed {
		a.Input.Displaced = a.Input.Text
	}
	a.setText(text, true)
	a.afterDrawing(Effect{Name: "focus", Target: "text"})
}

func (a *App) locateProblem(Event) {
	if a.Input.Problem != nil {
		a.do(Effect{Name: "line", Target: "text", Number: a.Input.Problem.Line})
	}
}
