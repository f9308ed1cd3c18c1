package grid

import (
	"cmp"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A Field is a named value of a record.
type Field struct {
	Name, Text string
	Span       draft.Span
	IsMachine  bool
}

// Named returns the field under another name.
func (f Field) Named(name string) Field {
	f.Name = name
	return f
}

// Records collects the features of a map's file, to lay them out under a header. The first column holds their positions.
type Records struct {
	source  string
	names   []string
	columns map[string]int
	rows    [][]Field
	starts  []int
}

// NewRecords takes the text that the spans refer to.
func NewRecords(source string) *Records {
	return &Records{source: source, names: []string{"geometry"}, columns: map[string]int{}}
}

// CheckRecords refuses more than could be clients and sites.
func CheckRecords(count int) error {
	if count > 2*solver.MaxSide {
		return message.New("the list is past the limit of {1} points", 2*solver.MaxSide)
	}
	return nil
}

// AddAt adds a record for each position of a feature that begins at an offset. With none, it adds one that names the feature's shape.
func (r *Records) AddAt(positions []Field, shape string, fields []Field, start int) {
	const mostFields = 150 // Tags from OpenStreetMap can have thousands of names, each in a few records.
	for _, f := range fields {
		if r.columns[f.Name] == 0 && len(r.names) < mostFields {
			r.columns[f.Name], r.names = len(r.names), append(r.names, f.Name)
		}
	}
	if positions == nil {
		positions = []Field{{Text: cmp.Or(shape, "null")}}
	}
	for i := 0; i < len(positions) && CheckRecords(len(r.rows)) == nil; i++ {
		r.rows, r.starts = append(r.rows, append([]Field{positions[i]}, fields[:min(len(fields), mostFields)]...)), append(r.starts, start)
	}
}

// Grid returns the cells.
func (r *Records) Grid() (*Grid, error) {
	g := New(0, 0)
	for _, name := range r.names {
		g.AddAs(name, number.Text, draft.Span{})
	}
	err := cmp.Or(CheckRecords(len(r.rows)), g.EndRow(0))
	line, counted, cells := 1, 0, make([]Field, len(r.names))
	for i := 0; i < len(r.rows) && err == nil; i++ {
		clear(cells)
		for _, f := range r.rows[i][1:] {
			if col := r.columns[f.Name]; cells[col].Text == "" {
				cells[col] = f
			}
		}
		cells[0] = r.rows[i][0]
		for _, f := range cells {
			if f.IsMachine {
				g.AddMachine(f.Text, f.Span)
			} else {
				g.Add(f.Text, f.Span)
			}
		}
		line += strings.Count(r.source[counted:max(counted, r.starts[i])], "\n")
		counted = max(counted, r.starts[i])
		err = g.EndRow(line)
	}
	return g, err
}
