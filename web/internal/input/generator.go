package input

import (
	"cmp"
	"math/rand/v2"
	"strconv"
	"strings"

	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/load"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

func (in *Input) generate(fields map[string]string) {
	recipe, problem := recipeOf(fields)
	if problem != nil {
		in.recipeProblem = problem
		return
	}
	in.recipe = recipe
	in.page.Load(load.Order{Request: load.Generate.With(recipe), Refused: func(problem say.Problem) {
		in.recipeProblem = &problem
		in.page.AfterDrawing(stage.Reveal("generator"))
	}})
}

func recipeOf(fields map[string]string) (generate.Recipe, *say.Problem) {
	rows, rowsProblem := readWhole(message.New("Rows"), fields["rows"])
	cols, colsProblem := readWhole(message.New("Columns"), fields["cols"])
	smallest, smallestProblem := readWhole(message.New("Smallest"), fields["min"])
	largest, largestProblem := readWhole(message.New("Largest"), fields["max"])
	seed, seedProblem := readSeed(strings.TrimSpace(fields["seed"]))
	recipe := generate.Recipe{Family: generate.Family(fields["family"]), Rows: rows, Cols: cols, Min: smallest, Max: largest, Seed: seed}
	return recipe, cmp.Or(rowsProblem, colsProblem, smallestProblem, largestProblem, seedProblem)
}

func readWhole(label message.Message, text string) (int, *say.Problem) {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil {
		return 0, notWhole(label, text)
	}
	return n, nil
}

// readSeed draws one if the text is empty.
func readSeed(text string) (uint64, *say.Problem) {
	const largestDrawn = 9999 // It is easy to read out in a lecture.
	if text == "" {
		return 1 + rand.Uint64N(largestDrawn), nil
	}
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, notWhole(message.New("Seed"), text)
	}
	return seed, nil
}

func notWhole(label message.Message, text string) *say.Problem {
	return &say.Problem{Place: label, Cause: message.New(`"{1}" is not a whole number from 0 up`, text)}
}
