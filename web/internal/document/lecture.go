package document

import (
	"encoding/json"
	"strconv"

	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/stage"
)

// A Lecture is a row of slides. It is replaced, and never changed.
//
// Each change is stored under a new key, and deletes the record that it began from.
// So two tabs that change one lecture leave both of their versions in the list.
type Lecture struct {
	Version int     `json:"version"`
	ID      string  `json:"id"`
	Name    string  `json:"name,omitempty"`
	Changed int64   `json:"changed"` // in milliseconds since 1970
	Slides  []Slide `json:"slides"`
	// Pictures is a link that holds the slides without their words, so that typing packs nothing.
	Pictures string `json:"pictures,omitempty"`
	// Earlier is a link that holds the slides as they were before the last deletions.
	Earlier string `json:"earlier,omitempty"`
	// HasGrown says that they have been changed in another way since.
	HasGrown bool `json:"grown,omitempty"`

	key string
}

// A Slide has a number that stays its own, so that its fields follow it when it moves.
// Only those of the current lecture have their links.
type Slide struct {
	link.Slide
	ID int `json:"-"`
}

// Key tells a lecture from the others in the list.
func (l *Lecture) Key() string { return l.key }

// Links returns the slides, as a link holds them.
func (l *Lecture) Links() (slides []link.Slide) {
	for _, slide := range l.Slides {
		slides = append(slides, slide.Slide)
	}
	return slides
}

// Playable gives each slide's link the key that leads back to it.
func (l *Lecture) Playable() []link.Slide {
	slides := l.Links()
	for i := range slides {
		slides[i].Link.Settings = stage.Settings(slides[i].Link.Settings).Clone()
		slides[i].Link.Settings[stage.SlideKey] = strconv.Itoa(i)
	}
	return slides
}

func lectureOf(slides []link.Slide) *Lecture {
	l := &Lecture{Pictures: picturesOf(slides)}
	for _, slide := range slides {
		l.Slides = append(l.Slides, Slide{Slide: slide})
	}
	return l
}

func picturesOf(slides []link.Slide) string {
	pictures := make([]link.Slide, len(slides))
	for i, slide := range slides {
		pictures[i].Link = slide.Link
	}
	return filing.FragmentOf(pictures)
}

// hasSameSlides compares the words as JSON, which leaves the links out.
func (l *Lecture) hasSameSlides(other *Lecture) bool {
	if l.Pictures != other.Pictures {
		return false
	}
	words, _ := json.Marshal(l.Slides)
	otherWords, _ := json.Marshal(other.Slides)
	return string(words) == string(otherWords)
}

// Entries counts those that a link to some slides has to hold. A point counts as one.
func Entries(slides []link.Slide) (entries int) {
	seen := map[problem.Source]bool{}
	for _, slide := range slides {
		s := slide.Link.Problem().Brief()
		switch {
		case seen[s]:
		case s.Points != nil:
			entries += len(s.Points.Points)
		case s.Matrix != nil:
			entries += s.Matrix.Entries()
		}
		seen[s] = true
	}
	return entries
}
