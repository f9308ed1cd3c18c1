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

func (a *App) paste(e Event) {
	if _, isLink := pastedLink(e.Value); isLink {
		a.displaceText() // the link's matrix will clear the browser's own undo
	}
	a.typeText(e)
	a.Input.Options = format.Options{}
	a.read()
}

func (a *App) solveText(Event) {
	switch in := a.Input; {
	case in.Loading && !a.box.typed: // the matrix on its way will be solved
	case a.box.solved && in.Problem == nil && !in.Loading:
		// Unless the user has changed it, the box stands for the matrix on screen.
		a.showResult()
		if a.Answer.Status == state.Stopped {
			a.solve(goingOnFrom(a.Answer))
		}
	default:
		a.read()
	}
}

func (a *App) read() { a.readAs(a.Subproblem != nil) }

// readAs reads the text or file as an ordinary matrix, or as the l of a subproblem.
func (a *App) readAs(subproblem bool) {
	if fragment, is := pastedLink(a.Input.Text); is {
		a.Input.Typed, a.Input.Origin = false, state.Written
		a.address.push = true
		a.follow(fragment, false)
		return
	}
	request := job.Request{Task: job.Read, Options: a.Input.Options}
	if a.Input.File != nil {
		request.Data = a.Input.File.Data
	} else {
		request.Data, request.Options.Encoding = []byte(a.Input.Text), ""
	}
	a.load(request, opening{subproblem: subproblem})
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

func (a *App) locateProblem(Event) {
	if a.Input.Problem != nil {
		a.do(Effect{Name: "line", Target: "text", Number: a.Input.Problem.Line})
	}
}
