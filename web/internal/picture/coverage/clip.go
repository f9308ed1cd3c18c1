package coverage

import "dsmw/web/internal/draw"

// clipped returns the part of a polygon that lies in a box, by the method of Sutherland and Hodgman.
// An exported figure has no frame of its own to cut it off.
func clipped(polygon []pixel, b draw.Box) []pixel {
	if liesIn(polygon, b) {
		return polygon
	}
	for _, depth := range depthsIn(b) {
		kept := make([]pixel, 0, len(polygon))
		for i, to := range polygon {
			from := polygon[(i+len(polygon)-1)%len(polygon)]
			if (depth(from) < 0) != (depth(to) < 0) {
				kept = append(kept, crossing(from, to, depth))
			}
			if depth(to) >= 0 {
				kept = append(kept, to)
			}
		}
		polygon = kept
	}
	return polygon
}

// visibleRuns returns the stretches of a line that lie in a box.
func visibleRuns(line []pixel, b draw.Box) (runs [][]pixel) {
	if len(line) > 1 && liesIn(line, b) {
		return [][]pixel{line}
	}
	depths := depthsIn(b)
	for i := 1; i < len(line); i++ {
		from, to, isVisible := line[i-1], line[i], true
		for k := 0; k < len(depths) && !liesIn(line[i-1:i+1], b); k++ {
			depth := depths[k]
			switch {
			case depth(from) < 0 && depth(to) < 0:
				isVisible = false
			case depth(from) < 0:
				from = crossing(from, to, depth)
			case depth(to) < 0:
				to = crossing(from, to, depth)
			}
		}
		switch last := len(runs) - 1; {
		case !isVisible:
		case last >= 0 && runs[last][len(runs[last])-1] == from:
			runs[last] = append(runs[last], to)
		default:
			runs = append(runs, []pixel{from, to})
		}
	}
	return runs
}

func liesIn(line []pixel, b draw.Box) bool {
	for _, p := range line {
		if !p.isIn(b) {
			return false
		}
	}
	return true
}

// depthsIn returns, for each side of a box, how far inside it a pixel is.
func depthsIn(b draw.Box) []func(pixel) float64 {
	right, bottom := b.Right(), b.Bottom()
	return []func(pixel) float64{
		func(p pixel) float64 { return p.x - b.X },
		func(p pixel) float64 { return right - p.x },
		func(p pixel) float64 { return p.y - b.Y },
		func(p pixel) float64 { return bottom - p.y },
	}
}

func crossing(from, to pixel, depth func(pixel) float64) pixel {
	share := depth(from) / (depth(from) - depth(to))
	return pixel{from.x + share*(to.x-from.x), from.y + share*(to.y-from.y)}
}

func coordinatesOf(line []pixel) []float64 {
	coordinates := make([]float64, 0, 2*len(line))
	for _, p := range line {
		coordinates = append(coordinates, p.x, p.y)
	}
	return coordinates
}
