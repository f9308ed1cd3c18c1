// Package points makes a matrix of places on a map. Each client is a row and each
// site a column, and an entry is what it costs the site to reach the client. A pick
// is then a disc around its site, which covers the clients within it.
package points

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
)

// A Role says whether a point is a row of the matrix, a column, or both.
type Role string

// The roles.
const (
	Both   Role = ""
	Client Role = "client"
	Site   Role = "site"
)

// A Point is a place. On the Earth, X is its longitude and Y its latitude, in degrees.
type Point struct {
	Name string  `json:"name"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
	Role Role    `json:"role,omitempty"`
	// Cost is that of opening it as a site. If it is nil, the map's OpeningCost holds.
	Cost *float64 `json:"cost,omitempty"`
	// Demand is its size, such as its population. If it is nil, a client's is 1. It changes no entry.
	Demand *float64 `json:"demand,omitempty"`
	// Reach is how far it can reach as a site, if that is known. It counts only under [solver.Limits.OwnReach].
	Reach *float64 `json:"reach,omitempty"`
}

// A Map is points, and the rule that makes entries of them.
type Map struct {
	Points []Point `json:"points"`
	// OnEarth makes distances great-circle kilometres, and not straight lines in a plane.
	OnEarth bool `json:"onEarth,omitempty"`
	// An entry is its site's opening cost, plus the distance to the power Exponent.
	Exponent    float64 `json:"exponent"`
	OpeningCost float64 `json:"openingCost"`
	// CRS names the projection in whose plane the points lie, if the input did.
	CRS string `json:"crs,omitempty"`
	// Noun is the English for what the input calls a client, such as "town", or is empty.
	Noun string `json:"noun,omitempty"`
}

// IsDescribed reports whether the map has a CRS, a noun, a demand or a reach, which the earlier stored formats cannot hold.
// It exists for the page; other programs rarely need it.
func (m *Map) IsDescribed() bool {
	return m != nil && (m.CRS != "" || m.Noun != "" || m.HasReaches() || slices.ContainsFunc(m.Points, func(p Point) bool { return p.Demand != nil }))
}

// HasReaches reports whether any site has a reach of its own. The map may be nil.
func (m *Map) HasReaches() bool {
	return m != nil && slices.ContainsFunc(m.Points, func(p Point) bool { return p.Reach != nil })
}

// The usual exponent, which is that of a signal's power in free space, and the limits of a map.
const (
	DefaultExponent = 2
	MaxExponent     = 10
	MaxCoordinate   = 1e15
)

// Clients returns the places in Points of the matrix's rows.
func (m *Map) Clients() []int { return m.allBut(Site) }

// Sites returns the places in Points of the matrix's columns.
func (m *Map) Sites() []int { return m.allBut(Client) }

func (m *Map) allBut(role Role) (places []int) {
	for i, p := range m.Points {
		if p.Role != role {
			places = append(places, i)
		}
	}
	return places
}

// CostOf returns that of opening a site.
func (m *Map) CostOf(site Point) float64 {
	if site.Cost != nil {
		return *site.Cost
	}
	return m.OpeningCost
}

// Check refuses a map that makes no matrix, before any time is spent on it.
// Errors are of type [message.Message].
func (m *Map) Check() error {
	clients, sites := len(m.Clients()), len(m.Sites())
	switch {
	case !(m.Exponent > 0 && m.Exponent <= MaxExponent):
		return message.New("the exponent must be above 0 and at most {1}", MaxExponent)
	case !isCost(m.OpeningCost):
		return message.New("the opening cost must be a number from 0 up")
	case clients == 0:
		return message.New("there must be a client among the points")
	case sites == 0:
		return message.New("there must be a site among the points")
	case max(clients, sites) > solver.MaxSide || clients*sites > solver.MaxEntries:
		return message.New("{1} clients and {2} sites are past the limit of {3} of each, or of {4} entries: give fewer points the role of a site",
			clients, sites, solver.MaxSide, solver.MaxEntries)
	}
	for _, p := range m.Points {
		if err := m.CheckPoint(p); err != nil {
			return err
		}
	}
	return nil
}

// CheckPoint refuses a point that cannot be on the map.
func (m *Map) CheckPoint(p Point) error {
	switch {
	case m.OnEarth && !(math.Abs(p.Y) <= 90):
		return message.New(`the latitude of "{1}" is not from -90 to 90`, p.Name)
	case m.OnEarth && !(p.X >= -180 && p.X <= 360):
		return message.New(`the longitude of "{1}" is not from -180 to 360`, p.Name)
	case !(max(math.Abs(p.X), math.Abs(p.Y)) <= MaxCoordinate):
		return message.New(`a coordinate of "{1}" is past the limit of {2}`, p.Name, MaxCoordinate)
	case p.Role != Both && p.Role != Client && p.Role != Site:
		return message.New(`"{1}" is no role: write client, site or both`, p.Role)
	case p.Cost != nil && !isCost(*p.Cost):
		return message.New(`the cost of "{1}" must be a number from 0 up`, p.Name)
	case p.Demand != nil && !isCost(*p.Demand):
		return message.New(`the demand of "{1}" must be a number from 0 up`, p.Name)
	case p.Reach != nil && !isCost(*p.Reach):
		return message.New(`the reach of "{1}" must be a number from 0 up`, p.Name)
	}
	return nil
}

func isCost(value float64) bool { return value >= 0 && value <= solver.MaxValue }
