package lesson

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/solver/problem"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A stop is a matrix, where to open it, and its point.
type stop struct {
	id           string // It travels in links, and so never changes.
	title, point message.Message
	about        message.Message // An example's card says this, as its point may name the optimum.

	// A stop of the lesson asks a question, and has " | " between its choices. Any other
	// stop shows an explanation in its point's place at the last step, if it has one.
	question, choices, explanation message.Message
	heir                           string // the stop of the lesson that a retired one leads to

	source

	mode, picture string // their names in links; empty for the first
	section       string // of What if
	step          int
	picks         string // the user's own, as a link has them
	isExercise    bool

	drawn string // its thumbnail's markup, once the gallery has been opened
}

// A source is where a stop's matrix comes from.
type source struct {
	entries    [][]float64
	rows, cols message.Message  // the labels, if it has any, with commas between them
	recipe     *generate.Recipe // in place of all those
	points     *points.Map      // likewise
}

func (s source) matrix(l say.Language) *solver.Matrix {
	if s.entries == nil {
		made, err := problem.Source{Recipe: s.recipe, Points: s.points}.Made()
		stage.Must(err)
		return made.Matrix
	}
	m := matrixOf(s.entries)
	if s.rows.Template == "" {
		return m
	}
	m, err := m.WithLabels(strings.Split(l.Message(s.rows), ", "), strings.Split(l.Message(s.cols), ", "))
	stage.Must(err)
	return m
}

// find returns nil if no stop has that id.
func find(id string) *stop {
	for _, s := range slices.Concat(lesson, examples, retired) {
		if s.id == id {
			return s
		}
	}
	return nil
}

func (s *stop) link(l say.Language) link.Link {
	settings := stage.Settings{stage.GuideKey: s.id, stage.ModeKey: s.mode, stage.PictureKey: s.picture, stage.StepKey: strconv.Itoa(s.step)}
	settings.SetFlag(stage.HiddenKey, s.isExercise)
	settings.Set(stage.PicksKey, s.picks)
	settings.Set(stage.SectionKey, s.section)
	if s.recipe != nil {
		return link.Link{Recipe: s.recipe, Settings: settings}
	}
	return link.Link{Matrix: s.matrix(l), Points: s.points, Settings: settings}
}

// slide returns a stop of the lesson as the user could have made it.
func (s *stop) slide(l say.Language) link.Slide {
	return link.Slide{
		Link: s.link(l), Title: l.Message(s.title), Caption: l.Message(s.point),
		Question: l.Message(s.question), Choices: strings.ReplaceAll(l.Message(s.choices), " | ", "\n"), Explanation: l.Message(s.explanation),
		StepsOn: s.mode != "try",
	}
}

// isAbout accepts the labels of either language, as a link keeps those of its sender.
func (s *stop) isAbout(in *stage.Instance) bool {
	switch {
	case in.Subproblem != nil || in.Problem.HasConditions():
		return false
	case s.recipe != nil:
		return in.Problem.Recipe != nil && *in.Problem.Recipe == *s.recipe
	default:
		return stage.SameMatrix(s.matrix(say.English), in.Matrix) || stage.SameMatrix(s.matrix(say.Turkish), in.Matrix)
	}
}

// Opening returns the link that the page opens on: the worked example, with its cover.
func Opening() link.Link {
	return link.Link{Matrix: matrixOf(worked.entries), Settings: stage.Settings{stage.PictureKey: stage.AnyPicture}}
}

func matrixOf(entries [][]float64) *solver.Matrix {
	m, err := solver.New(entries)
	stage.Must(err)
	return m
}
