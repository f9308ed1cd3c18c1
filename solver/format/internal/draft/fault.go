package draft

import (
	"strings"

	"dsmw/solver/message"
)

// A Fault is a refusal with a place. Places count from 1, and are 0 where unknown.
type Fault struct {
	Line, Row, Col int
	Text           string
	At             Place
	Cause          message.Message
}

func (f *Fault) Error() string { return f.Cause.Error() }

// NoNumbers refuses an input that holds nothing like a matrix.
func NoNumbers() error { return message.New("there is no matrix here: no numbers were found") }

// ListOfSets refuses set cover that is written as the members of each set.
func ListOfSets() message.Message {
	return message.New("this is a list of sets, not a matrix: write set cover as a table, or in the layout of the OR-Library")
}

// CutOff refuses a print-out that leaves entries out.
func CutOff(line int, text string) *Fault {
	text = Excerpt(text)
	return &Fault{Line: line, Text: text,
		Cause: message.New(`the print-out is cut off at "{1}": print the whole matrix, or save it as CSV`, text)}
}

// Ragged refuses a row, counted from 1, whose length is not that of the others.
func Ragged(line, row, has, others int) *Fault {
	if has == 1 {
		return &Fault{Line: line, Row: row, Cause: message.New("row {1} has 1 entry where the others have {2}", row, others)}
	}
	return &Fault{Line: line, Row: row, Cause: message.New("row {1} has {2} entries where the others have {3}", row, has, others)}
}

// FaultAt refuses the text in a span of the source.
func FaultAt(source string, span Span, cause message.Message) *Fault {
	return &Fault{Line: 1 + strings.Count(source[:span.From], "\n"), Text: Excerpt(source[span.From:span.To]), Cause: cause}
}
