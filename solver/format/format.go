// Package format reads and writes matrices.
package format

import (
	"io"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/message"
)

// MaxBytes is the size of the largest input.
const MaxBytes = 128 << 20

// A Reading is a matrix and an account of how it was read.
type Reading struct {
	Matrix       *solver.Matrix    `json:"-"`
	Used         Options           `json:"used"`
	Summary      []message.Message `json:"summary"`
	Notices      []message.Message `json:"notices,omitempty"`
	Sheets       []string          `json:"sheets,omitempty"`
	ZeroDiagonal bool              `json:"zeroDiagonal,omitempty"`
}

// Read reads a matrix.
func Read(r io.Reader) (*solver.Matrix, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	reading, err := Parse(data, Options{})
	if err != nil {
		return nil, err
	}
	return reading.Matrix, nil
}

// Parse reads a matrix.
func Parse(data []byte, options Options) (*Reading, error) {
	if err := options.check(); err != nil {
		return nil, &Error{Cause: message.New("{1}", err)}
	}
	var rows [][]float64
	for line := range strings.Lines(string(data)) {
		var row []float64
		for _, field := range strings.Fields(strings.ReplaceAll(line, ",", " ")) {
			value, err := ParseValue(field)
			if err != nil {
				return nil, &Error{Row: len(rows) + 1, Col: len(row) + 1, Text: field, Cause: message.New(`"{1}" is not a number`, field)}
			}
			row = append(row, value)
		}
		if row != nil {
			rows = append(rows, row)
		}
	}
	m, err := solver.New(rows)
	if err != nil {
		return nil, &Error{Cause: message.New("{1}", err)}
	}
	return &Reading{Matrix: m, Used: options, Summary: []message.Message{message.New("{1} rows × {2} columns", m.Rows(), m.Cols())}}, nil
}

// Encodings returns the values of [Options.Encoding].
func Encodings() []string { return []string{"utf-8"} }

// Decode returns a file as text.
func Decode(data []byte, _ string) (text string, ok bool) { return string(data), true }

// ParseValue reads one entry.
func ParseValue(text string) (float64, error) {
	if text == "-" {
		return solver.Missing(), nil
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, message.New(`"{1}" is not a number`, text)
	}
	return value, nil
}

// Write writes a matrix.
func Write(w io.Writer, m *solver.Matrix, _ string) error {
	var text strings.Builder
	for r := range m.Rows() {
		for c := range m.Cols() {
			text.WriteString(solver.FormatValue(m.At(r, c)) + " ")
		}
		text.WriteByte('\n')
	}
	_, err := io.WriteString(w, text.String())
	return err
}
