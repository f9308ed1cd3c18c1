package stage

import "dsmw/web/internal/draw"

// WeightBar draws the scene's weight as the sum of its picks. The track is as long as the answer,
// unless that is secret, so a partial cover falls short of its end and a heavier one passes a mark.
func (sc *Scene) WeightBar(b draw.Box) *draw.Figure {
	f := draw.New(b)
	sum, target := sc.Matrix.Weight(sc.Cover()), sc.Answer.Weight
	if sc.Hidden || sc.Secret {
		target = 0
	}
	size := min(0.55*b.H, b.W/20)
	total := "= " + sc.Lang.Entry(sum)
	totalWidth := max(draw.BoldWidth(total, size), draw.BoldWidth("= "+sc.Lang.Entry(target), size))
	track := draw.Box{X: b.X + 2, Y: b.Y + 2, W: b.W - totalWidth - size/2, H: b.H - 4}
	f.Fill(track, draw.Well).R = 4
	f.Text(track.Right()+size/3, track.MidY(), size, "start", draw.Ink, total).Bold = true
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

func (sc *Scene) drawSegments(f *draw.Figure, track draw.Box, whole float64) {
	const gap, narrowest = 1.5, 4
	var slivers []draw.Box // Picks that are too light for a segment each run together.
	var spotted []draw.Box
	segment := draw.Box{X: track.X, Y: track.Y, H: track.H}
	for _, pick := range sc.Picks {
		segment.X += segment.W
		segment.W = track.W * (pick.Value / whole)
		if sc.SpotsPick(pick) {
			spotted = append(spotted, segment)
		}
		if segment.W < narrowest && pick.Colour == draw.Grey {
			slivers = draw.Joined(slivers, segment)
			continue
		}
		inner := segment
		inner.W = max(1, segment.W-gap)
		tile := f.Fill(inner, draw.Pick(pick.Colour))
		tile.R = 3
		tile.Behaviour = draw.Behaviour{Key: "share-" + pick.Key, Spot: pick.Spot()}
		sc.labelSegment(f, pick, inner)
	}
	f.FillAll(slivers, draw.Pick(draw.Grey))
	for _, b := range spotted {
		Spotted(f.Outline(b, "", 0))
	}
}

// labelSegment writes the cost, and under it as much of the name and the rows as fits.
func (sc *Scene) labelSegment(f *draw.Figure, pick Pick, b draw.Box) {
	const padding = 4
	width, ink := b.W-padding, draw.OnPick(pick.Colour)
	cost := sc.Lang.Entry(pick.Value)
	size := min(0.46*b.H, width/draw.BoldWidth(cost, 1))
	if size < draw.SmallestType {
		return
	}
	small := max(draw.SmallestType, 0.33*b.H)
	name := pick.Name + " · " + sc.RowCount(len(pick.Rows))
	if draw.Width(name, small) > width {
		name = draw.Clip(pick.Name, small, width)
	}
	f.Text(b.MidX(), b.Y+0.3*b.H, size, "middle", ink, cost).Bold = true
	f.Text(b.MidX(), b.Y+0.75*b.H, small, "middle", ink, name)
}
