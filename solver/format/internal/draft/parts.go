package draft

// A Part is what a whole row or column of the input's cells is taken for.
type Part string

// The parts of a table's rows and columns.
const (
	Entries Part = "entries"
	Labels  Part = "labels"
	Omitted Part = "left out"
)

// The parts of the columns of a list of points, besides Labels, which are their names.
const (
	X         Part = "x"
	Y         Part = "y"
	Latitude  Part = "latitude"
	Longitude Part = "longitude"
	PointRole Part = "role"
	Cost      Part = "cost"
)

// Parts gives a part to each row of a grid and to each column, by its place from 0.
type Parts struct{ Rows, Columns []Part }
