package experiment

import (
	"bytes"
	"fmt"
	"io"
)

// WriteCSV writes a line for each size that has had a trial.
func WriteCSV(w io.Writer, tables []Table) error {
	text := bytes.NewBufferString("table,rows,cols,trials,optimal,meanError,worstError,worstSeed,paperSeconds,exactSeconds\n")
	for _, table := range tables {
		for _, s := range table.Sizes {
			if s.Trials > 0 {
				fmt.Fprintf(text, "%d,%d,%d,%d,%d,%.6f,%.6f,%d,%.6f,%.6f\n", table.Number, s.Rows, s.Cols, s.Trials, s.Optimal,
					s.MeanError, s.WorstError, s.WorstSeed, s.PaperSeconds, s.ExactSeconds)
			}
		}
	}
	_, err := text.WriteTo(w)
	return err
}
