package export

import (
	"bytes"

	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/web/internal/work"
)

const geoJSONName = "answer.geojson"

// GeoJSON is the points with the answer's discs.
var GeoJSON = Kind{
	Name: geoJSONName,
	Offer: func(s *Subject) *Offer {
		l := s.Lang
		return offerIf(s.showsAnswer() && s.Points != nil, Offer{Group: answerGroup(l), Label: "GeoJSON", About: l.T("the points and discs, for a GIS")})
	},
	Make: func(d *Desk, s *Subject) {
		if s.Points == nil {
			d.refuse(message.New("this matrix was not made of points"))
		} else if answer, isKnown := d.answerOf(s); isKnown {
			d.byWorker(geoJSONName, writeGeoJSON.With(answer))
		}
	},
}

var writeGeoJSON = work.Declare("write GeoJSON", func(a answerFile, _ work.Run[[]byte]) ([]byte, error) {
	var file bytes.Buffer
	err := format.WriteGeoJSON(&file, a.Points, a.Matrix, a.Picks, a.Standing)
	return file.Bytes(), err
})
