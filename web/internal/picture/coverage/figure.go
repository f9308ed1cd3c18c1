package coverage

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/points"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// A sheet is a scene's places, laid over a frame.
type sheet struct {
	*stage.Scene
	projection
	f *draw.Figure

	clients, sites []int     // the point of each row, and of each column
	at             []pixel   // of each point
	inSight        int       // how many of them are
	radius         float64   // of a client's dot, if its demand is the usual one
	sizes          []float64 // of each point, as a share of that
}

const smallestRadius = 2

func (p *picture) sheet(sc *stage.Scene, b draw.Box) *sheet {
	m := p.shown(sc.Instance)
	s := &sheet{Scene: sc, projection: p.projection(m, b), f: draw.New(b), clients: m.Clients(), sites: m.Sites(), at: make([]pixel, len(m.Points))}
	var seen []pixel
	for i, point := range m.Points {
		if s.at[i] = s.pixelOf(point); s.at[i].isIn(b) {
			seen = append(seen, s.at[i])
		}
	}
	const largest, margin = 9, 40
	if s.inSight = len(seen); m.OnEarth && s.inSight > 1 { // A country may fill little of the frame, and its coast should show between the dots.
		b = outlineOf(seen).bounds.Grown(margin)
	}
	s.sizes = sizesOf(m, s.clients)
	s.radius = max(smallestRadius, min(math.Sqrt(b.W*b.H/float64(s.inSight+1))/12, largest))
	return s
}

func (p *picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure { return p.figure(sc, b, none) }

// figure makes sure that a point has its label, unless that is none. It keeps labels out of the boxes that are taken.
func (p *picture) figure(sc *stage.Scene, b draw.Box, selected int, taken ...draw.Box) *draw.Figure {
	s := p.sheet(sc, b)
	s.f.Layer("map-ground")
	s.f.Fill(b, draw.Well).R = 6
	if s.places.OnEarth {
		s.f.Add(p.ground.under(s.projection, atlasOf(p.shell.Frame().Earth()))...)
	}
	scale := s.drawScale()
	s.f.Layer("map-discs")
	for _, pick := range sc.Picks {
		s.drawDisc(pick)
	}
	s.drawOtherCircles()
	s.drawReachLimit(selected)
	for _, pick := range sc.Picks {
		s.drawSpoke(pick)
	}
	s.f.Layer("map-points")
	s.drawPoints()
	s.f.Layer("map-labels")
	s.drawLabels(append(taken, scale), selected)
	return s.f
}

// ends returns the points of an entry's site and client.
func (s *sheet) ends(e solver.Entry) (site, client int) {
	return s.sites[e.Col], s.clients[s.Own(e).Row]
}

// reach returns the radius of an entry's disc.
func (s *sheet) reach(e solver.Entry) float64 {
	site, client := s.ends(e)
	return s.places.Distance(s.places.Points[site], s.places.Points[client])
}

// circle returns the edge of a disc, with enough corners to stay within a quarter of a pixel of it.
func (s *sheet) circle(site int, radius float64) []points.Point {
	const fewest, most = 16, 2000
	corners := int(max(fewest, min(5*math.Sqrt(radius*s.scale), most)))
	if s.ofWorld { // It stretches the edge near a pole.
		corners *= 4
	}
	return s.places.Circle(s.places.Points[site], radius, corners)
}

// pickedReach is that of the farthest client that a pick covers. Where entries are rounded coarsely, that may not be its own.
func (s *sheet) pickedReach(pick stage.Pick) float64 {
	reach := s.reach(pick.Entry)
	for _, row := range slices.Backward(pick.Rows) {
		if s.Matrix.At(row, pick.Col) < pick.Value {
			break
		}
		reach = max(reach, s.reach(solver.Entry{Row: row, Col: pick.Col}))
	}
	return reach
}

func (s *sheet) drawDisc(pick stage.Pick) {
	site, reach := s.sites[pick.Col], s.pickedReach(pick)
	if reach == 0 {
		return
	}
	edge := s.circle(site, reach)
	fill := func(area *draw.Shape) { area.Fill, area.Fade, area.Spot = draw.Pick(pick.Colour), 0.82, pick.Spot() }
	if s.ofWorld || s.places.OnEarth && reach > widestRegion {
		fill(s.f.Path(s.discArea(s.places.Points[site], reach)))
	} else if inside := clipped(s.traced(edge)[0], s.frame); len(inside) > 2 {
		fill(s.f.Line("", 0, coordinatesOf(append(inside, inside[0]))...))
	}
	if s.SpotsPick(pick) {
		s.drawLine(edge, draw.Focus, 3, false)
	} else {
		s.drawLine(edge, draw.Pick(pick.Colour), 2, false)
	}
}

func (s *sheet) drawLine(line []points.Point, paint draw.Paint, width float64, isDashed bool) {
	for _, stretch := range s.traced(line) {
		for _, run := range visibleRuns(stretch, s.frame) {
			s.f.Line(paint, width, coordinatesOf(run)...).Dashed = isDashed
		}
	}
}

// drawOtherCircles dashes the discs of an earlier answer, and of the entries that the step stresses.
func (s *sheet) drawOtherCircles() {
	const most = 30
	for _, e := range s.Former[:min(len(s.Former), most)] {
		s.drawLine(s.circle(s.sites[e.Col], s.reach(e)), draw.SoftInk, 1.5, true)
	}
	if e := s.Focus; e != nil && s.Marks[*e].Strong {
		s.drawLine(s.circle(s.sites[e.Col], s.reach(*e)), draw.Ink, 2, true)
	}
}

// drawReachLimit dashes how far the site may reach that is pointed at, or else the selected one.
func (s *sheet) drawReachLimit(site int) {
	if s.Spot.Kind == stage.PickSpot {
		site = s.sites[s.Spot.Index]
	}
	// The reach of a generated matrix limits its entries, and is no distance.
	if _, isSite := slices.BinarySearch(s.sites, site); !isSite || !s.IsOfPlaces() {
		return
	}
	limits, radius := s.Problem.Limits, math.Inf(1)
	if limits.Reach != nil {
		radius = *limits.Reach
	}
	if own := s.places.Points[site].Reach; own != nil && limits.OwnReach {
		radius = min(radius, *own)
	}
	const halfOfTheEarth = 180 * kilometresPerDegree
	if math.IsInf(radius, 1) || s.places.OnEarth && radius >= halfOfTheEarth {
		return
	}
	s.drawLine(s.circle(site, radius), draw.Focus, 1.5, true)
}

// drawSpoke joins a site to the client that sets its radius.
func (s *sheet) drawSpoke(pick stage.Pick) {
	stops := []float64{0, 1}
	for share := 0.98; s.ofWorld && share > 0.01; share -= 0.02 {
		stops = slices.Insert(stops, 1, share)
	}
	var spoke []points.Point
	for _, share := range stops {
		spoke = append(spoke, s.along(pick.Entry, share))
	}
	s.drawLine(spoke, draw.Pick(pick.Colour), 2.5, false)
}

// along returns the place at a share of the shortest way from an entry's site to its client.
func (s *sheet) along(e solver.Entry, share float64) points.Point {
	site, client := s.ends(e)
	east, north := s.places.Offset(s.places.Points[site], s.places.Points[client])
	return s.places.At(s.places.Points[site], share*east, share*north)
}

// isWhole reports whether a point's mark fits in the frame.
func (s *sheet) isWhole(point int) bool { return s.at[point].isIn(s.frame.Grown(-s.radius - 4)) }

func (s *sheet) around(point int, half float64) draw.Box {
	return draw.Box{X: s.at[point].x, Y: s.at[point].y}.Grown(half)
}

// drawSites draws the picked ones and the forbidden, or else the others. Where every point is a site, those need no square.
func (s *sheet) drawSites(onTop bool) {
	var unused []draw.Box
	for col, point := range s.sites {
		pick, b := s.PickIn(col), s.around(point, s.radius+1)
		switch {
		case !s.isWhole(point) || onTop != (pick != nil || s.IsForbidden(col)):
		case pick != nil:
			square := s.f.Outline(b.Grown(1), draw.Ink, 2)
			square.Fill, square.R, square.Spot = draw.Pick(pick.Colour), 2, pick.Spot()
			if s.SpotsPick(*pick) {
				stage.Spotted(square)
			}
		case onTop:
			s.f.Outline(b, draw.Ink, 1.5).Fill = draw.Paper
			s.f.Line(draw.Ink, 2, b.X, b.Y, b.Right(), b.Bottom())
			s.f.Line(draw.Ink, 2, b.X, b.Bottom(), b.Right(), b.Y)
		case len(s.sites) < len(s.at) || len(s.clients) < len(s.at):
			unused = append(unused, b)
		}
	}
	s.f.FillAll(unused, draw.SoftInk)
}

// drawScale draws a bar of a round length, and in a plane a grid of that step. It returns the room that the bar takes.
func (s *sheet) drawScale() draw.Box {
	const longest, size, inset = 130, 13, 10
	if s.ofWorld { // No one scale holds there.
		return draw.Box{}
	}
	step := roundBelow(min(longest, s.frame.W/4) / s.scale)
	length, text := step*s.scale, s.Distance(step)
	if !s.places.OnEarth {
		s.drawGrid(step)
	}
	x, y := s.frame.X+inset, s.frame.Bottom()-inset-size/2
	s.f.Line(draw.Ink, 1.5, x, y-4, x, y+3, x+length, y+3, x+length, y-4)
	s.f.Text(x+length+size/2, y, size, "start", draw.Ink, draw.Clip(text, size, s.frame.W/2))
	return draw.Box{X: x, Y: y - size/2, W: length + size/2 + draw.Width(text, size), H: size}
}

// roundBelow returns 1, 2 or 5 times a power of ten.
func roundBelow(value float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(value)))
	for _, factor := range []float64{5, 2} {
		if factor*power <= value {
			return factor * power
		}
	}
	return power
}

func (s *sheet) drawGrid(step float64) {
	b, pitch := s.frame, step*s.scale
	corner := s.pointAt(pixel{b.X, b.Y})
	var lines []draw.Box
	for x := b.X + (math.Ceil(corner.X/step)-corner.X/step)*pitch; x < b.Right()-1; x += pitch {
		lines = append(lines, draw.Box{X: x, Y: b.Y, W: 1, H: b.H})
	}
	for y := b.Y + (corner.Y/step-math.Floor(corner.Y/step))*pitch; y < b.Bottom()-1; y += pitch {
		lines = append(lines, draw.Box{X: b.X, Y: y, W: b.W, H: 1})
	}
	s.f.FillAll(lines, draw.Rule).Fade = 0.35
}
