package input

import (
	"strings"

	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/stage"
)

// The page tells the input of each matrix that is asked for, and of each that goes on the stage.

// ClearProblem takes the text's error away.
func (in *Input) ClearProblem() { in.problem = nil }

// Ordered notes that another matrix is on its way.
func (in *Input) Ordered() {
	in.problem = nil
	in.recipeProblem = nil
	in.retyped = false
}

// SetRecipe fills the generator's form.
func (in *Input) SetRecipe(recipe generate.Recipe) { in.recipe = recipe }

// Linked puts the matrix of a link into the box.
func (in *Input) Linked() {
	in.isEdited = false
	in.writeMatrix()
}

// Arrived makes the box stand for a matrix that was ordered, unless the user has typed
// meanwhile. The state is that of a saved file which the user opened, or nil.
func (in *Input) Arrived(state *saved.State, cells *format.Grid) {
	in.isEdited, in.isBehind = false, false
	switch reading := in.page.Instance().Reading; {
	case in.retyped:
	case reading != nil:
		if in.text == "" { // It is a workbook, or a file too long for the box.
			in.text = in.matrixAsText()
		}
		if len(reading.Notices) > 0 {
			in.page.OpenBox()
			in.page.AfterDrawing(stage.Reveal("solve-row")) // The notices follow it.
		}
		in.takeGrid(cells, len(reading.Notices) > 0 && cells != nil)
		in.sheets = reading.Sheets
		in.markOnStage()
	case state != nil:
		in.origin = written // The file's own text is not worth bringing back.
		in.writeMatrix()
		if state.Typed != "" {
			in.setUnsolved(state.Typed, format.Options{})
		}
	default:
		in.writeMatrix()
	}
}

// writeMatrix puts the matrix into the box, in place of the user's text or file.
func (in *Input) writeMatrix() {
	origin := written
	if in.isEdited {
		origin = edited
	}
	in.setText(in.matrixAsText(), origin)
	in.file = nil
	in.sheets = nil
	in.options = format.Options{}
	in.markOnStage()
}

func (in *Input) markOnStage() {
	in.unsolved = false
	in.onStage = true
	in.holdsL = in.page.Instance().Subproblem != nil
}

// matrixAsText writes the points if there are any. It returns nothing for a matrix whose layout in the box would hold up the page.
func (in *Input) matrixAsText() string {
	const mostCells, mostLabelBytes = 20_000, 200_000
	const mostPoints = 5000
	var text strings.Builder
	switch m, places := in.page.Instance().Source(), in.page.Instance().Points; {
	case stage.HasLongLabels(m, mostLabelBytes):
	case places != nil && len(places.Points) <= mostPoints:
		stage.Must(format.WritePoints(&text, places))
	case places == nil && m.Rows()*m.Cols() <= mostCells:
		stage.Must(format.Write(&text, m, "text"))
	}
	return text.String()
}
