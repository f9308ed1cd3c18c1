package export

import (
	"fmt"

	"github.com/a-h/templ"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// handoutID is that of the element which only print shows.
const handoutID = "handout"

// Handout is the key steps of a run, for the browser to print.
var Handout = Kind{
	Name: "handout",
	Offer: func(s *Subject) *Offer {
		l := s.Lang
		about := l.T("its key steps, to print")
		if s.isExercise() {
			about = l.T("to print")
		}
		return offerIf(s.Steps > 0, Offer{Group: runGroup(l), Label: l.T("Handout"), About: about})
	},
	Make: printHandout,
}

// A runningListing is a scene's listing that knows which of its lines the step is on.
type runningListing interface {
	RunningLine() (number string, text say.Sentence)
}

func printHandout(d *Desk, s *Subject) {
	steps := s.Pages
	if steps == nil {
		steps = keySteps(s.Scene)
	}
	scenes := s.scenesAt(steps)
	var figures []*draw.Figure
	for _, sc := range scenes {
		figures = append(figures, Figure(sc))
	}
	d.Print(figures, func(pictures []templ.Component) templ.Component { return handout(s, scenes, pictures) })
}

// Print has the browser print a document, which is given a picture for each figure.
func (d *Desk) Print(figures []*draw.Figure, document func(pictures []templ.Component) templ.Component) {
	var pictures []templ.Component
	for number, figure := range figures {
		pictures = append(pictures, printed(number, figure))
	}
	d.frame.ClosePanel()
	d.frame.AfterDrawing(stage.Effect{Name: "patch", Target: handoutID, Text: string(rendered(document(pictures)))})
	for number, figure := range figures {
		for i, image := range figure.Images() {
			d.frame.AfterDrawing(stage.Paint(canvasID(number, i), image.Image))
		}
	}
	d.frame.AfterDrawing(stage.Effect{Name: "print"})
}

func canvasID(page, image int) string { return fmt.Sprint(handoutID, "-", page, "-", image) }

// overlay returns what of a slide lies over its images: all else but the paper.
func overlay(slide *draw.Figure) *draw.Figure {
	rest := slide.WithoutImages()
	rest.Shapes = rest.Shapes[1:]
	return rest
}

// placeOn returns the style that puts an element where a shape is in its figure.
func placeOn(f *draw.Figure, s draw.Shape) string {
	return fmt.Sprintf("left: %.3f%%; top: %.3f%%; width: %.3f%%; height: %.3f%%", 100*s.X/f.Width, 100*s.Y/f.Height, 100*s.W/f.Width, 100*s.H/f.Height)
}
