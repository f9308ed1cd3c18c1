package lesson

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A stop is a matrix, where to open it, and its point.
type stop struct {
	id           string // It travels in links, and so never changes.
	title, point message.Message
	about        message.Message // An example's card says this, as its point may name the optimum.
	outcome      message.Message // If there is one, it takes the point's place at the last step.

	source

	mode, picture string // their names in links; empty for the first
	step          int
	isExercise    bool

	drawn string // its thumbnail's markup, once the gallery has been opened
}

// A source is where a stop's matrix comes from.
type source struct {
	text       string
	rows, cols message.Message  // the labels, if it has any, with commas between them
	recipe     *generate.Recipe // in place of all those
}

func (s source) matrix(l say.Language) *solver.Matrix {
	if s.recipe != nil {
		m, err := s.recipe.Matrix()
		stage.Must(err)
		return m
	}
	m := matrixOf(s.text)
	if s.rows.Template == "" {
		return m
	}
	m, err := m.WithLabels(strings.Split(l.Message(s.rows), ", "), strings.Split(l.Message(s.cols), ", "))
	stage.Must(err)
	return m
}

// find returns nil if no stop has that id.
func find(id string) *stop {
	for _, s := range slices.Concat(lesson, examples) {
		if s.id == id {
			return s
		}
	}
	return nil
}

// neighbour returns the stop so many places on in the lesson, or nil.
func (s *stop) neighbour(by int) *stop {
	place := slices.Index(lesson, s)
	if by == 0 || place < 0 || place+by < 0 || place+by >= len(lesson) {
		return nil
	}
	return lesson[place+by]
}

func (s *stop) link(l say.Language) link.Link {
	settings := stage.Settings{guideKey: s.id, stage.ModeKey: s.mode, stage.PictureKey: s.picture, stage.StepKey: strconv.Itoa(s.step)}
	settings.SetFlag(stage.HiddenKey, s.isExercise)
	if s.recipe != nil {
		return link.Link{Recipe: s.recipe, Settings: settings}
	}
	return link.Link{Matrix: s.matrix(l), Settings: settings}
}

// isAbout accepts the labels of either language, as a link keeps those of its sender.
func (s *stop) isAbout(in *stage.Instance) bool {
	switch {
	case in.Subproblem != nil:
		return false
	case s.recipe != nil:
		return in.Recipe != nil && *in.Recipe == *s.recipe
	default:
		return stage.SameMatrix(s.matrix(say.English), in.Matrix) || stage.SameMatrix(s.matrix(say.Turkish), in.Matrix)
	}
}

// Opening returns the link that the page opens on: the worked example, with its cover.
func Opening() link.Link {
	return link.Link{Matrix: matrixOf(WorkedExample), Settings: stage.Settings{stage.PictureKey: stage.AnyPicture}}
}

func matrixOf(text string) *solver.Matrix {
	m, err := format.Read(strings.NewReader(text))
	stage.Must(err)
	return m
}
