package levels

import (
	"cmp"
	"slices"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// A plot is the room inside the axis and the columns' names.
type plot struct {
	draw.Box
	scene   *stage.Scene
	size    float64 // of the type
	ceiling float64 // the value at its top
}

func (p *picture) plotIn(b draw.Box, sc *stage.Scene) plot {
	const widestColumn = 260
	at := plot{scene: sc, size: max(draw.SmallestType, min(19, b.W/30, b.H/22)), ceiling: p.ceiling(sc)}
	left := at.size / 2
	for _, tick := range draw.Ticks(0, at.ceiling) {
		left = max(left, draw.Width(at.tickText(tick), at.size)+at.size/2)
	}
	top, bottom := 2.9*at.size, 2.4*at.size
	if sc.MaySkip() {
		bottom += skippedLine * at.size
	}
	width := min(b.W-left-4, widestColumn*float64(sc.Matrix.Cols()))
	at.Box = draw.Box{X: b.MidX() + left/2 - width/2, Y: b.Y + top, W: width, H: b.H - top - bottom}
	return at
}

// ceiling leaves out the entries of a larger matrix that lie far above any level worth having, as they would flatten the rest.
func (p *picture) ceiling(sc *stage.Scene) float64 {
	const aboveLowerBound, aboveHighestPick = 3, 1.15
	m := sc.Matrix
	if p.measured != m {
		p.measured = m
		p.lowerBound = m.Value(m.LowerBound())
		p.top = topOf(sc)
	}
	if sc.Small() {
		return p.top
	}
	ceiling := aboveLowerBound * p.lowerBound
	for _, e := range slices.Concat(sc.Outline, sc.Answer.Picks) {
		ceiling = max(ceiling, aboveHighestPick*m.Value(e))
	}
	if ceiling == 0 {
		return p.top
	}
	return min(ceiling, p.top)
}

// topOf leaves out the stranded rows, whose entries lie beyond the reach.
func topOf(sc *stage.Scene) (top float64) {
	if sc.Problem.Limits.IsZero() {
		return sc.Top()
	}
	for row := range sc.Matrix.Rows() {
		if sc.IsStranded(row) {
			continue
		}
		for _, value := range sc.Matrix.Row(row) {
			top = max(top, value)
		}
	}
	return cmp.Or(top, sc.Top())
}

func (p plot) tickText(tick float64) string { return p.scene.Lang.Rounded(tick, 4) }

func (p plot) columnWidth() float64 { return p.W / float64(p.scene.Matrix.Cols()) }

func (p plot) x(col int) float64 { return p.X + (float64(col)+0.5)*p.columnWidth() }

func (p plot) y(value float64) float64 { return p.Y + p.H*(1-max(0, min(value/p.ceiling, 1))) }

func (p *picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	f := draw.New(b)
	at := p.plotIn(b, sc)
	at.drawAxes(f)
	for col := range sc.Matrix.Cols() {
		at.drawWater(f, col)
	}
	at.drawDots(f)
	f.Layer("names")
	at.drawNames(f)
	at.drawCosts(f)
	at.drawSkipped(f, b)
	return f
}

// skippedLine is the height, in ems, of the line that names the skipped rows.
const skippedLine = 1.5

// drawSkipped names them at the foot, as a row may have no dot: it may be out of reach, or above the ceiling.
func (p plot) drawSkipped(f *draw.Figure, b draw.Box) {
	sc, skipped := p.scene, p.scene.Skipped()
	if len(skipped) == 0 {
		return
	}
	y, left := b.Bottom()-skippedLine*p.size/2, p.X+1.4*p.size
	text := sc.SkippedCount()
	if len(skipped) <= stage.NamedRows {
		if named := text + ": " + sc.Rows(skipped); draw.BoldWidth(named, p.size) <= b.Right()-left {
			text = named
		}
	}
	stage.DrawCrosses(f, draw.Box{X: p.X + p.size/2, Y: y}.Grown(0.33*p.size))
	f.Text(left, y, p.size, "start", draw.Ink, draw.ClipBold(text, p.size, b.Right()-left)).Bold = true
}

func (p plot) drawAxes(f *draw.Figure) {
	sc := p.scene
	for _, tick := range draw.Ticks(0, p.ceiling) {
		if tick <= p.ceiling {
			f.Line(draw.Rule, 1, p.X, p.y(tick), p.Right(), p.y(tick))
			f.Text(p.X-p.size/3, p.y(tick), p.size, "end", draw.SoftInk, p.tickText(tick))
		}
	}
	axes := make([]draw.Box, sc.Matrix.Cols())
	for col := range axes {
		axes[col] = draw.Box{X: p.x(col) - 0.5, Y: p.Y, W: 1, H: p.H}
	}
	if p.hasDots() {
		f.FillAll(axes, draw.Rule)
	}
	if w := sc.Candidates; w != nil && w.Ceiling > w.Floor {
		// The band is that of the candidates.
		f.Fill(draw.Box{X: p.X, Y: p.y(w.Ceiling), W: p.W, H: p.y(w.Floor) - p.y(w.Ceiling)}, draw.Focus).Fade = 0.88
	}
}

func (p plot) water(pick stage.Pick) draw.Box {
	width, surface := max(3, 0.88*p.columnWidth()), p.y(pick.Value)
	return draw.Box{X: p.x(pick.Col) - width/2, Y: surface, W: width, H: p.Bottom() - surface}
}

func (p plot) drawWater(f *draw.Figure, col int) {
	const wide = 30
	pick := p.scene.PickIn(col)
	if pick == nil {
		return
	}
	b := p.water(*pick)
	water := f.Fill(b, draw.Pick(pick.Colour))
	if b.W >= wide || p.hasDots() { // The dots must show on it.
		water.Fade = 0.75
	}
	f.Line(draw.Pick(pick.Colour), 4, b.X, b.Y, b.Right(), b.Y)
	if p.scene.SpotsPick(*pick) {
		stage.Spotted(f.Outline(b.Grown(1), "", 0))
	}
}

// drawNames names every column if there is room, and else the picks that there is room for.
func (p plot) drawNames(f *draw.Figure) {
	const narrowest = 20
	sc, width := p.scene, p.columnWidth()
	strip := draw.Box{X: p.X, Y: p.Bottom() + 0.6*p.size, W: p.W, H: 1.5 * p.size}
	if width < narrowest || width < min(stage.BadgeSize(sc.Matrix.ColName(0), draw.SmallestType).W, 3*narrowest) {
		strip.Y += 0.15 * p.size
		sc.DrawNamesAlong(f, strip, p.Bottom(), func(col int) (float64, bool) { return p.x(col), true })
		return
	}
	for col := range sc.Matrix.Cols() {
		name := sc.Matrix.ColName(col)
		size := max(draw.SmallestType, min(p.size, width/stage.BadgeSize(name, 1).W))
		if pick := sc.PickIn(col); pick != nil {
			text, b := pick.Badge(size, width)
			b.X, b.Y = p.x(col)-b.W/2, strip.MidY()-b.H/2
			sc.DrawBadge(f, *pick, b, text, size, "")
		} else {
			f.Text(p.x(col), strip.MidY(), size, "middle", draw.SoftInk, draw.Clip(name, size, width))
		}
	}
}
