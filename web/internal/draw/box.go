package draw

// A Box is the room that a drawing may take.
type Box struct{ X, Y, W, H float64 }

// Right returns the x of that edge.
func (b Box) Right() float64 { return b.X + b.W }

// Bottom returns the y of that edge.
func (b Box) Bottom() float64 { return b.Y + b.H }

// MidX returns the x of its centre.
func (b Box) MidX() float64 { return b.X + b.W/2 }

// MidY returns the y of its centre.
func (b Box) MidY() float64 { return b.Y + b.H/2 }

// Grown returns the box with a margin on each side, which may be negative.
func (b Box) Grown(margin float64) Box {
	return Box{b.X - margin, b.Y - margin, max(0, b.W+2*margin), max(0, b.H+2*margin)}
}

// Overlaps reports whether two boxes share any area.
func (b Box) Overlaps(other Box) bool {
	return b.X < other.Right() && other.X < b.Right() && b.Y < other.Bottom() && other.Y < b.Bottom()
}

// Joined appends a box, or makes the last one hold it if the two touch.
func Joined(boxes []Box, b Box) []Box {
	const slack = 0.05
	last := len(boxes) - 1
	if last < 0 || !boxes[last].Grown(slack).Overlaps(b.Grown(slack)) {
		return append(boxes, b)
	}
	x, y := min(b.X, boxes[last].X), min(b.Y, boxes[last].Y)
	boxes[last] = Box{x, y, max(b.Right(), boxes[last].Right()) - x, max(b.Bottom(), boxes[last].Bottom()) - y}
	return boxes
}
