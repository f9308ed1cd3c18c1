package format

import (
	"io"

	"dsmw/solver"
	"dsmw/solver/format/internal/latex"
	"dsmw/solver/message"
)

// WriteAnswer writes a matrix with its picks and their weight, so that [Parse]
// reads back the same entries and labels. The form "latex" is a tabular with the
// picks boxed, and "csv" has a list of the picks under the matrix. The picks must
// be entries of m, but need not cover it. With none, the matrix stands alone.
func WriteAnswer(w io.Writer, m *solver.Matrix, picks solver.Cover, as string) error {
	for _, pick := range picks {
		if !m.Has(pick) {
			return message.New("there is no entry to pick in row {1}, column {2}", pick.Row+1, pick.Col+1)
		}
	}
	switch as {
	case "latex":
		return latex.Write(w, m, picks)
	case "csv":
		return writeData(w, m, as, answerBlock(m, picks))
	}
	return message.New(`"{1}" is not one of: {2}`, as, "latex, csv")
}
