// Package lanes is the picture that gives each pick a lane as long as its cost, with its
// rows as bars. Open rows wait in a tray. With jobs and processors, it is the schedule.
package lanes

import (
	"strconv"

	"dsmw/solver/message"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// Kind is the picture's line in the catalog.
var Kind = stage.PictureKind{
	Name:  "lanes",
	Label: message.New("Lanes"),
	New:   func(stage.Shell) stage.Picture { return &picture{} },
	Suits: func(*stage.Instance, *stage.ModeKind) stage.Suitability { return stage.Suited },
}

const firstKey = "g"

type picture struct {
	first int // the lane that the user has unfolded, from 0
}

func (p *picture) Events() []stage.Handler { return []stage.Handler{stage.On("unfold", p.unfold)} }

func (p *picture) unfold(lane string) {
	first, _ := strconv.Atoi(lane)
	p.first = max(0, first)
}

func (p *picture) Save(settings stage.Settings) {
	if p.first > 0 {
		settings[firstKey] = strconv.Itoa(p.first)
	}
}

func (p *picture) Load(settings stage.Settings) { p.unfold(settings[firstKey]) }

func (p *picture) Follow(_ *stage.Scene, isNewStep bool) {
	if isNewStep {
		p.first = 0
	}
}

func (*picture) Deselect() bool { return false }

func (p *picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	s := newSheet(sc, b, p.first)
	s.figure.Reserve(16*len(s.lanes) + 3*min(sc.Matrix.Rows(), namedRows))
	s.drawHeads()
	s.drawTray()
	for i := range s.lanes {
		s.figure.Layer("lane-" + strconv.Itoa(i))
		s.drawLane(&s.lanes[i])
	}
	s.figure.Layer("folds")
	for _, fold := range s.folds {
		s.drawFold(fold)
	}
	s.drawRows()
	return s.figure
}
