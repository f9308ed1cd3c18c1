package export

import (
	"dsmw/web/internal/draw"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/stage"
)

const gifName = "run.gif"

// GIF is all the steps of a short run, or else its key steps, as an animation.
var GIF = Kind{
	Name: gifName,
	Offer: func(s *Subject) *Offer {
		return offerIf(s.Steps > 0 && !s.isExercise(), Offer{Group: runGroup(s.Lang), Label: "GIF", About: s.Lang.T("an animation for slides")})
	},
	Make: startFilm,
}

// A film is a GIF in the making. The host draws one frame at a time, so that the page stays alive.
type film struct {
	toDraw []*stage.Scene
	reel   draw.Reel
}

func startFilm(d *Desk, s *Subject) {
	steps := allSteps(s.Scene)
	if len(steps) > mostSlides {
		steps = keySteps(s.Scene)
	}
	d.Cancel()
	d.film = &film{toDraw: s.scenesAt(steps)}
	d.nextFrame(nil)
}

// nextFrame takes the pixels of the frame before, and asks for another.
func (d *Desk) nextFrame(pixels []byte) {
	f := d.film
	if f == nil {
		return
	}
	f.reel.Add(pixels)
	if len(f.toDraw) == 0 {
		d.byWorker(gifName, filing.GIF.With(filing.Film{Width: draw.FrameWidth, Height: draw.FrameHeight, Palette: f.reel.Palette(), Frames: f.reel.Frames}))
		return
	}
	d.frame.Do(stage.Effect{Name: "frame", Text: asJSON(Figure(f.toDraw[0])), Number: draw.FrameWidth})
	f.toDraw = f.toDraw[1:]
}
