// Package coverage is the picture called Map. It shows the clients and sites of a
// matrix that was generated from places, and each pick as a disc.
package coverage

import (
	"math"

	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// Kind is the picture's line in the catalog.
var Kind = stage.PictureKind{
	Name:  "map",
	Label: message.New("Map"),
	New:   func(stage.Shell) stage.Picture { return picture{} },
	Fits:  hasPlaces,
	Suits: func(in *stage.Instance, mode *stage.ModeKind) stage.Suitability {
		if mode.ReadsEntries || in.Matrix.Rows() > namedClients || in.Matrix.Cols() > namedSites {
			return stage.Unsuited
		}
		return stage.BestSuited
	},
	LeavesRoom: stage.Always,
}

const mostPlaces, namedClients, namedSites = 2500, 30, 20

func hasPlaces(in *stage.Instance) bool {
	r := in.Recipe
	return r != nil && (r.Family == generate.Radius || r.Family == generate.Power) && r.Rows+r.Cols <= mostPlaces
}

type picture struct{ stage.Stateless }

type point struct{ x, y float64 }

// A sheet is the places of a scene, within a square frame.
type sheet struct {
	*stage.Scene
	frame          draw.Box
	clients, sites []point
}

func (picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	side := min(b.W, b.H) - 2
	s := sheet{Scene: sc, frame: draw.Box{X: b.X + (b.W-side)/2, Y: b.Y + (b.H-side)/2, W: side, H: side}}
	clients, sites := sc.Recipe.Places()
	s.clients, s.sites = s.place(clients), s.place(sites)

	f := draw.New(b)
	f.Outline(s.frame, draw.Rule, 2)
	for position := range sc.Picks {
		s.drawReach(f, position)
	}
	for row := range s.clients {
		s.drawClient(f, row)
	}
	for col := range s.sites {
		s.drawSite(f, col)
	}
	return f
}

// place fits the unit square into the frame.
func (s sheet) place(places [][2]float64) (points []point) {
	const margin = 18
	side := s.frame.W - 2*margin
	for _, p := range places {
		points = append(points, point{s.frame.X + margin + p[0]*side, s.frame.Y + margin + p[1]*side})
	}
	return points
}

// drawReach draws the disc out to a pick's farthest client, cut off at the frame.
func (s sheet) drawReach(f *draw.Figure, position int) {
	const corners = 96
	pick, b := s.Picks[position], s.frame
	site := s.sites[pick.Col]
	reach := 0.0
	for row, client := range s.clients {
		if s.Covers(position, row) {
			reach = max(reach, math.Hypot(client.x-site.x, client.y-site.y))
		}
	}
	var outline []float64
	for k := range corners + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / corners)
		outline = append(outline, max(b.X, min(site.x+reach*cos, b.X+b.W)), max(b.Y, min(site.y+reach*sin, b.Y+b.H)))
	}
	f.Add(draw.Shape{Kind: "line", Points: outline, Fill: draw.Pick(pick.Colour), Fade: 0.78, Behaviour: draw.Behaviour{Spot: pick.Spot()}})
	edge := f.Line(draw.Pick(pick.Colour), 2, outline...)
	if s.SpotsPick(pick) {
		stage.Spotted(edge)
	}
}

func (s sheet) drawClient(f *draw.Figure, row int) {
	const namedRadius = 11
	at := s.clients[row]
	var pick *stage.Pick
	if first := s.First[row]; first >= 0 {
		pick = &s.Picks[first]
	}
	if len(s.clients) > namedClients {
		s.DrawRow(f, at.x, at.y, max(2, s.frame.W/12/math.Sqrt(float64(len(s.clients)))), row, pick)
		return
	}
	ink := s.DrawRow(f, at.x, at.y, namedRadius, row, pick)
	f.Text(at.x, at.y, 1.1*namedRadius, "middle", ink, s.Matrix.RowName(row)).Bold = true
}

func (s sheet) drawSite(f *draw.Figure, col int) {
	at, pick := s.sites[col], s.PickIn(col)
	fill, edge, ink := draw.Ink, draw.Paper, draw.Paper
	if pick != nil {
		fill, edge, ink = draw.Pick(pick.Colour), draw.Ink, draw.OnPick(pick.Colour)
	}
	const nameSize = 14
	name, b := s.Matrix.ColName(col), draw.Box{W: 7, H: 7}
	isNamed := len(s.sites) <= namedSites || pick != nil && (pick.Colour != draw.Grey || pick.Fresh || s.SpotsPick(*pick))
	if isNamed {
		b = stage.BadgeSize(name, nameSize).Grown(2)
	}
	b.X, b.Y = at.x-b.W/2, at.y-b.H/2
	square := f.Outline(b, edge, 1.5)
	square.Fill = fill
	square.R = 3
	if pick != nil {
		square.Spot = pick.Spot()
	}
	if isNamed {
		f.Text(at.x, at.y, nameSize, "middle", ink, name).Bold = true
	}
}
