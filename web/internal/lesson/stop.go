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
	"dsmw/web/internal/stage"
)

// A stop is a matrix, where to open it, and its point.
type stop struct {
	id           string // It travels in links, and so never changes.
	title, point message.Message

	text   string
	recipe *generate.Recipe // in place of text

	mode, picture string // their names in links; empty for the first
	step          int
	isExercise    bool
	leadsToAnswer bool // The weight is not shown before the last step.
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

func (s *stop) link() link.Link {
	settings := stage.Settings{guideKey: s.id, stage.ModeKey: s.mode, stage.PictureKey: s.picture, stage.StepKey: strconv.Itoa(s.step)}
	settings.SetFlag(stage.HiddenKey, s.isExercise)
	if s.recipe != nil {
		return link.Link{Recipe: s.recipe, Settings: settings}
	}
	return link.Link{Matrix: matrixOf(s.text), Settings: settings}
}

func (s *stop) isAbout(in *stage.Instance) bool {
	switch {
	case in.Subproblem != nil:
		return false
	case s.recipe != nil:
		return in.Recipe != nil && *in.Recipe == *s.recipe
	default:
		return stage.SameMatrix(matrixOf(s.text), in.Matrix)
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
