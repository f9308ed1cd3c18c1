package format

import (
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/records"
	"dsmw/solver/message"
)

// A Question asks which of some plausible readings is meant. Where the first is safe enough for a
// program that cannot ask, it comes in that [Reading]. Otherwise it comes in an [Error].
type Question struct {
	Doubt   message.Message `json:"doubt"`
	Choices []Choice        `json:"choices"`
}

// A Choice is a way to read the input: a form for [Options.From] unless that is empty, and marks to add to [Options.Marks].
type Choice struct {
	Label message.Message `json:"label"`
	From  string          `json:"from,omitempty"`
	Marks *Marks          `json:"marks,omitempty"`
}

func (c *inputCells) questionOf(v records.Verdict) *Question {
	q := &Question{Doubt: v.Doubt}
	for _, reading := range v.Readings {
		q.Choices = append(q.Choices, c.choiceOf(reading))
	}
	return q
}

func (c *inputCells) choiceOf(reading records.Reading) Choice {
	if reading == nil {
		return Choice{Label: message.New("Read it as a matrix"), From: fromTable}
	}
	marks := c.marksOf(nil, reading)
	numbers := map[Part]int{}
	for _, mark := range marks.Columns {
		numbers[mark.Part] = mark.Number
	}
	label := message.New("Latitude in column {1}, longitude in column {2}", numbers["latitude"], numbers["longitude"])
	switch reading[0].Part {
	case draft.LatLon:
		label = message.New("Latitude, then longitude")
	case draft.LonLat:
		label = message.New("Longitude, then latitude")
	case draft.X, draft.XY:
		label = message.New("x and y in a plane")
	}
	return Choice{Label: label, Marks: marks}
}
