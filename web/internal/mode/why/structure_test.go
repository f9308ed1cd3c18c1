package why_test

import (
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// diagonal repeats a block down the diagonal, with nothing beside it.
func diagonal(block [][]string, copies int) string {
	var lines []string
	for own := range copies {
		for _, row := range block {
			cells := slices.Repeat([]string{"-"}, copies*len(row))
			copy(cells[own*len(row):], row)
			lines = append(lines, strings.Join(cells, ","))
		}
	}
	return strings.Join(lines, "\n")
}

// story returns the sentences of all the steps, and leaves the page at the last.
func story(p *pagetest.Page) (sentences []string) {
	for step := range p.Scene().Steps {
		sentences = append(sentences, p.Send("step", strconv.Itoa(step)).Sentence())
	}
	return sentences
}

var gapped = [][]string{{"4", "4", "9"}, {"9", "4", "4"}, {"4", "9", "5"}}

func TestEachPartHasATreeOfItsOwnAndTheirWeightsAddUp(t *testing.T) {
	p := pagetest.OpenMatrix(diagonal(gapped, 4), stage.Settings{"m": "why"})
	all := strings.Join(story(p), " ")
	for phrase, want := range map[string]int{
		"falls into 4 parts":                  1,
		"Can it weigh less than 8?":           4,
		"Part 2 has columns D, E, F.":         1,
		"Part 4 has columns J, K, L.":         1,
		"so it is split":                      4,
		"the case is closed":                  8,
		"so no cover is lighter than 32. The": 1,
	} {
		if got := strings.Count(all, phrase); got != want {
			t.Errorf("it says %q %d times", phrase, got)
		}
	}
	if words := wordsOn(p); !slices.Contains(words, "8 + 8 + 8 + 8 = 32") {
		t.Errorf("it ends on %q", words)
	}
}

func TestPartsThatTheirPricesSettleLeaveNoFurtherPart(t *testing.T) {
	triangle := [][]string{{"1", "1", "-"}, {"-", "1", "1"}, {"1", "-", "1"}}
	p := pagetest.OpenMatrix(diagonal(triangle, 4), stage.Settings{"m": "why"})
	if all := strings.Join(story(p), " "); strings.Contains(all, "Part 5") || !slices.Contains(wordsOn(p), "2 + 2 + 2 + 2 = 8") {
		t.Errorf("it says %q, and ends on %q", all, wordsOn(p))
	}
}

func TestAHandoutShowsTheFirstAndTheLastOfManyParts(t *testing.T) {
	p := pagetest.OpenMatrix(diagonal(gapped, 20), stage.Settings{"m": "why"})
	var all string
	for _, step := range p.Scene().Pages {
		all += p.Send("step", strconv.Itoa(step)).Sentence()
	}
	if strings.Count(all, "Can it weigh less") != 2 || !strings.Contains(all, "Part 20 has") || !strings.HasSuffix(all, "The answer is optimal.") {
		t.Errorf("it says %q", all)
	}
}

func TestACopyOfAColumnIsNamedAsNeedless(t *testing.T) {
	p := pagetest.OpenMatrix("4,4,9,4\n9,4,4,9\n4,9,5,4", stage.Settings{"m": "why"})
	const want = "No cover needs 4 in column D, as 4 in column A covers its rows for no more."
	if all := strings.Join(story(p), " "); !strings.Contains(all, want) {
		t.Errorf("it says %q", all)
	}
}

// nearPairs has a row for each pair of near points, which either covers. That makes many triangles.
func nearPairs(points int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var places []complex128
	var costs, lines []string
	for own := range points {
		places = append(places, complex(random.Float64(), random.Float64()))
		costs = append(costs, strconv.Itoa(20+random.IntN(80)))
		for other := range own {
			if cmplx.Abs(places[own]-places[other]) < 0.1 {
				cells := slices.Repeat([]string{"-"}, points)
				cells[own], cells[other] = costs[own], costs[other]
				lines = append(lines, strings.Join(cells, ","))
			}
		}
	}
	return strings.Join(lines, "\n")
}

func TestACutIsShownAsARingOfRowsThatItsColumnsCoverInPairs(t *testing.T) {
	p := pagetest.OpenMatrix(nearPairs(300), stage.Settings{"m": "why", "s": "3"})
	sc := p.Scene()
	if !strings.Contains(p.Sentence(), "picks count at least 1.5, and so at least 2.") || len(sc.Banded) != 3 {
		t.Fatalf("it says %q, with the columns %v", p.Sentence(), sc.Banded)
	}
	var rows []int
	for _, word := range wordsOn(p) {
		if number, err := strconv.Atoi(strings.TrimPrefix(word, "Row ")); err == nil {
			rows = append(rows, number-1)
		}
	}
	for _, col := range sc.Banded {
		isMissed := func(row int) bool { return !sc.Matrix.Has(solver.Entry{Row: row, Col: col}) }
		if covered := slices.DeleteFunc(slices.Clone(rows), isMissed); len(rows) != 3 || len(covered) != 2 {
			t.Errorf("of the rows %v, column %d covers %v", rows, col, covered)
		}
	}
}
