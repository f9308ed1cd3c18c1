package stage

import "strconv"

// An Owner is a feature that has events of its own.
type Owner interface {
	// Events declares those that it takes as it now stands. No two features take the same one.
	Events() []Handler
}

// A KeyTaker is a feature that has keys. Those belong to no one feature, so each is offered to all in turn.
type KeyTaker interface {
	// Press applies a "key" event, and reports whether it was of use.
	Press(Event) bool
}

// A Handler declares an event, and says what to do with it.
// While a link is being opened, an event waits its turn, unless it is urgent.
type Handler struct {
	Name string
	// IsUrgent is for what is no new request of the user's, or takes the place of what the others wait for.
	IsUrgent bool
	// IsHasty is for what need not wait long for the answer on the stage, as it has no use for it.
	IsHasty bool
	// IsUnseen is for what changes nothing on the screen.
	IsUnseen bool

	do any
}

// On declares an event. The function takes nothing, its value as a text or a number, its fields, or all of it.
func On[Do func() | func(string) | func(int) | func(map[string]string) | func(Event)](name string, do Do) Handler {
	return Handler{Name: name, do: do}
}

// Urgent sets IsUrgent.
func (h Handler) Urgent() Handler {
	h.IsUrgent = true
	return h
}

// Hasty sets IsHasty.
func (h Handler) Hasty() Handler {
	h.IsHasty = true
	return h
}

// Unseen sets IsUnseen.
func (h Handler) Unseen() Handler {
	h.IsUnseen = true
	return h
}

// Handle applies an event.
func (h Handler) Handle(e Event) {
	switch do := h.do.(type) {
	case func():
		do()
	case func(string):
		do(e.Value)
	case func(int):
		number, _ := strconv.Atoi(e.Value)
		do(number)
	case func(map[string]string):
		do(e.Fields)
	case func(Event):
		do(e)
	}
}
