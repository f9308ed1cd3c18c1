package sorted

import (
	"math"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const (
	namedPitch   = draw.SmallestType + 0.4 // From this pitch on, rows have their names.
	tallestRow   = 64
	mostListed   = 2000 // More columns than these are never unfolded.
	mostNumbered = 60   // More columns than these never have room for numbers.
	narrowWidth  = 560
)

// A sheet is a scene laid out as a matrix.
type sheet struct {
	*stage.Scene
	order
	figure      *draw.Figure
	arrangement arrangement
	isGliding   bool

	columns columns
	slots   int // how many columns the grid has room for
	unused  int // how many are folded away

	whole, heads, grid, fold draw.Box
	pitch                    float64 // from one row to the next
	size                     float64 // of the type in a row
	hasNumbers               bool
	labels                   labels
	nameWidth, priceWidth    float64
	crossWidth               float64 // the part of nameWidth that is kept for crosses
}

func newSheet(sc *stage.Scene, b draw.Box, a arrangement) *sheet {
	s := &sheet{Scene: sc, figure: draw.New(b), arrangement: a, whole: b.Grown(-2)}
	if a == asGiven {
		s.order = givenOrder(sc.Matrix.Rows())
	} else {
		s.order = orderOf(sc)
	}
	s.chooseColumns()
	s.chooseHeights()
	s.chooseWidths()
	return s
}

// chooseColumns unfolds them all for a mode that reads entries, if they are few: then none comes or goes at a step.
// It does the same where there is no cover, which would leave no column at all.
func (s *sheet) chooseColumns() {
	const narrowestKept, slotsAtOnce = 24, 8
	cols := s.Matrix.Cols()
	s.slots = cols
	switch isFew := float64(cols) <= s.whole.W/narrowestKept; {
	case s.arrangement == asGiven:
	case s.arrangement == unfolded && cols <= mostListed, isFew && (s.ReadsEntries || s.Answer.Status == stage.Impossible):
		s.columns = allColumns(s.Scene, s.stairs)
	default:
		s.columns = usedColumns(s.Scene, s.stairs)
		s.slots = max(1, len(s.columns.list))
		s.unused = cols - len(s.columns.list)
		if s.ReadsEntries {
			s.slots = min(cols, (s.slots/slotsAtOnce+1)*slotsAtOnce)
		}
	}
}

func (s *sheet) chooseHeights() {
	leastHead := 19.0
	if float64(s.Matrix.Rows())*namedPitch > s.whole.H { // There is no row's name to make room for.
		leastHead = 30
	}
	rows := float64(s.Matrix.Rows())
	head := max(leastHead, min(s.whole.H/(rows+1), 0.7*tallestRow))
	s.pitch = min(tallestRow, (s.whole.H-head)/rows)
	top := s.whole.MidY() - (head+rows*s.pitch)/2
	s.heads = draw.Box{Y: top, H: head}
	s.grid = draw.Box{Y: top + head, H: rows * s.pitch}
	s.size = max(draw.SmallestType, min(0.5*s.pitch+5.5, s.whole.W/22, 30))
}

func (s *sheet) namesRows() bool { return s.pitch >= namedPitch }

// chooseWidths shares the width out: to the fold, the names, the numbers if they can fit, and the stairs' labels.
func (s *sheet) chooseWidths() {
	const widestCell = 230
	room := s.whole.W - s.foldWidth()
	s.measureNames()
	room -= s.nameWidth + s.priceWidth
	s.labels = s.chooseLabels()
	labels := min(s.labels.width, 0.5*room)
	if cell := s.cellEms(); s.namesRows() && cell*draw.SmallestType*float64(s.slots) <= room {
		s.hasNumbers = true
		if room-labels < cell*draw.SmallestType*float64(s.slots) {
			labels = 0
		}
		s.size = min(s.size, (room-labels)/float64(s.slots)/cell)
	}
	s.labels.width = labels
	s.grid.W = min(room-labels, widestCell*float64(s.slots))
	spare := room - labels - s.grid.W
	s.grid.X = s.whole.X + spare/2 + labels + s.nameWidth
	s.heads.X, s.heads.W = s.grid.X, s.grid.W
	const gap = 6
	s.fold = draw.Box{X: s.grid.Right() + s.priceWidth + gap, Y: s.grid.Y, W: max(0, s.foldWidth()-gap), H: s.grid.H}
}

func (s *sheet) foldWidth() float64 {
	switch {
	case s.unused == 0:
		return 0
	case s.whole.W < narrowWidth:
		return 20 + draw.Width("0", draw.SmallestType)*math.Floor(math.Log10(float64(s.unused)))
	}
	return 96
}

func (s *sheet) measureNames() {
	if !s.namesRows() {
		s.nameWidth = openStripWidth + 4
		return
	}
	for row := range s.Matrix.Rows() {
		s.nameWidth = max(s.nameWidth, draw.BoldWidth(s.Matrix.RowName(row), s.size))
		if s.Prices != nil {
			s.priceWidth = max(s.priceWidth, draw.BoldWidth(s.price(row), s.size)+s.size, draw.BoldWidth(s.Lang.T("Price"), s.size))
		}
	}
	s.nameWidth = min(s.nameWidth, 0.22*s.whole.W) + s.size
	if s.MaySkip() {
		s.crossWidth = s.size
		s.nameWidth += s.crossWidth
	}
}

func (s *sheet) price(row int) string { return s.Lang.Rounded(s.Prices[row], 4) }

// cellEms is the width that the widest number needs, in ems. It is infinite where there can be no numbers.
func (s *sheet) cellEms() (ems float64) {
	const padding = 0.2
	if !s.namesRows() || s.slots > mostNumbered {
		return math.Inf(1)
	}
	for _, col := range s.shownColumns() {
		for row := range s.Matrix.Rows() {
			ems = max(ems, draw.Width(s.Entry(row, col), 1))
		}
	}
	return max(ems, 1) + padding
}

// shownColumns is for a sheet that has few enough to list.
func (s *sheet) shownColumns() []int {
	if s.arrangement == asGiven {
		return upTo(s.slots)
	}
	return s.columns.list
}

// wideColumns counts the first columns, which are wider where there are many and no numbers, as their picks matter most.
func (s *sheet) wideColumns() int {
	if s.hasNumbers || s.ReadsEntries || s.arrangement == asGiven || s.slots <= draw.Hues {
		return 0
	}
	return min(draw.Hues, len(s.stairs))
}

// column returns its box, and whether it is on show.
func (s *sheet) column(col int) (b draw.Box, isShown bool) {
	place, isShown := s.columns.place[col]
	if s.arrangement == asGiven {
		place, isShown = col, true
	}
	wide := s.wideColumns()
	extra := max(1.5, float64(s.slots)/25) // for a wide column, in narrow ones
	unit := s.grid.W / (float64(s.slots) + extra*float64(wide))
	b = draw.Box{X: s.grid.X + unit*(float64(place)+extra*float64(min(place, wide))), Y: s.grid.Y, W: unit, H: s.grid.H}
	if place < wide {
		b.W += extra * unit
	}
	return b, isShown
}

// across returns the part of a box that some rows take, from a place in the order.
func (s *sheet) across(b draw.Box, first, rows int) draw.Box {
	return draw.Box{X: b.X, Y: s.grid.Y + float64(first)*s.pitch, W: b.W, H: float64(rows) * s.pitch}
}

// tile returns the mark of an entry, which is never too small to see.
func (s *sheet) tile(column draw.Box, row int) draw.Box {
	const thinnest, narrowest = 1.5, 4
	b := s.across(column, s.place[row], 1)
	width, height := max(narrowest, b.W-min(2, b.W/8)), max(thinnest, b.H)
	if b.H > 9 {
		height--
	}
	return draw.Box{X: b.MidX() - width/2, Y: b.MidY() - height/2, W: width, H: height}
}
