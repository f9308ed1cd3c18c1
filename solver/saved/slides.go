package saved

import (
	"slices"
	"strings"

	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
)

// A slide is one of a lecture's, as a file has it.
type slide struct {
	link.Slide
	// Source is 0 for the file's own matrix, and else counts among its Sources.
	Source int `json:"source"`
	conditions
	Picks    []proof.Pick      `json:"picks,omitempty"`
	Settings map[string]string `json:"settings"`
}

// sourceText returns a link that holds only the matrix, without its "#", so that the file is not taken for a link.
func sourceText(s problem.Source) string {
	return strings.TrimPrefix(link.To(problem.Problem{Source: s}).Fragment(), "#")
}

// setSlides stores each matrix once.
func (s *state) setSlides(slides []link.Slide, own problem.Source) {
	if len(slides) == 0 {
		return
	}
	sources := []string{sourceText(own)}
	for _, given := range slides {
		l, p := given.Link, given.Link.Problem()
		source := sourceText(p.Source)
		if !slices.Contains(sources, source) {
			sources = append(sources, source)
		}
		s.Slides = append(s.Slides, slide{given, slices.Index(sources, source), conditionsOf(p), fromOne(l.Picks), l.Settings})
	}
	s.Sources = sources[1:]
}

// slides is the inverse of setSlides.
func (s *state) slides(own problem.Source) (slides []link.Slide, err error) {
	damaged := message.New("the slides in this file are damaged")
	if len(s.Slides) > link.MaxSlides || len(s.Sources) > len(s.Slides) {
		return nil, damaged
	}
	sources := []problem.Source{own.Brief()}
	for _, text := range s.Sources {
		source, err := link.Parse(text)
		if err != nil {
			return nil, damaged
		}
		sources = append(sources, source.Problem().Source)
	}
	for _, stored := range s.Slides {
		if stored.Source < 0 || stored.Source >= len(sources) {
			return nil, damaged
		}
		stored.Link = link.To(stored.on(sources[stored.Source]))
		stored.Link.Picks = fromZero(stored.Picks)
		stored.Link.Settings = stored.Settings
		slides = append(slides, stored.Slide)
	}
	// What a link cannot hold, such as a negative row, could never be stored or shared again.
	if _, err := link.Parse(link.Link{Slides: slides}.Fragment()); err != nil {
		return nil, damaged
	}
	return slides, nil
}
