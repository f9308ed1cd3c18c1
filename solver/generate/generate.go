// Package generate draws random matrices.
//
// A [Recipe] gives the same matrix on every platform and in every release,
// because links hold recipes. A different way of drawing needs a new [Family].
package generate

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
)

// A Family is a kind of random matrix.
type Family string

// The families. All entries are whole numbers.
const (
	Paper   Family = "paper"   // uniform, but no row is at least another in every column
	Uniform Family = "uniform" // each entry drawn on its own
	Radius  Family = "radius"  // the distance from a client (row) to a site (column) in a square
	Power   Family = "power"   // that distance, squared

	Clustered Family = "clustered" // each row is cheap in the columns of its cluster
)

// Families lists them all.
func Families() []Family { return []Family{Paper, Uniform, Radius, Power, Clustered} }

// MaxValue is the limit on a recipe's Max.
const MaxValue = 1_000_000_000

// A Recipe says which matrix to draw.
type Recipe struct {
	Family Family `json:"family"`
	Rows   int    `json:"rows"`
	Cols   int    `json:"cols"`
	Seed   uint64 `json:"seed"`
	// Entries lie in Min..Max. For Radius and Power, Max is the square's diagonal.
	Min int `json:"min"`
	Max int `json:"max"`
}

// DefaultMax returns the usual Max: the paper's 10000, or what makes the side
// of the square cost 10000.
func (f Family) DefaultMax() int {
	switch f {
	case Radius:
		return 14142
	case Power:
		return 20000
	default:
		return 10000
	}
}

// Check returns a [message.Message] if a field is out of range. It is quick.
func (r Recipe) Check() error {
	switch {
	case !slices.Contains(Families(), r.Family):
		return message.New(`there is no family "{1}": choose paper, uniform, radius, power or clustered`, r.Family)
	case r.Rows < 1 || r.Rows > solver.MaxSide:
		return message.New("the number of rows must be from 1 to {1}, not {2}", solver.MaxSide, r.Rows)
	case r.Cols < 1 || r.Cols > solver.MaxSide:
		return message.New("the number of columns must be from 1 to {1}, not {2}", solver.MaxSide, r.Cols)
	case r.Rows > solver.MaxEntries/r.Cols:
		return message.New("{1} × {2} is past the limit of {3} entries", r.Rows, r.Cols, solver.MaxEntries)
	case r.Min < 0 || r.Max > MaxValue:
		return message.New("the values must lie between 0 and {1}", MaxValue)
	case r.Min > r.Max:
		return message.New("the smallest value, {1}, is above the largest, {2}", r.Min, r.Max)
	}
	return nil
}

// Matrix draws the matrix. Errors are of type [message.Message].
func (r Recipe) Matrix() (*solver.Matrix, error) {
	if err := r.Check(); err != nil {
		return nil, err
	}
	var rows [][]float64
	var err error
	random := newRandom(r.Seed)
	switch r.Family {
	case Paper:
		rows, err = incomparableRows(random, r.Rows, r.Cols, r.Max-r.Min)
	case Uniform:
		for range r.Rows {
			rows = append(rows, random.fill(make([]float64, r.Cols), r.Max-r.Min))
		}
	case Clustered:
		rows = clusteredRows(random, r.Rows, r.Cols, r.Max-r.Min)
	default:
		rows = r.distances()
	}
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		for col := range row {
			row[col] += float64(r.Min)
		}
	}
	return solver.New(rows)
}

// gridSide keeps squared distances exact, so that no platform rounds them its own way.
const gridSide = 1 << 20

// Places returns where a Radius or Power matrix has its rows and its columns,
// in the unit square. The recipe must pass [Recipe.Check].
// It exists for the page; other programs rarely need it.
func (r Recipe) Places() (clients, sites [][2]float64) {
	random, points := newRandom(r.Seed), make([][2]float64, r.Cols+r.Rows)
	for i := range points {
		points[i] = [2]float64{float64(random.below(gridSide)) / gridSide, float64(random.below(gridSide)) / gridSide}
	}
	return points[r.Cols:], points[:r.Cols]
}

func (r Recipe) distances() [][]float64 {
	clients, sites := r.Places()
	rows := make([][]float64, r.Rows)
	for row, client := range clients {
		rows[row] = make([]float64, r.Cols)
		for col, site := range sites {
			dx, dy := client[0]-site[0], client[1]-site[1]
			share := (dx*dx + dy*dy) / 2
			if r.Family == Radius {
				share = math.Sqrt(share)
			}
			rows[row][col] = math.RoundToEven(share * float64(r.Max-r.Min))
		}
	}
	return rows
}
