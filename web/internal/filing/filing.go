// Package filing has the page's tasks that read or write files. The engine carries them out.
//
// The page's program imports this package for the tasks' names and types alone. The linker leaves
// the readers and the writers out of it, as long as nothing there reaches [Handlers].
package filing

import (
	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/problem"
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
	// Check verifies a proof.
	Check = work.OfEngine[Evidence, Verdict]("check")
)

// Handlers returns the tasks with their functions.
func Handlers() []work.Handler {
	return []work.Handler{Read.By(read), Inspect.By(inspect), Write.By(write), Text.By(text), Save.By(save), Pack.By(pack), Check.By(check)}
}
