package coverage

import (
	"cmp"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// cellSize is the side, in pixels, of the squares in which the room that is taken is counted.
const cellSize = 4

// What a square holds.
const (
	holdsMark = 1 << iota
	holdsLabel
)

// A labeller gives each label, in the order of their importance, the first free place beside its point.
// A label that finds none is left out, and shows once the user zooms in.
type labeller struct {
	*sheet
	size     float64
	across   int
	cells    []uint8
	hasLabel []bool // of each point
}

func (s *sheet) drawLabels(taken []draw.Box, selected int) {
	l := &labeller{sheet: s, across: int(s.frame.W/cellSize) + 1, hasLabel: make([]bool, len(s.at))}
	l.size = max(draw.SmallestType, min(2*s.radius, s.frame.W/28))
	l.cells = make([]uint8, l.across*(int(s.frame.H/cellSize)+1))
	for _, b := range taken {
		l.take(b, holdsLabel)
	}
	for point := range s.at {
		if s.isWhole(point) {
			l.take(s.around(point, s.radiusOf(point)), holdsMark)
		}
	}
	picks := s.ByUrgency(mostBadges)
	if s.Spot.Kind == stage.RowSpot && s.Spot.Index < len(s.clients) && !l.isPickedSite(s.clients[s.Spot.Index]) {
		l.name(s.clients[s.Spot.Index], urgent)
	}
	if selected != none && selected < len(s.at) && !l.isPickedSite(selected) {
		l.name(selected, urgent)
	}
	for _, pick := range picks {
		l.badge(pick)
	}
	if skipped := s.Skipped(); len(skipped) <= mostBadges {
		for _, row := range skipped {
			l.name(s.clients[s.Own(solver.Entry{Row: row}).Row], ordinary)
		}
	}
	largest := l.bySize()
	for _, point := range largest[:min(len(largest), int(s.frame.W*s.frame.H/areaPerLandmark))] {
		l.name(point, landmark)
	}
	for _, pick := range picks {
		_, client := s.ends(pick.Entry)
		l.name(client, ordinary)
	}
	others := largest[:min(len(largest), mostBadges)]
	if s.inSight <= mostShapes {
		others = slices.Concat(largest, s.sites, s.clients)
	}
	for _, point := range others {
		l.name(point, ordinary)
	}
	for _, pick := range picks {
		l.measure(pick)
	}
}

const (
	mostBadges      = 60
	areaPerLandmark = 60_000
	widestLabel     = 150
)

// A rank says how much a name matters.
type rank int

const (
	ordinary rank = iota
	landmark      // It may lie over other points.
	urgent        // It is bold too.
)

// bySize returns the points in sight whose size is known, the largest first.
func (l *labeller) bySize() (sized []int) {
	all := l.places.Points
	for point, p := range all {
		if p.Demand != nil && *p.Demand > 0 && l.isWhole(point) {
			sized = append(sized, point)
		}
	}
	stage.Sort(sized, func(a, b int) int { return cmp.Compare(*all[b].Demand, *all[a].Demand) })
	return sized
}

func (l *labeller) isPickedSite(point int) bool {
	col, isSite := slices.BinarySearch(l.sites, point)
	return isSite && l.PickIn(col) != nil
}

// clearance is the radius of a point's mark, or of the square or the cross that a small dot may have.
func (l *labeller) clearance(point int) float64 { return max(l.radius, l.radiusOf(point)) }

func (l *labeller) badge(pick stage.Pick) {
	text, b := pick.Badge(l.size, widestLabel)
	if b, isPlaced := l.beside(l.sites[pick.Col], b, true); isPlaced {
		l.DrawBadge(l.f, pick, b, text, l.size, "")
	}
}

// name writes a point's.
func (l *labeller) name(point int, r rank) {
	isUrgent := r == urgent
	text := draw.ClipBold(l.places.Points[point].Name, l.size, widestLabel)
	b := draw.Box{W: draw.Width(text, l.size), H: l.size}
	if isUrgent {
		b.W = draw.BoldWidth(text, l.size)
	}
	b, isPlaced := l.beside(point, b, r > ordinary)
	if !isPlaced {
		return
	}
	// The estimate of a width runs high, so the text keeps to the side that its point is on.
	x, anchor := b.MidX(), "middle"
	if at := l.at[point]; b.X > at.x {
		x, anchor = b.X, "start"
	} else if b.Right() < at.x {
		x, anchor = b.Right(), "end"
	}
	l.f.Text(x, b.MidY(), l.size, anchor, draw.Ink, text).Bold = isUrgent
}

// measure writes a disc's radius along its spoke, if that is long enough.
func (l *labeller) measure(pick stage.Pick) {
	site, client := l.ends(pick.Entry)
	from, to := l.at[site], l.at[client]
	text := l.Distance(l.reach(pick.Entry))
	size := max(draw.SmallestType, l.size-3)
	b := draw.Box{W: draw.Width(text, size) + 4, H: size + 4}
	for _, share := range []float64{0.5, 0.65, 0.35} {
		at := l.pixelOf(l.along(pick.Entry, share))
		b.X, b.Y = at.x-b.W/2, at.y-b.H/2
		if from.distance(to) > b.W+4*l.radius && l.isFree(b, holdsMark|holdsLabel) {
			l.take(b, holdsLabel)
			l.f.Fill(b, draw.Paper).R = 4
			l.f.Text(b.MidX(), b.MidY(), size, "middle", draw.SoftInk, text)
			return
		}
	}
}

// beside finds a place for a box of some size, and takes it.
func (l *labeller) beside(point int, b draw.Box, mayHideMarks bool) (placed draw.Box, isPlaced bool) {
	if l.hasLabel[point] || !l.isWhole(point) {
		return b, false
	}
	at, gap := l.at[point], l.clearance(point)+cellSize+1
	right, left, centre := at.x+gap, at.x-gap-b.W, at.x-b.W/2
	below, above, middle := at.y+gap, at.y-gap-b.H, at.y-b.H/2
	corners := []pixel{{right, middle}, {left, middle}, {centre, above}, {centre, below}, {right - 3, above + 3}, {right - 3, below - 3}, {left + 3, above + 3}, {left + 3, below - 3}}
	for _, obstacles := range []uint8{holdsMark | holdsLabel, holdsLabel} {
		for _, corner := range corners {
			b.X, b.Y = corner.x, corner.y
			if l.isFree(b, obstacles) {
				l.take(b, holdsLabel)
				l.hasLabel[point] = true
				return b, true
			}
		}
		if !mayHideMarks {
			break
		}
	}
	return b, false
}

// span returns the first and the last square that a box within the frame touches, across and down.
func (l *labeller) span(b draw.Box) (left, right, top, bottom int) {
	x, y := b.X-l.frame.X, b.Y-l.frame.Y
	return int(x / cellSize), int(min(x+b.W, l.frame.W) / cellSize), int(y / cellSize), int(min(y+b.H, l.frame.H) / cellSize)
}

func (l *labeller) isFree(b draw.Box, obstacles uint8) bool {
	if !(pixel{b.X, b.Y}).isIn(l.frame) || !(pixel{b.X + b.W, b.Y + b.H}).isIn(l.frame) {
		return false
	}
	left, right, top, bottom := l.span(b)
	for y := top; y <= bottom; y++ {
		for _, cell := range l.cells[y*l.across+left : y*l.across+right+1] {
			if cell&obstacles != 0 {
				return false
			}
		}
	}
	return true
}

func (l *labeller) take(b draw.Box, content uint8) {
	left, right, top, bottom := l.span(b)
	for y := max(0, top); y <= bottom; y++ {
		for x := left; x <= right; x++ {
			l.cells[y*l.across+x] |= content
		}
	}
}
