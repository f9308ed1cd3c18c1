package input

import (
	"cmp"
	"math/rand/v2"
	"strconv"
	"strings"

	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// firstRecipe nearly always has an optimum of four to eight picks, which share the rows.
var firstRecipe = generate.Recipe{Family: generate.Clustered, Rows: 15, Cols: 10, Min: 1, Max: usualLargest(generate.Clustered)}

// usualLargest is for a form that leaves it empty. Squared distances need a finer
// scale, or the smallest value outweighs those of near clients, and one pick wins.
func usualLargest(family generate.Family) int {
	if family == generate.Power {
		return 999
	}
	return 99
}

// largestText is empty where the value is the usual, so that it follows a change of family.
func largestText(form generate.Recipe) string {
	if form.Max == usualLargest(form.Family) {
		return ""
	}
	return strconv.Itoa(form.Max)
}

func (in *Input) generate(fields map[string]string) {
	var recipe generate.Recipe
	if recipe, in.recipeProblem = recipeOf(in.frame.Language(), fields); in.recipeProblem != nil {
		return
	}
	in.doc.Generate(recipe, func(problem failure.Report) {
		in.recipeProblem = &problem
		in.frame.AfterDrawing(stage.Reveal("generator"))
	})
}

func recipeOf(l say.Language, fields map[string]string) (generate.Recipe, *failure.Report) {
	family := generate.Family(fields["family"])
	rows, rowsProblem := readWhole(message.New("Rows"), l.Numeral(fields["rows"]), 1)
	cols, colsProblem := readWhole(message.New("Columns"), l.Numeral(fields["cols"]), 1)
	smallest, smallestProblem := readWhole(message.New("Smallest"), l.Numeral(fields["min"]), 0)
	largest, largestProblem := readWhole(message.New("Largest"), cmp.Or(l.Numeral(fields["max"]), strconv.Itoa(usualLargest(family))), 0)
	seed, seedProblem := readSeed(strings.TrimSpace(fields["seed"]))
	recipe := generate.Recipe{Family: family, Rows: rows, Cols: cols, Min: smallest, Max: largest, Seed: seed}
	return recipe, cmp.Or(rowsProblem, colsProblem, smallestProblem, largestProblem, seedProblem)
}

func readWhole(label message.Message, text string, least int) (int, *failure.Report) {
	n, err := strconv.Atoi(text)
	if err != nil || n < least {
		return 0, notWhole(label, text, least)
	}
	return n, nil
}

// readSeed draws one if the text is empty.
func readSeed(text string) (uint64, *failure.Report) {
	const largestDrawn = 9999 // It is easy to read out in a lecture.
	if text == "" {
		return 1 + rand.Uint64N(largestDrawn), nil
	}
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, notWhole(message.New("Seed"), text, 0)
	}
	return seed, nil
}

func notWhole(label message.Message, text string, least int) *failure.Report {
	return &failure.Report{Place: label, Cause: message.New(`"{1}" is not a whole number from {2} up`, text, least)}
}
