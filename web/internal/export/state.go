package export

import "dsmw/web/internal/document"

const stateName = "state.json"

// SavedFile is the matrix and all that a link holds, to open in the page again.
var SavedFile = Kind{
	Name: stateName,
	Offer: func(s *Subject) *Offer {
		l := s.Lang
		about := l.T("everything, to open here again")
		if s.isExercise() {
			about = l.T("to open here again")
		}
		return offerIf(s.OnMatrix, Offer{Group: answerGroup(l), Label: l.T("Save as a file"), About: about})
	},
	Make: func(d *Desk, _ *Subject) { d.save(document.Everything) },
}

// save writes what the link of that name holds.
func (d *Desk) save(what string) {
	name := stateName
	if what == document.Slides {
		name = "slides.json"
	}
	d.byWorker(name, d.doc.File(what))
}
