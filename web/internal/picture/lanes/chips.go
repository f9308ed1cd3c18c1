package lanes

import (
	"slices"
	"strconv"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const chipGap, fewestChips, mostChips = 3, 3, 20

func chipBox(label string, size float64) draw.Box {
	const height, padding = 1.35, 0.6
	return draw.Box{W: max(height*size, draw.Width(label, size)+padding*size), H: height * size}
}

// flow lays labels out in lines from a box's top left, and returns the boxes of as many as fit.
func flow(labels []string, size float64, b draw.Box) (boxes []draw.Box) {
	x, y := b.X, b.Y
	for _, label := range labels {
		chip := chipBox(label, size)
		if x+chip.W > b.Right() {
			x, y = b.X, y+chip.H+chipGap
		}
		chip.X, chip.Y = x, y
		if chip.Right() > b.Right() || chip.Bottom() > b.Bottom()+0.5 {
			break
		}
		boxes = append(boxes, chip)
		x += chip.W + chipGap
	}
	return boxes
}

// drawChips names a lane's rows after it, those that it alone covers first. Of a large
// matrix it names all or none; of a smaller one, as many as fit.
func (s *sheet) drawChips(l *lane, left float64) {
	if s.namesBars() || len(l.Rows) > mostChips && !s.wantsChips() {
		return
	}
	room := draw.Box{X: left + s.size/2, Y: l.box.Y, W: s.area.Right() - left - s.size/2, H: l.box.H}
	rows, labels := s.chipOrder(l)
	size, count := min(s.size-1, 18), len(rows)
	labels = labels[:min(count, mostChips)]
	boxes := flow(labels, size, room)
	for len(boxes) < len(labels) && size > draw.SmallestType {
		size = max(draw.SmallestType, size-1)
		boxes = flow(labels, size, room)
	}
	if len(boxes) < len(labels) && !s.wantsChips() {
		return
	}
	named := len(boxes)
	for named < count && named > 0 {
		boxes = flow(append(labels[:named:named], "+"+strconv.Itoa(count-named)), size, room)
		if len(boxes) > named {
			break
		}
		named--
	}
	if named < min(count, fewestChips) {
		return
	}
	lift := (room.Bottom() - boxes[len(boxes)-1].Bottom()) / 2
	for i, box := range boxes {
		box.Y += lift
		if i == named {
			s.figure.Text(box.MidX(), box.MidY(), size, "middle", draw.SoftInk, "+"+strconv.Itoa(count-named))
		} else {
			s.drawChip(l, rows[i], box, size)
		}
	}
}

func (s *sheet) chipOrder(l *lane) (rows []int, labels []string) {
	rows = slices.Sorted(slices.Values(l.Rows))
	stage.Sort(rows, func(a, b int) int { return min(s.Depth[a], 2) - min(s.Depth[b], 2) })
	if at := slices.IndexFunc(rows, s.isSpot); at >= mostChips { // It would be among those that are only counted.
		rows[0], rows[at] = rows[at], rows[0]
	}
	for _, row := range rows {
		labels = append(labels, s.rowLabel(row))
	}
	return rows, labels
}

func (s *sheet) drawChip(l *lane, row int, b draw.Box, size float64) {
	f := &draw.Figure{}
	fill, ink := s.RowPaints(row, l.Pick)
	f.Fill(b, fill).R = 4
	f.Text(b.MidX(), b.MidY(), size, "middle", ink, s.rowLabel(row))
	s.addRow(row, l, f)
}
