package format

import (
	"errors"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// An Error says why the input was refused, and where. Places count from 1, and
// are 0 where unknown.
type Error struct {
	Line  int             `json:"line,omitempty"` // in the text, or the sheet's row
	Row   int             `json:"row,omitempty"`  // in the matrix
	Col   int             `json:"col,omitempty"`
	Text  string          `json:"text,omitempty"` // the cell at fault
	Cause message.Message `json:"cause"`
	// Sheets names the sheets of a workbook, so that another can be chosen.
	Sheets []string `json:"sheets,omitempty"`
	// Question is there if the input can be read once the user has chosen how.
	Question *Question `json:"question,omitempty"`
}

// Error returns the place and the cause, in English.
func (e *Error) Error() string {
	if place := e.Place().Error(); place != "" {
		return place + ": " + e.Cause.Error()
	}
	return e.Cause.Error()
}

// Place returns the place as a phrase. Its template is empty if there is none.
// A row at fault as a whole is left to the cause, which names it.
// It exists for the page; other programs rarely need it.
func (e *Error) Place() message.Message {
	switch {
	case e.Line > 0 && e.Row > 0 && e.Col > 0:
		return message.New("line {1} (row {2}, column {3})", e.Line, e.Row, e.Col)
	case e.Line > 0:
		return message.New("line {1}", e.Line)
	case e.Row > 0 && e.Col > 0:
		return message.New("row {1}, column {2}", e.Row, e.Col)
	}
	return message.Message{}
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// placed turns a reader's error, a fault or a bare message, into an *Error.
func (p *parser) placed(err error) *Error {
	if fault, ok := errors.AsType[*draft.Fault](err); ok {
		return &Error{Line: fault.Line, Row: fault.Row, Col: fault.Col, Text: fault.Text, Cause: fault.Cause, Sheets: p.Sheets, Question: p.Question}
	}
	cause, _ := errors.AsType[message.Message](err)
	return &Error{Cause: cause, Sheets: p.Sheets, Question: p.Question}
}
