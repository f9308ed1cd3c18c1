package slides

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/document"
	"dsmw/web/internal/export"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/view"
)

// A Deck plays and edits the user's current lecture, which belongs to the document.
type Deck struct {
	*Show
	lectures *document.Lectures
	desk     *export.Desk
	lesson   func(say.Language) []link.Slide
	handout  *handout // while it is being made
}

// NewDeck takes the function that gives the slides of the built-in lesson.
func NewDeck(f *frame.Frame, doc *document.Document, v *view.View, desk *export.Desk, lesson func(say.Language) []link.Slide) *Deck {
	d := &Deck{lectures: doc.Lectures, desk: desk, lesson: lesson}
	d.Show = NewShow(f, doc, v, func() []link.Slide { return d.lectures.Current.Playable() })
	v.AddKeys(d.save)
	doc.Watch(d.update)
	return d
}

// save names the slide on the stage.
func (d *Deck) save(settings stage.Settings) {
	if d.IsOpen() {
		settings[stage.SlideKey] = strconv.Itoa(d.at)
	}
}

// update shows the words of a link's slide. It closes one that is set as an exercise, whose link would hold the others.
func (d *Deck) update(c document.Change) {
	if place, err := strconv.Atoi(c.Settings[stage.SlideKey]); err == nil {
		d.Resume(place)
	} else if c.Kind == document.Opened || c.Kind == document.Given || c.Kind == document.Hidden {
		d.Close()
	}
}

// Events declares the deck's.
func (d *Deck) Events() []stage.Handler {
	closing := func(change func()) func() {
		return func() {
			d.Close()
			change()
		}
	}
	return append(d.Show.Events(),
		stage.On("add-slide", d.add),
		stage.On("copy-lesson", func() { d.append(d.lesson(d.frame.Language())...) }),
		stage.On("write-slide", d.write),
		stage.On("show-slide", d.change),
		stage.On("raise-slide", d.change),
		stage.On("lower-slide", d.change),
		stage.On("renew-slide", d.change),
		stage.On("delete-slide", d.change),
		stage.On("step-slide", d.change),
		stage.On("restore-slides", closing(d.lectures.Restore)),
		stage.On("name-lecture", func(name string) { d.lectures.Reword(name, d.lectures.Current.Slides) }),
		stage.On("choose-lecture", d.choose),
		stage.On("delete-lecture", closing(d.lectures.Delete)),
		stage.On("restore-lecture", closing(d.lectures.Undelete)),
		stage.On("print-slides", d.beginHandout),
		stage.On("cancel-slides", d.endHandout),
	)
}

func (d *Deck) choose(key string) {
	d.Close()
	d.lectures.Choose(key)
}

// change applies an event whose value is a slide's number.
func (d *Deck) change(e stage.Event) {
	slides := slices.Clone(d.lectures.Current.Slides)
	place := slices.IndexFunc(slides, func(s document.Slide) bool { return strconv.Itoa(s.ID) == e.Value })
	if place < 0 {
		return
	}
	switch e.Name {
	case "show-slide":
		d.Visit(place)
	case "step-slide":
		slides[place].StepsOn = !slides[place].StepsOn
		d.lectures.Reword(d.lectures.Current.Name, slides)
	case "renew-slide":
		if l, isTaken := d.picture(); isTaken {
			slides[place].Link = l
			d.lectures.Arrange(slides, true)
		}
	case "delete-slide":
		d.Close()
		d.lectures.Arrange(slices.Delete(slides, place, place+1), true)
	case "raise-slide":
		d.swap(slides, place, place-1)
	case "lower-slide":
		d.swap(slides, place, place+1)
	}
}

func (d *Deck) swap(slides []document.Slide, place, other int) {
	if other >= 0 && other < len(slides) {
		slides[place], slides[other] = slides[other], slides[place]
		d.Close()
		d.lectures.Arrange(slides, false)
	}
}

func (d *Deck) add() {
	if len(d.lectures.Current.Slides) >= link.MaxSlides {
		d.frame.Refuse(message.New("a lecture may have at most {1} slides", link.MaxSlides))
	} else if l, isTaken := d.picture(); isTaken {
		d.append(link.Slide{Link: l})
		slides := d.lectures.Current.Slides
		d.frame.AfterDrawing(stage.Focus(fieldID(slides[len(slides)-1].ID, "caption")))
	}
}

func (d *Deck) append(added ...link.Slide) {
	slides := slices.Clone(d.lectures.Current.Slides)
	for _, slide := range added {
		slides = append(slides, document.Slide{Slide: slide})
	}
	d.lectures.Arrange(slides[:min(len(slides), link.MaxSlides)], false)
}

// mostEntries is the limit on all the slides' matrices together, as they are packed on the page's thread at each change.
const mostEntries = 200_000

// picture returns a link to the stage, without what belongs to the viewer or to another slide.
func (d *Deck) picture() (l link.Link, isTaken bool) {
	l = d.doc.Shared(document.HandIn)
	for _, key := range []string{stage.GuideKey, stage.PresentKey, stage.LanguageKey} {
		delete(l.Settings, key)
	}
	l.Matrix = l.Problem().Brief().Matrix
	if document.Entries(append(d.lectures.Current.Links(), link.Slide{Link: l})) > mostEntries {
		d.frame.Refuse(message.New("the matrices of a lecture may have {1} entries in all; generated ones and maps do not count", mostEntries))
		return l, false
	}
	return l, true
}

func fieldID(id int, field string) string { return "slide-" + strconv.Itoa(id) + "-" + field }

// write takes what the user types into a field, which fieldID names.
func (d *Deck) write(e stage.Event) {
	slides := slices.Clone(d.lectures.Current.Slides)
	for i := range slides {
		s := &slides[i]
		texts := map[string]*string{"title": &s.Title, "caption": &s.Caption, "question": &s.Question, "choices": &s.Choices, "explanation": &s.Explanation}
		if name, isOwn := strings.CutPrefix(e.Fields["field"], fieldID(s.ID, "")); isOwn && texts[name] != nil {
			*texts[name] = e.Value
			d.lectures.Reword(d.lectures.Current.Name, slides)
		}
	}
}
