package coverage

import (
	"cmp"
	"math"
	"slices"

	"dsmw/solver/points"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// The least and the largest radius of a dot, as shares of the usual one.
const leastSize, largestSize = 0.6, 2.4

func hasDemands(m *points.Map) bool {
	return slices.ContainsFunc(m.Points, func(p points.Point) bool { return p.Demand != nil && p.Role != points.Site })
}

func demandOf(client points.Point) float64 {
	if client.Demand == nil {
		return 1
	}
	return *client.Demand
}

// sizesOf returns each point's radius as a share of the usual one, so that a client's area follows its demand.
// The mean demand has the usual size, unless the largest would then be too large.
func sizesOf(m *points.Map, clients []int) []float64 {
	sizes := slices.Repeat([]float64{1}, len(m.Points))
	var total, largest float64
	for _, point := range clients {
		total += demandOf(m.Points[point])
		largest = max(largest, demandOf(m.Points[point]))
	}
	if largest == 0 {
		return sizes
	}
	usual := max(total/float64(len(clients)), largest/(largestSize*largestSize))
	for _, point := range clients {
		sizes[point] = max(leastSize, math.Sqrt(demandOf(m.Points[point])/usual))
	}
	return sizes
}

func (s *sheet) radiusOf(point int) float64 { return max(smallestRadius, s.sizes[point]*s.radius) }

// mostShapes is how many points are drawn each as a shape of its own, which takes the page's time.
const mostShapes = 600

// isLarge reports whether a row's dot could hide a site's square.
func (s *sheet) isLarge(row int) bool {
	const largestOrdinary = 1.5
	return s.sizes[s.clients[row]] > largestOrdinary
}

// isInCrowd reports whether a row is a mere speck.
func (s *sheet) isInCrowd(row int) bool {
	isSpot := s.Spot == stage.Spot{Kind: stage.RowSpot, Index: row}
	return s.inSight > mostShapes && !isSpot && !s.isLarge(row)
}

// drawPoints puts small marks over large ones, and crosses over dots, so that none is hidden.
func (s *sheet) drawPoints() {
	const speck, leastSpeck, crossArm = 1.5, 1, 3
	var crowd [draw.Grey + 1][]draw.Box // by colour; the open rows come first
	var crosses []draw.Box
	var largeDots, dots, skippedDots []int
	for row, point := range s.clients {
		switch isInCrowd := s.isInCrowd(row); {
		case !s.isWhole(point):
		case isInCrowd && s.IsSkipped(row):
			crosses = append(crosses, s.around(point, crossArm))
		case isInCrowd:
			colour := 0
			if pick := s.firstPick(row); pick != nil {
				colour = pick.Colour
			}
			crowd[colour] = append(crowd[colour], s.around(point, max(leastSpeck, speck*s.sizes[point])))
		case s.IsSkipped(row):
			skippedDots = append(skippedDots, row)
		case s.isLarge(row):
			largeDots = append(largeDots, row)
		default:
			dots = append(dots, row)
		}
	}
	s.drawDots(largeDots)
	s.drawSites(false)
	s.drawDots(dots)
	for colour := draw.Grey; colour > 0; colour-- {
		s.f.FillAll(crowd[colour], draw.Pick(colour))
	}
	s.f.FillAll(crowd[0], draw.Ink)
	stage.DrawCrosses(s.f, crosses...)
	s.drawDots(skippedDots)
	s.drawPins()
	s.drawSites(true)
}

func (s *sheet) drawPins() {
	for _, pin := range s.Pins() {
		if point := s.clients[pin.Row]; s.isWhole(point) {
			s.f.Ring(s.at[point].x, s.at[point].y, s.radiusOf(point)+3, draw.Ink, 2)
		}
	}
}

func (s *sheet) drawDots(rows []int) {
	leastArm := min(s.frame.W, s.frame.H, 480) / 72 // Even a hamlet's cross must show from the back of a hall.
	stage.Sort(rows, func(a, b int) int { return cmp.Or(cmp.Compare(s.sizes[s.clients[b]], s.sizes[s.clients[a]]), a-b) })
	for _, row := range rows {
		at, radius := s.at[s.clients[row]], s.radiusOf(s.clients[row])
		s.DrawRow(s.f, at.x, at.y, radius, row, s.firstPick(row))
		s.CrossIfSkipped(s.f, at.x, at.y, max(0.8*radius, leastArm), row)
	}
}

// firstPick returns the one that gives a row its colour, or nil.
func (s *sheet) firstPick(row int) *stage.Pick {
	if first := s.First[row]; first >= 0 {
		return &s.Picks[first]
	}
	return nil
}
