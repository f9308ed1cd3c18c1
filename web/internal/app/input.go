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
		a.Input.File, a.Input.Sheets = nil, nil
	}
}

func (a *App) paste(e Event) {
	a.typeText(e)
	a.Input.Options = format.Options{}
	a.read()
}

func (a *App) solveText(e Event) {
	a.typeText(Event{Value: e.Fields["text"]})
	// Unless the user has changed it, the box stands for the matrix on screen.
	if a.Input.Text == a.jobs.text && !a.Input.Typed && a.Input.Problem == nil && !a.Input.Loading {
		a.showResult()
		a.solve(opening{})
		return
	}
	a.read()
}

func (a *App) read() {
	if fragment, is := pastedLink(a.Input.Text); is {
		a.Input.Typed, a.address.push = false, true
		a.follow(fragment, false)
		return
	}
	request := job.Request{Task: job.Read, Options: a.Input.Options}
	if a.Input.File != nil {
		request.Data = a.Input.File.Data
	} else {
		request.Data, request.Options.Encoding = []byte(a.Input.Text), ""
	}
	a.load(request, opening{})
}

// reread reads the same input again, as the user's choices say.
func (a *App) reread(e Event) {
	count := func(name string) *int {
		if n, err := strconv.Atoi(e.Fields[name]); err == nil {
			return &n
		}
		return nil
	}
	a.Input.Options = format.Options{
		From: e.Fields["from"], Encoding: e.Fields["encoding"], Separator: e.Fields["separator"], Decimal: e.Fields["decimal"],
		HeaderRows: count("header-rows"), LabelColumns: count("label-columns"), Sheet: e.Fields["sheet"],
		Transpose: e.Fields["transpose"] != "", DiagonalMissing: e.Fields["diagonal"] != "", Columns: strings.TrimSpace(e.Fields["columns"]),
	}
	a.read()
}

func (a *App) dropDiagonal(Event) {
	a.Input.Options.DiagonalMissing = true
	a.read()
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
	a.Input.FormProblem = &state.Problem{Place: label, Cause: message.New(`"{1}" is not a whole number from 0 up`, text)}
}

// writeText puts the matrix into the text box. What the user typed there and
// has not solved is kept, for them to bring back.
func (a *App) writeText() {
	a.Input.File, a.Input.Sheets, a.Input.Options = nil, nil, format.Options{}
	a.showMatrixAsText()
}

func (a *App) showMatrixAsText() {
	var text strings.Builder
	if m := a.Source(); m.Rows()*m.Cols() <= maxTextCells {
		if err := format.Write(&text, m, "text"); err != nil {
			panic(err)
		}
	}
	a.setText(text.String(), false)
	a.jobs.text = a.Input.Text
}

func (a *App) setText(text string, typed bool) {
	if a.Input.Typed && a.Input.Text != text {
		a.Input.Displaced = a.Input.Text
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text) // as the box will
	a.Input.Text, a.Input.Typed = text, typed
	a.do(Effect{Name: "value", Target: "text", Text: text})
}

func (a *App) restoreText(Event) {
	text := a.Input.Displaced
	a.Input.Displaced, a.Input.File = "", nil
	a.setText(text, true)
	a.afterDrawing(Effect{Name: "focus", Target: "text"})
}

func (a *App) locateProblem(Event) {
	if a.Input.Problem != nil {
		a.do(Effect{Name: "line", Target: "text", Number: a.Input.Problem.Line})
	}
}
