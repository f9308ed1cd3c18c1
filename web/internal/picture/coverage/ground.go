package coverage

import (
	"math"
	"slices"

	"dsmw/solver/points"
	"dsmw/web/internal/draw"
)

// A ground is what lies under points on the Earth. It has thousands of corners, so it is kept while the view stays.
type ground struct {
	view   view
	frame  draw.Box
	atlas  *atlas
	shapes []draw.Shape
}

func (g *ground) under(j projection, a *atlas) []draw.Shape {
	if g.shapes == nil || g.view != j.view || g.frame != j.frame || g.atlas != a {
		*g = ground{j.view, j.frame, a, j.drawGround(a)}
	}
	return g.shapes
}

// closest is the scale, in pixels to a kilometre, past which the coasts are too coarse: a harbour would lie in the sea.
const closest = 15

func (j projection) drawGround(a *atlas) []draw.Shape {
	f := draw.New(j.frame)
	if a != nil && j.scale <= closest {
		w := j.window()
		sea := outlineOf([]pixel{{w.X, w.Y}, {w.Right(), w.Y}, {w.Right(), w.Bottom()}, {w.X, w.Bottom()}})
		if j.ofWorld {
			f.Path(j.areas([]outline{sea})).Fill = draw.Sea
		} else {
			f.Fill(j.frame, draw.Sea).R = 6
		}
		f.Path(j.areas(a.land)).Fill = draw.Land
		stroke(f.Path(j.lines(a.borders)), 0.8, 0.55)
		stroke(f.Path(j.lines(a.land)), 0.8, 0.05)
	}
	stroke(f.Path(j.lines(j.graticule())), 0.6, 0.75)
	return f.Shapes
}

func stroke(s *draw.Shape, width, fade float64) { s.Stroke, s.Line, s.Fade = draw.Edge, width, fade }

// graticule returns the meridians and parallels in sight, a round number of degrees apart.
func (j projection) graticule() (lines []outline) {
	const pitch, mostMeridians = 200, 36 // The first is in pixels.
	w := j.window()
	step := func(degrees float64) float64 {
		if degrees >= 20 {
			return 30
		}
		return roundBelow(degrees)
	}
	up := step(pitch / j.scale / kilometresPerDegree)
	across := max(up, step(2*w.W/mostMeridians))
	for x := math.Ceil(w.X/across) * across; x < w.Right(); x += across {
		lines = append(lines, outlineOf([]pixel{{x, w.Y}, {x, w.Bottom()}}))
	}
	for y := math.Ceil(w.Y/up) * up; y < w.Bottom(); y += up {
		lines = append(lines, outlineOf([]pixel{{w.X, y}, {w.Right(), y}}))
	}
	return lines
}

// eachInSight passes each outline that the window meets, once for each turn of the Earth in which it does, without corners too close to tell apart.
func (j projection) eachInSight(outlines []outline, use func(corners []pixel, window draw.Box)) {
	const finest = 2.5 // pixels
	w, least := j.window(), finest/j.scale/kilometresPerDegree
	var corners []pixel
	for _, o := range outlines {
		for turn := -720.0; turn <= 720 && o.bounds.W+o.bounds.H > least; turn += 360 {
			b := o.bounds
			if b.X += turn; !b.Overlaps(w) {
				continue
			}
			corners = corners[:0]
			for i, c := range o.corners {
				c.x += turn
				if last := len(corners) - 1; i == 0 || i == len(o.corners)-1 || math.Abs(c.x-corners[last].x)+math.Abs(c.y-corners[last].y) > least {
					corners = append(corners, c)
				}
			}
			use(corners, w)
		}
	}
}

// areas returns the coordinates of what the frame shows of some rings.
func (j projection) areas(rings []outline) (paths [][]float64) {
	j.eachInSight(rings, func(corners []pixel, window draw.Box) {
		if part := clipped(corners, window); len(part) > 2 {
			paths = append(paths, coordinatesOf(clipped(j.bent(append(part, part[0])), j.frame)))
		}
	})
	return paths
}

func (j projection) lines(lines []outline) (paths [][]float64) {
	j.eachInSight(lines, func(corners []pixel, window draw.Box) {
		// Antarctica's ring runs on to the pole, but its coast does not.
		if pole := slices.IndexFunc(corners, func(c pixel) bool { return c.y == -90 }); pole > 1 {
			corners = corners[:pole]
		}
		for _, part := range visibleRuns(corners, window) {
			for _, run := range visibleRuns(j.bent(part), j.frame) {
				paths = append(paths, coordinatesOf(run))
			}
		}
	})
	return paths
}

// bent projects a line that is straight in longitude and latitude.
func (j projection) bent(line []pixel) []pixel {
	const longest = 2 // degrees
	projected := make([]pixel, 0, len(line))
	for i, to := range line {
		from := line[max(0, i-1)]
		steps := math.Floor(max(math.Abs(to.x-from.x), math.Abs(to.y-from.y))/longest) + 1
		for step := 1.0; step <= steps; step++ {
			projected = append(projected, j.unwrapped(points.Point{X: from.x + (to.x-from.x)*step/steps, Y: from.y + (to.y-from.y)*step/steps}))
		}
	}
	return projected
}

// discArea is for a disc that may hold a pole, or cross the edge of the world.
func (j projection) discArea(site points.Point, radius float64) [][]float64 {
	var rings []outline
	for _, ring := range slices.Concat(j.places.Disc(site, radius)...) {
		corners := make([]pixel, len(ring))
		for i, p := range ring {
			corners[i] = pixel{p.X, p.Y}
		}
		rings = append(rings, outlineOf(corners))
	}
	return j.areas(rings)
}
