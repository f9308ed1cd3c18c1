package export

import (
	"bytes"
	"context"
	"encoding/json"

	"github.com/a-h/templ"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/spot"
	"dsmw/web/internal/stage"
)

// mostSlides bounds a handout's pages and a film's size.
const mostSlides = 60

// Figure draws a scene with its sentence and its standing. Its first shape is the paper.
func Figure(sc *stage.Scene) *draw.Figure {
	const width, height, margin, captionHeight, standingHeight = 1280, 720, 32, 76, 36
	const captionTop = height - standingHeight - captionHeight
	sentence, standing := draw.Printable(sc.Sentence.String()), standingOf(sc)
	f := &draw.Figure{Width: width, Height: height, Title: sentence, Description: standing.Text}
	f.Fill(draw.Box{W: width, H: height}, draw.Paper)
	drawStage(f, sc, draw.Box{X: margin, Y: margin / 2, W: width - 2*margin, H: captionTop - margin/2})
	f.Paragraph(draw.Box{X: margin, Y: captionTop, W: width - 2*margin, H: captionHeight}, 26, draw.Ink, sentence)
	drawStanding(f, draw.Box{Y: height - standingHeight, W: width, H: standingHeight}, standing)
	return f
}

// drawStage draws the picture, with what stands beside and under it on the screen.
func drawStage(f *draw.Figure, sc *stage.Scene, b draw.Box) {
	const barHeight, legendHeight, gap, pictureShare = 46, 26, 24, 0.42
	if _, showsPicks := sc.Drawing.(stage.Picture); showsPicks && !sc.IsExercise {
		b.H -= barHeight + legendHeight
		f.Text(b.MidX(), b.Bottom()+legendHeight/2, 14, "middle", draw.SoftInk, draw.Clip(legendOf(sc), 14, b.W))
		f.Add(sc.WeightBar(draw.Box{X: b.X, Y: b.Bottom() + legendHeight, W: b.W, H: barHeight}).Shapes...)
	}
	if sc.Exhibit != nil {
		right := b.Right()
		b.W *= pictureShare
		f.Add(sc.Exhibit.Figure(draw.Box{X: b.Right() + gap, Y: b.Y, W: right - b.Right() - gap, H: b.H}).Shapes...)
	}
	f.Add(sc.Drawing.Figure(sc, b).Shapes...)
}

func legendOf(sc *stage.Scene) string {
	if described := spot.Describe(sc); described != nil {
		return described.String()
	}
	if shaded, is := sc.Drawing.(stage.Shaded); is && len(sc.Picks) > 0 {
		return shaded.Legend(sc)
	}
	return sc.Legend()
}

// drawStanding draws one line, on a band of colour if it is a caution.
func drawStanding(f *draw.Figure, b draw.Box, standing stage.Standing) {
	const largest = 20
	if standing.Text == "" {
		return
	}
	ink := draw.SoftInk
	if standing.Caution {
		ink = draw.Ink
		f.Fill(b, draw.Pick(draw.Orange)).Fade = 0.72
	}
	size := min(largest, draw.SizeToFit(standing.Text, b.W))
	f.Text(b.X+b.W/2, b.Y+b.H/2, size, "middle", ink, standing.Text).Bold = standing.Caution
}

// keySteps returns the scene's key steps, or all its steps if it has none.
func keySteps(sc *stage.Scene) (steps []int) {
	if len(sc.KeySteps) == 0 {
		return allSteps(sc)
	}
	for _, key := range sc.KeySteps {
		steps = append(steps, key.Step)
	}
	return steps
}

func allSteps(sc *stage.Scene) []int {
	steps := make([]int, max(sc.Steps, 1))
	for i := range steps {
		steps[i] = i
	}
	return steps
}

// scenesAt returns the scenes of some steps, thinned evenly if they are too many.
func (s *Subject) scenesAt(steps []int) []*stage.Scene {
	scenes := make([]*stage.Scene, min(len(steps), mostSlides))
	for i := range scenes {
		scenes[i] = s.At(steps[i*(len(steps)-1)/max(len(scenes)-1, 1)])
	}
	return scenes
}

// asJSON is a figure as static/draw.js takes it.
func asJSON(f *draw.Figure) string {
	text, err := json.Marshal(f)
	stage.Must(err)
	return string(text)
}

func rendered(c templ.Component) []byte {
	var file bytes.Buffer
	stage.Must(c.Render(context.Background(), &file))
	return file.Bytes()
}
