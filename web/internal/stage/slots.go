package stage

import (
	"github.com/a-h/templ"

	"dsmw/web/internal/draw"
)

// Slots is what a mode puts around the picture. Each may be left empty.
type Slots struct {
	Panel    templ.Component // under the answer's weight
	Result   templ.Component // in place of that weight and the panel
	Form     templ.Component // in place of the matrix's box
	Controls templ.Component // in place of the player
	Heading  templ.Component // above the picture, while presenting hides the form

	// Drawing takes the place of the picture that the user has chosen, in exports too.
	Drawing Drawing
	// Exhibit shares the stage with the picture, in exports too.
	Exhibit *Exhibit
	// Listing is printed once, on the handout's first page.
	Listing templ.Component
	// Standing takes the place of what an export says of the picks.
	Standing *Standing
	// Data is the stage's numbers, for the Export menu.
	Data *DataFile

	// KeySteps are those that the player leaps between, and that a handout prints.
	KeySteps []KeyStep
	// Pages are the steps that a handout prints, where there are no key steps and not all are worth a page.
	Pages []int
}

// An Exhibit is a figure of the mode's own, which takes the larger part of the stage.
type Exhibit struct {
	// Label is its text alternative.
	Label  string
	Figure func(draw.Box) *draw.Figure
	// Tools is a line of buttons under it, on the screen alone. It may be nil.
	Tools templ.Component
}

// A Standing tells the reader of an exported picture, who has no page around
// it, what is proved. It is empty where the picture could mislead no one.
type Standing struct {
	Text    string
	Caution bool // the picture must not be taken for the optimum
}

// A DataFile is a small file that a mode can write.
type DataFile struct {
	Name, Label, About string
	Content            func() []byte
}

// A KeyStep is a step that matters more than those around it.
type KeyStep struct {
	Step  int
	Shape MarkShape
	Title func() string // is asked for only if the step is marked
}

// A MarkShape is how the player's timeline marks a key step.
type MarkShape int

// The shapes.
const (
	Unmarked MarkShape = iota
	Divider            // something new begins
	Dot                // something has improved
)
