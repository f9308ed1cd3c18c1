package draft

import "dsmw/solver/message"

// A Reason says why a piece of the input is no part of the matrix.
type Reason uint8

// The reasons that need no notice, since the form or the user gave them.
const (
	Naming   Reason = iota + 1 // the text is not left out at all: it holds labels
	Size                       // of the matrix or of a list
	Notation                   // markup, a prompt, a version
	Answer                     // under an exported matrix
	Asked                      // by an option
)

// The reasons that need a notice where the text holds a number.
const (
	Outside Reason = iota + Asked + 1
	Comment
	Title
)

// The reasons that always need a notice.
const (
	Heading Reason = iota + Title + 1 // a title that could have been a row or the header
	Note
	Words
	Numbering
	NotOfPoint
	NoRoles
	ReachOfClient
	Sizes // above a list of points
	Unplaced
	OtherValue
)

// The reasons that the user can overrule, by having the input read as written.
const (
	Setting Reason = iota + OtherValue + 1
	OtherTable
	Total
	Amount
	Coordinates
	Dates
	Code
)

// NeedsNotice reports whether the user must be told.
func (r Reason) NeedsNotice(holdsNumber bool) bool { return r > Title || r > Asked && holdsNumber }

// IsJudgement reports whether what is left out could have been entries.
func (r Reason) IsJudgement() bool { return r >= Setting }

// Explain returns the sentence for some quotes, of which the first is on the line.
func (r Reason) Explain(quotes string, line int) message.Message {
	switch r {
	case Size:
		return message.New("Read as a size: {1}.", quotes)
	case Notation:
		return message.New("Part of the notation: {1}.", quotes)
	case Answer:
		return message.New("Part of the answer under the matrix: {1}.", quotes)
	case Asked:
		return message.New("Left out as the options say: {1}.", quotes)
	case Comment:
		return message.New("Left out as a comment, from line {2}: {1}.", quotes, line)
	case Title, Heading:
		return message.New("Left out as a title, from line {2}: {1}.", quotes, line)
	case Note:
		return message.New("Left out as a note, from line {2}: {1}.", quotes, line)
	case Words:
		return message.New("Left out as a column of text, times or dates: {1}.", quotes)
	case Numbering:
		return message.New("Left out as a running number or a code: {1}.", quotes)
	case NotOfPoint:
		return message.New("Left out, as a point has only a name, coordinates, a role, an opening cost, a demand and a reach: {1}.", quotes)
	case NoRoles:
		return message.New("Left out, as it holds no roles such as client and site: {1}.", quotes)
	case ReachOfClient:
		return message.New("Left out, as only a site has a reach: {1}.", quotes)
	case Sizes:
		return message.New("Left out, as line {2} gives the numbers of points: {1}.", quotes, line)
	case Unplaced:
		return message.New("Left out for lack of coordinates, from line {2}: {1}.", quotes, line)
	case OtherValue:
		return message.New("Left out, since an entry has only one value: {1}.", quotes)
	case Setting:
		return message.New("Left out as settings that stand apart from the table, from line {2}: {1}.", quotes, line)
	case OtherTable:
		return message.New("Left out as another table, from line {2}: {1}.", quotes, line)
	case Total:
		return message.New("Left out as a total or an average: {1}.", quotes)
	case Amount:
		return message.New("Left out as supply, demand or capacity, which are no costs: {1}.", quotes)
	case Coordinates:
		return message.New("Left out as coordinates, which are no distances: {1}.", quotes)
	case Code:
		return message.New("Left out as codes: {1}.", quotes)
	case Dates:
		return message.New("Left out as dates: {1}.", quotes)
	}
	return message.New("Left out, as it stands outside the matrix, from line {2}: {1}.", quotes, line)
}
