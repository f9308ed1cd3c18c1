package coverage

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/stage"
)

// A gesture lasts from a press until the last finger is lifted.
type gesture struct {
	fingers  []finger
	start    projection // as it was when they went down
	held     int        // the point under the first, or none
	grip     pixel      // from the pointer to that point
	hasMoved bool
}

type finger struct {
	id       string
	from, at pixel
}

// point takes what a pointer does on the map.
func (p *picture) point(e stage.Event) {
	room, g := p.shell.Frame().Room(), &p.gesture
	at, id := pixel{e.X * room.W, e.Y * room.H}, e.Fields["pointer"]
	moving := slices.IndexFunc(g.fingers, func(f finger) bool { return f.id == id })
	switch {
	case e.Value == "in":
		p.view = new(p.projection(p.places(), room).moved(at, at, zoomStep))
	case e.Value == "out":
		p.view = new(p.projection(p.places(), room).moved(at, at, 1/zoomStep))
	case e.Value == "double" && p.pointNear(at) == none:
		p.add(p.lastRole, at)
	case e.Value == "down":
		p.pressDown(finger{id, at, at}, e.Fields["primary"] == "")
	case e.Value == "move" && moving >= 0:
		g.fingers[moving].at = at
		p.follow()
	case e.Value == "up" && moving >= 0:
		if !g.hasMoved {
			p.tap(at)
		}
		p.gesture = gesture{}
	}
}

func (p *picture) pressDown(f finger, isSecond bool) {
	j, g := p.projection(p.places(), p.shell.Frame().Room()), &p.gesture
	if isSecond && len(g.fingers) == 1 {
		first := g.fingers[0]
		first.from = first.at
		*g = gesture{fingers: []finger{first, f}, start: j, held: none, hasMoved: true}
		return
	}
	*g = gesture{fingers: []finger{f}, start: j, held: p.pointNear(f.at)}
	if g.held != none {
		centre := j.pixelOf(j.places.Points[g.held])
		g.grip = pixel{centre.x - f.at.x, centre.y - f.at.y}
	}
}

// pointNear returns the nearest point within a fingertip's reach, or none.
func (p *picture) pointNear(at pixel) int {
	const reach = 18
	j := p.projection(p.places(), p.shell.Frame().Room())
	nearest, least := none, float64(reach)
	for i, point := range j.places.Points {
		if distance := j.pixelOf(point).distance(at); distance < least || distance == least && i == p.selected {
			nearest, least = i, distance
		}
	}
	return nearest
}

// follow moves the point that is held, or else the map. Where the user makes the picks, a site stretches its disc.
func (p *picture) follow() {
	const tremor = 4
	g := &p.gesture
	first, continued := g.fingers[0], g.hasMoved
	if !continued && first.from.distance(first.at) < tremor {
		return
	}
	g.hasMoved = true
	if len(g.fingers) == 2 {
		second := g.fingers[1]
		factor := max(1, first.at.distance(second.at)) / max(1, first.from.distance(second.from))
		p.view = new(g.start.moved(between(first.from, second.from), between(first.at, second.at), factor))
		return
	}
	sc := p.shell.Scene()
	col, isSite := slices.BinarySearch(g.start.places.Sites(), g.held)
	switch {
	case g.held != none && isEditable(sc):
		if !continued {
			p.shell.Choose(stage.Spot{})
			p.hasCard = false
		}
		p.move(g.held, pixel{first.at.x + g.grip.x, first.at.y + g.grip.y}, continued)
	case isSite && sc.Picking:
		p.stretch(sc, col, first.at, continued)
	default:
		p.view = new(g.start.moved(first.from, first.at, 1))
	}
}

func between(a, b pixel) pixel { return pixel{(a.x + b.x) / 2, (a.y + b.y) / 2} }

// stretch picks the farthest client that lies no farther from a site than the pointer, or drops the site's pick.
func (p *picture) stretch(sc *stage.Scene, col int, to pixel, continued bool) {
	const slack = 12 // pixels
	s := p.sheet(sc, p.shell.Frame().Room())
	limit := s.places.Distance(s.places.Points[s.sites[col]], s.pointAt(to)) + slack/s.scale
	level, farthest := solver.Entry{Row: stage.NoRow, Col: col}, -1.0
	for row := range sc.Matrix.Rows() {
		e := solver.Entry{Row: row, Col: col}
		if reach := s.reach(e); sc.Allows(e) && reach <= limit && reach > farthest {
			level, farthest = e, reach
		}
	}
	p.shell.Document().Pick(stage.WithLevel(sc.Cover(), level), continued)
}

// tap selects a point, or else the smallest disc under the pointer, or else nothing.
func (p *picture) tap(at pixel) {
	sc, held := p.shell.Scene(), p.gesture.held
	p.Deselect()
	if held != none {
		p.choose(sc, held)
		p.hasCard = isEditable(sc)
		return
	}
	s := p.sheet(sc, p.shell.Frame().Room())
	spot, least := stage.Spot{}, solver.Missing()
	for _, pick := range sc.Picks {
		if reach := s.reach(pick.Entry); reach < least && s.places.Distance(s.places.Points[s.sites[pick.Col]], s.pointAt(at)) <= reach {
			spot, least = stage.Spot{Kind: stage.PickSpot, Index: pick.Col}, reach
		}
	}
	p.shell.Choose(spot)
}

// choose selects a point, and marks its pick if it has one, and else its row.
func (p *picture) choose(sc *stage.Scene, point int) {
	p.selected = point
	p.shell.Frame().AfterDrawing(stage.Focus("handle"))
	col, isSite := slices.BinarySearch(sc.Places().Sites(), point)
	row, isClient := slices.BinarySearch(sc.Places().Clients(), point)
	switch {
	case isSite && sc.PickIn(col) != nil:
		p.shell.Choose(stage.Spot{Kind: stage.PickSpot, Index: col})
	case isClient:
		p.shell.Choose(stage.Spot{Kind: stage.RowSpot, Index: row})
	default:
		p.shell.Choose(stage.Spot{})
	}
}
