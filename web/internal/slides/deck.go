package slides

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

// Panel is the name of the panel that lists the user's slides.
const Panel = "slides"

// A Page is what the deck needs of the page.
type Page interface {
	Stage
	Do(stage.Effect)
	// Link returns what is on the stage, without any slides.
	Link() link.Link
	// Private returns the picks made in an exercise, which Link leaves out.
	Private() stage.Settings
	// Describe names the mode, the picture and the step that a link opens on.
	Describe(link.Link) string
	// Lesson returns the slides of the built-in one.
	Lesson() []link.Slide
}

// A Deck is the user's own slides.
type Deck struct {
	*Show
	page Page

	items  []item
	lastID int

	stored  string // the slides as a link's fragment, or nothing; it lags while the user types
	earlier string // the same of those before the last deletion or replacement

	afterDeletion string // the same of those that the last deletion left
}

// An item is a slide with a number that stays its own, so that its fields follow it when it moves.
type item struct {
	link.Slide
	id int
}

// NewDeck returns one with no slides.
func NewDeck(page Page) *Deck {
	d := &Deck{page: page}
	d.Show = NewShow(page, d.playable)
	return d
}

// Slides returns them, in order.
func (d *Deck) Slides() (slides []link.Slide) {
	for _, item := range d.items {
		slides = append(slides, item.Slide)
	}
	return slides
}

// playable gives each slide's link the key that leads back to it.
func (d *Deck) playable() []link.Slide {
	slides := d.Slides()
	for i := range slides {
		settings := stage.Settings{}
		maps.Copy(settings, slides[i].Link.Settings)
		settings[stage.SlideKey] = strconv.Itoa(i)
		slides[i].Link.Settings = settings
	}
	return slides
}

// Count returns how many slides there are.
func (d *Deck) Count() int { return len(d.items) }

// Opening returns a link to the first slide, which holds them all. There must be one.
func (d *Deck) Opening() link.Link {
	l := d.playable()[0].Link
	l.Slides = d.Slides()
	return l
}

// Save names the slide on the stage.
func (d *Deck) Save(settings stage.Settings) {
	if d.isOpen {
		settings[stage.SlideKey] = strconv.Itoa(d.at)
	}
}

// Load shows the words of a link's slide.
func (d *Deck) Load(settings stage.Settings) {
	d.Close()
	if place, err := strconv.Atoi(settings[stage.SlideKey]); err == nil {
		d.Resume(place)
	}
}

// Handle applies an event, and reports whether it was the deck's.
func (d *Deck) Handle(e stage.Event) bool {
	id, _ := strconv.Atoi(e.Value)
	place := slices.IndexFunc(d.items, func(item item) bool { return item.id == id })
	switch {
	case e.Name == "add-slide":
		d.add()
	case e.Name == "copy-lesson":
		d.replace(slices.Concat(d.Slides(), d.page.Lesson()))
	case e.Name == "restore-slides":
		d.replace(slidesIn(d.earlier))
	case e.Name == "write-slide":
		d.write(e.Fields["field"], e.Value)
	case e.Name == "keep-slides":
		d.store()
	case !slices.Contains([]string{"show-slide", "raise-slide", "lower-slide", "renew-slide", "delete-slide", "step-slide"}, e.Name):
		return d.Show.Handle(e)
	case place >= 0:
		d.change(e.Name, place)
	}
	return true
}

func (d *Deck) change(how string, place int) {
	switch how {
	case "show-slide":
		d.Visit(place)
		return
	case "raise-slide":
		d.swap(place, place-1)
	case "lower-slide":
		d.swap(place, place+1)
	case "step-slide":
		d.items[place].StepsOn = !d.items[place].StepsOn
	case "renew-slide":
		if l, isTaken := d.picture(); isTaken {
			d.setAside()
			d.items[place].Link = l
		}
	case "delete-slide":
		d.delete(place)
		return
	}
	d.store()
}

// delete sets the slides aside only before the first of several deletions, so that all can be undone.
func (d *Deck) delete(place int) {
	if d.stored != d.afterDeletion {
		d.setAside()
	}
	d.items = slices.Delete(d.items, place, place+1)
	d.Close()
	d.store()
	d.afterDeletion = d.stored
}

func (d *Deck) swap(place, other int) {
	if other >= 0 && other < len(d.items) {
		d.items[place], d.items[other] = d.items[other], d.items[place]
		d.Close()
	}
}

func (d *Deck) add() {
	if len(d.items) >= link.MaxSlides {
		d.refuse(message.New("a lecture may have at most {1} slides", link.MaxSlides))
		return
	}
	if l, isTaken := d.picture(); isTaken {
		d.append(link.Slide{Link: l})
		d.store()
		d.page.AfterDrawing(stage.Focus(fieldID(d.lastID, "caption")))
	}
}

func (d *Deck) append(slide link.Slide) {
	d.lastID++
	d.items = append(d.items, item{slide, d.lastID})
}

// mostEntries is the limit on all the slides' matrices together, as they are packed on the page's thread at each change.
const mostEntries = 200_000

// picture returns a link to the stage, without what belongs to the viewer or to another slide.
func (d *Deck) picture() (l link.Link, isTaken bool) {
	l = d.page.Link()
	maps.Copy(l.Settings, d.page.Private())
	for _, key := range []string{stage.SlideKey, stage.GuideKey, stage.PresentKey, stage.LanguageKey} {
		delete(l.Settings, key)
	}
	if l.Recipe != nil || l.Points != nil {
		l.Matrix = nil // It may be large, and is soon made again.
	}
	if Entries(append(d.Slides(), link.Slide{Link: l})) > mostEntries {
		d.refuse(message.New("the matrices of a lecture may have {1} entries in all; generated ones and maps do not count", mostEntries))
		return l, false
	}
	return l, true
}

func (d *Deck) refuse(cause message.Message) {
	d.page.ClosePanel() // It would lie over the message.
	d.page.Warn(cause)
}

// Entries counts those that a link to some slides has to hold. A point counts as one.
func Entries(slides []link.Slide) (entries int) {
	for i, s := range slides {
		l := s.Link
		isShared := func(other link.Slide) bool { return other.Link.Matrix == l.Matrix && other.Link.Points == l.Points }
		switch {
		case slices.ContainsFunc(slides[:i], isShared) || l.Recipe != nil:
		case l.Points != nil:
			entries += len(l.Points.Points)
		case l.Matrix != nil:
			entries += l.Matrix.Entries()
		}
	}
	return entries
}

func fieldID(id int, field string) string { return "slide-" + strconv.Itoa(id) + "-" + field }

// write takes what the user types into a field, which fieldID names.
func (d *Deck) write(field, text string) {
	const pauseMillis = 300
	for i := range d.items {
		s := &d.items[i]
		texts := map[string]*string{"title": &s.Title, "caption": &s.Caption, "question": &s.Question, "choices": &s.Choices, "explanation": &s.Explanation}
		if name, isOwn := strings.CutPrefix(field, fieldID(s.id, "")); isOwn && texts[name] != nil {
			*texts[name] = text
		}
	}
	d.page.Do(stage.Timer("keep-slides", pauseMillis))
}
