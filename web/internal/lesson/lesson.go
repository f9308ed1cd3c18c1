package lesson

import (
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

// WorkedExample is the matrix of the worked trace.
const WorkedExample = " 9 35 12 13\n26  1 17 36\n21 29 11 39\n 4 27 34 38\n33 20 10 28\n 5 16 24  2\n"

const (
	jobs     = ",P1,P2,P3\nSort,4,9,24\nMultiply,25,6,22\nTransform,7,26,19\nCompress,28,23,3\nVerify,21,5,11\n"
	setCover = ",Ports,Coast,North,South,Hills\nAvon,5,4,-,-,-\nBrook,5,-,3,-,-\nCliff,-,4,-,6,-\nDale,-,-,3,-,2\nEsk,5,-,-,6,-\nFell,-,-,-,6,2\n"
	miss     = "14 4 7\n19 12 5\n13 11 6\n1 10 15\n"
	gap      = "4 4 9\n9 4 4\n4 9 5\n"
)

var transmitters = &generate.Recipe{Family: generate.Power, Rows: 14, Cols: 6, Seed: 460, Min: 1, Max: 200}

// property returns the step that shows one. The paper's 11 definitions come first.
func property(number int) int { return 11 + number - 1 }

var examples = []*stop{
	{id: "trace", title: message.New("The worked trace"), text: WorkedExample, mode: "paper",
		point: message.New("Algorithm A starts from a single pick, and improves its plan three times.")},
	{id: "jobs", title: message.New("Jobs on processors"), text: jobs,
		point: message.New("A processor that runs long enough for one job also finishes all its quicker ones.")},
	{id: "transmitters", title: message.New("Transmitters"), recipe: transmitters, picture: "map",
		point: message.New("Power grows as the square of the range, so several small discs can beat one large one.")},
	{id: "sets", title: message.New("A set cover"), text: setCover,
		point: message.New("With one cost to a column and the other entries missing, this is set cover, so the problem is NP-hard.")},
	{id: "property8", title: message.New("Property {1}", 8), text: "7 12 9\n3 2 14\n5 15 1\n", mode: "definitions", step: property(8),
		point: message.New("The least column maximum is also the least of its row, so it alone is optimal.")},
	{id: "property9", title: message.New("Property {1}", 9), text: "13 2 16\n11 8 10\n1 6 18\n17 4 3\n", mode: "definitions", step: property(9),
		point: message.New("The largest superior critical entry tops its column, so it alone is optimal.")},
	{id: "property10", title: message.New("Property {1}", 10), text: "6 20 6\n2 9 4\n15 1 5\n", mode: "definitions", step: property(10),
		point: message.New("The lower and upper bounds meet, so there is nothing left to search.")},
	{id: "miss", title: message.New("Algorithm A misses"), text: miss, mode: "paper",
		point: message.New("The ceiling of 6 shuts out the entry 7, so Algorithm A ends on 11 where 7 + 1 = 8 would do.")},
}

// lesson leads from the problem to the proof.
var lesson = []*stop{
	{id: "lesson-problem", title: message.New("The problem"), text: WorkedExample, leadsToAnswer: true,
		point: message.New("Every row must be covered. Step through three picks that do it.")},
	{id: "lesson-levels", title: message.New("Picks are water levels"), text: jobs, picture: "levels", step: stage.End,
		point: message.New("Each job must be under water on some processor, with the least water in all.")},
	{id: "lesson-map", title: message.New("Transmitters"), recipe: transmitters, picture: "map", leadsToAnswer: true,
		point: message.New("Power grows as the square of the range, so several small discs can beat one large one.")},
	{id: "lesson-try", title: message.New("Your turn"), text: miss, mode: "try", isExercise: true,
		point: message.New("Cover the four rows as cheaply as you can.")},
	{id: "lesson-bounds", title: message.New("Quick bounds"), text: WorkedExample, mode: "definitions", step: property(7),
		point: message.New("One look at the rows and one at the columns already box in the optimum.")},
	{id: "lesson-paper", title: message.New("Algorithm A"), text: WorkedExample, mode: "paper", leadsToAnswer: true,
		point: message.New("Algorithm A starts from a single pick, and improves its plan three times.")},
	{id: "lesson-miss", title: message.New("Algorithm A misses"), text: miss, mode: "paper", step: stage.End,
		point: message.New("The ceiling of 6 shuts out the entry 7, so Algorithm A ends on 11 where 7 + 1 = 8 would do.")},
	{id: "lesson-prices", title: message.New("A proof by prices"), text: WorkedExample, mode: "why",
		point: message.New("Prices that no entry can undercut show that no cover is lighter.")},
	{id: "lesson-tree", title: message.New("A proof by cases"), text: gap, mode: "why",
		point: message.New("Where prices leave a gap, the search splits into cases until each is ruled out.")},
}
