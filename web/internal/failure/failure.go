// Package failure takes errors apart, so that they can cross between threads and be translated.
package failure

import (
	"errors"

	"dsmw/solver/format"
	"dsmw/solver/message"
)

// A Report is an error, taken apart into what the page can point at and translate.
type Report struct {
	Place, Cause message.Message
	Line         int              // in the text that was read, or 0
	Sheets       []string         // of a workbook, another of which may hold a matrix
	Question     *format.Question // if the input can be read once the user has chosen how
	Grid         *format.Grid     // the cells of the input that was refused, if it has any
}

// Of takes an error apart. One that has no message for users is a fault of the program.
func Of(err error) Report {
	if placed, is := errors.AsType[*format.Error](err); is {
		return Report{Place: placed.Place(), Cause: placed.Cause, Line: placed.Line, Sheets: placed.Sheets, Question: placed.Question}
	}
	if cause, is := errors.AsType[message.Message](err); is {
		return Report{Cause: cause}
	}
	return Report{Cause: Panic(err)}
}

// Panic words a panic.
func Panic(fault any) message.Message {
	return message.New("something broke inside dsmw ({1}); your input is still here", fault)
}
