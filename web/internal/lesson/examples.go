package lesson

import (
	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

// none is a missing entry.
var none = solver.Missing()

// The matrices that the stops show.
var (
	worked = source{entries: [][]float64{{9, 35, 12, 13}, {26, 1, 17, 36}, {21, 29, 11, 39}, {4, 27, 34, 38}, {33, 20, 10, 28}, {5, 16, 24, 2}}}
	miss   = source{entries: [][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}}}
	gap    = source{entries: [][]float64{{4, 4, 9}, {9, 4, 4}, {4, 9, 5}}}
	jobs   = source{
		entries: [][]float64{{4, 9, 24}, {25, 6, 22}, {7, 26, 19}, {28, 23, 3}, {21, 5, 11}},
		rows:    message.New("Sort, Multiply, Transform, Compress, Verify"),
		cols:    message.New("P1, P2, P3"),
	}
	setCover = source{
		entries: [][]float64{{5, 4, none, none, none}, {5, none, 3, none, none}, {none, 4, none, 6, none}, {none, none, 3, none, 2}, {5, none, none, 6, none}, {none, none, none, 6, 2}},
		rows:    message.New("Avon, Brook, Cliff, Dale, Esk, Fell"),
		cols:    message.New("Ports, Coast, North, South, Hills"),
	}
	transmitters = source{recipe: &generate.Recipe{Family: generate.Power, Rows: 14, Cols: 6, Seed: 460, Min: 1, Max: 200}}
	clusters     = source{recipe: &generate.Recipe{Family: generate.Clustered, Rows: 200, Cols: 40, Seed: 1, Min: 1, Max: 999}}
)

// property returns the step that shows one. The paper's 11 definitions come first.
func property(number int) int { return 11 + number - 1 }

// The sentences that several stops share.
var (
	powerPoint = message.New("Power grows as the square of the range, so several small discs can beat one large one.")
	tracePoint = message.New("Algorithm A starts from a single pick, and improves its plan three times.")
	missPoint  = message.New("The ceiling of 6 shuts out the entry 7, so Algorithm A ends on 11 where 7 + 1 = 8 would do.")
)

// examples is in the order of the gallery.
var examples = []*stop{
	{id: "staircase", title: message.New("A hidden staircase"), source: clusters, picture: "sorted", step: stage.End,
		about: message.New("a large matrix, sorted by its answer"),
		point: message.New("Put each row under the pick that covers it, and a matrix that looked like noise becomes a staircase.")},
	{id: "jobs", title: message.New("Jobs on processors"), source: jobs, picture: "lanes", step: stage.End,
		about: message.New("the answer as a schedule"),
		point: message.New("A processor that runs long enough for one job also finishes all its quicker ones.")},
	{id: "transmitters", title: message.New("Transmitters"), source: transmitters, picture: "map", step: stage.End,
		about: message.New("reach everyone with least power"),
		point: powerPoint},
	{id: "towns", title: message.New("The next question"), source: anatolia(), mode: "whatif", picture: "map", section: "trade-offs",
		about: message.New("fewer masts, or 95% covered"),
		point: message.New("Two masts fewer cost next to nothing, but the last 5% of the people are dear. Move a slider.")},
	{id: "sets", title: message.New("A set cover"), source: setCover, step: stage.End,
		about: message.New("why the problem is NP-hard"),
		point: message.New("With one cost to a column and the other entries missing, this is set cover, so the problem is NP-hard.")},
	{id: "trace", title: message.New("The worked trace"), source: worked, mode: "paper",
		about: message.New("Algorithm A, step by step"),
		point: tracePoint},
	{id: "miss", title: message.New("Algorithm A misses"), source: miss, mode: "paper",
		about: message.New("a heuristic can be wrong"),
		point: missPoint},
	{id: "property8", title: message.New("Property {1}", 8), source: source{entries: [][]float64{{7, 12, 9}, {3, 2, 14}, {5, 15, 1}}}, mode: "definitions", step: property(8),
		about: message.New("the upper bound is optimal"),
		point: message.New("The least column maximum is also the least of its row, so it alone is optimal.")},
	{id: "property9", title: message.New("Property {1}", 9), source: source{entries: [][]float64{{13, 2, 16}, {11, 8, 10}, {1, 6, 18}, {17, 4, 3}}}, mode: "definitions", step: property(9),
		about: message.New("the lower bound is optimal"),
		point: message.New("The largest superior critical entry tops its column, so it alone is optimal.")},
	{id: "property10", title: message.New("Property {1}", 10), source: source{entries: [][]float64{{6, 20, 6}, {2, 9, 4}, {15, 1, 5}}}, mode: "definitions", step: property(10),
		about: message.New("the two bounds meet"),
		point: message.New("The lower and upper bounds meet, so there is nothing left to search.")},
}
