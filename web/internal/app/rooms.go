package app

import (
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// The ids of the elements whose size the host reports.
const (
	pictureRoom   = "picture"
	exhibitRoom   = "exhibit"
	weightBarRoom = "weight-bar"
)

// usualRooms are the sizes on a projector. They hold until the host has reported.
var usualRooms = map[string]draw.Box{
	pictureRoom:   {W: 1220, H: 480},
	exhibitRoom:   {W: 700, H: 440},
	weightBarRoom: {W: 820, H: 42},
}

// rooms holds the size of each drawing's element, so that a figure is made to fill it.
type rooms struct {
	measured map[string]draw.Box
}

func (r *rooms) measure(e stage.Event) {
	const least = 20 // An element that is hidden has no size.
	if e.X < least || e.Y < least {
		return
	}
	if r.measured == nil {
		r.measured = map[string]draw.Box{}
	}
	r.measured[e.Value] = draw.Box{W: e.X, H: e.Y}
}

// of returns the box to draw in. On a screen that is larger than a projector's, the
// box is smaller than its element, so that the type grows with the screen.
func (r *rooms) of(id string) draw.Box {
	const narrowest = 700
	usual := usualRooms[id]
	b, isMeasured := r.measured[id]
	if !isMeasured {
		return usual
	}
	const slack = 1.15
	scale := max(1, min(b.H/usual.H/slack, b.W/narrowest))
	return draw.Box{W: b.W / scale, H: b.H / scale}
}

// Room returns the size of the picture on the screen.
func (a *App) Room() draw.Box { return a.rooms.of(pictureRoom) }
