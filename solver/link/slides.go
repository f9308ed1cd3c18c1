package link

import (
	"bytes"
	"slices"

	"dsmw/solver"
	"dsmw/solver/problem"
)

// MaxSlides is the limit on the slides of one link.
const MaxSlides = 200

// A Slide is a picture of the page, with what the lecturer says of it. All its words are plain text.
// It exists for the page; other programs rarely need it.
type Slide struct {
	// Link leads to the picture. It has no slides of its own.
	Link Link `json:"-"`

	Title   string `json:"title,omitempty"`
	Caption string `json:"caption"`
	// Question is put to the class. Choices has a line for each answer that is offered,
	// with a * before the right one. Explanation is shown once the question is answered.
	Question    string `json:"question,omitempty"`
	Choices     string `json:"choices,omitempty"`
	Explanation string `json:"explanation,omitempty"`
	// StepsOn has a clicker go through the steps that follow, before it turns to the next slide.
	StepsOn bool `json:"stepsOn,omitempty"`
}

// secondBody is that of versions 2 and 3. It lists each source once, and the link and its slides refer to those.
func (l Link) secondBody(writeEntries entriesWriter) []byte {
	sources, views := sourceList{writeEntries: writeEntries}, &writer{}
	l.writeReference(views, &sources)
	views.number(len(l.Slides))
	for _, s := range l.Slides {
		s.Link.writeReference(views, &sources)
		for _, text := range []string{s.Title, s.Caption, s.Question, s.Choices, s.Explanation} {
			views.text(text)
		}
		views.flag(s.StepsOn)
	}
	w := &writer{}
	w.number(len(sources.written))
	return slices.Concat(w.data, slices.Concat(sources.written...), views.data)
}

type sourceList struct {
	writeEntries entriesWriter
	written      [][]byte
	places       map[problem.Source]int // This spares packing a matrix again for each slide that points to it.
}

func (s *sourceList) placeOf(l Link) int {
	key := l.Problem().Source
	if place, isKnown := s.places[key]; isKnown {
		return place
	}
	w := &writer{}
	l.writeSource(w, s.writeEntries)
	place := slices.IndexFunc(s.written, func(other []byte) bool { return bytes.Equal(other, w.data) })
	if place < 0 {
		place = len(s.written)
		s.written = append(s.written, w.data)
	}
	if s.places == nil {
		s.places = map[problem.Source]int{}
	}
	s.places[key] = place
	return place
}

func (l Link) writeReference(w *writer, sources *sourceList) {
	w.number(sources.placeOf(l))
	w.number(len(l.Wishes.Forbidden))
	w.number(l.Wishes.Forbidden...)
	w.entries(l.Wishes.Pinned)
	l.writeView(w)
}

func parseSecondBody(r *reader) (Link, error) {
	sources, err := readSources(r)
	if err != nil {
		return Link{}, err
	}
	l := readReference(r, sources)
	for range r.number(MaxSlides) {
		l.Slides = append(l.Slides, Slide{
			Link:  readReference(r, sources),
			Title: r.text(), Caption: r.text(), Question: r.text(), Choices: r.text(), Explanation: r.text(),
			StepsOn: r.flag(),
		})
	}
	return l, r.err
}

// readSources holds all the matrices together to the limit of one, as a few bytes can stand for millions of entries.
func readSources(r *reader) (sources []Link, err error) {
	entries := 0
	for range r.number(MaxSlides + 1) {
		source, err := readSource(r, holdsDemands)
		if source.Matrix != nil {
			entries += source.Matrix.Entries()
		}
		switch {
		case r.err != nil:
			return nil, r.err
		case err != nil:
			return nil, err
		case entries > solver.MaxEntries:
			return nil, ErrTooLarge
		}
		sources = append(sources, source)
	}
	if sources == nil {
		r.fail(ErrIncomplete)
	}
	return sources, r.err
}

func readReference(r *reader, sources []Link) Link {
	l := sources[r.number(len(sources)-1)]
	for range r.number(solver.MaxCols) {
		l.Wishes.Forbidden = append(l.Wishes.Forbidden, r.number(solver.MaxCols))
	}
	l.Wishes.Pinned = r.entries()
	l.readView(r)
	return l
}
