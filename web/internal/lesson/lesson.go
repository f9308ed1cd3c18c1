// Package lesson holds the examples, and the guided lesson that strings them together.
package lesson

import (
	"slices"

	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/state"
)

// A Stop is a matrix, where to open it, and its point.
type Stop struct {
	ID           string // travels in links
	Title, Point message.Message
	Text         string
	Recipe       *generate.Recipe // in place of Text
	Mode         state.Mode
	View         state.View
	Step         int
}

const (
	jobs     = ",P1,P2,P3\nSort,4,9,24\nMultiply,25,6,22\nTransform,7,26,19\nCompress,28,23,3\nVerify,21,5,11\n"
	setCover = ",Ports,Coast,North,South,Hills\nAvon,5,4,-,-,-\nBrook,5,-,3,-,-\nCliff,-,4,-,6,-\nDale,-,-,3,-,2\nEsk,5,-,-,6,-\nFell,-,-,-,6,2\n"
	miss     = "14 4 7\n19 12 5\n13 11 6\n1 10 15\n"
	gap      = "4 4 9\n9 4 4\n4 9 5\n"
)

var transmitters = &generate.Recipe{Family: generate.Power, Rows: 14, Cols: 6, Seed: 460, Min: 1, Max: 200}

func property(number int) int { return state.Definitions + number - 1 }

// Examples lists the examples.
var Examples = []Stop{
	{ID: "trace", Title: message.New("The worked trace"), Text: state.ExampleText, Mode: state.PaperMode,
		Point: message.New("Algorithm A improves its plan three times, from 33 to the optimum, 18.")},
	{ID: "jobs", Title: message.New("Jobs on processors"), Text: jobs, Mode: state.AnswerMode,
		Point: message.New("A processor that runs long enough for one job also finishes all its quicker ones.")},
	{ID: "transmitters", Title: message.New("Transmitters"), Recipe: transmitters, Mode: state.AnswerMode, View: state.MapView,
		Point: message.New("Power grows as the square of the range, so several small discs can beat one large one.")},
	{ID: "sets", Title: message.New("A set cover"), Text: setCover, Mode: state.AnswerMode,
		Point: message.New("With one cost to a column and the other entries missing, this is set cover, so the problem is NP-hard.")},
	{ID: "property8", Title: message.New("Property {1}", 8), Text: "7 12 9\n3 2 14\n5 15 1\n", Mode: state.DefineMode, Step: property(8),
		Point: message.New("The least column maximum is also the least of its row, so it alone is optimal.")},
	{ID: "property9", Title: message.New("Property {1}", 9), Text: "13 2 16\n11 8 10\n1 6 18\n17 4 3\n", Mode: state.DefineMode, Step: property(9),
		Point: message.New("The largest superior critical entry tops its column, so it alone is optimal.")},
	{ID: "property10", Title: message.New("Property {1}", 10), Text: "6 20 6\n2 9 4\n15 1 5\n", Mode: state.DefineMode, Step: property(10),
		Point: message.New("The lower and upper bounds meet, so there is nothing left to search.")},
	{ID: "miss", Title: message.New("Algorithm A misses"), Text: miss, Mode: state.PaperMode,
		Point: message.New("The ceiling of 6 shuts out the entry 7, so Algorithm A ends on 11 where 7 + 1 = 8 would do.")},
}

// Lesson leads from the problem to the proof.
var Lesson = []Stop{
	{ID: "lesson-problem", Title: message.New("The problem"), Text: state.ExampleText, Mode: state.AnswerMode,
		Point: message.New("Every row must be covered. Step through three picks that do it.")},
	{ID: "lesson-levels", Title: message.New("Picks are water levels"), Text: jobs, Mode: state.AnswerMode, View: state.LevelsView, Step: state.End,
		Point: message.New("Each job must be under water on some processor, with the least water in all.")},
	{ID: "lesson-map", Title: message.New("Transmitters"), Recipe: transmitters, Mode: state.AnswerMode, View: state.MapView,
		Point: message.New("Power grows as the square of the range, so several small discs can beat one large one.")},
	{ID: "lesson-try", Title: message.New("Your turn"), Text: miss, Mode: state.TryMode,
		Point: message.New("Cover the four rows as cheaply as you can.")},
	{ID: "lesson-bounds", Title: message.New("Quick bounds"), Text: state.ExampleText, Mode: state.DefineMode, Step: property(7),
		Point: message.New("One look at the rows and one at the columns already box in the optimum.")},
	{ID: "lesson-paper", Title: message.New("Algorithm A"), Text: state.ExampleText, Mode: state.PaperMode,
		Point: message.New("Algorithm A improves its plan three times, from 33 to the optimum, 18.")},
	{ID: "lesson-miss", Title: message.New("Algorithm A misses"), Text: miss, Mode: state.PaperMode, Step: state.End,
		Point: message.New("The ceiling of 6 shuts out the entry 7, so Algorithm A ends on 11 where 7 + 1 = 8 would do.")},
	{ID: "lesson-prices", Title: message.New("A proof by prices"), Text: state.ExampleText, Mode: state.WhyMode,
		Point: message.New("Prices that no entry can undercut show that nothing beats 18.")},
	{ID: "lesson-tree", Title: message.New("A proof by cases"), Text: gap, Mode: state.WhyMode,
		Point: message.New("Where prices leave a gap, the search splits into cases until each is ruled out.")},
}

// Find returns the stop with an ID, and its place in the lesson or −1.
func Find(id string) (stop Stop, place int, found bool) {
	all := slices.Concat(Lesson, Examples)
	switch i := slices.IndexFunc(all, func(s Stop) bool { return s.ID == id }); {
	case i < 0:
		return Stop{}, -1, false
	case i < len(Lesson):
		return all[i], i, true
	default:
		return all[i], -1, true
	}
}
