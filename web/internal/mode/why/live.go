package why

import (
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// gapScene shows a search that has not ended in a proof. Its sentence has no numbers,
// as a screen reader would read it out again with each report.
func (m *mode) gapScene() *stage.Scene {
	sc := stage.BestCoverScene(m.shell)
	sc.Sentence = sc.Lang.Say("The search is closing the gap between its best cover and its lower bound.")
	if sc.Answer.Status == stage.Stopped {
		sc.Sentence = sc.Lang.Say("The search was stopped with a gap between its best cover and its lower bound.")
	}
	sc.Exhibit = stage.GapExhibit(sc.Lang, sc.Answer)
	return sc
}

// waitingScene is the one step that there is until the prices arrive.
func (m *mode) waitingScene() *stage.Scene {
	sc := m.gapScene()
	if sc.Answer.Status == stage.Proved {
		news := sc.Lang.T("Looking for prices…")
		if m.lack == failed {
			news = sc.Lang.T("The prices could not be found.")
		}
		sc.Sentence = say.Sentence{{Text: news}}
		sc.Exhibit = notice(news)
	}
	sc.Pending = m.answered == 0 && (sc.IsPlain() || sc.Answer.Status == stage.Proved)
	return sc
}

// notice keeps the exhibit's room, so that the picture does not jump when the prices arrive.
func notice(text string) *stage.Exhibit {
	return &stage.Exhibit{Label: text, Figure: func(b draw.Box) *draw.Figure {
		f := draw.New(b)
		f.Headline(b.MidX(), b.MidY(), draw.TypeFor(b), b.W, "middle", draw.SoftInk, text)
		return f
	}}
}
