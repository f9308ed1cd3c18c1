package export

import "dsmw/web/internal/stage"

const pngName, pngWidth = "picture.png", 2560

// PNG is the step on the stage, as pixels that the host paints.
var PNG = Kind{
	Name: pngName,
	Offer: func(s *Subject) *Offer {
		return &Offer{Group: stepGroup(s.Lang), Label: "PNG", About: s.Lang.T("for any program")}
	},
	Make: func(d *Desk, s *Subject) {
		d.frame.Do(stage.Effect{Name: "photograph", Target: filePrefix + pngName, Text: asJSON(Figure(s.Scene)), Number: pngWidth})
	},
}
