package format

import (
	"io"

	"dsmw/solver"
	"dsmw/solver/message"
)

// WriteAnswer writes a matrix along with its picks, as "latex" or "csv".
func WriteAnswer(w io.Writer, m *solver.Matrix, _ solver.Cover, as string) error {
	if as != "latex" && as != "csv" {
		return message.New(`"{1}" is not one of: {2}`, as, "latex, csv")
	}
	return Write(w, m, as)
}
