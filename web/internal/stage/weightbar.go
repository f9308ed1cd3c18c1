package stage

import (
	"strconv"

	"dsmw/web/internal/draw"
)

// WeightBar draws the scene's weight as the sum of its picks. The track is as long as the answer,
// unless that is secret, so a partial cover falls short of its end and a heavier one passes a mark.
func (sc *Scene) WeightBar(b draw.Box) *draw.Figure {
	f := draw.New(b)
	sum, target := sc.Matrix.Weight(sc.Cover()), sc.Answer.Weight
	if sc.Secret {
		target = 0
	}
	size := min(0.55*b.H, b.W/20)
	total := "= " + sc.Lang.Entry(sum)
	totalWidth := max(draw.BoldWidth(total, size), draw.BoldWidth("= "+sc.Lang.Entry(target), size))
	track := draw.Box{X: b.X + 2, Y: b.Y + 2, W: b.W - totalWidth - size/2, H: b.H - 4}
	f.Fill(track, draw.Well).R = 4
	if sc.Answer.Obstacle == nil || len(sc.Picks) > 0 {
		f.Text(track.Right()+size/3, track.MidY(), size, "start", draw.Ink, total).Bold = true
	}
	if len(sc.Picks) == 0 {
		small := max(draw.SmallestType, 0.36*b.H)
		f.Text(track.MidX(), track.MidY(), small, "middle", draw.SoftInk, draw.Clip(sc.Lang.T("Nothing is picked"), small, track.W))
	}
	whole := max(sum, target)
	if whole == 0 {
		return f
	}
	sc.drawSegments(f, track, whole)
	if target > 0 && sum > target {
		x := track.X + track.W*target/whole
		f.Line(draw.Ink, 3, x, b.Y, x, b.Y+b.H/5)
		f.Line(draw.Ink, 3, x, b.Bottom()-b.H/5, x, b.Bottom())
	}
	return f
}

// drawSegments gives each pick a segment. If many are grey, those share one, as no label would fit on theirs.
func (sc *Scene) drawSegments(f *draw.Figure, track draw.Box, whole float64) {
	const fewGrey = 4
	var own, grey []Pick
	for _, pick := range sc.Picks {
		if pick.Colour == draw.Grey {
			grey = append(grey, pick)
		} else {
			own = append(own, pick)
		}
	}
	segment := draw.Box{X: track.X, Y: track.Y, H: track.H}
	var spotted, dividers []draw.Box
	var shared []float64
	for i, pick := range append(own, grey...) {
		segment.X += segment.W
		segment.W = track.W * (pick.Value / whole)
		if sc.SpotsPick(pick) {
			spotted = append(spotted, segment)
		}
		if i < len(own) || len(grey) <= fewGrey {
			tile := drawSegment(f, segment, pick.Colour, sc.Lang.Entry(pick.Value), pick.Name+" · "+sc.RowCount(len(pick.Rows)), pick.Name)
			tile.Behaviour = draw.Behaviour{Key: "share-" + pick.Key, Spot: pick.Spot()}
			continue
		}
		shared = append(shared, pick.Value)
		if segment.W > 2*segmentGap {
			dividers = append(dividers, draw.Box{X: segment.Right() - segmentGap, Y: track.Y, W: 1, H: track.H / 10})
		}
	}
	if len(shared) > 0 {
		sum, count := sc.Matrix.Sum(shared...), len(shared)
		width := track.W * (sum / whole)
		b := draw.Box{X: segment.Right() - width, Y: track.Y, W: width, H: track.H}
		drawSegment(f, b, draw.Grey, sc.Lang.Entry(sum), sc.Lang.T("{1} more picks", count), "+"+strconv.Itoa(count))
		f.FillAll(dividers, draw.Paper)
	}
	for _, b := range spotted {
		Spotted(f.Outline(b, "", 0))
	}
}

const segmentGap = 1.5

// drawSegment writes the cost, and under it the long caption or the short one, as far as they fit. It returns the tile.
func drawSegment(f *draw.Figure, b draw.Box, colour int, cost, long, short string) *draw.Shape {
	const padding = 3
	b.W = max(1, b.W-segmentGap)
	tile := len(f.Shapes)
	f.Fill(b, draw.Pick(colour)).R = 3
	width, ink := b.W-padding, draw.OnPick(colour)
	if size := min(0.46*b.H, width/draw.BoldWidth(cost, 1)); size >= draw.SmallestType {
		small := max(draw.SmallestType, 0.33*b.H)
		if draw.Width(long, small) > width {
			long = draw.Clip(short, small, width)
		}
		f.Text(b.MidX(), b.Y+0.31*b.H, size, "middle", ink, cost).Bold = true
		f.Text(b.MidX(), b.Y+0.75*b.H, small, "middle", ink, long)
	}
	return &f.Shapes[tile]
}
