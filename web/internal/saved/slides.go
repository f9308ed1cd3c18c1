package saved

import (
	"slices"
	"strings"

	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/proof"
)

// A Slide is one of a lecture's, as a file has it.
type Slide struct {
	link.Slide
	// Source is 0 for the file's own matrix, and else counts among its Sources.
	Source   int               `json:"source"`
	Wishes   *proof.Wishes     `json:"wishes,omitempty"`
	Picks    []proof.Pick      `json:"picks,omitempty"`
	Settings map[string]string `json:"settings"`
}

// sourceOf returns a link that holds only the matrix, without its "#", so that the file is not taken for a link.
func sourceOf(l link.Link) string {
	return strings.TrimPrefix(link.Link{Matrix: l.Matrix, Recipe: l.Recipe, Points: l.Points}.Fragment(), "#")
}

// SetSlides stores each matrix once. The link holds the file's own.
func (s *State) SetSlides(slides []link.Slide, own link.Link) {
	var sources []string
	for _, slide := range slides {
		if sources == nil {
			sources = []string{sourceOf(own)}
		}
		source := sourceOf(slide.Link)
		if !slices.Contains(sources, source) {
			sources = append(sources, source)
			s.Sources = append(s.Sources, source)
		}
		l := slide.Link
		s.Slides = append(s.Slides, Slide{slide, slices.Index(sources, source), proof.WishesOf(l.Wishes), fromOne(l.Picks), l.Settings})
	}
}

// Lecture is the inverse of SetSlides.
func (s *State) Lecture(own link.Link) (slides []link.Slide, err error) {
	damaged := message.New("the slides in this file are damaged")
	if len(s.Slides) > link.MaxSlides || len(s.Sources) > len(s.Slides) {
		return nil, damaged
	}
	sources := []link.Link{own}
	for _, text := range s.Sources {
		source, err := link.Parse(text)
		if err != nil {
			return nil, damaged
		}
		sources = append(sources, source)
	}
	for _, stored := range s.Slides {
		if stored.Source < 0 || stored.Source >= len(sources) {
			return nil, damaged
		}
		slide, source := stored.Slide, sources[stored.Source]
		slide.Link = link.Link{Matrix: source.Matrix, Recipe: source.Recipe, Points: source.Points}
		slide.Link.Wishes, slide.Link.Picks, slide.Link.Settings = stored.Wishes.FromZero(), fromZero(stored.Picks), stored.Settings
		slides = append(slides, slide)
	}
	// What a link cannot hold, such as a negative row, could never be stored or shared again.
	if _, err := link.Parse(link.Link{Slides: slides}.Fragment()); err != nil {
		return nil, damaged
	}
	return slides, nil
}
