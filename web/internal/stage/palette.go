package stage

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/web/internal/draw"
)

// Hues holds, for each hue, the column that last had it, counted from 1, or 0.
type Hues [draw.Hues]int

// UsedHues returns the instance's, with those that its answer has taken.
func (in *Instance) UsedHues() Hues {
	hues := in.Hues
	for _, pick := range in.Picks(in.Answer.Picks) {
		if pick.Colour != draw.Grey {
			hues[pick.Colour-1] = pick.Col + 1
		}
	}
	return hues
}

// A palette hands out the colours of one scene, so that a column keeps its colour from one answer
// to the next. A column takes the hue that it last had, or else one of its own. If an earlier pick
// has that, it takes the next that is free. No hue stands for two columns: when all are taken, the rest are grey.
type palette struct {
	*Instance
	given   map[int]int
	isTaken [draw.Hues]bool
}

func (p *palette) colourOf(col int) (colour int, hadOne bool) {
	if known, isGiven := p.given[col]; isGiven {
		return known, true
	}
	if p.given == nil {
		p.given = map[int]int{}
	}
	p.given[col] = draw.Grey
	if hue := p.hueFor(col); hue >= 0 {
		p.isTaken[hue] = true
		p.given[col] = hue + 1
	}
	return p.given[col], false
}

// hueFor takes a hue from another column only if none is unused, and that column is not in the answer. It may return −1.
func (p *palette) hueFor(col int) int {
	if hue := slices.Index(p.Hues[:], col+1); hue >= 0 && !p.isTaken[hue] {
		return hue
	}
	spare := -1
	for _, hue := range huesInOrder(col, p.Matrix.Cols()) {
		switch owner := p.Hues[hue] - 1; {
		case p.isTaken[hue]:
		case owner < 0:
			return hue
		case spare < 0 && !slices.ContainsFunc(p.Answer.Picks, func(e solver.Entry) bool { return e.Col == owner }):
			spare = hue
		}
	}
	return spare
}

func huesInOrder(col, cols int) (order [draw.Hues]int) {
	const strongHues = 8 // The last two are weak on white, so where columns must share, they come last.
	own := col
	if cols > draw.Hues {
		own %= strongHues
	}
	for i := range order {
		switch {
		case own >= strongHues:
			order[i] = (own + i) % draw.Hues
		case i < strongHues:
			order[i] = (own + i) % strongHues
		default:
			order[i] = i
		}
	}
	return order
}

// String writes the hues for a link, or nothing if no column has had one.
func (h Hues) String() string {
	if h == (Hues{}) {
		return ""
	}
	numbers := make([]string, len(h))
	for hue, number := range h {
		numbers[hue] = strconv.Itoa(number)
	}
	return strings.Join(numbers, " ")
}

// ParseHues leaves out what names no column.
func ParseHues(text string, cols int) (h Hues) {
	for hue, field := range strings.Fields(text) {
		if number, _ := strconv.Atoi(field); hue < len(h) && number > 0 && number <= cols && !slices.Contains(h[:], number) {
			h[hue] = number
		}
	}
	return h
}
