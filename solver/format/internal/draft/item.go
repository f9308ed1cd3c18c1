package draft

// A Span is a stretch of the source, in bytes. The zero value is nowhere.
type Span struct{ From, To uint32 }

// SpanOf returns the span between two offsets.
func SpanOf(from, to int) Span { return Span{uint32(from), uint32(to)} }

// A Role is what became of a piece of the input.
type Role uint8

// The roles.
const (
	Entry Role = iota
	Label
	LeftOut
	OfPoint // a coordinate, a role or a cost
	OfRow   // a demand
)

// None is the row or column of an item that belongs to no single one.
const None = -1

// A Place is a cell of a grid, by its row's ID and its place in that from 1. The zero value is nowhere.
type Place struct{ RowID, Cell int }

// An Item is a piece of the input, and what became of it.
type Item struct {
	Span Span
	// Line and Text stand in for the span in a workbook, which has no source.
	Line int
	Text string
	// Cell is its place in a row of cells, from 1, or 0.
	Cell int
	At   Place

	Role     Role
	Row, Col int       // in the draft, or None
	Omission *Omission // why it is left out
}

// Omitted returns the item, left out.
func (item Item) Omitted(why *Omission) Item {
	item.Role, item.Row, item.Col, item.Omission = LeftOut, None, None, why
	return item
}

// An Omission is one decision to leave something out: a row, a column or a
// stretch of text. It is marked when told, so two readings must not share one.
type Omission struct {
	Reason Reason
	// Quote is what the user knows it by, and Line where it begins, or 0.
	Quote string
	Line  int
	// IsTold keeps its many cells from being counted more than once.
	IsTold bool
}
