package say

import (
	"errors"

	"dsmw/solver/format"
	"dsmw/solver/message"
)

// A Problem is an error, taken apart into what the page can point at and translate.
type Problem struct {
	Place, Cause message.Message
	Line         int          // in the text that was read, or 0
	Sheets       []string     // of a workbook, another of which may hold a matrix
	Grid         *format.Grid // the cells of the input that was refused, if it has any
}

// ProblemOf takes an error apart. One that has no message for users is a fault of the program.
func ProblemOf(err error) Problem {
	if placed, is := errors.AsType[*format.Error](err); is {
		return Problem{Place: placed.Place(), Cause: placed.Cause, Line: placed.Line, Sheets: placed.Sheets}
	}
	if cause, is := errors.AsType[message.Message](err); is {
		return Problem{Cause: cause}
	}
	return Problem{Cause: Fault(err)}
}

// Fault words a panic.
func Fault(fault any) message.Message {
	return message.New("something broke inside dsmw ({1}); your input is still here", fault)
}

// Problem words an error as a sentence.
func (l Language) Problem(p *Problem) string {
	text := l.Message(p.Cause)
	if p.Place.Template != "" {
		text = l.Message(p.Place) + ": " + text
	}
	return l.Sentence(text)
}
