package document

import (
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
)

// A version is all that the user has made of one matrix, at one moment. It is replaced, and never changed.
type version struct {
	problem problem.Problem // It has no source if the text has not been solved.
	isL     bool            // The matrix is the l of a subproblem, whose u is on the stage.
	text    *Text           // It is nil unless the user's own text gives the matrix.
	hues    stage.Hues

	isExercise bool
	attempts   []solver.Cover // the picks made by hand, in the user's own rows, with the newest last
	isChanged  bool           // the user has edited the problem, or made picks
}

// The keys of a link that belong to the document alone.
const (
	huesKey = "i" // the colours that columns keep from earlier answers
	keptKey = "k" // names a matrix in this browser's storage
)

// versionOf returns what a link holds of one.
func versionOf(l link.Link) *version {
	settings := stage.Settings(l.Settings)
	_, isL := settings[stage.SubproblemKey]
	return &version{problem: l.Problem(), isL: isL, isExercise: settings.Flag(stage.HiddenKey)}
}

// save is the inverse of versionOf.
func (v *version) save(settings stage.Settings) link.Link {
	settings.SetFlag(stage.HiddenKey, v.isExercise)
	settings.SetFlag(stage.SubproblemKey, v.isL)
	return link.Link{Settings: settings}.With(v.problem)
}

// instance needs the matrix to be made.
func (v *version) instance() (in *stage.Instance, err error) {
	if v.isL {
		in, err = stage.OfSubproblem(v.problem.Matrix)
	} else {
		in = &stage.Instance{Hues: v.hues}
		in.Reduction, err = v.problem.Reduce()
	}
	if err == nil && v.text != nil {
		in.Reading = v.text.Reading
	}
	return in, err
}

// fit takes from a version what does not suit its matrix, and returns its instance. The error is that of its conditions.
func (v *version) fit() (in *stage.Instance, misfit error) {
	in, misfit = v.instance()
	if misfit != nil && v.isL { // A matrix that is no l opens as an ordinary one.
		v.isL = false
		return v.fit()
	}
	if misfit != nil || v.isL {
		v.problem = problem.Problem{Source: v.problem.Source}
	}
	if misfit != nil {
		in, _ = v.instance()
	}
	return in, misfit
}

func (v *version) hasSource() bool { return v.problem.Source != problem.Source{} }

// isUsers reports whether it holds anything that the user made.
func (v *version) isUsers() bool {
	return v.isChanged || v.text != nil && (v.text.File != nil || strings.TrimSpace(v.text.Content) != "")
}

func (v *version) picks() solver.Cover {
	if len(v.attempts) == 0 {
		return nil
	}
	return v.attempts[len(v.attempts)-1]
}

func (v *version) hasSameMatrix(other *version) bool {
	a, b := v.problem.Matrix, other.problem.Matrix
	return v.isL == other.isL && a != nil && b != nil && (a == b || stage.SameMatrix(a, b))
}

// holdsAllOf reports whether the user would miss nothing if another version were gone.
func (v *version) holdsAllOf(other *version) bool {
	if other.text != nil && !other.text.isLike(v.text) {
		return false
	}
	return !other.isChanged || v.hasSameMatrix(other) && v.problem.HasSameConditions(other.problem) && slices.Equal(v.picks(), other.picks())
}

// edited returns the version of another source, to which the conditions, the picks and the colours have
// followed their rows and columns. It words the conditions that are lost.
func (v version) edited(e stage.Edit) (next *version, lost []message.Message) {
	var picks solver.Cover
	for _, pick := range v.picks() {
		if pick = (solver.Entry{Row: e.RowTo(pick.Row), Col: e.ColTo(pick.Col)}); pick.Row != stage.Gone && pick.Col != stage.Gone {
			picks = append(picks, pick)
		}
	}
	for hue, number := range v.hues {
		if number > 0 {
			v.hues[hue] = e.ColTo(number-1) + 1
		}
	}
	v.problem, lost = v.problem.MovedTo(e.To, e.RowTo, e.ColTo)
	v.attempts = []solver.Cover{picks}
	v.text = nil
	return &v, lost
}

// A larger matrix is too slow to pack into a link at every step.
const mostAddressEntries, mostAddressPoints, mostAddressLabelBytes = 20_000, 3000, 200_000

func fitsAddress(s problem.Source) bool {
	switch {
	case s.Matrix == nil || s.Recipe != nil:
		return true
	case stage.HasLongLabels(s.Matrix, mostAddressLabelBytes):
		return false
	case s.Points != nil:
		return len(s.Points.Points) <= mostAddressPoints
	}
	return s.Matrix.Entries() <= mostAddressEntries
}
