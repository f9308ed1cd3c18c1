package lesson

import (
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// villages is the map that most of the lesson is about. Giving each village its nearest mast
// costs 51, one disc 90, and the optimum 38, which Algorithm A finds and prices prove.
// Its names need no translation.
var villages = source{points: &points.Map{Exponent: 2, Points: []points.Point{
	{Name: "Lina", X: 7, Y: 3, Role: points.Client},
	{Name: "Mira", X: 10, Y: 2, Role: points.Client},
	{Name: "Nora", X: 3, Y: 5, Role: points.Client},
	{Name: "Orta", X: 14, Y: 3, Role: points.Client},
	{Name: "Pera", X: 0, Y: 3, Role: points.Client},
	{Name: "Rona", X: 4, Y: 3, Role: points.Client},
	{Name: "A", X: 0, Y: 1, Role: points.Site},
	{Name: "B", X: 5, Y: 0, Role: points.Site},
	{Name: "C", X: 12, Y: 0, Role: points.Site},
	{Name: "D", X: 13, Y: 5, Role: points.Site},
}}}

// lesson leads from a map to the proof, and on to limits. No stop opens on the answer to its question.
var lesson = []*stop{
	{
		id: "lesson-masts", title: message.New("Masts and villages"), source: villages, mode: "try", picture: "map", picks: "4,0", isExercise: true,
		point:       message.New("Four masts (squares) must send a signal to six villages (dots). A mast's power is the square of its range: A reaches Pera, 2 km away, with a power of 4. We want every village reached with the least power in all. The page calls masts sites, and villages clients."),
		question:    message.New("What power would A need to reach Nora, 5 km away?"),
		choices:     message.New("5 | 10 | *25"),
		explanation: message.New("5 × 5 = 25. Range is dear: twice as far takes four times the power."),
	},
	{
		id: "lesson-disc", title: message.New("One price for a disc"), source: villages, mode: "try", picture: "map", picks: "2,0", isExercise: true,
		point:       message.New("Now A sends with a power of 25, to reach Nora. A signal spreads in every direction, so it fills a disc. Choosing a disc is called a pick, and the villages in it are covered."),
		question:    message.New("Pera alone needed 4, and Rona alone would need 20. What do Nora, Pera and Rona cost together?"),
		choices:     message.New("*25 | 49 | 75"),
		explanation: message.New("A mast pays only for its farthest village. The nearer ones come free."),
	},
	{
		id: "lesson-matrix", title: message.New("From map to matrix"), source: villages, mode: "try", picture: "table", picks: "2,0", isExercise: true,
		point:       message.New("This table is the same map. Each row is a village, each column a mast, and each entry the power between them. Picking the 25 covers every row whose entry in that column is no larger."),
		question:    message.New("How many rows would the 29 in column B cover?"),
		choices:     message.New("1 | 2 | *4 | 6"),
		explanation: message.New("Lina (13), Rona (10), Mira and Nora (both 29). From here on we need no map: any table of costs poses the same problem."),
	},
	{
		id: "lesson-greedy", title: message.New("The greedy trap"), source: villages, mode: "try", picture: "map", picks: "2,0 0,1 1,2 3,3", isExercise: true,
		point:       message.New("The obvious plan gives each village to its nearest mast. A plan that makes each choice cheapest by itself is called greedy. This one covers everyone, and its total, its weight, is 51."),
		question:    message.New("Which change would lower the weight?"),
		choices:     message.New("Switch D off, and let C reach Orta | *Let B reach Nora, and turn the others down"),
		explanation: message.New("B rises from 13 to 29, and takes Mira too. Then C is off, and A falls from 25 to 4. Paying more in one place saves more elsewhere, which a greedy plan never sees. Switching D off only ties: C would rise by the 5 that D saves."),
	},
	{
		id: "lesson-turn", title: message.New("Your turn"), source: miss, mode: "try", picture: "table", isExercise: true,
		point:       message.New("Here is another matrix. Choose entries until all four rows are covered, and choose one again to drop it. Keep the weight as low as you can."),
		question:    message.New("What is the least weight that you can reach?"),
		choices:     message.New("6 | *8 | 11 | 12"),
		explanation: message.New("The 7 covers three rows, and the 1 the last. Each row's own cheapest entry would have led you to 11."),
	},
	{
		id: "lesson-algorithm", title: message.New("Algorithm A"), source: villages, mode: "paper", picture: "table",
		point:       message.New("Here are the villages again. Algorithm A improves on greed. It tries a larger entry, covers the other rows greedily, and keeps the plan if that is lighter. Press Play, or step through, and watch the best weight fall."),
		question:    message.New("Why does it try entries that are not the cheapest in their row?"),
		choices:     message.New("*One may cover several rows at once | They are quicker to find"),
		explanation: message.New("That is how it finds the 29, and escapes the trap. It tries only some entries, so it is quick even on a large matrix."),
	},
	{
		id: "lesson-fooled", title: message.New("Is it always right?"), source: miss, mode: "paper", picture: "table",
		point:       message.New("This is the matrix that you tried. To save time, Algorithm A tries no entry above a ceiling that it sets itself. Step through, and see where it ends."),
		question:    message.New("Will it find the lightest cover?"),
		choices:     message.New("Yes | *No"),
		explanation: missPoint,
	},
	{
		id: "lesson-fair-prices", title: message.New("Prices"), source: villages, mode: "why", picture: "table",
		point:       message.New("How can we know that no cover is lighter? Let each village put up a price, so that the villages in any disc never put up more than that disc costs. The steps check this for each mast."),
		question:    message.New("Then what is true of every cover?"),
		choices:     message.New("*It weighs at least the prices' sum | It weighs at most that sum"),
		explanation: message.New("Its discs hold every village, and each costs at least the prices in it. The prices add up to 38, and we have a cover of 38. So that is the optimum."),
	},
	{
		id: "lesson-cases", title: message.New("The proof"), source: gap, mode: "why", picture: "table",
		point:       message.New("In this last matrix, no prices add up to the best weight. So the proof splits into two cases: either some column has a large pick, or it has not. Each case gets prices of its own. Step on, and the cases appear as a tree."),
		question:    message.New("When is the proof complete?"),
		choices:     message.New("When one case is ruled out | *When every case is ruled out"),
		explanation: message.New("Every cover falls into one of the cases, so none is lighter. dsmw proves each of its answers like this."),
	},
	{
		id: "lesson-limits", title: message.New("Fewer masts"), source: villages, mode: "whatif", picture: "map",
		point:       message.New("The best plan for the villages has three masts. But what if we can staff only two, or may leave a village out? Each slider sets such a limit, and each answer is proved. Move the first slider to 2."),
		question:    message.New("How much more power do two masts need than three?"),
		choices:     message.New("*About 3% more | About 50% more | Twice as much"),
		explanation: message.New("B reaches a little farther, and A is off: 39 in place of 38. A plan that is nearly as light may be far better in other ways. Now give dsmw a matrix or a map of your own."),
	},
}

// retired holds the stops that links from an earlier lesson name. Each opens with its sentence, and leads into the lesson.
var retired = []*stop{
	{id: "lesson-problem", title: message.New("The problem"), source: worked, heir: "lesson-masts",
		point: message.New("Every row must be covered. Step through three picks that do it.")},
	{id: "lesson-levels", title: message.New("Picks are water levels"), source: jobs, picture: "levels", heir: "lesson-masts",
		point: message.New("Each job must be under water on some processor, with the least water in all.")},
	{id: "lesson-map", title: message.New("Transmitters"), source: transmitters, picture: "map", heir: "lesson-masts",
		point: powerPoint},
	{id: "lesson-try", title: message.New("Your turn"), source: miss, mode: "try", isExercise: true, heir: "lesson-algorithm",
		point: message.New("Cover the four rows as cheaply as you can.")},
	{id: "lesson-bounds", title: message.New("Quick bounds"), source: worked, mode: "definitions", step: property(7), heir: "lesson-algorithm",
		point: message.New("One look at the rows and one at the columns already box in the optimum.")},
	{id: "lesson-paper", title: message.New("Algorithm A"), source: worked, mode: "paper", heir: "lesson-fooled",
		point: tracePoint},
	{id: "lesson-miss", title: message.New("Algorithm A misses"), source: miss, mode: "paper", heir: "lesson-fair-prices",
		point:       message.New("This is the matrix that you tried. Watch for the entry that Algorithm A never considers."),
		explanation: missPoint},
	{id: "lesson-prices", title: message.New("A proof by prices"), source: worked, mode: "why", heir: "lesson-cases",
		point: message.New("Prices that no entry can undercut show that no cover is lighter.")},
	{id: "lesson-tree", title: message.New("A proof by cases"), source: gap, mode: "why",
		point: message.New("Where prices leave a gap, the search splits into cases until each is ruled out.")},
}
