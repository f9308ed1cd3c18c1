package draft

import (
	"math"

	"dsmw/solver/message"
)

// A RowDemand is what the input gives as a row's demand. The zero value is a blank.
type RowDemand struct {
	Value   float64
	IsGiven bool
	// Fault says why the cell holds no demand. It is refused only if its row is kept.
	Fault *Fault
	// Item is where it is written, if that is apart from the table's cells.
	Item Item
}

// GivenDemand returns the demand that a cell holds, and asks for the fault if that is NaN.
func GivenDemand(value float64, explain func() *Fault) RowDemand {
	if !math.IsNaN(value) {
		return RowDemand{Value: value, IsGiven: true}
	}
	fault := explain()
	fault.Cause = BadDemand(fault.Text)
	return RowDemand{Fault: fault}
}

// BadDemand refuses the text of a demand.
func BadDemand(text string) message.Message {
	return message.New(`the demand "{1}" is not a number from 0 up`, Excerpt(text))
}

// SayDemands names the column of demands by its heading, or else by its place from 0.
func (a *Account) SayDemands(heading string, col int) {
	if heading == "" {
		a.Say(message.New("demands from column {1}", col+1))
		return
	}
	a.Say(message.New(`demands from "{1}"`, Excerpt(heading)))
}

// NoticeBlankDemands names the rows or the clients that lack a demand, if there are any.
func (a *Account) NoticeBlankDemands(names []string) {
	if names != nil {
		a.Notice(message.New("No demand was read for {1}. Each counts as 1 once a share to cover is asked for.", Quotes(names)))
	}
}

// TakeDemands gives the draft those that stand apart from its cells. For each of
// them, rows holds its row in the draft, or None.
func (d *Draft) TakeDemands(demands []RowDemand, rows []int) {
	d.Demands = make([]RowDemand, len(d.Rows))
	items := make([]Item, len(demands))
	for i, row := range rows {
		items[i] = demands[i].Item
		if row == None {
			items[i] = items[i].Omitted(&Omission{Reason: Asked})
			continue
		}
		d.Demands[row], items[i].Row = demands[i], row
	}
	others := d.Items
	d.Items = func(yield func(Item) bool) {
		for item := range others {
			if !yield(item) {
				return
			}
		}
		for _, item := range items {
			if !yield(item) {
				return
			}
		}
	}
}
