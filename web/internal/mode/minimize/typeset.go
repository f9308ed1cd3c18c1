package minimize

import (
	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
	"dsmw/web/internal/say"
)

func typeset(f *formula.Formula) say.Sentence { return say.Maths("f(x) = " + f.TeX()) }

// previewOf shows how a text is read, or nothing while it is no formula. It allows
// any variable, as the user may be about to change their number.
func previewOf(text string) say.Sentence {
	parsed, err := formula.Parse(text, cutangle.MaxDim)
	if err != nil {
		return nil
	}
	return typeset(parsed)
}
