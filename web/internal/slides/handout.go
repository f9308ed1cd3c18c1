package slides

import (
	"github.com/a-h/templ"

	"dsmw/solver/link"
	"dsmw/web/internal/document"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/export"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/view"
)

// A handout is one in the making. It opens each slide in a view of its own that is never
// shown, so that every mode works as it does on the stage, and the stage stays as it is.
type handout struct {
	view    *view.View
	doc     *document.Document
	slides  []link.Slide
	figures []*draw.Figure
	opened  int // how many of the slides have been
}

func (d *Deck) beginHandout() {
	d.endHandout()
	d.frame.ClosePanel()
	d.handout = &handout{slides: d.lectures.Current.Links()}
	d.handout.view, d.handout.doc = d.view.Offstage()
}

// Prepare goes on with the handout as far as the workers have come, and prints it once it is whole.
func (d *Deck) Prepare() {
	if h := d.handout; h != nil && h.advance(d.frame) {
		d.endHandout()
		l := d.frame.Language()
		d.desk.Print(h.figures, func(pictures []templ.Component) templ.Component {
			return printed(l, l.Message(frame.Title), h.slides, pictures)
		})
	}
}

func (h *handout) advance(f *frame.Frame) (isWhole bool) {
	const patienceSeconds = 2 // A slide of a hard matrix shows the best cover by then.
	for {
		if h.doc.Instance().Answer.Seconds > patienceSeconds && !h.doc.IsLoading() {
			h.doc.Stop()
		}
		h.view.Prepare()
		if h.doc.IsBusy() || h.view.Worker().Busy() {
			return false
		}
		if h.opened > len(h.figures) {
			h.view.Follow(false)
			figure := export.Figure(h.view.SceneToDraw())
			if f.AwaitsEarth() {
				return false
			}
			h.figures = append(h.figures, figure)
		}
		if h.opened == len(h.slides) {
			return true
		}
		h.doc.Open(h.slides[h.opened].Link)
		h.opened++
	}
}

func (d *Deck) endHandout() {
	if h := d.handout; h != nil {
		h.doc.Stop()
		h.view.Worker().Halt()
	}
	d.handout = nil
}
