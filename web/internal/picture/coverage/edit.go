package coverage

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// revise reports whether a change was made. The first one makes the points of a recipe the user's own.
// The view stays as it is, or the map would slide under the pointer.
func (p *picture) revise(e stage.Edit, continued bool) (isDone bool) {
	if !isEditable(p.shell.Scene()) {
		return false
	}
	if p.view == nil {
		p.view = new(fitting(p.places()))
	}
	p.lastEdit = ""
	e.Continued = continued
	return p.accept(p.shell.Document().Revise(e))
}

// accept shows an error under the map, or else takes the last one away.
func (p *picture) accept(err error) bool {
	p.problem = nil
	if err != nil {
		p.problem = new(failure.Of(err))
	}
	return err == nil
}

// continues reports whether a change follows closely on one of the same name.
func (p *picture) continues(edit string) bool {
	_, isDragging := p.shell.Document().Latest()
	return edit != "" && edit == p.lastEdit && isDragging
}

// move keeps a point in sight. A coordinate along which it has not been moved keeps all its digits.
func (p *picture) move(i int, to pixel, continued bool) {
	const inset = 14
	j := p.projection(p.places(), p.shell.Frame().Room())
	b, point := j.frame.Grown(-inset), j.places.Points[i]
	at := j.roundedAt(pixel{max(b.X, min(to.x, b.Right())), max(b.Y, min(to.y, b.Bottom()))})
	from := j.pixelOf(point)
	if to.x != from.x {
		point.X = at.X
	}
	if to.y != from.y {
		point.Y = at.Y
	}
	p.selected = i
	p.revise(stage.PointEdit(p.places(), i, &point), continued)
}

// add gives a point without a role that of the first, or else makes it a client.
func (p *picture) add(role points.Role, at pixel) (isDone bool) {
	m := p.places()
	if role == points.Both && m.Points[0].Role != points.Both {
		role = points.Client
	}
	point := p.projection(m, p.shell.Frame().Room()).roundedAt(at)
	point.Name, point.Role = freshName(p.shell.Frame().Language(), m, role), role
	if !p.revise(stage.PointEdit(p.places(), len(m.Points), &point), false) {
		return false
	}
	p.selected, p.hasCard, p.lastRole = len(m.Points), false, role
	p.shell.Frame().AfterDrawing(stage.Focus("handle"))
	return true
}

func freshName(l say.Language, m *points.Map, role points.Role) string {
	for number := 1; ; number++ {
		name := map[points.Role]string{points.Client: l.T("Client {1}", number), points.Site: l.T("Site {1}", number), points.Both: l.T("Point {1}", number)}[role]
		if !slices.ContainsFunc(m.Points, func(p points.Point) bool { return p.Name == name }) {
			return name
		}
	}
}

// freeSpot spirals out from the middle of the view until no point is near.
func (p *picture) freeSpot() pixel {
	const turns, goldenAngle, pitch = 40, 2.4, 16
	room := p.shell.Frame().Room()
	for turn := 0.0; ; turn++ {
		sin, cos := math.Sincos(turn * goldenAngle)
		at := pixel{room.MidX() + pitch*math.Sqrt(turn)*cos, room.MidY() + pitch*math.Sqrt(turn)*sin}
		if turn == turns || p.pointNear(at) == none {
			return at
		}
	}
}

func (p *picture) delete() {
	if _, isThere := p.selection(); isThere && p.revise(stage.PointEdit(p.places(), p.selected, nil), false) {
		p.Deselect()
		p.shell.Frame().AfterDrawing(stage.Focus("handle"))
	}
}

// edit takes the form of the selected point.
func (p *picture) edit(fields map[string]string) {
	old, isThere := p.selection()
	if !isThere {
		return
	}
	point, l := old, p.shell.Frame().Language()
	point.Name, point.Role = cmp.Or(strings.TrimSpace(fields["name"]), old.Name), points.Role(fields["role"])
	axes := map[bool][2]format.Part{false: {"x", "y"}, true: {"longitude", "latitude"}}[p.places().OnEarth]
	var xErr, yErr, costErr, demandErr, reachErr error
	point.X, xErr = format.ParseCoordinate(fields["x"], axes[0], l.DecimalMark())
	point.Y, yErr = format.ParseCoordinate(fields["y"], axes[1], l.DecimalMark())
	point.Cost, costErr = typedOption(fields, "cost", old.Cost, l)
	point.Demand, demandErr = typedOption(fields, "demand", old.Demand, l)
	point.Reach, reachErr = typedOption(fields, "reach", old.Reach, l)
	if demandErr != nil {
		demandErr = message.New(`the demand "{1}" is not a number from 0 up`, strings.TrimSpace(fields["demand"]))
	}
	if reachErr != nil {
		reachErr = message.New(`the reach "{1}" is not a number from 0 up`, strings.TrimSpace(fields["reach"]))
	}
	if !p.accept(cmp.Or(xErr, yErr, costErr, demandErr, reachErr)) || point == old || !p.revise(stage.PointEdit(p.places(), p.selected, &point), false) {
		return
	}
	const inset = 14
	if j := p.projection(p.places(), p.shell.Frame().Room()); !j.pixelOf(point).isIn(j.frame.Grown(-inset)) {
		p.view = nil
	}
}

// typedOption reads a number that a point may lack. It returns the old one itself if that is unchanged, so that points
// can be compared. A form has only the fields of its role, and the other values wait until the role changes.
func typedOption(fields map[string]string, name string, old *float64, l say.Language) (*float64, error) {
	text, hasField := fields[name]
	if !hasField {
		return old, nil
	}
	var typed *float64
	if strings.TrimSpace(text) != "" {
		value, err := typedValue(text, l.DecimalMark())
		if err != nil || old != nil && value == *old {
			return old, err
		}
		typed = &value
	}
	return typed, nil
}

// typedValue reads a number as a file with that decimal mark would.
func typedValue(text, decimal string) (float64, error) {
	value, err := format.ParseCell(text, decimal)
	if value == solver.Missing() {
		return 0, message.New(`"{1}" is not a number`, strings.TrimSpace(text))
	}
	return value, err
}

var arrows = map[string]pixel{"ArrowUp": {0, -1}, "ArrowDown": {0, 1}, "ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}}

func (p *picture) Press(e stage.Event) bool {
	const stride = 8 // pixels
	key, place := stage.KeyIn(e)
	_, isSelected := p.selection()
	if key == "Escape" && isSelected {
		p.Deselect()
		p.shell.Choose(stage.Spot{})
		return true
	}
	if place != "point" {
		return false
	}
	m, sc := p.places(), p.shell.Scene()
	switch direction, isArrow := arrows[key]; {
	case key == "n" || key == "p" || key == "Enter" && !isSelected:
		p.turn(sc, key == "p")
	case !isSelected || !isEditable(sc):
		return false
	case isArrow:
		edit, from := "point "+strconv.Itoa(p.selected), p.projection(m, sc.Room).pixelOf(m.Points[p.selected])
		p.move(p.selected, pixel{from.x + stride*direction.x, from.y + stride*direction.y}, p.continues(edit))
		p.lastEdit = edit
	case key == "Enter":
		p.hasCard = true
		p.shell.Frame().AfterDrawing(stage.Focus("point-name"))
	case key == "Delete" || key == "Backspace":
		p.delete()
	default:
		return false
	}
	return true
}

// turn selects the next point or the one before, and brings it into sight.
func (p *picture) turn(sc *stage.Scene, isBack bool) {
	m := p.places()
	next := (p.selected + 1) % len(m.Points)
	if isBack {
		next = (max(0, p.selected) + len(m.Points) - 1) % len(m.Points)
	}
	p.choose(sc, next)
	if j := p.projection(m, sc.Room); !j.pixelOf(m.Points[next]).isIn(j.frame) {
		p.view = &view{m.Points[next], j.width, j.height}
	}
}
