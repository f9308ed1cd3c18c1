// Package filing names the page's tasks that read or write files, and what they take and give.
// Package engine carries them out, so that their code stays out of the page's program.
package filing

import (
	"image/color"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/work"
)

// The tasks.
var (
	// Read finds the matrix in any input, or opens it if it is a link or a saved file.
	Read = work.OfEngine[Input, Arrival]("read")
	// Inspect returns an input's cells, even if they hold no matrix.
	Inspect = work.OfEngine[Input, *format.Grid]("inspect")
	// Write writes a file that the command writes too.
	Write = work.OfEngine[Content, []byte]("write")
	// Text writes a small matrix in the plainest way that reads back.
	Text = work.OfEngine[*solver.Matrix, string]("text")
	// Save writes a saved file.
	Save = work.OfEngine[Parcel, []byte]("save")
	// Pack writes a source that is too large for the address, for Read.
	Pack = work.OfEngine[problem.Source, []byte]("pack")
	// GIF writes an animation.
	GIF = work.OfEngine[Film, []byte]("gif")
	// QR encodes a text.
	QR = work.OfEngine[string, QRCode]("qr")
	// Check verifies a proof.
	Check = work.OfEngine[Evidence, Verdict]("check")
)

// An Input is data, and how to read it.
type Input struct {
	Data    []byte
	Options format.Options
	// NeedsText asks for the matrix as text, where the box cannot show the data.
	NeedsText bool
}

// An Arrival is a matrix, and what came with it.
type Arrival struct {
	Parcel  Parcel
	Reading *format.Reading // nil for a link or a saved file
	Cells   *format.Grid
	Text    string          // if it was needed, and fits the box
	Refusal *failure.Report // in place of all else
}

// MostTextCells is the size of the largest matrix whose layout in the box does not hold up the page.
const MostTextCells = 20_000

// Content is a problem to write, with its answer if it is to have one.
type Content struct {
	Problem problem.Problem
	Answer  *problem.Answer
	Format  string
}

// Evidence is a proof's file, and the source that it is to be about.
type Evidence struct {
	Source problem.Source
	Proof  []byte
}

// A Verdict is what a proof that holds has shown.
type Verdict struct {
	Weight  float64
	Rounded bool
	Assumes []message.Message
	// Obstacle is there in place of the weight, if it has shown that no cover keeps the limits.
	Obstacle *problem.Obstacle
}

// A Film is the frames of an animation.
type Film struct {
	Width, Height int
	Palette       []color.RGBA
	Frames        []byte // one after another, as places in the palette
}

// A QRCode is an SVG path, and the side of its square with the quiet margin. That is 0 if the text is too long.
type QRCode struct {
	Path string
	Side int
}
