package export

const svgName = "picture.svg"

// SVG is the step on the stage, as shapes.
var SVG = Kind{
	Name: svgName,
	Offer: func(s *Subject) *Offer {
		return &Offer{Group: stepGroup(s.Lang), Label: "SVG", About: s.Lang.T("sharp at any size")}
	},
	Make: func(d *Desk, s *Subject) { d.download(svgName, rendered(Figure(s.Scene).SVG())) },
}
