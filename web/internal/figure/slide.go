package figure

import (
	"math"
	"strings"
	"unicode/utf8"

	"dsmw/web/internal/heat"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

// Slide draws the picture on screen with its sentence and its standing, for a
// file. Its first shape is the paper.
func Slide(s *state.State, sc *scene.Scene, painter *heat.Painter) *Figure {
	const width, height, margin, captionHeight, standingHeight = 1280, 720, 32, 100, 40
	const captionTop = height - standingHeight - captionHeight
	sentence, standing := printable(sc.Sentence.String()), scene.StandingOf(s, sc)
	f := &Figure{Width: width, Height: height, Title: sentence, Description: standing.Text}
	f.add(Shape{Kind: "rect", W: width, H: height, Fill: Paper})
	f.picture(box{margin, margin, width - 2*margin, captionTop - margin}, s, sc, painter)
	f.caption(box{margin, captionTop, width - 2*margin, captionHeight}, sentence)
	f.standing(box{0, height - standingHeight, width, standingHeight}, standing)
	return f
}

// standing draws one line, on a band of colour if it is a caution.
func (f *Figure) standing(b box, standing scene.Standing) {
	if standing.Text == "" {
		return
	}
	const largest, orange = 20, 2
	ink := SoftInk
	if standing.Caution {
		ink = Ink
		f.add(Shape{Kind: "rect", X: b.x, Y: b.y, W: b.w, H: b.h, Fill: Pick(orange), Fade: 0.72})
	}
	size := min(largest, b.w/glyphWidth/float64(utf8.RuneCountInString(standing.Text)))
	f.text(b.x+b.w/2, b.y+b.h/2, size, "middle", ink, standing.Text).Bold = standing.Caution
}

func (f *Figure) picture(b box, s *state.State, sc *scene.Scene, painter *heat.Painter) {
	switch {
	case s.Mode == state.MinimizeMode:
		f.minimum(b, s)
	case s.Drawn() == state.LevelsView:
		f.levels(b, s, sc)
	case s.Drawn() == state.MapView:
		f.coverage(b, s, sc)
	case s.Large():
		f.heatMap(box{b.x, b.y, b.w * 0.52, b.h}, s.Map(), sc, painter)
		f.table(box{b.x + b.w*0.55, b.y, b.w * 0.45, b.h}, s, sc)
	default:
		f.table(b, s, sc)
	}
}

func (f *Figure) caption(b box, text string) {
	const size, leading, averageGlyph = 26.0, 1.3, 0.54
	length := float64(utf8.RuneCountInString(text))
	even := length/math.Ceil(length*size*averageGlyph/b.w) + 8 // runes to a line, so that the last is no stub
	var lines []string
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && float64(utf8.RuneCountInString(lines[last]+word)) < min(even, b.w/size/averageGlyph) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	fitted := min(size, b.h/leading/float64(len(lines)))
	for i, line := range lines {
		f.text(b.x+b.w/2, b.y+b.h/2+(float64(i)-float64(len(lines)-1)/2)*fitted*leading, fitted, "middle", Ink, line)
	}
}

func (f *Figure) heatMap(b box, r state.Region, sc *scene.Scene, painter *heat.Painter) {
	const strip = 24
	const mostBadges = 50 // more would bury the map, so they shrink to dots
	b.w -= 1.5 * strip
	f.image(b, painter.Map(sc, r))
	f.image(box{b.x + b.w + strip/2, b.y, strip, b.h}, heat.Edge(sc, r))
	for _, pick := range sc.Picks {
		if !r.Contains(pick.Entry) {
			continue
		}
		x := b.x + (float64(pick.Col-r.Col)+0.5)/float64(r.Cols)*b.w
		y := b.y + (float64(pick.Row-r.Row)+0.5)/float64(r.Rows)*b.h
		if pick.Fresh || len(sc.Picks) <= mostBadges {
			f.badge(x, y, 13, pick)
		} else {
			f.add(Shape{Kind: "circle", X: x, Y: y, R: 4, Fill: Pick(pick.Colour)})
		}
	}
}

func (f *Figure) image(b box, image heat.Image) {
	f.add(Shape{Kind: "image", X: b.x, Y: b.y, W: b.w, H: b.h, Pixels: image.Pixels, Across: image.Width},
		Shape{Kind: "rect", X: b.x, Y: b.y, W: b.w, H: b.h, Stroke: Rule, Line: 1})
}
