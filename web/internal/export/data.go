package export

// Data is the numbers on the stage, where the mode has a file of its own for them.
var Data = Kind{
	Name: "data",
	Offer: func(s *Subject) *Offer {
		if s.Data == nil {
			return nil
		}
		return &Offer{Group: s.Lang.T("The numbers"), Label: s.Data.Label, About: s.Data.About}
	},
	Make: func(d *Desk, s *Subject) {
		if s.Data != nil {
			d.download(s.Data.Name, s.Data.Content())
		}
	},
}
