package frame

import (
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// The ids of the elements whose size the host reports.
const (
	PictureRoom   = "picture"
	ExhibitRoom   = "exhibit"
	WeightBarRoom = "weight-bar"
)

// usualRooms are the sizes on a projector. They hold until the host has reported.
var usualRooms = map[string]draw.Box{
	PictureRoom:   {W: 1220, H: 480},
	ExhibitRoom:   {W: 700, H: 440},
	WeightBarRoom: {W: 820, H: 42},
}

// Measure takes the size of a drawing's element, so that its figure is made to fill it.
func (f *Frame) Measure(e stage.Event) {
	const least = 20 // An element that is hidden has no size.
	if e.X >= least && e.Y >= least {
		f.rooms[e.Value] = draw.Box{W: e.X, H: e.Y}
	}
}

// RoomOf returns the box to draw in. On a screen that is larger than a projector's, the
// box is smaller than its element, so that the type grows with the screen.
func (f *Frame) RoomOf(id string) draw.Box {
	const narrowest = 700
	usual := usualRooms[id]
	b, isMeasured := f.rooms[id]
	if !isMeasured {
		return usual
	}
	const slack = 1.15
	scale := max(1, min(b.H/usual.H/slack, b.W/narrowest))
	return draw.Box{W: b.W / scale, H: b.H / scale}
}

// Room returns the size of the picture on the screen.
func (f *Frame) Room() draw.Box { return f.RoomOf(PictureRoom) }
