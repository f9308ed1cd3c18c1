package lanes

import (
	"slices"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const (
	laneGap      = 3
	thinnestLane = 22
	foldHeight   = 28
	thickestBar  = 84
	namedPitch   = 16  // From this pitch on, each bar has its row's name.
	narrowWidth  = 560 // Below this, the tray lies under the lanes.
	namedRows    = 120 // Of more rows than these, nobody wants the numbers.
)

// A sheet is a scene laid out as lanes. Its measures allow for the scene's outline
// as well as for its picks, so that they change little from step to step.
type sheet struct {
	*stage.Scene
	figure *draw.Figure

	lanes, outline []lane // those that are on show, and as many of the outline's
	folds          []fold
	heads, area    draw.Box
	tray           draw.Box // empty if there is none

	size  float64 // of the type
	least float64 // of the lanes' heights
	pitch float64 // from one bar to the next
	scale float64 // of lengths to values

	badgeWidth, costRight, gutter, left float64

	rows []rowShapes
}

func newSheet(sc *stage.Scene, b draw.Box, unfolded int) *sheet {
	s := &sheet{Scene: sc, figure: draw.New(b), lanes: lanesOf(sc)}
	if sc.Exhibit == nil { // Beside an exhibit, the lanes need all the room that there is.
		s.outline = withRole(awaited, sc.Instance.Picks(sc.Outline))
	}
	s.divide(b.Grown(-2))
	longest := 0.0
	for _, l := range slices.Concat(s.lanes, s.outline) {
		longest = max(longest, l.Value)
	}
	s.foldAway(unfolded)
	s.chooseHeights()
	s.chooseWidths(longest)
	s.stack()
	return s
}

func (s *sheet) isNarrow() bool { return s.figure.Width-s.heads.X < narrowWidth }

func (s *sheet) namesBars() bool { return s.pitch >= namedPitch }

// divide makes room for the heads and the tray. A finished cover has no use for a tray.
func (s *sheet) divide(b draw.Box) {
	const headHeight, gap = 20, 10
	s.heads = draw.Box{X: b.X, Y: b.Y, W: b.W, H: headHeight}
	s.area = draw.Box{X: b.X, Y: b.Y + headHeight, W: b.W, H: b.H - headHeight}
	switch {
	case s.Open == 0 && (!s.ReadsEntries || s.Exhibit != nil):
	case s.isNarrow():
		height := 0.23 * b.H
		s.area.H -= height + gap/2
		s.tray = draw.Box{X: b.X, Y: b.Bottom() - height, W: b.W, H: height}
	default:
		width := max(150, 0.18*b.W)
		if s.MaySkip() { // Its heading is longer then.
			width = max(width, 205)
		}
		s.area.W -= width + gap
		s.tray = draw.Box{X: b.Right() - width, Y: b.Y, W: width, H: b.H}
	}
}

// foldAway keeps all the lanes if they fit, and otherwise no more than there are hues.
func (s *sheet) foldAway(unfolded int) {
	all := s.lanes
	const legibleLane = 30 // from the back of a hall
	most := int(s.area.H / (thinnestLane + laneGap))
	if !s.isNarrow() {
		most = min(most, max(draw.Hues+1, int(s.area.H/legibleLane)))
	}
	if len(all) <= most {
		s.outline = s.outline[:min(len(s.outline), most)]
		return
	}
	length := max(1, min(draw.Hues, int((s.area.H-2*foldHeight)/(thinnestLane+laneGap))))
	first := page(s.Scene, all, length, unfolded)
	end := min(first+length, len(all))
	s.lanes = all[first:end]
	s.outline = s.outline[:min(len(s.outline), length)]
	if first > 0 {
		s.folds = append(s.folds, fold{lanes: all[:first], isEarlier: true, opens: first - length})
	}
	if end < len(all) {
		s.folds = append(s.folds, fold{lanes: all[end:], opens: end})
	}
}

func (s *sheet) chooseHeights() {
	const sizeToHeight, largestType = 0.76, 27
	room := s.area.H - foldHeight*float64(len(s.folds))
	count := max(len(s.lanes), len(s.outline), 1)
	if s.Picking { // The user's picks are yet to come.
		count = max(count, min(s.Matrix.Rows(), s.Matrix.Cols(), 4))
	}
	s.least = max(thinnestLane, min(0.8*room/float64(count)-laneGap, largestType/sizeToHeight))
	s.size = max(draw.SmallestType+1, min(sizeToHeight*s.least, s.heads.W/25))
	s.pitch = min(s.pitchFor(s.lanes, room), s.pitchFor(s.outline, room))
	if s.Open > 0 && s.Picking {
		s.pitch = min(s.pitch, room/float64(s.Matrix.Rows()+count))
	}
}

func (s *sheet) heightOf(l lane, pitch float64) float64 {
	return max(s.least, pitch*float64(len(l.Rows)))
}

// pitchFor finds the largest at which some lanes fit, by bisection.
func (s *sheet) pitchFor(lanes []lane, room float64) float64 {
	const halvings = 24
	low, high := 0.0, float64(thickestBar)
	for range halvings {
		middle, total := (low+high)/2, 0.0
		for _, l := range lanes {
			total += s.heightOf(l, middle) + s.gapFor(middle)
		}
		if total <= room {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// gapFor parts the lanes more than their bars are parted.
func (*sheet) gapFor(pitch float64) float64 { return max(laneGap, pitch/4) }

func (s *sheet) chooseWidths(longest float64) {
	l := s.Lang
	costWidth := draw.Width(l.T("Cost"), headSize)
	s.badgeWidth = draw.Width(l.T("Pick"), headSize)
	for _, lane := range slices.Concat(s.lanes, s.outline) {
		s.badgeWidth = max(s.badgeWidth, stage.BadgeSize(lane.Name, s.size).W)
		costWidth = max(costWidth, draw.BoldWidth(l.Entry(lane.Value), s.size))
	}
	const shortestRoom, leastForNames = 40, 116
	forNames := s.area.W - costWidth - s.countWidth() - 1.2*s.size - shortestRoom
	s.gutter = min(s.gutterWidth(), forNames/2)
	s.badgeWidth = min(s.badgeWidth, max(0.2*s.area.W, leastForNames), forNames-s.gutter)
	s.costRight = s.area.X + s.badgeWidth + s.size/2 + costWidth
	s.left = s.costRight + 0.7*s.size + s.gutter
	room := s.area.Right() - s.left - s.countWidth()
	if s.wantsChips() && !s.isNarrow() {
		room *= 0.62
	}
	if longest > 0 {
		s.scale = max(0, room) / longest
	}
}

// barSize is that of the type beside and on a bar.
func (s *sheet) barSize() float64 { return max(draw.SmallestType, min(0.6*s.pitch, s.size*0.85)) }

// gutterWidth is the room for the rows' names, before their bars.
func (s *sheet) gutterWidth() (width float64) {
	if !s.namesBars() {
		return 0
	}
	for _, lane := range slices.Concat(s.lanes, s.outline) {
		for _, row := range lane.Rows {
			width = max(width, draw.Width(s.barLabel(row), s.barSize()))
		}
	}
	return min(width, 0.3*s.area.W) + s.size
}

func (s *sheet) countWidth() (width float64) {
	for _, lane := range slices.Concat(s.lanes, s.outline) {
		width = max(width, draw.Width(s.countOf(&lane), s.size))
	}
	return width + s.size
}

// wantsChips reports whether the matrix has few rows, or each lane has.
func (s *sheet) wantsChips() bool {
	isLong := func(l lane) bool { return len(l.Rows) > mostChips }
	return !s.namesBars() && (s.Matrix.Rows() <= namedRows || !slices.ContainsFunc(slices.Concat(s.lanes, s.outline), isLong))
}

// stack puts the folds and the lanes under each other.
func (s *sheet) stack() {
	y := s.area.Y
	place := func(isEarlier bool) {
		for i := range s.folds {
			if s.folds[i].isEarlier == isEarlier {
				s.folds[i].box = draw.Box{X: s.area.X, Y: y, W: s.area.W, H: foldHeight - laneGap}
				y += foldHeight
			}
		}
	}
	place(true)
	for i, l := range s.lanes {
		const shortest = 3
		s.lanes[i].box = draw.Box{X: s.left, Y: y, W: max(shortest, l.Value*s.scale), H: s.heightOf(l, s.pitch)}
		y += s.lanes[i].box.H + s.gapFor(s.pitch)
	}
	place(false)
}
